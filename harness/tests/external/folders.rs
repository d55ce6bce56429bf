//! Formats as folders, with real suites and programs.

use std::fs;

use libtest_mimic::Trial;

use crate::common::{Ran, Scratch, repository};
use crate::{CORPUS, needing};

const PYTHON: &str = "CONFORM_PYTHON";

pub fn trials() -> Vec<Trial> {
    vec![
        needing([CORPUS, PYTHON], "folders::toml_test::tomllib", |[corpus, python]| {
            let run = "conform run --plugin toml-test --exec 'python3 toml-test/decoder.py' \
                --exec-op decode --baseline toml-test/baseline.yaml";
            toml_test(&corpus).shell(run, &[python]).exits(0).says("707 pass");
        }),
        needing(
            [CORPUS, PYTHON, "CONFORM_NODE", "CONFORM_NODE_MODULES"],
            "folders::toml_test::npm",
            |[corpus, python, node, modules]| {
                let modules = shlex::try_quote(&modules).unwrap();
                let run = format!(
                    "NODE_PATH={modules} conform run --config toml-test/conform.yaml --report badge=."
                );
                let scratch = toml_test(&corpus);
                scratch.shell(&run, &[python, node]).exits(0);
                // TOML 1.1 has 220 valid files, and a decoder neither checks nor encodes them.
                assert!(scratch.read("smol-toml.svg").contains(", 440 untested<"));
            },
        ),
        needing([PYTHON], "folders::new::python", |[python]| new_passes("python", python)),
        needing(["CONFORM_CARGO"], "folders::new::rust", |[cargo]| new_passes("rust", cargo)),
    ]
}

/// The suite as `toml-test/`, with the example's files put into it.
pub fn toml_test(corpus: &str) -> Scratch {
    let scratch = Scratch::default();
    Ran::of(scratch.program("tar").args(["-xf", &format!("{corpus}/suites/toml-test.tar.xz")]))
        .exits(0);
    for entry in fs::read_dir(repository("examples/toml-test")).unwrap().map(Result::unwrap) {
        if entry.path().is_file() {
            fs::copy(entry.path(), scratch.path("toml-test").join(entry.file_name())).unwrap();
        }
    }
    scratch
}

fn new_passes(reference: &str, program: String) {
    let jobs =
        ["run --deny unsupported", "coverage", "fuzz --seed 1 --cases 300", "check no/cases/valid"];
    let jobs = String::from_iter(jobs.map(|job| format!(" && conform --plugin no {job}")));
    let script = format!("unset CARGO_TARGET_DIR; conform new no --reference {reference}{jobs}");
    Scratch::default().shell(&script, &[program]).exits(0).says("8 cases, 8 pass");
}
