//! `fuzz`, `run` and `export` with nothing but a schema. The implementation is conform itself, with
//! a schema that lacks a keyword.

use serde_json::{Value, json};

use super::with_schema;
use crate::common::Ran;

fn service() -> Value {
    json!({"type": "object", "required": ["port"], "properties": {
        "port": {"type": "integer", "minimum": 1, "maximum": 65535},
        "workers": {"minimum": 1},
        "tls": {"properties": {"key": {"type": "string"}, "depth": {"maximum": 9}}, "required": ["key"]},
        "mode": {"type": "string", "enum": ["a", "b"]},
        "id": {"oneOf": [{"type": "integer"}, {"type": "string"}]},
    }})
}

fn against(removed: &[&str], command: &[&str]) -> Ran {
    let mut cut = service();
    for place in removed {
        let (parent, keyword) = place.rsplit_once('/').unwrap();
        cut.pointer_mut(parent).unwrap().as_object_mut().unwrap().remove(keyword).unwrap();
    }
    let adapter = format!("'{}' serve --schema cut.json", env!("CARGO_BIN_EXE_conform"));
    let scratch = with_schema(&service());
    scratch.write("cut.json", cut.to_string());
    scratch.conform(&[command, &["--schema", "s.json", "--adapter", &adapter]].concat())
}

fn bugs(removed: &[&str]) -> Vec<Value> {
    let command = ["fuzz", "--seed=1", "--cases=150", "--op=check", "--report=json"];
    let report = against(removed, &command).exits(1).json();
    let cases = report["cases"].as_array().unwrap().iter();
    cases.filter(|case| case.get("failure").is_some()).cloned().collect()
}

#[test]
fn a_sound_implementation_passes_and_the_report_names_what_could_not_be_broken() {
    against(&[], &["fuzz", "--seed=1", "--cases=300"])
        .exits(0)
        .says("15 of 16 sites broken alone")
        .says("could not be broken alone: s.json#/properties/mode/type\n");
    against(&[], &["fuzz", "--seed=1", "--cases=3"]).exits(0).says("not reached");
    with_schema(&service())
        .conform(&["fuzz", "--schema=s.json", "--seed=1", "--cases=300"])
        .exits(0);
}

#[test]
fn the_failures_of_one_keyword_are_one_bug_that_names_it() {
    for place in
        ["/properties/workers/minimum", "/properties/tls/properties", "/properties/id/oneOf/0/type"]
    {
        let bugs = bugs(&[place]);
        assert_eq!(bugs.len(), 1, "{bugs:#?}");
        let message = bugs[0]["message"].as_str().unwrap();
        assert!(message.ends_with(&format!("as if it ignores s.json#{place}")), "{message}");
    }
}

#[test]
fn one_rule_at_two_sites_is_two_bugs_each_with_a_small_input() {
    let bugs = bugs(&["/required", "/properties/tls/properties/key/type", "/properties/port/type"]);
    assert_eq!(bugs.len(), 3, "{bugs:#?}");
    assert!(bugs.iter().all(|bug| bug["failure"]["whole_input"].as_str().unwrap().len() < 32));
}

#[test]
fn run_needs_no_vectors() {
    against(&[], &["run"]).exits(0);
    against(&["/properties/port/maximum"], &["run"])
        .exits(1)
        .says("schema/invalid/properties/port/maximum");
}

#[test]
fn export_writes_documents_that_have_their_verdicts() {
    let scratch = with_schema(&service());
    scratch.conform(&["export", "--schema=s.json", "suite"]).exits(0);
    let index: Value = serde_json::from_str(&scratch.read("suite/index.json")).unwrap();
    let cases = index["cases"].as_array().unwrap();
    assert!(cases.len() > 15);
    for case in cases {
        let path = format!("suite/{}", case["input"].as_str().unwrap());
        let is_invalid = case["expect"]["verdict"] == "invalid";
        scratch.conform(&["check", "--schema=s.json", &path]).exits(is_invalid.into());
    }
}
