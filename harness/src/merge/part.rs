//! One of the reports to merge, and what both kinds of merge do with them.

use std::collections::HashSet;
use std::path::Path;

use anyhow::{Result, bail};

use crate::outcome::{Catalogues, Identity, Report};

pub struct Part<'a> {
    pub path: &'a Path,
    pub report: Report,
}

impl Part<'_> {
    /// Its implementations, with their versions.
    pub fn names(&self) -> String {
        Vec::from_iter(self.report.implementations.iter().map(Identity::full_name)).join(", ")
    }

    pub fn verify_is_done(&self) -> Result<()> {
        match self.report.problems.first() {
            Some(why) => bail!("{} is of a job that was not done: {why}", self.path.display()),
            None => Ok(()),
        }
    }
}

pub fn catalogues<'a>(reports: impl Iterator<Item = &'a Report>) -> Catalogues {
    reports.flat_map(|report| report.catalogues.clone()).collect()
}

pub fn each_once<'a>(texts: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut met = HashSet::new();
    texts.filter(|text| met.insert(*text)).cloned().collect()
}
