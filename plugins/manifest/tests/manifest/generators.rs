//! The generators keep their promises, and failures shrink.

use conform_sdk::catalogue::{RuleKind, Severity};
use conform_sdk::testing::{Bench, GeneratorContract, Reply, entropies};
use conform_sdk::{Error, Sample};

use crate::{bench, errors};

fn evaluate(bench: &Bench, sample: &Sample) -> Reply {
    bench.run("eval", sample)
}

fn text(sample: &Sample) -> String {
    String::from_utf8_lossy(&sample.input).into()
}

#[test]
fn the_generator_keeps_its_contract() {
    let bench = bench();
    let contract = GeneratorContract::new(&bench).cases(300, 40).sweep_turns(|_| true);
    let contract = contract.also(|case| {
        assert_eq!(errors(case.reply), case.breach.as_slice(), "{}", text(case.sample));
        let has_value = case.op == "eval" && case.breach.is_none();
        assert_eq!(case.reply.value.is_some(), has_value, "{}", text(case.sample));
    });
    contract.assert();
}

#[test]
fn only_error_rules_are_broken() {
    for profile in ["deployed", "spec"] {
        let bench = bench().profile(profile);
        for rule in bench.catalogue().rules.iter().filter(|rule| rule.kind == RuleKind::Input) {
            if rule.severity_under(profile) != Some(Severity::Error) {
                let sample = bench.generate("check", Some(&rule.id), &[]);
                assert_eq!(sample, Err(Error::Unsupported), "{}", rule.id);
            }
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
        let mut shrunk_any = false;
        for entropy in entropies(12, 600) {
            let sample = bench.generate("eval", None, &entropy).unwrap();
            if fails(&sample) {
                let small = text(&bench.shrink("eval", sample, fails));
                assert!(small.split(',').count() <= 7, "{small}");
                shrunk_any = true;
            }
        }
        assert!(shrunk_any, "no sample shows a wrong `{operator}`");
    }
}

#[test]
fn equal_operands_shrink_together() {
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
    assert_eq!(text(&bench.shrink("eval", sample, fails)).split(',').count(), 7);
}

#[test]
fn a_broken_manifest_shrinks_to_one_section() {
    let bench = bench();
    let rules = ["file.encoding", "file.line-ending", "file.blank-line", "condition.unknown-token"];
    for rule in rules.map(|rule| format!("manifest.{rule}")) {
        for entropy in entropies(6, 600) {
            let sample = bench.generate("check", Some(&rule), &entropy).unwrap();
            let fails = |sample: &Sample| errors(&bench.check(&sample.input)) == [&rule];
            let small = text(&bench.shrink("check", sample, fails));
            assert!(small.lines().count() <= 13 && small.len() < 100, "{small}");
        }
    }
}
