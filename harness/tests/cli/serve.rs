//! `conform serve`.

use serde_json::{Value, json};

use crate::common::Scratch;

#[test]
fn it_passes_every_vector_with_none_unsupported() {
    let ran = Scratch::default().conform(&[
        "run",
        "--adapter=conform serve",
        "--timeout=120",
        "--report=json",
    ]);
    let summary = &ran.exits(0).json()["summary"];
    assert_eq!(summary["outcomes"], json!({"pass": summary["cases"]}));
}

#[test]
fn it_refuses_bad_requests_and_goes_on() {
    let lines: [&[u8]; 8] = [
        b"\xff not JSON",
        br#"{"id": 2}"#,
        br#"{"id": 3, "format": "nope", "op": "check", "input": ""}"#,
        br#"{"id": 4, "format": "manifest", "op": "nope", "input": ""}"#,
        br#"{"id": 5, "format": "manifest", "op": "check", "input": "?"}"#,
        br#"{"id": 6, "format": "manifest", "op": "eval", "input": "", "args": {"nope": 1}}"#,
        b"\r",
        br#"{"id": "last", "format": "manifest", "op": "eval", "input": "NywyLC0="}"#,
    ];
    let ran = Scratch::default().pipe(&["serve"], &lines.join(&b'\n')).exits(0);
    let mut replies: Vec<Value> = ran.stdout.lines().map(|line| line.parse().unwrap()).collect();
    assert_eq!(replies.pop(), Some(json!({"id": "last", "verdict": "valid", "value": 5})));
    assert_eq!(
        Value::from_iter(replies.iter().map(|reply| reply["id"].clone())),
        json!([null, 2, 3, 4, 5, 6])
    );
    assert!(replies.iter().all(|reply| reply["verdict"] == "unsupported"));
}
