//! Checks that each rule cites its spec, and that its example vectors break and follow it.

use anyhow::Result;
use conform_sdk::catalogue::{Basis, Rule, RuleKind, Verdict};

use crate::plugin::{Plugin, Registry};
use crate::support::threads::Threads;
use crate::vectors::Suite;

/// Citations and examples are optional for a plugin. One that gives any must give them all.
pub fn gaps(registry: &Registry, plugin: &Plugin, threads: &Threads) -> Result<Vec<String>> {
    let rules = plugin.rules()?.all();
    let is_cited = rules
        .iter()
        .any(|rule| rule.clause.is_some() || rule.source.is_some() || rule.example.is_some());
    let has_examples = rules.iter().any(|rule| rule.example.is_some());
    // Examples are among the plugin's own vectors, whichever ones are being measured.
    let own = Suite::load(registry, &[], Some(plugin.name()), threads)?;
    let mut gaps = Vec::new();
    for rule in rules {
        let must_cite = is_cited && rule.basis != Basis::Policy;
        let lacking = [
            (must_cite && rule.clause.is_none(), "it has no `clause`"),
            (must_cite && rule.source.is_none(), "it has no `source`"),
            (has_examples && rule.example.is_none(), "it has no `example`"),
        ];
        let lacking = lacking.into_iter().filter(|(is_so, _)| *is_so).map(|(_, gap)| gap.into());
        gaps.extend(
            lacking
                .chain(example_gap(rule, &own)?)
                .map(|gap: String| format!("{}: {gap}", rule.id)),
        );
    }
    Ok(gaps)
}

fn example_gap(rule: &Rule, suite: &Suite<'_>) -> Result<Option<String>> {
    let Some(example) = &rule.example else { return Ok(None) };
    if example.bad.is_none() && rule.kind == RuleKind::Input {
        return Ok(Some("its example has no `bad` vector".into()));
    }
    for (id, is_bad) in example.bad.iter().map(|id| (id, true)).chain([(&example.good, false)]) {
        let Some(entry) = suite.find(id) else {
            return Ok(Some(format!("its example `{id}` is no vector")));
        };
        let is_reported = entry.case()?.observe()?.rules().any(|reported| reported == rule.id);
        let is_right = match rule.kind {
            RuleKind::Behaviour => entry.vector().rules.contains(&rule.id),
            _ if is_bad => is_reported,
            _ => !is_reported && entry.vector().expect.verdict != Verdict::Invalid,
        };
        if !is_right {
            return Ok(Some(format!(
                "its example `{id}` does not {} it",
                if is_bad { "break" } else { "follow" }
            )));
        }
    }
    Ok(None)
}
