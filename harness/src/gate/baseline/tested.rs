//! The part of a baseline that records what was tested. The comments here are the published
//! schema's descriptions.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What was tested when the baseline was written. Testing less fails the gate.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Tested {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub check: Option<CheckedFiles>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub run: Vec<AnsweredCases>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub fuzz: Vec<FuzzRecord>,
}

/// A file with one of these extensions must be checked, unless it is listed as skipped.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct CheckedFiles {
    /// By format.
    pub extensions: BTreeMap<String, BTreeSet<String>>,
    /// Paths or globs.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub skipped: BTreeSet<String>,
}

/// A case of one of these ops must get a verdict, unless it is listed as declined.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AnsweredCases {
    pub format: String,
    pub profile: String,
    /// The implementation itself said that it follows the profile.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub declared: bool,
    /// Every one, if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub implementation: Option<String>,
    pub ops: BTreeSet<String>,
    /// Case ids or globs.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub declined: BTreeSet<String>,
}

/// The inputs of a `fuzz` run and how each was answered. Later runs try them again.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FuzzRecord {
    pub format: String,
    pub profile: String,
    /// Every one, if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub implementation: Option<String>,
    pub ops: Vec<String>,
    pub seed: u64,
    #[schemars(range(max = FuzzRecord::MOST_CASES))]
    pub cases: u64,
    /// A digest of the inputs, which shows whether this conform still makes the same ones.
    pub inputs: String,
    /// In the order of the inputs: a number is a run of passes, `-` is an input that was declined,
    /// and a letter is a digest of a wrong answer.
    pub answers: String,
}

impl Tested {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

impl FuzzRecord {
    /// Bounds the time that trying them again takes.
    pub const MOST_CASES: u64 = 20_000;
    pub const PASS: u8 = b'.';
    pub const DECLINED: u8 = b'-';

    /// Builds the text of `answers` from one mark for each input.
    pub fn spell(marks: &[u8]) -> String {
        let runs = marks.chunk_by(|a, b| *a == Self::PASS && a == b);
        let spell = |run: &[u8]| match run[0] {
            Self::PASS => run.len().to_string(),
            mark => char::from(mark).into(),
        };
        runs.map(spell).collect()
    }

    /// One mark for each input, unless `answers` does not add up to `cases`.
    pub fn marks(&self) -> Option<Vec<u8>> {
        let mut marks = Vec::new();
        for run in self.answers.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit())
        {
            let (mark, length) = match run[0] {
                b'0'..=b'9' => (Self::PASS, str::from_utf8(run).ok()?.parse().ok()?),
                mark @ (Self::DECLINED | b'a'..=b'z' | b'A'..=b'Z') => (mark, 1),
                _ => return None,
            };
            let total = marks.len().checked_add(length)?;
            marks.resize(Some(total).filter(|total| *total as u64 <= Self::MOST_CASES)?, mark);
        }
        (marks.len() as u64 == self.cases).then_some(marks)
    }
}

/// Whether an entry that names `listed`, or no implementation, is for this one.
pub fn is_for(listed: Option<&String>, implementation: &str) -> bool {
    listed.is_none_or(|name| name == implementation)
}

pub fn is_glob(pattern: &str) -> bool {
    pattern.contains(['*', '?'])
}

pub fn matches(pattern: &str, name: &str) -> bool {
    pattern == name || (is_glob(pattern) && wildmatch::WildMatch::new(pattern).matches(name))
}

/// Whether a set of names and globs covers a name.
pub fn covers(patterns: &BTreeSet<String>, name: &str) -> bool {
    patterns.contains(name) || patterns.iter().any(|pattern| matches(pattern, name))
}
