//! The suite and the fuzzer, measured against implementations that share no code with the
//! reference: without a fault none raises an alarm, and each of their faults is caught by both.

use std::fs;
use std::process::Command;

use libtest_mimic::Trial;

use crate::common::{Ran, Scratch, repository};
use crate::needing;

const PYTHON: &str = "CONFORM_PYTHON";
const FORMATS: [&str; 4] = ["telemetry", "manifest", "ooni", "debug-me"];
/// Most faults show at once. The largest is what a release build tries in a few seconds.
const BUDGETS: [&str; 3] = ["400", "1500", "5000"];
/// Faults that look alike, or of which one has several forms, and that must still count as two.
const PAIRS: [(&str, &str, &str); 3] = [
    // NaN comes only from `/`, so every input that shows the second looks like the first's.
    ("manifest", "integer-division", "nan-is-true"),
    ("manifest", "swapped-operands", "bitwise-logic"),
    ("telemetry", "transposed-challenge", "latin-1-forms"),
];

pub fn trials() -> Vec<Trial> {
    let trials_of = |format: &'static str| {
        let sound = needing([PYTHON], format!("faulty::{format}::sound"), move |[python]| {
            let (scratch, adapter) = (Scratch::default(), adapter(&python, format, None));
            scratch.conform(&["run", "--format", format, "--adapter", &adapter]).exits(0);
            fuzz(&scratch, format, &adapter, BUDGETS[1]).exits(0);
        });
        let faults = needing([PYTHON], format!("faulty::{format}::faults"), move |[python]| {
            let faults =
                Ran::of(Command::new(&python).arg(script(format)).arg("--list")).exits(0).stdout;
            assert!(faults.lines().count() > 5);
            faults.lines().for_each(|fault| catch(&python, format, fault));
        });
        [sound, faults]
    };
    let pairs = PAIRS.map(|(format, first, second)| {
        needing([PYTHON], format!("faulty::{format}::{first}_and_{second}"), move |[python]| {
            let both = adapter(&python, format, Some(&format!("{first} --fault {second}")));
            let ran = fuzz(&Scratch::default(), format, &both, BUDGETS[0]);
            ran.exits(1).says(", 2 failures, ");
        })
    });
    FORMATS.into_iter().flat_map(trials_of).chain(pairs).collect()
}

fn catch(python: &str, format: &str, fault: &str) {
    println!("{format} with the fault {fault}");
    let scratch = Scratch::default();
    let (sound, faulty) = (adapter(python, format, None), adapter(python, format, Some(fault)));
    scratch.conform(&["run", "--format", format, "--adapter", &faulty]).exits(1);
    let mut runs = BUDGETS.into_iter().map(|cases| fuzz(&scratch, format, &faulty, cases));
    let found = runs.find(|ran| ran.code != Some(0)).expect("the fuzzer misses the fault").exits(1);
    if format != "debug-me" {
        found.says(", 1 failure, seen ");
    }

    // Each saved vector shows the fault, and nothing else.
    let saved = fs::read_dir(scratch.path("found")).unwrap().count();
    let replayed = scratch.conform(&["run", "found", "--adapter", &faulty, "--report", "json"]);
    assert_eq!(replayed.exits(1).json()["summary"]["errors"], saved);
    scratch.conform(&["run", "found", "--adapter", &sound]).exits(0);
    scratch.conform(&["run", "found"]).exits(0);
    assert_small(&scratch, format);
}

/// At most 7 tokens for a condition and 15 lines for a log, unless the fault is about size itself.
fn assert_small(scratch: &Scratch, format: &str) {
    scratch.conform(&["export", "plain", "found"]).exits(0);
    let index: serde_json::Value = serde_json::from_str(&scratch.read("plain/index.json")).unwrap();
    for case in index["cases"].as_array().unwrap() {
        let input = fs::read(scratch.path("plain").join(case["input"].as_str().unwrap())).unwrap();
        let count = |separator| input.iter().filter(|byte| **byte == separator).count();
        match (format, case["op"].as_str().unwrap()) {
            _ if case["rules"][0] == "manifest.condition.stack-depth" => {}
            ("manifest", "eval") => assert!(count(b',') < 7, "{case}"),
            ("debug-me", "check" | "decode") => assert!(count(b'\n') <= 15, "{case}"),
            _ => {}
        }
    }
}

fn fuzz(scratch: &Scratch, format: &str, adapter: &str, cases: &str) -> Ran {
    let plan = ["--seed", "1", "--cases", cases, "--out", "found"];
    scratch.conform(&[&["fuzz", "--format", format, "--adapter", adapter][..], &plan].concat())
}

fn script(format: &str) -> String {
    repository(&format!("harness/tests/faulty/{}_impl.py", format.replace('-', "_")))
        .display()
        .to_string()
}

fn adapter(python: &str, format: &str, fault: Option<&str>) -> String {
    let fault = fault.map(|fault| format!(" --fault {fault}")).unwrap_or_default();
    format!("'{python}' -B '{}'{fault}", script(format))
}
