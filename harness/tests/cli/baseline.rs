//! `--baseline` and `--update-baseline`.

use serde_json::{Value, json};

use crate::common::manifests::{ERROR, SUSPECT, VALID, with_errors};
use crate::common::{CONFORM, Ran, Scratch, utf16};
use crate::scripted::{adapter, folder, outcomes, run, shell, vector, vectors};

const BASELINE: &str = "--baseline=b.yaml";
const UPDATE: &str = "--update-baseline";
/// Fails `manifest/bad` alone.
const LAX: &str = "--exec=true";
/// Fails the two others.
const HARSH: &str = "--exec=false";
const RIGHT: &str = "--exec=grep -q remote";

fn entries(scratch: &Scratch, section: &str) -> Value {
    serde_yaml::from_str::<Value>(&scratch.read("b.yaml")).unwrap()[section].clone()
}

fn with_known_failure() -> Scratch {
    let scratch = folder();
    run(&scratch, &[LAX, BASELINE, UPDATE, "--reason=It checks nothing."]).exits(0);
    scratch
}

#[test]
fn a_listed_failure_passes_with_its_reason() {
    let scratch = with_known_failure();
    let entry = json!({"id": "manifest/bad", "outcome": "fail", "actual": "valid", "file": "v.yaml", "reason": "It checks nothing."});
    assert_eq!(entries(&scratch, "run"), json!([entry]));
    let ran = run(&scratch, &[LAX, BASELINE]).exits(0);
    assert_eq!(outcomes(&ran), ["pass", "known-failure", "pass"]);
    assert_eq!(ran.json()["cases"][1]["known"], "It checks nothing.");
}

#[test]
fn a_new_failure_or_a_new_way_to_fail_fails() {
    let scratch = with_known_failure();
    let ran = run(&scratch, &["--adapter", &adapter("exit 1"), BASELINE]).exits(1);
    assert_eq!(outcomes(&ran.says("the baseline has `fail`")), ["pass", "crash", "pass"]);
    let ran = run(&scratch, &["--exec=grep -q bad", BASELINE]).exits(1);
    assert_eq!(outcomes(&ran), ["fail", "known-failure", "fail"]);
}

