//! What holds for every kind of report, and the kinds that need no other program to read them.

use serde_json::{Value, json};

use crate::common::{Scratch, manifests};
use crate::stored::{self, COMMANDS, HOSTILE, convert};

const KINDS: [&str; 7] = ["human", "json", "junit", "sarif", "github", "markdown", "html"];

#[test]
fn every_report_states_the_harness_the_suite_and_the_profiles() {
    for (command, kind) in COMMANDS.iter().flat_map(|command| KINDS.map(|kind| (command, kind))) {
        let mut report = stored::saved(command);
        report["harness"] = json!("0.0.7");
        let suite = report["suite"].as_str().unwrap();
        convert(&report, kind).exits(1).says("0.0.7").says(suite).says("deployed");
    }
}

#[test]
fn no_report_looks_like_a_pass_unless_the_exit_code_is_0() {
    let signs: [(&str, &[&str]); 5] = [
        ("junit", &["<failure", "<error"]),
        ("github", &["::error"]),
        ("markdown", &["❌"]),
        ("html", &["\"verdict\">failed", "\"verdict\">not done"]),
        ("human", &["failed: ", "not done: "]),
    ];
    for (kind, signs) in signs {
        let is_failed = |text: &str| signs.iter().any(|sign| text.contains(sign));
        assert!(!is_failed(&convert(&stored::passing(), kind).exits(0).stdout), "{kind}");
        for (report, code) in stored::failing_without_deviations() {
            let text = convert(&report, kind).exits(code).says("the reason").stdout;
            assert!(is_failed(&text), "{text}");
        }
    }
}

#[test]
fn sarif_has_an_open_error_exactly_when_the_exit_code_is_not_0() {
    for (report, code) in
        stored::failing_without_deviations().into_iter().chain([(stored::passing(), 0)])
    {
        let run = &convert(&report, "sarif").exits(code).json()["runs"][0];
        let is_open =
            |result: &Value| result["level"] == "error" && result["suppressions"] == json!([]);
        assert_eq!(run["results"].as_array().unwrap().iter().any(is_open), code != 0);
        assert_eq!(run["invocations"][0]["exitCode"], code);
        assert_eq!(run["invocations"][0]["executionSuccessful"], code != 2);
    }
}

#[test]
fn no_report_holds_anything_that_a_terminal_or_a_runner_obeys() {
    for (command, kind) in COMMANDS.iter().flat_map(|command| KINDS.map(|kind| (command, kind))) {
        let text = convert(&stored::hostile(command), kind).exits(2).says("add-mask").stdout;
        let is_unsafe = |c: char| (c.is_control() && c != '\n') || "\u{202e}\u{ffff}".contains(c);
        assert_eq!(text.matches(is_unsafe).next(), None, "{command} as {kind}");
        assert!(!text.contains("##["), "{command} as {kind}");
        assert!(!text.lines().any(|line| line.trim_start().starts_with("::add-mask")), "{kind}");
    }
}

#[test]
fn json_gives_back_hostile_text_unchanged() {
    let report = convert(&stored::hostile("run"), "json").json();
    assert_eq!(report["cases"][0]["id"], format!("manifest/eval/fraction{HOSTILE}"));
}

#[test]
fn the_reports_for_people_tell_what_fails_nothing() {
    for kind in ["junit", "sarif", "markdown", "html"] {
        convert(&stored::saved("check"), kind)
            .says("kept as an example")
            .says("in/notes.txt")
            .says("signed by no GPG key")
            .says("in/archive.tar!member.manifest:12:4")
            .says("example-probe 1.4.0")
            .says("2 more findings of this rule");
        convert(&stored::saved("run"), kind)
            .says("division is being rewritten")
            .says("unsupported");
    }
}

#[test]
fn reports_are_the_same_on_any_number_of_threads() {
    let scratch = Scratch::default();
    (0..9).for_each(|n| _ = scratch.write(&format!("in/{n}.manifest"), manifests::with_errors(n)));
    let all = |jobs| {
        let mut arguments = vec!["check", "in", "--jobs", jobs];
        arguments.extend(KINDS.iter().flat_map(|kind| ["--report", kind]));
        scratch.conform(&arguments).exits(1).stdout
    };
    assert_eq!(all("1"), all("4"));
}

