//! `--live`, with a plugin and a client in C, so that nothing here depends on a stock format.

use serde_json::{Value, json};

use crate::common::{Ran, Scratch, repository};
use crate::scripted::{GRANDCHILD, outcomes, run_watched};

const VECTORS: &str = "version: 1
format: echo
vectors:
  - {id: a, op: print, input: {text: a}, expect: {verdict: valid}}
  - {id: x, op: print, input: {text: x}, expect: {verdict: valid}}
  - {id: b, op: print, input: {text: b}, expect: {verdict: valid}}
  - {id: file, input: {text: any}, expect: {verdict: valid}}
";

fn prepare(flags: &[&str]) -> Scratch {
    let (scratch, fixtures) = (Scratch::default(), repository("harness/tests/fixtures"));
    let flags = [&["-shared", "-fPIC"], flags].concat();
    scratch.compile(&fixtures.join("live_plugin.c"), "libecho.so", &flags);
    scratch.compile(&fixtures.join("live_client.c"), "client", &[]);
    scratch.write("echo.yaml", VECTORS);
    scratch
}

fn conform(scratch: &Scratch, arguments: &[&str]) -> Ran {
    scratch.conform(&[&["--plugin", "libecho.so"], arguments].concat())
}

fn run(scratch: &Scratch, command: &str, flags: &[&str]) -> Ran {
    let live = ["run", "echo.yaml", "--role", "printer", "--live", command];
    conform(scratch, &[&live, flags].concat())
}

fn column(report: &Value, key: &str) -> Value {
    report["cases"].as_array().unwrap().iter().map(|case| case[key].clone()).collect()
}

#[test]
fn a_client_that_misbehaves_costs_one_case() {
    let scratch = prepare(&[]);
    for (manner, outcome, message) in [
        ("wrong", "fail", "prints another byte"),
        ("leave", "fail", "prints nothing"),
        ("crash", "crash", "ends with signal: 9 (SIGKILL)"),
        ("hang", "timeout", "gives no answer in 3 s"),
        ("trickle", "timeout", "gives no answer in 3 s"),
        ("flood", "protocol-error", "writes more than the limit of 1 MiB in one conversation"),
    ] {
        let flags = ["--timeout=3", "--report=json"];
        let report = run(&scratch, &format!("./client {{url}} {manner}"), &flags).exits(1).json();
        assert_eq!(column(&report, "outcome"), json!(["pass", outcome, "pass"]), "{manner}");
        assert_eq!(report["cases"][1]["message"], message);
    }
}

#[test]
fn a_client_that_never_connects_shows_nothing() {
    let scratch = prepare(&[]);
    for (script, message) in [
        ("sleep 60", "does not connect in 0.3 s"),
        ("exit 3", "ends with exit status: 3 before it connects"),
        ("yes", "writes more than the limit of 1 MiB"),
    ] {
        let limit = if script == "sleep 60" { "--timeout=0.3" } else { "--timeout=60" };
        let ran = run(&scratch, &format!("sh -c '{script}' {{url}}"), &[limit]);
        ran.exits(1).says(message).says("gave not one verdict");
    }
}

#[test]
fn its_own_children_are_ended_with_it() {
    let scratch = prepare(&[]);
    let vector = "{id: x, op: print, input: {text: x}, expect: {verdict: valid}}";
    scratch.write("v.yaml", format!("version: 1\nformat: echo\nvectors: [{vector}]"));
    let command = format!("sh -c '{GRANDCHILD}; exec ./client $0 sound' {{url}}");
    let flags = ["--plugin=libecho.so", "--role=printer", "--live", &command];
    assert_eq!(outcomes(&run_watched(&scratch, &flags, None)), ["pass"]);
}

#[test]
fn a_failure_shows_the_conversation_with_its_fault_marked() {
    let scratch = prepare(&[]);
    let flags =
        ["--report=human", "--report=json=a.json", "--report=junit=a.xml", "--report=html=a.html"];
    let ran = run(&scratch, "./client {url} wrong", &flags).exits(1);
    ran.says("|   sends <a byte>\n").says("| > prints something\n").says("connected to {address}");
    let report: Value = scratch.read("a.json").parse().unwrap();
    let turns = json!([{"text": "sends <a byte>"}, {"text": "prints something", "marked": true}]);
    assert_eq!(report["cases"][1]["failure"]["conversation"], turns);
    assert_eq!(report["cases"][1]["rules"], json!(["echo.same"]));
    for page in ["a.xml", "a.html"].map(|name| scratch.read(name)) {
        assert!(page.contains("prints something") && !page.contains("<a byte>"));
    }
    run(&scratch, "./client {url} hang", &["--timeout=1", "--filter=x"]).says("| > waits for it\n");
}

