//! Compares JSON values by meaning: member order and the spelling of numbers are free.

use serde_json::{Number, Value};

use crate::report::model::Difference;
use crate::support::words;

pub const DIFFERENCE_LIMIT: usize = 8;
const SHOWN_CHARACTERS: usize = 200;

/// The first places below `pointer` where the two differ.
pub fn differences(pointer: &str, expected: &Value, actual: Option<&Value>) -> Vec<Difference> {
    let mut found = Vec::new();
    walk(&mut pointer.into(), Some(expected), actual, &mut found);
    found
}

fn walk(
    pointer: &mut String,
    expected: Option<&Value>,
    actual: Option<&Value>,
    found: &mut Vec<Difference>,
) {
    if expected == actual || found.len() == DIFFERENCE_LIMIT {
        return;
    }
    let mut descend = |key: &str, expected, actual| {
        let parent = pointer.len();
        *pointer += &format!("/{}", key.replace('~', "~0").replace('/', "~1"));
        walk(pointer, expected, actual, found);
        pointer.truncate(parent);
    };
    match (expected, actual) {
        (Some(Value::Number(a)), Some(Value::Number(b))) if same_number(a, b) => {}
        (Some(Value::Array(a)), Some(Value::Array(b))) => {
            (0..a.len().max(b.len()))
                .for_each(|index| descend(&index.to_string(), a.get(index), b.get(index)));
        }
        (Some(Value::Object(a)), Some(Value::Object(b))) => {
            let keys = a.keys().chain(b.keys().filter(|key| !a.contains_key(*key)));
            keys.for_each(|key| descend(key, a.get(key), b.get(key)));
        }
        _ => found.push(Difference {
            pointer: pointer.clone(),
            expected: expected.map(show),
            actual: actual.map(show),
        }),
    }
}

/// Small integers compare exactly. Past 2^53 a language that has only doubles prints the shortest
/// digits that identify one, so there the nearest doubles compare.
fn same_number(a: &Number, b: &Number) -> bool {
    a.as_f64() == b.as_f64()
}

fn show(value: &Value) -> String {
    words::cut(&value.to_string(), SHOWN_CHARACTERS)
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn pointers(expected: &Value, actual: &Value) -> Vec<String> {
        differences("", expected, Some(actual)).into_iter().map(|found| found.pointer).collect()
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
