//! The report for people at a terminal.

mod cases;
mod inputs;
mod overview;
mod page;
mod snippet;

use std::io::{self, Write};

pub use page::{Page, Tone};
pub use snippet::diagnostic;

use super::model::{Command, Exit, Report};

#[derive(Clone, Copy)]
pub struct Options {
    pub colour: bool,
    /// Show everything that is listed, however much it is.
    pub verbose: bool,
}

pub fn write(report: &Report, options: Options, out: &mut dyn Write) -> io::Result<()> {
    let page = &mut Page::new(out, options.colour);
    let totals = match report.command {
        Command::Check => inputs::write(page, report, options.verbose)?,
        Command::Run | Command::Fuzz => cases::write(page, report, options.verbose)?,
    };
    for entry in &report.stale_baseline {
        page.line(&[(Tone::Error, "stale baseline"), (Tone::Plain, ": "), (Tone::Plain, entry)])?;
    }
    for problem in &report.problems {
        page.line(&[(Tone::Error, "error"), (Tone::Plain, ": "), (Tone::Plain, problem)])?;
    }
    let verdict = match report.exit() {
        Exit::Conforms => (Tone::Good, "passed"),
        Exit::Deviates => (Tone::Error, "failed"),
        Exit::NotDone => (Tone::Error, "not done"),
    };
    page.line(&[verdict, (Tone::Plain, ": "), (Tone::Plain, &totals)])?;
    page.line(&[(Tone::Faint, &report.provenance())])
}
