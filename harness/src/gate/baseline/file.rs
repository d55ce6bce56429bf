//! The shape of a baseline. The comments here are the published schema's descriptions.

use std::collections::HashSet;
use std::hash::Hash;

use anyhow::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::tested::{Tested, is_glob};
use crate::outcome::Outcome;
use crate::support::yaml::{Document, Step};

const VERSION: u64 = 2;

/// The failures that are known, and so do not fail conform. Paths are relative to its folder.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BaselineFile {
    #[schemars(range(min = 1, max = 2))]
    version: u64,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) check: Vec<KnownFindings>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) run: Vec<KnownCase>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) fuzz: Vec<KnownCase>,
    #[serde(default, skip_serializing_if = "Tested::is_empty")]
    pub(super) tested: Tested,
}

/// The findings of one rule in one file.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct KnownFindings {
    /// A path, or a glob.
    pub path: String,
    /// An id, or a glob.
    pub rule: String,
    /// The profile that they are counted under. Any, if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub profile: Option<String>,
    /// Exactly how many there are. A glob may leave it out; if not, it is the most for a file.
    #[schemars(range(min = 1))]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub count: Option<u64>,
    /// A digest of the findings' members, fields, messages and lines of text. Any, if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fingerprint: Option<String>,
    /// The least number of records that the file must have.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub records: Option<u64>,
    /// The least size that the file must have, unpacked.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bytes: Option<u64>,
    /// The findings may be fewer, or others of the rule, and the entry is never stale.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub flaky: bool,
    pub reason: String,
}

/// A case that fails.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct KnownCase {
    /// As reports print it, or a glob.
    pub id: String,
    /// The implementation that fails it. Every one, if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub implementation: Option<String>,
    /// How it fails: fail, crash, timeout or protocol-error. In any way, if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub outcome: Option<Outcome>,
    /// For `run`: the wrong answer, with a digest if it is long. Any, if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub actual: Option<String>,
    /// For `fuzz`: the characters that an input must hold to count as this failure.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub features: Option<String>,
    /// The case may pass, or fail in any way.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub flaky: bool,
    /// The vector's file, unless it is one of a plugin's own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    pub reason: String,
}

impl Default for BaselineFile {
    fn default() -> Self {
        let (check, run, fuzz, tested) = Default::default();
        Self { version: VERSION, check, run, fuzz, tested }
    }
}

impl BaselineFile {
    pub(super) fn parse(document: &Document) -> Result<Self> {
        let file = document.parse_version(VERSION, |file: &Self| file.version)?;
        let findings = file.check.iter().map(|entry| {
            let fault = match entry.count {
                Some(0) => Some("`count` must be at least 1"),
                None if !entry.flaky && !is_glob(&entry.path) && !is_glob(&entry.rule) => {
                    Some("this entry needs a `count`")
                }
                _ => None,
            };
            ((&entry.path, &entry.rule, &entry.profile), &entry.reason, fault)
        });
        verify(document, "check", findings)?;
        for (section, entries) in [("run", &file.run), ("fuzz", &file.fuzz)] {
            let cases = entries.iter().map(|entry| {
                let is_odd = entry.outcome.is_some_and(|outcome| !outcome.is_failure());
                let fault =
                    is_odd.then_some("`outcome` must be fail, crash, timeout or protocol-error");
                ((&entry.id, &entry.implementation), &entry.reason, fault)
            });
            verify(document, section, cases)?;
        }
        if let Some(index) = file.tested.fuzz.iter().position(|record| record.marks().is_none()) {
            let path = [Step::Key("tested"), Step::Key("fuzz"), Step::Index(index)];
            return Err(document.error_at(
                &path,
                "these `answers` do not fit `cases`; delete the record, and update",
            ));
        }
        Ok(file)
    }

    /// What is written is of the newest version. Every older entry means the same in it.
    pub(super) fn upgrade(&mut self) {
        self.version = VERSION;
    }
}

/// `entries` gives each entry's key and reason, and any error that is specific to its kind.
fn verify<'a, K: Eq + Hash>(
    document: &Document,
    section: &str,
    entries: impl Iterator<Item = (K, &'a String, Option<&'static str>)>,
) -> Result<()> {
    let mut seen = HashSet::new();
    for (index, (key, reason, fault)) in entries.enumerate() {
        let unexplained = reason.trim().is_empty().then_some("this entry needs a `reason`");
        let repeated = (!seen.insert(key)).then_some("this entry repeats an earlier one");
        if let Some(fault) = fault.or(unexplained).or(repeated) {
            return Err(document.error_at(&[Step::Key(section), Step::Index(index)], fault));
        }
    }
    Ok(())
}
