//! What `--report` names: a kind of report, and where it goes.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::str::FromStr;

use anyhow::{Result, anyhow, bail};
use clap::ValueEnum;

use super::{badge, github, html, human, json, junit, markdown, sarif};
use crate::outcome::Report;
use crate::support::identity::{FileId, is_same};
use crate::support::{files, words};

/// Every step of a GitHub job adds to the file that this variable names.
const STEP_SUMMARY: &str = "GITHUB_STEP_SUMMARY";

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Kind {
    Human,
    Json,
    Junit,
    Sarif,
    Github,
    Markdown,
    Html,
    Badge,
}

/// `KIND[=FILE]`.
#[derive(Debug, Clone)]
pub struct Target {
    pub kind: Kind,
    pub file: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Destination<'a> {
    /// A file that is replaced whole.
    File(&'a Path),
    /// A folder with a badge for each implementation.
    Badges(&'a Path),
    /// A device, a pipe or a file that others write to as well.
    Appended(&'a Path),
    Stderr,
    Stdout,
}

impl Destination<'_> {
    /// The order in which reports are written. Those that cannot be rewritten afterwards come last.
    pub fn rank(self) -> u8 {
        match self {
            Self::File(_) | Self::Badges(_) => 0,
            Self::Appended(_) => 1,
            Self::Stderr | Self::Stdout => 2,
        }
    }
}

impl Target {
    pub(super) fn destination(&self) -> Destination<'_> {
        let Some(path) = self.file.as_deref() else { return Destination::Stdout };
        let is_behind = |stream: Option<FileId>| stream.is_some() && stream == FileId::of(path);
        let is_summary =
            || std::env::var_os(STEP_SUMMARY).is_some_and(|name| is_same(name.as_ref(), path));
        match files::descriptor_of(path) {
            Some(1) => Destination::Stdout,
            Some(2) => Destination::Stderr,
            _ if is_behind(FileId::behind(io::stdout())) => Destination::Stdout,
            _ if is_behind(FileId::behind(io::stderr())) => Destination::Stderr,
            None if self.kind == Kind::Badge && names_folder(path) => Destination::Badges(path),
            _ if files::is_stream(path) || is_summary() => Destination::Appended(path),
            _ => Destination::File(path),
        }
    }

    pub(super) fn render(
        &self,
        report: &Report,
        options: human::Options,
        out: &mut dyn Write,
    ) -> Result<()> {
        match self.kind {
            Kind::Human => human::write(report, options, out)?,
            Kind::Json => json::write(report, out)?,
            Kind::Junit => junit::write(report, out)?,
            Kind::Sarif => sarif::write(report, out)?,
            Kind::Github => github::write(report, out)?,
            Kind::Markdown => markdown::write(report, out)?,
            Kind::Html => html::write(report, out)?,
            Kind::Badge => badge::write(report, out)?,
        }
        Ok(())
    }
}

fn names_folder(path: &Path) -> bool {
    let is_image = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg"));
    path.is_dir() || !(is_image || path.exists())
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
