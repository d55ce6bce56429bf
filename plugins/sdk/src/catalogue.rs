//! The shape of a plugin's `specs/rules.yaml` and `specs/errata.yaml`.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

/// `specs/rules.yaml`: a format's profiles and rules.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Catalogue {
    /// The version of this file's shape: 1.
    pub version: u32,
    /// The format's name.
    pub format: String,
    /// The title of the document that `section` refers to.
    pub spec: String,
    /// The readings of the spec. The first is the default.
    pub profiles: Vec<Profile>,
    /// The rules.
    pub rules: Vec<Rule>,
}

impl Catalogue {
    /// The path of the catalogue among a plugin's resources.
    pub const PATH: &str = "specs/rules.yaml";
}

/// One reading of a spec.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Profile {
    /// What `--profile` takes.
    pub name: String,
    /// One sentence.
    pub about: String,
}

/// One testable requirement.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Rule {
    /// Stable, and starts with the format's name and a dot.
    pub id: String,
    /// How grave a breach is.
    pub severity: Severity,
    /// The profiles in which the severity is another.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub severity_in: BTreeMap<String, Severity>,
    /// The requirement, in one sentence.
    pub summary: String,
    /// The section of the spec that it comes from. Reports group rules by it.
    pub section: String,
    /// Where its authority comes from.
    pub basis: Basis,
    /// The profiles that it is part of. Empty means all.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub profiles: Vec<String>,
    /// How to mend a breach.
    pub fix: String,
    /// The ids of the errata that bear on it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub errata: Vec<String>,
    /// What can break it.
    #[serde(default)]
    pub kind: RuleKind,
    /// What an implementation must say of an input that breaks only this rule, where that is not
    /// the usual: `invalid` for an error, `either` for a warning, `valid` for a note.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub verdict: Option<Verdict>,
    /// Why the generator cannot break this error rule alone.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub no_mutator: Option<String>,
    /// The place in the spec, as a reader would name it: `df-006, TLSHandshake`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub clause: Option<String>,
    /// A link to that place.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    /// The vectors that `conform explain` shows.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub example: Option<Example>,
}

/// Two vectors that show a rule, by their ids without the format's name.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Example {
    /// A vector that breaks the rule. A rule that only an implementation can break has none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bad: Option<String>,
    /// A similar vector that follows the rule.
    pub good: String,
}

impl Rule {
    /// The severity under `profile`, or `None` if the rule is not part of it.
    pub fn severity_under(&self, profile: &str) -> Option<Severity> {
        let applies = self.profiles.is_empty() || self.profiles.iter().any(|name| name == profile);
        applies.then(|| self.severity_in.get(profile).copied().unwrap_or(self.severity))
    }
}

/// How grave a breach is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Severity {
    /// Worth knowing, and no fault.
    Note,
    /// Suspect, though the input conforms.
    Warning,
    /// The input does not conform.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// Where a rule's authority comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Basis {
    /// The spec says so.
    Stated,
    /// It follows from the spec, or from the implementation that the spec describes.
    Implied,
    /// The plugin's authors chose it.
    Policy,
}

/// What can break a rule.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum RuleKind {
    /// An input, which then gets a finding.
    #[default]
    Input,
    /// Only an implementation, by giving a wrong value or refusing a valid input.
    Behaviour,
}

/// What is said of an input.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// It conforms.
    Valid,
    /// The spec leaves it open.
    Either,
    /// It does not conform.
    Invalid,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// `specs/errata.yaml`: where the spec is wrong or silent, and what cannot be tested.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Errata {
    /// The version of this file's shape: 1.
    pub version: u32,
    /// The rulings.
    #[serde(default)]
    pub errata: Vec<Erratum>,
    /// The requirements that no input can show.
    #[serde(default)]
    pub untestable: Vec<Untestable>,
}

impl Errata {
    /// The path of the errata among a plugin's resources.
    pub const PATH: &str = "specs/errata.yaml";
}

/// A ruling on a point where the spec is wrong, silent or at odds with its implementation.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Erratum {
    /// Short and stable, such as `T4`.
    pub id: String,
    /// A few words.
    pub title: String,
    /// What the spec says.
    pub spec: String,
    /// What real implementations do.
    pub practice: String,
    /// What the plugin does about it.
    pub ruling: String,
}

/// A requirement that no input can show.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Untestable {
    /// The requirement.
    pub requirement: String,
    /// The section of the spec that states it.
    pub section: String,
    /// Why it cannot be tested.
    pub reason: String,
}
