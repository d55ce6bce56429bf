//! The plugin's behaviour that vectors cannot state: properties, limits and streams.

mod generators;
mod parser;
mod privacy;
mod signatures;
mod streams;
mod yaml;

use std::sync::LazyLock;

use conform_sdk::testing::{Bench, Reply};
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

fn bench() -> Bench {
    static BENCH: LazyLock<Bench> = LazyLock::new(|| Bench::new(conform_ooni::conform_plugin_ooni));
    BENCH.clone()
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// The rule and the line of each finding.
fn places(reply: &Reply) -> Vec<(&str, u64)> {
    reply.findings.iter().map(|(_, finding)| (&*finding.rule, finding.line.unwrap())).collect()
}

/// A valid record around these test keys.
fn record(test_keys: Value) -> Value {
    let mut record: Value =
        serde_json::from_str(include_str!("../../../../vectors/ooni/files/record.json")).unwrap();
    record["test_keys"] = test_keys;
    record
}

/// The pointer of everything inside a value.
fn pointers(value: &Value, prefix: &str) -> Vec<String> {
    let children: Vec<_> = match value {
        Value::Object(members) => members
            .iter()
            .map(|(name, member)| (name.replace('~', "~0").replace('/', "~1"), member))
            .collect(),
        Value::Array(items) => {
            items.iter().enumerate().map(|(at, item)| (at.to_string(), item)).collect()
        }
        _ => Vec::new(),
    };
    let each = |(step, child)| {
        [vec![format!("{prefix}/{step}")], pointers(child, &format!("{prefix}/{step}"))].concat()
    };
    children.into_iter().flat_map(each).collect()
}
