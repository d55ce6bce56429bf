use std::io::{self, Write};
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context as _, Result, ensure};

use super::Context;
use super::baseline::BaselineFlags;
use super::flags::{ConfigFlag, ReportFlags};
use super::subjects::SubjectFlags;
use crate::fuzz::{Budget, CAUSE_LIMIT, Campaign, Schedule, Target};
use crate::implementation::Subject;
use crate::report::model::{Command, Exit, Report, ShardInfo};
use crate::support::interrupt;
use crate::support::shard::Shard;
use crate::vectors::Suite;

const DEFAULT_TIME: Duration = Duration::from_secs(10);

/// Test the reference or another implementation on generated inputs, and save what fails as vectors
#[derive(clap::Args)]
pub struct Fuzz {
    #[command(flatten)]
    plan: Plan,
    #[command(flatten)]
    config: ConfigFlag,
    #[command(flatten)]
    subjects: SubjectFlags,
    #[command(flatten)]
    baseline: BaselineFlags,
    #[command(flatten)]
    reports: ReportFlags,
}

#[derive(clap::Args)]
struct Plan {
    /// Your own files, folders or archives, to be mutated too
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The format to make inputs in
    #[arg(long, short, required_unless_present = "config")]
    format: Option<String>,
    /// The reading of the spec
    #[arg(long)]
    profile: Option<String>,
    /// Fuzz only this op: check, decode, encode or an operation [default: all that are supported]
    #[arg(long)]
    op: Vec<String>,
    /// With the same --cases, a seed always gives the same result [default: a random one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many inputs to try
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    cases: Option<u64>,
    /// How long to go on for each implementation [default: 10]
    #[arg(long, value_name = "SECONDS", conflicts_with = "cases", value_parser = seconds)]
    time: Option<Duration>,
    /// The folder in which to save each failure as a vector
    #[arg(long, short, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Try only the Kth of N parts of the cases
    #[arg(long, value_name = "K/N", requires = "seed")]
    shard: Option<Shard>,
}

impl Fuzz {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let (config, plan) = (self.config.read(cx)?, &self.plan);
        let mut baseline = self.baseline.open(&config)?;
        let format = plan.format.as_ref().or(config.format.as_ref());
        let format =
            format.context("the configuration file has no `format`; name one with --format")?;
        let configured = cx.registry.get(format)?.rules()?.profile_among(&config.profiles);
        let target = Target::new(&cx.registry, format, plan.profile.as_deref().or(configured))?;
        let exit = self.reports.report_on(cx, || {
            interrupt::catch();
            let lineup = self.subjects.attach(cx, &config, &[target.profile.into()])?;
            let is_known =
                |id: &str, implementation: &str| baseline.lists_fuzz_case(id, implementation);
            let mut report = plan.carry_out(cx, &target, &lineup.subjects(), &is_known)?;
            baseline.apply_to_fuzz(&mut report);
            // A new failure is a verdict. Having found none yet is not.
            let has_failed = report.cases().iter().any(|case| case.outcome.is_failure());
            if interrupt::requested() && !has_failed {
                report.problems.push("interrupted".into());
            }
            Ok(report)
        })?;
        if exit == Exit::Deviates && plan.out.is_none() {
            _ = writeln!(io::stderr(), "add --out DIR to save each failure as a vector");
        }
        baseline.save(exit)
    }
}

impl Plan {
    fn carry_out(
        &self,
        cx: &Context,
        target: &Target<'_>,
        subjects: &[Subject<'_>],
        is_known: &dyn Fn(&str, &str) -> bool,
    ) -> Result<Report> {
        for op in target.ops(&self.op)?.into_iter().filter(|_| !self.op.is_empty()) {
            let is_taken =
                subjects.iter().any(|one| one.supports(target.plugin, target.profile, op));
            ensure!(is_taken, "nothing was tested for --op {op}: no implementation supports it");
        }
        // Small enough to be typed, and to be read from JSON by any language.
        let seed = self.seed.unwrap_or_else(|| fastrand::u32(..).into());
        if self.seed.is_none() {
            _ = writeln!(io::stderr(), "fuzzing with --seed {seed}");
        }
        let suite = Suite::load(&cx.registry, &[], Some(target.plugin.name()), &cx.threads)?;
        let mut digest = suite.digest()?;
        let mut report = Report::new(Command::Fuzz, digest.short());
        digest.add(format!("{:?}", (target.profile, seed, &self.op, self.cases, &self.paths)));
        report.seed = Some(seed);
        report.shard = self.shard.map(|part| ShardInfo::new(part, &digest));

        for (number, &subject) in (1..).zip(subjects) {
            let identity = subject.identity();
            let mut schedule = Schedule::new(target, &self.ops(target, subject)?, seed)?;
            schedule.add_vectors(suite.entries());
            schedule.add_files(&self.paths)?;
            // Two implementations may fail in the same way, under the same file name.
            let own_folder = |out: &PathBuf| {
                if subjects.len() > 1 {
                    out.join(folder_name(number, &identity.name))
                } else {
                    out.clone()
                }
            };
            let campaign = Campaign {
                target,
                schedule: &schedule,
                subject,
                budget: self
                    .cases
                    .map_or(Budget::Time(self.time.unwrap_or(DEFAULT_TIME)), Budget::Cases),
                shard: self.shard.unwrap_or(Shard::WHOLE),
                seed,
                out: self.out.as_ref().map(own_folder),
                cause_limit: CAUSE_LIMIT,
                is_known: &|id| is_known(id, &identity.name),
            };
            let (cases, ended) = campaign.run(&cx.threads);
            report.cases.get_or_insert_default().extend(cases);
            report.implementations.push(identity);
            if interrupt::requested() {
                break;
            }
            report.problems.extend(ended.err().map(|error| format!("{error:#}")));
        }
        Ok(report)
    }

    fn ops<'a>(&self, target: &Target<'a>, subject: Subject<'_>) -> Result<Vec<&'a str>> {
        let mut ops = target.ops(&self.op)?;
        let all = ops.join(", ");
        ops.retain(|op| subject.supports(target.plugin, target.profile, op));
        let (name, format) = (subject.identity().name, target.plugin.name());
        ensure!(
            !ops.is_empty(),
            "nothing was tested: {name} supports none of {format}'s ops {all}"
        );
        Ok(ops)
    }
}

fn folder_name(number: usize, implementation: &str) -> String {
    let plain = implementation.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '-' });
    format!("{number}-{}", String::from_iter(plain.take(40)))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.filter(|time| !time.is_zero()).ok_or("expected a number of seconds above 0")
}
