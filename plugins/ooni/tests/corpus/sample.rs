//! The records in `tests/corpus-sample`, which need no `CONFORM_CORPUS`.

use std::fs;
use std::path::Path;

use libtest_mimic::Trial;

use crate::{meaning, records, trial};

pub fn trials() -> Vec<Trial> {
    let sample = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/corpus-sample");
    let mut trials = records::each_row(&sample, "reported", "sample/", records::reported);
    trials.push(trial("sample/engine-runs".into(), move || {
        meaning::engine_runs(&fs::read(sample.join("engine-runs.jsonl.xz")).unwrap(), 176);
    }));
    trials
}
