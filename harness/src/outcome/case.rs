//! How an implementation did on one case.

use std::collections::BTreeSet;
use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Declined, Finding, Omission};
use crate::outcome::excerpt::Excerpt;

#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
pub struct Case {
    /// Stable, and as `--filter` and a baseline take it.
    pub id: String,
    pub rules: Vec<String>,
    pub outcome: Outcome,
    #[serde(flatten, with = "shared")]
    #[schemars(with = "Setting")]
    pub setting: Arc<Setting>,
    /// How many generated inputs this entry of a `fuzz` run stands for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub count: Option<u64>,
    /// What went wrong, in one line, or why the case is unsupported.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// Why an unsupported case got no verdict.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub declined: Option<Declined>,
    /// The baseline's reason for a known failure.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub known: Option<String>,
    /// Present unless the case passed or is unsupported.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub failure: Option<Box<Failure>>,
}

// The cases of a run share a few of these, which more than halves their memory.
#[derive(Debug, Default, Clone, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
pub struct Setting {
    /// The name of one of the report's implementations.
    pub implementation: String,
    pub format: String,
    pub profile: String,
    pub op: String,
}

impl Setting {
    pub fn new(implementation: &str, format: &str, profile: &str, op: &str) -> Arc<Self> {
        let [implementation, format, profile, op] =
            [implementation, format, profile, op].map(Into::into);
        Arc::new(Self { implementation, format, profile, op })
    }
}

/// Its fields are the case's own, as they are in a report.
impl Deref for Case {
    type Target = Setting;

    fn deref(&self) -> &Setting {
        &self.setting
    }
}

mod shared {
    use super::{Arc, Deserialize, Serialize, Setting};

    pub fn serialize<S: serde::Serializer>(setting: &Setting, to: S) -> Result<S::Ok, S::Error> {
        setting.serialize(to)
    }

    pub fn deserialize<'de, D: serde::Deserializer<'de>>(
        from: D,
    ) -> Result<Arc<Setting>, D::Error> {
        Setting::deserialize(from).map(Arc::new)
    }
}

/// All that helps to understand a failure.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
pub struct Failure {
    /// What the vector shows.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub about: String,
    /// Where the vector is. For `fuzz`, where it was saved.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub source: Option<Source>,
    pub expected: String,
    pub actual: String,
    /// The first places where the values differ.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub differences: Vec<Difference>,
    /// The reference's gravest finding in the input, without an excerpt of its own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub finding: Option<Finding>,
    /// The input, around that finding or from its start.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub input: Option<Excerpt>,
    /// For `fuzz`: the input as text, as its decoded value or as hex, cut if it is long.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub whole_input: String,
    /// For `fuzz`: the same for failures that seem to be one bug.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cause: Option<String>,
    /// For `fuzz`: the other ids with that cause, whose inputs this entry counts too.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub also: BTreeSet<String>,
    /// What passed between conform and a live program.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub conversation: Vec<Turn>,
    /// The end of what the implementation wrote to standard error. It is never judged.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub stderr: String,
    /// A failure of `fuzz` that did not happen again on the same input.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub flaky: bool,
    /// For a baseline: the wrong answer in a few words, without any message of the implementation's.
    #[serde(skip)]
    pub signature: String,
    /// For a baseline: the characters that set this failure of `fuzz` apart from others of its rule.
    #[serde(skip)]
    pub features: String,
    /// The rule that a live program broke, which need not be the one that its script is about.
    #[serde(skip)]
    pub broken: Option<String>,
}

/// One line of a conversation.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Turn {
    /// Who did what.
    pub text: String,
    /// Whether the failure lies here.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub marked: bool,
}

#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    Pass,
    #[default]
    Fail,
    Crash,
    Timeout,
    ProtocolError,
    Unsupported,
    KnownFailure,
}

/// One place where two values differ. Each side is JSON text, cut if long, and null if absent.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Difference {
    pub pointer: String,
    pub expected: Option<String>,
    pub actual: Option<String>,
}

#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Source {
    pub file: String,
    pub line: Option<u64>,
    /// Whether the file is one of a plugin's own, and not on disk.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub embedded: bool,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Identity {
    /// Unique in the report.
    pub name: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub version: Option<String>,
    /// The formats that the configuration demands of it.
    #[serde(skip)]
    pub formats: Vec<String>,
    /// The script or program that its command names, as a relative path.
    #[serde(skip)]
    pub file: Option<String>,
}

impl Case {
    /// How many cases this entry counts as.
    pub fn weight(&self) -> u64 {
        self.count.unwrap_or(1)
    }

    /// What it is counted under: its rules, or else the folder in its id, with a `/` at the end.
    pub fn groups(&self) -> impl Iterator<Item = &str> {
        self.rules.iter().map(String::as_str).chain(self.folder())
    }

    /// The folder of a vector that names no rule. The ids of `fuzz` are not paths.
    pub fn folder(&self) -> Option<&str> {
        let end = self.id.rfind('/').filter(|_| self.rules.is_empty() && self.count.is_none())?;
        Some(&self.id[..=end])
    }

    pub fn is_not_run(&self) -> bool {
        self.declined == Some(Declined::NotRun)
    }

    /// Whether a verdict on it was wanted of this implementation.
    pub fn is_selected(&self) -> bool {
        self.outcome != Outcome::Unsupported
            || !matches!(self.declined, Some(Declined::NotSelected | Declined::Profile))
    }

    /// Its outcome as a reader sees it.
    pub fn status(&self) -> String {
        if self.is_not_run() { "not-run".into() } else { self.outcome.to_string() }
    }

    /// Whether it is unsupported though it was selected, and `deny` fails on that.
    pub fn is_denied(&self, deny: &[Omission]) -> bool {
        self.outcome == Outcome::Unsupported
            && self.is_selected()
            && deny.contains(&Omission::Unsupported)
    }
}

impl Failure {
    /// The whole input, unless the excerpt shows all of it.
    pub fn further_input(&self) -> &str {
        let shown = match &self.input {
            Some(Excerpt::Text { before, marked, after }) => format!("{before}{marked}{after}"),
            _ => String::new(),
        };
        if shown.trim_end() == self.whole_input.trim_end() { "" } else { &self.whole_input }
    }

    /// The conversation as text, with `>` before the line at fault.
    pub fn transcript(&self) -> String {
        let line = |turn: &Turn| format!("{} {}\n", if turn.marked { '>' } else { ' ' }, turn.text);
        self.conversation.iter().map(line).collect()
    }
}

impl Identity {
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), version: None, formats: Vec::new(), file: None }
    }

    /// Its name, with its version if it gave one.
    pub fn full_name(&self) -> String {
        self.version.iter().fold(self.name.clone(), |name, version| name + " " + version)
    }

    /// The error message for a run that sent this implementation no case.
    pub fn untested(&self) -> String {
        format!("nothing was tested: {} supports none of the selected cases", self.name)
    }
}

impl Outcome {
    /// Whether it fails the run.
    pub fn is_failure(self) -> bool {
        matches!(self, Self::Fail | Self::Crash | Self::Timeout | Self::ProtocolError)
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl Source {
    /// Where a reader can look at the vector. An installed conform has no files of its own vectors.
    pub fn pointer(&self, case: &Case) -> String {
        match self.embedded {
            true => format!("built in; see `conform explain {}`", case.id),
            false => self.to_string(),
        }
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        self.line.map_or(Ok(()), |line| write!(f, ":{line}"))
    }
}
