//! Tests a Rust implementation in its own process: against the vectors from `cargo test`, and
//! against the reference from a fuzz target.
//!
//! Each vector is a test of its own, so the test target needs `harness = false`:
//!
//! ```no_run
//! use conform::testing::{Answer, Tester};
//! # fn parse(_: &[u8]) -> Result<(), String> { Ok(()) }
//!
//! fn main() -> std::process::ExitCode {
//!     Tester::new(&[conform_manifest::conform_plugin_manifest]).run(|question| {
//!         match question.op {
//!             "check" => parse(question.input).map_or_else(Answer::Invalid, |_| Answer::Valid),
//!             _ => Answer::Unsupported,
//!         }
//!     })
//! }
//! ```

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;

use conform_sdk::abi::Entry;
use conform_sdk::catalogue::Verdict;
use conform_sdk::{Sample, text};
use libtest_mimic::{Arguments, Completion, Failed, Trial};

use crate::case::Subject;
use crate::fuzz::{Draw, Target};
use crate::implementation::InProcess;
pub use crate::implementation::in_process::{Answer, Question};
use crate::outcome::{self, Outcome};
use crate::plugin::Registry;
use crate::run::Control;
use crate::support::threads::Threads;
use crate::vectors::{self, Suite};

/// Some formats, and what an implementation is to be held to in them.
#[must_use]
pub struct Tester {
    registry: Registry,
    paths: Vec<PathBuf>,
    profiles: Vec<String>,
    options: Vec<String>,
    known_failures: BTreeMap<String, String>,
}

impl Tester {
    /// Takes the entry point of each format's plugin crate.
    ///
    /// # Panics
    ///
    /// If a plugin cannot be loaded.
    pub fn new(plugins: &[Entry]) -> Self {
        let registry = Registry::load(plugins, &[]).unwrap_or_else(|error| panic!("{error:#}"));
        let (paths, profiles, options, known_failures) = Default::default();
        Self { registry, paths, profiles, options, known_failures }
    }

    /// Adds a vector file or a folder of them. The plugins' own vectors are then left out.
    pub fn vectors(mut self, path: impl Into<PathBuf>) -> Self {
        self.paths.push(path.into());
        self
    }

    /// Runs only this profile's vectors. Without it, an implementation is asked the default's.
    pub fn profile(mut self, name: &str) -> Self {
        self.profiles.push(name.into());
        self
    }

    /// Asks also the cases that set this option of the format.
    pub fn option(mut self, name: &str) -> Self {
        self.options.push(name.into());
        self
    }

    /// Expects a case to fail. Its test fails once it no longer does, or if there is no such case.
    pub fn known_failure(mut self, id: &str, reason: &str) -> Self {
        self.known_failures.insert(id.into(), reason.into());
        self
    }

