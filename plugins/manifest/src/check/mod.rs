//! Checks a manifest from its bytes to its conditions.

mod fields;
mod structure;

use conform_sdk::{Result, rule};

use self::fields::Fields;
use crate::field::{Field, Layout};
use crate::read::{Aligned, Document, Source};
use crate::report::{Profile, Report};
use crate::span::Span;

/// Reports every deviation, and calls `then` with the document unless the file is unreadable.
pub fn check<T>(
    bytes: &[u8],
    report: &mut Report<'_>,
    then: impl FnOnce(&Document<'_>) -> T,
) -> Result<Option<T>> {
    let source = match Source::new(bytes) {
        Ok(source) => source,
        Err(finding) => {
            report.add(*finding);
            return Ok(None);
        }
    };
    let lines = source.lines()?;
    if let Some(finding) = structure::no_manifest(&lines) {
        report.add(source.encoding_fault().unwrap_or(finding));
        return Ok(None);
    }
    let document = Document::read(&lines, report.profile);
    if let Some(finding) = source.encoding_fault().or_else(|| structure::crlf(&document)) {
        report.add(finding);
    }
    if (report.profile, document.layout) == (Profile::Spec, Layout::Sections) {
        report.add(structure::not_flat(&lines));
    } else {
        check_lines(&source, &document, report);
        check_whole(&source, &document, report);
    }
    Ok(Some(then(&document)))
}

fn check_lines(source: &Source<'_>, document: &Document<'_>, report: &mut Report<'_>) {
    let mut early_end = structure::early_end(document);
    // A file that ends early and without a newline has probably lost part of its last line.
    let is_truncated = early_end.is_some() && source.trailing_space().is_none();
    let last_line = document.fields().next_back().map(|(_, line)| line.offset);
    let is_whole = |line: Span<'_>| {
        !(source.is_damaged(line) || is_truncated && last_line == Some(line.offset))
    };

    let mut fields = Fields::new(document.has_no_gaps());
    for item in &document.aligned {
        match *item {
            Aligned::Extra { first, count, blank } => {
                report.add(structure::extra(first, count, blank));
            }
            Aligned::Missing(ref places, line) => report.add(structure::missing(places, line)),
            Aligned::Field(place, line) => {
                if let Some(finding) = early_end.take_if(|end| end.line == Some(line.position.line))
                {
                    report.add(finding);
                }
                report.place = Some(place);
                if document.swapped && place.field == document.layout.header()[2] {
                    report.add(structure::swapped(document.layout, line));
                }
                if is_whole(line) {
                    fields.check(place, line, report);
                }
                report.place = None;
            }
        }
    }
    if let Some(finding) = early_end {
        report.add(finding);
    }
}

fn check_whole(source: &Source<'_>, document: &Document<'_>, report: &mut Report<'_>) {
    if let (Profile::Spec, None, Some(space)) =
        (report.profile, document.crlf, source.trailing_space())
    {
        let message = "white space follows the end condition; expected the end of the file";
        report.add(space.finding(rule!("manifest.file.final-newline"), message));
    }
    // In a faulty file the layout is only a guess.
    if report.first_error().is_some() {
        return;
    }
    for (place, line) in document.fields() {
        match (document.layout, place.field) {
            (Layout::Flat, Field::Version) => report.add(line.finding(
                rule!("manifest.layout.flat"),
                "these are the spec's nine lines, which the original implementation cannot load",
            )),
            (Layout::Sections, Field::OutputType) if document.section_count() == 0 => {
                let message = "no section follows the header, so the study ends at once";
                report.add(line.finding(rule!("manifest.section.none"), message));
            }
            _ => {}
        }
    }
}
