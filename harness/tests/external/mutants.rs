//! The vectors, measured against a sample of the mutants that `../mutants` makes of the independent
//! implementations.

use std::fs;
use std::process::Command;

use libtest_mimic::Trial;

use crate::common::{CONFORM, Ran, Scratch, repository};
use crate::needing;

const PYTHON: &str = "CONFORM_PYTHON";
const LISTS: &str = "harness/tests/mutants/survivors";

pub fn trials() -> Vec<Trial> {
    let sample = |list: std::io::Result<fs::DirEntry>| {
        let format = list.unwrap().path().file_stem().unwrap().to_str().unwrap().to_owned();
        needing([PYTHON], format!("mutants::{format}::sample"), move |[python]| {
            let ran = measure(&python, &[&format, "--sample", "150", "--confirm", "3"]).exits(0);
            assert!(ran.stdout.contains("of 150 tried"), "{}", ran.stdout);
        })
    };
    let mut trials = Vec::from_iter(fs::read_dir(repository(LISTS)).unwrap().map(sample));
    trials.push(needing([PYTHON], "mutants::a_wrong_list_fails", a_wrong_list_fails));
    trials
}

fn a_wrong_list_fails([python]: [String; 1]) {
    let (gone, killed) = ("gone: «1 → 2»", "divide: if right «== → <=» 0:");
    let unlisted = "truth: not math.isnan( «number(value) → value»))";
    let scratch = Scratch::default();
    scratch.write("manifest.txt", format!("equivalent: A claim.\n    {gone}\n    {killed}\n"));
    let lists = &scratch.path(".").display().to_string();
    let flags = ["manifest", "--survivors", lists, "--only", "^(divide|truth):", "--confirm", "0"];
    let printed = measure(&python, &flags).exits(1).stdout;
    for (problem, name) in [
        ("there is no such mutant", gone),
        ("does not survive (killed)", killed),
        ("survives, and is not listed", unlisted),
    ] {
        assert!(printed.contains(&format!("{problem}:\n    {name}\n")), "{printed}");
    }
}

fn measure(python: &str, arguments: &[&str]) -> Ran {
    let mut command = Command::new(python);
    command.arg("-B").arg(repository("harness/tests/mutants/measure.py")).args(arguments);
    Ran::of(command.args(["--conform", CONFORM]).env("PYTHONUTF8", "1"))
}
