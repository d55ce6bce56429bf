//! The schema of a plugin's `specs/rules.yaml` and `specs/errata.yaml`.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

/// `specs/rules.yaml`: a format's profiles and rules.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Catalogue {
    /// The version of this file's schema: 1.
    pub version: u32,
    /// The format's name.
    pub format: String,
    /// The title of the document that `section` refers to.
    pub spec: String,
    /// The profiles. The first is the default.
    pub profiles: Vec<Profile>,
    /// The rules.
    pub rules: Vec<Rule>,
}

impl Catalogue {
    /// The path of the catalogue among a plugin's resources.
    pub const PATH: &str = "specs/rules.yaml";
}

/// One version or interpretation of a spec. It selects the rules and their severities.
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
    /// How serious it is to break a rule.
    pub severity: Severity,
    /// The severity in each profile where it differs.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub severity_in: BTreeMap<String, Severity>,
    /// The requirement, in one sentence.
    pub summary: String,
    /// The section of the spec that it comes from. Reports group rules by it.
    pub section: String,
    /// Whether the spec states it, implies it or is silent.
    pub basis: Basis,
    /// The profiles that it is part of. Empty means all.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub profiles: Vec<String>,
    /// How to fix an input or implementation that breaks it.
    pub fix: String,
    /// The ids of the errata that affect it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub errata: Vec<String>,
    /// What can break it.
    #[serde(default)]
    pub kind: RuleKind,
    /// The verdict expected of an implementation for an input that breaks only this rule. The
    /// default is `invalid` for an error, `either` for a warning, `valid` for a note.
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
    /// Where it comes from, for a reader: its clause, or else its section.
    pub fn citation(&self) -> Cow<'_, str> {
        match (&self.clause, self.basis) {
            (Some(clause), _) => clause.into(),
            (None, Basis::Policy) => format!("{} (the plugin's policy)", self.section).into(),
            (None, _) => self.section.as_str().into(),
        }
    }

    /// Its `source`, if that is a web address and so safe to make a link of.
    pub fn link(&self) -> Option<&str> {
        let is_plain = |c: char| c.is_ascii_graphic() && !"<>\"`\\".contains(c);
        let is_web = |link: &&str| link.starts_with("https://") || link.starts_with("http://");
        self.source.as_deref().filter(is_web).filter(|link| link.chars().all(is_plain))
    }

    /// The severity under `profile`, or `None` if the rule is not part of it.
    pub fn severity_under(&self, profile: &str) -> Option<Severity> {
        let applies = self.profiles.is_empty() || self.profiles.iter().any(|name| name == profile);
        applies.then(|| self.severity_in.get(profile).copied().unwrap_or(self.severity))
    }
}

/// How serious it is to break a rule.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Severity {
    /// Worth knowing, but not a fault.
    Note,
    /// Probably a mistake, though the input conforms.
    Warning,
    /// The input does not conform.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// Whether the spec states a rule, implies it or is silent.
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

/// Whether an input conforms.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// It conforms.
    Valid,
    /// The spec leaves it open, so an implementation may accept or reject it.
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
    /// The version of this file's schema: 1.
    pub version: u32,
    /// The places where the spec is wrong or silent.
    #[serde(default)]
    pub errata: Vec<Erratum>,
    /// The requirements that no input can test.
    #[serde(default)]
    pub untestable: Vec<Untestable>,
}

impl Errata {
    /// The path of the errata among a plugin's resources.
    pub const PATH: &str = "specs/errata.yaml";
}

/// A decision on a point where the spec is wrong, is silent or disagrees with its implementation.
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

/// A requirement that no input can test.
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
