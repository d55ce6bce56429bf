//! Real files through the binary: each is detected and gets its indexed verdict, plain and packed.
//! The plugins' own corpus tests hold the places and the facts.

use std::fs;
use std::path::{Path, PathBuf};

use libtest_mimic::Trial;
use serde_json::Value;

use crate::common::Scratch;
use crate::common::packing::{COMPRESSIONS, tar};
use crate::{CORPUS, needing};

/// Each file of a format, and whether it is free of errors.
type Index = fn(&Path) -> Vec<(PathBuf, bool)>;

pub fn trials() -> Vec<Trial> {
    let indexes: [(&str, Index); 4] =
        [("telemetry", telemetry), ("manifest", manifest), ("ooni", ooni), ("debug-me", debug_me)];
    let trial = |(format, index): (&'static str, Index)| {
        needing([CORPUS], format!("corpus::{format}"), move |[corpus]| {
            let files = index(&Path::new(&corpus).join(format));
            assert!(!files.is_empty());
            files.iter().for_each(|(path, is_valid)| check_in_each_form(format, path, *is_valid));
        })
    };
    indexes.into_iter().map(trial).collect()
}

fn check_in_each_form(format: &str, path: &Path, is_valid: bool) {
    let (scratch, bytes) = (Scratch::default(), fs::read(path).unwrap());
    let name = path.file_name().unwrap().to_str().unwrap();
    scratch.write(&format!("in/{name}"), &bytes);
    // The long logs are packed already, and slow without optimisation.
    for (suffix, pack) in COMPRESSIONS.iter().filter(|_| !name.ends_with(".xz")) {
        scratch.write(&format!("in/{name}.{suffix}"), pack(&bytes));
        scratch.write(&format!("in/all.tar.{suffix}"), pack(&tar(&[(name, &bytes)])));
    }
    let report =
        scratch.conform(&["check", "in", "--report", "json"]).exits((!is_valid).into()).json();
    let inputs = report["inputs"].as_array().unwrap();
    assert_eq!(inputs.len(), fs::read_dir(scratch.path("in")).unwrap().count(), "{name}");
    for input in inputs {
        assert_eq!(input["format"], format, "{name}");
        assert_eq!(input["verdict"], if is_valid { "valid" } else { "invalid" }, "{name}");
        assert_eq!(input["counts"], inputs[0]["counts"], "{name} as {}", input["path"]);
    }
}

fn telemetry(folder: &Path) -> Vec<(PathBuf, bool)> {
    let index: Value =
        serde_json::from_slice(&fs::read(folder.join("index.json")).unwrap()).unwrap();
    let entry =
        |file: &Value| (folder.join(file["file"].as_str().unwrap()), file["verdict"] != "invalid");
    index["files"].as_array().unwrap().iter().map(entry).collect()
}

fn manifest(folder: &Path) -> Vec<(PathBuf, bool)> {
    table(folder, "verdict", |verdict| verdict != "invalid")
}

fn ooni(folder: &Path) -> Vec<(PathBuf, bool)> {
    let real = table(&folder.join("real"), "error_free", |answer| answer == "yes");
    [real, table(&folder.join("reported"), "expected", |expected| expected != "error")].concat()
}

fn debug_me(folder: &Path) -> Vec<(PathBuf, bool)> {
    table(folder, "expected", |expected| expected == "valid")
}

fn table(folder: &Path, column: &str, is_valid: fn(&str) -> bool) -> Vec<(PathBuf, bool)> {
    let text = fs::read_to_string(folder.join("index.tsv")).unwrap();
    let mut rows = text.lines().map(|line| Vec::from_iter(line.split('\t')));
    let column = rows.next().unwrap().iter().position(|name| *name == column).unwrap();
    rows.map(|row| (folder.join(row[0]), is_valid(row[column]))).collect()
}
