//! Lines for a terminal. All text passes through here, so none can carry an escape sequence.

use std::io::{self, Write};

use anstyle::{AnsiColor, Style};
use conform_sdk::catalogue::Severity;
use conform_sdk::text::escape;
use unicode_width::UnicodeWidthStr;

use crate::support::inert::CommandWatch;
use crate::support::words::count;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Strong,
    Faint,
    Gutter,
    Good,
    Note,
    Warning,
    Error,
}

pub struct Page<'a> {
    out: &'a mut dyn Write,
    colour: bool,
}

/// Totals that other reports lay out too.
pub struct Table {
    pub heading: Vec<String>,
    pub rows: Vec<Vec<(Tone, String)>>,
}

impl<'a> Page<'a> {
    pub fn new(out: &'a mut dyn Write, colour: bool) -> Self {
        Self { out, colour }
    }

    pub fn line(&mut self, spans: &[(Tone, &str)]) -> io::Result<()> {
        // A CI runner obeys `::name::` at the start of a line.
        let whole: String = spans.iter().map(|(_, text)| *text).collect();
        if whole.trim_start().starts_with("::") {
            self.out.write_all(b"\\")?;
        }
        let mut watch = CommandWatch::default();
        for (tone, text) in spans.iter().filter(|(_, text)| !text.is_empty()) {
            let style = if self.colour { tone.style() } else { Style::new() };
            write!(self.out, "{style}{}{style:#}", watch.defuse_text(&escape(text)))?;
        }
        writeln!(self.out)
    }

    pub fn text(&mut self, text: &str) -> io::Result<()> {
        self.line(&[(Tone::Plain, text)])
    }

    /// An indented name, and its text on one line.
    pub fn field(&mut self, name: &str, text: &str) -> io::Result<()> {
        self.line(&[
            (Tone::Strong, &format!("  {name:<10}")),
            (Tone::Plain, &text.trim().replace('\n', " ")),
        ])
    }

    /// Says that so many more are not shown.
    pub fn more(&mut self, hidden: usize, noun: &str) -> io::Result<()> {
        if hidden == 0 {
            return Ok(());
        }
        let hidden = count(hidden as u64, &format!("more {noun}"));
        self.line(&[(Tone::Faint, &format!("and {hidden}; --verbose lists all"))])
    }

    pub fn blank(&mut self) -> io::Result<()> {
        self.line(&[])
    }

    /// Columns under a heading. A column whose cells all start with a digit is right-aligned.
    pub fn table(&mut self, heading: &[&str], rows: &[Vec<(Tone, String)>]) -> io::Result<()> {
        let cells = |column: usize| rows.iter().map(move |row| row[column].1.as_str());
        let layout = |column: usize| {
            let widest = cells(column).chain([heading[column]]).map(width).max().unwrap_or(0);
            (widest, cells(column).all(is_number))
        };
        let layouts: Vec<_> = (0..heading.len()).map(layout).collect();
        let heading = heading.iter().map(|name| (Tone::Strong, (*name).into())).collect();
        for row in [&heading].into_iter().chain(rows) {
            let mut padded = Vec::new();
            for (column, ((tone, cell), (widest, is_numeric))) in
                row.iter().zip(&layouts).enumerate()
            {
                let gap = " ".repeat(widest - width(cell));
                let (left, right) = if *is_numeric { (&*gap, "") } else { ("", &*gap) };
                let is_last = row[column + 1..].iter().all(|(_, later)| later.is_empty());
                let right = if is_last { String::new() } else { format!("{right}  ") };
                padded.push((*tone, format!("{left}{cell}{right}")));
                if is_last {
                    break;
                }
            }
            self.line(&padded.iter().map(|(tone, cell)| (*tone, &**cell)).collect::<Vec<_>>())?;
        }
        Ok(())
    }
}

impl Table {
    pub fn new<'h>(
        heading: impl IntoIterator<Item = &'h str>,
        rows: impl IntoIterator<Item = Vec<(Tone, String)>>,
    ) -> Self {
        let heading = heading.into_iter().map(String::from).collect();
        Self { heading, rows: rows.into_iter().collect() }
    }

    pub fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().all(|row| is_number(&row[column].1))
    }

    /// Writes nothing if there are no rows.
    pub fn write(&self, page: &mut Page<'_>) -> io::Result<()> {
        if self.rows.is_empty() {
            return Ok(());
        }
        page.table(&Vec::from_iter(self.heading.iter().map(String::as_str)), &self.rows)?;
        page.blank()
    }
}

fn is_number(cell: &str) -> bool {
    cell.chars().all(|c| c.is_ascii_digit() || c == ',')
}

/// How many columns a text takes when it is shown.
pub fn width(text: &str) -> usize {
    shown(text).width()
}

/// Escapes everything in a text that a terminal or a CI runner would act on.
pub fn shown(text: &str) -> String {
    CommandWatch::default().defuse_text(&escape(text))
}

impl Tone {
    fn style(self) -> Style {
        let bold = |colour: AnsiColor| colour.on_default().bold();
        match self {
            Self::Plain => Style::new(),
            Self::Strong => Style::new().bold(),
            Self::Faint => Style::new().dimmed(),
            Self::Gutter => bold(AnsiColor::BrightBlue),
            Self::Good => bold(AnsiColor::Green),
            Self::Note => bold(AnsiColor::Cyan),
            Self::Warning => bold(AnsiColor::Yellow),
            Self::Error => bold(AnsiColor::Red),
        }
    }
}

impl From<Severity> for Tone {
    fn from(severity: Severity) -> Self {
        match severity {
            Severity::Note => Self::Note,
            Severity::Warning => Self::Warning,
            Severity::Error => Self::Error,
        }
    }
}
