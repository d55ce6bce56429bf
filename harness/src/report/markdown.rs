//! A summary in GitHub's Markdown, short enough for a job summary however large the run.
//!
//! All text that is not our own stands in code spans and blocks, since only there is it safe from
//! automatic links and mentions as well as from markup.

use std::collections::HashSet;
use std::io::{self, Write};

use super::human::{self, Table, Tone, shown};
use super::matrix::{Cell, Matrix, Row};
use super::notice::Notice;
use crate::outcome::{Command, Exit, Outcome, Report, Skipped};
use crate::support::words::count;

const MOST_ROWS: usize = 50;
const MOST_EXAMPLES: usize = 20;
const SPAN_BYTES: usize = 400;
const BLOCK_BYTES: usize = 4000;

pub fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let mark = if report.exit() == Exit::Conforms { '✅' } else { '❌' };
    writeln!(out, "## {mark} conform {}: {}\n", report.command, human::verdict(report).1)?;
    writeln!(out, "{}\n", human::totals(report))?;

    let (known, open): (Vec<_>, Vec<_>) =
        Notice::all(report).partition(|notice| notice.known().is_some());
    let (deviations, faults): (Vec<_>, Vec<_>) = open.into_iter().partition(Notice::is_deviation);
    list(out, faults.iter().map(|notice| line(notice.path(), &notice.message())))?;
    let [by_rule, breakdown] = human::tables(report);
    if report.implementations.len() > 1 {
        matrix(out, &Matrix::of(report))?;
    } else {
        table(out, &by_rule)?;
    }
    table(out, &breakdown)?;
    examples(out, report, deviations)?;
    let reach = human::plain(|page| human::reach(page, report, false))?;
    list(out, reach.lines().map(|text| line(None, text.trim())))?;
    collapsed_lists(out, report, &known)?;
    writeln!(out, "{}", code(&shown(&report.provenance())))
}

/// The rows in which an implementation fails or was not run.
fn matrix(out: &mut dyn Write, matrix: &Matrix<'_>) -> io::Result<()> {
    let rows = Vec::from_iter(matrix.rows().filter(|row| row.state() == "broken" || row.has_gap()));
    if rows.is_empty() {
        return Ok(());
    }
    writeln!(out, "Cases passed, of those tried:\n")?;
    let cell = |cell: &Cell| {
        let mark = if cell.shade > 0 { "✗ " } else { "" };
        let note = if cell.note.is_empty() { String::new() } else { format!(", {}", cell.note) };
        format!("{mark}{}{note}", cell.text)
    };
    let row = |row: &&Row<'_>| {
        let texts = [row.rule.to_owned()].into_iter().chain(row.cells.iter().map(cell));
        texts.map(|text| (Tone::Plain, text)).collect()
    };
    let kind = human::group_kind(rows.iter().map(|row| row.rule));
    let heading = [kind].into_iter().chain(matrix.columns.iter().map(String::as_str));
    table(out, &Table::new(heading, rows.iter().map(row)))
}

fn table(out: &mut dyn Write, table: &Table) -> io::Result<()> {
    if table.rows.is_empty() {
        return Ok(());
    }
    let is_word = |text: &str| text.chars().all(|c| c.is_ascii_lowercase() || c == '-');
    let is_number = |text: &str| text.chars().all(|c| c.is_ascii_digit() || c == ',');
    let cell = |text: &str| match is_word(text) || is_number(text) {
        true => text.to_owned(),
        false => span(text).replace('|', "\\|"),
    };
    let alignment =
        |column: usize| String::from(if table.is_numeric(column) { "--:" } else { "---" });
    let mut row = |cells: Vec<String>| writeln!(out, "| {} |", cells.join(" | "));
    row(table.heading.iter().map(|name| cell(name)).collect())?;
    row((0..table.heading.len()).map(alignment).collect())?;
    for cells in table.rows.iter().take(MOST_ROWS) {
        row(cells.iter().map(|(_, text)| cell(text)).collect())?;
    }
    writeln!(out)?;
    more(out, table.rows.len().saturating_sub(MOST_ROWS) as u64)
}

