//! The rule, the place and the message of a failure.

use serde_json::{Value, json};

use super::{check, findings, places, with_schema};

const DRAFT_7: &str = "http://json-schema.org/draft-07/schema#";

/// Asserts that the value has one finding, at this place and with this in its message.
#[track_caller]
fn one(schema: &Value, value: Value, code: i32, place: &str, words: &str) {
    let ran = check(schema, "d.json", value.to_string()).exits(code);
    assert_eq!(places(&ran), [place]);
    let message = findings(&ran)[0]["message"].to_string();
    assert!(message.contains(words), "{message}");
}

#[test]
fn a_failed_branch_gives_one_finding_about_the_branch_that_was_meant() {
    let shapes = json!({"oneOf": [
        {"type": "string"},
        {"type": "object", "properties": {"kind": {"const": "dot"}}},
        {"type": "object", "properties": {"kind": {"const": "box"}}, "required": ["w", "h"]},
    ]});
    one(&shapes, json!({"kind": "box"}), 1, "oneOf 1:1", "lacks `w` (s.json#/oneOf/2/required)");
    one(&shapes, json!({"kind": "x"}), 1, "oneOf 1:9 /kind", r#"expected \"dot\" or \"box\""#);
    one(&shapes, json!(7), 1, "oneOf 1:1", "expected a string or an object (s.json#/oneOf)");
    one(&shapes, json!({"w": 1, "h": 1}), 1, "oneOf 1:1", "matches the branches 1 and 2");

    let deep =
        json!({"anyOf": [{"required": ["x"]}, {"properties": {"a": {"items": {"minimum": 1}}}}]});
    one(&deep, json!({"a": [1, 0]}), 1, "anyOf 1:9 /a/1", "`a[1]` is 0; expected at least 1");
}

#[test]
fn a_member_that_is_not_allowed_is_marked_by_its_name() {
    for closed in [
        json!({"properties": {"a": {}}, "additionalProperties": false}),
        json!({"allOf": [{"properties": {"a": {}}}], "unevaluatedProperties": false}),
        json!({"propertyNames": {"pattern": "a"}}),
    ] {
        let keyword = closed.as_object().unwrap().keys().next_back().unwrap();
        one(
            &closed,
            json!({"a": 1, "b/": 2}),
            1,
            &format!("{keyword} 1:8 /b~1"),
            "`b/` is not allowed",
        );
    }
}

#[test]
fn the_innermost_x_rule_names_the_rule() {
    let schema = json!({"x-rule": "outer", "required": ["a"], "$defs": {"text": {"type": "string"}},
        "properties": {"a": {"x-rule": "schema.name", "description": "A name is text.", "$ref": "#/$defs/text"}}});
    one(&schema, json!({}), 1, "outer 1:1", "lacks `a`");
    one(&schema, json!({"a": 1}), 1, "name 1:6 /a", "(s.json#/$defs/text/type)");
    with_schema(&schema)
        .conform(&["explain", "--schema=s.json", "schema.name"])
        .exits(0)
        .says("A name is text.");
}

#[test]
fn a_format_gives_a_warning_and_decides_no_verdict() {
    let either = json!([{"format": "ipv4"}, {"format": "ipv6"}]);
    one(&json!({"format": "date"}), json!("2026-02-30"), 0, "format 1:1", "the format `date`");
    one(&json!({"anyOf": either}), json!("x"), 0, "format 1:1", "`ipv4` or the format `ipv6`");
    // Both branches match where a format is only an annotation. Draft 7 leaves it to the validator.
    one(&json!({"oneOf": either}), json!("::1"), 1, "oneOf 1:1", "matches the branches");
    one(
        &json!({"$schema": DRAFT_7, "oneOf": either}),
        json!("::1"),
        0,
        "format 1:1",
        "unless formats are asserted",
    );
    one(
        &json!({"$schema": DRAFT_7, "contentEncoding": "base64"}),
        json!("%"),
        0,
        "format 1:1",
        "`base64`",
    );
}

#[test]
fn each_draft_has_its_own_keywords() {
    let draft_4 = json!({"$schema": "http://json-schema.org/draft-04/schema#", "minimum": 1, "exclusiveMinimum": true});
    one(&draft_4, json!(1), 1, "exclusiveMinimum 1:1", "more than 1");
    let draft_6 = json!({"$schema": "http://json-schema.org/draft-06/schema#", "contains": {"const": 1}, "if": true, "then": false});
    one(&draft_6, json!([]), 1, "contains 1:1", "s.json#/contains");
    let draft_2019 = json!({"$schema": "https://json-schema.org/draft/2019-09/schema", "type": "array", "items": [{"$recursiveRef": "#"}]});
    one(&draft_2019, json!([[1]]), 1, "type 1:3 /0/0", "s.json#/type");
}

#[test]
fn a_value_that_fails_in_too_many_ways_is_still_invalid() {
    one(
        &json!({"items": {"type": "string"}}),
        json!(vec![1; 110_000]),
        1,
        "type 1:2 /0",
        "too many other failures",
    );
    let branch = json!({"type": "array", "items": {"$ref": "#"}});
    let deep = (0..60).fold(json!(1), |inner, _| json!([inner]));
    one(&json!({"anyOf": [branch, branch]}), deep, 1, "anyOf 1:1", "too many ways");
}
