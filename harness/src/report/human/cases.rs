//! The body of a `run` or `fuzz` report.

use std::collections::{BTreeMap, HashMap};
use std::io;

use indicatif::HumanCount;

use super::overview::number;
use super::page::{Page, Table, Tone};
use super::snippet::Snippet;
use crate::outcome::{Case, Command, Failure, Outcome, Report};
use crate::support::words::count;

/// Past this many failures, each of the rest gets one line.
const FEW_FAILURES: usize = 20;
const LISTED_IDS: usize = 50;

pub fn write(page: &mut Page<'_>, report: &Report, verbose: bool) -> io::Result<()> {
    let failures = Vec::from_iter(report.cases().iter().filter(|case| case.outcome.is_failure()));
    let mut first_with = HashMap::new();
    for (index, case) in failures.iter().enumerate() {
        heading(page, report, case)?;
        if let Some(failure) = case.failure.as_ref().filter(|_| verbose || index < FEW_FAILURES) {
            // One bug often prints the same traceback for every case.
            let first = *first_with.entry(&failure.stderr).or_insert(*case);
            let is_repeat =
                !std::ptr::eq(first, *case) && failure.stderr.lines().count() > 1 && !verbose;
            let folded = is_repeat.then(|| format!("the same as for {}", first.id));
            details(page, report, case, failure, folded.as_ref().unwrap_or(&failure.stderr))?;
        }
    }
    if failures.len() > FEW_FAILURES && !verbose {
        page.line(&[(
            Tone::Faint,
            "--verbose shows every failure in full; --filter ID, just one",
        )])?;
        page.blank()?;
    }
    if verbose {
        let others = report.cases().iter().filter(|case| !case.outcome.is_failure());
        others.into_iter().try_for_each(|case| heading(page, report, case))?;
        page.blank()?;
    }
    if failures.len() > 1 {
        by_rule(report).write(page)?;
    }
    by_format(report).write(page)?;
    failed_ids(page, report, &failures, if verbose { usize::MAX } else { LISTED_IDS })
}

/// Lists the ids of the failed cases. They come last, since a reader looks at the end of a log
/// first.
fn failed_ids(
    page: &mut Page<'_>,
    report: &Report,
    failures: &[&Case],
    limit: usize,
) -> io::Result<()> {
    if failures.is_empty() {
        return Ok(());
    }
    page.line(&[(Tone::Strong, "failed cases")])?;
    let (mut ids, mut names) = (Vec::new(), HashMap::<_, Vec<&str>>::new());
    for case in failures {
        let who = names.entry(&case.id).or_default();
        ids.extend(who.is_empty().then_some(&case.id));
        who.push(&case.implementation);
    }
    for id in ids.iter().take(limit) {
        let who =
            (report.implementations.len() > 1).then(|| format!(" ({})", names[id].join(", ")));
        page.text(&format!("  {id}{}", who.unwrap_or_default()))?;
    }
    page.more(ids.len().saturating_sub(limit), "case")?;
    page.blank()
}

/// One case with all that is known of it.
pub fn in_full(page: &mut Page<'_>, report: &Report, case: &Case) -> io::Result<()> {
    heading(page, report, case)?;
    case.failure
        .iter()
        .try_for_each(|failure| details(page, report, case, failure, &failure.stderr))
}

/// `fuzz` counts bugs, and says how many inputs showed them.
pub fn totals(report: &Report) -> String {
    let is_fuzz = report.command == Command::Fuzz;
    let mut totals = count(report.summary.cases, "case");
    for (outcome, cases) in &report.summary.outcomes {
        if !(is_fuzz && outcome.is_failure()) {
            totals += &format!(", {} {outcome}", HumanCount(*cases));
        }
    }
    let bugs = report.cases().iter().filter(|case| case.outcome.is_failure()).count() as u64;
    if is_fuzz && bugs > 0 {
        totals +=
            &format!(", {}, seen {}", count(bugs, "failure"), count(report.summary.errors, "time"));
    }
    totals
}

fn heading(page: &mut Page<'_>, report: &Report, case: &Case) -> io::Result<()> {
    let tone = match case.outcome {
        Outcome::Pass => Tone::Good,
        Outcome::Unsupported => Tone::Faint,
        Outcome::KnownFailure => Tone::Warning,
        _ => Tone::Error,
    };
    let who = (report.implementations.len() > 1).then(|| format!(" ({})", case.implementation));
    let message =
        case.known.as_ref().or(case.message.as_ref()).map(|message| format!(": {message}"));
    let rest = who.unwrap_or_default() + &message.unwrap_or_default();
    page.line(&[
        (tone, &format!("{} ", case.status())),
        (Tone::Strong, &case.id),
        (Tone::Plain, &rest),
    ])
}

