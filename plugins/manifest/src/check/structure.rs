//! The findings about which lines a file has, whatever they hold.

use conform_sdk::Finding;
use conform_sdk::text::quote;

use crate::field::{Kind, Layout, Place, is_digits, list};
use crate::read::{Document, is_landmark};
use crate::rules;
use crate::span::Span;

/// One finding for a file in which nothing is recognised, in place of one for each line.
pub fn no_manifest(lines: &[Span<'_>]) -> Option<Finding> {
    let Some(first) = lines.first() else {
        let message = "the file is empty; expected a version, a session id and an output type";
        return Some(Span::line("", 0, 1).finding(rules::MISSING_LINE, message));
    };
    if is_digits(first.text.trim()) || lines.iter().any(|line| is_landmark(line.text.trim())) {
        return None;
    }
    let message = format!(
        "found {} where the version `1` is expected, and no later line looks like a manifest's",
        quote(first.text)
    );
    Some(first.finding(rules::VERSION, message))
}

pub fn crlf(document: &Document<'_>) -> Option<Finding> {
    let message = "CRLF line endings leave a carriage return in the field; expected LF alone";
    document.crlf.map(|cr| cr.finding(rules::LINE_ENDING, message))
}

pub fn not_flat(lines: &[Span<'_>]) -> Finding {
    let message = format!(
        "the file has a header and sections, in {} lines; expected the spec's nine lines, \
         with the output type second",
        lines.len()
    );
    lines.get(1).unwrap_or(&lines[0]).finding(rules::SECTIONS_LAYOUT, message)
}

pub fn swapped(layout: Layout, line: Span<'_>) -> Finding {
    let [_, second, third] = layout.header().map(|field| field.name());
    let message = format!(
        "the {third} comes before the {second}; the {} layout has them the other way round",
        layout.name()
    );
    line.finding(rules::HEADER_ORDER, message)
}

pub fn extra(first: Span<'_>, count: usize, blank: bool) -> Finding {
    let (rule, found) = match (blank, count) {
        (true, 1) => (rules::BLANK_LINE, "a blank line is".into()),
        (true, _) => (rules::BLANK_LINE, format!("{count} blank lines are")),
        (false, 1) => (rules::EXTRA_LINE, format!("the line {} is", quote(first.text))),
        (false, _) => (rules::EXTRA_LINE, format!("{count} lines from {} are", quote(first.text))),
    };
    first.finding(rule, format!("{found} out of place; every line counts as one field"))
}

pub fn missing(places: &[Place], next: Span<'_>) -> Finding {
    let next = next.without_final_cr();
    // Conditions look alike, so which one is lost cannot be told.
    let message = if matches!(places, [only] if only.field.kind() == Kind::Condition) {
        format!("only two conditions come before {}; a section has three", quote(next.text))
    } else {
        format!("found {}; expected the {} before it", quote(next.text), field_names(places))
    };
    next.finding(rules::MISSING_LINE, message)
}

/// The finding for a file that stops short, at the first line of the part that it leaves unfinished.
pub fn early_end(document: &Document<'_>) -> Option<Finding> {
    let section = document.unfinished.first()?.section;
    let start = document.fields().find(|(place, _)| place.section == section);
    let part = if start.is_some() && section.is_some() { "section" } else { "manifest" };
    let message = format!(
        "the file ends before the {} of the {part} that starts here",
        field_names(&document.unfinished)
    );
    let line = start.or(document.fields().next()).map_or(Span::line("", 0, 1), |(_, line)| line);
    Some(line.finding(rules::MISSING_LINE, message))
}

fn field_names(places: &[Place]) -> String {
    list(&places.iter().map(|place| place.field.name()).collect::<Vec<_>>(), "and")
}
