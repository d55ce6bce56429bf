//! Checks an expression without running it, and runs one that passed.

use conform_sdk::rule;
use conform_sdk::text::quote;

use super::bounds::Bounds;
use super::token::{LARGEST_EXACT, Operator, Token, diagnose};
use super::value::{Operand, REGISTERS, Registers, Value};
use crate::field::number;
use crate::report::Report;
use crate::span::Span;

/// How many values the original's stack holds.
pub const STACK_LIMIT: usize = 256;

/// Checked tokens: they never underflow the stack, and leave at least one value on it.
#[derive(Debug, Clone)]
pub struct Expression(Vec<Token>);

impl Expression {
    /// Reports each fault at its token, and gives the expression if none is an error.
    pub fn check(text: Span<'_>, report: &mut Report<'_>) -> Option<Self> {
        if text.text.is_empty() {
            let message = "the expression is empty; expected at least one token, such as `0`";
            report.add(text.finding(rule!("manifest.condition.empty-token"), message));
            return None;
        }
        // After an error the depth is unknown, so the stack is no longer tracked.
        let mut stack = Some(Stack::default());
        let mut previous = None;
        // A run of commas is one fault.
        let mut after_empty = false;
        for span in text.tokens() {
            let token = Token::parse(span.text);
            if let Some(token) = token {
                report_if_suspect(token, span, previous, report);
                stack = stack.and_then(|stack| stack.push(token, span, report));
            } else if !(span.text.is_empty() && after_empty) {
                let (rule, message) = diagnose(span.text);
                report.add(span.finding(rule, message));
                stack = None;
            }
            previous = token.zip(Some(span));
            after_empty = span.text.is_empty();
        }
        stack.map(|stack| stack.finish(text, report))
    }

    pub fn token_count(&self) -> usize {
        self.0.len()
    }

    pub fn evaluate(&self, registers: &Registers) -> Value {
        self.run(|index| Value::register(registers, index)).unwrap_or(Value::Undefined)
    }

    /// False only if no registers can make it true. Without a timer it is tested after a
    /// submission, so `_0` is then at least 1.
    pub fn may_be_true(&self, timed: bool) -> bool {
        let register = |index| match index {
            0 => Bounds::count_from(u8::from(!timed)),
            1..REGISTERS => Bounds::count_from(0),
            _ => Bounds::ANY,
        };
        self.run(register).is_some_and(Bounds::may_be_true)
    }

    fn run<T: Operand>(&self, register: impl Fn(usize) -> T) -> Option<T> {
        let mut stack: Vec<T> = Vec::new();
        for &token in &self.0 {
            let value = match token {
                Token::Literal(number) => T::literal(number),
                Token::Register(index) => register(index),
                Token::Not => stack.pop()?.not(),
                Token::Binary(operator) => {
                    let right = stack.pop()?;
                    stack.pop()?.apply(operator, right)
                }
            };
            stack.push(value);
        }
        stack.pop()
    }
}

/// What is known of the stack without running anything.
#[derive(Default)]
struct Stack {
    tokens: Vec<Token>,
    depth: usize,
    /// Where the tokens that make the bottom value end in the input.
    bottom_end: usize,
}

impl Stack {
    fn push(mut self, token: Token, span: Span<'_>, report: &mut Report<'_>) -> Option<Self> {
        let Some(left) = self.depth.checked_sub(token.operands()) else {
            let wanted = if token == Token::Not { "one operand" } else { "two operands" };
            let found = if self.depth == 0 { "none" } else { "only one" };
            let message = format!("`{}` needs {wanted} before it, and has {found}", span.text);
            report.add(span.finding(rule!("manifest.condition.stack-underflow"), message));
            return None;
        };
        self.depth = left + 1;
        if self.depth > STACK_LIMIT
            && report.profile.is_error(rule!("manifest.condition.stack-depth"))
        {
            let message =
                format!("this is value {} on a stack that holds {STACK_LIMIT}", self.depth);
            report.add(span.finding(rule!("manifest.condition.stack-depth"), message));
            return None;
        }
        if self.depth == 1 {
            self.bottom_end = span.range().end;
        }
        self.tokens.push(token);
        Some(self)
    }

    fn finish(self, text: Span<'_>, report: &mut Report<'_>) -> Expression {
        if self.depth > 1 {
            let bottom = text.take(self.bottom_end - text.offset);
            let message = format!(
                "the value of {} is never used: {} values are left, and only the last counts",
                quote(bottom.text),
                self.depth
            );
            report.add(bottom.finding(rule!("manifest.condition.unused-value"), message));
        }
        Expression(self.tokens)
    }
}

/// Warns of a token that is allowed, but unlikely to do what its author meant.
fn report_if_suspect(
    token: Token,
    span: Span<'_>,
    previous: Option<(Token, Span<'_>)>,
    report: &mut Report<'_>,
) {
    let is_exact = |text| number::<u64>(text).is_some_and(|number| number <= LARGEST_EXACT);
    let finding = match (token, previous) {
        (Token::Register(index @ REGISTERS..), _) => span.finding(
            rule!("manifest.condition.unknown-register"),
            format!("register `_{index}` is undefined; only `_0` to `_4` exist"),
        ),
        (Token::Literal(rounded), _) if !is_exact(span.text) => span.finding(
            rule!("manifest.condition.literal-range"),
            format!("{} is over 2^53, and is read as {}", quote(span.text), Value::Number(rounded)),
        ),
        (Token::Binary(Operator::Divide), Some((Token::Literal(0.0), zero))) => zero.finding(
            rule!("manifest.condition.zero-divisor"),
            "the divisor is 0, so the quotient is always infinite or NaN",
        ),
        _ => return,
    };
    report.add(finding);
}
