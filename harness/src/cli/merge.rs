use std::path::PathBuf;

use anyhow::Result;

use super::Context;
use super::flags::{self, ConfigFlag};
use super::reports::{Done, ReportFlags};
use crate::gate::Baseline;
use crate::merge;
use crate::outcome::{Command, Exit, Omission};
use crate::plugin::Call;
use crate::support::wildcards;

/// Join the JSON reports of a job's shards or of several implementations' runs, or convert one
#[derive(clap::Args)]
pub struct Merge {
    /// A JSON report for each shard or run, in any order; `-` is standard input
    #[arg(required = true, value_name = "REPORT")]
    paths: Vec<PathBuf>,
    /// The --max-findings that the shards of a check were given
    #[arg(long, value_name = "N", default_value_t = Call::DEFAULT_CAP, value_parser = clap::value_parser!(u64).range(1..))]
    max_findings: u64,
    /// Fail if a shard or run left something out: `unsupported` cases, or `skipped` files
    #[arg(long, value_name = "WHAT", value_parser = flags::omission)]
    deny: Vec<Omission>,
    #[command(flatten)]
    config: ConfigFlag,
    #[command(flatten)]
    reports: ReportFlags,
}

impl Merge {
    pub(super) fn execute(mut self, cx: &Context) -> Result<Exit> {
        wildcards::expand(&mut self.paths);
        self.reports.report_on(cx, Command::Check, |outputs| {
            outputs.protect(&self.paths, "an input")?;
            let config = self.config.read(cx)?;
            outputs.protect(config.path.as_slice(), "the configuration")?;
            outputs.protect(config.baseline.as_slice(), "the baseline")?;
            let mut report = merge::merge(&self.paths, self.max_findings)?;
            let applicable: &[_] = match report.command {
                Command::Check => &[Omission::Skipped],
                Command::Run => &[Omission::Skipped, Omission::Unsupported],
                Command::Fuzz => &[Omission::Unsupported],
            };
            report.deny.extend(flags::denied(&self.deny, &config, applicable)?);
            report.deny.sort();
            report.deny.dedup();
            Ok(Done { report, baseline: Baseline::default(), config: None })
        })
    }
}
