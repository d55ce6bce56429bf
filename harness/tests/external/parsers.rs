//! JUnit, SARIF and Markdown reports, as other people's parsers read them.

use conform_sdk::text::escape;
use libtest_mimic::Trial;
use serde_json::{Value, json};

use crate::common::{Ran, Scratch, repository};
use crate::needing;
use crate::stored::{self, COMMANDS, HOSTILE, convert};

/// Converts a report, and gives what a parser saw in it.
struct Parser {
    python: String,
    kind: &'static str,
}

pub fn trials() -> Vec<Trial> {
    let trial = |kind: &'static str, name: &str, test: fn(&Parser)| {
        let name = format!("parsers::{kind}_{name}");
        needing(["CONFORM_PYTHON"], name, move |[python]| test(&Parser { python, kind }))
    };
    vec![
        trial("junit", "has_a_test_for_each_input_and_case", junit_tests),
        trial("junit", "keeps_hostile_text_as_text", junit_text),
        trial("sarif", "has_a_result_for_each_finding_and_failure", sarif_results),
        trial("sarif", "fits_the_schema_whatever_the_text", sarif_schema),
        trial("markdown", "keeps_hostile_text_in_code", markdown_text),
    ]
}

fn junit_tests(parser: &Parser) {
    let outline = |command| {
        let seen = parser.read(&stored::saved(command));
        let test = |test: &Value| json!([test["suite"], test["name"], test["results"]]);
        (seen["totals"].clone(), Value::from_iter(items(&seen["tests"]).map(test)))
    };
    let inputs = json!([
        ["conform", "in/notes.txt", ["Skipped"]],
        ["debug-me", "in/facts.log", []],
        ["manifest", "in/archive.tar", ["Failure"]],
        ["manifest", "in/capped.manifest", ["Failure"]],
        ["manifest", "in/known.manifest", ["Skipped"]],
        ["ooni", "in/grouped.jsonl", []],
        ["telemetry", "in/binary.dat", ["Failure"]],
    ]);
    assert_eq!(outline("check"), (json!([7, 3, 0, 2]), inputs));
    let cases = json!([
        ["alpha.manifest", "manifest/eval/fraction", ["Failure"]],
        ["alpha.manifest", "manifest/eval/third", ["Skipped"]],
        ["alpha.manifest", "manifest/header/session-id-65536", []],
        ["beta.manifest", "manifest/eval/fraction", ["Skipped"]],
        ["beta.manifest", "manifest/eval/third", ["Skipped"]],
        ["beta.manifest", "manifest/header/session-id-65536", ["Error"]],
    ]);
    assert_eq!(outline("run"), (json!([6, 1, 1, 3]), cases));
    assert_eq!(outline("fuzz").0, json!([4, 1, 0, 0]));
}

fn junit_text(parser: &Parser) {
    for (command, tests) in [("check", 9), ("run", 8), ("fuzz", 6)] {
        let seen = parser.read(&stored::hostile(command));
        assert_eq!(items(&seen["tests"]).count(), tests);
        for test in items(&seen["tests"]) {
            assert!(text(&test["name"]).ends_with(&hostile_as_shown()), "{test}");
            assert!(!text(&test["text"]).contains("[[ATTACHMENT|"), "{test}");
        }
    }
}

fn sarif_results(parser: &Parser) {
    let token = "manifest.condition.unknown-token";
    // GitHub wants a line on every result, and would open an alert for a known failure.
    let findings = json!([
        ["error", token, "in/archive.tar", 1],
        ["error", "telemetry.buffer.record-size", "in/binary.dat", 1],
        ["error", token, "in/capped.manifest", 12],
        ["error", token, "in/capped.manifest", 1],
        ["warning", "ooni.syntax.repeated-record", "in/grouped.jsonl", 2],
    ]);
    assert_eq!(parser.read(&stored::saved("check")), findings);
    // A user has no file of a built-in vector, and this report names no script to point at.
    let failures = json!([
        ["error", "manifest.condition.division", ".", 1],
        ["error", "manifest.header.session-id", ".", 1],
    ]);
    assert_eq!(parser.read(&stored::saved("run")), failures);
}

fn sarif_schema(parser: &Parser) {
    for (command, results) in [("check", 7), ("run", 4), ("fuzz", 3)] {
        let seen = parser.read(&stored::hostile(command));
        assert_eq!(items(&seen).count(), results);
        let is_in_uri = |c: char| c.is_ascii_alphanumeric() || "/-._~%".contains(c);
        assert!(items(&seen).all(|result| text(&result[2]).chars().all(is_in_uri)), "{seen}");
    }
}

fn markdown_text(parser: &Parser) {
    let own = "code details h2 li p pre summary table tbody td th thead tr ul";
    for command in COMMANDS {
        let seen = parser.read(&stored::hostile(command));
        let is_own = |tag: &Value| own.split(' ').any(|name| tag == name);
        assert!(items(&seen["tags"]).all(is_own), "{}", seen["tags"]);
        assert!(!text(&seen["prose"]).contains(['<', '`', '|', '*', '{']), "{}", seen["prose"]);
        let problem = format!("a problem{}", hostile_as_shown());
        assert!(items(&seen["code"]).any(|code| *code == problem), "{}", seen["code"]);
        // The first row under the heading is a rule's, and no pipe in it has made another cell.
        assert!(text(&seen["rows"][1][0]).ends_with(&hostile_as_shown()), "{}", seen["rows"]);
    }
}

impl Parser {
    fn read(&self, report: &Value) -> Value {
        let scratch = Scratch::default();
        scratch.write("report", convert(report, self.kind).stdout);
        let script = repository("harness/tests/external/read_report.py");
        let mut python = scratch.program(&self.python);
        Ran::of(python.arg(script).args([self.kind, "report"])).exits(0).json()
    }
}

fn hostile_as_shown() -> String {
    escape(HOSTILE).replace("##[", "##\\[")
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().unwrap().iter()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}
