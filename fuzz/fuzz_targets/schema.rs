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
    if failures.iter().all(|failure| failure.rule != "format") {
        let plain = jsonschema::options().offline().should_validate_formats(false).build(&tree);
        assert_eq!(failures.is_empty(), plain.ok()?.is_valid(&value));
    }
    Some(())
}
