//! The first diagnostic of each rule's bad example, in one file for each format.

use serde_json::Value;

use crate::assert_snapshot;
use crate::common::{Scratch, repository};

#[test]
fn debug_me() {
    assert_diagnostics("debug-me");
}

#[test]
fn manifest() {
    assert_diagnostics("manifest");
}

#[test]
fn ooni() {
    assert_diagnostics("ooni");
}

#[test]
fn telemetry() {
    assert_diagnostics("telemetry");
}

fn assert_diagnostics(format: &str) {
    let catalogue = std::fs::read(repository(&format!("specs/{format}/rules.yaml"))).unwrap();
    let catalogue: Value = serde_yaml::from_slice(&catalogue).unwrap();
    let scratch = Scratch::default();
    let mut diagnostics = Vec::new();
    for rule in catalogue["rules"].as_array().unwrap() {
        // No input breaks a rule about an implementation's behaviour.
        if rule["kind"] == "behaviour" {
            continue;
        }
        let (id, bad) = (rule["id"].as_str().unwrap(), rule["example"]["bad"].as_str().unwrap());
        let page = scratch.conform(&["explain", id]).exits(0).stdout;
        let mut paragraphs = page.split("\n\n").skip_while(|text| !text.starts_with("bad example"));
        let is_diagnostic = |text: &&str| {
            ["error", "warning", "note"].iter().any(|it| text.starts_with(&format!("{it}[{id}]")))
        };
        let first = paragraphs.find(is_diagnostic);
        let first = first.unwrap_or_else(|| panic!("{bad} gets no finding of {id}:\n{page}"));
        diagnostics.push(format!("# {bad}\n{first}\n"));
    }
    assert_snapshot(&format!("diagnostics/{format}.txt"), &diagnostics.join("\n"));
}
