//! Rules against implementations or inputs, grouped by format and by section of the spec. A case
//! that names no rule is counted under its folder.

use std::collections::BTreeMap;
use std::path::Path;

use conform_sdk::catalogue::{Rule, RuleKind, Severity};
use indicatif::HumanCount;

use crate::outcome::{Case, Command, Input, InputVerdict, Outcome, Report};
use crate::report::human::{group_kind, shown};
use crate::support::words::count;

/// Past this many inputs, one column holds their totals.
const MOST_INPUTS: usize = 6;
/// The row of the cases that have neither a rule nor a folder.
const NO_RULE: &str = "(no rule)";
/// How many shades show a cell's share of failures.
const SHADES: u128 = 5;

pub struct Matrix<'a> {
    /// What a column stands for.
    pub column_kind: &'static str,
    pub columns: Vec<String>,
    pub sections: Vec<Section<'a>>,
    /// Whether `check` has a column for each input.
    is_by_input: bool,
}

pub struct Section<'a> {
    pub format: &'a str,
    pub name: &'a str,
    pub rows: Vec<Row<'a>>,
}

pub struct Row<'a> {
    pub rule: &'a str,
    pub summary: &'a str,
    /// The address of its clause, with the clause.
    pub link: Option<(&'a str, String)>,
    /// Empty if no case covers the rule.
    pub cells: Vec<Cell>,
}

pub struct Cell {
    /// The most severe status among the results in the cell.
    pub status: &'static str,
    pub text: String,
    /// How many selected cases got no verdict, where others did.
    pub note: String,
    /// From 0, where no case fails, to [`SHADES`], where all do.
    pub shade: u128,
    pub hint: String,
}

/// The counts in one cell, by status. The most severe status comes last.
type Tally = BTreeMap<Status, u64>;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    NotSelected,
    NotRun,
    Unsupported,
    Pass,
    Known,
    Finding(Severity),
    Fail,
}

impl<'a> Matrix<'a> {
    pub fn of(report: &'a Report) -> Self {
        let is_by_input = report.inputs().len() <= MOST_INPUTS;
        let columns = match report.command {
            Command::Check if is_by_input => headings(report.inputs()),
            Command::Check => vec![count(report.summary.inputs, "input")],
            _ => report.implementations.iter().map(|identity| shown(&identity.name)).collect(),
        };
        let column_kind = if report.command == Command::Check { "input" } else { "implementation" };
        let mut matrix = Self { column_kind, columns, sections: Vec::new(), is_by_input };
        let mut tallies = matrix.tally(report);
        for rule in &report.rules {
            if report.command != Command::Check || rule.kind == RuleKind::Input {
                let cells = matrix.cells(report, Some(rule), tallies.remove(&*rule.id));
                let format = rule.id.split('.').next().unwrap_or_default();
                matrix.add(
                    format,
                    &rule.section,
                    Row {
                        rule: &rule.id,
                        summary: &rule.summary,
                        link: rule.link().map(|link| (link, shown(&rule.citation()))),
                        cells,
                    },
                );
            }
        }
        for (rule, tallies) in tallies {
            let cells = matrix.cells(report, None, Some(tallies));
            let (format, name) = section_of(rule);
            matrix.add(format, name, Row { rule, summary: "", link: None, cells });
        }
        matrix
    }

