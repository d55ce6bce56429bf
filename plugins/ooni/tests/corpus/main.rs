//! Tests on whole files. The sample always runs. Other people's records and published vectors need
//! `CONFORM_CORPUS`, and the comparison with Python's jsonschema needs `CONFORM_PYTHON`.

mod meaning;
mod records;
mod sample;
mod schemas;
mod signatures;

use std::env;
use std::path::PathBuf;

use conform_sdk::testing::Bench;
use libtest_mimic::{Arguments, Trial};

fn main() {
    let mut trials = sample::trials();
    let corpus = env::var_os("CONFORM_CORPUS").map(|corpus| PathBuf::from(corpus).join("ooni"));
    match &corpus {
        Some(corpus) => trials.extend(
            [records::trials, meaning::trials, signatures::trials].iter().flat_map(|of| of(corpus)),
        ),
        None => trials.push(needs("corpus", "CONFORM_CORPUS")),
    }
    match env::var_os("CONFORM_PYTHON") {
        Some(python) => trials.extend(schemas::trials(&python, corpus.as_ref())),
        None => trials.push(needs("schemas", "CONFORM_PYTHON")),
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn needs(name: &str, variable: &'static str) -> Trial {
    Trial::test(name, move || Err(format!("set {variable}").into())).with_ignored_flag(true)
}

fn trial(name: String, test: impl FnOnce() + Send + 'static) -> Trial {
    Trial::test(name, || {
        test();
        Ok(())
    })
}

fn bench() -> Bench {
    Bench::new(conform_ooni::conform_plugin_ooni)
}
