//! JUnit XML: a test for each input or case, and a suite for each format and implementation.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::time::Duration;

use anyhow::Result;
use quick_junit::{NonSuccessKind, Property, TestCase, TestCaseStatus, TestSuite};

use super::human::{self, shown};
use super::notice::Notice;
use crate::outcome::{Case, Input, Outcome, Report};
use crate::support::words::count;

/// The suite of what belongs to no format.
const HARNESS: &str = "conform";

pub fn write(report: &Report, out: &mut dyn Write) -> Result<()> {
    let mut suites = Suites { report, by_name: BTreeMap::new() };
    for notice in Notice::of_job(report) {
        let status = match notice.fails_the_run() {
            true => failed(&notice, &notice.message(), notice.in_full(report)?),
            false => skipped(&notice.message()),
        };
        suites.add(HARNESS, TestCase::new(shown(&notice.message()), status));
    }
    for input in report.inputs() {
        suites.add(input.format.as_deref().unwrap_or(HARNESS), of_input(report, input)?);
    }
    for entry in &report.skipped {
        let denied = Notice::of_skipped(report, entry);
        for (name, reason, is_exempt) in entry.items() {
            let status = match denied.as_ref().filter(|_| !is_exempt) {
                Some(notice) => failed(notice, reason, notice.in_full(report)?),
                None => skipped(reason),
            };
            suites.add(HARNESS, TestCase::new(shown(&name), status));
        }
    }
    for case in report.cases() {
        suites.add(&format!("{}.{}", case.implementation, case.format), of_case(report, case)?);
    }
    if suites.by_name.is_empty() {
        // An empty shard still says where it comes from.
        suites.named(HARNESS);
    }
    let mut document = quick_junit::Report::new(shown(&report.provenance()));
    document.add_test_suites(suites.by_name.into_values());
    // A report holds no times, but some readers demand the attribute.
    let mut xml = document.set_time(Duration::ZERO).to_string()?;
    // Jenkins's schema has no `skipped` on the root. A quotation mark in a name is escaped.
    let counted = format!(" skipped=\"{}\"", document.skipped);
    if let Some(start) = xml.find(&counted) {
        xml.replace_range(start..start + counted.len(), "");
    }
    Ok(out.write_all(xml.as_bytes())?)
}

struct Suites<'a> {
    report: &'a Report,
    by_name: BTreeMap<String, TestSuite>,
}

impl Suites<'_> {
    fn add(&mut self, suite: &str, mut test: TestCase) {
        test.set_classname(shown(suite)).set_time(Duration::ZERO);
        self.named(suite).add_test_case(test);
    }

    fn named(&mut self, name: &str) -> &mut TestSuite {
        let Report { harness, suite: digest, profiles, .. } = self.report;
        self.by_name.entry(name.into()).or_insert_with(|| {
            let mut suite = TestSuite::new(shown(name));
            suite.set_time(Duration::ZERO);
            suite.add_properties([property("harness", harness), property("suite", digest)]);
            suite.add_property(property("totals", &human::totals(self.report)));
            for (format, names) in profiles {
                suite.add_property(property(&format!("profile.{format}"), &names.join(" ")));
            }
            suite
        })
    }
}

fn of_input(report: &Report, input: &Input) -> io::Result<TestCase> {
    let (failing, others): (Vec<_>, Vec<_>) =
        Notice::of_input(input).partition(Notice::fails_the_run);
    let known = others.iter().find_map(Notice::known);
    let status = match (failing.first(), known) {
        (Some(first), _) => {
            let rest = failing[1..].iter().map(Notice::weight).fold(0, u64::saturating_add);
            let more = (rest > 0).then(|| format!(" (and {})", count(rest, "more error")));
            failed(first, &(first.message() + &more.unwrap_or_default()), all(report, &failing)?)
        }
        (None, Some(reason)) => skipped(&format!("known failure: {reason}")),
        (None, None) => TestCaseStatus::success(),
    };
    let mut test = TestCase::new(shown(&input.path), status);
    let output = [all(report, &others)?, about(input)?].join("\n\n");
    test.set_system_out(without_attachments(output.trim_start()));
    Ok(test)
}

fn about(input: &Input) -> io::Result<String> {
    human::plain(|page| {
        let lines = super::remarks::of_input(input);
        lines.iter().try_for_each(|(name, text)| page.text(&format!("{name}: {text}")))
    })
}

fn of_case(report: &Report, case: &Case) -> io::Result<TestCase> {
    let message = case.message.as_deref().unwrap_or_default();
    let status = match Notice::of_case(report, case) {
        Some(notice) => match notice.known() {
            Some(reason) => skipped(&format!("known failure: {reason}")),
            None => failed(&notice, message, notice.in_full(report)?),
        },
        None if case.outcome == Outcome::Pass => TestCaseStatus::success(),
        None => skipped(&format!("unsupported: {message}")),
    };
    let mut test = TestCase::new(shown(&case.id), status);
    // Jenkins's schema has no properties in a test.
    let rules = case.rules.iter().map(|rule| format!("rule: {}", shown(rule)));
    let lines = Vec::from_iter(rules.chain(case.count.map(|count| format!("count: {count}"))));
    if !lines.is_empty() {
        test.set_system_out(without_attachments(&lines.join("\n")));
    }
    Ok(test)
}

/// JUnit calls a wrong answer a failure, and the lack of an answer an error.
fn failed(notice: &Notice<'_>, message: &str, description: String) -> TestCaseStatus {
    let (kind, name) = match notice {
        Notice::Problem(_) | Notice::Unchecked(_) => (NonSuccessKind::Error, notice.rule().into()),
        Notice::Case(case) if case.outcome != Outcome::Fail => {
            (NonSuccessKind::Error, case.outcome.to_string())
        }
        _ => (NonSuccessKind::Failure, notice.rule().into()),
    };
    let mut status = TestCaseStatus::non_success(kind);
    status.set_type(shown(&name)).set_message(shown(message));
    status.set_description(without_attachments(&description));
    status
}

fn skipped(reason: &str) -> TestCaseStatus {
    let mut status = TestCaseStatus::skipped();
    status.set_message(shown(reason));
    status
}

fn property(name: &str, value: &str) -> Property {
    Property::new(shown(name), shown(value))
}

fn all(report: &Report, notices: &[Notice<'_>]) -> io::Result<String> {
    let text = |notice: &Notice<'_>| {
        let known = notice.known().map(|reason| format!("known: {}\n", shown(reason)));
        Ok(known.unwrap_or_default() + &notice.in_full(report)?)
    };
    Ok(notices.iter().map(text).collect::<io::Result<Vec<_>>>()?.join("\n\n"))
}

/// Jenkins and GitLab publish the file that `[[ATTACHMENT|path]]` in a test's output names.
fn without_attachments(text: &str) -> String {
    text.replace("[[ATTACHMENT|", "[[ATTACHMENT\\|")
}
