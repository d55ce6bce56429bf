//! One vector as `explain` shows it: its input, what is expected, and what the reference finds.

use std::io;

use anyhow::Result;
use conform_sdk::catalogue::Verdict;
use serde::Serialize;

use crate::outcome::Finding;
use crate::outcome::excerpt::{Excerpt, Quotable};
use crate::plugin::{CHECK, ENCODE};
use crate::report::human::{self, Page, Tone};
use crate::support::words::{count, cut};
use crate::vectors::Entry;

const MOST_LINES: usize = 24;
const LINE_WIDTH: usize = 600;
const MOST_BYTES: usize = 256;
const MOST_FINDINGS: usize = 3;

#[derive(Serialize)]
pub struct WorkedExample {
    id: String,
    about: String,
    op: String,
    profile: String,
    /// Its options or flags, as JSON, cut if long.
    args: Option<String>,
    verdict: Verdict,
    /// The expected value, or parts of it, as JSON, cut if long.
    value: Option<String>,
    /// The first lines of a text, or rows of hex digits.
    input: Vec<String>,
    size: usize,
    is_whole: bool,
    findings: Vec<Finding>,
}

impl WorkedExample {
    /// With a `rule`, only its findings are shown.
    pub fn of(entry: Entry<'_>, rule: Option<&str>) -> Result<Self> {
        let case = entry.case()?;
        let mut found = if case.op == ENCODE && rule.is_none() {
            Vec::new()
        } else {
            case.observe()?.tally.findings
        };
        found.retain(|(_, finding)| rule.is_none_or(|rule| finding.rule == rule));
        let findings = found.into_iter().take(MOST_FINDINGS).map(|(severity, finding)| {
            let excerpt = Excerpt::of(&finding, &Quotable::Held(&case.input));
            Finding::new(severity, finding, excerpt)
        });
        let parts = (!case.expect.at.is_empty())
            .then(|| serde_json::to_string(&case.expect.at))
            .transpose()?;
        let value = case.expect.value.as_ref().map(|value| value.0.to_string()).or(parts);
        let args =
            (!case.args.0.is_empty()).then(|| serde_json::to_string(&case.args)).transpose()?;
        // The reference spells a script out, with what each step demands.
        let script = case.is_live().then(|| case.observe()).transpose()?;
        let (input, is_whole) = lines_of(script.as_ref().map_or(&case.input, |seen| &seen.output));
        Ok(Self {
            id: entry.id(),
            about: case.about.trim().into(),
            op: case.op.into(),
            profile: case.profile.into(),
            args: args.map(|args| cut(&args, LINE_WIDTH)),
            verdict: case.expect.verdict,
            value: value.map(|value| cut(&value, LINE_WIDTH)),
            input,
            size: case.input.len(),
            is_whole,
            findings: findings.collect(),
        })
    }

    pub fn write(&self, page: &mut Page<'_>, title: &str) -> io::Result<()> {
        page.line(&[
            (Tone::Strong, &format!("{title} {}", self.id)),
            (Tone::Plain, &format!(": {}", self.about)),
        ])?;
        self.input
            .iter()
            .try_for_each(|line| page.line(&[(Tone::Gutter, "  | "), (Tone::Plain, line)]))?;
        if !self.is_whole {
            let size = count(self.size as u64, "byte");
            page.field(
                "input",
                &format!("{size}; `conform export DIR --filter {}` writes all of it", self.id),
            )?;
        } else if self.size == 0 {
            page.field("input", "empty")?;
        }
        if self.op != CHECK {
            page.field("op", &self.op)?;
        }
        self.args.iter().try_for_each(|args| page.field("args", args))?;
        page.field("verdict", &format!("{}, in the {} profile", self.verdict, self.profile))?;
        self.value.iter().try_for_each(|value| page.field("value", value))?;
        page.blank()?;
        self.findings.iter().try_for_each(|finding| human::diagnostic(page, "input", finding, None))
    }
}

/// The start of an input, and whether that is all of it.
fn lines_of(input: &[u8]) -> (Vec<String>, bool) {
    let Some(text) = str::from_utf8(input).ok().filter(|text| !text.contains('\0')) else {
        let row = |row: &[u8]| Vec::from_iter(row.chunks(2).map(hex::encode)).join(" ");
        return (
            input[..input.len().min(MOST_BYTES)].chunks(16).map(row).collect(),
            input.len() <= MOST_BYTES,
        );
    };
    let lines = text.split_terminator('\n');
    let shown = Vec::from_iter(lines.clone().take(MOST_LINES).map(|line| cut(line, LINE_WIDTH)));
    let is_whole = lines.eq(shown.iter().map(String::as_str));
    (shown, is_whole)
}
