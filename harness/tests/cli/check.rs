use std::process::Stdio;

use serde_json::json;

use crate::common::manifests::{ERROR, INVALID, SUSPECT, VALID, WARNING, with_errors};
use crate::common::{CONFORM, Ran, Scratch};

fn scratch() -> Scratch {
    let scratch = Scratch::default();
    scratch
        .write("valid.manifest", VALID)
        .write("suspect.manifest", SUSPECT)
        .write("invalid.manifest", INVALID);
    scratch
}

#[test]
fn only_errors_fail() {
    let scratch = scratch();
    scratch
        .conform(&["check", "valid.manifest", "suspect.manifest"])
        .exits(0)
        .says("0 errors, 1 warning");
    scratch.conform(&["check", "."]).exits(1).says("1 error, 1 warning in 3 inputs");
}

#[test]
fn a_text_finding_shows_its_line_with_a_caret_then_the_rule_and_the_fix() {
    let ran = scratch().conform(&["check", "invalid.manifest"]);
    let ran = ran.says(&format!("error[{ERROR}]: ")).says("--> invalid.manifest:12:9");
    ran.says("12 | T0S_1,2,%\n   |         ^").says("= rule: ").says("= spec: ").says("= fix: ");
}

#[test]
fn the_json_report_has_the_documented_fields() {
    let report =
        scratch().conform(&["check", "invalid.manifest", "--report", "json"]).exits(1).json();
    let expected = json!({
        "/schema": 1, "/summary/errors": 1, "/summary/warnings": 0,
        "/inputs/0/path": "invalid.manifest", "/inputs/0/format": "manifest", "/inputs/0/profile": "deployed",
        "/inputs/0/verdict": "invalid", "/inputs/0/records": 1,
        "/inputs/0/findings/0/rule": ERROR, "/inputs/0/findings/0/severity": "error",
        "/inputs/0/findings/0/offset": INVALID.find('%'), "/inputs/0/findings/0/length": 1,
        "/inputs/0/findings/0/line": 12, "/inputs/0/findings/0/column": 9,
    });
    for (pointer, value) in expected.as_object().unwrap() {
        assert_eq!(report.pointer(pointer), Some(value), "{pointer}");
    }
}

#[test]
fn standard_input_is_detected_by_content() {
    scratch().pipe(&["check", "-"], INVALID.as_bytes()).exits(1).says("12 | T0S_1,2,%");
}

#[test]
fn deny_and_allow_change_severities_and_the_most_exact_wins() {
    let scratch = scratch();
    let check = |flags: &[&str]| scratch.conform(&[&["check", "suspect.manifest"], flags].concat());
    check(&["--deny", "warnings"]).exits(1).says(&format!("error[{WARNING}]"));
    check(&["--deny", WARNING]).exits(1);
    check(&["--deny", "manifest.header.*"]).exits(1);
    check(&["--allow", WARNING, "--deny", "warnings"]).exits(0).says("0 warnings");
    check(&["--allow", "manifest.*", "--deny", WARNING]).exits(1);
    check(&["--deny", "manifest.header.output-locale"])
        .exits(2)
        .says(&format!("did you mean `{WARNING}`"));
    scratch
        .conform(&["check", "invalid.manifest", "--allow", ERROR])
        .exits(0)
        .says(&format!("{ERROR}: allow"));
}

#[test]
fn a_setting_that_does_nothing_is_refused() {
    let scratch = scratch();
    for (flags, message) in [
        (["--profile", "deployd"], "unknown profile"),
        (["--profile", "draft-2018"], "applies to none of the inputs' formats"),
        (["--set", "rol=probe"], "unknown option"),
        (["--set", "role=prob"], "expected one of"),
        (["--set", "role=probe"], "applies to none of the inputs' formats"),
        (["--format", "manifesto"], "unknown format"),
        (["--report", "xml"], "unknown report"),
    ] {
        scratch
            .conform(&[&["check", "valid.manifest"], &flags[..]].concat())
            .exits(2)
            .says(message);
    }
}

#[test]
fn two_reports_never_share_a_file() {
    let reports = ["check", "valid.manifest", "--report=json=out", "--report=html=./out"];
    scratch().conform(&reports).exits(2).says("the same file");
}

#[test]
fn a_gate_never_passes_by_checking_nothing() {
    let scratch = Scratch::default();
    scratch.write("docs/readme.txt", "hello");
    scratch.conform(&["check", "docs"]).exits(2).says("nothing was checked").says("skipped");
    scratch.conform(&["check", "docs/readme.txt"]).exits(2).says("cannot be detected");
    scratch.pipe(&["check", "-"], b"").exits(2);
}

