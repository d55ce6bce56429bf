//! The shape of a baseline. The comments here are the published schema's descriptions.

use std::collections::HashSet;
use std::hash::Hash;

use anyhow::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::report::model::Outcome;
use crate::support::yaml::{Document, Step};

const VERSION: u64 = 1;

/// The failures that are known, and so do not fail conform. Paths are relative to its folder.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BaselineFile {
    #[schemars(range(min = 1, max = 1))]
    version: u64,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) check: Vec<KnownFindings>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) run: Vec<KnownCase>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) fuzz: Vec<KnownCase>,
}

/// The findings of one rule in one file.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct KnownFindings {
    pub path: String,
    pub rule: String,
    /// The profile that they are counted under. Any, if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub profile: Option<String>,
    /// Exactly how many there are.
    #[schemars(range(min = 1))]
    pub count: u64,
    pub reason: String,
}

/// A case that fails.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct KnownCase {
    /// As reports print it.
    pub id: String,
    /// The implementation that fails it. Every one, if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub implementation: Option<String>,
    /// How it fails: fail, crash, timeout or protocol-error. In any way, if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub outcome: Option<Outcome>,
    /// The vector's file, unless it is one of a plugin's own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    pub reason: String,
}

impl Default for BaselineFile {
    fn default() -> Self {
        Self { version: VERSION, check: Vec::new(), run: Vec::new(), fuzz: Vec::new() }
    }
}

impl BaselineFile {
    pub(super) fn parse(document: &Document) -> Result<Self> {
        let file: Self = document.parse_version(VERSION)?;
        let findings = file.check.iter().map(|entry| {
            let fault = (entry.count == 0).then_some("`count` must be at least 1");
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
        Ok(file)
    }
}

/// Each entry comes as its key, its reason, and any fault that only its own kind can have.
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
