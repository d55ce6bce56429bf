//! `conform merge`.

use serde_json::{Value, json};

use crate::common::packing::tar;
use crate::common::{Ran, Scratch, manifests, sample, utf16};
use crate::stored::{self, COMMANDS, convert};

const RUN: [&str; 5] = ["run", "--format", "manifest", "--filter", "eval/*"];

#[test]
fn the_shards_of_a_check_add_up_to_the_whole() {
    let scratch = Scratch::default();
    for number in 0..40 {
        match number % 7 {
            0 | 1 => scratch.write(&format!("in/{number}.txt"), "no format"),
            2 => scratch.write(&format!("in/{number}/a.manifest"), manifests::SUSPECT),
            _ => scratch.write(&format!("in/{number}.manifest"), manifests::with_errors(3)),
        };
    }
    let members = [("a.manifest", manifests::INVALID), ("b.txt", "no format")];
    scratch.write("in/20.tar", tar(&members));
    // So low a cap also trims the later inputs' findings, which no shard can do alone.
    let cap = ["--max-findings", "2"];
    let job = [&["check", "in", "missing"], &cap[..]].concat();
    for count in [1, 3, 7] {
        assert_merges_to_the_whole(&scratch, &job, count, &cap, 2);
    }
}

#[test]
fn the_shards_of_a_run_add_up_to_the_whole() {
    let scratch = Scratch::default();
    let two =
        "version: 1\nimplementations: {z: {adapter: conform serve}, a: {adapter: conform serve}}";
    scratch.write("two.yaml", two);
    assert_merges_to_the_whole(
        &scratch,
        &[&RUN[..], &["--config", "two.yaml"]].concat(),
        4,
        &[],
        0,
    );
}

#[test]
fn the_shards_of_a_fuzz_run_add_up_to_the_whole() {
    let job = ["fuzz", "--format", "manifest", "--seed", "7", "--cases", "90"];
    assert_merges_to_the_whole(&Scratch::default(), &job, 4, &[], 0);
}

#[test]
fn fuzz_failures_add_their_counts_and_stale_entries_are_told_once() {
    let scratch = Scratch::default();
    for index in 1..=2 {
        let mut report = stored::saved("fuzz");
        report["shard"] = json!({"index": index, "count": 2, "job": "j"});
        report["stale_baseline"] = json!(["gone"]);
        scratch.write(&index.to_string(), report.to_string());
    }
    let merged = scratch.conform(&["merge", "1", "2", "--report", "json"]).exits(1).json();
    let counts =
        Value::from_iter(merged["cases"].as_array().unwrap().iter().map(|c| c["count"].clone()));
    assert_eq!(counts, json!([2, 8, 8, 6]));
    assert_eq!(merged["stale_baseline"], json!(["gone"]));
}

#[test]
fn shards_that_checked_nothing_do_not_pass_together() {
    let scratch = Scratch::default();
    scratch.write("in/a.txt", "no format");
    let names = shards(&scratch, &["check", "in"], 2);
    merge(&scratch, &names, &[]).exits(2).says("nothing was checked");
}

#[test]
fn a_shard_that_can_tell_that_the_whole_job_is_empty_does_not_pass() {
    let scratch = Scratch::default();
    std::fs::create_dir(scratch.path("none")).unwrap();
    scratch.write("in/a.txt", "no format");
    let unsupported = [&RUN[..], &["--exec=conform check -"]].concat();
    for (job, count) in [(&["check", "none"][..], 2), (&["check", "in"], 1), (&unsupported, 2)] {
        scratch
            .conform(&[job, &[&format!("--shard=1/{count}")]].concat())
            .exits(2)
            .says("nothing was");
        assert_merges_to_the_whole(&scratch, job, count, &[], 2);
    }
}

#[test]
fn a_setting_is_unused_only_if_no_shard_used_it() {
    let scratch = Scratch::default();
    scratch.write("in/a.manifest", manifests::VALID);
    let job = ["check", "in", "--set", "role=any", "--profile", "current"];
    assert_merges_to_the_whole(&scratch, &job, 2, &[], 2);
    scratch.write("in/b.json", sample("measurement.json"));
    assert_merges_to_the_whole(&scratch, &job, 3, &[], 0);
}

#[test]
fn a_missing_or_repeated_shard_is_refused() {
    let scratch = Scratch::default();
    shards(&scratch, &RUN, 3);
    let refused = |names: &[&str], reason| merge(&scratch, names, &[]).exits(2).says(reason);
    refused(&["1.json", "3.json"], "shard 2/3 is missing");
    refused(&["2.json"], "2 shards are missing, starting with 1/3, 3/3");
    refused(&["1.json", "2.json", "3.json", "./2.json"], "shard 2/3 is repeated");
}

