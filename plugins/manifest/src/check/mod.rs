//! Checks a manifest from its bytes to its conditions.

mod fields;
mod structure;

use conform_sdk::Result;

use self::fields::Fields;
use crate::field::{Field, Layout};
use crate::read::{Document, Entry, Source};
use crate::report::{Profile, Report};
use crate::rules;
use crate::span::Span;

/// Reports every deviation, and hands `then` the document if one can be made out.
pub fn check<T>(
    bytes: &[u8],
    report: &mut Report<'_>,
    then: impl FnOnce(&Document<'_>) -> T,
) -> Result<Option<T>> {
    let source = match Source::new(bytes) {
        Ok(source) => source,
        Err(finding) => {
            report.error(*finding);
            return Ok(None);
        }
    };
    let lines = source.lines()?;
    if let Some(finding) = structure::no_manifest(&lines) {
        report.error(source.encoding_fault().unwrap_or(finding));
        return Ok(None);
    }
    let document = Document::read(&lines, report.profile);
    if let Some(finding) = source.encoding_fault().or_else(|| structure::crlf(&document)) {
        report.error(finding);
    }
    if (report.profile, document.layout) == (Profile::Spec, Layout::Sections) {
        report.error(structure::not_flat(&lines));
    } else {
        check_entries(&source, &document, report);
        check_whole(&source, &document, report);
    }
    Ok(Some(then(&document)))
}

fn check_entries(source: &Source<'_>, document: &Document<'_>, report: &mut Report<'_>) {
    let mut early_end = structure::early_end(document);
    // A file that stops short and in the middle of a line has probably lost part of that line.
    let is_cut = early_end.is_some() && source.trailing_space().is_none();
    let cut_line = document.fields().next_back().filter(|_| is_cut).map(|(_, line)| line.line);
    let is_whole = |line: Span<'_>| !source.is_damaged(line) && cut_line != Some(line.line);

    let mut fields = Fields::new(document.is_in_step());
    for entry in &document.entries {
        match *entry {
            Entry::Extra { first, count, blank } => {
                report.error(structure::extra(first, count, blank));
            }
            Entry::Missing(ref places, line) => report.error(structure::missing(places, line)),
            Entry::Field(place, line) => {
                if let Some(finding) = early_end.take_if(|end| end.line == Some(line.line as u64)) {
                    report.error(finding);
                }
                report.place = Some(place);
                if document.swapped && place.field == document.layout.header()[2] {
                    report.error(structure::swapped(document.layout, line));
                }
                if is_whole(line) {
                    fields.check(place, line, report);
                }
                report.place = None;
            }
        }
    }
    if let Some(finding) = early_end {
        report.error(finding);
    }
}

fn check_whole(source: &Source<'_>, document: &Document<'_>, report: &mut Report<'_>) {
    if let (Profile::Spec, None, Some(space)) =
        (report.profile, document.crlf, source.trailing_space())
    {
        let message = "white space follows the end condition; expected the end of the file";
        report.error(space.finding(rules::FINAL_NEWLINE, message));
    }
    // In a faulty file the layout is only a guess.
    if report.first_error().is_some() {
        return;
    }
    for (place, line) in document.fields() {
        match (document.layout, place.field) {
            (Layout::Flat, Field::Version) => report.remark(line.finding(
                rules::FLAT_LAYOUT,
                "these are the spec's nine lines, which the original implementation cannot load",
            )),
            (Layout::Sections, Field::OutputType) if document.section_count() == 0 => {
                let message = "no section follows the header, so the study ends at once";
                report.remark(line.finding(rules::NO_SECTIONS, message));
            }
            _ => {}
        }
    }
}
