//! The plugin's behaviour that vectors cannot state: properties, limits and streams.

mod generators;

use conform_sdk::testing::Bench;
use proptest::test_runner::{Config, RngSeed};

fn bench() -> Bench {
    Bench::new(conform_ooni::conform_plugin_ooni)
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
