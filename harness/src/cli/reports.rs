//! The `--report` flag, and the report handling that `check`, `run`, `fuzz` and `merge` share.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;

use super::Context;
use crate::gate::Baseline;
use crate::outcome::{Command, Exit, Report};
use crate::report::{self, Outputs, Target};
use crate::support::paths;

#[derive(clap::Args)]
#[command(next_help_heading = "Reports")]
pub struct ReportFlags {
    /// Write a report, to standard output or FILE: human, json, junit, sarif, github, markdown, html,
    /// badge (to FILE.svg, or to a folder for several implementations)
    #[arg(long = "report", value_name = "KIND[=FILE]")]
    targets: Vec<Target>,
    /// List everything in the human report, instead of a summary
    #[arg(long, short)]
    verbose: bool,
}

/// What a job gives, to be finished and written.
pub struct Done {
    pub report: Report,
    pub baseline: Baseline,
    pub config: Option<PathBuf>,
}

impl ReportFlags {
    /// Runs a job and writes its reports. The job names its inputs to [`Outputs::protect`] before it
    /// does any work. If it fails, the reports say so.
    pub fn report_on(
        &self,
        cx: &Context,
        command: Command,
        job: impl FnOnce(&mut Outputs) -> Result<Done>,
    ) -> Result<Exit> {
        let mut outputs = Outputs::new(self.targets.clone(), self.verbose)?;
        let finished = job(&mut outputs).and_then(|Done { mut report, baseline, config }| {
            let gate_file = config.as_deref().or(baseline.path()).and_then(paths::below_current);
            report.gate_file = report.gate_file.take().or(gate_file);
            let replaced = Vec::from_iter(
                cx.registry.replacements().filter(|new| !report.caveats.contains(new)),
            );
            report.caveats.extend(replaced);
            report.finish(&cx.registry)?;
            if report.exit() != Exit::NotDone {
                cx.registry.faults().for_each(|fault| report.add_problem(format!("{fault:#}")));
            }
            Ok((report, baseline))
        });
        let (mut report, baseline) =
            finished.inspect_err(|error| outputs.write_failure(command, error))?;
        let news = baseline.save(report.exit()).unwrap_or_else(|error| {
            report.add_problem(format!("{error:#}"));
            None
        });
        outputs.write(&mut report)?;
        news.iter().for_each(|news| _ = writeln!(io::stderr(), "{news}"));
        Ok(report.exit())
    }
}

/// Marks the reports of an earlier job as out of date. This reads the raw arguments, since a bad
/// flag or a plugin that does not load ends the job too.
pub fn discard_old(arguments: &[OsString]) {
    let (mut command, mut targets, mut named) = (None, Vec::new(), Vec::new());
    let mut words = arguments.iter().skip(1).map(|word| word.to_string_lossy());
    while let Some(word) = words.next() {
        match (&*word, word.strip_prefix("--report=")) {
            ("--", _) => named.extend(words.by_ref().map(|word| PathBuf::from(&*word))),
            ("--help" | "-h" | "help" | "--version" | "-V", _) => return,
            ("--report", _) => targets.extend(words.next().and_then(|target| target.parse().ok())),
            (_, Some(target)) => targets.extend(target.parse().ok()),
            ("check" | "merge", _) if command.is_none() => {
                command = Some((Command::Check, word == "merge"))
            }
            ("run", _) if command.is_none() => command = Some((Command::Run, false)),
            ("fuzz", _) if command.is_none() => command = Some((Command::Fuzz, false)),
            _ => named
                .extend([word.rsplit('=').next().unwrap_or_default(), &word].map(PathBuf::from)),
        }
    }
    // `merge -` may be reading the old report through a pipe, so it must not be overwritten yet.
    let is_piped = |is_merge| is_merge && named.iter().any(|path| path.as_os_str() == "-");
    if let Some((command, _)) =
        command.filter(|(_, is_merge)| !targets.is_empty() && !is_piped(*is_merge))
    {
        named.retain(|path| !path.is_dir());
        report::discard_old(command, targets, &named);
    }
}