    /// Runs a test for each vector, as the test binary's command line selects them. A panic is a
    /// crash, never a rejection.
    #[must_use = "`main` must return it"]
    pub fn run(self, answer: impl Fn(Question<'_>) -> Answer + Send + Sync + 'static) -> ExitCode {
        let tester = forever(self);
        tester.run_on(Subject::Other(forever(tester.attach(answer))), &Arguments::from_args())
    }

    /// Runs a test for each vector against the plugins themselves, findings included.
    #[must_use = "`main` must return it"]
    pub fn run_reference(self) -> ExitCode {
        forever(self).run_on(Subject::Reference, &Arguments::from_args())
    }

    /// Holds an answer against the reference's on any bytes, as a fuzz target needs. Whatever the
    /// spec leaves open is free, as it is in [`Tester::run`]. For `encode`, the bytes are a
    /// document, and the question holds its value if it has one.
    ///
    /// # Panics
    ///
    /// If the two disagree, or there is no such format or op.
    #[track_caller]
    pub fn assert_agrees(
        &self,
        format: &str,
        op: &str,
        input: &[u8],
        answer: impl Fn(Question<'_>) -> Answer + Sync,
    ) {
        let compare = || {
            let profile = self.profiles.last().map(String::as_str);
            let target = Target::new(&self.registry, format, profile)?;
            target.plugin.params(op)?;
            let draw = Draw::unknown(op, Sample::new(input));
            let Some(mut trial) = target.prepare(draw)? else { return Ok(None) };
            let judgement = trial.judge(Subject::Other(&self.attach(answer)))?;
            trial.case.report(judgement, "").map(Some)
        };
        match compare() {
            Ok(Some(case)) if case.outcome.is_failure() => panic!("{}", describe(&case)),
            Ok(_) => {}
            Err(error) => panic!("{error:#}"),
        }
    }

    fn attach<F>(&self, answer: F) -> InProcess<'_, F> {
        InProcess { answer, profiles: &self.profiles, options: &self.options }
    }

    fn run_on(&'static self, subject: Subject<'static>, arguments: &Arguments) -> ExitCode {
        let trials = self.trials(subject).unwrap_or_else(|error| {
            vec![Trial::test("the vectors load", move || Err(format!("{error:#}").into()))]
        });
        let conclusion = libtest_mimic::run(arguments, trials);
        let is_whole = conclusion.num_filtered_out == 0 && !arguments.bench;
        if is_whole
            && conclusion.num_ignored > 0
            && conclusion.num_passed + conclusion.num_failed == 0
        {
            eprintln!("error: nothing passed: every case is unsupported or a known failure");
            return ExitCode::FAILURE;
        }
        if is_whole
            && !conclusion.has_failed()
            && conclusion.num_passed > 0
            && let Some(doubt) =
                self.doubt(subject).unwrap_or_else(|error| Some(format!("{error:#}")))
        {
            eprintln!("error: {}", text::escape(&doubt));
            return ExitCode::FAILURE;
        }
        conclusion.exit_code()
    }

    /// An implementation that rejects everything would pass a user's vectors if none is valid.
    fn doubt(&self, subject: Subject<'_>) -> Result<Option<String>> {
        let (Subject::Other(implementation), [_, ..]) = (subject, &self.paths[..]) else {
            return Ok(None);
        };
        let suite = Suite::load(&self.registry, &self.paths, None, &Threads::new(1))?;
        for plugin in self.registry.all() {
            let own = Vec::from_iter(
                suite.entries().filter(|entry| entry.file.plugin.name() == plugin.name()),
            );
            let was_tried = |profile: &str, op: &str| {
                subject.supports(plugin, profile, op)
                    && own
                        .iter()
                        .any(|entry| (entry.profile(), entry.vector().op()) == (profile, op))
            };
            if own.iter().all(|entry| entry.vector().expect.verdict != Verdict::Valid)
                && let Some(doubt) = (Control { implementation, registry: &self.registry, plugin })
                    .doubt(true, &was_tried)?
            {
                return Ok(Some(doubt));
            }
        }
        Ok(None)
    }

    fn trials(&'static self, subject: Subject<'static>) -> Result<Vec<Trial>> {
        let suite = forever(Suite::load(&self.registry, &self.paths, None, &Threads::new(1))?);
        let trial = |entry: vectors::Entry<'static>| {
            Trial::ignorable_test(entry.id(), move || {
                self.conclude(&try_on(entry, subject).map_err(|error| format!("{error:#}"))?)
            })
        };
        let is_orphan = |id: &&String| suite.entries().all(|entry| entry.id() != **id);
        let orphan =
            |id: &String| Trial::test(id, || Err("this known failure matches no vector".into()));
        let orphans = self.known_failures.keys().filter(is_orphan).map(orphan);
        let entries = suite.select(&[], &self.profiles)?.into_iter();
        Ok(entries.filter(|entry| entry.concerns(subject)).map(trial).chain(orphans).collect())
    }

    fn conclude(&self, case: &outcome::Case) -> Result<Completion, Failed> {
        match (self.known_failures.get(&case.id), case.outcome) {
            (None, Outcome::Pass) => Ok(Completion::Completed),
            (None, Outcome::Unsupported) => {
                Ok(Completion::Ignored { reason: case.message.clone() })
            }
            (None, _) => Err(describe(case).into()),
            (Some(reason), outcome) if outcome.is_failure() => {
                Ok(Completion::ignored_with(format!("known failure: {reason}")))
            }
            (Some(_), outcome) => {
                Err(format!("it is a known failure, but is now: {outcome}").into())
            }
        }
    }
}

