use std::path::PathBuf;

use anyhow::Result;
use conform_sdk::catalogue::Severity;

use super::Context;
use super::baseline::BaselineFlags;
use super::flags::{ConfigFlag, ReadingFlags, ReportFlags};
use crate::check::{self, Settings};
use crate::input::DEFAULT_EXPANSION;
use crate::plugin::{Call, Level, Overrides};
use crate::report::model::Exit;
use crate::support::shard::Shard;

/// Check files against their specs
#[derive(clap::Args)]
pub struct Check {
    /// Files, folders or archives; `-` is standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    reading: ReadingFlags,
    /// Make a rule an error: an id, a glob, or `warnings` for all that are warnings
    #[arg(long, value_name = "RULE")]
    deny: Vec<String>,
    /// Leave a rule out: an id, a glob, or `warnings`
    #[arg(long, value_name = "RULE")]
    allow: Vec<String>,
    /// Check only the Kth of N parts of the files
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    /// How many findings of a rule to list for an input; counts are always exact
    #[arg(long, value_name = "N", default_value_t = Call::DEFAULT_CAP, value_parser = clap::value_parser!(u64).range(1..))]
    max_findings: u64,
    /// How many times its size an input may unpack to
    #[arg(long, value_name = "N", default_value_t = DEFAULT_EXPANSION)]
    max_expansion: u64,
    #[command(flatten)]
    config: ConfigFlag,
    #[command(flatten)]
    baseline: BaselineFlags,
    #[command(flatten)]
    reports: ReportFlags,
}

impl Check {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let config = self.config.read(cx)?;
        let allowed = self.allow.into_iter().map(|rule| (rule, Level::Allow));
        let denied = self.deny.into_iter().map(|rule| (rule, Level::As(Severity::Error)));
        let settings = config.fill(Settings {
            overrides: Overrides(allowed.chain(denied).collect()),
            max_findings: self.max_findings,
            max_expansion: self.max_expansion,
            ..self.reading.settings()
        });
        let mut baseline = self.baseline.open(&config)?;
        let exit = self.reports.report_on(cx, || {
            let mut report =
                check::check(&cx.registry, &self.paths, &settings, self.shard, &cx.threads)?;
            baseline.apply_to_check(&mut report, &cx.registry, &settings);
            Ok(report)
        })?;
        baseline.save(exit)
    }
}
