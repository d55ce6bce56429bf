//! The report model, and the reporters that read it.

pub mod excerpt;
mod github;
mod html;
pub mod human;
mod json;
mod junit;
mod markdown;
pub mod model;
mod notice;
mod remarks;
mod sarif;

use std::collections::HashSet;
use std::io::Write;
use std::path::{self, PathBuf};
use std::str::FromStr;

use anyhow::{Result, anyhow, bail, ensure};
use clap::ValueEnum;

use crate::support::{files, stdout, words};
use model::Report;

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Kind {
    Human,
    Json,
    Junit,
    Sarif,
    Github,
    Markdown,
    Html,
}

/// `KIND[=FILE]`.
#[derive(Debug, Clone)]
pub struct Target {
    pub kind: Kind,
    pub file: Option<PathBuf>,
}

/// Where a command's reports go.
pub struct Outputs {
    targets: Vec<Target>,
    verbose: bool,
}

impl Outputs {
    /// Unless a report goes to standard output, the human one does.
    pub fn new(mut targets: Vec<Target>, verbose: bool) -> Result<Self> {
        let (files, mut taken) = (targets.iter().flat_map(|target| &target.file), HashSet::new());
        for file in files {
            ensure!(
                taken.insert(path::absolute(file)?),
                "two reports are to be written to the same file"
            );
        }
        if targets.iter().all(|target| target.file.is_some()) {
            targets.push(Target { kind: Kind::Human, file: None });
        }
        Ok(Self { targets, verbose })
    }

    /// Writes every report that can be written, and then fails if one could not.
    pub fn write(&self, report: &Report) -> Result<()> {
        let write = |target: &Target| match &target.file {
            Some(path) => {
                files::write_with(path, |out| self.render(target.kind, report, false, out))
            }
            None => stdout::print_with(|out| {
                self.render(target.kind, report, stdout::is_coloured(), out)
            }),
        };
        let results: Vec<_> = self.targets.iter().map(write).collect();
        results.into_iter().collect()
    }

    fn render(&self, kind: Kind, report: &Report, colour: bool, out: &mut dyn Write) -> Result<()> {
        match kind {
            Kind::Human => {
                human::write(report, human::Options { colour, verbose: self.verbose }, out)?
            }
            Kind::Json => json::write(report, out)?,
            Kind::Junit => junit::write(report, out)?,
            Kind::Sarif => sarif::write(report, out)?,
            Kind::Github => github::write(report, out)?,
            Kind::Markdown => markdown::write(report, out)?,
            Kind::Html => html::write(report, out)?,
        }
        Ok(())
    }
}

impl FromStr for Target {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let (name, file) = text.split_once('=').unwrap_or((text, "-"));
        let kind = Kind::from_str(name, false).map_err(|_| {
            let kinds: Vec<_> =
                Kind::value_variants().iter().filter_map(Kind::to_possible_value).collect();
            anyhow!(words::unknown("report", name, kinds.iter().map(|kind| kind.get_name())))
        })?;
        if file.is_empty() {
            bail!("a file name must follow `=`");
        }
        Ok(Self { kind, file: (file != "-").then(|| file.into()) })
    }
}
