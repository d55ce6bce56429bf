//! What is generated as valid gets no finding, and each mutator breaks its rule alone.

use conform_sdk::Sample;
use conform_sdk::catalogue::{RuleKind, Severity};
use conform_sdk::testing::{Bench, Reply};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use crate::{bench, seeded};

const PROFILES: [&str; 2] = ["current", "draft-2018"];

fn for_entropy(cases: u32, test: impl Fn(&[u8])) {
    test(&[]);
    let outcome =
        TestRunner::new(seeded(cases)).run(&vec(any::<u8>(), 0..600).no_shrink(), |entropy| {
            test(&entropy);
            Ok(())
        });
    assert!(outcome.is_ok());
}

fn run(bench: &Bench, op: &str, sample: &Sample) -> Reply {
    let bench = sample
        .args
        .0
        .iter()
        .fold(bench.clone(), |bench, (name, value)| bench.arg(name, value.clone()));
    if op == "check" { bench.check(&sample.input) } else { bench.operate(op, &sample.input) }
}

fn shown(sample: &Sample, reply: &Reply) -> String {
    format!("{}\n{:#?}", String::from_utf8_lossy(&sample.input), reply.findings)
}

#[test]
fn valid_samples_get_no_finding_and_survive_a_round_trip() {
    for bench in PROFILES.map(|profile| bench().profile(profile)) {
        for_entropy(150, |entropy| {
            let sample = bench.generate("check", None, entropy).unwrap();
            let reply = run(&bench, "check", &sample);
            // A signature is itself unknown to the current spec.
            let tolerated = (!sample.args.0.is_empty()).then_some(Severity::Warning);
            assert!(
                reply.result.is_ok() && reply.worst() <= tolerated,
                "{}",
                shown(&sample, &reply)
            );

            let decoded = bench.decode(&sample.input).unwrap();
            let encoded = bench.encode(&decoded).unwrap();
            assert_eq!(bench.decode(&encoded).unwrap(), decoded);
            assert!(bench.check(&encoded).worst() < Some(Severity::Error), "{decoded}");
            assert!(sample.value.is_none_or(|value| value == decoded && encoded == sample.input));
        });
    }
}

#[test]
fn each_error_rule_is_broken_alone() {
    for profile in PROFILES {
        let bench = bench().profile(profile);
        let rules = bench.catalogue().rules.iter().filter(|rule| rule.kind == RuleKind::Input);
        for rule in rules.filter(|rule| rule.severity_under(profile) == Some(Severity::Error)) {
            let sample =
                |entropy: &[u8]| bench.generate("check", Some(&rule.id), entropy).expect(&rule.id);
            for_entropy(6, |entropy| is_broken_alone(&bench, &rule.id, &sample(entropy)));
            // The first byte goes through the ways to break it. Signing is too slow for so many.
            let ways = (0..=u8::MAX).step_by(2).filter(|_| !rule.id.starts_with("ooni.signature."));
            let mut samples = Vec::from_iter(ways.map(|way| sample(&[way])));
            samples.dedup_by(|a, b| a.input == b.input);
            samples.iter().for_each(|sample| is_broken_alone(&bench, &rule.id, sample));
        }
    }
}

fn is_broken_alone(bench: &Bench, rule: &str, sample: &Sample) {
    let reply = run(bench, "check", sample);
    let mut errors = reply.rules(Severity::Error);
    errors.dedup();
    assert_eq!(errors, [rule], "{}", shown(sample, &reply));
}

#[test]
fn operations_accept_their_samples() {
    let bench = bench();
    for op in ["hash", "sign", "verify", "redact"] {
        for_entropy(20, |entropy| {
            let sample = bench.generate(op, None, entropy).unwrap();
            let reply = run(&bench, op, &sample);
            assert!(
                reply.result.is_ok() && reply.worst() < Some(Severity::Error),
                "{}",
                shown(&sample, &reply)
            );
        });
    }
}

#[test]
fn simplifying_leaves_little_but_the_fault() {
    let bench = bench();
    for rule in ["ooni.template.port", "ooni.syntax.number"] {
        let entropy: Vec<u8> = (0..400_u32).map(|at| (at * 37 + 11) as u8).collect();
        let mut sample = bench.generate("check", Some(rule), &entropy).unwrap();
        let (before, mut step) = (sample.input.len(), 0);
        while let Ok(simpler) = bench.simplify("check", &sample, step) {
            let is_better = simpler.input.len() < sample.input.len()
                && bench.check(&simpler.input).rules(Severity::Error) == [rule];
            if is_better { sample = simpler } else { step += 1 }
        }
        assert!(
            before > 600 && sample.input.len() < 400,
            "{before}: {}",
            String::from_utf8_lossy(&sample.input)
        );
    }
}
