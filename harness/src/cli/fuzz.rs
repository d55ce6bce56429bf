use std::io::{self, Write};
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context as _, Result, ensure};

use super::Context;
use super::baseline::BaselineFlags;
use super::flags::{ConfigFlag, StrictFlags};
use super::reports::{Done, ReportFlags};
use super::subjects::SubjectFlags;
use crate::case::Subject;
use crate::fuzz::{Budget, Job, Target, keep_plugin_fault};
use crate::gate::Config;
use crate::outcome::{Command, Exit, Omission, Report, ShardInfo};
use crate::report::Outputs;
use crate::support::interrupt;
use crate::support::shard::Shard;
use crate::support::wildcards;
use crate::vectors::Suite;

const DEFAULT_TIME: Duration = Duration::from_secs(10);

/// Test an implementation on generated inputs, and save each failure as a vector
#[derive(clap::Args)]
#[command(mut_arg("deny", |deny| deny.help("`unsupported`: fail if an input gets no verdict")))]
#[command(after_help = "\
Examples:
  conform fuzz --format manifest --adapter 'python3 adapter.py' --deny unsupported --out found
  conform fuzz --format ooni --exec './my-validator {}' --seed 1 --cases 2000
  conform fuzz --format debug-me --role user --live './my-client {url}' --time 60")]
pub struct Fuzz {
    #[command(flatten)]
    plan: Plan,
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

#[derive(clap::Args)]
struct Plan {
    /// Files, folders, archives or vector files of your own, to mutate in addition to the generated inputs
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The format to fuzz
    #[arg(long, short)]
    format: Option<String>,
    /// The version or interpretation of the spec to use; `conform formats` lists them
    #[arg(long)]
    profile: Option<String>,
    /// Fuzz only this op: check, decode, encode or an operation [default: all that are supported]
    #[arg(long)]
    op: Vec<String>,
    /// Only mutate vectors and files, as for a format that has no generator
    #[arg(long)]
    no_generator: bool,
    /// The random seed; the same seed and --cases give the same result [default: random]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many inputs to try
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    cases: Option<u64>,
    /// How long to fuzz each implementation [default: 10]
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
    pub(super) fn execute(mut self, cx: &Context) -> Result<Exit> {
        wildcards::expand(&mut self.plan.paths);
        let exit =
            self.reports.report_on(cx, Command::Fuzz, |outputs| self.carry_out(cx, outputs))?;
        if exit == Exit::Deviates && self.plan.out.is_none() {
            _ = writeln!(io::stderr(), "add --out DIR to save each failure as a vector");
        }
        Ok(exit)
    }

    fn carry_out(&self, cx: &Context, outputs: &mut Outputs) -> Result<Done> {
        let plan = &self.plan;
        outputs.protect(&plan.paths, "an input")?;
        let config = self.config.read(cx)?;
        let mut baseline = self.baseline.open(&config, outputs)?;
        outputs.protect(&self.subjects.files(&config), "part of an implementation")?;
        let deny = self.strict.deny(&config, &[Omission::Unsupported])?;
        let format = plan.format.as_ref().or(config.format.as_ref()).or(cx.implied_format.as_ref());
        let format = format.context(match config.path {
            Some(_) => "the configuration file has no `format`; name one with --format",
            None => "name the format to fuzz with --format",
        })?;
        let configured = cx.registry.get(format)?.rules()?.profile_among(&config.profiles);
        let target = Target::new(&cx.registry, format, plan.profile.as_deref().or(configured))?;
        let suite = &Suite::load(&cx.registry, &[], Some(target.plugin.name()), &cx.threads)?;
        let target = &target.with_generator(!plan.no_generator, suite);
        let named_ops = plan.ops(target, &config)?;
        let mut ops = target.ops_with_live(&named_ops)?;

        interrupt::catch();
        let lineup = self.subjects.attach(cx, &config, &[target.profile.into()])?;
        let subjects = lineup.subjects();
        let is_played = |op: &str| {
            let plays = |subject: &Subject<'_>| {
                matches!(subject, Subject::Other(_)) && subject.is_concerned(target.plugin, op)
            };
            target.plugin.role_of(op).is_none() || subjects.iter().any(plays)
        };
        ops.retain(|op| is_played(op));
        for op in &named_ops {
            ensure!(is_played(op), "--op {op} needs a --live program in that role");
            let takes = |subject: &Subject<'_>| subject.supports(target.plugin, target.profile, op);
            ensure!(
                subjects.iter().any(takes),
                "nothing was tested for --op {op}: no implementation supports it"
            );
            ensure!(
                deny.is_empty() || subjects.iter().all(takes),
                "an implementation does not support --op {op}"
            );
        }
        // Small enough to be typed, and to be read from JSON by any language.
        let seed = plan.seed.unwrap_or_else(|| fastrand::u32(..).into());
        if plan.seed.is_none() {
            _ = writeln!(io::stderr(), "fuzzing with --seed {seed}");
        }
        let mut digest = suite.digest()?;
        let mut report = Report::new(Command::Fuzz, digest.short());
        digest.add(format!("{:?}", (target.profile, seed, &named_ops, plan.cases, &plan.paths)));
        if plan.no_generator {
            digest.add("--no-generator");
            report.selection.push("--no-generator".into());
        }
        (report.seed, report.deny) = (Some(seed), deny);
        report.shard = plan.shard.map(|part| ShardInfo::new(part, &digest));
        report.select("--op", &named_ops);
        report.caveats.extend(subjects.iter().flat_map(|subject| subject.caveats(&cx.registry)));

        let job = Job {
            target,
            suite,
            paths: &plan.paths,
            ops,
            seed,
            budget: plan
                .cases
                .map_or(Budget::Time(plan.time.unwrap_or(DEFAULT_TIME)), Budget::Cases),
            shard: plan.shard.unwrap_or(Shard::WHOLE),
            out: plan.out.as_deref(),
            fail_fast: self.strict.fails_fast(&config, &baseline),
            baseline: &baseline,
            threads: &cx.threads,
        };
        let records = job.run(&subjects, &mut report)?;
        report.problems.extend(keep_plugin_fault(target.plugin, plan.out.as_deref())?);
        let has_saved = report
            .cases()
            .iter()
            .flat_map(|case| &case.failure)
            .any(|failure| failure.source.is_some());
        if has_saved && !plan.paths.is_empty() && target.plugin.descriptor.private_input {
            let caveat = "a saved vector may hold one of your own files, with any private data in it; read it before you share it";
            report.caveats.push(caveat.into());
        }
        baseline.apply_to_fuzz(&mut report, records)?;
        // An interrupted run fails if it found a new failure. If it found none, it is not done.
        if interrupt::requested() && !report.cases().iter().any(|case| case.outcome.is_failure()) {
            report.problems.push("interrupted".into());
        }
        Ok(Done { report, baseline, config: config.path })
    }
}

impl Plan {
    /// The ops that the user named. A configuration's may include some that cannot be fuzzed.
    fn ops(&self, target: &Target<'_>, config: &Config) -> Result<Vec<String>> {
        if !self.op.is_empty() || config.ops.is_empty() {
            return Ok(self.op.clone());
        }
        let all = target.ops_with_live(&[])?;
        let ops =
            Vec::from_iter(config.ops.iter().filter(|op| all.contains(&op.as_str())).cloned());
        ensure!(!ops.is_empty(), "none of the configuration's `ops` can be fuzzed");
        Ok(ops)
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.filter(|time| !time.is_zero()).ok_or("expected a number of seconds above 0")
}
