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
use conform_sdk::{Args, Error, text};
use libtest_mimic::{Arguments, Completion, Failed, Trial};
use serde_json::{Map, Value};

use crate::implementation::{InProcess, Subject};
use crate::plugin::{CHECK, Registry, args};
use crate::report::model::{self, Outcome};
use crate::run::Case;
use crate::support::threads::Threads;
use crate::support::yaml::Json;
use crate::vectors::schema::{Expect, ExpectedFinding};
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

/// One input, and what to do with it.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Question<'a> {
    /// The format's name.
    pub format: &'a str,
    /// The reading of the spec.
    pub profile: &'a str,
    /// `check`, `decode`, `encode`, or an operation of the format.
    pub op: &'a str,
    /// The document, or JSON text for `encode`.
    pub input: &'a [u8],
    /// An operation's arguments, or the format's options.
    pub args: &'a Map<String, Value>,
}

/// What an implementation makes of a [`Question`].
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Answer {
    /// `check` accepts the input.
    Valid,
    /// The result of `decode` or an operation.
    Value(Value),
    /// The result of `encode`.
    Output(Vec<u8>),
    /// It rejects the input, with a message that is shown and never judged.
    Invalid(String),
    /// It does not do this. The test counts as ignored.
    Unsupported,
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
        // libtest-mimic takes only tests that live for ever.
        let tester: &'static Self = Box::leak(Box::new(self));
        tester.run_on(Subject::Other(Box::leak(Box::new(tester.attach(answer)))))
    }

    /// Runs a test for each vector against the plugins themselves, findings included.
    #[must_use = "`main` must return it"]
    pub fn run_reference(self) -> ExitCode {
        Box::leak(Box::new(self)).run_on(Subject::Reference)
    }

    /// Holds an answer against the reference's on any bytes, as a fuzz target needs. Whatever the
    /// spec leaves open is free, as it is in [`Tester::run`].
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
            let Some(case) = self.case_of(format, op, input)? else { return Ok(None) };
            try_on(case, Subject::Other(&self.attach(answer))).map(Some)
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

    fn run_on(&'static self, subject: Subject<'static>) -> ExitCode {
        let arguments = Arguments::from_args();
        let trials = self.trials(subject).unwrap_or_else(|error| {
            vec![Trial::test("the vectors load", move || Err(format!("{error:#}").into()))]
        });
        let conclusion = libtest_mimic::run(&arguments, trials);
        let is_whole = conclusion.num_filtered_out == 0 && !arguments.bench;
        if is_whole
            && conclusion.num_ignored > 0
            && conclusion.num_passed + conclusion.num_failed == 0
        {
            eprintln!("error: nothing was tested: every case is unsupported");
            return ExitCode::FAILURE;
        }
        conclusion.exit_code()
    }

    fn trials(&'static self, subject: Subject<'static>) -> Result<Vec<Trial>> {
        let suite = Suite::load(&self.registry, &self.paths, None, &Threads::new(1))?;
        let suite: &'static Suite<'_> = Box::leak(Box::new(suite));
        let trial = |entry: vectors::Entry<'static>| {
            Trial::ignorable_test(entry.id(), move || {
                let case = entry.case().and_then(|case| try_on(case, subject));
                self.conclude(&case.map_err(|error| format!("{error:#}"))?)
            })
        };
        let is_orphan = |id: &&String| suite.entries().all(|entry| entry.id() != **id);
        let orphan =
            |id: &String| Trial::test(id, || Err("this known failure matches no vector".into()));
        let orphans = self.known_failures.keys().filter(is_orphan).map(orphan);
        Ok(suite.select(&[], &self.profiles)?.into_iter().map(trial).chain(orphans).collect())
    }

    fn conclude(&self, case: &model::Case) -> Result<Completion, Failed> {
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

    /// The vector that the reference would write for an input, if it can judge it.
    fn case_of<'a>(&'a self, format: &str, op: &'a str, input: &[u8]) -> Result<Option<Case<'a>>> {
        let plugin = self.registry.get(format)?;
        let rules = plugin.rules()?;
        let profile = rules.profile(self.profiles.last().map(String::as_str))?;
        let args = args::resolve(&self.registry, plugin.params(op)?, &Args::default())?;
        let seen = plugin.observe(op, profile, &args, input)?;
        if let Some(panic @ Error::Panicked(_)) = &seen.error {
            return Err(plugin.fault(panic));
        }
        let Some(verdict) = seen.verdict() else { return Ok(None) };
        let must_reject = rules.demanded_verdict(profile, seen.rules()) == Verdict::Invalid;
        let findings = seen.findings.iter().map(|(_, finding)| ExpectedFinding::from(finding));
        Ok(Some(Case {
            id: format!("{format}/{op}"),
            about: String::new(),
            rules: seen.rules().map(String::from).collect(),
            source: None,
            plugin,
            profile,
            op,
            input: input.into(),
            args: Args::default(),
            resolved_args: args,
            expect: Expect {
                findings: Some(findings.collect()),
                value: seen.value.filter(|_| op != CHECK).map(Json),
                ..Expect::verdict(if must_reject { Verdict::Invalid } else { verdict })
            },
            expected_output: None,
        }))
    }
}

fn try_on(case: Case<'_>, subject: Subject<'_>) -> Result<model::Case> {
    let judgement = case.try_on(subject)?;
    case.report(judgement, "")
}

fn describe(case: &model::Case) -> String {
    let failure = case.failure.clone().unwrap_or_default();
    let remarks = [
        (&*case.outcome.to_string(), case.message.clone().unwrap_or_default()),
        ("expected", failure.expected),
        ("actual", failure.actual),
        ("reference", failure.finding.map(|found| found.message).unwrap_or_default()),
        ("about", failure.about),
        ("rules", case.rules.join(", ")),
        ("vector", failure.source.map(|source| source.to_string()).unwrap_or_default()),
    ]
    .map(|(name, text)| (!text.is_empty()).then(|| format!("{name}: {}", text::escape(&text))));
    Vec::from_iter(remarks.into_iter().flatten()).join("\n")
}
