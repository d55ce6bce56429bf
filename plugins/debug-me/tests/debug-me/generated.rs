//! What the generators promise.

use conform_sdk::catalogue::Severity;
use conform_sdk::testing::{GeneratorContract, entropies};

use crate::{BENCH, errors, lines};

#[test]
fn honest_sessions_have_no_warning_and_each_error_rule_can_be_broken_alone() {
    let contract = GeneratorContract::new(&BENCH).entropy_limit(200);
    let contract = contract.also(|case| {
        let has_warning = case.reply.worst() >= Some(Severity::Warning);
        assert_eq!(has_warning, case.breach.is_some(), "{:#?}", case.reply);
    });
    contract.assert();
}

#[test]
fn a_failure_shrinks_to_the_lines_that_it_needs() {
    let rule = "debug-me.prev-entered";
    for entropy in entropies(1, 200) {
        let sample = BENCH.generate("check", Some(rule), &entropy).unwrap();
        let sample = BENCH.shrink("check", sample, |it| errors(&BENCH.run("check", it)) == [rule]);
        assert!(lines(&sample.input).len() <= 8, "{:?}", sample.value);
    }
}
