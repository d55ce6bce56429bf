//! Checks files and expressions against their expected verdicts, with a test for each: always those
//! of `corpus-sample`, and the full corpus if `CONFORM_CORPUS` names it.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use conform_manifest::conform_plugin_manifest;
use conform_sdk::catalogue::Severity;
use conform_sdk::testing::{Bench, Reply};
use libtest_mimic::{Arguments, Trial};
use serde_json::Value;

type Row = HashMap<String, String>;

fn main() {
    let mut trials =
        trials_of("sample", &Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/corpus-sample"));
    match std::env::var_os("CONFORM_CORPUS") {
        Some(corpus) => trials.extend(trials_of("corpus", &Path::new(&corpus).join("manifest"))),
        None => {
            let unset = || Err("set CONFORM_CORPUS to the corpus folder".into());
            trials.push(Trial::test("corpus", unset).with_ignored_flag(true));
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn trials_of(set: &str, folder: &Path) -> Vec<Trial> {
    let bench = Bench::new(conform_plugin_manifest);
    let read = |name| fs::read_to_string(folder.join(name)).expect(name);
    let mut trials = Vec::new();
    for row in rows(&read("index.tsv")) {
        let (bench, bytes) = (bench.clone(), fs::read(folder.join(&row["file"])).unwrap());
        trials.push(Trial::test(format!("{set}/{}", row["file"]), move || {
            file_agrees(&bench, &bytes, &row);
            Ok(())
        }));
    }
    for (index, line) in read("conditions.jsonl").lines().enumerate() {
        let (bench, row) = (bench.clone(), serde_json::from_str(line).unwrap());
        trials.push(Trial::test(format!("{set}/conditions.jsonl:{}", index + 1), move || {
            expression_agrees(bench, &row);
            Ok(())
        }));
    }
    trials
}

fn rows(table: &str) -> Vec<Row> {
    let mut lines = table.lines().map(|line| line.split('\t').map(String::from));
    let names: Vec<String> = lines.next().unwrap().collect();
    lines.map(|cells| names.iter().cloned().zip(cells).collect()).collect()
}

fn file_agrees(bench: &Bench, bytes: &[u8], row: &Row) {
    let reply = bench.check(bytes);
    assert_eq!(verdict(&reply), row["verdict"], "{reply:?}");
    let lines: Vec<u64> = reply.findings.iter().filter_map(|(_, finding)| finding.line).collect();
    assert_eq!(lines, Vec::from_iter(row["line"].parse::<u64>()), "{reply:?}");
    if let Ok(sections) = row["sections"].parse::<u64>() {
        assert_eq!(reply.records, sections);
    }
    if row["verdict"] != "invalid" {
        let value = bench.decode(bytes).unwrap();
        let text = String::from_utf8_lossy(bytes);
        let written = bench.encode(&value).unwrap();
        assert_eq!(written, text.trim_start_matches('\u{FEFF}').trim_end().as_bytes());
    }
}

fn expression_agrees(bench: Bench, row: &Value) {
    let text = |key| row[key].as_str().unwrap();
    let bench = bench.arg("registers", row["registers"].clone());
    let reply = bench.operate("eval", text("expr").as_bytes());
    assert_eq!(verdict(&reply), text("verdict"), "{reply:?}");
    assert_rulings(&bench, &reply, text("errata"));
    if text("verdict") == "invalid" {
        assert_eq!((reply.value, reply.output), (None, Vec::new()));
        return;
    }
    assert_eq!(String::from_utf8_lossy(&reply.output), format!("{}\n", text("value")));
    match reply.value.unwrap() {
        Value::String(name) => assert_eq!(name, text("value")),
        number => assert_eq!(number.as_f64(), text("value").parse().ok()),
    }
    let truth = bench.operate("eval", format!("{},!,!", text("expr")).as_bytes());
    assert_eq!(truth.value.unwrap() == 1, row["truthy"]);
}

/// The rule of each finding must cite one of the row's errata.
fn assert_rulings(bench: &Bench, reply: &Reply, errata: &str) {
    for (_, finding) in &reply.findings {
        let rule = bench.catalogue().rules.iter().find(|rule| rule.id == finding.rule).unwrap();
        let cited = errata.split(' ').any(|id| rule.errata.iter().any(|cited| cited == id));
        assert!(cited, "{} does not cite {errata}", rule.id);
    }
}

fn verdict(reply: &Reply) -> &'static str {
    assert_eq!(reply.result, Ok(()));
    match reply.worst() {
        Some(Severity::Error) => "invalid",
        Some(Severity::Warning) => "warning",
        Some(Severity::Note) | None => "valid",
    }
}
