//! The files that are made from the code and the catalogues. `CONFORM_REGENERATE=1` rewrites them.

use std::fs;

use serde_json::Value;

use crate::common::{Scratch, repository};

fn assert_current(path: &str, arguments: &[&str]) {
    let made = Scratch::default().conform(arguments).exits(0).stdout;
    if std::env::var_os("CONFORM_REGENERATE").is_some() {
        fs::write(repository(path), &made).unwrap();
    }
    let is_current = fs::read_to_string(repository(path)).is_ok_and(|stored| stored == made);
    assert!(is_current, "{path} is out of date: run `CONFORM_REGENERATE=1 cargo test generated`");
}

fn assert_fits(kind: &str, name: &str, document: &Value) {
    let schema = fs::read(repository(&format!("specs/schemas/{kind}.schema.json"))).unwrap();
    let validator = jsonschema::validator_for(&serde_json::from_slice(&schema).unwrap()).unwrap();
    if let Err(error) = validator.validate(document) {
        panic!("{name} at {}: {error}", error.instance_path());
    }
}

#[test]
fn schemas_are_current() {
    for kind in ["vectors", "report", "baseline", "config", "format"] {
        assert_current(&format!("specs/schemas/{kind}.schema.json"), &["schema", kind]);
    }
}

#[test]
fn rule_pages_are_current() {
    for format in Scratch::default().conform(&["formats", "--json"]).json().as_array().unwrap() {
        let name = format["name"].as_str().unwrap();
        assert_current(
            &format!("docs/rules/{name}.md"),
            &["rules", "--format", name, "--report", "markdown"],
        );
    }
}

#[test]
fn every_vector_file_fits_the_published_schema() {
    let files =
        walkdir::WalkDir::new(repository("vectors")).max_depth(2).into_iter().map(Result::unwrap);
    let files = Vec::from_iter(files.filter(|file| file.file_type().is_file()));
    assert!(!files.is_empty());
    for file in files {
        let document = serde_yaml::from_slice(&fs::read(file.path()).unwrap()).unwrap();
        assert_fits("vectors", &file.path().display().to_string(), &document);
    }
}

#[test]
fn each_kind_of_report_fits_the_published_schema() {
    let samples = repository("examples/samples");
    let accepts_all = ["--format", "manifest", "--exec", "conform --version"];
    for job in [
        vec!["check", samples.to_str().unwrap(), "missing.dat", "--shard", "1/1"],
        [&["run", "--filter", "*header*"][..], &accepts_all].concat(),
        [&["fuzz", "--cases", "4", "--seed", "1"][..], &accepts_all].concat(),
    ] {
        let report = Scratch::default().conform(&[&job[..], &["--report", "json"]].concat()).json();
        assert_fits("report", job[0], &report);
    }
}
