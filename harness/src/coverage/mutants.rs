//! Measures the vectors and the fuzzer. A mutant is the reference with one error rule switched off,
//! and both must catch each mutant as they would a bug in any other implementation.

use std::collections::BTreeMap;

use anyhow::Result;
use conform_sdk::Error;
use conform_sdk::catalogue::{Rule, RuleKind, Severity, Verdict};
use serde::Serialize;

use crate::case::{Answer, Implementation, Question, Reply, Subject};
use crate::case::{Case, Judgement};
use crate::fuzz::{Schedule, Target};
use crate::outcome::Identity;
use crate::plugin::{CHECK, Plugin, Registry, args};
use crate::support::threads::Threads;
use crate::vectors::Entry;

const SEED: u64 = 1;
/// How many times the fuzzer may go through its schedule before a mutant counts as missed.
const CYCLES: u64 = 10;

#[derive(Serialize, Default)]
pub struct MutantResult {
    /// The first vector that fails without the rule.
    pub vector: Option<String>,
    /// How many cases the fuzzer took to fail without the rule.
    pub fuzz_cases: Option<u64>,
    /// Why the fuzzer need not catch it.
    pub excuse: Option<String>,
}

/// By rule id.
type Results = BTreeMap<String, MutantResult>;

/// The result for each rule that is an error in some profile.
pub fn measure(
    registry: &Registry,
    plugin: &Plugin,
    entries: &[Entry<'_>],
    threads: &Threads,
) -> Result<Results> {
    let (rules, mut results) = (plugin.rules()?, Results::new());
    for rule in rules.all() {
        if rules.profiles().any(|profile| is_error(rule, profile)) {
            let result = MutantResult { excuse: excuse(plugin, rule), ..MutantResult::default() };
            results.insert(rule.id.clone(), result);
        }
    }
    let catches = threads.try_map(entries, |entry| caught_by(registry, &entry.case()?, true))?;
    for (entry, caught) in entries.iter().zip(catches) {
        for result in among(&mut results, &caught) {
            result.vector.get_or_insert_with(|| entry.id());
        }
    }
    for profile in rules.profiles().filter(|profile| plugin.answers(profile, CHECK)) {
        fuzz(&Target::new(registry, plugin.name(), Some(profile))?, threads, &mut results)?;
    }
    Ok(results)
}

fn is_error(rule: &Rule, profile: &str) -> bool {
    rule.kind == RuleKind::Input && rule.severity_under(profile) == Some(Severity::Error)
}

fn excuse(plugin: &Plugin, rule: &Rule) -> Option<String> {
    if rule.verdict == Some(Verdict::Either) {
        Some("the spec lets an implementation differ".into())
    } else if plugin.descriptor.generates.is_empty() {
        Some("the plugin has no generator".into())
    } else {
        rule.no_mutator.clone().filter(|_| !plugin.descriptor.breaches.contains(&rule.id))
    }
}

/// Goes through the schedule until each mutant of the target's profile is caught.
fn fuzz(target: &Target<'_>, threads: &Threads, results: &mut Results) -> Result<()> {
    let rules = target.plugin.rules()?;
    let is_wanted = |(id, result): (&String, &MutantResult)| {
        result.fuzz_cases.is_none()
            && result.excuse.is_none()
            && rules.get(id).is_ok_and(|rule| is_error(rule, target.profile))
    };
    let schedule = Schedule::new(target, &target.ops(&[])?, SEED)?;
    let try_case = |number: &u64| match schedule.trial(*number)? {
        Some(trial) => caught_by(target.registry, &trial.case, false),
        None => Ok(Vec::new()),
    };
    for cycle in 0..CYCLES {
        if !results.iter().any(is_wanted) {
            break;
        }
        let numbers = Vec::from_iter(cycle * schedule.cycle()..(cycle + 1) * schedule.cycle());
        for (number, caught) in numbers.iter().zip(threads.try_map(&numbers, try_case)?) {
            for result in among(results, &caught) {
                result.fuzz_cases.get_or_insert(number + 1);
            }
        }
    }
    Ok(())
}

fn among<'a>(
    results: &'a mut Results,
    rules: &[String],
) -> impl Iterator<Item = &'a mut MutantResult> {
    results.iter_mut().filter(|(rule, _)| rules.contains(rule)).map(|(_, result)| result)
}

impl MutantResult {
    pub fn gap(&self) -> Option<&'static str> {
        match self {
            Self { vector: None, .. } => Some("the vectors miss its mutant"),
            Self { fuzz_cases: None, excuse: None, .. } => Some("the fuzzer misses its mutant"),
            _ => None,
        }
    }
}

/// The rules whose mutants fail this case. Only a rule that the reference reports here can be one.
fn caught_by(registry: &Registry, case: &Case<'_>, lists_findings: bool) -> Result<Vec<String>> {
    let mut caught =
        Vec::from_iter(case.observe()?.tally.errors().map(|error| error.rule.to_string()));
    caught.sort();
    caught.dedup();
    let mut failed = Vec::new();
    for rule in caught {
        // Where either verdict is allowed, only a vector's list of findings can tell.
        let is_missed_finding =
            lists_findings && case.plugin.rules()?.is_open(&rule) && case.expect.lists(&rule);
        if is_missed_finding
            || matches!(
                case.try_on(Subject::Other(&Mutant { registry, rule: &rule }))?,
                Judgement::Wrong(_)
            )
        {
            failed.push(rule);
        }
    }
    Ok(failed)
}

/// The reference with one rule switched off.
struct Mutant<'a> {
    registry: &'a Registry,
    rule: &'a str,
}

impl Implementation for Mutant<'_> {
    fn identity(&self) -> Identity {
        Identity::new(format!("the reference without {}", self.rule))
    }

    fn supports(&self, _: &Plugin, _: &str, _: &str) -> bool {
        true
    }

    fn ask(&self, question: &Question<'_>) -> Result<Reply> {
        let Question { plugin, profile, op, input, args, .. } = *question;
        let mut seen = plugin.observe(
            op,
            profile,
            &args::resolve(self.registry, plugin.params(op)?, args)?,
            input,
        )?;
        seen.tally.findings.retain(|(_, finding)| finding.rule != self.rule);
        // An operation's `Invalid` error only repeats its findings, so let those decide.
        seen.error = seen.error.filter(|error| !matches!(error, Error::Invalid(_)));
        Ok(Answer::from(seen).into())
    }
}
