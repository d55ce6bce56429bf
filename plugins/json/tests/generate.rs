//! The generator, judged by the jsonschema crate on copies of each schema that lack one keyword.

use conform_json::Schema;
use conform_json::generate::{Generator, Plan, simpler};
use conform_sdk::generate::Dice;
use serde_json::{Value, json};

const DRAFT_4: &str = "http://json-schema.org/draft-04/schema#";
const DRAFT_7: &str = "http://json-schema.org/draft-07/schema#";
const DRAFT_2019: &str = "https://json-schema.org/draft/2019-09/schema";

/// Nothing is confirmed, so that a wrong verdict shows in a test.
fn planned(schema: &Value) -> (Generator, Plan) {
    let generator = Generator::new(&Schema::of_value(schema.clone()).unwrap()).unwrap();
    let plan = generator.plan(&|_, _| true);
    (generator, plan)
}

fn random(generator: &Generator, plan: &Plan, count: u64) -> Vec<(Value, bool)> {
    let draw = |seed| {
        let (mut rng, mut entropy) = (fastrand::Rng::with_seed(seed), [0; 256]);
        rng.fill(&mut entropy);
        let like = rng.choice(&plan.documents)?;
        Some((generator.like(like, &mut Dice::new(&entropy))?, like.is_valid))
    };
    (0..count).filter_map(draw).collect()
}

/// The places of the keywords whose removal no planned document shows. Asserts each verdict.
fn unshown(schema: &Value) -> Vec<String> {
    let (generator, plan) = planned(schema);
    let validator = |schema: &Value, formats| {
        jsonschema::options().should_validate_formats(formats).build(schema)
    };
    let documents = Vec::from_iter(plan.documents.iter().map(|it| (it.value.clone(), it.is_valid)));
    let random = random(&generator, &plan, 40);
    assert!(documents[0].1 && random.len() >= 30, "{} random documents for {schema}", random.len());
    for whole in [true, false].map(|formats| validator(schema, formats).unwrap()) {
        for (value, is_valid) in documents.iter().chain(&random) {
            assert_eq!(whole.is_valid(value), *is_valid, "{value} in {schema}");
        }
    }
    let is_shown = |place: &&str| {
        let ((parent, keyword), mut cut) = (place[1..].rsplit_once('/').unwrap(), schema.clone());
        let keywords = cut.pointer_mut(parent).unwrap().as_object_mut().unwrap();
        keywords.shift_remove(keyword).unwrap();
        // Draft 4 allows no `exclusiveMinimum` without its `minimum`.
        let Ok(cut) = validator(&cut, false) else { return true };
        documents.iter().any(|(value, is_valid)| cut.is_valid(value) != *is_valid)
    };
    let places = plan.sites.iter().map(|site| generator.place(*site));
    let unshown = Vec::from_iter(places.filter(|place| !is_shown(place)).map(String::from));
    let claimed: usize = plan.documents.iter().map(|document| document.shows.len()).sum();
    assert_eq!(claimed + unshown.len(), plan.sites.len(), "{unshown:?} in {schema}");
    assert!(claimed > 0, "{schema}");
    unshown
}

fn assert_all_shown(schemas: Value) {
    for schema in schemas.as_array().unwrap() {
        assert_eq!(unshown(schema), [""; 0], "{schema}");
    }
}

#[test]
fn each_keyword_for_numbers_and_strings_is_broken_alone() {
    assert_all_shown(json!([
        {"type": "integer", "minimum": 10, "exclusiveMaximum": 100, "multipleOf": 7},
        {"type": "number", "exclusiveMinimum": 0.1, "maximum": 0.1001},
        {"multipleOf": 0.02, "minimum": 1.005, "allOf": [{"multipleOf": 0.25}]},
        {"type": "integer", "minimum": -9223372036854775807_i64, "maximum": 9223372036854775807_i64},
        {"$schema": DRAFT_4, "minimum": 1, "exclusiveMinimum": true, "type": "integer"},
        {"type": "string", "minLength": 3, "maxLength": 63, "pattern": "^[a-z0-9]([a-z0-9-]*[a-z0-9])?$"},
        {"type": "string", "minLength": 8, "pattern": "^(?=.*[A-Z])(?=.*\\d)(?=.*[!?])(?!.*aa).+$"},
        {"type": "string", "pattern": "^(\\w{2,4})-\\1\\s\\p{Script=Greek}?$"},
        {"type": "string", "allOf": [{"pattern": "^x-"}, {"pattern": "\\.json$"}], "minLength": 9},
        {"type": "string", "format": "uri", "pattern": "^ftp://", "maxLength": 30},
        {"type": "string", "format": "date", "minLength": 1},
        {"enum": [1, "a", [], {"b": null}], "not": {"const": []}},
    ]));
}