#[test]
fn an_entry_that_no_longer_fails_is_stale_until_an_update() {
    let scratch = with_known_failure();
    let declining = adapter(r#"reply '"verdict": "unsupported"'"#);
    run(&scratch, &["--adapter", &declining, BASELINE])
        .exits(1)
        .says("manifest/bad is now unsupported");
    run(&scratch, &[RIGHT, BASELINE]).exits(1).says("manifest/bad now passes");
    run(&scratch, &[RIGHT, BASELINE, UPDATE]).exits(0);
    assert_eq!(entries(&scratch, "run"), Value::Null);
}

#[test]
fn an_entry_that_matches_no_vector_is_stale() {
    let scratch = with_known_failure();
    scratch.write("v.yaml", vectors(&[vector("before", VALID, "valid")]));
    run(&scratch, &[LAX, BASELINE, "--filter=before"])
        .exits(1)
        .says("manifest/bad matches no vector");
    for id in ["manifest/mistyped", "mistyped/bad"] {
        scratch.write("b.yaml", format!("version: 1\nrun: [{{id: {id}, reason: r}}]"));
        run(&scratch, &[LAX, BASELINE, "--format=manifest"]).exits(1).says("matches no vector");
    }
    run(&scratch, &[LAX, BASELINE, UPDATE]).exits(0);
    assert_eq!(entries(&scratch, "run"), Value::Null);
}

#[test]
fn what_a_run_leaves_out_is_neither_stale_nor_dropped() {
    let scratch = with_known_failure();
    let mut strict = vector("strict", "bad", "invalid");
    strict["profile"] = "spec".into();
    scratch.write("w.yaml", vectors(&[vector("other", VALID, "valid"), strict]));
    let own =
        ["run", "--format=manifest", "--filter=eval/spec-sum", "--adapter", &adapter("accept")];
    scratch.conform(&[&own[..], &[BASELINE, UPDATE]].concat()).exits(0);
    scratch.conform(&["run", "w.yaml", "--profile=spec", LAX, BASELINE, UPDATE]).exits(0);
    assert_eq!(entries(&scratch, "run").as_array().unwrap().len(), 3);
    let before = scratch.read("b.yaml") + "# A comment.\n";
    scratch.write("b.yaml", &before);
    for selection in [["v.yaml", "--filter=after"], ["v.yaml", "--shard=1/2"], ["w.yaml", "-v"]] {
        scratch.conform(&[&["run", RIGHT, BASELINE], &selection[..]].concat()).exits(0);
        scratch.conform(&[&["run", RIGHT, BASELINE, UPDATE], &selection[..]].concat()).exits(0);
        assert_eq!(scratch.read("b.yaml"), before);
    }
}

#[test]
fn an_update_keeps_reasons() {
    let scratch = with_known_failure();
    let crashing = shell(r#"! cmp -s "$0" valid && ! grep -qx bad "$0" || exit 3"#);
    scratch.write("valid", VALID);
    run(&scratch, &["--exec", &crashing, BASELINE, UPDATE]).exits(0);
    let entries = entries(&scratch, "run");
    assert_eq!(
        (&entries[1]["outcome"], &entries[1]["reason"]),
        (&json!("crash"), &json!("It checks nothing."))
    );
    assert_eq!(entries[0]["reason"], "ends with exit status: 3");
}

#[test]
fn a_job_that_is_not_done_updates_nothing() {
    let scratch = with_known_failure();
    let before = scratch.read("b.yaml");
    run(&scratch, &[LAX, "--exec-op=decode", BASELINE, UPDATE]).exits(2).says("left as it was");
    run(&scratch, &["--adapter=false", BASELINE, UPDATE]).exits(2);
    assert_eq!(scratch.read("b.yaml"), before);
}

#[test]
fn each_implementation_has_entries_of_its_own() {
    let scratch = folder();
    run(&scratch, &[LAX, HARSH, BASELINE, UPDATE]).exits(0);
    assert_eq!(entries(&scratch, "run")[1]["implementation"], "true");
    run(&scratch, &[HARSH, BASELINE, UPDATE]).exits(0).says("up to date");
    run(&scratch, &[LAX, BASELINE]).exits(0);
    run(&scratch, &["--exec=env true", BASELINE]).exits(1);
}

#[test]
fn a_fault_in_a_baseline_is_named_with_its_line() {
    let scratch = folder();
    run(&scratch, &[LAX, BASELINE]).exits(2).says("there is no baseline");
    run(&scratch, &[LAX, UPDATE]).exits(2).says("needs --baseline");
    for (text, message) in [
        ("version: 3\nnew: 1", "version 3 is unknown"),
        ("version: 1\nrun:\n- {id: a}", "missing field `reason`"),
        ("version: 1\nrun:\n- {id: a, reason: ' '}", "b.yaml:3:3: this entry needs a `reason`"),
        (
            "version: 1\nrun:\n- {id: a, reason: r}\n- {id: a, reason: s}",
            "b.yaml:4:3: this entry repeats",
        ),
        ("version: 1\nrun:\n- {id: a, reason: r, outcome: pass}", "`outcome` must be"),
        ("version: 1\nruns: []", "unknown field `runs`"),
    ] {
        scratch.write("b.yaml", text);
        run(&scratch, &[LAX, BASELINE, UPDATE]).exits(2).says(message);
        assert_eq!(scratch.read("b.yaml"), text);
    }
}

#[test]
fn a_baseline_may_be_saved_by_any_editor() {
    let scratch = with_known_failure();
    let text = scratch.read("b.yaml").replace('\n', "\r\n\r\n");
    for bytes in [utf16(&text), format!("\u{feff}{text}").into_bytes()] {
        run(scratch.write("b.yaml", bytes), &[LAX, BASELINE]).exits(0);
    }
}

fn with_known_findings() -> Scratch {
    let scratch = Scratch::default();
    scratch.write("data/a.manifest", with_errors(2)).write("data/b.manifest", SUSPECT);
    scratch.conform(&["check", "./data", BASELINE, UPDATE, "--reason=Old."]).exits(0);
    scratch
}

#[test]
fn check_passes_exactly_the_listed_findings() {
    let scratch = with_known_findings();
    let entry = |count| json!([{"path": "data/a.manifest", "rule": ERROR, "profile": "deployed", "count": count, "reason": "Old."}]);
    let unpinned = || {
        let mut listed = entries(&scratch, "check");
        listed[0]
            .as_object_mut()
            .unwrap()
            .retain(|key, _| !["fingerprint", "records"].contains(&&**key));
        listed
    };
    assert_eq!(unpinned(), entry(2));
    let check = |flag| scratch.conform(&["check", "data", BASELINE, flag]);
    let summary = &check("--report=json").exits(0).json()["summary"];
    assert_eq!((&summary["errors"], &summary["known"]), (&json!(0), &json!(2)));
    check("--deny=warnings").exits(1);
    scratch.write("data/a.manifest", with_errors(3));
    check("--max-findings=1").exits(1);
    scratch.write("data/a.manifest", with_errors(1));
    check("-v").exits(1).says("now has 1 finding");
    check(UPDATE).exits(0);
    assert_eq!(unpinned(), entry(1));
    scratch.write("data/c.manifest", with_errors(1));
    check("-v").exits(1);
}

#[test]
fn the_entry_of_a_mended_or_removed_file_is_stale() {
    let scratch = with_known_findings();
    scratch.write("data/a.manifest", VALID);
    scratch.conform(&["check", "data", BASELINE]).exits(1).says("now has 0 findings");
    std::fs::remove_file(scratch.path("data/a.manifest")).unwrap();
    scratch.conform(&["check", "data", BASELINE]).exits(1).says("there is no such file");
    scratch.conform(&["check", "data", BASELINE, UPDATE]).exits(0);
    assert_eq!(entries(&scratch, "check"), Value::Null);
}

#[test]
fn what_a_check_leaves_out_is_neither_stale_nor_dropped() {
    let scratch = with_known_findings();
    for selection in [
        ["data/b.manifest", "-v"],
        ["data", "--shard=2/2"],
        ["data", "--allow=manifest.condition.*"],
    ] {
        scratch
            .conform(&[&["check", BASELINE, UPDATE], &selection[..]].concat())
            .exits(0)
            .says("up to date");
    }
    scratch.conform(&["check", "data", "--profile=spec", BASELINE, UPDATE]).exits(0);
    scratch.conform(&["check", "data", BASELINE]).exits(0);
}

#[test]
fn a_file_is_known_from_any_folder_and_by_any_path() {
    let scratch = with_known_findings();
    let mut command = scratch.program(CONFORM);
    command.current_dir(scratch.path("data")).args(["check", "a.manifest", "--baseline=../b.yaml"]);
    Ran::of(&mut command).exits(0);
    let absolute = scratch.path("data").canonicalize().unwrap();
    scratch.conform(&["check", absolute.to_str().unwrap(), BASELINE]).exits(0);
}

#[test]
fn fuzz_has_a_section_of_its_own_that_a_short_run_does_not_make_stale() {
    let scratch = with_known_failure();
    let fuzz = |rest: &[&str]| {
        scratch.conform(
            &[&["fuzz", "--format=manifest", "--seed=1", "--cases=4", BASELINE], rest].concat(),
        )
    };
    fuzz(&[LAX]).exits(1);
    fuzz(&[LAX, UPDATE]).exits(0);
    fuzz(&[LAX]).exits(0).says("known-failure");
    fuzz(&[]).exits(0);
    assert_eq!(outcomes(&run(&scratch, &[LAX, BASELINE]).exits(0))[1], "known-failure");
}
