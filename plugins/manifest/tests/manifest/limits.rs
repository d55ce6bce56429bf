//! Large inputs are checked, and larger ones refused.

use conform_sdk::Error;

use crate::{STUDY, bench, errors, with_conditions};

fn assert_refused<T: std::fmt::Debug>(result: Result<T, Error>, reason: &str) {
    assert!(matches!(&result, Err(Error::Refused(text)) if text.contains(reason)), "{result:?}");
}

#[test]
fn a_section_under_every_id_fits() {
    let section = |id| format!("\n{id}\ngrid\non\nstatic\n\na.htm\nT0S1\nT0S0\nT0S1");
    let sections: String = (0..=u16::MAX).map(section).collect();
    let reply = bench().check(format!("1\n1\nnone{sections}").as_bytes());
    assert_eq!((reply.findings.len(), reply.records), (0, 65_536));
}

#[test]
fn too_many_bytes_or_lines_are_refused() {
    let large = vec![b'1'; (8 << 20) + 1];
    assert_refused(bench().check(&large).result, "limit of 8388608 bytes");
    assert_refused(bench().decode(&large), "limit of 8388608 bytes");
    assert_refused(bench().encode(&"1".repeat(8 << 20).into()), "limit of 8388608 bytes");
    assert_refused(bench().check("1\n".repeat(600_001).as_bytes()).result, "600000 lines");
}

#[test]
fn each_fault_of_a_long_line_has_its_column() {
    let reply = bench().operate("eval", "\u{E9},".repeat(20_000).as_bytes());
    assert_eq!(errors(&reply).len(), 20_001);
    assert_eq!(reply.findings[19_999].1.column, Some(39_999));
}

#[test]
fn the_longest_waits_cost_no_more_than_the_shortest() {
    let retried_each_second = with_conditions(["T1S0", "T1S0", "T1S_1"]);
    let bench = bench().arg("steps", "wait 1000000000*99998,right,wait 1");
    let value = bench.operate("simulate", &retried_each_second).value.unwrap();
    assert_eq!(value["sections"][0]["end"], 99_998_000_000_001_u64);
}

#[test]
fn too_many_steps_are_refused() {
    let simulate = |steps| bench().arg("steps", steps).operate("simulate", STUDY.as_bytes()).result;
    assert_refused(simulate("right*100000,wrong"), "limit of 100000 steps");
    assert_refused(simulate("wait 1000000001"), "up to 1000000000");
}
