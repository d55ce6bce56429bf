//! An input is a schema on one line, and then a document in JSON or YAML.

#![no_main]

use conform_json::yaml::{self, Dialect};
use conform_json::{Document, Schema, failures, jsonschema};
use serde_json::Value;

libfuzzer_sys::fuzz_target!(|text: &str| {
    agrees_with_jsonschema(text);
});

/// Gives `None` where conform refuses the schema or the document.
fn agrees_with_jsonschema(text: &str) -> Option<()> {
    let (schema, document) = text.split_once('\n')?;
    let json = yaml::to_json(document.as_bytes(), 1 << 20, Dialect::default()).ok()?.json;
    // Both validators must see the same digits.
    let value = Document::of(&json).ok()?.root().to_value();
    let (json, tree) = (value.to_string(), serde_json::from_str::<Value>(schema).ok()?);
    let (schema, document) = (Schema::of_value(tree.clone()).ok()?, Document::of(&json).ok()?);

    let failures = failures(&schema, document.root(), &mut |_| true).ok()?;
    for failure in &failures {
        assert!(schema.rules().contains_key(failure.rule), "no rule {}", failure.rule);
        assert!(value.pointer(&failure.pointer).is_some(), "no value {}", failure.pointer);
    }
    // A warning leaves the verdict open.
    if failures.iter().all(|failure| failure.rule != "format") && !has_huge_number(&value) {
        let plain = jsonschema::options().offline().should_validate_formats(false).build(&tree);
        assert_eq!(failures.is_empty(), plain.ok()?.is_valid(&value));
    }
    Some(())
}

/// A plain value forgets whether such a number had an exponent, which decides its type in draft 4.
fn has_huge_number(value: &Value) -> bool {
    match value {
        Value::Number(number) if number.is_f64() => {
            number.as_f64().is_some_and(|number| number.abs() >= i64::MAX as f64)
        }
        Value::Array(items) => items.iter().any(has_huge_number),
        Value::Object(members) => members.values().any(has_huge_number),
        _ => false,
    }
}
