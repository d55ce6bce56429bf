//! Values that fit a shape and get no finding.

use serde_json::{Map, Value, json};

use super::generator::Generator;
use super::shape::{Shape, Step, TYPES};
use crate::schema::listed_failures;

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
const NAMES: [&str; 6] = ["Server", "a", "Content-Type", "dns://example.org/~1", "", "failure"];
const INTEGERS: [i64; 7] = [0, 1, 443, -1, 65_536, 1 << 31, (1 << 53) - 1];
const NUMBERS: [f64; 8] = [0.5, -0.0, 1e-9, 1.1, -2.5, 1e21, 5e-324, f64::MAX];

impl Generator<'_> {
    pub fn value(&mut self, shape: &Shape) -> Value {
        let types = shape.types.as_deref().unwrap_or(&TYPES);
        let filled: Vec<_> = types.iter().copied().filter(|name| *name != "null").collect();
        if shape.types.is_some() && filled.len() < types.len() && self.dice.one_in(8) {
            return Value::Null;
        }
        if !shape.choices.is_empty() {
            return self.dice.pick(shape.choices);
        }
        let name = self.dice.pick(&filled);
        self.value_of_type(shape, name)
    }

    pub fn value_of_type(&mut self, shape: &Shape, name: &str) -> Value {
        match name {
            "boolean" => (shape.limit("not").is_none() && self.dice.one_in(2)).into(),
            "integer" | "number" => self.number(shape, name),
            "string" if shape.is_failure => self.failure().into(),
            "string" => {
                self.dice.pick(&TEXTS[usize::from(shape.limit("minLength").is_some())..]).into()
            }
            "array" => self.array(shape),
            "object" => self.object(shape),
            _ => Value::Null,
        }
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
            scalar => self.value_of_type(&Shape::default(), scalar),
        }
    }

    fn number(&mut self, shape: &Shape, name: &str) -> Value {
        let bound = |keyword| shape.limit(keyword).and_then(Value::as_f64);
        let range = bound("minimum").unwrap_or(f64::MIN)..=bound("maximum").unwrap_or(f64::MAX);
        let mut choices: Vec<Value> = INTEGERS.map(Into::into).into();
        choices.extend(shape.limit("maximum").cloned());
        if name == "number" {
            choices.extend(NUMBERS.map(Value::from));
        }
        choices.retain(|number| number.as_f64().is_some_and(|number| range.contains(&number)));
        self.dice.pick(&choices)
    }

    fn failure(&mut self) -> &'static str {
        let free = ["unknown_failure: read: reset", "unknown_failure [Errno 5]"];
        self.dice.pick(&listed_failures(self.profile).chain(free).collect::<Vec<_>>())
    }

    fn array(&mut self, shape: &Shape) -> Value {
        if shape.get(Step::PairItem(0)).is_some() {
            return shape.children.iter().map(|(_, half)| self.value(half)).collect();
        }
        let item = shape.get(Step::Item);
        (0..self.dice.below(3))
            .map(|_| match item {
                Some(item) => self.value(item),
                None => self.anything(1),
            })
            .collect()
    }

    fn object(&mut self, shape: &Shape) -> Value {
        let mut members = Map::new();
        // Sparse objects show one field at a time, and dense ones how fields meet.
        let rarity = self.dice.pick(&[8, 4, 2]);
        for (step, child) in &shape.children {
            match step {
                Step::Member(name) if child.expected || self.dice.one_in(rarity) => {
                    members.insert((*name).into(), self.value(child));
                }
                Step::AnyMember if !child.is_discouraged => {
                    for _ in 0..self.dice.below(3) {
                        members.insert(self.dice.pick(&NAMES).into(), self.value(child));
                    }
                }
                _ => {}
            }
        }
        if self.dice.one_in(8) {
            let name = self.dice.pick(&["x_note", "x_", "x_extra_failure"]);
            members.insert(name.into(), self.anything(2));
        }
        if members.get("success").is_some_and(Value::is_boolean)
            && shape.get(Step::Member("blocked")).is_some()
        {
            members["success"] = json!(members.get("failure").is_none_or(Value::is_null));
        }
        members.into()
    }
}
