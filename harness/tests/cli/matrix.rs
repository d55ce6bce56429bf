//! Runs of several implementations in one report, cases grouped by folder, and badges.

use serde_json::{Value, json};

use crate::common::{Ran, Scratch};
use crate::stored::{self, by_folder, convert};

const CASES: [(&str, &str); 4] = [
    ("toml/valid/array/empty", "pass"),
    ("toml/invalid/string/bad-escape", "pass"),
    ("toml/invalid/string/no-close", "pass"),
    ("toml/invalid/key/empty", "pass"),
];

/// A run of [`CASES`] in which the second has this outcome.
fn run(name: &str, outcome: &str) -> Value {
    let mut cases = CASES;
    cases[1].1 = outcome;
    by_folder(name, &cases)
}

fn shard(name: &str, index: usize) -> Value {
    let mut report = by_folder(name, &[CASES[index - 1], CASES[index + 1]]);
    report["shard"] = json!({"index": index, "count": 2, "job": "j"});
    report
}

fn with(mut report: Value, name: &str, value: Value) -> Value {
    report[name] = value;
    report
}

fn merge_in(scratch: &Scratch, reports: &[Value], flags: &[&str]) -> Ran {
    let names = Vec::from_iter((0..reports.len()).map(|index| format!("{index}.json")));
    names
        .iter()
        .zip(reports)
        .for_each(|(name, report)| _ = scratch.write(name, report.to_string()));
    let names = Vec::from_iter(names.iter().map(String::as_str));
    scratch.conform(&[&["merge"], &names[..], flags].concat())
}

fn merge(reports: &[Value], flags: &[&str]) -> Ran {
    merge_in(&Scratch::default(), reports, flags)
}

fn names(report: &Value) -> Value {
    report["implementations"].as_array().unwrap().iter().map(|one| one["name"].clone()).collect()
}

#[test]
fn cases_without_a_rule_are_counted_by_folder() {
    let report = by_folder("a", &[CASES[0], (CASES[1].0, "fail"), CASES[2], (CASES[3].0, "crash")]);
    convert(&report, "human").exits(1).says(
        "folder                implementation  failed  of\n\
         toml/invalid/key/     a                    1   1\n\
         toml/invalid/string/  a                    1   2\n\n",
    );
    convert(&report, "markdown").says("| `toml/invalid/string/` | a | 1 | 2 |");
    merge(&[report, run("b", "fail")], &["--report=markdown", "--report=human"])
        .exits(1)
        .says("| `toml/invalid/key/` | `✗ 0/1` | `1/1` |")
        .says("  toml/invalid/string/bad-escape (a, b)\n");
}

#[test]
fn shards_and_whole_runs_merge_at_once_in_any_order() {
    let mut reports =
        [shard("b", 2), run("c", "fail"), shard("a", 1), shard("b", 1), shard("a", 2)];
    let merged = merge(&reports, &["--report=json"]).exits(1).json();
    assert_eq!(names(&merged), json!(["a", "b", "c"]));
    assert_eq!(merged["summary"]["outcomes"], json!({"pass": 11, "fail": 1}));
    assert_eq!(merged.get("caveats"), None);
    reports.reverse();
    assert_eq!(merge(&reports, &["--report=json"]).json(), merged);
}

#[test]
fn no_other_run_makes_up_for_a_missing_shard() {
    for others in [vec![run("b", "pass")], vec![shard("b", 2)], vec![shard("b", 1), shard("b", 2)]]
    {
        let reports = [vec![shard("a", 1)], others].concat();
        merge(&reports, &[]).exits(2).says("the run of a").says("shard 2/2 is missing");
    }
    let killed = with(run("b", "pass"), "problems", json!(["it did not finish"]));
    merge(&[run("a", "pass"), killed], &[]).exits(2).says("1.json is of a job that was not done");
}

#[test]
fn an_implementation_is_there_once_for_each_version() {
    let version = |number, outcome| {
        with(run("a", outcome), "implementations", json!([{"name": "a", "version": number}]))
    };
    let merged = merge(&[version("2", "pass"), version("1", "fail")], &["--report=json"]).json();
    assert_eq!(names(&merged), json!(["a 1", "a 2"]));
    assert_eq!(merged["cases"][1]["implementation"], "a 1");
    assert_eq!(merged["cases"][1]["outcome"], "fail");
    merge(&[run("a", "pass"), run("a", "fail")], &[]).exits(2).says("another report is of a too");
    merge(&[merged, run("a 1", "pass")], &[]).exits(2).says("both have a run of `a 1`");
}

#[test]
fn cases_that_a_run_lacks_are_shown_and_can_fail_the_merge() {
    let narrow = with(by_folder("b", &CASES[..2]), "selection", json!(["--skip x"]));
    let reports = [run("a", "pass"), with(narrow, "suite", json!("older"))];
    merge(&reports, &[])
        .exits(0)
        .says("the run of b lacks 2 cases that another run has, such as toml/invalid/string/no-close (it had --skip x)")
        .says("older for b")
        .says("8 cases, 6 pass, 2 unsupported; 2 of the unsupported not run");
    merge(&reports, &["--report=markdown"])
        .says("| `toml/invalid/key/` | `1/1` | `not run` |")
        .says("| `toml/invalid/string/` | `2/2` | `1/1, 1 not-run` |");
    merge(&reports, &["--deny=unsupported"]).exits(1);

    let merged = merge(&reports, &["--report=json"]).json();
    let again = merge(&[merged, run("c", "pass")], &["--report=json"]).json();
    assert_eq!(again["summary"]["outcomes"], json!({"pass": 10, "unsupported": 2}));
}

