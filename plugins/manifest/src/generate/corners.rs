//! Which rules a valid input stands at the edge of, most telling first. Once a failure has been
//! shrunk, whatever is still unusual about it is its likely cause.

use crate::condition::{Condition, Operator, STACK_LIMIT, Token};
use crate::field::{Field, Kind, Layout};
use crate::read::is_space;
use crate::rules;
use crate::span::Span;

const MOST_RULES: usize = 4;

pub fn of_manifest(text: &str) -> Vec<&'static str> {
    let unmarked = text.strip_prefix('\u{FEFF}').unwrap_or(text);
    let body = unmarked.trim_end_matches(is_space);
    let lines: Vec<&str> = body.split('\n').collect();
    let mut found = Vec::new();
    found.extend((unmarked.len() < text.len()).then_some(rules::BYTE_ORDER_MARK));
    found.extend((body.len() < unmarked.len()).then_some(rules::TRAILING_SPACE));
    for layout in Layout::ALL {
        let Some(sections) = layout.sections_in(lines.len()) else { continue };
        for (place, line) in layout.places(sections).zip(&lines) {
            found.extend(of_field(place.field, line));
        }
    }
    found.push(rules::FIELDS);
    first_few(found)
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
    first_few(found)
}

/// The plainest text for a field, which no reader gets wrong.
pub fn plainest(field: Field) -> &'static str {
    match field.kind() {
        Kind::Number => "1",
        Kind::Keyword(words) => words[0],
        Kind::Text if field == Field::Html => "a.htm",
        Kind::Text => "Hello",
        Kind::Condition => "T0S1",
    }
}

fn of_field(field: Field, line: &str) -> Option<&'static str> {
    if line == plainest(field) {
        return None;
    }
    match Condition::split(Span::line(line, 0, 1)) {
        Ok(condition) if field.kind() == Kind::Condition && line.starts_with("T0S") => {
            of_expression(condition.expression.text).first().copied()
        }
        _ => Some(field.rule()),
    }
}

fn first_few(found: Vec<&'static str>) -> Vec<&'static str> {
    let mut few = Vec::new();
    for rule in found {
        if few.len() < MOST_RULES && !few.contains(&rule) {
            few.push(rule);
        }
    }
    few
}