    pub fn rows(&self) -> impl Iterator<Item = &Row<'a>> {
        self.sections.iter().flat_map(|section| &section.rows)
    }

    /// What a row stands for.
    pub fn row_kind(&self) -> &'static str {
        group_kind(self.rows().map(|row| row.rule))
    }

    pub fn column_of_input(&self, index: usize) -> usize {
        if self.is_by_input { index } else { 0 }
    }

    pub fn column_of_case(report: &Report, case: &Case) -> Option<usize> {
        report.implementations.iter().position(|identity| identity.name == case.implementation)
    }

    fn tally(&self, report: &'a Report) -> BTreeMap<&'a str, Vec<Tally>> {
        let mut tallies = BTreeMap::new();
        let mut add = |rule: &'a str, column: usize, status, count| {
            let row = tallies.entry(rule).or_insert_with(|| vec![Tally::new(); self.columns.len()]);
            let total: &mut u64 = row[column].entry(status).or_default();
            *total = total.saturating_add(count);
        };
        for (index, input) in report.inputs().iter().enumerate() {
            for found in &input.counts {
                let status = if found.known.is_some() {
                    Status::Known
                } else {
                    Status::Finding(found.severity)
                };
                add(&found.rule, self.column_of_input(index), status, found.count);
            }
        }
        for case in report.cases() {
            let Some(column) = Self::column_of_case(report, case) else { continue };
            for rule in rules_of(case) {
                add(rule, column, case.into(), case.weight());
            }
        }
        tallies
    }

    fn cells(&self, report: &Report, rule: Option<&Rule>, row: Option<Vec<Tally>>) -> Vec<Cell> {
        if report.command != Command::Check {
            return row.iter().flatten().map(Cell::of_cases).collect();
        }
        let width = if self.is_by_input { 1 } else { report.inputs().len() };
        let cell = |(column, inputs): (usize, &[Input])| {
            let found = row.as_ref().and_then(|row| Cell::of_findings(&row[column]));
            found.unwrap_or_else(|| Cell::without_findings(rule, inputs))
        };
        report.inputs().chunks(width).enumerate().map(cell).collect()
    }

    /// Adds a row to its section, which may be an earlier one: a catalogue need not keep sections
    /// together.
    fn add(&mut self, format: &'a str, name: &'a str, row: Row<'a>) {
        match self.sections.iter_mut().rfind(|met| (met.format, met.name) == (format, name)) {
            Some(section) => section.rows.push(row),
            None => self.sections.push(Section { format, name, rows: vec![row] }),
        }
    }
}

impl Row<'_> {
    /// The value that the page's rule filter matches.
    pub fn state(&self) -> &'static str {
        match &self.cells[..] {
            [] => "uncovered",
            cells if cells.iter().any(Cell::is_deviation) => "broken",
            _ => "kept",
        }
    }

    /// Whether some implementation's run lacks cases of it.
    pub fn has_gap(&self) -> bool {
        self.cells.iter().any(Cell::has_gap)
    }
}

impl Cell {
    fn of_cases(tally: &Tally) -> Self {
        let Some((gravest, _)) = tally.last_key_value() else {
            return Self::new("none", "–", "no case");
        };
        let passed = tally.get(&Status::Pass).copied().unwrap_or(0);
        let tried = sum(tally.range(Status::Pass..).map(|(_, count)| *count));
        let text = match gravest {
            Status::NotSelected => "not selected".into(),
            Status::NotRun => "not run".into(),
            Status::Unsupported => "unsupported".into(),
            _ => format!("{}/{}", HumanCount(passed), HumanCount(tried)),
        };
        let untried = tally
            .range(Status::NotRun..Status::Pass)
            .rev()
            .filter(|(status, _)| *status != gravest);
        let note = describe(untried);
        let shade = shade(tried - passed, tried);
        Self { status: gravest.name(), text, note, shade, hint: describe(tally.iter().rev()) }
    }

    fn of_findings(tally: &Tally) -> Option<Self> {
        let status = tally.last_key_value()?.0.name();
        let text = HumanCount(sum(tally.values().copied())).to_string();
        Some(Self::new(status, &text, &describe(tally.iter().rev())))
    }

    fn without_findings(rule: Option<&Rule>, inputs: &[Input]) -> Self {
        let applies = |input: &&Input| {
            let (Some(rule), Some(format), Some(profile)) = (rule, &input.format, &input.profile)
            else {
                return false;
            };
            rule.id.split('.').next() == Some(format) && rule.severity_under(profile).is_some()
        };
        let is_cut_short = |input: &Input| input.verdict == InputVerdict::Error;
        match inputs.iter().filter(applies).map(is_cut_short).max() {
            None => Self::new("none", "–", "does not apply"),
            Some(true) => Self::new("none", "?", "no findings, but not checked to the end"),
            Some(false) => Self::new("valid", "0", "no findings"),
        }
    }

