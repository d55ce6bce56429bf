//! The files that users save, and the commands around `check`.

use serde_json::json;

use super::{check, places, small_a, with_schema};
use crate::common::packing::tar;
use crate::common::{Scratch, utf16};

#[test]
fn each_way_of_saving_gets_its_verdict_and_place() {
    let cases: [(&str, &[u8], i32, &[&str]); 24] = [
        ("d.json", b"{\r\n  \"a\": 9\r\n}\r\n", 1, &["maximum 2:8 /a"]),
        ("d.json", b"\xEF\xBB\xBF{\"a\":1}", 0, &["encoding 1:1"]),
        ("d.json", &utf16("{\"é\":1,\"a\":9}"), 1, &["encoding 1:1", "maximum 1:12 /a"]),
        ("d.json", b"{\"b\":\"\xE9\"}", 1, &["syntax 1:7 /b"]),
        ("d.json", b"{}\n{}\n", 1, &["syntax 2:1"]),
        ("d.json", b"", 1, &["syntax 1:1"]),
        ("d.json", b"{a: 1}", 1, &["syntax 1:2"]),
        ("d.json", b"{\"a\":NaN}", 1, &["syntax 1:6 /a"]),
        ("d.json", b"{\"a\":9,\"a\":1}", 0, &["duplicate-key 1:12 /a"]),
        ("d.json", b"{\"a\":-123456789012345678901234567890}", 0, &["precision 1:6 /a"]),
        ("d.json", b"{\"a\":1e999}", 2, &[]),
        ("d.conf", b"a: 1", 1, &["syntax 1:1"]),
        (
            "d.jsonl",
            b"{}\r\n\r\n{\"a\":\r\n{\"a\":9}",
            1,
            &["empty 2:1", "syntax 3:6 /a", "maximum 4:6 /a"],
        ),
        ("d.ndjson", b"", 0, &["empty 1:1"]),
        ("d.YML", b"a: 1\n---\n---\nb: &x {a: 010}\n<<: *x\n", 1, &["empty 2:1", "maximum 5:5 /a"]),
        ("d.yaml", b"a: 0o5\n200: no\n", 0, &[]),
        ("d.yaml", b"a: yes", 1, &["type 1:4 /a"]),
        ("d.yaml", &utf16("a: 9"), 1, &["maximum 1:4 /a"]),
        ("d.yaml", b"# nothing\n", 1, &["type 1:1"]),
        ("d.yaml", b"a: 1\na: 2\n", 1, &["syntax 2:4 /a"]),
        ("d.yaml", b"# c\n%TAG !e! tag:e,\n---\nb: !e!x 1", 0, &["yaml-only 4:9 /b"]),
        ("d.yaml", b"a: *nowhere", 1, &["syntax 1:4"]),
        ("d.yaml", b"a: .inf", 2, &[]),
        ("d.yaml", b"a: 1e999", 2, &[]),
    ];
    for (name, content, code, expected) in cases {
        let ran = check(&small_a(), name, content).exits(code);
        assert_eq!(places(&ran), expected, "{}", content.escape_ascii());
    }
}

#[test]
fn aliases_expand_within_a_budget() {
    let levels = (1..40).map(|level| format!("a{level}: &a{level} [*a{0}, *a{0}]\n", level - 1));
    let bomb = format!("a0: &a0 [1]\n{}", String::from_iter(levels));
    check(&small_a(), "d.yaml", bomb).exits(2).says("aliases or keys expand past the limit");
}

#[test]
fn one_array_may_have_millions_of_values() {
    let items = format!("[{}0]", "0,".repeat(2_100_000));
    let ran = check(&json!({"maxItems": 2_100_000}), "d.json", items).exits(1);
    assert_eq!(places(&ran), ["maxItems 1:1"]);
}

#[test]
fn endless_junk_is_given_up_on() {
    check(&small_a(), "d.jsonl", "x\n".repeat(300_000)).exits(2).says("the rest was not read");
}

#[test]
fn standard_input_is_json_unless_the_option_says_otherwise() {
    let scratch = with_schema(&small_a());
    let pipe = |flags: &[&str], text: &str| {
        scratch.pipe(&[&["check", "--schema=s.json", "-"], flags].concat(), text.as_bytes())
    };
    pipe(&[], "{\"a\": 1}").exits(0);
    pipe(&[], "{a: 1}").exits(1);
    pipe(&[], "{}\n{}\n").exits(1).says("--set syntax=jsonl");
    pipe(&["--set", "syntax=jsonl"], "{}\n{}\n").exits(0);
    pipe(&["--set", "syntax=yaml"], "{a: 1}").exits(0);
}

