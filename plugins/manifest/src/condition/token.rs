//! The pieces of an expression, between its commas.

use conform_sdk::rule;
use conform_sdk::text::quote;

use crate::field::is_digits;

/// A double holds every whole number up to this one.
pub const LARGEST_EXACT: u64 = 1 << 53;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Token {
    Literal(f64),
    Register(usize),
    Not,
    Binary(Operator),
}

/// An operator that takes two values.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Less,
    Greater,
    Equal,
    And,
    Or,
}

impl Token {
    pub fn parse(text: &str) -> Option<Self> {
        Some(match text.as_bytes() {
            b"+" => Self::Binary(Operator::Add),
            b"-" => Self::Binary(Operator::Subtract),
            b"*" => Self::Binary(Operator::Multiply),
            b"/" => Self::Binary(Operator::Divide),
            b"<" => Self::Binary(Operator::Less),
            b">" => Self::Binary(Operator::Greater),
            b"=" => Self::Binary(Operator::Equal),
            b"&" => Self::Binary(Operator::And),
            b"|" => Self::Binary(Operator::Or),
            b"!" => Self::Not,
            [b'_', digit @ b'0'..=b'9'] => Self::Register(usize::from(digit - b'0')),
            _ if is_digits(text) => Self::Literal(text.parse().ok()?),
            _ => return None,
        })
    }

    /// How many values it takes from the stack. Every token leaves one.
    pub fn operands(self) -> usize {
        match self {
            Self::Literal(_) | Self::Register(_) => 0,
            Self::Not => 1,
            Self::Binary(_) => 2,
        }
    }
}

/// The rule and the message for an invalid token. As in the original, the first character
/// decides what it was meant to be.
pub fn diagnose(text: &str) -> (&'static str, String) {
    let found = quote(text);
    match text.chars().next() {
        None => (
            rule!("manifest.condition.empty-token"),
            "a token is empty; expected a number, a register or an operator".into(),
        ),
        Some('0'..='9') => (
            rule!("manifest.condition.literal-syntax"),
            format!("{found} is not a number; expected only digits"),
        ),
        Some('_') => (
            rule!("manifest.condition.register-syntax"),
            format!("{found} is not a register; expected `_` and exactly one digit"),
        ),
        Some(first) if text.get(..1).and_then(Token::parse).is_some() => (
            rule!("manifest.condition.operator-syntax"),
            format!(
                "{found} is not an operator, and the original would run it as `{first}`; \
                 expected one character{}",
                rewrite_hint(text)
            ),
        ),
        Some(first) if first.is_whitespace() => (
            rule!("manifest.condition.unknown-token"),
            format!("{found} starts with white space; expected only a comma between tokens"),
        ),
        Some(_) => (
            rule!("manifest.condition.unknown-token"),
            format!(
                "{found} is not a token; expected a number, a register such as `_1`, \
                 or one of + - * / < > = & | !"
            ),
        ),
    }
}

/// A hint for an operator from another language, such as `<=`: how to write it here.
fn rewrite_hint(text: &str) -> String {
    let tokens = match text {
        "<=" => ">,!".into(),
        ">=" => "<,!".into(),
        "!=" | "<>" => "=,!".into(),
        "==" | "&&" | "||" => text[..1].into(),
        _ => match text.strip_prefix('-') {
            Some(digits) if is_digits(digits) => format!("0,{digits},-"),
            _ => return String::new(),
        },
    };
    format!(" (write {})", quote(&tokens))
}