/// libtest-mimic takes only tests that borrow nothing shorter-lived than the program.
fn forever<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

fn try_on(entry: vectors::Entry<'_>, subject: Subject<'_>) -> Result<outcome::Case> {
    let case = entry.case()?;
    let judgement = case.try_on(subject)?;
    let mut case = case.report(judgement, "")?;
    case.failure.iter_mut().for_each(|failure| failure.source = Some(entry.source()));
    Ok(case)
}

fn describe(case: &outcome::Case) -> String {
    let failure = case.failure.clone().unwrap_or_default();
    let remarks = [
        (&*case.outcome.to_string(), case.message.clone().unwrap_or_default()),
        ("expected", failure.expected),
        ("actual", failure.actual),
        ("reference", failure.finding.map(|found| found.message).unwrap_or_default()),
        ("about", failure.about),
        ("rules", case.rules.join(", ")),
        ("vector", failure.source.map(|source| source.pointer(case)).unwrap_or_default()),
    ]
    .map(|(name, text)| (!text.is_empty()).then(|| format!("{name}: {}", text::escape(&text))));
    Vec::from_iter(remarks.into_iter().flatten()).join("\n")
}

#[cfg(all(test, feature = "bundled"))]
mod tests {
    use super::*;

    const CASE: &str = "manifest/eval/spec-sum";

    fn tester() -> Tester {
        Tester::new(&[conform_manifest::conform_plugin_manifest])
    }

    /// Whether the tests pass when only [`CASE`] is answered, and what they print.
    fn run(tester: Tester, answer: fn() -> Answer) -> (bool, String) {
        let (tester, log) = (forever(tester), tempfile::NamedTempFile::new().unwrap());
        let subject = forever(tester.attach(move |question: Question<'_>| match question.input {
            b"32,44,+" => answer(),
            _ => Answer::Unsupported,
        }));
        let arguments =
            Arguments { logfile: Some(log.path().display().to_string()), ..Arguments::default() };
        let exit = tester.run_on(Subject::Other(subject), &arguments);
        (exit == ExitCode::SUCCESS, std::fs::read_to_string(log).unwrap())
    }

    #[track_caller]
    fn assert_fails((passes, log): (bool, String), message: &str) {
        assert!(!passes && log.contains(message), "{log}");
    }

    #[test]
    fn only_the_right_answer_passes() {
        assert!(run(tester(), || Answer::Value(76.0.into())).0);
        assert_fails(run(tester(), || Answer::Value(75.into())), "expected: 76");
        assert_fails(run(tester(), || Answer::Valid), "needs an `Answer::Value`");
        assert_fails(run(tester(), || panic!("boom")), "crash: panics: boom");
        assert_fails(run(tester(), || Answer::Unsupported), "0 passed; 0 failed");
        assert_fails(run(tester().vectors("absent.yaml"), || Answer::Valid), "absent.yaml");
    }

    #[test]
    fn a_known_failure_must_still_fail() {
        let knowing = |id| tester().known_failure(id, "a reason");
        assert!(
            run(knowing(CASE), || Answer::Value(75.into())).1.contains("known failure: a reason")
        );
        assert_fails(run(knowing(CASE), || Answer::Value(76.into())), "but is now: pass");
        assert_fails(run(knowing("typo"), || Answer::Value(76.into())), "matches no vector");
    }

    #[test]
    fn agreement_leaves_open_what_the_spec_does() {
        let agrees = |input: &'static str, answer: Answer| {
            let compare = move || {
                tester().assert_agrees("manifest", "eval", input.as_bytes(), |_| answer.clone())
            };
            std::panic::catch_unwind(compare).is_ok()
        };
        let rejection = || Answer::Invalid(String::new());
        assert!(agrees("7,2,-", Answer::Value(5.into())) && agrees("7,-", rejection()));
        assert!(!agrees("7,2,-", Answer::Value((-5).into())) && !agrees("7,2,-", rejection()));
        assert!(!agrees("7,-", Answer::Value(7.into())));
        // A register that does not exist gets only a warning.
        assert!(agrees("_7,!", rejection()) && agrees("_7,!", Answer::Value(1.into())));
    }
}
