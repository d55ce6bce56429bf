//! Findings about which lines a file has and their order, as opposed to their content.

use conform_sdk::text::quote;
use conform_sdk::{Finding, rule};

use crate::field::{Kind, Layout, Place, is_digits, list};
use crate::read::{Document, is_keyword_or_condition};
use crate::span::Span;

/// One finding for a file in which nothing is recognised, in place of one for each line.
pub fn no_manifest(lines: &[Span<'_>]) -> Option<Finding> {
    let Some(first) = lines.first() else {
        let message = "the file is empty; expected a version, a session id and an output type";
        return Some(Span::line("", 0, 1).finding(rule!("manifest.file.missing-line"), message));
    };
    if is_digits(first.text.trim())
        || lines.iter().any(|line| is_keyword_or_condition(line.text.trim()))
    {
        return None;
    }
    let message = format!(
        "found {} where the version `1` is expected, and no later line looks like a manifest's",
        quote(first.text)
    );
    Some(first.finding(rule!("manifest.header.version"), message))
}

pub fn crlf(document: &Document<'_>) -> Option<Finding> {
    let message = "CRLF line endings leave a carriage return in the field; expected LF alone";
    document.crlf.map(|cr| cr.finding(rule!("manifest.file.line-ending"), message))
}

pub fn not_flat(lines: &[Span<'_>]) -> Finding {
    let message = format!(
        "the file has a header and sections, in {} lines; expected the spec's nine lines, \
         with the output type second",
        lines.len()
    );
    lines.get(1).unwrap_or(&lines[0]).finding(rule!("manifest.layout.sections"), message)
}

pub fn swapped(layout: Layout, line: Span<'_>) -> Finding {
    let [_, second, third] = layout.header().map(|field| field.name());
    let message = format!(
        "the {third} comes before the {second}; the {} layout has them the other way round",
        layout.name()
    );
    line.finding(rule!("manifest.header.order"), message)
}

pub fn extra(first: Span<'_>, count: usize, blank: bool) -> Finding {
    let (rule, found) = match (blank, count) {
        (true, 1) => (rule!("manifest.file.blank-line"), "a blank line is".into()),
        (true, _) => (rule!("manifest.file.blank-line"), format!("{count} blank lines are")),
        (false, 1) => {
            (rule!("manifest.file.extra-line"), format!("the line {} is", quote(first.text)))
        }
        (false, _) => (
            rule!("manifest.file.extra-line"),
            format!("{count} lines from {} are", quote(first.text)),
        ),
    };
    first.finding(rule, format!("{found} out of place; every line counts as one field"))
}

pub fn missing(places: &[Place], next: Span<'_>) -> Finding {
    let next = next.without_final_cr();
    // Conditions look alike, so there is no telling which one is missing.
    let message = if matches!(places, [only] if only.field.kind() == Kind::Condition) {
        format!("only two conditions come before {}; a section has three", quote(next.text))
    } else {
        format!("found {}; expected the {} before it", quote(next.text), field_names(places))
    };
    next.finding(rule!("manifest.file.missing-line"), message)
}

/// The finding for a file that ends early. It marks the start of the unfinished header or section.
pub fn early_end(document: &Document<'_>) -> Option<Finding> {
    let section = document.unfinished.first()?.section;
    let start = document.fields().find(|(place, _)| place.section == section);
    let part = if start.is_some() && section.is_some() { "section" } else { "manifest" };
    let message = format!(
        "the file ends before the {} of the {part} that starts here",
        field_names(&document.unfinished)
    );
    let line = start.or(document.fields().next()).map_or(Span::line("", 0, 1), |(_, line)| line);
    Some(line.finding(rule!("manifest.file.missing-line"), message))
}

fn field_names(places: &[Place]) -> String {
    list(&places.iter().map(|place| place.field.name()).collect::<Vec<_>>(), "and")
}
