//! Flattens a report into one list of notices, so that no reporter can omit a reason for the exit
//! code.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::io;

use conform_sdk::catalogue::Severity;

use super::human::{self, Page, Tone};
use crate::outcome::excerpt::Excerpt;
use crate::outcome::{
    Case, Finding, Input, InputVerdict, Omission, Outcome, Report, RuleCount, Skipped, SkippedKind,
};
use crate::support::words::count;

pub enum Notice<'a> {
    /// Why the job as a whole could not be done.
    Problem(&'a str),
    StaleBaseline(&'a str),
    Caveat(&'a str),
    /// What `--deny skipped` fails on.
    Skipped(&'a Skipped),
    /// What `--deny unsupported` fails on.
    Unsupported(&'a Case),
    /// An input that could not be checked to its end.
    Unchecked(&'a Input),
    Finding(&'a Input, &'a Finding),
    /// This many findings of a rule were counted but not listed.
    Unlisted(&'a Input, &'a RuleCount, u64),
    /// A case that failed, whether a baseline lists it or not.
    Case(&'a Case),
}

/// Where in a file on disk a notice points.
#[derive(Default, PartialEq)]
pub struct Region {
    pub line: Option<u64>,
    pub column: Option<u64>,
    /// The column after the last one marked.
    pub end_column: Option<u64>,
    pub offset: Option<u64>,
    pub length: Option<u64>,
}

impl<'a> Notice<'a> {
    pub fn all(report: &'a Report) -> impl Iterator<Item = Self> {
        let inputs = report.inputs().iter().flat_map(Self::of_input);
        let skipped = report.skipped.iter().filter_map(|skipped| Self::of_skipped(report, skipped));
        let cases = report.cases().iter().filter_map(|case| Self::of_case(report, case));
        Self::of_job(report).chain(inputs).chain(skipped).chain(cases)
    }

    /// Those that belong to no input or case.
    pub fn of_job(report: &'a Report) -> impl Iterator<Item = Self> {
        let problems = report.problems.iter().map(|problem| Self::Problem(problem));
        let stale = report.stale_baseline.iter().map(|entry| Self::StaleBaseline(entry));
        problems.chain(stale).chain(report.caveats.iter().map(|caveat| Self::Caveat(caveat)))
    }

    pub fn of_input(input: &'a Input) -> impl Iterator<Item = Self> {
        let mut listed = HashMap::<&str, u64>::new();
        input.findings.iter().for_each(|finding| *listed.entry(&finding.rule).or_default() += 1);
        let unlisted = input.counts.iter().filter_map(move |all| {
            let rest = all.count.saturating_sub(listed.get(&*all.rule).copied().unwrap_or(0));
            (rest > 0).then_some(Self::Unlisted(input, all, rest))
        });
        let unchecked = (input.verdict == InputVerdict::Error).then_some(Self::Unchecked(input));
        let findings = input.findings.iter().map(move |finding| Self::Finding(input, finding));
        unchecked.into_iter().chain(findings).chain(unlisted)
    }

    pub fn of_skipped(report: &Report, skipped: &'a Skipped) -> Option<Self> {
        (skipped.deniable() > 0 && report.deny.contains(&Omission::Skipped))
            .then_some(Self::Skipped(skipped))
    }

    pub fn of_case(report: &Report, case: &'a Case) -> Option<Self> {
        if case.is_denied(&report.deny) {
            return Some(Self::Unsupported(case));
        }
        let failed = case.outcome.is_failure() || case.outcome == Outcome::KnownFailure;
        failed.then_some(Self::Case(case))
    }

    /// The rule's id, or one of conform's own ids if it concerns no rule.
    pub fn rule(&self) -> &'a str {
        match self {
            Self::Problem(_) => "conform.not-done",
            Self::StaleBaseline(_) => "conform.stale-baseline",
            Self::Caveat(_) => "conform.caveat",
            Self::Skipped(_) => "conform.skipped",
            Self::Unsupported(_) => "conform.unsupported",
            Self::Unchecked(_) => "conform.not-checked",
            Self::Finding(_, finding) => &finding.rule,
            Self::Unlisted(_, all, _) => &all.rule,
            Self::Case(case) => case.rules.first().map_or("conform.case", String::as_str),
        }
    }

    pub fn severity(&self) -> Severity {
        match self {
            Self::Finding(_, finding) => finding.severity,
            Self::Unlisted(_, all, _) => all.severity,
            Self::Caveat(_) => Severity::Warning,
            _ => Severity::Error,
        }
    }

    /// The baseline's reason, if it lists this.
    pub fn known(&self) -> Option<&'a str> {
        match self {
            Self::Finding(input, finding) => input.known(&finding.rule),
            Self::Unlisted(_, all, _) => all.known.as_deref(),
            Self::Case(case) if case.outcome == Outcome::KnownFailure => {
                Some(case.known.as_deref().unwrap_or_default())
            }
            _ => None,
        }
    }

    /// Whether it is about a breach of the spec, and not about the job itself.
    pub fn is_deviation(&self) -> bool {
        matches!(self, Self::Finding(..) | Self::Unlisted(..) | Self::Case(_))
    }

    pub fn fails_the_run(&self) -> bool {
        self.severity() == Severity::Error && self.known().is_none()
    }

    /// How many findings or cases it stands for.
    pub fn weight(&self) -> u64 {
        match self {
            Self::Unlisted(.., rest) => *rest,
            Self::Case(case) | Self::Unsupported(case) => case.weight(),
            Self::Skipped(skipped) => skipped.deniable(),
            _ => 1,
        }
    }

    /// Not escaped.
    pub fn message(&self) -> String {
        match self {
            Self::Problem(text) | Self::Caveat(text) => (*text).into(),
            Self::Skipped(skipped) => {
                let mut members = skipped.members.iter().filter(|member| !member.exempt);
                let first = members
                    .next()
                    .map(|member| format!(", such as {} ({})", member.name, member.reason));
                format!(
                    "skipped, which --deny skipped forbids: {}{}",
                    skipped.reason,
                    first.unwrap_or_default()
                )
            }
            Self::StaleBaseline(entry) => format!("stale baseline: {entry}"),
            Self::Unchecked(input) => {
                format!("not checked to the end: {}", input.error.as_deref().unwrap_or("no reason"))
            }
            Self::Finding(_, finding) => finding.message.clone(),
            Self::Unlisted(.., rest) => {
                format!("{} of this rule, not listed", count(*rest, "more finding"))
            }
            Self::Case(case) | Self::Unsupported(case) => {
                let message = case.message.as_ref().map(|message| format!(": {message}"));
                let (Case { outcome, id, .. }, implementation) = (case, &case.implementation);
                format!("{outcome} {id} ({implementation}){}", message.unwrap_or_default())
            }
        }
    }

    pub fn path(&self) -> Option<&'a str> {
        match self {
            Self::Problem(_) | Self::StaleBaseline(_) | Self::Caveat(_) | Self::Unsupported(_) => {
                None
            }
            Self::Skipped(skipped) => {
                Some(&*skipped.path).filter(|_| skipped.kind != SkippedKind::Case)
            }
            Self::Unchecked(input) | Self::Finding(input, _) | Self::Unlisted(input, ..) => {
                Some(&input.path)
            }
            Self::Case(case) => Some(&case.failure.as_ref()?.source.as_ref()?.file),
        }
    }

    /// Whether its path is that of a file of the user's.
    pub fn is_on_disk(&self) -> bool {
        match self {
            Self::Case(case) => case
                .failure
                .iter()
                .flat_map(|failure| &failure.source)
                .any(|source| !source.embedded),
            _ => self.path().is_some_and(|path| path != "-"),
        }
    }

    /// Sorts by severity, highest first. Within a severity, each rule or folder appears once before
    /// any repeats, so that a reader who sees only the first few sees every kind.
    pub fn ranked(notices: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let mut met = HashMap::<_, u64>::new();
        let mut with_turns = Vec::from_iter(notices.into_iter().map(|notice| {
            let folder = if let Self::Case(case) = notice { case.folder() } else { None };
            let turn = met.entry((folder.unwrap_or(notice.rule()), notice.severity())).or_default();
            *turn += 1;
            (*turn, notice)
        }));
        with_turns.sort_by_key(|(turn, notice)| (Reverse(notice.severity()), *turn));
        with_turns.into_iter().map(|(_, notice)| notice).collect()
    }

    /// Empty for a finding in an archive's member, whose place is not a place in the archive file.
    pub fn region(&self) -> Region {
        match self {
            Self::Finding(_, finding) if finding.member.is_none() => Region {
                line: finding.line,
                column: finding.line.and(finding.column),
                end_column: finding.line.and(end_column(finding)),
                offset: finding.offset,
                length: finding.offset.and(finding.length),
            },
            Self::Case(case) => {
                let source = case.failure.as_ref().and_then(|failure| failure.source.as_ref());
                Region { line: source.and_then(|source| source.line), ..Region::default() }
            }
            _ => Region::default(),
        }
    }

    /// As the human report would show it, in several lines that are safe to print.
    pub fn in_full(&self, report: &Report) -> io::Result<String> {
        human::plain(|page| self.write(page, report))
    }

    fn write(&self, page: &mut Page<'_>, report: &Report) -> io::Result<()> {
        match self {
            Self::Finding(input, finding) => {
                human::diagnostic(page, &input.path, finding, report.rule(&finding.rule))
            }
            Self::Case(case) => human::case(page, report, case),
            _ => {
                let heading = format!("{}[{}]: ", self.severity(), self.rule());
                page.line(&[(Tone::Plain, &heading), (Tone::Plain, &self.message())])?;
                self.path().iter().try_for_each(|path| page.text(&format!(" --> {path}")))
            }
        }
    }
}

/// Known only where the excerpt holds all of the marked text.
fn end_column(finding: &Finding) -> Option<u64> {
    let Some(Excerpt::Text { marked, .. }) = &finding.excerpt else { return None };
    let is_whole = finding.length == Some(marked.len() as u64);
    finding.column.filter(|_| is_whole)?.checked_add(marked.chars().count() as u64)
}