#[test]
fn each_keyword_for_objects_and_arrays_is_broken_alone() {
    assert_all_shown(json!([
        {"properties": {"a": true}, "patternProperties": {"^x-": true}, "additionalProperties": false},
        {"propertyNames": {"pattern": "^[A-Z]+$", "maxLength": 3}, "minProperties": 2, "maxProperties": 4},
        {"patternProperties": {"^a": {"minimum": 1}, "b$": {"maximum": 2}}, "required": ["ab"]},
        {"dependentRequired": {"a": ["b"]}, "dependentSchemas": {"b": {"required": ["c"]}}},
        {"$schema": DRAFT_7, "dependencies": {"a": ["b"], "c": {"not": {"required": ["a"]}}}},
        {"items": {"type": "object", "required": ["a"], "properties": {"a": {"enum": [1, 2, 3, 4]}},
                   "additionalProperties": false}, "minItems": 2, "maxItems": 3, "uniqueItems": true},
        {"prefixItems": [true, {"type": "string"}], "items": {"type": "integer"}, "uniqueItems": true},
        {"$schema": DRAFT_7, "items": [{"const": 1}], "additionalItems": false},
        {"contains": {"type": "string", "minLength": 2}, "minContains": 2, "maxContains": 3},
        {"contains": {"const": 1}, "minContains": 0, "maxContains": 1},
    ]));
}

#[test]
fn a_keyword_is_shown_through_any_logic_around_it() {
    assert_all_shown(json!([
        {"oneOf": [{"type": "integer"}, {"minimum": 2}, {"const": 2.5}]},
        {"oneOf": [{"required": ["a"]}, {"required": ["b"]}], "not": {"required": ["a", "c"]}},
        {"anyOf": [{"type": "string", "maxLength": 2}, {"type": "string", "minLength": 4}]},
        {"not": {"not": {"anyOf": [{"type": "null"}, {"type": "array", "items": {"not": {"const": 0}}}]}}},
        {"if": {"properties": {"kind": {"const": "a"}}, "required": ["kind"]},
         "then": {"required": ["x"]}, "else": {"required": ["y"]}},
        {"if": {"type": "integer", "minimum": 5}, "then": false},
        {"properties": {"a": true}, "unevaluatedProperties": false,
         "anyOf": [{"properties": {"b": {"const": 1}}, "required": ["b"]}, {"required": ["a"]}]},
        {"allOf": [{"$ref": "#/$defs/a"}], "unevaluatedProperties": false, "$defs": {"a": {"properties": {"a": true}}}},
        {"if": {"prefixItems": [{"const": "a"}]}, "unevaluatedItems": false},
        {"prefixItems": [true], "contains": {"type": "string"}, "unevaluatedItems": {"type": "null"}},
    ]));
}

#[test]
fn references_are_followed() {
    assert_all_shown(json!([
        {"$defs": {"tree": {"$anchor": "t", "oneOf": [{"type": "null"}, {"type": "object", "required": ["l", "r"],
            "properties": {"l": {"$ref": "#t"}, "r": {"$ref": "#t"}}}]}}, "$ref": "#t"},
        {"$id": "https://example.org/strings", "$ref": "list", "$defs": {
            "own": {"$dynamicAnchor": "item", "type": "string"},
            "list": {"$id": "list", "items": {"$dynamicRef": "#item"}, "$defs": {"any": {"$dynamicAnchor": "item"}}}}},
        {"$schema": DRAFT_2019, "$recursiveAnchor": true, "maxProperties": 1, "additionalProperties": {"$recursiveRef": "#"}},
        {"$schema": DRAFT_7, "definitions": {"n": {"minimum": 1}}, "items": {"$ref": "#/definitions/n", "maximum": 0}},
        // The shortest route to `minimum` cannot show it.
        {"$defs": {"n": {"minimum": 1, "type": "integer"}}, "properties": {
            "a": {"$ref": "#/$defs/n", "exclusiveMinimum": 3},
            "b": {"items": {"$ref": "#/$defs/n"}}}},
    ]));
}

