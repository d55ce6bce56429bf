//! `conform export`.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::common::Scratch;
use crate::common::manifests::{SUSPECT, VALID};

fn export(scratch: &Scratch, vectors: &Value) -> Vec<Value> {
    scratch.write(
        "v.yaml",
        json!({"version": 1, "format": "manifest", "vectors": vectors}).to_string(),
    );
    scratch.conform(&["export", "out", "v.yaml"]).exits(0);
    index(scratch)["cases"].as_array().unwrap().clone()
}

fn index(scratch: &Scratch) -> Value {
    scratch.read("out/index.json").parse().unwrap()
}

#[test]
fn the_index_says_what_an_implementation_is_held_to() {
    let scratch = Scratch::default();
    let cases = export(
        &scratch,
        &json!([
            {"id": "sum", "about": "Adds.", "rules": ["manifest.condition.arithmetic"], "op": "eval",
             "input": {"text": "_0,2,+"}, "args": {"registers": [1, 0, 0, 0, 0]}, "expect": {"verdict": "valid", "value": 3}},
            {"id": "suspect", "input": {"text": SUSPECT}, "expect": {"verdict": "valid"}},
        ]),
    );
    let sum = json!({"id": "manifest/sum", "about": "Adds.", "rules": ["manifest.condition.arithmetic"],
        "format": "manifest", "profile": "deployed", "op": "eval", "input": "manifest/sum.manifest",
        "args": {"registers": [1, 0, 0, 0, 0]}, "expect": {"verdict": "valid", "value": 3}});
    assert_eq!(cases[0], sum);
    assert_eq!(scratch.read("out/manifest/sum.manifest"), "_0,2,+");
    assert_eq!(cases[1]["expect"], json!({"verdict": "either"}));
}

#[test]
fn a_value_is_left_out_only_where_the_inputs_meaning_is_open() {
    let decoded = |id, text: &str| json!({"id": id, "op": "decode", "input": {"text": text}, "expect": {"verdict": "valid", "at": {"/session_id": 42}}});
    let vectors = [decoded("warned", SUSPECT), decoded("open", &VALID.replace("_1,", "_7,"))];
    let cases = export(&Scratch::default(), &json!(vectors));
    assert_eq!(cases[0]["expect"], json!({"verdict": "either", "at": {"/session_id": 42}}));
    assert_eq!(cases[1]["expect"], json!({"verdict": "either"}));
}

#[test]
fn an_index_keeps_the_shape_of_version_1() {
    let scratch = Scratch::default();
    scratch.write("v.yaml", include_str!("../stored/vectors-v1.yaml"));
    scratch.conform(&["export", "out", "v.yaml"]).exits(0);
    let stored: Value = include_str!("../stored/export-index-v1.json").parse().unwrap();
    for member in ["schema", "cases"] {
        assert_eq!(index(&scratch)[member], stored[member]);
    }
}

#[test]
fn any_id_gets_a_file_of_its_own_inside_the_folder() {
    let (scratch, long) = (Scratch::default(), "x".repeat(300));
    let ids = ["../../up", "/root", "a", "A", "a.manifest/b", "é", "è", &long, &format!("{long}y")];
    let vector =
        |id: &&str| json!({"id": id, "input": {"text": id}, "expect": {"verdict": "invalid"}});
    for (id, case) in ids.iter().zip(export(&scratch, &ids.iter().map(vector).collect())) {
        let file = case["input"].as_str().unwrap();
        assert!(file.starts_with("manifest/") && !file.contains(".."), "{file}");
        assert_eq!(scratch.read(&format!("out/{file}")), *id);
    }
}

#[test]
fn it_replaces_an_earlier_index_and_no_other() {
    let scratch = Scratch::default();
    let one = |id| json!([{"id": id, "input": {"text": VALID}, "expect": {"verdict": "valid"}}]);
    export(&scratch, &one("old"));
    assert_eq!(export(&scratch, &one("new"))[0]["id"], "manifest/new");
    scratch.write("out/index.json", "mine").conform(&["export", "out", "v.yaml"]).exits(2);
    assert_eq!(scratch.read("out/index.json"), "mine");
}

#[test]
fn exported_files_get_their_verdicts_from_check() {
    let scratch = Scratch::default();
    scratch.conform(&["export", "out", "--format=manifest", "--profile=deployed"]).exits(0);
    let (index, mut verdicts) = (index(&scratch), BTreeSet::new());
    let mut cases = Vec::from_iter(index["cases"].as_array().unwrap());
    cases.retain(|case| case["op"] == "check" && case["expect"]["verdict"] != "either");
    for case in cases.into_iter().step_by(8) {
        let (file, verdict) =
            (case["input"].as_str().unwrap(), case["expect"]["verdict"].as_str().unwrap());
        scratch
            .conform(&["check", "--format=manifest", &format!("out/{file}")])
            .exits((verdict == "invalid").into());
        verdicts.insert(verdict);
    }
    assert_eq!(verdicts.len(), 2);
}
