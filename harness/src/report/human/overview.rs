//! Tables that sum up many findings.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use conform_sdk::catalogue::Severity;
use indicatif::HumanCount;

use super::page::{Table, Tone};
use crate::outcome::Report;

pub fn by_rule(report: &Report) -> Table {
    let mut rules = BTreeMap::<(Severity, &str), (u64, u64)>::new();
    for count in
        report.inputs().iter().flat_map(|input| &input.counts).filter(|count| count.known.is_none())
    {
        let (findings, inputs) = rules.entry((count.severity, &count.rule)).or_default();
        (*findings, *inputs) = (findings.saturating_add(count.count), *inputs + 1);
    }
    let mut rules = Vec::from_iter(rules);
    rules.sort_by_key(|((severity, _), (findings, _))| Reverse((*severity, *findings)));
    let row = |((severity, rule), (findings, inputs)): ((Severity, &str), _)| {
        vec![
            (Tone::Plain, rule.into()),
            (severity.into(), severity.to_string()),
            number(findings),
            number(inputs),
        ]
    };
    Table::new(["rule", "severity", "findings", "inputs"], rules.into_iter().map(row))
}

/// Who made the records, worst first, so that one sees which release is at fault.
pub fn by_group(report: &Report) -> Table {
    let mut groups = Vec::from_iter(groups(report));
    let is_clean = groups.iter().all(|(_, totals)| totals.rules.is_empty());
    if report.summary.records < 2 || is_clean {
        groups.clear();
    }
    groups.sort_by_key(|(_, totals)| {
        Reverse((totals.of(Severity::Error), totals.of(Severity::Warning), totals.records))
    });
    let row = |(name, totals): &(&str, GroupTotals<'_>)| {
        let worst = totals.rules.iter().max_by_key(|((severity, _), count)| (*severity, **count));
        vec![
            (Tone::Plain, (*name).into()),
            number(totals.records),
            number(totals.of(Severity::Error)),
            number(totals.of(Severity::Warning)),
            worst.map_or((Tone::Plain, String::new()), |((severity, rule), _)| {
                ((*severity).into(), (*rule).into())
            }),
        ]
    };
    let kind =
        report.inputs().iter().find_map(|input| input.group_by.as_deref()).unwrap_or("group");
    Table::new([kind, "records", "errors", "warnings", "mostly"], groups.iter().map(row))
}

#[derive(Default)]
struct GroupTotals<'a> {
    records: u64,
    rules: BTreeMap<(Severity, &'a str), u64>,
}

impl GroupTotals<'_> {
    fn of(&self, wanted: Severity) -> u64 {
        let matching = self.rules.iter().filter(|((severity, _), _)| *severity == wanted);
        matching.map(|(_, count)| *count).fold(0, u64::saturating_add)
    }
}

fn groups(report: &Report) -> BTreeMap<&str, GroupTotals<'_>> {
    let mut groups = BTreeMap::<&str, GroupTotals<'_>>::new();
    for input in report.inputs() {
        for group in &input.groups {
            let totals = groups.entry(&group.name).or_default();
            totals.records = totals.records.saturating_add(group.records);
            for rule in input.counts.iter().filter(|count| count.known.is_none()) {
                if let Some(count) = group.counts.get(&rule.rule) {
                    let total = totals.rules.entry((rule.severity, &rule.rule)).or_default();
                    *total = total.saturating_add(*count);
                }
            }
        }
    }
    groups
}

pub fn number(count: u64) -> (Tone, String) {
    (Tone::Plain, HumanCount(count).to_string())
}
