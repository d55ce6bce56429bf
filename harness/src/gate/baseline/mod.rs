//! Known failures. They pass the gate only for as long as they stay exactly as listed, so that a
//! baseline never hides a regression behind a fault that has since been mended.

mod cases;
mod file;
mod findings;
mod home;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use conform_sdk::text;

pub use cases::Selection;
pub use file::BaselineFile;

use crate::report::model::Exit;
use crate::support::files;
use crate::support::yaml::Document;
use home::Home;

/// The default stands for no baseline, and leaves a report as it is.
#[derive(Default)]
pub struct Baseline(Option<Open>);

struct Open {
    path: PathBuf,
    home: Home,
    file: BaselineFile,
    /// What is on disk, if anything.
    stored: Option<BaselineFile>,
    update: Option<Update>,
}

/// How to bring a baseline into line with a report.
pub struct Update {
    /// For new entries, in place of the failure's own message.
    pub reason: Option<String>,
    /// Whether it also serves implementations that are not in this run.
    pub is_shared: bool,
}

impl Baseline {
    pub fn open(path: &Path, update: Option<Update>) -> Result<Self> {
        let name = path.display();
        ensure!(
            path.exists() || update.is_some(),
            "there is no baseline {name}; --update-baseline writes one"
        );
        let bytes = if path.exists() { files::read(path)? } else { Vec::new() };
        let document = Document::decode(name.to_string(), &bytes)?;
        let is_new = update.is_some() && document.text.trim().is_empty();
        let stored = (!is_new).then(|| BaselineFile::parse(&document)).transpose()?;
        let file = stored.clone().unwrap_or_default();
        Ok(Self(Some(Open { path: path.into(), home: Home::of(path)?, file, stored, update })))
    }

    /// Writes an update, unless the job was not done: what it did not reach is not mended.
    pub fn save(self, exit: Exit) -> Result<Exit> {
        let Some(open) = self.0.filter(|open| open.update.is_some()) else { return Ok(exit) };
        let news = if exit == Exit::NotDone {
            "is left as it was, since the job was not done"
        } else if open.stored.as_ref() == Some(&open.file) {
            "is up to date"
        } else {
            files::write(&open.path, serde_yaml::to_string(&open.file)?)?;
            "is updated"
        };
        let name = open.path.display().to_string();
        _ = writeln!(io::stderr(), "the baseline {} {news}", text::quote(&name));
        Ok(exit)
    }
}

impl Update {
    /// An entry's reason: its old one, else the user's, else what went wrong.
    fn reason(&self, old: Option<&String>, message: Option<&String>) -> String {
        let reason = old.or(self.reason.as_ref()).or(message);
        let reason = reason.filter(|reason| !reason.trim().is_empty());
        reason.map_or_else(|| "not yet explained".into(), String::clone)
    }
}
