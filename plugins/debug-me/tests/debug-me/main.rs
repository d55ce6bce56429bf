//! Tests of the plugin that need nothing but Rust.

mod bounds;
mod captures;
mod damage;
mod detection;
mod edits;
mod excuses;
mod generated;
mod live;
mod options;
mod output;

use conform_debug_me::conform_plugin_debug_me;
use conform_sdk::catalogue::Severity;
use conform_sdk::testing::{Bench, Reply};
use serde_json::{Value, json};

static BENCH: std::sync::LazyLock<Bench> =
    std::sync::LazyLock::new(|| Bench::new(conform_plugin_debug_me));

/// Builds a session in which Ada is accepted on line 4, and these steps follow.
fn session(view: &str, steps: Value) -> Vec<u8> {
    let opening = json!({"steps": [
        {"announce": "user"}, {"show": "$ ", "id": "prompt"}, {"announce": "ada"}, {"accept": "ada"},
    ]});
    BENCH.encode(&json!({"as": view, "steps": [opening, {"steps": steps}]})).unwrap()
}

fn errors(reply: &Reply) -> Vec<&str> {
    assert_eq!(reply.result, Ok(()));
    reply.rules(Severity::Error)
}

fn lines(log: &[u8]) -> Vec<&[u8]> {
    log.split_inclusive(|byte| *byte == b'\n').collect()
}