#[test]
fn a_baseline_pins_how_a_client_fails() {
    let scratch = prepare(&[]);
    let gate = |manner: &str, flags: &[&str]| {
        let flags = [&["--baseline=known.yaml"], flags].concat();
        run(&scratch, &format!("./client {{url}} {manner}"), &flags)
    };
    gate("wrong", &["--update-baseline"]).exits(0);
    gate("wrong", &[]).exits(0);
    gate("leave", &[]).exits(1).says("the baseline has `prints another byte`");
    gate("sound", &[]).exits(1).says("echo/x now passes");
}

#[test]
fn each_kind_of_implementation_gets_its_own_cases_in_any_shard() {
    let scratch = prepare(&[]);
    scratch.write(
        "gate.yaml",
        "version: 1\ndeny: [unsupported]\nimplementations:
  running: {live: './client {url} sound', role: printer}
  reading: {exec: 'true'}",
    );
    let run = ["run", "echo.yaml", "--config=gate.yaml"];
    let whole = conform(&scratch, &[&run[..], &["--report=json"]].concat()).exits(0).json();
    assert_eq!(column(&whole, "id"), json!(["echo/a", "echo/x", "echo/b", "echo/file"]));
    assert_eq!(
        column(&whole, "implementation"),
        json!(["running", "running", "running", "reading"])
    );
    for shard in [["--shard=1/2", "--report=json=1.json"], ["--shard=2/2", "--report=json=2.json"]]
    {
        conform(&scratch, &[&run[..], &shard].concat()).exits(0);
    }
    let merged = conform(&scratch, &["merge", "1.json", "2.json", "--report=json"]).exits(0).json();
    assert_eq!(merged["cases"], whole["cases"]);

    // A glob is stale once all that it matches for this implementation passes.
    scratch.write("known.yaml", "version: 2\nrun: [{id: 'echo/*', reason: old}]");
    let gate = ["run", "echo.yaml", "--exec=true", "--baseline=known.yaml"];
    conform(&scratch, &gate).exits(1).says("echo/* matches no failing case");
    conform(&scratch, &["export", "plain", "echo.yaml"]).exits(0).says("wrote 1 case");
}

#[test]
fn bad_flags_and_scripts_are_not_done() {
    let scratch = prepare(&[]);
    run(&scratch, "./client", &[]).exits(2).says("has no `{url}`");
    run(&scratch, "./absent {url}", &[]).exits(2).says("cannot start the program");
    run(&scratch, "./client {url} sound", &["--filter=file"]).exits(2).says("nothing was tested");
    let live = ["run", "echo.yaml", "--live", "./client {url} sound"];
    conform(&scratch, &live).exits(2).says("--role");
    conform(&scratch, &[&live[..], &["--role=painter"]].concat()).exits(2).says("printer");
    let fuzz = ["fuzz", "--format=echo", "--role=printer", "--live", "./client {url} sound"];
    conform(&scratch, &fuzz).exits(2).says("nothing was tested");
    conform(&scratch, &["fuzz", "--format=debug-me", "--op=live-user"]).exits(2).says("--live");
    scratch.write("gate.yaml", "version: 1\nimplementations: {one: {live: './client {url}'}}");
    conform(&scratch, &["run", "--config=gate.yaml"]).exits(2).says("need each other");

    scratch.write("echo.yaml", VECTORS.replace("text: b", "text: ''"));
    let ran = run(&scratch, "./client {url} sound", &[]);
    ran.exits(2).says("the script of echo/b cannot be played: the script is empty");
}

#[test]
fn nothing_is_read_past_the_end_of_an_older_table() {
    let scratch = prepare(&["-DSHORT_TABLE"]);
    conform(&scratch, &["run", "echo.yaml", "--filter=file"]).exits(0);
    run(&scratch, "./client {url} sound", &[]).exits(2).says("does not support this");
}
