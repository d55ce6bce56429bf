//! What the budget of errors in `json/budget.rs` needs of jsonschema.

use jsonschema::Draft;
use serde_json::{Value, json};

use crate::catalogue::RESOURCES;
use crate::json::{Document, Indexed, within_budget};

/// Keywords that build errors which they do not yield, or that the test below does not try.
const UNCOUNTED: &str = "anyOf oneOf contains propertyNames dependencies uniqueItems multipleOf";

/// Whether a validation stayed within the budget, and how many errors it built.
fn validate(schema: &Value, instance: &Value, budget: usize) -> (bool, usize) {
    let options = jsonschema::options_for::<Indexed>().with_draft(Draft::Draft7);
    let validator = options.should_validate_formats(true).build(schema).unwrap();
    let (text, mut errors) = (instance.to_string(), 0);
    let document = Document::of(&text).unwrap();
    let within = within_budget(budget, || errors = validator.iter_errors(document.root()).count());
    (within.is_some(), errors)
}

#[test]
fn each_error_costs_exactly_one() {
    let one = json!({"const": 1});
    let schema = json!({"required": ["x", "y"], "additionalProperties": one, "properties": {
        "number": {"type": "string", "minimum": 3, "maximum": 1, "enum": [1], "not": {}},
        "text": {"minLength": 2, "maxLength": 0, "pattern": "^b", "format": "ipv4"},
        "list": {"minItems": 3, "maxItems": 1, "items": one, "allOf": [{"items": [one]}]},
        "object": {"patternProperties": {"^a": one}, "required": ["b"], "type": ["array", "null"]},
        "if": {"if": one, "else": {"if": {"not": one}, "then": one}},
    }});
    let instance =
        json!({"number": 2, "text": "a", "list": [2, 2], "object": {"a": 2}, "if": 2, "other": 2});
    assert_eq!(validate(&schema, &instance, 22), (true, 21));
    assert_eq!(validate(&schema, &instance, 21), (false, 21));

    for (path, bytes) in RESOURCES.iter().filter(|(path, _)| path.ends_with(".schema.json")) {
        let is_used = |name: &&str| str::from_utf8(bytes).unwrap().contains(&format!("\"{name}\""));
        assert_eq!(UNCOUNTED.split(' ').find(is_used), None, "{path}");
    }
}

#[test]
fn a_large_container_ends_at_the_error_that_spends_the_budget() {
    let schema = json!({"items": {"const": 1}, "additionalProperties": {"const": 1}});
    let members: Value = (0..5000).map(|number| (number.to_string(), 2)).collect();
    for instance in [json!(vec![2; 5000]), members] {
        assert_eq!(validate(&schema, &instance, 10), (false, 10));
    }
}