#[test]
fn a_corrupt_file_in_a_folder_fails_by_its_name_and_others_are_skipped() {
    let scratch = Scratch::default();
    scratch.write("in/broken.dat", "garbage").write("in/readme.txt", "hello");
    let report = scratch.conform(&["check", "in", "--report", "json"]).exits(1).json();
    assert_eq!(report["inputs"][0]["format"], "telemetry");
    assert!(report["skipped"][0]["path"].as_str().unwrap().ends_with("readme.txt"));
}

#[test]
fn a_common_extension_counts_for_a_named_file_and_not_in_a_folder() {
    let scratch = Scratch::default();
    scratch.write("in/a.json", "[1]").write("in/a.log", "hello").write("in/a.manifest", VALID);
    scratch.conform(&["check", "in"]).exits(0).says("in 1 input");
    scratch.conform(&["check", "in/a.json"]).exits(1).says("(ooni)");
    scratch.conform(&["check", "in/a.log"]).exits(1).says("(debug-me)");
}

#[test]
fn format_is_imposed_on_a_named_file_and_selects_in_a_folder() {
    let scratch = scratch();
    scratch.conform(&["check", "valid.manifest", "--format", "telemetry"]).exits(1);
    scratch.write("in/broken.dat", "garbage").write("in/a.manifest", VALID);
    scratch
        .conform(&["check", "in", "--format", "manifest"])
        .exits(0)
        .says("not in the manifest format");
}

#[test]
fn one_unreadable_input_does_not_stop_the_others() {
    let report = scratch()
        .conform(&["check", "gone.dat", "invalid.manifest", "--report", "json"])
        .exits(2)
        .json();
    assert_eq!(
        [&report["inputs"][0]["verdict"], &report["inputs"][1]["verdict"]],
        ["error", "invalid"]
    );
}

#[test]
fn listed_findings_are_capped_and_counts_are_exact() {
    let scratch = Scratch::default();
    scratch.write("many.manifest", with_errors(250));
    let report = scratch.conform(&["check", "many.manifest", "--report", "json"]).json();
    assert_eq!(report["inputs"][0]["findings"].as_array().unwrap().len(), 100);
    assert_eq!(report["summary"]["errors"], 250);
    let human = scratch.conform(&["check", "many.manifest"]).says("250 errors");
    assert!(human.stdout.lines().count() < 40, "{}", human.stdout);
}

#[test]
fn jobs_never_change_a_report() {
    let scratch = Scratch::default();
    for index in 0..60 {
        scratch.write(&format!("{index}.manifest"), with_errors(index));
    }
    let with_jobs =
        |jobs| scratch.conform(&["check", ".", "--report", "json", "--jobs", jobs]).exits(1).stdout;
    assert_eq!(with_jobs("1"), with_jobs("7"));
}

#[test]
fn colour_follows_the_terminal_and_no_color() {
    let scratch = scratch();
    let is_coloured = |variables: &[&str], flags: &[&str]| {
        let mut command = scratch.program(CONFORM);
        command.envs(variables.iter().map(|name| (name, "1"))).args(["check", "invalid.manifest"]);
        Ran::of(command.args(flags)).stdout.contains('\x1b')
    };
    assert!(!is_coloured(&[], &[]));
    assert!(is_coloured(&["CLICOLOR_FORCE"], &[]));
    assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"], &[]));
    assert!(is_coloured(&["NO_COLOR"], &["--color", "always"]));
}

#[cfg(unix)]
#[test]
fn control_characters_in_names_and_inputs_stay_text() {
    let scratch = Scratch::default();
    scratch.write("a\x1b[2J\n::error::b.manifest", INVALID.replace('%', "\x1b]0;x\x07\u{202E}"));
    let ran = scratch.conform(&["check", "."]).exits(1).says(r"a\u{1b}[2J\n::error::b");
    assert!(!ran.stdout.contains(['\x1b', '\x07', '\u{202E}']));
    assert!(ran.stdout.lines().all(|line| !line.trim_start().starts_with("::")));
}

#[cfg(unix)]
#[test]
fn link_loops_and_pipes_in_a_folder_are_skipped() {
    let scratch = Scratch::default();
    scratch.write("in/a.manifest", VALID);
    std::os::unix::fs::symlink(".", scratch.path("in/again")).unwrap();
    Ran::of(scratch.program("mkfifo").arg("in/pipe.dat")).exits(0);
    scratch
        .conform(&["check", "in"])
        .exits(0)
        .says("in 1 input")
        .says("a link that loops")
        .says("not a regular file");
}

#[test]
fn a_closed_pipe_ends_quietly_with_the_verdict() {
    let scratch = Scratch::default();
    scratch.write("many.manifest", with_errors(3000));
    for job in [["check", "--report=json"], ["decode", "--format=manifest"]] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = scratch.program(CONFORM);
        let ran =
            Ran::of(command.args(job).arg("many.manifest").stdout(Stdio::from(writer))).exits(1);
        assert!(!ran.stderr.to_lowercase().contains("pipe"), "{}", ran.stderr);
    }
}
