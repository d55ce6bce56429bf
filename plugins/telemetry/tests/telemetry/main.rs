//! Tests of the plugin through its C interface. The vectors test it rule by rule.

mod codec;
mod damage;
mod generated;
mod resynchronisation;
mod streaming;

use conform_sdk::catalogue::Severity;
use conform_sdk::testing::{Bench, Reply};
use conform_telemetry::conform_plugin_telemetry;
use proptest::test_runner::{Config, RngSeed};

/// Three recorded sections: an idle grid, a grid with two submissions, and a form.
const STUDY: &[u8] = include_bytes!("../../vectors/files/timers-and-idle.dat");

fn bench() -> Bench {
    Bench::new(conform_plugin_telemetry)
}

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 64,
        ..Config::default()
    }
}

/// The rule and offset of each error.
fn errors(reply: &Reply) -> Vec<(&str, u64)> {
    assert_eq!(reply.result, Ok(()));
    let errors = reply.findings.iter().filter(|(severity, _)| *severity == Severity::Error);
    errors.map(|(_, finding)| (&*finding.rule, finding.offset.unwrap())).collect()
}

/// A file of `sections`, each given as its bytes.
fn file_of(sections: &[Vec<u8>]) -> Vec<u8> {
    [&[1, 0, 0, 0, 7, 0], &(sections.len() as u32).to_le_bytes()[..], &sections.concat()].concat()
}

/// A stand-alone section with so many moves, and so many RESPONSECLEAR events among its others.
fn section_of(moves: u32, clears: usize) -> Vec<u8> {
    const START: u32 = 2_541_868_139;
    let stamp = |elapsed: u32| [(START + elapsed).to_le_bytes(), [200, 0, 100, 0]].concat();
    let event = |elapsed, kind: u8| [stamp(elapsed), vec![kind, 0, 0, 0]].concat();
    let buffer = |kind: u8, body: Vec<u8>| {
        [&[kind, 0], &(body.len() as u32 / 2).to_le_bytes()[..], &body].concat()
    };
    let events = [event(0, 44), event(0, 42), event(0, 14).repeat(clears), event(moves, 43)];
    [
        vec![1, 0, 0, 0, 3, 0, 0, 0, 0, 0, 3, 0, 0, 0],
        buffer(1, (0..moves).flat_map(stamp).collect()),
        buffer(2, Vec::new()),
        buffer(3, events.concat()),
    ]
    .concat()
}
