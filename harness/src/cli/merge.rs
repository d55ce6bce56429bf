use std::path::PathBuf;

use anyhow::Result;

use super::Context;
use super::flags::ReportFlags;
use crate::merge;
use crate::plugin::Call;
use crate::report::model::Exit;

/// Join the JSON reports of a job's shards, or convert one report to other kinds
#[derive(clap::Args)]
pub struct Merge {
    /// A JSON report for each shard, in any order; `-` is standard input
    #[arg(required = true, value_name = "REPORT")]
    paths: Vec<PathBuf>,
    /// The --max-findings that the shards of a check were given
    #[arg(long, value_name = "N", default_value_t = Call::DEFAULT_CAP, value_parser = clap::value_parser!(u64).range(1..))]
    max_findings: u64,
    #[command(flatten)]
    reports: ReportFlags,
}

impl Merge {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        self.reports.report_on(cx, || merge::merge(&self.paths, self.max_findings))
    }
}
