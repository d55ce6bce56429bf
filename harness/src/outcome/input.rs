//! What `check` found in one input.

use std::collections::{BTreeMap, BTreeSet};

use conform_sdk::catalogue::Severity;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::outcome::excerpt::Excerpt;

#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
pub struct Input {
    pub path: String,
    /// Null if it could not be told.
    pub format: Option<String>,
    pub profile: Option<String>,
    pub verdict: InputVerdict,
    /// Why the verdict is `error`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
    pub records: u64,
    /// How many members of this format an archive holds.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub members: Option<u64>,
    /// The first findings of each rule.
    pub findings: Vec<Finding>,
    /// All findings, counted by rule.
    #[serde(default)]
    pub counts: Vec<RuleCount>,
    /// What the groups are, such as `software`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub group_by: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub groups: Vec<Group>,
    /// What is worth knowing and is no deviation.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub facts: Vec<Fact>,
    /// For a baseline: its unpacked size.
    #[serde(skip)]
    pub bytes: u64,
    /// For a baseline: the extensions of the file or its members.
    #[serde(skip)]
    pub endings: BTreeSet<String>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum InputVerdict {
    /// No finding is an error. There may be warnings.
    Valid,
    /// A finding is an error.
    Invalid,
    /// It could not be checked to its end.
    #[default]
    Error,
}

#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Finding {
    pub rule: String,
    #[schemars(with = "SeverityName")]
    pub severity: Severity,
    /// What was found and what was expected.
    pub message: String,
    /// The archive member that the place refers to.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub member: Option<String>,
    /// In bytes of the unpacked input.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub offset: Option<u64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub length: Option<u64>,
    /// From 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line: Option<u64>,
    /// From 1, in characters.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub column: Option<u64>,
    /// A JSON Pointer into the decoded record.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pointer: Option<String>,
    /// The name of the marked field.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    /// The producer of the record.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub group: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub excerpt: Option<Excerpt>,
}

#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct RuleCount {
    pub rule: String,
    #[schemars(with = "SeverityName")]
    pub severity: Severity,
    pub count: u64,
    /// The baseline's reason, if it lists these findings. They then do not fail the run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub known: Option<String>,
    /// For a baseline: a digest of what the findings are about.
    #[serde(skip)]
    pub fingerprint: Option<String>,
}

/// The records of one producer.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Group {
    pub name: String,
    pub records: u64,
    /// Findings by rule.
    pub counts: BTreeMap<String, u64>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Fact {
    pub name: String,
    pub text: String,
}

/// Stands in for [`Severity`], so that the SDK need not depend on schemars.
struct SeverityName;

impl JsonSchema for SeverityName {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Severity".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({"enum": [Severity::Error, Severity::Warning, Severity::Note]})
    }
}

impl Input {
    /// The baseline's reason for this input's findings of a rule.
    pub fn known(&self, rule: &str) -> Option<&str> {
        self.counts.iter().find(|count| count.rule == rule)?.known.as_deref()
    }
}

impl Finding {
    pub fn new(severity: Severity, found: conform_sdk::Finding, excerpt: Option<Excerpt>) -> Self {
        Self {
            rule: found.rule.into(),
            severity,
            message: found.message,
            member: None,
            offset: found.offset,
            length: found.length,
            line: found.line,
            column: found.column,
            pointer: found.pointer,
            label: found.label,
            group: found.group,
            excerpt,
        }
    }

    /// `a.tar!b.json:3:7 at /input`, or `a.dat, byte 706`.
    pub fn place(&self, path: &str) -> String {
        let member = self.member.as_ref().map(|name| format!("!{name}")).unwrap_or_default();
        let position = match (self.line, self.column, self.offset) {
            (Some(line), Some(column), _) => format!(":{line}:{column}"),
            (Some(line), None, _) => format!(":{line}"),
            (None, _, Some(offset)) => format!(", byte {offset}"),
            (None, _, None) => String::new(),
        };
        let pointer = self.pointer.as_ref().filter(|pointer| !pointer.is_empty());
        let pointer = pointer.map(|pointer| format!(" at {pointer}")).unwrap_or_default();
        format!("{path}{member}{position}{pointer}")
    }
}
