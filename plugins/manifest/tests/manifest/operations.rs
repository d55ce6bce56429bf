//! What `eval` and `simulate` print and refuse, and the proof behind the never-ends note.

use conform_sdk::Error;
use proptest::collection::vec;
use proptest::prelude::any;
use proptest::proptest;

use crate::{STUDY, bench, seeded, with_conditions};

#[test]
fn numbers_are_spelled_as_javascript_spells_them() {
    let spellings = [
        ("100000000000,1000000000,*", "100000000000000000000"),
        ("100000000000,10000000000,*", "1e+21"),
        ("0,15,-,100000000000,*,10000000000,*", "-1.5e+22"),
        ("1,1000000,/", "0.000001"),
        ("1,10000000,/", "1e-7"),
        ("0,1,-,0,*", "-0"),
    ];
    for (expression, value) in spellings {
        let output = bench().operate("eval", expression.as_bytes()).output;
        assert_eq!(String::from_utf8(output).unwrap(), format!("{value}\n"));
    }
}

#[test]
fn bad_flags_are_refused_by_name() {
    let refusals = [
        (bench().arg("registers", [1, 2]), "eval", "--registers takes 5 numbers"),
        (bench().arg("steps", "right,rihgt"), "simulate", "`rihgt` is not a step"),
        (bench().arg("steps", "wait"), "simulate", "`wait` is not a step"),
        (bench().arg("steps", "right*-1"), "simulate", "`right*-1` is not a step"),
        (bench().arg("section", 9), "simulate", "no section has the id 9"),
    ];
    for (bench, op, reason) in refusals {
        let result = bench.operate(op, STUDY.as_bytes()).result;
        assert!(
            matches!(&result, Err(Error::Refused(text)) if text.contains(reason)),
            "{result:?}"
        );
    }
}

#[test]
fn a_transcript_keeps_control_characters_from_the_terminal() {
    let input = STUDY.replace("consent.htm", "\u{1B}[2J.htm");
    let output = String::from_utf8(bench().operate("simulate", input.as_bytes()).output).unwrap();
    assert!(output.starts_with("Section 1 (other, \\u{1b}[2J.htm) starts at 0:00\n"), "{output}");
    assert!(output.ends_with("The study ends at 5:40.\n"), "{output}");
}

#[test]
fn an_end_condition_noted_as_never_true_does_not_end_its_section() {
    let (bench, noted) = (bench(), std::cell::Cell::new(0));
    let player = bench.clone().arg("steps", "right*4,wrong*5,right,wrong,right*9");
    proptest!(seeded(400), |(entropy in vec(any::<u8>(), 64))| {
        let expression = bench.generate("eval", None, &entropy).unwrap().input;
        let end = format!("T0S{}", String::from_utf8(expression).unwrap());
        let reply = player.operate("simulate", &with_conditions(["T0S0", "T0S0", &end]));
        if reply.findings.iter().any(|(_, found)| found.rule == "manifest.section.never-ends") {
            assert!(reply.value.unwrap()["sections"][0]["end"].is_null(), "{end}");
            noted.set(noted.get() + 1);
        }
    });
    assert!(noted.get() > 20, "only {} conditions were noted", noted.get());
}
