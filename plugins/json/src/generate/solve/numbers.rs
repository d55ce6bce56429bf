//! Builds a number: the first that fits among those near the limits and multiples in hand.

use serde_json::{Number, Value};

use super::need::Need;
use super::solver::Solver;
use crate::generate::model::{Kind, whole};

/// Around the sizes of common types, but within what a double holds exactly.
const INTEGERS: [i64; 12] =
    [0, 1, -1, 2, 100, 443, 256, 65_536, 1 << 31, -(1 << 31) - 1, 1 << 32, (1 << 53) - 1];
const FLOATS: [f64; 9] = [0.5, -2.5, 1.1, 1.0, -0.0, 1e-9, 1e21, 5e-324, f64::MAX];
/// How many multiples are tried on each side of a limit.
const MULTIPLES: i32 = 12;

impl Solver<'_, '_> {
    pub(super) fn number(&mut self, facts: &[Need]) -> Option<Value> {
        let (mut wished, mut limits, mut divisors, mut taken) = (vec![], vec![], vec![], vec![]);
        for need in facts {
            match need {
                Need::IsNot(value) => taken.extend(value.as_number()),
                Need::NumberNear(id) | Need::Keyword { id, .. } => {
                    match &self.judge.graph.keywords[*id].kind {
                        Kind::Bound { limit, .. } if matches!(need, Need::NumberNear(_)) => {
                            wished.push(limit)
                        }
                        Kind::Bound { limit, .. } => limits.push(limit),
                        Kind::MultipleOf(divisor) => divisors.extend(divisor.as_f64()),
                        Kind::Enum(values) => {
                            taken.extend(values.iter().filter_map(Value::as_number))
                        }
                        _ => {}
                    }
                }
                _ => {}
            }
        }
        // A multiple of several is a multiple of their product.
        divisors.extend((divisors.len() > 1).then(|| divisors.iter().product::<f64>()));
        let divisors = &divisors;
        let near = |limit: &&Number| around(limit, divisors);
        let varied = match self.vary(6) {
            1 | 2 => vec![self.dice.pick(&INTEGERS).into()],
            3 => vec![self.dice.pick(&FLOATS).into()],
            4 | 5 => self.dice.choose(&limits).map(near).unwrap_or_default(),
            _ => Vec::new(),
        };
        let mut wished = Vec::from_iter(wished.iter().flat_map(near));
        if self.vary(3) == 2 {
            self.rotate(&mut wished);
        }
        let floats = Vec::from_iter(limits.iter().filter_map(|limit| limit.as_f64()));
        let between =
            floats.iter().flat_map(|a| floats.iter().take(8).map(move |b| a / 2.0 + b / 2.0));
        // The neighbours of numbers that are ruled out are near misses, and some must be free.
        let neighbours = taken.iter().rev().take(64).flat_map(near);
        let candidates = (wished.into_iter().chain(varied))
            .chain(
                taken.last().into_iter().flat_map(|last| [1, -1].map(|step| shifted(last, step))),
            )
            .chain([0.into(), 1.into(), 0.5.into()])
            .chain(limits.iter().flat_map(near))
            .chain(around(&0.into(), divisors))
            .chain(between.map(plain))
            .chain(neighbours);
        self.first_fit(facts, candidates.filter(Value::is_number))
    }
}

/// The limit, then numbers on both sides of it, the closest first.
fn around(limit: &Number, divisors: &[f64]) -> Vec<Value> {
    let float = limit.as_f64().unwrap_or_default();
    let mut numbers = vec![Value::Number(limit.clone())];
    numbers.extend([float - 0.001, float + 0.001].map(rounded));
    numbers.extend([float.floor(), float.ceil()].map(plain));
    numbers.extend([-1, 1, -2, 2, -3, 3].map(|step| shifted(limit, step)));
    numbers.extend([float - 0.5, float + 0.5, float / 2.0, float * 2.0].map(plain));
    for divisor in divisors.iter().take(8) {
        let nearest = (float / divisor).round();
        let steps = (0..=MULTIPLES).flat_map(|step| [step, -step]).map(f64::from);
        numbers.extend(steps.clone().map(|step| rounded((nearest + step) * divisor)));
        numbers.extend(steps.take(5).map(|step| rounded((nearest + step + 0.5) * divisor)));
    }
    numbers
}

/// Null if it leaves the whole numbers that are read exactly.
fn shifted(number: &Number, step: i8) -> Value {
    match whole(number) {
        Some(exact) => {
            Number::from_i128(exact + i128::from(step)).map_or(Value::Null, Value::Number)
        }
        None => plain(number.as_f64().unwrap_or_default().round() + f64::from(step)),
    }
}

/// Without the error that arithmetic left in its last digits.
fn rounded(float: f64) -> Value {
    plain(format!("{float:.14e}").parse().unwrap_or(float))
}

/// A whole number is written without a fraction.
fn plain(float: f64) -> Value {
    let exact = Number::from_f64(float).as_ref().and_then(whole).and_then(Number::from_i128);
    exact.map_or_else(|| float.into(), Value::Number)
}
