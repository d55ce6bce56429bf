//! Flags that several commands share.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use wildmatch::WildMatch;

use super::Context;
use crate::check::Settings;
use crate::gate::Config;
use crate::report::model::{Exit, Report};
use crate::report::{Outputs, Target};
use crate::vectors::{Entry, Suite};

/// How inputs are to be read.
#[derive(clap::Args)]
pub struct ReadingFlags {
    /// The format, instead of detecting it; in a folder or an archive, the only one to take
    #[arg(long, short)]
    pub format: Option<String>,
    /// The reading of the spec; `conform formats` lists them
    #[arg(long, value_name = "PROFILE")]
    profile: Vec<String>,
    /// Set an option of a format; `conform formats` lists them
    #[arg(long = "set", value_name = "KEY=VALUE", value_parser = key_and_value)]
    options: Vec<(String, String)>,
}

impl ReadingFlags {
    pub fn settings(self) -> Settings {
        Settings {
            format: self.format,
            profiles: self.profile,
            options: self.options,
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
    /// Take only this format's vectors
    #[arg(long, short)]
    pub format: Option<String>,
    /// Take only this profile's vectors
    #[arg(long, value_name = "PROFILE")]
    pub profile: Vec<String>,
    /// Take only the cases whose id or one of whose rules matches; `*` matches anything
    #[arg(long, value_name = "GLOB")]
    filter: Vec<String>,
    /// Leave out the cases that match, in the same way
    #[arg(long, value_name = "GLOB")]
    skip: Vec<String>,
}

impl VectorFlags {
    /// Fills in what no flag gives.
    pub fn or(self, config: &Config) -> Self {
        let profile = if self.profile.is_empty() { config.profiles.clone() } else { self.profile };
        let skip = [self.skip, config.skip.clone()].concat();
        Self { format: self.format.or(config.format.clone()), profile, skip, ..self }
    }

    pub fn load<'a>(&self, cx: &'a Context) -> Result<Suite<'a>> {
        Suite::load(&cx.registry, &self.paths, self.format.as_deref(), &cx.threads)
    }

    pub fn select<'a>(&self, suite: &'a Suite<'_>) -> Result<Vec<Entry<'a>>> {
        let mut entries = suite.select(&self.filter, &self.profile)?;
        for glob in self.skip.iter().map(|skip| WildMatch::new(skip)) {
            entries.retain(|entry| !entry.matches(&glob));
        }
        ensure!(!entries.is_empty(), "every selected vector is skipped");
        Ok(entries)
    }
}

#[derive(clap::Args)]
pub struct ConfigFlag {
    /// Read settings from a file; flags win over it
    #[arg(long, short, value_name = "FILE")]
    config: Option<PathBuf>,
}

impl ConfigFlag {
    pub fn read(&self, cx: &Context) -> Result<Config> {
        let read = |path: &PathBuf| Config::read(&cx.registry, path);
        Ok(self.config.as_ref().map(read).transpose()?.unwrap_or_default())
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Reports")]
pub struct ReportFlags {
    /// Write a report, to standard output or FILE: human, json, junit, sarif, github, markdown, html
    #[arg(long = "report", value_name = "KIND[=FILE]")]
    targets: Vec<Target>,
    /// List everything in the human report, however much it is
    #[arg(long, short)]
    verbose: bool,
}

impl ReportFlags {
    /// Runs a job and writes its reports. Bad flags are refused before any work is done.
    pub fn report_on(self, cx: &Context, job: impl FnOnce() -> Result<Report>) -> Result<Exit> {
        let outputs = Outputs::new(self.targets, self.verbose)?;
        let mut report = job()?;
        report.finish(&cx.registry)?;
        outputs.write(&report)?;
        Ok(report.exit())
    }
}

fn key_and_value(text: &str) -> Result<(String, String), &'static str> {
    let (key, value) = text.split_once('=').ok_or("expected KEY=VALUE")?;
    Ok((key.into(), value.into()))
}
