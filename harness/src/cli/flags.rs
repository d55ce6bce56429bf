//! Flags that several commands share.

use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use wildmatch::WildMatch;

use super::Context;
use crate::gate::{Baseline, Config, Settings};
use crate::outcome::{Omission, Report, Skipped, SkippedKind};
use crate::plugin::{CHECK, DECODE};
use crate::vectors::{Entry, Suite};

/// How inputs are to be read.
#[derive(clap::Args)]
pub struct ReadingFlags {
    /// Read named files as this format; in folders and archives, check only files detected as it
    #[arg(long, short)]
    pub format: Option<String>,
    /// The version or interpretation of the spec to use; `conform formats` lists them
    #[arg(long, value_name = "PROFILE")]
    profile: Vec<String>,
    /// Set an option of a format; `conform formats` lists them
    #[arg(long = "set", value_name = "KEY=VALUE", value_parser = key_and_value)]
    options: Vec<(String, String)>,
}

impl ReadingFlags {
    pub fn settings(&self) -> Settings {
        Settings {
            format: self.format.clone(),
            profiles: self.profile.clone(),
            options: self.options.clone(),
            ..Settings::default()
        }
    }
}

/// Which vectors to take.
#[derive(clap::Args)]
pub struct VectorFlags {
    /// Vector files or folders [default: the plugins' own vectors]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Select only this format's vectors
    #[arg(long, short)]
    pub format: Option<String>,
    /// Select only this profile's vectors
    #[arg(long, value_name = "PROFILE")]
    pub profile: Vec<String>,
    /// Select only the cases whose id or rule matches; `*` matches any text
    #[arg(long, value_name = "GLOB")]
    filter: Vec<String>,
    /// Select only the cases of this op: check, decode, encode or an operation of the format
    #[arg(long)]
    op: Vec<String>,
    /// Skip the cases whose id or rule matches
    #[arg(long, value_name = "GLOB")]
    skip: Vec<String>,
}

impl VectorFlags {
    /// Fills in what no flag gives.
    pub fn or(self, config: &Config) -> Self {
        let profile = if self.profile.is_empty() { config.profiles.clone() } else { self.profile };
        let op = if self.op.is_empty() { config.ops.clone() } else { self.op };
        let skip = [self.skip, config.skip.clone()].concat();
        let paths = if self.paths.is_empty() { config.vectors.clone() } else { self.paths };
        Self { paths, format: self.format.or(config.format.clone()), profile, op, skip, ..self }
    }

    pub fn load<'a>(&self, cx: &'a Context) -> Result<Suite<'a>> {
        cx.registry.verify_ops(&self.op)?;
        Suite::load(&cx.registry, &self.paths, self.format(cx), &cx.threads)
    }

    pub fn format<'a>(&'a self, cx: &'a Context) -> Option<&'a str> {
        self.format.as_deref().or(cx.implied_format.as_deref().filter(|_| self.paths.is_empty()))
    }

    /// The selected vectors, and those of them that `--skip` leaves out.
    pub fn select<'a>(&self, suite: &'a Suite<'_>) -> Result<(Vec<Entry<'a>>, Vec<Skipped>)> {
        let (mut entries, mut skipped) = (suite.select(&self.filter, &self.profile)?, Vec::new());
        let is_named = |op| self.op.iter().any(|named| named == op);
        if is_named(DECODE) && !is_named(CHECK) {
            entries.iter_mut().for_each(|entry| *entry = entry.decoded());
        }
        for op in &self.op {
            let is_met = entries.iter().any(|entry| entry.op() == op);
            ensure!(
                is_met || !self.filter.is_empty() || !self.paths.is_empty(),
                "no selected vector has the op `{op}`"
            );
        }
        entries.retain(|entry| self.op.is_empty() || self.op.iter().any(|op| op == entry.op()));
        ensure!(
            !entries.is_empty(),
            "no selected vector has one of the ops {}",
            self.op.join(", ")
        );
        for skip in &self.skip {
            let glob = WildMatch::new(skip);
            let as_skipped = |entry: Entry<'_>| {
                Skipped::new(SkippedKind::Case, entry.id(), format!("--skip {skip}")).exempt()
            };
            skipped.extend(entries.extract_if(.., |entry| entry.matches(&glob)).map(as_skipped));
        }
        ensure!(!entries.is_empty(), "every selected vector is skipped");
        Ok((entries, skipped))
    }

    pub fn state_in(&self, report: &mut Report) {
        report.select("--filter", &self.filter);
        report.select("--op", &self.op);
        report.select("--skip", &self.skip);
    }
}

#[derive(clap::Args)]
pub struct ConfigFlag {
    /// Read settings from a YAML file; flags override it
    #[arg(long, short, value_name = "FILE")]
    config: Option<PathBuf>,
}

impl ConfigFlag {
    pub fn read(&self, cx: &Context) -> Result<Config> {
        let read = |path: &PathBuf| Config::read(&cx.registry, path);
        Ok(self.config.as_ref().map(read).transpose()?.unwrap_or_default())
    }
}

/// What makes `run` and `fuzz` strict.
#[derive(clap::Args)]
pub struct StrictFlags {
    /// Fail if something was not tested: `unsupported` cases, or `skipped` vector files
    #[arg(long, value_name = "WHAT", value_parser = omission)]
    deny: Vec<Omission>,
    /// Stop at the first new failure
    #[arg(long)]
    fail_fast: bool,
}

impl StrictFlags {
    /// The omissions to deny. `applicable` are the kinds that this command can produce.
    pub fn deny(&self, config: &Config, applicable: &[Omission]) -> Result<Vec<Omission>> {
        denied(&self.deny, config, applicable)
    }

    /// Whether to stop at the first new failure. A baseline update never does, since it must see
    /// them all.
    pub fn fails_fast(&self, config: &Config, baseline: &Baseline) -> bool {
        (self.fail_fast || config.fail_fast) && !baseline.is_updated()
    }
}

/// Combines `--deny` with the configuration. A kind that does not apply to the command is an error
/// as a flag, but is ignored in the configuration, which serves every command.
pub fn denied(
    typed: &[Omission],
    config: &Config,
    applicable: &[Omission],
) -> Result<Vec<Omission>> {
    if let Some(idle) = typed.iter().find(|omission| !applicable.contains(omission)) {
        bail!("--deny {idle} can do nothing here: nothing is ever {idle} in this kind of job");
    }
    let is_denied =
        |omission: &&Omission| typed.contains(omission) || config.deny.contains(omission);
    Ok(applicable.iter().filter(is_denied).copied().collect())
}

pub fn omission(word: &str) -> Result<Omission, &'static str> {
    Omission::named(word).ok_or("expected `unsupported` or `skipped`; rules are denied by `check`")
}

fn key_and_value(text: &str) -> Result<(String, String), &'static str> {
    let (key, value) = text.split_once('=').ok_or("expected KEY=VALUE")?;
    Ok((key.into(), value.into()))
}
