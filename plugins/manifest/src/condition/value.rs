//! The values of an expression, which are JavaScript's: doubles, and `undefined`.

use std::fmt;

use super::token::{LARGEST_EXACT, Operator};

/// The number of registers that exist, from `_0`.
pub const REGISTERS: usize = 5;

/// The counts of submissions: all, right, right in a row, wrong, and wrong in a row.
pub type Registers = [u64; REGISTERS];

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Value {
    Number(f64),
    /// What a register that does not exist holds.
    Undefined,
}

/// What an expression can be evaluated over: values, or bounds on them.
pub trait Operand: Copy {
    fn literal(number: f64) -> Self;
    fn not(self) -> Self;
    fn apply(self, operator: Operator, right: Self) -> Self;
}

impl Value {
    pub fn register(registers: &Registers, index: usize) -> Self {
        registers.get(index).map_or(Self::Undefined, |&count| Self::Number(count as f64))
    }

    pub fn is_true(self) -> bool {
        self.number() != 0.0 && !self.number().is_nan()
    }

    /// A JSON number, or the value's name where JSON has no number for it.
    pub fn to_json(self) -> serde_json::Value {
        let number = self.number();
        let is_whole = (number as i64 as f64).to_bits() == number.to_bits();
        if !number.is_finite() {
            self.to_string().into()
        } else if is_whole && number.abs() <= LARGEST_EXACT as f64 {
            (number as i64).into()
        } else {
            number.into()
        }
    }

    pub fn number(self) -> f64 {
        match self {
            Self::Number(number) => number,
            Self::Undefined => f64::NAN,
        }
    }

    fn truth(holds: bool) -> Self {
        Self::Number(f64::from(u8::from(holds)))
    }
}

impl Operand for Value {
    fn literal(number: f64) -> Self {
        Self::Number(number)
    }

    fn not(self) -> Self {
        Self::truth(!self.is_true())
    }

    fn apply(self, operator: Operator, right: Self) -> Self {
        let (a, b) = (self.number(), right.number());
        match operator {
            Operator::Add => Self::Number(a + b),
            Operator::Subtract => Self::Number(a - b),
            Operator::Multiply => Self::Number(a * b),
            Operator::Divide => Self::Number(a / b),
            Operator::Less => Self::truth(a < b),
            Operator::Greater => Self::truth(a > b),
            // Unlike NaN, `undefined` equals itself.
            Operator::Equal => Self::truth(self == right),
            Operator::And => Self::truth(self.is_true() && right.is_true()),
            Operator::Or => Self::truth(self.is_true() || right.is_true()),
        }
    }
}

/// As JavaScript prints it, except that -0 keeps its sign.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::Number(number) = *self else { return f.write_str("undefined") };
        let size = number.abs();
        if number.is_infinite() {
            f.write_str(if number > 0.0 { "Infinity" } else { "-Infinity" })
        } else if size >= 1e21 {
            f.write_str(&format!("{number:e}").replace('e', "e+"))
        } else if size > 0.0 && size < 1e-6 {
            write!(f, "{number:e}")
        } else {
            write!(f, "{number}")
        }
    }
}
