//! A baseline pins how each thing fails and what was tested, and takes globs and flaky entries.

use crate::common::manifests::{ERROR, INVALID, VALID, with_errors};
use crate::common::packing::gzip;
use crate::common::{Scratch, sample};
use crate::scripted::{adapter, folder, outcomes, run};

const BASELINE: &str = "--baseline=b.yaml";
const UPDATE: &str = "--update-baseline";

fn record(input: &str, country: &str) -> String {
    let mut record: serde_json::Value =
        serde_json::from_slice(&sample("measurement.json")).unwrap();
    (record["input"], record["probe_cc"]) = (input.into(), country.into());
    format!("{record}\n")
}

#[test]
fn a_listed_fault_may_move_but_not_change() {
    let [good, bad] = ["NL", "nl"].map(|country| record("https://a.example/", country));
    let scratch = Scratch::default();
    let check = |lines: &[&str], flags: &[&str]| {
        scratch.write("a.jsonl.gz", gzip(lines.concat().as_bytes()));
        scratch.conform(&[&["check", "a.jsonl.gz", BASELINE], flags].concat())
    };
    check(&[&bad, &good], &[UPDATE]).exits(0);
    check(&[&good, &good, &bad.replace('\n', "\r\n")], &[]).exits(0);
    check(&[&good, bad.trim_end()], &["--max-findings=1", "-j1"]).exits(0);
    check(&[&record("https://a.example/", "de"), &good], &[]).exits(1).says("another way or place");
    check(&[&good, &record("https://b.example/", "nl")], &[]).exits(1).says("another way or place");
    check(&[&bad], &[]).exits(1).says("now has 1 record, and had 2");
}

#[test]
fn findings_past_the_listed_ones_are_pinned_too() {
    let scratch = Scratch::default();
    let check = |text: String, flag| {
        scratch.write("a.manifest", text).conform(&["check", "a.manifest", BASELINE, flag])
    };
    check(with_errors(150), UPDATE).exits(0);
    check(with_errors(150), "--max-findings=1").exits(0);
    check(with_errors(150).strip_suffix("%\n").unwrap().to_owned() + "$\n", "--max-findings=1")
        .exits(1);
}

#[test]
fn a_file_that_has_become_unknown_fails() {
    let scratch = Scratch::default();
    scratch
        .write("d/a.json", sample("measurement.json"))
        .write("d/b.json", sample("measurement.json"));
    let check = |flag| scratch.conform(&["check", "d", BASELINE, flag]);
    scratch.write("d/package.json", "{}");
    check(UPDATE).exits(0);
    scratch.write("d/notes.txt", "words");
    check("-v").exits(0);
    scratch.write("d/b.json", r#"{"error": "quota exceeded"}"#);
    check("-v").exits(1).says("d/b.json is skipped");
}

#[test]
fn a_glob_covers_cases_until_none_fails() {
    let scratch = folder();
    scratch.write("b.yaml", "version: 2\nrun: [{id: 'manifest/b*', reason: r}]");
    assert_eq!(
        outcomes(&run(&scratch, &["--exec=true", BASELINE]).exits(0)),
        ["pass", "known-failure", "pass"]
    );
    run(&scratch, &["--exec=false", BASELINE]).exits(1);
    run(&scratch, &["--exec=true", BASELINE, "--filter=before"]).exits(0);
    run(&scratch, &["--exec=true", BASELINE, UPDATE]).exits(0);
    assert_eq!(scratch.read("b.yaml").matches("id:").count(), 1);
    run(&scratch, &["--exec=grep -q remote", BASELINE]).exits(1).says("matches no failing case");
}

#[test]
fn a_glob_covers_files_until_none_fails() {
    let scratch = Scratch::default();
    scratch
        .write("old/a.manifest", INVALID)
        .write("old/b.manifest", VALID)
        .write("c.manifest", VALID);
    scratch.write(
        "b.yaml",
        format!("version: 2\ncheck: [{{path: 'old/*', rule: {ERROR}, reason: r}}]"),
    );
    let check = |path| scratch.conform(&["check", path, BASELINE]);
    check(".").exits(0);
    check("old/b.manifest").exits(0);
    scratch.write("c.manifest", INVALID);
    check(".").exits(1);
    scratch.write("old/a.manifest", VALID);
    check("old").exits(1).says("has no such finding");
}

#[test]
fn a_flaky_case_may_pass_or_fail_in_any_way() {
    let scratch = folder();
    scratch.write(
        "b.yaml",
        "version: 2\nrun: [{id: manifest/bad, outcome: timeout, flaky: true, reason: r}]",
    );
    for action in ["accept", "reject", "exit 1"] {
        run(&scratch, &["--adapter", &adapter(action), BASELINE]).exits(0);
        run(&scratch, &["--adapter", &adapter(action), BASELINE, UPDATE]).exits(0);
        assert!(scratch.read("b.yaml").contains("flaky: true"));
    }
}

#[test]
fn version_1_pins_only_what_it_lists_until_an_update() {
    let scratch = folder();
    scratch.write("data/a.manifest", INVALID.replace('%', "$"));
    scratch.write(
        "b.yaml",
        include_str!("../stored/baseline-v1.yaml").replace("  implementation: lax\n", ""),
    );
    scratch.conform(&["check", "data", BASELINE]).exits(0);
    scratch.conform(&["check", "data", BASELINE, UPDATE]).exits(0);
    assert!(scratch.read("b.yaml").starts_with("version: 2\n"));
    run(&scratch, &["--exec=true", BASELINE]).exits(0);
    scratch.write("data/a.manifest", INVALID);
    scratch.conform(&["check", "data", BASELINE]).exits(1);
}

#[test]
fn a_baseline_of_version_2_is_still_read() {
    let scratch = folder();
    scratch
        .write("data/a.manifest", INVALID)
        .write("b.yaml", include_str!("../stored/baseline-v2.yaml"));
    scratch.conform(&["check", "data", BASELINE]).exits(0).says("1 known finding");
    run(&scratch, &["--exec=true", BASELINE]).exits(0);
    scratch
        .conform(&["fuzz", "-fmanifest", "--exec=true", "--seed=1", "--cases=1", BASELINE])
        .says("1 case");
}

#[test]
fn a_second_bug_does_not_hide_in_a_fuzz_entry() {
    let scratch = Scratch::default();
    let fuzz = |refused: &str, flags: &[&str]| {
        let script =
            format!("! grep -q -a -E '{refused}' \"$0\" && conform check -f manifest \"$0\"");
        let plan = [
            "fuzz",
            "-fmanifest",
            "--cases=12",
            BASELINE,
            "--exec",
            &crate::scripted::shell(&script),
        ];
        scratch.conform(&[&plan[..], flags].concat())
    };
    fuzz("^grid", &["--seed=1", UPDATE]).exits(0).says("known-failure");
    fuzz("^grid", &["--seed=1"]).exits(0);
    fuzz("^grid|^remote|^none", &["--seed=2"]).exits(1).says("fail manifest/fuzz/check/rejects/");
}
