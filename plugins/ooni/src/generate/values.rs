//! Values that fit a shape and get no finding, and values that no schema describes.

use serde_json::Value;

use super::generator::Generator;
use super::shape::{Shape, TYPES, Wanted};

/// Texts and numbers whose hash or spelling is easily got wrong.
const TEXTS: [&str; 13] = [
    "",
    "a",
    "www.example.org",
    "[scrubbed]:443",
    "\0",
    "é\u{301}/\\\"\n",
    "\u{1F600}\u{2028}",
    "e\u{301}\u{212B}",
    "a\0b\u{7F}\u{85}",
    "\\",
    "null",
    "NaN",
    "}\n{\"",
];
const INTEGERS: [i64; 7] = [0, 1, 443, -1, 65_536, 1 << 31, (1 << 53) - 1];
const NUMBERS: [f64; 8] = [0.5, -0.0, 1e-9, 1.1, -2.5, 1e21, 5e-324, f64::MAX];

impl Generator<'_> {
    pub fn value(&mut self, shape: &Shape, wanted: Wanted) -> Value {
        let fallback = || {
            [Value::Null, Value::Array(Vec::new()), Value::Object(Default::default())]
                [wanted as usize]
                .clone()
        };
        shape.generator(wanted).valid(&mut self.dice).unwrap_or_else(fallback)
    }

    /// Any JSON value, at most `depth` containers deep.
    pub fn anything(&mut self, depth: usize) -> Value {
        let count = |generator: &mut Self| 0..generator.dice.below(4);
        match self.dice.pick(&TYPES[..if depth == 0 { 5 } else { 7 }]) {
            "array" => count(self).map(|_| self.anything(depth - 1)).collect(),
            "object" => {
                count(self).map(|_| (self.dice.pick(&TEXTS), self.anything(depth - 1))).collect()
            }
            "number" if self.dice.one_in(2) => f64::from_le_bytes(self.dice.bytes()).into(),
            "number" => self.number(),
            "integer" => self.dice.pick(&INTEGERS).into(),
            "string" => self.dice.pick(&TEXTS).into(),
            "boolean" => self.dice.one_in(2).into(),
            _ => Value::Null,
        }
    }

    pub fn number(&mut self) -> Value {
        let choices = INTEGERS.map(Value::from).into_iter().chain(NUMBERS.map(Value::from));
        self.dice.pick(&Vec::from_iter(choices))
    }
}
