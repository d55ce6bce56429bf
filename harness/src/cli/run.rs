use anyhow::Result;

use super::Context;
use super::baseline::BaselineFlags;
use super::flags::{ConfigFlag, ReportFlags, VectorFlags};
use super::subjects::SubjectFlags;
use crate::gate::Selection;
use crate::report::model::{Command, Exit, Report, ShardInfo};
use crate::run;
use crate::support::shard::Shard;

/// Run vectors against the reference or another implementation
#[derive(clap::Args)]
pub struct Run {
    #[command(flatten)]
    vectors: VectorFlags,
    /// Run only the Kth of N parts of the cases
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    #[command(flatten)]
    config: ConfigFlag,
    #[command(flatten)]
    subjects: SubjectFlags,
    #[command(flatten)]
    baseline: BaselineFlags,
    #[command(flatten)]
    reports: ReportFlags,
}

impl Run {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let config = self.config.read(cx)?;
        let vectors = self.vectors.or(&config);
        let mut baseline = self.baseline.open(&config)?;
        let exit = self.reports.report_on(cx, || {
            let suite = vectors.load(cx)?;
            let entries = vectors.select(&suite)?;
            let mut digest = suite.digest()?;
            let mut report = Report::new(Command::Run, digest.short());
            report.shard = self.shard.map(|part| {
                entries.iter().for_each(|entry| _ = digest.add(entry.id()));
                ShardInfo::new(part, &digest)
            });
            let lineup = self.subjects.attach(cx, &config, &vectors.profile)?;
            let shard = self.shard.unwrap_or(Shard::WHOLE);
            run::run(&entries, shard, &lineup.subjects(), cx.threads.jobs(), &mut report)?;
            let selection = Selection {
                registry: &cx.registry,
                suite: &suite,
                paths: &vectors.paths,
                format: vectors.format.as_deref(),
                profiles: &vectors.profile,
            };
            baseline.apply_to_run(&mut report, &selection)?;
            Ok(report)
        })?;
        baseline.save(exit)
    }
}
