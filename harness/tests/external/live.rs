//! Live debug-me clients: the real one fails exactly what its baseline lists, the example one
//! passes, and each fault planted in that one is caught.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use libtest_mimic::Trial;
use serde_json::Value;

use crate::common::{CONFORM, Ran, Scratch, repository};
use crate::needing;

const PYTHON: &str = "CONFORM_PYTHON";
/// Random stories open the connection in the usual way, and send no junk.
const NOT_FUZZED: [&str; 2] = ["any-version", "aborts-on-junk"];
/// The most steps of a shrunk story, with the three that open a developer's session.
const SHORT_STORY: usize = 7;

pub fn trials() -> Vec<Trial> {
    let mut trials = vec![needing([PYTHON, "CONFORM_DEBUG_ME"], "live::real", |[python, _]| {
        (0..3).for_each(|_| the_real_client_is_as_listed(&python))
    })];
    for role in ["user", "developer"] {
        trials.push(needing([PYTHON], format!("live::{role}::sound"), move |[python]| {
            let (scratch, client) = (Scratch::default(), Client::new(&python, role, ""));
            client.test(&scratch, &["run", "--deny=unsupported"]).exits(0);
            client.test(&scratch, &["fuzz", "--seed=1", "--cases=100"]).exits(0);
        }));
        trials.push(needing([PYTHON], format!("live::{role}::faults"), move |[python]| {
            let script = repository("examples/live-client/faults.py");
            let list = Ran::of(Command::new(&python).arg("-B").arg(script)).exits(0).stdout;
            let rows = list.lines().map(|line| Vec::from_iter(line.split(' ')));
            let own = Vec::from_iter(rows.filter(|row| row[1] == role));
            assert!(own.len() > 5);
            own.iter().for_each(|row| catch(&python, role, row[0], row[2]));
        }));
    }
    trials
}

fn the_real_client_is_as_listed(python: &str) {
    let scratch = Scratch::default();
    let inherited = std::env::var_os("PATH").unwrap_or_default();
    let own = Path::new(python).parent().unwrap().to_owned();
    let path = std::env::join_paths([own].into_iter().chain(std::env::split_paths(&inherited)));
    let mut command = scratch.program(CONFORM);
    command.env("PATH", path.unwrap()).args(["run", "--report=human", "--report=json=report.json"]);
    Ran::of(command.arg("--config").arg(repository("examples/peers/debug-me-live.yaml"))).exits(0);

    let report: Value = scratch.read("report.json").parse().unwrap();
    let known = cases(&report).filter(|case| case["known"].is_string());
    let failed = BTreeSet::from_iter(known.map(|case| case["id"].as_str().unwrap().to_owned()));
    let page = fs::read_to_string(repository("docs/live-clients.md")).unwrap();
    let (_, table) = page.split_once("## The real client").unwrap();
    let passed = cases(&report).filter(|case| case["outcome"] == "pass").count();
    let score = format!("It passes {passed} of the {} cases.", cases(&report).count());
    assert!(table.contains(&score), "{score}");
    let listed =
        table.split('`').filter(|id| id.starts_with("user/") || id.starts_with("developer/"));
    assert_eq!(BTreeSet::from_iter(listed.map(|id| format!("debug-me/live/{id}"))), failed);
}

fn catch(python: &str, role: &'static str, fault: &str, rule: &str) {
    println!("the {role} with the fault {fault}");
    let scratch = Scratch::default();
    let (sound, faulty) = (Client::new(python, role, ""), Client::new(python, role, fault));
    // The rules that logs share have no live vectors of their own, and any story can break them.
    let filter = format!("--filter={}", if rule.contains(".live.") { rule } else { "*" });
    let report = faulty.test(&scratch, &["run", &filter, "--fail-fast", "--report=json"]).exits(1);
    let report = report.json();
    let failed = cases(&report).last().unwrap();
    assert_eq!(failed["rules"][0], rule, "{failed:#}");
    let turns = failed["failure"]["conversation"].as_array().unwrap();
    assert_eq!(turns.iter().filter(|turn| turn["marked"] == true).count(), 1, "{failed:#}");
    if NOT_FUZZED.contains(&fault) {
        return;
    }

    // The saved vector is short, shows the fault, and shows nothing else.
    let fuzz = ["fuzz", "--seed=1", "--cases=600", "--fail-fast", "--out=found"];
    faulty.test(&scratch, &fuzz).exits(1);
    let saved = fs::read_dir(scratch.path("found")).unwrap().next().unwrap().unwrap();
    let saved: Value = serde_yaml::from_slice(&fs::read(saved.path()).unwrap()).unwrap();
    let steps = saved["vectors"][0]["input"]["json"]["steps"].as_array().unwrap();
    assert!(steps.len() <= SHORT_STORY, "{saved:#}");
    faulty.test(&scratch, &["run", "found"]).exits(1);
    sound.test(&scratch, &["run", "found"]).exits(0);
}

fn cases(report: &Value) -> impl Iterator<Item = &Value> {
    report["cases"].as_array().unwrap().iter()
}

struct Client {
    role: &'static str,
    command: String,
}

impl Client {
    fn new(python: &str, role: &'static str, fault: &str) -> Self {
        let script = repository("examples/live-client/client.py");
        let fault = if fault.is_empty() { String::new() } else { format!(" --fault {fault}") };
        Self {
            role,
            command: format!("'{python}' -B '{}' {role} {{url}}{fault}", script.display()),
        }
    }

    fn test(&self, scratch: &Scratch, arguments: &[&str]) -> Ran {
        let live = ["--format=debug-me", "--role", self.role, "--live", &self.command];
        scratch.conform(&[arguments, &live].concat())
    }
}
