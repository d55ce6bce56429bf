//! `--schema` on the public suites, whose verdicts are their authors'.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use libtest_mimic::Trial;
use serde_json::{Value, json};

use crate::common::{Ran, Scratch, repository};
use crate::{CORPUS, needing};

const DRAFTS: [(&str, &str); 2] = [
    ("draft7", "http://json-schema.org/draft-07/schema#"),
    ("draft2020-12", "https://json-schema.org/draft/2020-12/schema"),
];

pub fn trials() -> Vec<Trial> {
    let draft = |(name, address): (&'static str, &'static str)| {
        needing([CORPUS], format!("schemas::{name}"), move |[corpus]| {
            test_suite(&unpacked(&corpus, "json-schema-test-suite"), name, address);
        })
    };
    let store = needing([CORPUS], "schemas::schemastore", |[corpus]| {
        schemastore(&unpacked(&corpus, "schemastore"))
    });
    let removals = needing([CORPUS, "CONFORM_PYTHON"], "schemas::removals", |[corpus, python]| {
        removals(&unpacked(&corpus, "schemastore"), &python)
    });
    DRAFTS.map(draft).into_iter().chain([store, removals]).collect()
}

/// Python's jsonschema agrees with the fuzzer, which finds each keyword that is removed from it.
fn removals(scratch: &Scratch, python: &str) {
    let mut all =
        Vec::from_iter(listed(scratch.path("schemastore")).map(|it| it.join("schema.json")));
    // Python takes minutes over the largest.
    all.retain(|path| fs::metadata(path).is_ok_and(|file| file.len() < 16_000));
    all.sort();
    fastrand::Rng::with_seed(1).shuffle(&mut all);
    let mut measure = scratch.program(python);
    measure.arg("-B").arg(repository("harness/tests/schemas/measure.py")).args(&all[..4]);
    measure.args(["--conform", env!("CARGO_BIN_EXE_conform"), "--hunt", "300"]);
    Ran::of(&mut measure).exits(0).says(r#"total: {"schemas": 4, "with_valid": 4,"#);
}

fn unpacked(corpus: &str, suite: &str) -> Scratch {
    let (scratch, path) =
        (Scratch::default(), Path::new(corpus).join(format!("suites/{suite}.tar.xz")));
    let packed = liblzma::read::XzDecoder::new(File::open(path).unwrap());
    tar::Archive::new(packed).unpack(scratch.path("")).unwrap();
    scratch
}

fn listed(folder: PathBuf) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

/// Checks the values of each group as the lines of one file.
fn test_suite(scratch: &Scratch, draft: &str, address: &str) {
    let mut count = 0;
    for path in listed(scratch.path(&format!("json-schema-test-suite/tests/{draft}"))) {
        let groups: Vec<Value> = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        for mut group in groups {
            if let Some(schema) = group["schema"].as_object_mut() {
                schema.entry("$schema").or_insert(json!(address));
            }
            let tests = group["tests"].as_array().unwrap();
            let lines = String::from_iter(tests.iter().map(|test| format!("{}\n", test["data"])));
            scratch.write("s.json", group["schema"].to_string()).write("d.jsonl", lines);
            let invalid = (1..).zip(tests).filter(|(_, test)| test["valid"] == false);
            let invalid = BTreeSet::from_iter(invalid.map(|(line, _)| line));

            let remotes = "--ref-map=http://localhost:1234/=json-schema-test-suite/remotes";
            let ran =
                scratch.conform(&["check", "--schema=s.json", remotes, "d.jsonl", "--report=json"]);
            let name = format!("{}: {}", path.display(), group["description"]);
            assert_eq!(ran.code, Some((!invalid.is_empty()).into()), "{name}\n{}", ran.stderr);
            let report = ran.json();
            let findings = report["inputs"][0]["findings"].as_array().into_iter().flatten();
            let errors = findings.filter(|finding| finding["severity"] == "error");
            let found = BTreeSet::from_iter(errors.map(|error| error["line"].as_u64().unwrap()));
            assert_eq!(found, invalid, "{name}");
            count += tests.len();
        }
    }
    assert!(count > 900, "{count}");
}

fn schemastore(scratch: &Scratch) {
    let folders = Vec::from_iter(listed(scratch.path("schemastore")).filter(|path| path.is_dir()));
    assert_eq!(folders.len(), 40);
    for folder in folders {
        let [schema, all] =
            [folder.join("schema.json"), folder.clone()].map(|it| it.display().to_string());
        let report = scratch.conform(&["check", "--schema", &schema, &all, "--report=json"]).json();
        let inputs = report["inputs"].as_array().unwrap();
        let files = ["valid", "invalid"].into_iter().flat_map(|label| listed(folder.join(label)));
        assert_eq!(inputs.len(), files.count(), "{all}");
        for input in inputs {
            let path = Path::new(input["path"].as_str().unwrap());
            assert!(
                path.parent().unwrap().ends_with(input["verdict"].as_str().unwrap()),
                "{input}"
            );
        }
    }
}
