//! The generator and the checker, tested against each other.

use conform_sdk::catalogue::{RuleKind, Severity};
use conform_sdk::testing::{Bench, Reply};
use conform_sdk::{Error, Sample};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::{bench, errors, seeded};

fn entropy() -> impl Strategy<Value = Vec<u8>> {
    vec(any::<u8>(), 0..1024)
}

fn benches() -> [(&'static str, Bench); 2] {
    ["deployed", "spec"].map(|profile| (profile, bench().profile(profile)))
}

/// The error rules that a file can break alone. Those of a study need the manifest's plugin.
fn breakable(bench: &Bench, profile: &str) -> Vec<String> {
    let rules = bench.catalogue().rules.iter();
    rules
        .filter(|rule| rule.kind == RuleKind::Input && !rule.id.starts_with("telemetry.study."))
        .filter(|rule| rule.severity_under(profile) == Some(Severity::Error))
        .map(|rule| rule.id.clone())
        .collect()
}

/// The rules of all findings but the warnings that a valid file may be made to have.
fn unplanned(reply: Reply) -> Vec<String> {
    let planned = [".reserved", "registers.number", "section.buffers"];
    let rules = reply.findings.into_iter().map(|(_, finding)| finding.rule.into_owned());
    rules.filter(|rule| !planned.iter().any(|name| rule.ends_with(name))).collect()
}

#[test]
fn valid_files_pass_and_round_trip() {
    let benches = benches();
    proptest!(seeded(150), |(entropy in entropy())| {
        for (_, bench) in &benches {
            let Sample { input, .. } = bench.generate("check", None, &entropy).unwrap();
            prop_assert_eq!(unplanned(bench.check(&input)), [""; 0]);
            prop_assert_eq!(bench.encode(&bench.decode(&input).unwrap()).unwrap(), input);
        }
    });
}

#[test]
fn a_breach_is_reported_under_its_rule_alone() {
    let benches = benches();
    proptest!(seeded(12), |(entropy in entropy())| {
        for (profile, bench) in &benches {
            for rule in breakable(bench, profile) {
                let sample = bench.generate("check", Some(&rule), &entropy);
                if sample != Err(Error::Unsupported) {
                    let reply = bench.check(&sample.unwrap().input);
                    let mut rules = reply.rules(Severity::Error);
                    rules.dedup();
                    prop_assert_eq!(rules, [&rule], "{:#?}", reply.findings);
                }
            }
        }
    });
}

#[test]
fn no_entropy_breaks_each_rule_in_a_small_file() {
    for (profile, bench) in benches() {
        for rule in breakable(&bench, profile) {
            let input = bench.generate("check", Some(&rule), &[]).unwrap().input;
            assert_eq!(bench.check(&input).rules(Severity::Error), [&rule]);
            assert!(input.len() < 500 || rule == "telemetry.buffer.high-word", "{rule}");
        }
    }
}

#[test]
fn what_is_made_for_repair_is_mended() {
    let bench = bench();
    proptest!(seeded(16), |(entropy in entropy())| {
        let repair = bench.operate("repair", &bench.generate("repair", None, &entropy).unwrap().input);
        prop_assert_eq!(errors(&repair), []);
        prop_assert_eq!(unplanned(bench.check(&repair.output)), [""; 0]);
    });
}

#[test]
fn simplifying_keeps_only_what_a_fault_needs() {
    let (bench, rule) = (bench(), "telemetry.submit.verdict");
    let entropy: Vec<u8> = (0..900_u32).map(|index| (index * index / 7 + 6) as u8).collect();
    let mut sample = bench.generate("check", Some(rule), &entropy).unwrap();
    let mut step = 0;
    while let Ok(simpler) = bench.simplify("check", &sample, step) {
        assert_ne!(simpler.input, sample.input);
        if bench.check(&simpler.input).rules(Severity::Error) == [rule] {
            (sample, step) = (simpler, 0);
        } else {
            step += 1;
        }
    }
    let value = sample.value.unwrap();
    let events = value["sections"][0]["buffers"][2]["events"].as_array().unwrap();
    let mut types: Vec<_> = events.iter().map(|event| event["type"].as_str().unwrap()).collect();
    types.sort_unstable();
    assert_eq!(types, ["new-challenge", "new-secret", "submit"]);
}
