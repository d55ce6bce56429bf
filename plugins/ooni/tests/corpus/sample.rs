//! The records in `tests/corpus-sample`, which need no `CONFORM_CORPUS`.

use std::fs;
use std::path::Path;

use conform_sdk::catalogue::Severity;
use libtest_mimic::Trial;
use serde_json::Value;

use crate::{bench, records, trial};

pub fn trials() -> Vec<Trial> {
    let sample = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/corpus-sample");
    let mut trials = records::each_row(&sample, "reported", "sample/", records::reported);
    trials.push(trial("sample/engine-runs".into(), move || {
        let packed = fs::read(sample.join("engine-runs.jsonl.xz")).unwrap();
        engine_runs(&liblzma::decode_all(&packed[..]).unwrap());
    }));
    trials
}

fn engine_runs(input: &[u8]) {
    let lines = str::from_utf8(input).unwrap().lines();
    let records: Vec<Value> = lines.map(|line| serde_json::from_str(line).unwrap()).collect();
    let reply = bench().check(input);
    assert_eq!((&reply.result, reply.records), (&Ok(()), 176));
    assert_eq!(bench().decode(input).unwrap().as_array(), Some(&records));

    let mut raw_errors = 0;
    for (severity, finding) in &reply.findings {
        assert_eq!((*severity, &*finding.rule), (Severity::Warning, "ooni.failure.unlisted"));
        let record = &records[finding.line.unwrap() as usize - 1];
        if record.pointer(finding.pointer.as_ref().unwrap()).unwrap() != "timed_out" {
            assert_eq!(record["test_name"], "dash", "{finding:?}");
            raw_errors += 1;
        }
    }
    let has_failed = |record: &&Value| {
        record["test_name"] == "dash" && record["test_keys"]["failure"].is_string()
    };
    assert_eq!(raw_errors, records.iter().filter(has_failed).count());
    assert!(0 < raw_errors && raw_errors < reply.findings.len());
}
