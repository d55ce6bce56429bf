//! The report for people at a terminal.

mod cases;
mod inputs;
mod omissions;
mod overview;
mod page;
mod reach;
mod snippet;

use std::io::{self, Write};

pub use cases::{group_kind, in_full as case};
pub use page::{Page, Table, Tone, shown};
pub use reach::write as reach;
pub use snippet::diagnostic;

use crate::outcome::{Command, Exit, Report};

#[derive(Clone, Copy)]
pub struct Options {
    pub colour: bool,
    /// Show everything that is listed, however much it is.
    pub verbose: bool,
}

pub fn write(report: &Report, options: Options, out: &mut dyn Write) -> io::Result<()> {
    let page = &mut Page::new(out, options.colour);
    match report.command {
        Command::Check => inputs::write(page, report, options.verbose)?,
        Command::Run | Command::Fuzz => cases::write(page, report, options.verbose)?,
    }
    reach(page, report, options.verbose)?;
    omissions::write(page, report, options.verbose)?;
    for caveat in &report.caveats {
        page.line(&[(Tone::Warning, "warning"), (Tone::Plain, ": "), (Tone::Plain, caveat)])?;
    }
    for entry in &report.stale_baseline {
        page.line(&[(Tone::Error, "stale baseline"), (Tone::Plain, ": "), (Tone::Plain, entry)])?;
    }
    for problem in &report.problems {
        page.line(&[(Tone::Error, "error"), (Tone::Plain, ": "), (Tone::Plain, problem)])?;
    }
    conclusion(page, report)
}

/// The last two lines: the verdict with the totals, and the provenance.
pub fn conclusion(page: &mut Page<'_>, report: &Report) -> io::Result<()> {
    page.line(&[verdict(report), (Tone::Plain, ": "), (Tone::Plain, &totals(report))])?;
    page.line(&[(Tone::Faint, &report.provenance())])
}

pub fn verdict(report: &Report) -> (Tone, &'static str) {
    match report.exit() {
        Exit::Conforms => (Tone::Good, "passed"),
        Exit::Deviates => (Tone::Error, "failed"),
        Exit::NotDone => (Tone::Error, "not done"),
    }
}

pub fn totals(report: &Report) -> String {
    let examined = match report.command {
        Command::Check => inputs::totals(report),
        Command::Run | Command::Fuzz => cases::totals(report),
    };
    examined + &omissions::totals(report)
}

/// The totals by rule, and by group or implementation. Either may have no rows.
pub fn tables(report: &Report) -> [Table; 2] {
    match report.command {
        Command::Check => [overview::by_rule(report), overview::by_group(report)],
        Command::Run | Command::Fuzz => [cases::by_rule(report), cases::by_format(report)],
    }
}

/// What `write` puts on a page, as text without colour.
pub fn plain(write: impl FnOnce(&mut Page<'_>) -> io::Result<()>) -> io::Result<String> {
    let mut text = Vec::new();
    write(&mut Page::new(&mut text, false))?;
    Ok(String::from_utf8_lossy(&text).trim_end().into())
}
