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
fn hashes_are_restored_from_512_activities_back_and_no_further() {
    assert!(errors(&BENCH.check(&session("server-log", lagging_by(511)))).is_empty());
    assert_eq!(
        errors(&BENCH.check(&session("server-log", lagging_by(512)))),
        ["debug-me.signature"]
    );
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

fn long_searches() -> Value {
    let costly = json!({"type": "x", "after": "prompt", "after-input": "nothing", "lost": true});
    json!([{"type": "a"}, {"show": "a"}, {"repeat": 90, "steps": [costly]}])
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

/// GnuPG 2.2 made this log's good signature.
#[test]
fn a_gpg_key_on_an_unsupported_curve_is_refused_and_not_called_bad() {
    assert_refused(BENCH.check(include_bytes!("brainpool.log")).result, "line 4: the GPG key");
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
