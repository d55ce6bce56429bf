//! Reports that version 0.1.0 saved, and others made from them, for `conform merge` to convert.
//! The files are never rewritten: they show that a saved report can still be read.

use serde_json::{Value, json};

use crate::common::{Ran, Scratch};

/// The commands that write reports.
pub const COMMANDS: [&str; 3] = ["check", "run", "fuzz"];

/// Something for every reader of a report to obey.
pub const HOSTILE: &str = "<img src=x onerror=alert(1)></script><!-- ]]> &amp; \"'\n::add-mask::x\r\
    ##[error]y %0A \u{1b}[31m\0\u{9b}\u{202e}\u{ffff} \\| `\n```\n# h [a](b) **c** {0} www.example.org \
    [[ATTACHMENT|z]]";

/// Between them, `check` and `run` have one of everything that a report can tell.
pub fn saved(command: &str) -> Value {
    let text = match command {
        "check" => include_str!("check-report-v1.json"),
        "run" => include_str!("run-report-v1.json"),
        _ => include_str!("fuzz-report-v1.json"),
    };
    serde_json::from_str(text).unwrap()
}

/// A saved report in which every free text ends in [`HOSTILE`].
pub fn hostile(command: &str) -> Value {
    fn spoil(value: &mut Value) {
        match value {
            Value::String(text) => text.push_str(HOSTILE),
            Value::Array(items) => items.iter_mut().for_each(spoil),
            Value::Object(members) if members.get("kind") != Some(&json!("bytes")) => {
                let fixed = ["command", "verdict", "severity", "outcome", "kind"];
                let free = members.iter_mut().filter(|(name, _)| !fixed.contains(&name.as_str()));
                free.for_each(|(_, member)| spoil(member));
            }
            _ => {}
        }
    }
    let mut report = saved(command);
    report["problems"] = json!(["a problem"]);
    report["stale_baseline"] = json!(["an entry"]);
    spoil(&mut report);
    report
}

/// Reports without a finding or a failed case that still do not pass, each with its exit code.
/// Each gives `the reason` as its reason.
pub fn failing_without_deviations() -> [(Value, i32); 4] {
    let with = |name: &str, value: Value| {
        let mut report = passing();
        report[name] = value;
        report
    };
    let unreadable = json!({
        "path": "a.dat", "format": null, "profile": null, "verdict": "error",
        "error": "the reason", "records": 0, "findings": [],
    });
    let mut run = saved("run");
    run["cases"]
        .as_array_mut()
        .unwrap()
        .iter_mut()
        .for_each(|case| case["outcome"] = json!("pass"));
    run["stale_baseline"] = json!(["the reason"]);
    [
        (with("problems", json!(["the reason"])), 2),
        (with("inputs", json!([unreadable])), 2),
        (with("stale_baseline", json!(["the reason"])), 1),
        (run, 1),
    ]
}

/// The saved `check`, with only what does not fail it: facts, a warning and a known error.
pub fn passing() -> Value {
    let mut report = saved("check");
    report["inputs"].as_array_mut().unwrap().drain(..3);
    report
}

/// A run of one implementation on cases that name no rule, each an id and an outcome.
pub fn by_folder(name: &str, cases: &[(&str, &str)]) -> Value {
    let case = |(id, outcome): &(&str, &str)| {
        json!({
            "id": id, "rules": [], "outcome": outcome, "implementation": name,
            "format": "toml", "profile": "1.0", "op": "check",
        })
    };
    let mut report = saved("run");
    report["implementations"] = json!([{"name": name}]);
    report["cases"] = cases.iter().map(case).collect();
    report
}

/// Writes a report of another kind to standard output.
pub fn convert(report: &Value, kind: &str) -> Ran {
    Scratch::default().pipe(&["merge", "-", "--report", kind], report.to_string().as_bytes())
}
