//! A cut, reordered or edited input gives few findings, at the right place, and never a panic.

use conform_sdk::FileArg;
use conform_sdk::catalogue::Severity;
use conform_sdk::testing::Reply;
use serde_json::{Value, json};

use crate::{BENCH, errors, lines, session};

fn typing(commands: usize) -> Value {
    json!([{"repeat": commands, "steps": [{"type": "x"}, {"show": "x"}, {"show": "$ "}]}])
}

fn error_lines(reply: &Reply) -> Vec<usize> {
    let errors = reply.findings.iter().filter(|(severity, _)| *severity == Severity::Error);
    errors.map(|(_, finding)| finding.line.unwrap() as usize).collect()
}

#[test]
fn a_log_cut_at_a_line_end_is_valid_and_anywhere_else_is_not() {
    let log = session("log", typing(1));
    for length in (1..log.len()).filter(|at| at % 53 == 0 || log[at - 1..=*at].contains(&b'\n')) {
        let is_whole = log[length - 1..=length].contains(&b'\n');
        let expected: &[&str] = if is_whole { &[] } else { &["debug-me.syntax"] };
        assert_eq!(errors(&BENCH.check(&log[..length])), expected, "cut at {length}");
    }
}

#[test]
fn a_dropped_line_is_one_fault_where_it_was() {
    for view in ["log", "server-log"] {
        let log = session(view, typing(5));
        let all = lines(&log);
        for dropped in 4..all.len() - 1 {
            let reply = BENCH.check(&[&all[..dropped], &all[dropped + 1..]].concat().concat());
            assert_eq!(error_lines(&reply), [dropped + 1], "{view}");
        }
    }
}

#[test]
fn a_dropped_key_does_not_fail_every_line() {
    let log = session("log", typing(30));
    let all = lines(&log);
    for dropped in [0, 2, 3] {
        let reply = BENCH.check(&[&all[..dropped], &all[dropped + 1..]].concat().concat());
        assert!(matches!(errors(&reply).len(), 1 | 2), "{:#?}", reply.findings);
    }
}

#[test]
fn a_moved_seen_is_one_fault() {
    let log = session("log", typing(5));
    for (from, to) in [(5, 6), (5, 15), (6, 17), (15, 5), (17, 6), (12, 11)] {
        let mut all = lines(&log);
        let moved = all.remove(from);
        all.insert(to, moved);
        assert_eq!(errors(&BENCH.check(&all.concat())), ["debug-me.seen-chain"], "{from} to {to}");
    }
}

#[test]
fn a_changed_byte_of_a_log_is_found_unless_it_is_in_a_timestamp() {
    let log = session("log", typing(1));
    let is_in_timestamp = |at: usize| {
        let member = log[..at].rsplit(|byte| *byte == b',').next().unwrap();
        member.starts_with(b"\"loggedTimestamp\":")
    };
    for at in (0..log.len()).step_by(23).filter(|at| !is_in_timestamp(*at)) {
        let mut changed = log.clone();
        changed[at] ^= 1 << (at % 8);
        let reply = BENCH.check(&changed);
        assert!(reply.worst() >= Some(Severity::Warning), "byte {at}");
        assert!(errors(&reply).len() <= 3, "{:#?}", reply.findings);
    }
}

#[test]
fn a_damaged_stream_gives_findings_within_it() {
    let stream = session("from-user", json!([{"chat": "hi"}]));
    for at in 0..stream.len() {
        let mut changed = stream.clone();
        changed[at] ^= 1 << (at % 8);
        for input in [&changed[..], &stream[..at]] {
            let _ = BENCH.decode(input);
            for (_, finding) in BENCH.check(input).findings {
                let end = finding.offset.unwrap_or(0) + finding.length.unwrap_or(0);
                assert!(end <= input.len() as u64, "{finding:?}");
            }
        }
    }
}

#[test]
fn changed_output_on_the_wire_is_found_from_either_direction() {
    let steps = json!([{"type": "x"}, {"show": "x", "tamper": "data"}, {"steps": typing(20)}]);
    let streams = ["from-user", "to-user"].map(|view| session(view, steps.clone()));
    for (input, peer) in [(0, 1), (1, 0)] {
        let peer = FileArg { name: "peer".into(), bytes: streams[peer].clone() };
        let reply = BENCH.clone().arg("peer", peer).check(&streams[input]);
        assert_eq!(errors(&reply), ["debug-me.signature"]);
    }
}

#[test]
fn findings_do_not_depend_on_the_number_of_threads() {
    let faulty = json!([{"show": "x", "tamper": "signature"}, {"raw": ""}, {"steps": typing(10)}]);
    let log = session("log", json!([{"repeat": 5, "steps": faulty}]));
    let [one, four] = [1, 4].map(|threads| BENCH.clone().threads(threads).check(&log).findings);
    assert_eq!((one.len(), &one), (10, &four));
}

#[test]
fn wrong_forecasts_in_a_server_log_change_no_finding() {
    let race = json!([{"type": "y", "id": "y", "lost": true}, {"show": "."}, {"reject": "y"}]);
    let rounds = json!({"repeat": 4, "steps": [{"steps": typing(15)}, {"steps": race}]});
    let log = session("server-log", json!([rounds, {"show": "x", "tamper": "data"}]));
    for threads in [1, 4] {
        let reply = BENCH.clone().threads(threads).check(&log);
        assert_eq!(error_lines(&reply), [lines(&log).len()], "{threads} threads");
    }
}