#[test]
fn a_shard_of_other_work_is_refused() {
    let scratch = Scratch::default();
    shards(&scratch, &RUN, 2);
    scratch.write("a.manifest", manifests::VALID);
    let vector = "{id: a, about: b, input: {text: ''}, expect: {verdict: invalid}}";
    scratch.write("v.yaml", format!("version: 1\nformat: manifest\nvectors: [{vector}]"));
    let and = |flags: &[&'static str]| [&RUN[..], flags].concat();
    for (job, reason) in [
        (vec!["check", "a.manifest", "--shard=2/2"], "another command (check) than 1.json (run)"),
        (vec!["run", "v.yaml", "--shard=2/2"], "another suite"),
        (and(&["--filter=header/*", "--shard=2/2"]), "another job"),
        (and(&["--exec=conform check -f manifest -", "--shard=2/2"]), "another implementation"),
        (and(&["--shard=2/3"]), "another number of shards (3)"),
        (and(&[]), "other is no shard"),
    ] {
        scratch.write("other", scratch.conform(&[&job[..], &["--report=json"]].concat()).stdout);
        let ran = merge(&scratch, &["1.json", "other"], &[]).exits(2).says(reason);
        assert_eq!(ran.stdout, "");
    }
}

#[test]
fn saved_reports_of_schema_1_are_read_without_loss() {
    for command in COMMANDS {
        let saved = stored::saved(command);
        assert_eq!(convert(&saved, "json").exits(1).json(), saved);
    }
}

#[test]
fn a_report_may_be_saved_by_any_editor() {
    let saved = stored::saved("check");
    let text = format!("\r\n{saved:#}\n\n").replace('\n', "\r\n");
    for bytes in [utf16(&text), format!("\u{FEFF}{text}").into_bytes()] {
        let ran = Scratch::default().pipe(&["merge", "-", "--report", "json"], &bytes);
        assert_eq!(ran.exits(1).json(), saved);
    }
}

#[test]
fn the_saved_summary_is_not_trusted() {
    let mut report = stored::saved("check");
    (report["summary"]["errors"], report["summary"]["exit_code"]) = (json!(0), json!(0));
    assert_eq!(convert(&report, "json").exits(1).json(), stored::saved("check"));
}

#[test]
fn a_report_that_is_damaged_or_at_odds_with_itself_is_refused() {
    for (command, pointer, value, reason) in [
        ("check", "/schema", json!(2), "its schema is 2"),
        ("check", "/inputs/0/counts", json!([]), "the counts of `in/archive.tar`"),
        ("check", "/inputs/3/verdict", json!("invalid"), "the counts of `in/facts.log`"),
        ("check", "/inputs", json!(null), "it must have `inputs`"),
        ("check", "/command", json!("run"), "it must have `cases`"),
        ("run", "/implementations", json!([]), "it names no implementation"),
        ("run", "/cases/0/implementation", json!("gamma"), "of an unknown implementation"),
        ("run", "/cases/0/outcome", json!("fine"), "unknown variant `fine`"),
        ("fuzz", "/cases/3/count", json!(0), "has a count of 0"),
    ] {
        let mut report = stored::saved(command);
        *report.pointer_mut(pointer).unwrap() = value;
        convert(&report, "human").exits(2).says(reason);
    }
    let text = stored::saved("run").to_string();
    Scratch::default().pipe(&["merge", "-"], &text.as_bytes()[..500]).exits(2).says("column 500");
}

#[test]
fn absurd_shard_numbers_are_refused_at_once() {
    for (index, count, reason) in [(0, 0, "no shard 0/0"), (1, u64::MAX, "shards are missing")] {
        let mut report = stored::saved("run");
        report["shard"] = json!({"index": index, "count": count, "job": "j"});
        convert(&report, "human").exits(2).says(reason);
    }
}

#[track_caller]
fn assert_merges_to_the_whole(
    scratch: &Scratch,
    job: &[&str],
    count: u64,
    flags: &[&str],
    code: i32,
) {
    let reports = ["--report=json", "--report=sarif", "--report=html"];
    let whole = scratch.conform(&[job, &reports].concat()).exits(code);
    let names = Vec::from_iter(shards(scratch, job, count).into_iter().rev());
    let merged = merge(scratch, &names, &[flags, &reports].concat()).exits(code);
    merged.stdout.lines().zip(whole.stdout.lines()).for_each(|(a, b)| assert_eq!(a, b));
    assert_eq!(merged.stdout.len(), whole.stdout.len());
}

/// Saves the reports as `1.json` and so on.
fn shards(scratch: &Scratch, job: &[&str], count: u64) -> Vec<String> {
    let save = |index| {
        let (shard, name) = (format!("--shard={index}/{count}"), format!("{index}.json"));
        scratch.write(&name, scratch.conform(&[job, &[&shard, "--report=json"]].concat()).stdout);
        name
    };
    (1..=count).map(save).collect()
}

fn merge(scratch: &Scratch, names: &[impl AsRef<str>], flags: &[&str]) -> Ran {
    let names = Vec::from_iter(names.iter().map(AsRef::as_ref));
    scratch.conform(&[&["merge"], &names[..], flags].concat())
}
