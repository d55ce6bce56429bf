//! What a job did not examine. Every report counts it, and `--deny` makes it fail the gate.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A kind of omission that `--deny` can name.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum Omission {
    Skipped,
    Unsupported,
}

#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Skipped {
    /// The file, or the id of the case.
    pub path: String,
    pub reason: String,
    #[serde(default, skip_serializing_if = "SkippedKind::is_file")]
    pub kind: SkippedKind,
    /// How many members or cases this entry stands for. One, if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub count: Option<u64>,
    /// How many of them `--deny skipped` lets pass, since they hide nothing.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub exempt: u64,
    /// The first of an archive's skipped members.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub members: Vec<SkippedMember>,
}

#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum SkippedKind {
    #[default]
    File,
    Member,
    VectorFile,
    Case,
}

#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct SkippedMember {
    pub name: String,
    pub reason: String,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub exempt: bool,
}

/// Why a case is unsupported.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum Declined {
    /// The user left its format out, or the reference has no verdict on it either.
    NotSelected,
    /// The implementation does not follow its profile.
    Profile,
    /// The implementation does not take its op.
    Op,
    /// The implementation declined this one case, or one of its options.
    Case,
    /// In a merged report: another implementation's run has the case, and this one's does not.
    NotRun,
}

impl Omission {
    pub fn named(word: &str) -> Option<Self> {
        [Self::Skipped, Self::Unsupported].into_iter().find(|kind| kind.to_string() == word)
    }
}

impl fmt::Display for Omission {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl Skipped {
    pub fn new(kind: SkippedKind, path: impl Into<String>, reason: impl Into<String>) -> Self {
        let (path, reason) = (path.into(), reason.into());
        Self { path, reason, kind, count: None, exempt: 0, members: Vec::new() }
    }

    #[must_use]
    pub fn exempt(self) -> Self {
        Self { exempt: self.weight(), ..self }
    }

    pub fn weight(&self) -> u64 {
        self.count.unwrap_or(1)
    }

    /// How many of them `--deny skipped` fails.
    pub fn deniable(&self) -> u64 {
        self.weight().saturating_sub(self.exempt)
    }

    /// The name, the reason and whether it is exempt, for the entry itself or for each listed
    /// member.
    pub fn items(&self) -> Vec<(String, &str, bool)> {
        let mut items = Vec::from_iter(self.members.iter().map(|member| {
            (format!("{}!{}", self.path, member.name), member.reason.as_str(), member.exempt)
        }));
        if (items.len() as u64) < self.weight() {
            items.push((self.path.clone(), &self.reason, self.deniable() == 0));
        }
        items
    }
}

impl SkippedKind {
    pub fn noun(self) -> &'static str {
        match self {
            Self::File => "file",
            Self::Member => "member",
            Self::VectorFile => "vector file",
            Self::Case => "case",
        }
    }

    fn is_file(&self) -> bool {
        *self == Self::File
    }
}

pub(super) fn is_zero(number: &u64) -> bool {
    *number == 0
}
