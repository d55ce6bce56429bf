use std::collections::HashSet;

use anyhow::Result;

use super::Context;
use super::baseline::BaselineFlags;
use super::flags::{ConfigFlag, StrictFlags, VectorFlags};
use super::reports::{Done, ReportFlags};
use super::subjects::SubjectFlags;
use crate::case::Subject;
use crate::gate::Selection;
use crate::outcome::{Case, Command, Exit, Omission, Report, ShardInfo};
use crate::run;
use crate::support::shard::Shard;
use crate::support::wildcards;
use crate::vectors::Entry;

/// Run test vectors against your implementation, or against conform's own (the reference)
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform run --format ooni --exec './my-validator {}'
  conform run --format manifest --adapter 'python3 adapter.py' --deny unsupported
  conform run --format debug-me --role user --live './my-client {url}'")]
pub struct Run {
    #[command(flatten)]
    vectors: VectorFlags,
    /// Run only the Kth of N parts of the cases
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    #[command(flatten)]
    strict: StrictFlags,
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
    pub(super) fn execute(mut self, cx: &Context) -> Result<Exit> {
        wildcards::expand(&mut self.vectors.paths);
        let Self { vectors, shard, strict, config, subjects, baseline, reports } = self;
        reports.report_on(cx, Command::Run, |outputs| {
            outputs.protect(&vectors.paths, "an input")?;
            let config = config.read(cx)?;
            let mut baseline = baseline.open(&config, outputs)?;
            outputs.protect(&subjects.files(&config), "part of an implementation")?;
            let vectors = vectors.or(&config);
            outputs.protect(&config.vectors, "an input")?;
            let suite = vectors.load(cx)?;
            outputs.protect(&suite.input_files(), "a vector's input")?;

            let (entries, skipped) = vectors.select(&suite)?;
            let mut digest = suite.digest()?;
            let mut report = Report::new(Command::Run, digest.short());
            report.deny = strict.deny(&config, &[Omission::Skipped, Omission::Unsupported])?;
            vectors.state_in(&mut report);
            report.shard = shard.map(|part| {
                entries.iter().for_each(|entry| _ = digest.add(entry.id()));
                ShardInfo::new(part, &digest)
            });
            let shard = shard.unwrap_or(Shard::WHOLE);
            let lineup = subjects.attach(cx, &config, &vectors.profile)?;
            let attached = &lineup.subjects();
            if let [Subject::Reference] = attached[..] {
                entries.iter().try_for_each(|entry| entry.file.plugin.verify_has_reference())?;
            }
            // What is not divided among the shards is counted once, by the first.
            if shard.index == 1 {
                let mut met = HashSet::<_>::from_iter(entries.iter().map(|entry| entry.id()));
                met.extend(skipped.iter().map(|case| case.path.clone()));
                let is_excluded = |entry: &Entry<'_>| {
                    attached.iter().any(|one| entry.concerns(*one)) && !met.contains(&entry.id())
                };
                report.excluded = suite.entries().filter(is_excluded).count() as u64;
                report.skipped = [suite.skipped.clone(), skipped].concat();
            }

            report.caveats.extend(attached.iter().flat_map(|one| one.caveats(&cx.registry)));
            let fails_fast = strict.fails_fast(&config, &baseline);
            let (deny, excuses) = (report.deny.clone(), baseline.run_excuses());
            let is_new = move |case: &Case| {
                case.is_denied(&deny) || (case.outcome.is_failure() && !excuses(case))
            };
            let stops_at = fails_fast.then_some(&is_new as &dyn Fn(&Case) -> bool);
            run::Run { whole: &entries, shard, jobs: cx.threads.jobs(), stops_at }
                .on(attached, &mut report)?;
            drop(is_new);
            report.carry_catalogues(&cx.registry)?;

            let selection = Selection {
                registry: &cx.registry,
                suite: &suite,
                subjects: attached,
                paths: &vectors.paths,
                format: vectors.format(cx),
                profiles: &vectors.profile,
            };
            baseline.apply_to_run(&mut report, &selection)?;
            Ok(Done { report, baseline, config: config.path })
        })
    }
}