#[test]
fn a_folder_goes_to_the_schema_alone_and_each_member_has_its_own_syntax() {
    let scratch = with_schema(&json!({"required": ["a"]}));
    scratch
        .write("ooni.json", r#"{"a":1,"test_keys":{},"probe_asn":"AS0","probe_cc":"ZZ"}"#)
        .write("notes.txt", "{");
    scratch
        .write("all.tar", tar(&[("x.yaml", &b"a: 1"[..]), ("y.jsonl", b"{\"a\":1}\n{\"a\":2}\n")]));
    let report =
        scratch.conform(&["check", "--schema", "s.json", ".", "--report", "json"]).exits(0).json();
    let inputs = report["inputs"].as_array().unwrap().iter();
    let seen = Vec::from_iter(inputs.map(|input| json!([input["format"], input["records"]])));
    assert_eq!(seen, [json!(["schema", 3]), json!(["schema", 1])]);
    scratch.conform(&["check", "--schema", "s.json", ".", "--deny", "skipped"]).exits(1);
}

#[test]
fn findings_past_the_cap_are_counted_alike_on_any_number_of_threads() {
    let scratch = with_schema(&small_a());
    let padding = " ".repeat(200);
    scratch.write("d.jsonl", format!("{{\"a\":9}}{padding}\n{{}}\n").repeat(3000));
    let run = |jobs| {
        scratch.conform(&["check", "--schema=s.json", "d.jsonl", "--report=json", jobs]).exits(1)
    };
    let (one, many) = (run("-j1"), run("-j4"));
    assert_eq!(one.stdout, many.stdout);
    assert_eq!(one.json()["inputs"][0]["counts"][0]["count"], 3000);
    assert_eq!(
        places(&one),
        Vec::from_iter((0..100).map(|at| format!("maximum {}:6 /a", 2 * at + 1)))
    );
}

#[test]
fn decode_and_encode_follow_the_syntax() {
    let scratch = with_schema(&small_a());
    scratch
        .write("one.yaml", "a: 0x2\n1.10: ~")
        .write("two.yaml", "a: 1\n---\na: 2")
        .write("d.jsonl", "{ }\n");
    let decode = |name| scratch.conform(&["decode", "--schema=s.json", name]).exits(0).json();
    assert_eq!(decode("one.yaml"), json!({"a": 2, "1.10": null}));
    assert_eq!(decode("two.yaml"), json!([{"a": 1}, {"a": 2}]));
    assert_eq!(decode("d.jsonl"), json!([{}]));
    let encode = |flags: &[&str]| {
        scratch.pipe(&[&["encode", "--schema=s.json", "-"], flags].concat(), b"[1, {}]")
    };
    assert_eq!(encode(&[]).exits(0).stdout, "[1,{}]\n");
    assert_eq!(encode(&["--set", "syntax=jsonl"]).exits(0).stdout, "1\n{}\n");
}

#[test]
fn a_configuration_names_the_schema_and_its_rules() {
    let scratch = Scratch::default();
    scratch
        .write("ci/s.yaml", "$ref: https://example.com/v1/a.json")
        .write("ci/vendor/a.json", small_a().to_string());
    let config = "version: 1\nschema: s.yaml\nref-map: {'https://example.com/v1/': vendor}\nseverity: {schema.maximum: warning}";
    scratch
        .write("ci/conform.yaml", config)
        .write("big.json", r#"{"a":9}"#)
        .write("text.json", r#"{"a":"x"}"#);
    scratch
        .conform(&["check", "-c", "ci/conform.yaml", "big.json"])
        .exits(0)
        .says("warning[schema.maximum]");
    scratch.conform(&["check", "-c", "ci/conform.yaml", "text.json"]).exits(1);
}

#[test]
fn a_report_never_replaces_the_schema() {
    let scratch = with_schema(&small_a());
    scratch
        .write("d.json", "{}")
        .conform(&["check", "--schema=s.json", "d.json", "--report=json=s.json"])
        .exits(2);
    assert_eq!(scratch.read("s.json"), small_a().to_string());
}

/// Draft 4: an integer is "a JSON number without a fraction or exponent part".
#[test]
fn in_draft_4_the_spelling_makes_a_huge_number_an_integer() {
    let draft = "http://json-schema.org/draft-04/schema#";
    let scratch = with_schema(&json!({"$schema": draft, "type": "integer"}));
    for (number, code) in [("8".repeat(48), 0), ("8.888888888888889e+47".into(), 1)] {
        scratch
            .write("d.json", number)
            .conform(&["check", "--schema=s.json", "d.json"])
            .exits(code);
    }
}