fn details(
    page: &mut Page<'_>,
    report: &Report,
    case: &Case,
    failure: &Failure,
    stderr: &str,
) -> io::Result<()> {
    let snippet = Snippet::new(failure.input.as_ref(), failure.finding.as_ref());
    if let Some(source) = &failure.source {
        snippet.place(page, &source.pointer(case))?;
    }
    snippet.excerpt(page)?;
    snippet.conversation(page, &failure.conversation)?;
    let mut remark = |name: &str, text: &str| {
        if text.is_empty() { Ok(()) } else { snippet.remark(page, name, text) }
    };
    remark("input", failure.further_input())?;
    // For `fuzz`, it would repeat the lines around it.
    remark("about", if case.count.is_some() { "" } else { &failure.about })?;
    remark("expected", &failure.expected)?;
    remark("actual", &failure.actual)?;
    // The first difference is what was just shown.
    for difference in failure.differences.iter().skip(1) {
        let [expected, actual] = [&difference.expected, &difference.actual]
            .map(|side| side.as_deref().unwrap_or("nothing"));
        remark("also", &format!("at {}: expected {expected}, found {actual}", difference.pointer))?;
    }
    if let Some(finding) = &failure.finding {
        remark(
            "reference",
            &format!("{}[{}]: {}", finding.severity, finding.rule, finding.message),
        )?;
    }
    for rule in case.rules.iter().filter_map(|id| report.rule(id)) {
        remark("rule", &format!("{}: {} ({})", rule.id, rule.summary, rule.citation()))?;
    }
    if let Some(times) = case.count {
        let flaky = if failure.flaky { "; flaky: it did not happen again" } else { "" };
        remark("seen", &format!("{}{flaky}", count(times, "time")))?;
    }
    remark("also as", &Vec::from_iter(failure.also.iter().cloned()).join("\n"))?;
    remark("stderr", stderr)?;
    page.blank()
}

pub fn by_rule(report: &Report) -> Table {
    let mut rules = BTreeMap::<(&str, &str), (u64, u64)>::new();
    for case in report.cases().iter().filter(|case| case.outcome != Outcome::Unsupported) {
        for rule in case.groups() {
            let (failed, tried) = rules.entry((rule, &case.implementation)).or_default();
            *failed =
                failed.saturating_add(if case.outcome.is_failure() { case.weight() } else { 0 });
            *tried = tried.saturating_add(case.weight());
        }
    }
    rules.retain(|_, (failed, _)| *failed > 0);
    let kind = group_kind(rules.keys().map(|(group, _)| *group));
    let row = |((rule, who), (failed, tried)): ((&str, &str), _)| {
        vec![(Tone::Plain, rule.into()), (Tone::Plain, who.into()), number(failed), number(tried)]
    };
    Table::new([kind, "implementation", "failed", "of"], rules.into_iter().map(row))
}

/// What to call some of the [`Case::groups`].
pub fn group_kind<'a>(groups: impl Iterator<Item = &'a str>) -> &'static str {
    let (folders, rules): (Vec<_>, Vec<_>) = groups.partition(|group| group.ends_with('/'));
    match (rules.is_empty(), folders.is_empty()) {
        (_, true) => "rule",
        (true, false) => "folder",
        (false, false) => "rule or folder",
    }
}

pub fn by_format(report: &Report) -> Table {
    let outcomes = Vec::from_iter(report.summary.outcomes.keys());
    let mut rows = Vec::new();
    for identity in &report.implementations {
        let name = identity.full_name();
        for format in report.profiles.keys() {
            let own = report
                .cases()
                .iter()
                .filter(|case| case.implementation == identity.name && case.format == *format);
            let total = |outcome: &&Outcome| {
                let matching = own.clone().filter(|case| case.outcome == **outcome);
                number(matching.map(Case::weight).fold(0, u64::saturating_add))
            };
            let names = [(Tone::Plain, name.clone()), (Tone::Plain, format.clone())];
            rows.push(names.into_iter().chain(outcomes.iter().map(total)).collect());
        }
    }
    let outcomes = Vec::from_iter(outcomes.iter().map(ToString::to_string));
    let heading =
        ["implementation", "format"].into_iter().chain(outcomes.iter().map(String::as_str));
    Table::new(heading, rows)
}
