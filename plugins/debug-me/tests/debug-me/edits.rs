//! No edit that needs no key can reorder what ran, and no cut makes an honest log invalid.

use conform_sdk::generate::Dice;
use conform_sdk::testing::entropies;
use serde_json::{Value, json};

use crate::{BENCH, errors, lines, session};

/// Each output and each accepted input of a valid log, in the order of its transcript. All data
/// in these tests ends with `\r`, so that the transcript joins no two inputs.
fn what_ran(log: &[&[u8]]) -> Option<Vec<String>> {
    let reply = BENCH.operate("transcript", &log.concat());
    if !errors(&reply).is_empty() {
        return None;
    }
    let mut ran = Vec::new();
    for event in reply.value?.as_array()? {
        if event["event"] == "shown" || event["event"] == "typed" {
            let pieces = event["text"].as_str()?.split_inclusive(['\r', '\n', ' ']);
            ran.extend(pieces.map(|piece| format!("{} {piece}", event["event"])));
        }
    }
    Some(ran)
}

/// Sessions in which an edit has something to gain: input that predicts its echo, that only an
/// EnteredRejected shows to be accepted, that is sent again, or that comes from two developers.
fn sessions() -> [Value; 4] {
    [
        json!([
            {"show": "echo\r"}, {"type": "a\r", "after": "prompt"}, {"type": "x\r", "id": "x", "lost": true},
            {"reject": "x"}, {"show": "2\r"}, {"type": "b\r"},
        ]),
        json!([
            {"type": "a\r"}, {"show": "1\r", "id": "1"}, {"show": "echo\r", "after": "1"}, {"type": "b\r", "after": "1"},
            {"type": "x\r", "id": "x", "lost": true}, {"reject": "x"},
        ]),
        json!([
            {"type": "x\r", "id": "x", "after": "prompt", "echo": "echo\r", "lost": true}, {"reject": "x"}, {"show": "echo\r"},
            {"again": "x"}, {"show": "2\r", "after": "x", "after-input": "x"}, {"again": "x"},
            {"reject": "x", "after-input": "x"},
        ]),
        json!([
            {"announce": "bob"}, {"accept": "bob"}, {"type": "a\r", "by": "ada"}, {"type": "b\r", "by": "bob"},
            {"show": "1\r"}, {"show": "\r\n** debug-me session ended (0)\r\n"}, {"show": "2\r", "elapsed": 0.001},
        ]),
    ]
}

#[derive(Debug, Clone, Copy)]
enum Edit {
    Move(usize, usize),
    Repeat(usize, usize),
    Drop(usize),
}

fn assert_harmless(original: &[&[u8]], expected: &[String], edits: &[Edit]) -> bool {
    let mut log = original.to_vec();
    for edit in edits {
        let length = log.len();
        match *edit {
            Edit::Move(from, to) => {
                let line = log.remove(from % length);
                log.insert(to % length, line);
            }
            Edit::Repeat(from, to) => log.insert(to % (length + 1), log[from % length]),
            Edit::Drop(at) => drop(log.remove(at % length)),
        }
    }
    let Some(ran) = what_ran(&log) else { return false };
    // No hash names an echo that input has predicted, so it can be removed. The report says so.
    let without_echo =
        |ran: &[String]| Vec::from_iter(ran.iter().filter(|it| !it.contains("echo")).cloned());
    let is_told =
        || BENCH.check(&log.concat()).facts.iter().any(|(_, it)| it.contains("echo was removed"));
    assert!(
        expected.starts_with(&ran) || without_echo(expected).starts_with(&ran) && is_told(),
        "{edits:?} gives {ran:#?}, from {expected:#?}"
    );
    true
}

#[test]
fn an_edited_log_is_invalid_or_tells_a_prefix_of_what_ran() {
    for steps in sessions() {
        let log = session("log", steps);
        let original = lines(&log);
        let expected = what_ran(&original).expect("the original is valid");
        let mut passes = 0;
        for from in 2..original.len() {
            let elsewhere =
                (2..=original.len()).flat_map(|to| [Edit::Move(from, to), Edit::Repeat(from, to)]);
            for edit in elsewhere.chain([Edit::Drop(from)]) {
                passes += usize::from(assert_harmless(&original, &expected, &[edit]));
            }
        }
        for entropy in entropies(150, 40) {
            let mut dice = Dice::new(&entropy);
            let edits = Vec::from_iter((0..dice.between(2..=4)).map(|_| {
                let (from, to) =
                    (dice.between(4..=original.len()), dice.between(4..=original.len()));
                dice.pick(&[Edit::Move(from, to), Edit::Repeat(from, to), Edit::Drop(from)])
            }));
            passes += usize::from(assert_harmless(&original, &expected, &edits));
        }
        assert!(passes > 0);
    }
}

#[test]
fn every_prefix_of_a_generated_honest_log_is_valid() {
    for entropy in entropies(40, 200) {
        let sample = BENCH.generate("check", None, &entropy).unwrap();
        let log = lines(&sample.input);
        for length in (1..log.len()).filter(|_| log[0].trim_ascii_start().starts_with(b"{")) {
            let reply = BENCH.check(&log[..length].concat());
            assert!(errors(&reply).is_empty(), "{length} lines of {:?}: {reply:#?}", sample.value);
        }
    }
}

#[test]
fn the_closing_seen_may_be_overtaken_twice() {
    let closing = json!({"show": "\r\n** debug-me session ended (1)\r\n"});
    let log =
        session("log", json!([closing, {"show": "a", "early": 1}, {"show": "b", "early": 1}]));
    let ran = what_ran(&lines(&log)).unwrap();
    assert_eq!(ran[ran.len() - 2..], [r#""shown" a"#, r#""shown" b"#]);
}

#[test]
fn a_client_that_aborts_for_want_of_a_message_is_not_called_a_forger() {
    let steps =
        json!([{"show": "a"}, {"type": "x", "omit": true}, {"show": "x", "tamper": "as-received"}]);
    let reply = BENCH.check(&session("log", steps));
    assert!(matches!(reply.result, Err(conform_sdk::Error::Refused(_))), "{reply:?}");
    assert_eq!(reply.findings, []);
}

#[test]
fn an_error_in_a_servers_log_says_if_the_user_may_have_dropped_the_input() {
    let refused = |lost| json!([{"announce": "eve"}, {"refuse": "eve"}, {"type": "y", "lost": lost}, {"show": "a"}]);
    let replayed = json!([{"type": "y", "id": "y"}, {"show": "y"}, {"again": "y"}, {"show": "a"}]);
    for (view, steps, says_so) in [
        ("server-log", refused(true), true),
        ("server-log", refused(false), false),
        ("server-log", replayed.clone(), true),
        ("log", replayed, false),
    ] {
        let reply = BENCH.check(&session(view, steps));
        assert_eq!(errors(&reply).len(), 1, "{reply:?}");
        assert_eq!(
            reply.findings[0].1.message.contains("check the user's log"),
            says_so,
            "{reply:?}"
        );
    }
}
