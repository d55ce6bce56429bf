//! The generators keep their promises, and failures shrink.

use conform_sdk::catalogue::{RuleKind, Severity};
use conform_sdk::testing::{Bench, Reply};
use conform_sdk::{Error, Sample};
use proptest::collection::vec;
use proptest::prelude::any;
use proptest::test_runner::TestRunner;

use crate::{bench, errors, seeded};

const PROFILES: [&str; 2] = ["deployed", "spec"];

fn for_entropy(cases: u32, test: impl Fn(&[u8])) {
    test(&[]);
    let passed = TestRunner::new(seeded(cases)).run(&vec(any::<u8>(), 0..600), |entropy| {
        test(&entropy);
        Ok(())
    });
    passed.unwrap();
}

fn evaluate(bench: &Bench, sample: &Sample) -> Reply {
    let registers = sample.args.get("registers").unwrap().clone();
    bench.clone().arg("registers", registers).operate("eval", &sample.input)
}

fn text(sample: &Sample) -> String {
    String::from_utf8_lossy(&sample.input).into()
}

/// Takes the first simplification that still fails, until there is none.
fn shrunk(bench: &Bench, op: &str, mut sample: Sample, fails: impl Fn(&Sample) -> bool) -> Sample {
    for _ in 0..1000 {
        let mut simpler = (0..).map_while(|step| bench.simplify(op, &sample, step).ok());
        match simpler.find(&fails) {
            Some(simpler) => sample = simpler,
            None => return sample,
        }
    }
    panic!("shrinking does not end at {}", text(&sample));
}

#[test]
fn valid_manifests_pass_and_round_trip() {
    for bench in PROFILES.map(|profile| bench().profile(profile)) {
        for_entropy(200, |entropy| {
            let sample = bench.generate("check", None, entropy).unwrap();
            assert_eq!(errors(&bench.check(&sample.input)), [""; 0], "{}", text(&sample));
            let value = bench.decode(&sample.input).unwrap();
            assert_eq!(bench.decode(&bench.encode(&value).unwrap()).unwrap(), value);
        });
    }
}

#[test]
fn valid_expressions_have_values() {
    let bench = bench();
    for_entropy(300, |entropy| {
        let sample = bench.generate("eval", None, entropy).unwrap();
        assert!(evaluate(&bench, &sample).value.is_some(), "{}", text(&sample));
    });
}

#[test]
fn every_error_rule_is_broken_alone() {
    for profile in PROFILES {
        let bench = bench().profile(profile);
        for rule in bench.catalogue().rules.iter().filter(|rule| rule.kind == RuleKind::Input) {
            let generate = |op, entropy: &[u8]| bench.generate(op, Some(&rule.id), entropy);
            if rule.severity_under(profile) != Some(Severity::Error) {
                assert_eq!(generate("check", &[]), Err(Error::Unsupported), "{}", rule.id);
                continue;
            }
            for_entropy(40, |entropy| {
                let sample = generate("check", entropy).unwrap();
                assert_eq!(errors(&bench.check(&sample.input)), [&rule.id], "{}", text(&sample));
                if let Ok(sample) = generate("eval", entropy) {
                    let reply = evaluate(&bench, &sample);
                    assert_eq!(errors(&reply), [&rule.id], "{}", text(&sample));
                    assert_eq!(reply.value, None);
                }
            });
        }
    }
}

#[test]
fn a_wrong_operator_shrinks_to_seven_tokens() {
    let bench = bench();
    // Each stands for an implementation that runs the first operator as the second tokens.
    for (operator, mistake) in [("-", "+"), ("<", ">,!"), ("&", "*"), ("/", "*")] {
        let fails = |sample: &Sample| {
            let mut misread = sample.clone();
            misread.input = text(sample).replace(operator, mistake).into_bytes();
            evaluate(&bench, sample).value != evaluate(&bench, &misread).value
        };
        let shrunk_any = std::cell::Cell::new(false);
        for_entropy(12, |entropy| {
            let sample = bench.generate("eval", None, entropy).unwrap();
            if fails(&sample) {
                let small = text(&shrunk(&bench, "eval", sample, fails));
                assert!(small.split(',').count() <= 7, "{small}");
                shrunk_any.set(true);
            }
        });
        assert!(shrunk_any.get(), "no sample shows a wrong `{operator}`");
    }
}

#[test]
fn like_operands_shrink_together() {
    let bench = bench();
    let mut sample = Sample::new("0,1,-,0,/,0,1,-,0,/,-");
    sample.args.set("registers", vec![0; 5]);
    // An implementation for which any number less itself is 0.
    let fails = |sample: &Sample| {
        let text = text(sample);
        let twins = text.strip_suffix(",-").map(|both| both.split_at(both.len() / 2));
        twins.is_some_and(|(left, right)| left == &right[1..])
            && evaluate(&bench, sample).value == Some("NaN".into())
    };
    assert_eq!(text(&shrunk(&bench, "eval", sample, fails)).split(',').count(), 7);
}

#[test]
fn a_broken_manifest_shrinks_to_one_section() {
    let bench = bench();
    let rules = ["file.encoding", "file.line-ending", "file.blank-line", "condition.unknown-token"];
    for rule in rules.map(|rule| format!("manifest.{rule}")) {
        for_entropy(6, |entropy| {
            let sample = bench.generate("check", Some(&rule), entropy).unwrap();
            let fails = |sample: &Sample| errors(&bench.check(&sample.input)) == [&rule];
            let small = text(&shrunk(&bench, "check", sample, fails));
            assert!(small.lines().count() <= 13 && small.len() < 100, "{small}");
        });
    }
}
