//! The checks that stay silent after a fault never let a faulty session pass.

use conform_sdk::catalogue::Severity;
use conform_sdk::generate::Dice;
use conform_sdk::testing::{Reply, entropies};
use conform_sdk::{Sample, shrink};
use serde_json::json;

use crate::{BENCH, errors, lines, session};

const ONE_WAY: &str = "debug-me.wire.one-way";
const UNCHECKED: &str = "debug-me.signature.unchecked";

type Lines = Vec<Vec<u8>>;

/// Generated logs that break one rule each, with dice for what the test does to them.
fn for_faulty_logs(test: impl Fn(&str, &Sample, Lines, &mut Dice)) {
    let mut rules = BENCH.descriptor().breaches;
    rules.dedup();
    rules.retain(|rule| !rule.starts_with("debug-me.wire."));
    for (rule, entropy) in rules.iter().cycle().zip(entropies(8 * rules.len(), 200)) {
        let sample = BENCH.generate("check", Some(rule), &entropy).unwrap();
        let log = Vec::from_iter(lines(&sample.input).into_iter().map(Vec::from));
        if !log.is_empty() {
            test(rule, &sample, log, &mut Dice::new(&entropy));
        }
    }
}

fn check_in_place_of(sample: &Sample, log: &Lines) -> Reply {
    let mut sample = sample.clone();
    sample.input = log.concat();
    BENCH.run("check", &sample)
}

fn replace(line: &[u8], old: &str, new: &str) -> Vec<u8> {
    match line.windows(old.len()).position(|window| window == old.as_bytes()) {
        Some(at) => [&line[..at], new.as_bytes(), &line[at + old.len()..]].concat(),
        None => line.into(),
    }
}

/// Keeps the line readable, and makes its signature fail.
fn forge(line: &[u8]) -> Vec<u8> {
    replace(line, "Ed25519Signature", "OtherSignature")
}

#[test]
fn a_warning_silences_no_error() {
    for_faulty_logs(|rule, sample, mut log, dice| {
        for _ in 0..3 {
            let at = dice.below(log.len());
            match dice.below(4) {
                0 => log.insert(at, b"\n".into()),
                1 => log[at] = replace(&log[at], "}\n", "}\r\n"),
                2 => log[at] = replace(&log[at], r#""prevActivity":null,"#, ""),
                _ => log[at] = replace(&log[at], r#""loggedH"#, r#""remark":0,"loggedH"#),
            }
        }
        let reply = check_in_place_of(sample, &log);
        assert!(errors(&reply).contains(&rule), "{:?}\n{reply:#?}", sample.value);
    });
}

#[test]
fn more_damage_never_makes_a_faulty_log_pass() {
    for_faulty_logs(|_, sample, mut log, dice| {
        for _ in 0..dice.between(1..=5) {
            let at = dice.below(log.len());
            match dice.below(4) {
                0 => log.insert(at, b"junk\n".into()),
                1 => log.insert(at, forge(&dice.pick(&log))),
                2 => log[at] = b"junk\n".into(),
                _ => log[at] = forge(&log[at]),
            }
        }
        assert!(!errors(&check_in_place_of(sample, &log)).is_empty(), "{:?}", sample.value);
    });
}

/// Each Seen names what came before it, so only cutting the end can go unnoticed.
#[test]
fn an_edited_log_passes_only_if_its_output_is_a_prefix_of_the_original() {
    let race = json!([{"type": "y", "id": "y", "lost": true}, {"show": "."}, {"reject": "y"}]);
    let steps = json!([{"repeat": 2, "steps": [{"type": "x"}, {"show": "x"}, {"steps": race}]}]);
    let output = |log: &Lines| {
        let is_seen = |line: &&Vec<u8>| String::from_utf8_lossy(line).contains("seenData");
        Vec::from_iter(log.iter().filter(is_seen).cloned())
    };
    for view in ["log", "server-log"] {
        let original = session(view, steps.clone());
        let original = Vec::from_iter(lines(&original).into_iter().map(Vec::from));
        let (mut passes, mut silenced) = (0, 0);
        for entropy in entropies(150, 100) {
            let (mut log, mut dice) = (original.clone(), Dice::new(&entropy));
            for _ in 0..dice.between(1..=3) {
                let (at, to) = (dice.below(log.len()), dice.below(log.len()));
                match dice.below(4) {
                    0 => log = shrink::without(&log, at..at + 1),
                    1 => log.swap(at, to),
                    2 => log.insert(to, log[at].clone()),
                    _ => log[at] = replace(&log[at], r#"Data":{"v":""#, r#"Data":{"v":"!"#),
                }
            }
            let reply = BENCH.check(&log.concat());
            let is_silenced = reply.rules(Severity::Note).contains(&UNCHECKED);
            silenced += usize::from(is_silenced);
            if errors(&reply).is_empty() {
                assert!(output(&original).starts_with(&output(&log)), "{view}, {entropy:?}");
                assert!(!is_silenced, "{view}, {entropy:?}");
                passes += 1;
            }
        }
        assert!(passes > 0 && silenced > 0, "{view}: {passes} passes, {silenced} silenced");
    }
}

#[test]
fn one_direction_passes_with_unchecked_messages_only_beside_a_note() {
    for view in ["from-user", "to-user"] {
        let steps = json!([{"type": "x"}, {"show": "x", "tamper": "data"}]);
        let reply = BENCH.check(&session(view, steps));
        assert!(errors(&reply).is_empty());
        assert_eq!(reply.rules(Severity::Note), [UNCHECKED, ONE_WAY], "{view}");
    }
}

#[test]
fn a_missing_direction_excuses_no_forged_control() {
    for (view, by) in [("from-user", "user"), ("to-user", "ada")] {
        for run in 1..=6 {
            let steps = json!([
                {"repeat": run, "steps": [{"type": "x"}, {"show": "x"}]},
                {"chat": "hi", "by": by, "tamper": "data"},
            ]);
            let reply = BENCH.check(&session(view, steps));
            assert_eq!(errors(&reply), ["debug-me.signature"], "{view}, after {run}");
        }
    }
}
