//! Compares JSON values as data, ignoring the order of members and how numbers are written.

use serde_json::{Number, Value};

use crate::outcome::Difference;
use crate::plugin::Plugin;
use crate::support::digest::Digest;
use crate::support::words;

const DIFFERENCE_LIMIT: usize = 8;
const SHOWN_CHARACTERS: usize = 200;

#[derive(Default)]
pub struct Differences {
    pub first: Vec<Difference>,
    /// A digest of all the wrong values with their places, in any order.
    pub sum: u64,
    has_exact_integers: bool,
}

impl Differences {
    /// A folder's spec may have integers of 64 bits, and it has `normalize` to say otherwise.
    pub fn new(plugin: &Plugin) -> Self {
        Self { has_exact_integers: plugin.folder.is_some(), ..Self::default() }
    }

    /// Adds the places below `pointer` where the two differ.
    #[must_use]
    pub fn and(mut self, pointer: &str, expected: &Value, actual: Option<&Value>) -> Self {
        walk(&mut pointer.into(), Some(expected), actual, &mut self);
        self
    }

    fn add(&mut self, pointer: &str, expected: Option<&Value>, actual: Option<&Value>) {
        // The order of an object's members may differ from run to run.
        let mut actual = actual.cloned();
        actual.iter_mut().for_each(Value::sort_all_objects);
        let text = actual.as_ref().map(Value::to_string).unwrap_or_default();
        self.sum = self.sum.wrapping_add(Digest::default().add(pointer).add(text).number());
        if self.first.len() < DIFFERENCE_LIMIT {
            let (expected, actual) = (expected.map(show), actual.as_ref().map(show));
            self.first.push(Difference { pointer: pointer.into(), expected, actual });
        }
    }
}

fn walk(
    pointer: &mut String,
    expected: Option<&Value>,
    actual: Option<&Value>,
    found: &mut Differences,
) {
    if expected == actual {
        return;
    }
    let is_exact = found.has_exact_integers;
    let mut descend = |key: &str, expected, actual| {
        let parent = pointer.len();
        *pointer += &format!("/{}", key.replace('~', "~0").replace('/', "~1"));
        walk(pointer, expected, actual, found);
        pointer.truncate(parent);
    };
    match (expected, actual) {
        (Some(Value::Number(a)), Some(Value::Number(b))) if same_number(a, b, is_exact) => {}
        (Some(Value::Array(a)), Some(Value::Array(b))) => {
            (0..a.len().max(b.len()))
                .for_each(|index| descend(&index.to_string(), a.get(index), b.get(index)));
        }
        (Some(Value::Object(a)), Some(Value::Object(b))) => {
            let keys = a.keys().chain(b.keys().filter(|key| !a.contains_key(*key)));
            keys.for_each(|key| descend(key, a.get(key), b.get(key)));
        }
        _ => found.add(pointer, expected, actual),
    }
}

/// Small integers are compared exactly. Above 2^53 they are compared as doubles unless `is_exact`, because
/// a language
/// that has only doubles prints the shortest digits that identify one.
fn same_number(a: &Number, b: &Number, is_exact: bool) -> bool {
    if is_exact && !a.is_f64() && !b.is_f64() { a == b } else { a.as_f64() == b.as_f64() }
}

fn show(value: &Value) -> String {
    words::cut(&value.to_string(), SHOWN_CHARACTERS)
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn pointers(expected: &Value, actual: &Value) -> Vec<String> {
        Differences::default()
            .and("", expected, Some(actual))
            .first
            .into_iter()
            .map(|found| found.pointer)
            .collect()
    }

    #[test]
    fn spelling_and_member_order_are_free() {
        let actual = serde_json::from_str(r#"{"b": [5.0, 1e2, -0.0], "a": null}"#).unwrap();
        assert!(pointers(&json!({"a": null, "b": [5, 100, 0]}), &actual).is_empty());
    }

    #[test]
    fn each_difference_has_its_pointer() {
        let expected = json!({"a/b": [1, 2], "gone": null, "kind": 1});
        let actual = json!({"a/b": [1, 3, 4], "kind": "1", "~": true});
        assert_eq!(pointers(&expected, &actual), ["/a~1b/1", "/a~1b/2", "/gone", "/kind", "/~0"]);
    }
}
