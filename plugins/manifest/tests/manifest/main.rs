//! What vectors cannot show: properties that hold for every input, detection and limits.

mod damage;
mod detection;
mod generators;
mod limits;
mod operations;

use conform_sdk::catalogue::Severity;
use conform_sdk::testing::{Bench, Reply};
use proptest::test_runner::{Config, RngSeed};

const STUDY: &str = "1\n42\nremote\n\
    1\nother\noff\nstatic\nPlease read the form.\nconsent.htm\nT0S0\nT0S0\nT0S_1,0,>\n\
    2\ngrid-numeric\non\nstatic\nPractise \u{2014} three times.\nsection.htm\nT0S1\nT0S_2,0,>\nT0S_1,2,>\n\
    3\ngrid\non\nrandom\nYou have five minutes.\nsection.htm\nT0S1\nT0S_2,0,>\nT300S1\n";

fn bench() -> Bench {
    Bench::new(conform_manifest::conform_plugin_manifest)
}

fn errors(reply: &Reply) -> Vec<&str> {
    assert_eq!(reply.result, Ok(()));
    reply.rules(Severity::Error)
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

/// A manifest of one section with these new-challenge, new-secret and end conditions.
fn with_conditions(conditions: [&str; 3]) -> Vec<u8> {
    format!("1\n1\nnone\n1\ngrid\non\nstatic\n\na.htm\n{}", conditions.join("\n")).into_bytes()
}