#[test]
fn a_keyword_that_another_covers_is_named() {
    let schema = json!({"type": "string", "enum": ["a"], "properties": {"a": {"minimum": 1}}});
    assert_eq!(unshown(&schema), ["#/type", "#/properties", "#/properties/a/minimum"]);
}

#[test]
fn valid_documents_reach_each_branch_and_boundary() {
    let (_, plan) = planned(&json!({"type": "object", "properties": {
        "port": {"type": "integer", "minimum": 1, "exclusiveMaximum": 65536},
        "name": {"type": "string", "pattern": "^x+$", "minLength": 2, "maxLength": 5},
        "mode": {"anyOf": [{"enum": ["a", "b"]}, {"type": ["null", "boolean"]}]},
    }}));
    let is_reached = |name: &str, value: &Value, is_valid| {
        plan.documents.iter().any(|it| it.is_valid == is_valid && it.value.get(name) == Some(value))
    };
    for (name, valid, invalid) in [
        ("port", json!([1, 65535]), json!([0, 65536])),
        ("name", json!(["xx", "xxxxx"]), json!(["x", "xxxxxx"])),
        ("mode", json!(["a", "b", null, false]), json!([])),
    ] {
        for (values, is_valid) in [(valid, true), (invalid, false)] {
            for value in values.as_array().unwrap() {
                assert!(is_reached(name, value, is_valid), "{name}: {value}");
            }
        }
    }
}

#[test]
fn a_document_that_validators_differ_on_has_no_verdict() {
    for (schema, value) in [
        (json!({"multipleOf": 0.1}), json!(0.3)),
        (json!({"pattern": "^a$"}), json!("a\n")),
        (json!({"pattern": "^\\d$"}), json!("٣")),
        (json!({"format": "ipv4"}), json!("a")),
        (json!({"$schema": DRAFT_4, "type": "integer"}), json!(1.0)),
        (json!({"dependencies": {"a": ["b"]}}), json!({"a": 1})),
    ] {
        assert_eq!(Generator::of_value(schema).unwrap().verdict(&value), None, "{value}");
    }
}

#[test]
fn a_schema_with_only_endless_or_huge_documents_gets_small_ones_or_none() {
    let doubling = |level: usize| {
        let next = json!({"$ref": format!("#/$defs/{}", level + 1)});
        let schema =
            json!({"type": "object", "required": ["a", "b"], "properties": {"a": next, "b": next}});
        (level.to_string(), if level < 22 { schema } else { json!(true) })
    };
    for schema in [
        json!({"type": "object", "required": ["a"], "properties": {"a": {"$ref": "#"}}}),
        json!({"type": "array", "minItems": 1e18}),
        json!({"type": "object", "minProperties": 4294967296_u64}),
        json!({"type": "string", "minLength": 1e12}),
        json!({"type": "string", "pattern": "^((a{1000}){1000}){1000}$"}),
        json!({"type": "array", "contains": true, "minContains": 1e15}),
        json!({"$ref": "#"}),
        json!({"required": ["a"], "type": "object", "properties": {"a": {"$ref": "#/$defs/0"}},
               "$defs": Value::from_iter((0..=22).map(doubling))}),
    ] {
        let generator = Generator::of_value(schema.clone()).unwrap();
        assert_eq!(generator.valid(&mut Dice::new(&[7; 64])), None, "{schema}");
    }
}

#[test]
fn simplifying_ends_at_the_part_that_matters() {
    let (mut value, mut step) = (json!([{"a": {"keep": "long text", "b": [1, 2]}, "c": 3}, 4]), 0);
    while let Some(smaller) = simpler(&value, step) {
        let is_better = smaller.to_string().contains("keep");
        (value, step) = if is_better { (smaller, 0) } else { (value, step + 1) };
    }
    assert_eq!(value, json!({"a": {"keep": "a"}}));
}
