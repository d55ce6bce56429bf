//! `--config`.

use serde_json::json;

use crate::common::manifests::{INVALID, SUSPECT, WARNING};
use crate::common::{CONFORM, Ran, Scratch, utf16};
use crate::scripted::{folder, outcomes, run};

const CONFIG: &str = "--config=conform.yaml";

fn with_stored_files() -> Scratch {
    let scratch = folder();
    scratch.write("conform.yaml", include_str!("../stored/config-v1.yaml"));
    scratch.write("baseline.yaml", include_str!("../stored/baseline-v1.yaml"));
    scratch.write("data/a.manifest", INVALID).write("suspect.manifest", SUSPECT);
    scratch
}

#[test]
fn files_of_version_1_are_still_read() {
    let scratch = with_stored_files();
    let ran = run(&scratch, &[CONFIG]).exits(0);
    assert_eq!(ran.json()["implementations"], json!([{"name": "lax"}, {"name": "picky"}]));
    assert_eq!(outcomes(&ran), ["pass", "known-failure", "pass", "pass", "pass", "pass"]);
    scratch.conform(&["check", "data", CONFIG]).exits(0);
    scratch.conform(&["check", "suspect.manifest", CONFIG]).exits(1);
}

#[test]
fn it_is_read_only_when_named() {
    let scratch = with_stored_files();
    assert_eq!(run(&scratch, &[]).json()["implementations"], json!([{"name": "reference"}]));
    scratch.conform(&["check", "suspect.manifest"]).exits(0);
}

#[test]
fn flags_choose_and_win() {
    let scratch = with_stored_files();
    let names = |flags: &[&str]| run(&scratch, flags).json()["implementations"].clone();
    assert_eq!(names(&[CONFIG, "-i", "picky"]), json!([{"name": "picky"}]));
    assert_eq!(names(&[CONFIG, "--exec=true"]), json!([{"name": "true"}]));
    run(&scratch, &[CONFIG, "-i", "pikcy"]).exits(2).says("expected one of: lax, picky");
    run(&scratch, &[CONFIG, "--baseline=other.yaml"]).exits(2).says("other.yaml");
    scratch.conform(&["check", "suspect.manifest", CONFIG, "--allow=warnings"]).exits(0);
    scratch.conform(&["check", "suspect.manifest", CONFIG, "--profile=spec"]).says("profile spec");
}

#[test]
fn cases_can_be_skipped_but_not_all() {
    let scratch = folder();
    scratch.write("conform.yaml", "version: 1\nskip: [manifest/bad]");
    assert_eq!(outcomes(&run(&scratch, &[CONFIG, "--exec=true", "--skip=a*"]).exits(0)), ["pass"]);
    run(&scratch, &[CONFIG, "--exec=true", "--skip=*e*"]).exits(2).says("every selected vector");
}

#[test]
fn updating_for_one_implementation_keeps_the_others_entries() {
    let scratch = with_stored_files();
    scratch.write("baseline.yaml", "");
    for name in ["lax", "picky"] {
        run(&scratch, &[CONFIG, "-i", name, "--update-baseline"]).exits(0);
    }
    run(&scratch, &[CONFIG]).exits(0).says("known-failure");
}

#[test]
fn paths_and_commands_start_from_its_folder() {
    let scratch = with_stored_files();
    let mut command = scratch.program(CONFORM);
    command.current_dir(scratch.path("data")).args([
        "run",
        "../v.yaml",
        "--config=../conform.yaml",
    ]);
    Ran::of(&mut command).exits(0).says("1 known-failure");
}

#[test]
fn an_option_that_names_a_file_is_found_beside_it() {
    let scratch = Scratch::default();
    scratch.write("ci/conform.yaml", "version: 1\noptions: {manifest: study.manifest}");
    scratch.write("ci/study.manifest", INVALID).write("a.dat", "");
    let ran = scratch.conform(&["check", "a.dat", "--config=ci/conform.yaml"]);
    ran.exits(2).says("ci/study.manifest is no valid manifest");
}

#[test]
fn it_may_be_saved_by_any_editor() {
    let scratch = with_stored_files();
    let text = scratch.read("conform.yaml").replace('\n', "\r\n\r\n");
    for bytes in [utf16(&text), format!("\u{feff}{text}").into_bytes()] {
        run(scratch.write("conform.yaml", bytes), &[CONFIG]).exits(0).says("known-failure");
    }
}

#[test]
fn a_mistake_is_named_with_its_line() {
    let (scratch, bad_level) = (folder(), format!("severity: {{{WARNING}: fatal}}"));
    for (text, message) in [
        ("formats: manifest", "unknown field `formats`"),
        ("format: manifets", "unknown format"),
        ("profiles: [sepc]", "unknown profile"),
        ("options: {role: any, role: probe}", "given twice"),
        ("options: {nope: 1}", "unknown option"),
        ("severity: {manifest.nope: error}", "unknown rule"),
        (&bad_level, "unknown severity"),
        ("implementations: {a: {}}", "exactly one of"),
        ("implementations: {a: {exec: x}, a: {exec: y}}", "given twice"),
        ("implementations: {a: {exec: x, formats: [nope]}}", "unknown format"),
        ("implementations: {a: {exec: x, timeout: -1}}", "above 0"),
        ("implementations: {a: {adapter: x, reject-codes: [2]}}", "for `exec` only"),
    ] {
        scratch.write("conform.yaml", format!("version: 1\n{text}\n"));
        run(&scratch, &[CONFIG]).exits(2).says("conform.yaml:2:").says(message);
    }
}

#[test]
fn the_reference_never_stands_in_for_a_missing_implementation() {
    run(folder().write("conform.yaml", "version: 1"), &[CONFIG])
        .exits(2)
        .says("no `implementations`");
}