    fn new(status: &'static str, text: &str, hint: &str) -> Self {
        Self { status, text: text.into(), note: String::new(), shade: 0, hint: hint.into() }
    }

    fn is_deviation(&self) -> bool {
        !["none", "valid", "pass", "unsupported", "not-run", "not-selected"].contains(&self.status)
    }

    fn has_gap(&self) -> bool {
        self.status == "not-run" || self.note.contains(Status::NotRun.name())
    }

    /// Whether there are entries behind it.
    pub fn is_link(&self) -> bool {
        !["none", "valid"].contains(&self.status)
    }
}

impl Status {
    fn name(self) -> &'static str {
        match self {
            Self::NotSelected => "not-selected",
            Self::NotRun => "not-run",
            Self::Unsupported => "unsupported",
            Self::Pass => "pass",
            Self::Known => "known-failure",
            Self::Finding(Severity::Note) => "note",
            Self::Finding(Severity::Warning) => "warning",
            Self::Finding(Severity::Error) => "error",
            Self::Fail => "fail",
        }
    }
}

impl From<&Case> for Status {
    fn from(case: &Case) -> Self {
        match case.outcome {
            _ if !case.is_selected() => Self::NotSelected,
            Outcome::Unsupported if case.is_not_run() => Self::NotRun,
            Outcome::Pass => Self::Pass,
            Outcome::Unsupported => Self::Unsupported,
            Outcome::KnownFailure => Self::Known,
            Outcome::Fail | Outcome::Crash | Outcome::Timeout | Outcome::ProtocolError => {
                Self::Fail
            }
        }
    }
}

/// The rows that a case counts in.
pub fn rules_of(case: &Case) -> impl Iterator<Item = &str> {
    case.groups().chain(case.groups().next().is_none().then_some(NO_RULE))
}

/// The format and section of a row that is in no catalogue. Folders go by their top folder.
fn section_of(row: &str) -> (&str, &str) {
    match row.strip_suffix('/').map(|folder| Vec::from_iter(folder.splitn(3, '/'))).as_deref() {
        Some([format, top, _]) => (format, top),
        Some([format, ..]) => (format, "Folders"),
        _ => ("", "Outside the catalogues"),
    }
}

/// One failure among many still shows, and only a cell where all fail has the darkest shade.
fn shade(failed: u64, tried: u64) -> u128 {
    match failed {
        0 => 0,
        _ if failed == tried => SHADES,
        _ => (u128::from(failed) * (SHADES - 1)).div_ceil(tried.into()),
    }
}

/// Each input's file name, with its folder or its format only where another's would be the same.
fn headings(inputs: &[Input]) -> Vec<String> {
    let heading = |input: &Input| {
        let path = Path::new(&input.path);
        let namesakes =
            inputs.iter().filter(|i| Path::new(&i.path).file_name() == path.file_name());
        let (same_file, others): (Vec<_>, Vec<_>) = namesakes.partition(|i| i.path == input.path);
        let name = path.file_name().filter(|_| others.is_empty()).unwrap_or(path.as_os_str());
        match input.format.as_ref().filter(|_| same_file.len() > 1) {
            Some(format) => shown(&format!("{} ({format})", name.display())),
            None => shown(&name.to_string_lossy()),
        }
    };
    inputs.iter().map(heading).collect()
}

fn describe<'a>(counts: impl Iterator<Item = (&'a Status, &'a u64)>) -> String {
    let part =
        |(status, count): (&Status, &u64)| format!("{} {}", HumanCount(*count), status.name());
    Vec::from_iter(counts.map(part)).join(", ")
}

fn sum(counts: impl Iterator<Item = u64>) -> u64 {
    counts.fold(0, u64::saturating_add)
}
