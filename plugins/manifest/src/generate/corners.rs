//! Which rules a valid input stands at the edge of, most telling first. Once a failure has been
//! shrunk, whatever is still unusual about it is its likely cause.

use std::collections::HashSet;

use crate::condition::{Condition, Operator, STACK_LIMIT, Token};
use crate::field::{Field, Kind, Layout, Place};
use crate::read::is_space;
use crate::rules;
use crate::span::Span;

pub fn of_manifest(text: &str) -> Vec<&'static str> {
    let unmarked = text.strip_prefix('\u{FEFF}').unwrap_or(text);
    let body = unmarked.trim_end_matches(is_space);
    let lines: Vec<&str> = body.split('\n').collect();
    let mut found = Vec::new();
    found.extend((unmarked.len() < text.len()).then_some(rules::BYTE_ORDER_MARK));
    found.extend((body.len() < unmarked.len()).then_some(rules::TRAILING_SPACE));
    for layout in Layout::ALL {
        let Some(sections) = layout.sections_in(lines.len()) else { continue };
        let mut fields: Vec<(Place, &&str)> = layout.places(sections).zip(&lines).collect();
        // Shrinking cannot fill an empty prelude, so one that is left may mean nothing.
        fields.sort_by_key(|(_, line)| line.is_empty());
        found.extend(fields.into_iter().flat_map(|(place, line)| of_field(place.field, line)));
    }
    found.push(rules::FIELDS);
    without_repeats(found)
}

/// The last operator comes first, since it gives the value.
pub fn of_expression(text: &str) -> Vec<&'static str> {
    let tokens: Vec<Token> = text.split(',').filter_map(Token::parse).collect();
    let operands = tokens.iter().filter(|token| token.operands() == 0).count();
    let taken: usize = tokens.iter().map(|token| token.operands()).sum();
    let mut found = Vec::new();
    found.extend((operands >= STACK_LIMIT / 16).then_some(rules::STACK_DEPTH));
    found.extend((tokens.len() > taken + 1).then_some(rules::UNUSED_VALUE));
    found.extend(tokens.iter().rev().map(|token| match token {
        Token::Literal(_) => rules::LITERAL,
        Token::Register(_) => rules::REGISTER,
        Token::Not | Token::Binary(Operator::And | Operator::Or) => rules::LOGIC,
        Token::Binary(Operator::Less | Operator::Greater | Operator::Equal) => rules::COMPARISON,
        Token::Binary(Operator::Divide) => rules::DIVISION,
        Token::Binary(_) => rules::ARITHMETIC,
    }));
    without_repeats(found)
}

/// The shortest text for a field that no reader gets wrong.
pub fn plainest(field: Field) -> &'static str {
    match field.kind() {
        Kind::Number => "1",
        Kind::Keyword(words) => words[0],
        Kind::Text => "a",
        Kind::Condition => "T0S1",
    }
}

fn of_field(field: Field, line: &str) -> Vec<&'static str> {
    // Sections need ids of their own, and one small id is as plain as another.
    let is_small_id = field == Field::SectionId && matches!(line.as_bytes(), [b'1'..=b'9']);
    if line == plainest(field) || is_small_id {
        return Vec::new();
    }
    match Condition::split(Span::line(line, 0, 1)) {
        Ok(condition) if field.kind() == Kind::Condition => {
            let prefix = (!line.starts_with("T0S")).then_some(rules::PREFIX);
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
