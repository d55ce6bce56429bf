//! Interval arithmetic, to prove that a condition is false whatever the registers hold.

use super::token::{LARGEST_EXACT, Operator};
use super::value::{Operand, Value};

/// The lowest and the highest value that a subexpression can have.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bounds {
    low: f64,
    high: f64,
}

impl Bounds {
    /// Any value. Only these bounds include an infinity, NaN or `undefined`.
    pub const ANY: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };

    pub fn count_from(least: u8) -> Self {
        Self { low: least.into(), high: LARGEST_EXACT as f64 }
    }

    pub fn may_be_true(self) -> bool {
        self.low != 0.0 || self.high != 0.0
    }

    fn may_be_false(self) -> bool {
        self.low <= 0.0 && self.high >= 0.0
    }

    fn truth(may_be_true: bool, may_be_false: bool) -> Self {
        Self { low: u8::from(!may_be_false).into(), high: u8::from(may_be_true).into() }
    }

    fn around(numbers: &[f64]) -> Self {
        if !numbers.iter().all(|number| number.is_finite()) {
            return Self::ANY;
        }
        let low = numbers.iter().copied().fold(f64::INFINITY, f64::min);
        Self { low, high: numbers.iter().copied().fold(low, f64::max) }
    }
}

impl Operand for Bounds {
    fn literal(number: f64) -> Self {
        Self::around(&[number])
    }

    fn not(self) -> Self {
        Self::truth(self.may_be_false(), self.may_be_true())
    }

    fn apply(self, operator: Operator, right: Self) -> Self {
        let (a, b) = (self, right);
        match operator {
            Operator::Divide if b.may_be_false() => Self::ANY,
            // Arithmetic is monotonic in each operand, so its extremes lie at the corners.
            Operator::Add | Operator::Subtract | Operator::Multiply | Operator::Divide => {
                let corners = [(a.low, b.low), (a.low, b.high), (a.high, b.low), (a.high, b.high)];
                let result = |(a, b)| Value::Number(a).apply(operator, Value::Number(b)).number();
                Self::around(&corners.map(result))
            }
            Operator::Less => Self::truth(a.low < b.high, a.high >= b.low),
            Operator::Greater => b.apply(Operator::Less, a),
            Operator::Equal => {
                Self::truth(a.low <= b.high && b.low <= a.high, a != b || a.low != a.high)
            }
            Operator::And => Self::truth(
                a.may_be_true() && b.may_be_true(),
                a.may_be_false() || b.may_be_false(),
            ),
            Operator::Or => a.not().apply(Operator::And, b.not()).not(),
        }
    }
}
