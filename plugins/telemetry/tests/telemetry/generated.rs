//! The generator and the checker, tested against each other.

use conform_sdk::catalogue::Severity;
use conform_sdk::testing::{Bench, Case, GeneratorContract, Reply};

use crate::bench;

/// The rules of all findings but the warnings that a valid file may be made to have.
fn unplanned(reply: &Reply) -> Vec<&str> {
    let planned = [".reserved", "registers.number", "section.buffers"];
    let rules = reply.findings.iter().map(|(_, finding)| &*finding.rule);
    rules.filter(|rule| !planned.iter().any(|name| rule.ends_with(name))).collect()
}

fn contract(bench: &Bench) -> GeneratorContract<'_> {
    GeneratorContract::new(bench).entropy_limit(1024).may_decline()
}

#[test]
fn files_made_for_check_keep_the_contract_and_valid_ones_have_no_stray_warning() {
    let no_warning = |case: &Case<'_>| {
        if case.breach.is_none() {
            assert_eq!(unplanned(case.reply), [""; 0]);
        }
    };
    contract(&bench()).ops(&["check"]).cases(150, 12).also(no_warning).assert();
}

#[test]
fn files_made_for_repair_keep_the_contract_and_are_valid_once_repaired() {
    let is_repaired = |case: &Case<'_>| {
        assert_eq!(unplanned(&case.bench.check(&case.reply.output)), [""; 0]);
    };
    contract(&bench()).ops(&["repair"]).cases(16, 0).also(is_repaired).assert();
}

#[test]
fn empty_entropy_breaks_each_rule_in_a_small_file() {
    let is_small = |Case { sample, breach, .. }: &Case<'_>| {
        let must_be_long = *breach == Some("telemetry.buffer.high-word");
        assert!(sample.input.len() < 500 || must_be_long, "{breach:?}");
    };
    contract(&bench()).ops(&["check"]).cases(0, 0).also(is_small).assert();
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
