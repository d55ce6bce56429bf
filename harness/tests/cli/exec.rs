//! `run --exec`.

use serde_json::json;

use crate::common::manifests::VALID;
use crate::scripted::{GRANDCHILD, folder, outcomes, run, run_watched, shell, vector, vectors};

/// A program that accepts every input but `bad`, for which it runs `action`.
fn program(action: &str) -> String {
    shell(&format!("if grep -q bad $0; then {action}; fi"))
}

#[test]
fn the_exit_code_is_the_verdict() {
    for (command, expected) in [
        ("true".into(), ["pass", "fail", "pass"]),
        ("false".into(), ["fail", "pass", "fail"]),
        (program("exit 2"), ["pass", "crash", "pass"]),
        (program("kill -9 $$"), ["pass", "crash", "pass"]),
        (program("sleep 60"), ["pass", "timeout", "pass"]),
    ] {
        assert_eq!(
            outcomes(&run(&folder(), &["--exec", &command, "--timeout=2"]).exits(1)),
            expected
        );
    }
}

#[test]
fn a_failure_shows_the_finding_that_its_vector_is_about() {
    let scratch = folder();
    let steps = json!([{"announce": "user"}, {"show": "$ "}, {"announce": "weak", "gpg": "garbage"}, {"accept": "weak"}]);
    for rule in ["debug-me.gpg", "debug-me.signature.weak-key"] {
        let both = json!({"id": "both", "rules": [rule], "input": {"value": {"steps": steps}}, "expect": {"verdict": "invalid"}});
        scratch.write(
            "v.yaml",
            json!({"version": 1, "format": "debug-me", "vectors": [both]}).to_string(),
        );
        let ran = scratch.conform(&["run", "v.yaml", "--exec", "true"]);
        ran.exits(1).says(&format!("reference: error[{rule}]"));
    }
}

#[test]
fn the_input_is_a_file_with_the_formats_extension_or_standard_input() {
    let scratch = folder();
    run(&scratch, &["--exec", "grep -q remote {}", "--exec", "grep -q remote"]).exits(0);
    let named = shell("case $0 in *.manifest) grep -q remote $0 ;; *) exit 9 ;; esac");
    run(&scratch, &["--exec", &named]).exits(0);
}

#[test]
fn the_codes_can_be_set() {
    let (scratch, command) = (folder(), program("exit 65"));
    run(&scratch, &["--exec", &command, "--reject-code=64,65"]).exits(0);
    run(&scratch, &["--exec", "grep -q bad", "--accept-code=1", "--reject-code=0"]).exits(0);
    let ran = run(&scratch, &["--exec", &program("exit 1"), "--reject-code=65"]);
    assert_eq!(outcomes(&ran), ["pass", "crash", "pass"]);
    run(&scratch, &["--exec=true", "--accept-code=3", "--reject-code=3"])
        .exits(2)
        .says("cannot both");
}

#[test]
fn a_command_never_reaches_a_shell() {
    let scratch = folder();
    run(&scratch, &["--exec", "touch '$HOME x' ; *", "--filter=before"]).exits(0);
    assert!(["$HOME x", ";", "*"].iter().all(|name| scratch.path(name).exists()));
}

#[test]
fn bad_flags_and_a_missing_program_are_not_done() {
    for (arguments, message) in [
        (["--exec", "./absent {}"], "cannot start the program"),
        (["--exec", "echo 'open"], "not closed"),
        (["--exec", " "], "empty"),
        (["--exec=true", "--timeout=0"], "above 0"),
        (["--exec=true", "--timeout=inf"], "above 0"),
        (["--exec=true", "--exec-op=decod"], "unknown op"),
    ] {
        run(&folder(), &arguments).exits(2).says(message);
    }
}

#[test]
fn a_program_need_not_read_its_input() {
    let scratch = folder();
    let large = json!({"id": "large", "input": {"text": "x", "repeat": 1 << 20}, "expect": {"verdict": "invalid"}});
    scratch.write("v.yaml", vectors(&[large]));
    let ran = run(&scratch, &["--exec", "false", "--exec", "grep -q y"]);
    assert_eq!(outcomes(&ran), ["pass", "pass"]);
    assert_eq!(outcomes(&run(&scratch, &["--exec", "sleep 60", "--timeout=0.2"])), ["timeout"]);
}

#[test]
fn cases_run_in_parallel() {
    // Each case waits until all three have started.
    let meeting =
        shell("echo >>met; until [ $(wc -l <met) -eq 3 ]; do sleep 0.05; done; grep -q remote $0");
    run(&folder(), &["--exec", &meeting, "--jobs=3"]).exits(0);
}

#[test]
fn a_report_is_the_same_each_time() {
    let (scratch, command) = (folder(), shell("echo cannot parse $0 >&2; exit 3"));
    let report = |jobs| run(&scratch, &["--exec", &command, jobs]).says("cannot parse {}").stdout;
    assert_eq!(report("--jobs=1"), report("--jobs=3"));
}

#[test]
fn other_ops_are_asked_only_if_named() {
    let scratch = folder();
    let value = scratch.pipe(&["decode", "-"], VALID.as_bytes()).exits(0).json();
    let decode = json!({"id": "d", "op": "decode", "input": {"text": VALID},
        "expect": {"verdict": "valid", "at": {"/session_id": 42}}});
    let encode = json!({"id": "e", "op": "encode", "input": {"value": value}, "expect": {"verdict": "valid"}});
    scratch.write("v.yaml", vectors(&[vector("c", VALID, "valid"), decode, encode]));
    let own = shell("conform $CONFORM_OP --format $CONFORM_FORMAT --profile $CONFORM_PROFILE $0");
    assert_eq!(outcomes(&run(&scratch, &["--exec", &own])), ["pass", "unsupported", "unsupported"]);
    let with_all =
        |command| outcomes(&run(&scratch, &["--exec", command, "--exec-op=check,decode,encode"]));
    assert_eq!(with_all(&own), ["pass"; 3]);
    assert_eq!(with_all("echo 7"), ["pass", "fail", "fail"]);
    assert_eq!(with_all("echo garbage"), ["pass", "protocol-error", "fail"]);
    assert_eq!(
        with_all("head -c 40000000 /dev/zero"),
        ["pass", "protocol-error", "protocol-error"]
    );
}

#[test]
fn its_own_children_are_ended_with_it() {
    for (action, outcome) in [("wait", "timeout"), ("exit 1", "pass")] {
        let command = program(&format!("{GRANDCHILD}; touch $0.litter; {action}"));
        let ran = run_watched(&folder(), &["--exec", &command, "--timeout=2"], None);
        assert_eq!(outcomes(&ran), ["pass", outcome, "pass"]);
    }
}

#[test]
fn an_interrupt_leaves_nothing_behind() {
    let command = program(&format!("{GRANDCHILD}; wait"));
    let arguments = ["--exec", &command, "--timeout=60"];
    run_watched(&folder(), &arguments, Some("INT")).exits(2).says("interrupted");
}
