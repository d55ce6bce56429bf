use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use conform_sdk::catalogue::Severity;

use super::Context;
use super::baseline::BaselineFlags;
use super::flags::{self, ConfigFlag, ReadingFlags};
use super::reports::{Done, ReportFlags};
use crate::check;
use crate::gate::{Config, Settings};
use crate::input::DEFAULT_EXPANSION;
use crate::outcome::{Command, Exit, Omission};
use crate::plugin::{Call, Level, Overrides};
use crate::support::identity::FileId;
use crate::support::shard::Shard;
use crate::support::wildcards;

/// Check files against their specs
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform check session.dat
  conform check data/ --deny skipped --exclude '*.md' --report junit=report.xml")]
pub struct Check {
    /// Files, folders or archives; `-` is standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    reading: ReadingFlags,
    /// Make a rule an error: give an id, a glob or `warnings`. Or give `skipped` to fail on files
    /// of no known format
    #[arg(long, value_name = "RULE")]
    deny: Vec<String>,
    /// Turn a rule off: give an id, a glob or `warnings`
    #[arg(long, value_name = "RULE")]
    allow: Vec<String>,
    /// In folders and archives, check only these files, as if they were named
    #[arg(long, value_name = "GLOB")]
    include: Vec<String>,
    /// In folders and archives, leave these files out
    #[arg(long, value_name = "GLOB")]
    exclude: Vec<String>,
    /// Run as a pre-commit hook: file names may start with `-`, and an unused --set or --profile is
    /// only a warning
    #[arg(long)]
    pre_commit: bool,
    /// Check only the Kth of N parts of the files
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    /// How many findings of a rule to list for an input; counts are always exact
    #[arg(long, value_name = "N", default_value_t = Call::DEFAULT_CAP, value_parser = clap::value_parser!(u64).range(1..))]
    max_findings: u64,
    /// Refuse a compressed input that unpacks to more than N times its size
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
    pub(super) fn execute(mut self, cx: &Context) -> Result<Exit> {
        wildcards::expand(&mut self.paths);
        self.reports.report_on(cx, Command::Check, |outputs| {
            outputs.protect(&self.paths, "an input")?;
            outputs.protect(&cx.schema_files, "a schema")?;
            let config = self.config.read(cx)?;
            let mut baseline = self.baseline.open(&config, outputs)?;
            let omissions =
                Vec::from_iter(self.deny.iter().filter_map(|word| Omission::named(word)));
            let deny = flags::denied(&omissions, &config, &[Omission::Skipped])?;
            let mut settings = self.settings(cx, &config)?;
            outputs.protect(
                &Vec::from_iter(settings.options.iter().map(|(_, value)| value)),
                "an option's file",
            )?;
            let gate_files = config.path.as_deref().into_iter().chain(baseline.path());
            let gate_files = gate_files.chain(cx.schema_files.iter().map(PathBuf::as_path));
            settings.own_files =
                outputs.files().into_iter().chain(gate_files.filter_map(FileId::of)).collect();
            settings.takes_fingerprints = baseline.needs_fingerprints();

            let mut report =
                check::check(&cx.registry, &self.paths, &settings, self.shard, &cx.threads)?;
            report.deny = deny;
            baseline.apply_to_check(&mut report, &cx.registry, &settings, &self.paths)?;
            Ok(Done { report, baseline, config: config.path })
        })
    }

    fn settings(&self, cx: &Context, config: &Config) -> Result<Settings> {
        let denied =
            Vec::from_iter(self.deny.iter().filter(|word| Omission::named(word).is_none()));
        let allowed = self.allow.iter().map(|rule| (rule.clone(), Level::Allow));
        let errors = denied.iter().map(|&rule| (rule.clone(), Level::As(Severity::Error)));
        let settings = config.fill(Settings {
            overrides: Overrides(allowed.chain(errors).collect()),
            include: self.include.clone(),
            exclude: self.exclude.clone(),
            max_findings: self.max_findings,
            max_expansion: self.max_expansion,
            is_partial: self.pre_commit,
            ..self.reading.settings()
        });
        settings.overrides.verify(|| cx.registry.catalogues())?;
        let patterns = denied.into_iter().chain(&config.denied_rules);
        for pattern in patterns.filter(|pattern| *pattern != Overrides::WARNINGS) {
            let mut is_in_force = false;
            for plugin in cx.registry.all() {
                let rules = plugin.rules()?;
                let profile =
                    rules.profile_among(&settings.profiles).unwrap_or(rules.default_profile());
                is_in_force |= rules.can_report(pattern, profile);
            }
            ensure!(
                is_in_force,
                "--deny {pattern} can do nothing: no input can break it under the profile in use"
            );
        }
        Ok(settings)
    }
}

/// pre-commit puts the changed files' names after a hook's own arguments, with no `--` between. So
/// after `--pre-commit`, an argument that names a file is that file, whatever it starts with.
pub fn with_plain_names(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut is_hook = false;
    let plain = |argument: OsString| {
        let is_file = is_hook
            && argument.as_encoded_bytes().starts_with(b"-")
            && Path::new(&argument).is_file();
        is_hook |= argument == "--pre-commit";
        if is_file { Path::new(".").join(argument).into() } else { argument }
    };
    arguments.map(plain).collect()
}
