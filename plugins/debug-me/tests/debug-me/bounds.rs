//! Every bound lies above what honest sessions need, and a log that passes one is never valid.

use conform_sdk::catalogue::Severity;
use conform_sdk::{Error, FileArg, Result};
use flate2::{Compress, Compression, FlushCompress};
use serde_json::{Value, json};

use crate::{BENCH, errors, session};

fn assert_refused<T: std::fmt::Debug>(result: Result<T>, cause: &str) {
    assert!(matches!(&result, Err(Error::Refused(text)) if text.contains(cause)), "{result:?}");
}

fn lagging_by(seen: usize) -> Value {
    json!([{"repeat": seen, "steps": [{"show": "."}]}, {"type": "q", "after": "prompt"}, {"show": "q"}])
}

#[test]
fn hashes_are_restored_from_any_distance() {
    for distance in [511, 512, 1500] {
        let reply = BENCH.check(&session("server-log", lagging_by(distance)));
        assert_eq!((reply.result, reply.findings), (Ok(()), Vec::new()), "{distance}");
    }
}

#[test]
fn a_developer_who_stays_far_behind_does_not_use_up_the_search() {
    let shown = (0..40).map(|at| json!({"steps": [{"repeat": 19, "steps": [{"show": "."}]}, {"show": ".", "id": at.to_string()}]}));
    let typed = (0..12).map(|at| json!({"type": "q", "after": at.to_string()}));
    let steps = Value::from_iter(shown.chain(typed).chain([json!({"show": "q"})]));
    let reply = BENCH.check(&session("server-log", steps));
    assert_eq!((reply.result, reply.findings), (Ok(()), Vec::new()));
}

#[test]
fn output_may_answer_the_start_of_a_long_paste() {
    let steps = json!([
        {"type": "a", "id": "first"},
        {"repeat": 600, "steps": [{"type": "b"}]},
        {"show": "a", "after": "first", "after-input": "first"},
    ]);
    let reply = BENCH.check(&session("server-log", steps));
    assert_eq!((reply.result, reply.findings), (Ok(()), Vec::new()));
}

#[test]
fn directions_merge_when_either_runs_far_ahead() {
    let steps = json!([
        {"repeat": 60, "steps": [{"type": "p"}]},
        {"repeat": 60, "steps": [{"show": "."}]},
        {"type": "x", "id": "x", "after-input": "nothing", "lost": true},
        {"repeat": 60, "steps": [{"show": "."}]},
        {"reject": "x"},
        {"type": "y"},
        {"show": "y"},
    ]);
    let peer = FileArg { name: "peer".into(), bytes: session("to-user", steps.clone()) };
    let reply = BENCH.clone().arg("peer", peer).check(&session("from-user", steps));
    assert_eq!((reply.result, reply.findings), (Ok(()), Vec::new()));
}

/// Input that pairs the first Seen with the third latest input, as no honest client does.
fn long_searches() -> Value {
    let ids = ["a", "b", "c"];
    let first = ids.map(|id| json!({"type": id, "id": id, "lost": true}));
    let costly = ids.map(
        |id| json!({"type": "x", "id": id, "after": "prompt", "after-input": id, "lost": true}),
    );
    json!([{"steps": first}, {"repeat": 30, "steps": costly}])
}

#[test]
fn a_log_that_makes_every_search_long_is_refused() {
    assert_refused(BENCH.check(&session("server-log", long_searches())).result, "signature checks");
}

#[test]
fn lines_of_junk_do_not_pay_for_long_searches() {
    let steps = json!([{"repeat": 2000, "steps": [{"raw": "x"}]}, {"steps": long_searches()}]);
    let reply = BENCH.check(&session("server-log", steps));
    assert_eq!(reply.rules(Severity::Note), ["debug-me.signature.unchecked"]);
}

#[test]
fn the_257th_announcement_is_refused() {
    let announcing = |times: usize| {
        session("log", json!([{"repeat": times, "steps": [{"announce": "eve", "gpg": "none"}]}]))
    };
    assert!(errors(&BENCH.check(&announcing(254))).is_empty());
    assert_refused(BENCH.check(&announcing(255)).result, "256 SessionKey messages");
}

#[test]
fn a_huge_line_is_refused() {
    assert_refused(BENCH.check(&vec![b' '; (16 << 20) + 1]).result, "line 1");
}

#[test]
fn deep_nesting_is_a_syntax_error() {
    let line = format!("{{\"loggedMessage\":{}{}}}", "[".repeat(100_000), "]".repeat(100_000));
    assert_eq!(errors(&BENCH.check(line.as_bytes())), ["debug-me.syntax"]);
}

#[test]
fn a_script_that_repeats_without_end_is_refused() {
    let script = json!({"steps": [{"repeat": u64::MAX, "steps": [{"repeat": 9, "steps": []}]}]});
    assert_refused(BENCH.encode(&script), "steps");
}

#[test]
fn a_compression_bomb_is_refused() {
    let mut block = Vec::with_capacity(1 << 16);
    let mut compress = Compress::new(Compression::fast(), false);
    compress.compress_vec(&[0; 1 << 20], &mut block, FlushCompress::Full).unwrap();
    let payload = block.repeat(65);
    let head = b"HTTP/1.1 101 OK\r\nSec-WebSocket-Extensions: permessage-deflate\r\n\r\n\xC2\x7F";
    let stream = [&head[..], &(payload.len() as u64).to_be_bytes(), &payload].concat();
    assert_refused(BENCH.check(&stream).result, "inflates");
}