#[test]
fn an_annotation_names_the_file_and_the_columns_with_errors_first() {
    let scratch = Scratch::default();
    scratch.write("a.manifest", manifests::SUSPECT).write("b, 100%.manifest", manifests::INVALID);
    let text = scratch.conform(&["check", ".", "--report", "github"]).exits(1).stdout;
    let heads = Vec::from_iter(text.lines().filter_map(|line| line.split("::").nth(1)));
    let (error, warning) = (manifests::ERROR, manifests::WARNING);
    let expected = [
        format!("error file=b%2C 100%25.manifest,line=12,col=9,endColumn=10,title={error}"),
        format!("warning file=a.manifest,line=3,col=1,endColumn=6,title={warning}"),
    ];
    assert_eq!(heads, expected);
}

#[test]
fn an_annotation_has_no_place_that_is_not_on_disk() {
    convert(&stored::saved("check"), "github").says("::error file=in/archive.tar,title=");
    convert(&stored::saved("run"), "github").says("::error title=manifest.condition.division::");
}

#[test]
fn hostile_text_adds_no_annotation_and_no_property() {
    let text = convert(&stored::hostile("check"), "github").stdout;
    let heads =
        Vec::from_iter(text.lines().filter_map(|line| line.strip_prefix("::")?.split_once("::")));
    // A problem, a stale entry, four open findings, and those not listed.
    assert_eq!((heads.len(), text.lines().count()), (7, 9));
    for property in heads.iter().flat_map(|(head, _)| head.split_once(' ').unwrap().1.split(',')) {
        let name = property.split_once('=').unwrap().0;
        assert!(["file", "line", "col", "endColumn", "title"].contains(&name), "{property}");
    }
}

#[test]
fn sarif_has_regions_encoded_uris_and_rule_metadata() {
    let scratch = Scratch::default();
    scratch.write("dé jà/#1%.manifest", manifests::INVALID);
    let log = scratch.conform(&["check", "./dé jà", "--report", "sarif"]).exits(1).json();
    let result = &log["runs"][0]["results"][0];
    let offset = manifests::INVALID.find('%').unwrap();
    let expected = json!({
        "artifactLocation": {"uri": "d%C3%A9%20j%C3%A0/%231%25.manifest"},
        "region": {"startLine": 12, "startColumn": 9, "endColumn": 10, "byteOffset": offset, "byteLength": 1},
    });
    assert_eq!(result["locations"][0]["physicalLocation"], expected);
    let rule =
        &log["runs"][0]["tool"]["driver"]["rules"][result["ruleIndex"].as_u64().unwrap() as usize];
    assert_eq!(
        (&rule["id"], &result["ruleId"]),
        (&json!(manifests::ERROR), &json!(manifests::ERROR))
    );
    assert_eq!(rule["defaultConfiguration"]["level"], "error");
    assert!(rule["shortDescription"]["text"].is_string() && rule["help"]["text"].is_string());

    let absolute = scratch.path("dé jà").display().to_string();
    scratch.conform(&["check", &absolute, "--report", "sarif"]).says("\"uri\": \"file:///");
}

#[test]
fn a_sarif_message_holds_no_placeholder_and_no_link() {
    let log = convert(&stored::hostile("run"), "sarif").json();
    let message = log["runs"][0]["results"][0]["message"]["text"].as_str().unwrap();
    assert!(message.contains(r"\[a\](b) **c** {{0}}"), "{message}");
}

#[test]
fn markdown_fits_a_job_summary_however_large_the_run() {
    let mut report = stored::hostile("run");
    let case = |number: usize| {
        let mut case = report["cases"][number % 6].clone();
        case["rules"] = json!([format!("rule-{number}")]);
        case["message"] = json!("long ".repeat(if number < 6 { 300_000 } else { 1 }));
        case
    };
    report["cases"] = (0..300).map(case).collect();
    let text = convert(&report, "markdown").says("And 80 others").stdout;
    assert!(text.len() < 1 << 20, "{} bytes", text.len());
}

#[test]
fn there_is_a_man_page_for_each_command() {
    let scratch = Scratch::default();
    scratch.conform(&["manual", "man"]).exits(0);
    assert!(scratch.read("man/conform.1").contains("conform\\-check(1)"));
    assert!(scratch.read("man/conform-check.1").contains("\\-\\-shard"));
    assert!(scratch.read("man/conform-manifest-eval.1").contains(".TH conform-manifest-eval 1"));
}
