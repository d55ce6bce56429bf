//! Lines for a terminal. All text passes through here, so none can carry an escape sequence.

use std::io::{self, Write};

use anstyle::{AnsiColor, Style};
use conform_sdk::catalogue::Severity;
use conform_sdk::text::escape;
use unicode_width::UnicodeWidthStr;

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

impl<'a> Page<'a> {
    pub fn new(out: &'a mut dyn Write, colour: bool) -> Self {
        Self { out, colour }
    }

    pub fn line(&mut self, spans: &[(Tone, &str)]) -> io::Result<()> {
        // A CI runner obeys `::name::` at the start of a line, and `##[name]` anywhere in one.
        let whole: String = spans.iter().map(|(_, text)| *text).collect();
        if whole.trim_start().starts_with("::") {
            self.out.write_all(b"\\")?;
        }
        for (tone, text) in spans.iter().filter(|(_, text)| !text.is_empty()) {
            let style = if self.colour { tone.style() } else { Style::new() };
            write!(self.out, "{style}{}{style:#}", shown(text))?;
        }
        writeln!(self.out)
    }

    pub fn text(&mut self, text: &str) -> io::Result<()> {
        self.line(&[(Tone::Plain, text)])
    }

    pub fn blank(&mut self) -> io::Result<()> {
        self.line(&[])
    }

    /// Columns under a heading. A column whose cells all start with a digit is set to the right.
    pub fn table(&mut self, heading: &[&str], rows: &[Vec<(Tone, String)>]) -> io::Result<()> {
        let cells = |column: usize| rows.iter().map(move |row| row[column].1.as_str());
        let layout = |column: usize| {
            let widest = cells(column).chain([heading[column]]).map(width).max().unwrap_or(0);
            (widest, cells(column).all(|cell| cell.chars().all(|c| c.is_ascii_digit() || c == ',')))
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

/// How many columns a text takes when it is shown.
pub fn width(text: &str) -> usize {
    shown(text).width()
}

fn shown(text: &str) -> String {
    escape(text).replace("##[", "##\\[")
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
