//! Names the rules whose corner cases a valid input covers, most specific first. Once a failure
//! has been shrunk, whatever is still unusual about it is its likely cause.

use std::collections::HashSet;

use conform_sdk::rule;

use crate::condition::{Condition, Operator, STACK_LIMIT, Token};
use crate::field::{Field, Kind, Layout, Place};
use crate::read::is_space;
use crate::span::Span;

pub fn of_manifest(text: &str) -> Vec<&'static str> {
    let unmarked = text.strip_prefix('\u{FEFF}').unwrap_or(text);
    let body = unmarked.trim_end_matches(is_space);
    let lines: Vec<&str> = body.split('\n').collect();
    let mut found = Vec::new();
    found.extend((unmarked.len() < text.len()).then_some(rule!("manifest.file.byte-order-mark")));
    found.extend((body.len() < unmarked.len()).then_some(rule!("manifest.file.trailing-space")));
    for layout in Layout::ALL {
        let Some(sections) = layout.sections_in(lines.len()) else { continue };
        let mut fields: Vec<(Place, &&str)> = layout.places(sections).zip(&lines).collect();
        // Shrinking cannot fill an empty prelude, so it is weak evidence and goes last.
        fields.sort_by_key(|(_, line)| line.is_empty());
        found.extend(fields.into_iter().flat_map(|(place, line)| of_field(place.field, line)));
    }
    found.push(rule!("manifest.layout.fields"));
    without_repeats(found)
}

/// The last operator comes first, since it gives the value.
pub fn of_expression(text: &str) -> Vec<&'static str> {
    let tokens: Vec<Token> = text.split(',').filter_map(Token::parse).collect();
    let operands = tokens.iter().filter(|token| token.operands() == 0).count();
    let taken: usize = tokens.iter().map(|token| token.operands()).sum();
    let mut found = Vec::new();
    found.extend((operands >= STACK_LIMIT / 16).then_some(rule!("manifest.condition.stack-depth")));
    found.extend((tokens.len() > taken + 1).then_some(rule!("manifest.condition.unused-value")));
    found.extend(tokens.iter().rev().map(|token| match token {
        Token::Literal(_) => rule!("manifest.condition.literal"),
        Token::Register(_) => rule!("manifest.condition.register"),
        Token::Not | Token::Binary(Operator::And | Operator::Or) => {
            rule!("manifest.condition.logic")
        }
        Token::Binary(Operator::Less | Operator::Greater | Operator::Equal) => {
            rule!("manifest.condition.comparison")
        }
        Token::Binary(Operator::Divide) => rule!("manifest.condition.division"),
        Token::Binary(_) => rule!("manifest.condition.arithmetic"),
    }));
    without_repeats(found)
}

/// The shortest text for a field that no reader gets wrong.
pub fn simplest_text(field: Field) -> &'static str {
    match field.kind() {
        Kind::Number => "1",
        Kind::Keyword(words) => words[0],
        Kind::Text => "a",
        Kind::Condition => "T0S1",
    }
}

fn of_field(field: Field, line: &str) -> Vec<&'static str> {
    // Sections need different ids, so any one-digit id counts as simple.
    let is_small_id = field == Field::SectionId && matches!(line.as_bytes(), [b'1'..=b'9']);
    if line == simplest_text(field) || is_small_id {
        return Vec::new();
    }
    match Condition::split(Span::line(line, 0, 1)) {
        Ok(condition) if field.kind() == Kind::Condition => {
            let prefix = (!line.starts_with("T0S")).then_some(rule!("manifest.condition.prefix"));
            prefix.into_iter().chain(of_expression(condition.expression.text)).collect()
        }
        _ => vec![field.rule()],
    }
}

fn without_repeats(mut found: Vec<&'static str>) -> Vec<&'static str> {
    let mut seen = HashSet::new();
    found.retain(|&rule| seen.insert(rule));
    found
}
