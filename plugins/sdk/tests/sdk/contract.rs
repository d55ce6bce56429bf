use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicU8, Ordering::SeqCst};

use conform_sdk::arbitrary::Unstructured;
use conform_sdk::generate::Dice;
use conform_sdk::testing::{Bench, GeneratorContract};
use conform_sdk::{Context, Descriptor, Detection, Error, Finding, Format, Input};
use conform_sdk::{Resources, Result, Sample};

const RULES: &[u8] = b"{version: 1, format: word, spec: none, profiles: [{name: a, about: a}],
  rules: [{id: word.digit, severity: error, summary: s, section: s, basis: policy, fix: f},
  {id: word.space, severity: error, summary: s, section: s, basis: policy, fix: f,
   no_mutator: n}]}";

/// A word without digits or spaces. The option `bug` puts a mistake in its generator.
struct Word;

conform_sdk::export!(conform_plugin_word, Word);

impl Format for Word {
    const RESOURCES: Resources = &[("specs/rules.yaml", RULES)];

    fn descriptor() -> Descriptor {
        let mut descriptor = Descriptor::new("word", "1", "", "");
        descriptor.generates = vec!["check".into()];
        descriptor.breaches = vec!["word.digit".into()];
        descriptor
    }

    fn detect(_: &[u8], _: &str) -> Detection {
        Detection::No
    }

    fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        for byte in input.read_all(100)? {
            match byte {
                b'0'..=b'9' => cx.report(Finding::new("word.digit", "")),
                b' ' => cx.report(Finding::new("word.space", "")),
                _ => {}
            }
        }
        Ok(())
    }

    fn generate(
        _: &str,
        breach: Option<&str>,
        entropy: &mut Unstructured<'_>,
        cx: &Context<'_>,
    ) -> Result<Sample> {
        static CALLS: AtomicU8 = AtomicU8::new(0);
        let bug = if Dice::take(entropy).one_in(2) { cx.args().text("bug") } else { None };
        Ok(Sample::new(match (bug, breach) {
            (Some("invalid"), None) => "a1".into(),
            (Some("unstable"), None) => "a".repeat((CALLS.fetch_add(1, SeqCst) % 2).into()),
            (Some("no error"), Some(_)) => "a".into(),
            (Some("two errors"), Some(_)) => "a 1".into(),
            (Some("declines"), Some(_)) => return Err(Error::Unsupported),
            (_, Some(_)) => "a12".into(),
            (_, None) => String::from("a"),
        }))
    }
}

#[test]
fn a_correct_generator_passes_and_each_bug_fails() {
    let bench = Bench::new(conform_plugin_word);
    GeneratorContract::new(&bench).assert();
    GeneratorContract::new(&bench.clone().arg("bug", "declines")).may_decline().assert();
    for (bug, complaint) in [
        ("invalid", "a valid sample for `check`"),
        ("unstable", "the second sample differs"),
        ("no error", "word.digit for `check`"),
        ("two errors", "word.space"),
        ("declines", "does not support"),
    ] {
        let bench = bench.clone().arg("bug", bug);
        let test = AssertUnwindSafe(|| GeneratorContract::new(&bench).assert());
        let message = catch_unwind(test).expect_err(bug).downcast::<String>().unwrap();
        assert!(message.contains(complaint), "{bug}: {message}");
    }
}
