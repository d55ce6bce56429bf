//! The HTML report in headless Chromium. The steps and their checks are in `use_report.py`.

use libtest_mimic::Trial;
use serde_json::{Value, json};

use crate::common::{Ran, Scratch, repository};
use crate::needing;
use crate::stored::{self, convert};

pub fn trials() -> Vec<Trial> {
    let trial = |steps: &'static str, report: fn() -> Value| {
        let needs = ["CONFORM_PYTHON", "CONFORM_BROWSER"];
        needing(needs, format!("browser::{steps}"), move |[python, browser]| {
            let scratch = Scratch::default();
            scratch.write("report.html", convert(&report(), "html").stdout);
            let script = repository("harness/tests/external/use_report.py");
            let mut python = scratch.program(python);
            Ran::of(python.arg(script).args([&browser, "report.html", steps])).exits(0);
        })
    };
    vec![
        trial("a_run_is_shown_and_filtered", || stored::saved("run")),
        trial("a_check_marks_text_and_bytes", || stored::saved("check")),
        trial("hostile_text_stays_text", || stored::hostile("check")),
        trial("hostile_cases_stay_text", || stored::hostile("run")),
        trial("a_hundred_thousand_cases_are_paged", large_run),
        trial("one_case_is_seen_across_implementations", merged_runs),
    ]
}

/// `a` fails one case in ten, `b` fails them all, and `c` ran only the first.
fn merged_runs() -> Value {
    let (scratch, ids) =
        (Scratch::default(), Vec::from_iter((0..10).map(|n| format!("toml/invalid/key/{n}"))));
    for (name, failures, size) in [("a", 1, 10), ("b", 10, 10), ("c", 0, 1)] {
        let case = |n: usize| (ids[n].as_str(), if n < failures { "fail" } else { "pass" });
        let report = stored::by_folder(name, &Vec::from_iter((0..size).map(case)));
        scratch.write(name, report.to_string());
    }
    scratch.conform(&["merge", "a", "b", "c", "--report=json"]).exits(1).json()
}

/// Every hundredth case fails.
fn large_run() -> Value {
    let mut report = stored::saved("run");
    let case = |number: usize| {
        let mut case = report["cases"][if number.is_multiple_of(100) { 0 } else { 2 }].clone();
        case["id"] = json!(format!("manifest/case-{number:06}"));
        case
    };
    report["cases"] = (0..100_000).map(case).collect();
    report["implementations"].as_array_mut().unwrap().truncate(1);
    report
}
