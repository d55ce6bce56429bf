//! Real implementations by other people: each fails exactly what its baseline lists, and the
//! manual's tables say the same.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use libtest_mimic::Trial;

use crate::common::{CONFORM, Ran, Scratch, repository};
use crate::needing;

pub fn trials() -> Vec<Trial> {
    vec![
        needing(["CONFORM_DEBUG_ME"], "peers::debug-me", |[program]| {
            is_as_listed("debug-me", &program)
        }),
        needing(["CONFORM_PYTHON"], "peers::oonidata", |[python]| {
            is_as_listed("oonidata", &python)
        }),
    ]
}

fn is_as_listed(peer: &str, program: &str) {
    let scratch = Scratch::default();
    let inherited = std::env::var_os("PATH").unwrap_or_default();
    let own = Path::new(program).parent().unwrap().to_owned();
    let path = std::env::join_paths([own].into_iter().chain(std::env::split_paths(&inherited)));
    let mut command = scratch.program(CONFORM);
    command.env("PATH", path.unwrap()).args(["run", "--report=json=report.json", "--config"]);
    Ran::of(command.arg(repository(&format!("examples/peers/{peer}.yaml")))).exits(0);

    let report: serde_json::Value = scratch.read("report.json").parse().unwrap();
    let mut failed = BTreeMap::<&str, usize>::new();
    for case in report["cases"].as_array().unwrap().iter().filter(|case| case["known"].is_string())
    {
        *failed.entry(case["rules"][0].as_str().unwrap()).or_default() += 1;
    }
    let page = fs::read_to_string(repository("docs/peers.md")).unwrap();
    let prefix = format!("| `{}.", report["cases"][0]["format"].as_str().unwrap());
    let rows = page.lines().filter(|line| line.starts_with(&prefix)).map(|row| {
        let cells = Vec::from_iter(row.split('|').map(|cell| cell.trim_matches([' ', '`'])));
        (cells[1], cells[2].parse().unwrap())
    });
    assert_eq!(BTreeMap::from_iter(rows), failed);
}
