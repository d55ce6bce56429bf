//! Simpler forms of a manifest: fewer sections, then simpler fields.

use conform_sdk::shrink;
use conform_sdk::text::{self, Encoding};

use super::edit::Edit;
use super::expression;
use crate::check::check;
use crate::condition::{Condition, Registers};
use crate::field::{Field, Kind, Layout, Place};
use crate::generate::simplest_text;
use crate::read::is_space;
use crate::report::{Profile, Report};
use crate::span::Span;

/// Only this many lines are simplified, which keeps each step cheap. Sections are deleted first.
const LINE_LIMIT: usize = 40;

/// `text` is `input` with its invalid bytes substituted, so the offsets are the same.
pub fn edits<'a>(input: &[u8], text: &'a str, profile: Profile) -> Vec<Edit<'a>> {
    let (encoding, mark) = Encoding::sniff(input);
    let lines = line_starts(input, encoding);
    let mut edits = runs_of_sections(&lines);
    let body = text.trim_end_matches(is_space).len();
    let edges = [0..mark, body..text.len()];
    edits.extend(edges.into_iter().filter(|edge| !edge.is_empty()).map(Edit::delete));

    let fields = check(input, &mut Report::silent(profile), |document| {
        let fields = document.fields().take(LINE_LIMIT);
        fields.map(|(place, line)| (place, line.range())).collect::<Vec<_>>()
    });
    let fields = fields.ok().flatten().unwrap_or_default().into_iter();
    let fields: Vec<(Place, Span<'a>)> =
        fields.map(|(place, at)| (place, Span::line(&text[at.clone()], at.start, 1))).collect();
    let unusual = fields.iter().filter(|(place, line)| line.text != simplest_text(place.field));
    edits.extend(
        unusual.clone().map(|(at, line)| Edit::replace(line.range(), simplest_text(at.field))),
    );
    edits.extend(unusual.flat_map(|&(place, line)| within_field(place.field, line)));
    edits.extend(lines.windows(2).take(LINE_LIMIT).map(|line| Edit::delete(line[0]..line[1])));
    edits
}

/// Where each line starts, whatever ends it, and then the end of the input.
fn line_starts(input: &[u8], encoding: Encoding) -> Vec<usize> {
    let ending = if text::decode_lossy(input).contains('\n') { b'\n' } else { b'\r' };
    // In little-endian UTF-16 the line's last unit has one more byte.
    let after = 1 + usize::from(encoding == Encoding::Utf16Le);
    let ends = (0..input.len()).filter(|&at| input[at] == ending).map(|at| at + after);
    [0].into_iter().chain(ends.filter(|&start| start < input.len())).chain([input.len()]).collect()
}

/// Deletes many sections at once, then fewer. Any nine lines in a row count as a section, since a
/// stray or missing line shifts the rest.
fn runs_of_sections<'a>(lines: &[usize]) -> Vec<Edit<'a>> {
    let (section, count) = (Layout::Sections.section().len(), lines.len() - 1);
    let header = Layout::Sections.header().len();
    let mut edits = Vec::new();
    for size in shrink::halvings(count / section).map(|size| size * section) {
        let from_the_top = shrink::runs(count.saturating_sub(header), size, size);
        let firsts = from_the_top.map(|run| header + run.start).chain([count - size]);
        edits.extend(firsts.map(|first| Edit::delete(lines[first]..lines[first + size])));
    }
    edits
}

fn within_field(field: Field, line: Span<'_>) -> Vec<Edit<'_>> {
    let condition = Condition::split(line).ok().filter(|_| field.kind() == Kind::Condition);
    let Some(Condition { expression, .. }) = condition else { return expression::halves(line) };
    let mut edits = expression::edits(expression.text, expression.offset, &Registers::default());
    if !line.text.starts_with("T0S") {
        edits.insert(0, Edit::replace(line.offset..expression.offset, "T0S"));
    }
    edits
}