fn examples(out: &mut dyn Write, report: &Report, notices: Vec<Notice<'_>>) -> io::Result<()> {
    let ranked = Notice::ranked(notices);
    let (first, rest) = ranked.split_at(ranked.len().min(MOST_EXAMPLES));
    for notice in first {
        let text = cut(&notice.in_full(report)?, BLOCK_BYTES);
        let fence = fence(&text, 3);
        writeln!(out, "{fence}text\n{text}\n{fence}\n")?;
    }
    more(out, rest.iter().map(Notice::weight).fold(0, u64::saturating_add))
}

/// Collapsed lists of what does not fail the run.
fn collapsed_lists(out: &mut dyn Write, report: &Report, known: &[Notice<'_>]) -> io::Result<()> {
    let excuse = |notice: &Notice<'_>| {
        let what = match notice {
            Notice::Case(case) => format!("{} ({})", case.id, case.implementation),
            _ => format!("{} ({})", notice.path().unwrap_or_default(), notice.rule()),
        };
        line(Some(&what), notice.known().unwrap_or_default())
    };
    let mut met = HashSet::new();
    folded(out, "Known failures", known.iter().map(excuse).filter(|l| met.insert(l.clone())))?;

    let unsupported = report.cases().iter().filter(|case| case.outcome == Outcome::Unsupported);
    let unsupported = unsupported.map(|case| {
        let what = format!("{} ({})", case.id, case.implementation);
        line(Some(&what), case.message.as_deref().unwrap_or_default())
    });
    folded(out, "Unsupported cases", unsupported)?;

    let skipped = report.skipped.iter().flat_map(Skipped::items);
    let title = if report.command == Command::Check { "Skipped files" } else { "Skipped vectors" };
    folded(out, title, skipped.map(|(name, reason, _)| line(Some(&name), reason)))?;

    let facts = report.inputs().iter().flat_map(|input| {
        input.facts.iter().map(|f| line(Some(&input.path), &format!("{}: {}", f.name, f.text)))
    });
    folded(out, "Facts", facts)
}

fn folded(out: &mut dyn Write, title: &str, lines: impl Iterator<Item = String>) -> io::Result<()> {
    let mut lines = lines.peekable();
    if lines.peek().is_none() {
        return Ok(());
    }
    writeln!(out, "<details><summary>{title}</summary>\n")?;
    list(out, lines)?;
    writeln!(out, "</details>\n")
}

fn list(out: &mut dyn Write, mut lines: impl Iterator<Item = String>) -> io::Result<()> {
    let first = Vec::from_iter(lines.by_ref().take(MOST_ROWS));
    if !first.is_empty() {
        writeln!(out, "- {}\n", first.join("\n- "))?;
    }
    more(out, lines.count() as u64)
}

fn more(out: &mut dyn Write, hidden: u64) -> io::Result<()> {
    if hidden == 0 {
        return Ok(());
    }
    writeln!(out, "And {} that this summary leaves out.\n", count(hidden, "other"))
}

fn line(subject: Option<&str>, text: &str) -> String {
    let parts = subject.into_iter().chain([text]).filter(|part| !part.is_empty());
    Vec::from_iter(parts.map(span)).join(": ")
}

fn span(text: &str) -> String {
    code(&cut(&shown(text), SPAN_BYTES))
}

fn code(line: &str) -> String {
    let fence = fence(line, 1);
    // A parser takes one space off each end, if both have one.
    let edges = ['`', ' '];
    let space = if line.starts_with(edges) || line.ends_with(edges) { " " } else { "" };
    format!("{fence}{space}{line}{space}{fence}")
}

/// More backticks than the text has in a row.
fn fence(text: &str, least: usize) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(least.max(longest + 1))
}

/// GitHub's parser takes no fence of over 80 backticks, so longer runs are broken up too.
fn cut(text: &str, bytes: usize) -> String {
    let run = "`".repeat(32);
    let text = text.replace(&run, &format!("{run} "));
    match text.char_indices().find(|(at, _)| *at >= bytes) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text,
    }
}
