//! Python's jsonschema, given the schemas as they are, rejects the records that have an error.

use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{fs, thread};

use conform_sdk::catalogue::Severity;
use conform_sdk::testing::Bench;
use libtest_mimic::Trial;
use serde_json::Value;

use crate::{bench, records, trial};

pub fn trials(python: &OsString, corpus: Option<&PathBuf>) -> Vec<Trial> {
    let each = |profile: &'static str| {
        let (python, corpus) = (python.clone(), corpus.cloned());
        trial(format!("schemas/{profile}"), move || {
            let bench = bench().profile(profile);
            let mut records = generated(&bench);
            records.extend(corpus.iter().flat_map(|corpus| real(&corpus.join("real"))));
            agree(&python, profile, &bench, &records);
        })
    };
    vec![each("current"), each("draft-2018")]
}

fn agree(python: &OsString, profile: &str, bench: &Bench, records: &[Value]) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut child = Command::new(python)
        .arg(root.join("tests/corpus/validate.py"))
        .arg(root.join(format!("../../specs/ooni/schemas/{profile}.schema.json")))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = thread::scope(|scope| {
        scope.spawn(move || records.iter().try_for_each(|record| writeln!(stdin, "{record}")));
        child.wait_with_output().unwrap()
    });
    let verdicts: Vec<_> = str::from_utf8(&output.stdout).unwrap().lines().collect();
    assert_eq!(verdicts.len(), records.len());
    assert!(verdicts.contains(&"valid") && verdicts.contains(&"invalid"));
    for (record, verdict) in records.iter().zip(verdicts) {
        let reply = bench.check(record.to_string().as_bytes());
        assert_eq!(
            verdict == "invalid",
            reply.worst() == Some(Severity::Error),
            "{record}\n{:?}",
            reply.findings
        );
    }
}

/// Valid records, and records that break each rule of the schemas.
fn generated(bench: &Bench) -> Vec<Value> {
    let of_schemas = |id: &&str| {
        ["base", "template", "failure", "nettest"]
            .iter()
            .any(|area| id.split('.').nth(1) == Some(area))
    };
    let rules = bench.catalogue().rules.iter().map(|rule| rule.id.as_str()).filter(of_schemas);
    let breaches = rules.map(Some).chain([None; 8]).flat_map(|rule| [rule; 4]);
    let samples = breaches.zip(1_u32..).filter_map(|(rule, seed)| {
        let entropy: Vec<_> = (1..200_u32)
            .map(|at| (at.pow(2) * seed).wrapping_mul(0x9E37_79B9).to_be_bytes()[0])
            .collect();
        bench.generate("check", rule, &entropy).ok()
    });
    let records =
        samples.filter(|sample| sample.args.0.is_empty()).filter_map(|sample| sample.value);
    records.filter(|record| !is_beyond_patterns(record)).collect()
}

/// What only conform's formats can tell, and the final newline that Python's `$` lets pass.
fn is_beyond_patterns(record: &Value) -> bool {
    let text = record.to_string().replace("\\\"\\n\"", "");
    ["2023-02-29", "2100-02-29", "-04-31", "-06-31", ".256", ":::", "\\n\""]
        .iter()
        .any(|part| text.contains(part))
}

fn real(folder: &Path) -> Vec<Value> {
    let rows = records::index(folder).into_iter().filter(|row| row[1] == "json");
    rows.map(|row| serde_json::from_slice(&fs::read(folder.join(&row[0])).unwrap()).unwrap())
        .collect()
}
