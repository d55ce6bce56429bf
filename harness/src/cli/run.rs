use std::path::PathBuf;

use anyhow::Result;

use super::Context;
use super::flags::{ConfigFlag, ReportFlags};
use super::subjects::SubjectFlags;
use crate::report::model::{Command, Exit, Report, ShardInfo};
use crate::run;
use crate::support::shard::Shard;
use crate::vectors::Suite;

/// Run vectors against the reference or another implementation
#[derive(clap::Args)]
pub struct Run {
    /// Vector files or folders [default: the plugins' own vectors]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Run only this format's vectors
    #[arg(long, short)]
    format: Option<String>,
    /// Run only this profile's vectors
    #[arg(long, value_name = "PROFILE")]
    profile: Vec<String>,
    /// Run only the cases whose id or one of whose rules matches; `*` matches anything
    #[arg(long, value_name = "GLOB")]
    filter: Vec<String>,
    /// Run only the Kth of N parts of the cases
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    #[command(flatten)]
    config: ConfigFlag,
    #[command(flatten)]
    subjects: SubjectFlags,
    #[command(flatten)]
    reports: ReportFlags,
}

impl Run {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let config = self.config.read(cx)?;
        self.reports.report_on(cx, || {
            let suite =
                Suite::load(&cx.registry, &self.paths, self.format.as_deref(), &cx.threads)?;
            let entries = suite.select(&self.filter, &self.profile)?;
            let mut digest = suite.digest()?;
            let mut report = Report::new(Command::Run, digest.short());
            report.shard = self.shard.map(|part| {
                entries.iter().for_each(|entry| _ = digest.add(entry.id()));
                ShardInfo { part, job: digest.short() }
            });
            let entries = self.shard.unwrap_or(Shard::WHOLE).select(entries);
            let lineup = self.subjects.attach(cx, &config, &self.profile)?;
            let subjects = lineup.subjects();
            report.implementations = subjects.iter().map(|subject| subject.identity()).collect();
            report.cases = Some(run::run(&entries, &subjects, cx.threads.jobs())?);
            Ok(report)
        })
    }
}
