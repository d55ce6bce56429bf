//! What the generators promise.

use conform_sdk::Sample;
use conform_sdk::catalogue::{RuleKind, Severity};
use conform_sdk::testing::Reply;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::{BENCH, errors, lines};

fn for_entropy(cases: u32, test: impl Fn(&[u8])) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    test(&[]);
    let outcome = TestRunner::new(config).run(&vec(any::<u8>(), 0..200), |entropy| {
        test(&entropy);
        Ok(())
    });
    outcome.unwrap();
}

fn check(sample: &Sample) -> Reply {
    let args = sample.args.0.iter();
    args.fold(BENCH.clone(), |bench, (name, value)| bench.arg(name, value.clone()))
        .check(&sample.input)
}

#[test]
fn honest_sessions_have_no_warning_and_round_trip() {
    for_entropy(100, |entropy| {
        let sample = BENCH.generate("check", None, entropy).unwrap();
        let reply = check(&sample);
        assert!(reply.result.is_ok() && reply.worst() < Some(Severity::Warning), "{reply:#?}");
        let decoded = BENCH.decode(&sample.input).unwrap();
        assert_eq!(BENCH.decode(&BENCH.encode(&decoded).unwrap()).unwrap(), decoded);
        if let Some(script) = &sample.value {
            assert!(BENCH.encode(script).unwrap() == sample.input);
        }
    });
}

#[test]
fn each_error_rule_can_be_broken_alone() {
    let rules = BENCH.catalogue().rules.iter();
    for rule in rules.filter(|it| (it.severity, it.kind) == (Severity::Error, RuleKind::Input)) {
        for_entropy(8, |entropy| {
            let sample = BENCH.generate("check", Some(&rule.id), entropy).unwrap();
            let reply = check(&sample);
            let mut broken = errors(&reply);
            broken.dedup();
            assert_eq!(broken, [&rule.id], "{:?}", sample.value);
        });
    }
}

#[test]
fn a_failure_shrinks_to_the_lines_that_it_needs() {
    let rule = "debug-me.prev-entered";
    for_entropy(1, |entropy| {
        let mut sample = BENCH.generate("check", Some(rule), entropy).unwrap();
        let mut step = 0;
        while let Ok(simpler) = BENCH.simplify("check", &sample, step) {
            let is_kept = errors(&check(&simpler)) == [rule];
            step += 1;
            // As in the fuzzer, a change of the same size counts, since it may free a line.
            if is_kept && simpler.input != sample.input && simpler.input.len() <= sample.input.len()
            {
                (sample, step) = (simpler, 0);
            }
        }
        assert!(lines(&sample.input).len() <= 8, "{:?}", sample.value);
    });
}
