//! `conform coverage`: checks that every rule has vectors that would catch an implementation that
//! ignores it.

mod citations;
mod mutants;

use std::collections::{BTreeMap, HashSet};

use anyhow::Result;
use conform_sdk::catalogue::{Rule, RuleKind, Verdict};
use serde::Serialize;

pub use mutants::MutantResult;

use crate::case::{Case, Judgement, Subject};
use crate::plugin::{Plugin, Registry};
use crate::support::threads::Threads;
use crate::vectors::{Entry, Suite};

/// The vectors needed for a rule that no input can break. Only examples test it, so one is too few.
const BEHAVIOUR_VECTORS: usize = 2;

#[derive(Serialize)]
pub struct Coverage {
    pub format: String,
    pub rules: Vec<RuleCoverage>,
    /// What is missing. Any means exit code 1.
    pub gaps: Vec<String>,
}

#[derive(Serialize)]
pub struct RuleCoverage {
    pub rule: String,
    pub kind: RuleKind,
    /// The vectors in which the reference reports the rule.
    pub breaking: Vec<String>,
    /// The vectors that list the rule and follow it.
    pub boundary: Vec<String>,
    /// Present for an error rule, if mutants were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mutant: Option<MutantResult>,
}

/// The reference's result for one vector.
struct Shown<'a> {
    entry: Entry<'a>,
    passed: bool,
    reported: HashSet<String>,
}

pub fn measure(
    registry: &Registry,
    plugin: &Plugin,
    suite: &Suite<'_>,
    with_mutants: bool,
    threads: &Threads,
) -> Result<Coverage> {
    let entries =
        Vec::from_iter(suite.entries().filter(|entry| entry.file.plugin.name() == plugin.name()));
    let shown = threads.try_map(&entries, |entry| {
        let case = entry.case()?;
        let (passed, reported) = match case.try_on(Subject::Reference)? {
            // With no reference to ask, a case is taken at its word.
            Judgement::Unsupported(..) if plugin.folder.is_some() => (true, claimed(&case)),
            judgement => {
                let reported = case.observe()?.rules().map(String::from).collect();
                (matches!(judgement, Judgement::Pass), reported)
            }
        };
        anyhow::Ok(Shown { entry: *entry, passed, reported })
    })?;
    let (shown, failed): (Vec<_>, Vec<_>) = shown.into_iter().partition(|shown| shown.passed);

    let sound = Vec::from_iter(shown.iter().map(|shown| shown.entry));
    let mut mutants = if with_mutants {
        mutants::measure(registry, plugin, &sound, threads)?
    } else {
        BTreeMap::new()
    };
    let coverage = |rule: &Rule| RuleCoverage::of(rule, &shown, mutants.remove(&rule.id));
    let named = shown.iter().flat_map(|it| it.reported.iter().chain(&it.entry.vector().rules));
    let rules = plugin.rules()?.all_with(named.map(String::as_str));
    let rules = Vec::from_iter(rules.into_iter().map(coverage));
    let mut gaps = Vec::from_iter(
        failed
            .iter()
            .map(|failed| format!("{}: the reference fails this vector", failed.entry.id())),
    );
    gaps.extend(rules.iter().filter_map(|rule| Some(format!("{}: {}", rule.rule, rule.gap()?))));
    gaps.extend(errata_gaps(plugin, &shown)?);
    gaps.extend(citations::gaps(registry, plugin, threads)?);
    Ok(Coverage { format: plugin.name().into(), rules, gaps })
}

/// The rules that a case says it breaks.
fn claimed(case: &Case<'_>) -> HashSet<String> {
    match &case.expect.findings {
        Some(findings) => findings.iter().map(|finding| finding.rule.clone()).collect(),
        None if case.expect.verdict == Verdict::Invalid => case.rules.iter().cloned().collect(),
        None => HashSet::new(),
    }
}

impl RuleCoverage {
    fn of(rule: &Rule, shown: &[Shown<'_>], mutant: Option<MutantResult>) -> Self {
        let ids = |keep: &dyn Fn(&Shown<'_>) -> bool| {
            shown.iter().filter(|shown| keep(shown)).map(|shown| shown.entry.id()).collect()
        };
        let keeps = |shown: &Shown<'_>| {
            let vector = shown.entry.vector();
            (vector.rules.contains(&rule.id) || shown.entry.file.rules.is_catch_all(&rule.id))
                && rule.severity_under(shown.entry.profile()).is_some()
                && !shown.reported.contains(&rule.id)
                && (vector.expect.verdict != Verdict::Invalid || rule.kind == RuleKind::Behaviour)
        };
        let breaking = ids(&|shown| shown.reported.contains(&rule.id));
        Self { rule: rule.id.clone(), kind: rule.kind, breaking, boundary: ids(&keeps), mutant }
    }

    pub fn gap(&self) -> Option<&'static str> {
        match (self.kind, self.breaking.len(), self.boundary.len()) {
            (RuleKind::Behaviour, _, BEHAVIOUR_VECTORS..) => None,
            (RuleKind::Behaviour, ..) => Some("fewer than two vectors show it"),
            (_, 0, _) => Some("no vector breaks it"),
            (_, _, 0) => Some("no vector stands at its boundary"),
            _ => self.mutant.as_ref().and_then(MutantResult::gap),
        }
    }
}

fn errata_gaps(plugin: &Plugin, shown: &[Shown<'_>]) -> Result<Vec<String>> {
    let errata = plugin.errata()?.errata;
    let vectors = shown.iter().map(|shown| shown.entry.vector());
    let named = HashSet::<&String>::from_iter(
        vectors.flat_map(|vector| vector.errata.iter().chain(&vector.expect.erratum)),
    );
    let unnamed = errata.iter().filter(|erratum| !named.contains(&erratum.id));
    let mut gaps = Vec::from_iter(
        unnamed.map(|erratum| format!("erratum {}: no vector names it", erratum.id)),
    );
    for rule in plugin.rules()?.all() {
        let unknown =
            rule.errata.iter().filter(|id| errata.iter().all(|erratum| erratum.id != **id));
        gaps.extend(unknown.map(|id| format!("{}: it cites the unknown erratum {id}", rule.id)));
    }
    Ok(gaps)
}
