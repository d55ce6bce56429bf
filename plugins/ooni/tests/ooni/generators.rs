//! What is generated as valid gets no finding, and each mutator breaks its rule alone.

use conform_sdk::catalogue::Severity;
use conform_sdk::testing::GeneratorContract;

use crate::bench;

#[test]
fn samples_to_check_keep_the_contract_and_valid_ones_get_no_finding() {
    GeneratorContract::new(&bench())
        .ops(&["check"])
        .cases(150, 6)
        // Signing is too slow for so many samples.
        .sweep_turns(|rule| !rule.starts_with("ooni.signature."))
        .also(|case| {
            if case.breach.is_some() {
                return;
            }
            // A signature is itself unknown to the current spec.
            let tolerated = (!case.sample.args.0.is_empty()).then_some(Severity::Warning);
            assert!(case.reply.worst() <= tolerated, "{:?}", case.reply);

            let decoded = case.bench.decode(&case.sample.input).unwrap();
            let encoded = case.bench.encode(&decoded).unwrap();
            assert!(case.bench.check(&encoded).worst() < Some(Severity::Error), "{decoded}");
            assert!(case.sample.value.as_ref().is_none_or(|value| *value == decoded));
        })
        .assert();
}

#[test]
fn samples_for_operations_keep_the_contract() {
    GeneratorContract::new(&bench())
        .ops(&["analyze", "hash", "sign", "verify", "redact"])
        .cases(20, 2)
        .assert();
}

#[test]
fn simplifying_leaves_little_but_the_fault() {
    let bench = bench();
    for rule in ["ooni.template.port", "ooni.syntax.number"] {
        let entropy: Vec<u8> = (0..1600_u32).map(|at| (at * 37 + 11) as u8).collect();
        let mut sample = bench.generate("check", Some(rule), &entropy).unwrap();
        let (before, mut step) = (sample.input.len(), 0);
        while let Ok(simpler) = bench.simplify("check", &sample, step) {
            let is_better = simpler.input.len() < sample.input.len()
                && bench.check(&simpler.input).rules(Severity::Error) == [rule];
            if is_better { sample = simpler } else { step += 1 }
        }
        assert!(
            before > 600 && sample.input.len() < 400,
            "{before}: {}",
            String::from_utf8_lossy(&sample.input)
        );
    }
}
