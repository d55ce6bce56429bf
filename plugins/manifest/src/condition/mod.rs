//! Conditions: a timer, a strictness letter and an expression in reverse Polish notation.

mod bounds;
mod expression;
mod token;
mod value;

use conform_sdk::text::quote;
use conform_sdk::{Finding, rule};
pub use expression::{Expression, STACK_LIMIT};
pub use token::{LARGEST_EXACT, Operator, Token};
pub use value::{Operand, REGISTERS, Registers, Value};

use crate::span::Span;

/// The most seconds whose milliseconds fit the signed 32 bits of a browser's timer.
pub const LONGEST_TIMER: u64 = i32::MAX as u64 / 1000;

/// A condition's line in its three parts. The expression is not checked yet.
#[derive(Debug, Clone, Copy)]
pub struct Condition<'a> {
    pub timer: Span<'a>,
    pub strictness: &'a str,
    pub expression: Span<'a>,
}

impl<'a> Condition<'a> {
    pub fn split(line: Span<'a>) -> Result<Self, Box<Finding>> {
        if !line.text.starts_with('T') {
            return Err(expected("`T` and a timer, as in `T0S1`", line));
        }
        let rest = line.skip(1);
        let digits = rest.text.bytes().take_while(u8::is_ascii_digit).count();
        if digits == 0 {
            return Err(expected("the timer's seconds after `T` (0 for none)", rest));
        }
        let (timer, rest) = (rest.take(digits), rest.skip(digits));
        if !rest.text.starts_with(['S', 'L']) {
            return Err(expected("`S` or `L` after the timer", rest));
        }
        Ok(Self { timer, strictness: rest.first().text, expression: rest.skip(1) })
    }

    /// The timer, or `u64::MAX` for anything longer. 0 means that there is none.
    pub fn seconds(self) -> u64 {
        self.timer.text.parse().unwrap_or(u64::MAX)
    }
}

fn expected(what: &str, rest: Span<'_>) -> Box<Finding> {
    let first = rest.first();
    let found =
        if first.text.is_empty() { "the end of the line".into() } else { quote(first.text) };
    first
        .finding(rule!("manifest.condition.prefix"), format!("found {found}; expected {what}"))
        .into()
}