#[test]
fn live_cases_are_not_missing_from_the_run_of_a_parser() {
    let mut live = by_folder("client", &[("toml/live/hello", "pass")]);
    live["cases"][0]["op"] = json!("live-user");
    merge(&[run("a", "pass"), live], &["--deny=unsupported"]).exits(0).says("5 cases, 5 pass\n");
}

#[test]
fn a_run_keeps_its_own_deny() {
    let strict = |outcome| with(run("a", outcome), "deny", json!(["unsupported"]));
    merge(&[strict("pass"), run("b", "unsupported")], &[]).exits(0);
    merge(&[strict("unsupported"), run("b", "pass")], &[]).exits(1);
}

#[test]
fn a_report_of_the_first_release_merges_with_a_new_one() {
    let scratch = Scratch::default();
    let new =
        scratch.conform(&["run", "-f", "manifest", "--filter=eval/*", "--report=json"]).json();
    let merged = merge(&[new, stored::saved("run")], &["--report=json"]).exits(1).json();
    assert_eq!(names(&merged), json!(["alpha", "beta", "reference"]));
}

#[test]
fn a_run_carries_the_rules_of_its_plugin() {
    let scratch = Scratch::default();
    let job = ["run", "-f", "manifest", "--filter=eval/*", "--report=json=r.json", "--report=html"];
    let page = scratch.conform(&job).exits(0).says("not covered").stdout;
    let merged = scratch.conform(&["--no-bundled", "merge", "r.json", "--report=html"]);
    assert_eq!(merged.exits(0).stdout, page);

    let later = with(run("a", "pass"), "catalogues", json!({"toml": [{"new_field": 1}]}));
    convert(&later, "human").exits(0);
}

#[test]
fn a_badge_is_green_only_if_a_whole_run_passed_every_case() {
    let (green, amber, red) = ("#14743f", "#8f5c00", "#c2242f");
    let whole = || run("a", "pass");
    let skipped = json!([{"path": "v.yaml", "reason": "unknown format", "kind": "vector-file"}]);
    for (report, text, colour) in [
        (whole(), ">4/4 pass<", green),
        (run("a", "unsupported"), ">3/4 pass, 1 untested<", amber),
        (run("a", "known-failure"), ">3/4 pass, 1 fail<", red),
        (run("a", "timeout"), ">3/4 pass, 1 fail<", red),
        (with(whole(), "selection", json!(["--op check"])), ">4/4 pass, partial run<", amber),
        (with(whole(), "skipped", skipped), ">4/4 pass, partial run<", amber),
        (with(whole(), "excluded", json!(9)), ">a · toml (1.0)<", green),
        (with(whole(), "problems", json!(["it broke"])), ">not done<", "#5d6779"),
    ] {
        convert(&report, "badge").says(text).says(colour);
    }
    let mut older = run("a", "unsupported");
    (older["cases"][1]["declined"], older["cases"][1]["profile"]) =
        (json!("profile"), json!("1.1"));
    convert(&older, "badge").says(">a · toml (1.0)<").says(">3/3 pass<");
    let part = ["run", "-f", "manifest", "--shard=1/60", "--report=badge"];
    Scratch::default().conform(&part).exits(0).says("partial run");
}

#[test]
fn a_folder_of_badges_keeps_no_pass_of_an_earlier_job() {
    let (scratch, flag) = (Scratch::default(), ["--report=badge=site"]);
    let reports = [run("../My Parser", "pass"), by_folder("b", &CASES[..1]), run("c", "fail")];
    merge_in(&scratch, &reports, &flag).exits(1);
    assert!(scratch.read("site/my-parser.svg").contains(">4/4 pass<"));
    assert!(scratch.read("site/b.svg").contains(">1/4 pass, 3 untested<"));

    scratch.write("site/logo.svg", "<svg/>");
    merge_in(&scratch, &[run("b", "pass"), shard("c", 1)], &flag).exits(2);
    assert!(scratch.read("site/my-parser.svg").contains(">not done<"));
    merge_in(&scratch, &[run("b", "pass"), run("logo", "pass")], &flag).exits(2).says("no badge");
    assert!(scratch.read("site/b.svg").contains(">not done<"));
    assert_eq!(scratch.read("site/logo.svg"), "<svg/>");
}

#[test]
fn every_implementation_gets_a_file_of_its_own() {
    let scratch = Scratch::default();
    let reports = ["a b", "A/B", "..", stored::HOSTILE].map(|name| run(name, "pass"));
    merge_in(&scratch, &reports, &["--report=badge=site"]).exits(0);
    let files = Vec::from_iter(scratch.path("site").read_dir().unwrap());
    assert_eq!(files.len(), 4);
    for file in files {
        let image = std::fs::read_to_string(file.unwrap().path()).unwrap();
        assert!(
            !image.contains("<img") && !image.contains(['\0', '\u{1b}', '\u{ffff}']),
            "{image}"
        );
    }
    merge(&reports, &["--report=badge=one.svg"]).exits(2).says("name a folder");
    convert(&stored::saved("check"), "badge").exits(2).says("only `run` has badges");
}
