//! Where references lead, and the schemas that are refused.

use serde_json::{Map, Value, json};

use super::{check, with_schema};
use crate::common::Scratch;

/// A schema of `count` definitions, each made from a reference to the next.
fn chain(count: usize, link: impl Fn(Value) -> Value, last: Value) -> Value {
    let next = |at: usize| json!({"$ref": format!("#/$defs/{at}")});
    let links = (0..count).map(|at| (at.to_string(), link(next(at + 1))));
    json!({"$ref": "#/$defs/0", "$defs": Map::from_iter(links.chain([(count.to_string(), last)]))})
}

#[test]
fn a_bad_schema_is_refused_with_its_place() {
    let under_a = |schema: Value| json!({"properties": {"a": schema}});
    let cases = [
        (
            under_a(json!({"type": "strnig"})),
            "s.json#/properties/a/type: this is not a valid schema",
        ),
        (
            under_a(json!({"pattern": "("})),
            "s.json#/properties/a/pattern: this is not a valid schema",
        ),
        (
            under_a(json!({"$ref": "https://example.com/a.json"})),
            "a/$ref: cannot use https://example.com/a.json: conform fetches nothing",
        ),
        (under_a(json!({"$ref": "missing.json"})), "s.json#/properties/a/$ref: cannot use"),
        (under_a(json!({"$ref": "./"})), "it is not a regular file"),
        (under_a(json!({"$ref": "#/$defs/b"})), "s.json#/properties/a/$ref: this leads nowhere"),
        (
            under_a(json!({"not": {"$ref": "#/properties/a"}})),
            "s.json#/properties/a: this schema refers to itself",
        ),
        (under_a(json!({"x-rule": "a b"})), "s.json#/properties/a/x-rule"),
        (under_a(json!({"x-rule": "format"})), "a rule of conform's own"),
        (json!({"$schema": "http://json-schema.org/draft-03/schema#"}), "s.json#/$schema"),
        (json!([]), "this is not a schema"),
        (chain(40, |next| json!({"allOf": [next, next]}), json!({})), "expands to over"),
        (chain(500, |next| next, json!({})), "through each other"),
    ];
    for (schema, words) in cases {
        check(&schema, "d.json", "{}").exits(2).says(words);
    }
    let scratch = Scratch::default();
    for (text, words) in [
        ("{\n\"type\": \"null\",\n}".into(), "s.json:3:1: this is not JSON"),
        (r#"{"type":"null","type":"object"}"#.into(), "s.json:1:23: its object has this key twice"),
        (r#"{"not":"#.repeat(1000), "levels of nesting"),
    ] {
        scratch
            .write("s.json", &text as &String)
            .conform(&["rules", "--schema", "s.json"])
            .exits(2)
            .says(words);
    }
}

#[test]
fn a_value_that_a_schema_cannot_decide_on_gets_no_verdict() {
    let (runaway, text) = (json!({"pattern": "^(a+)+\\1b$"}), json!("a".repeat(50)).to_string());
    check(&runaway, "d.json", &text).exits(2).says("s.json#/pattern backtracks too much");
    check(&json!({"not": runaway}), "d.json", &text).exits(2).says("s.json#/not/pattern");

    let tall = chain(
        95,
        |next| json!({"allOf": [next], "minItems": 0}),
        json!({"type": "array", "items": {"$ref": "#"}}),
    );
    let deep = format!("{}{}", "[".repeat(126), "]".repeat(126));
    let ran = check(&tall, "d.json", deep);
    // How much stack it takes depends on the build.
    assert!(ran.code == Some(0) || ran.exits(2).stdout.contains("nest too deeply"));
}

#[test]
fn references_reach_files_beside_the_schema_and_mapped_folders() {
    let scratch = with_schema(&json!({"$id": "https://example.com/own/s.json", "properties": {
        "a": {"$ref": "parts/a b.yaml#/$defs/List<item>"},
        "b": {"$ref": "https://example.com/other/v1/b.json"},
    }}));
    scratch
        .write("parts/a b.yaml", "$defs:\n  List<item>: {type: array}")
        .write("d.json", r#"{"a":1,"b":1}"#);
    scratch
        .write("vendor/b.json", r#"{"$ref": "c.json"}"#)
        .write("vendor/c.json", r#"{"const": 2}"#);
    let check = |mapping| {
        scratch.conform(&[
            "check",
            "--schema=s.json",
            "--ref-map=https://example.com/other/=.",
            "--ref-map",
            mapping,
            "d.json",
        ])
    };
    check("https://example.com/other/v1=vendor")
        .exits(1)
        .says("(parts/a b.yaml#/$defs/List<item>/type)")
        .says("(vendor/c.json#/const)");
    check("https://example.com/other/v=vendor").exits(2).says("s.json#/properties/b/$ref");
    check("vendor").exits(2).says("expected URL=DIR");
    scratch
        .conform(&["check", "--ref-map=https://example.com/=.", "d.json"])
        .exits(2)
        .says("without --schema");
}

#[test]
fn a_mapped_address_cannot_lead_out_of_its_folder() {
    let scratch = with_schema(&json!({"$ref": "https://example.com/..%2Foutside.json"}));
    scratch.write("outside.json", "{}").write("vendor/a.json", "{}");
    scratch
        .conform(&["rules", "--schema=s.json", "--ref-map=https://example.com/=vendor"])
        .exits(2);
}

#[test]
fn a_report_s_suite_changes_with_any_file_of_the_schema() {
    let scratch = with_schema(&json!({"$ref": "part.json"}));
    let suite = |part: &str| {
        scratch.write("part.json", part).write("d.json", "1");
        let ran = scratch.conform(&["check", "--schema=s.json", "d.json", "--report=json"]);
        ran.exits(0).json()["suite"].as_str().unwrap().to_owned()
    };
    assert_eq!(suite(r#"{"maximum": 1}"#), suite(r#"{ "maximum":1 }"#));
    assert_ne!(suite(r#"{"maximum": 1}"#), suite(r#"{"maximum": 2}"#));
}
