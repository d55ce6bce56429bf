//! Checks what each field holds.

use std::collections::HashMap;

use conform_sdk::text::quote;
use conform_sdk::{Finding, rule};

use crate::condition::{Condition, Expression, LONGEST_TIMER};
use crate::field::{Field, Kind, Place, list, number};
use crate::report::Report;
use crate::span::Span;

/// Checks fields in order, and remembers what the later checks need from earlier fields.
pub struct Fields {
    /// Whether it is certain which condition is which. With a line missing or extra, it is not.
    roles_known: bool,
    /// The line on which each section id first appeared.
    ids: HashMap<u16, u64>,
    /// The index of the latest section of type `other`.
    page: Option<usize>,
}

impl Fields {
    pub fn new(roles_known: bool) -> Self {
        Self { roles_known, ids: HashMap::new(), page: None }
    }

    pub fn check(&mut self, place: Place, line: Span<'_>, report: &mut Report<'_>) {
        let field = place.field;
        match field.kind() {
            Kind::Number => self.number(field, line, report),
            Kind::Keyword(words) => self.keyword(place, words, line, report),
            Kind::Text => text(field, line, report),
            Kind::Condition => match Condition::split(line) {
                Ok(condition) => self.condition(place, condition, report),
                Err(finding) => report.add(*finding),
            },
        }
    }

    fn number(&mut self, field: Field, line: Span<'_>, report: &mut Report<'_>) {
        let id = "a number from 0 to 65535, in digits alone";
        match (field, number::<u16>(line.text)) {
            (Field::Version, Some(1)) | (Field::SessionId, Some(_)) => {}
            (Field::Version, _) => report.add(unexpected(field, line, "`1`")),
            (_, None) => report.add(unexpected(field, line, id)),
            (_, Some(id)) => {
                let first = *self.ids.entry(id).or_insert(line.position.line);
                if first != line.position.line {
                    let message = format!("the section on line {first} already has the id {id}");
                    report.add(line.finding(rule!("manifest.section.duplicate-id"), message));
                }
            }
        }
    }

    fn keyword(&mut self, place: Place, words: &[&str], line: Span<'_>, report: &mut Report<'_>) {
        if !words.contains(&line.text) {
            report.add(unexpected(place.field, line, &choices(words, line.text)));
        } else if line.text == "local" {
            let message = "`local` is not supported: the original uploads the data as for `remote`";
            report.add(line.finding(rule!("manifest.header.output-local"), message));
        } else if line.text == "other" {
            self.page = place.section;
        }
    }

    fn condition(&self, place: Place, condition: Condition<'_>, report: &mut Report<'_>) {
        let Condition { timer, expression: span, .. } = condition;
        let timed = condition.seconds() > 0;
        if condition.seconds() > LONGEST_TIMER {
            let message = format!(
                "a timer of {} seconds overflows and fires early; expected at most {LONGEST_TIMER}",
                quote(timer.text)
            );
            report.add(timer.finding(rule!("manifest.condition.timer-range"), message));
        }
        if self.roles_known && timed && place.field == Field::NewSecret {
            let message = "the original never uses a secret that a timer asks for; expected `T0`";
            report.add(timer.finding(rule!("manifest.condition.timed-secret"), message));
        }
        let before = report.count;
        let expression = Expression::check(span, report);
        // If the expression had a finding, a note on its effect would only repeat that fault.
        if let Some(expression) = expression
            && self.roles_known
            && report.count == before
        {
            self.note_effect(place, span, expression.may_be_true(timed), report);
        }
    }

    fn note_effect(&self, place: Place, span: Span<'_>, may_fire: bool, report: &mut Report<'_>) {
        if place.field == Field::End && !may_fire {
            let message = format!("{} is never true, so the section never ends", quote(span.text));
            report.add(span.finding(rule!("manifest.section.never-ends"), message));
        } else if place.field != Field::End && may_fire && self.page == place.section {
            let message = format!(
                "the original throws an exception if the {} of an `other` section is true; \
                 expected `T0S0`",
                place.field.name()
            );
            report.add(span.finding(rule!("manifest.section.page-condition"), message));
        }
    }
}

fn text(field: Field, line: Span<'_>, report: &mut Report<'_>) {
    if let Some(cr) = line.text.find('\r') {
        let message =
            format!("the {} holds a carriage return (CR), which stays in it", field.name());
        report.add(line.skip(cr).first().finding(rule!("manifest.file.carriage-return"), message));
    }
    if field == Field::Html && line.text.is_empty() {
        report.add(unexpected(field, line, "a page such as `section.htm`"));
    }
}

fn unexpected(field: Field, line: Span<'_>, expected: &str) -> Finding {
    let found = if line.text.is_empty() { "empty".into() } else { quote(line.text) };
    line.finding(field.rule(), format!("the {} is {found}; expected {expected}", field.name()))
}

/// The keywords to expect, or just the one that `found` matches apart from case or white space.
fn choices(words: &[&str], found: &str) -> String {
    match words.iter().find(|word| word.eq_ignore_ascii_case(found.trim())) {
        Some(word) if found.trim() == *word => format!("`{word}` with no white space around it"),
        Some(word) => format!("`{word}` in lower case"),
        None => list(&words.iter().map(|word| quote(word)).collect::<Vec<_>>(), "or"),
    }
}
