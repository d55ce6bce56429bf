//! The shape of a vector file. The comments here are the published schema's descriptions.

use std::collections::BTreeMap;

use conform_sdk::catalogue::Verdict;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::plugin::CHECK;
use crate::support::yaml::{Json, unique_keys};

pub const VERSION: u64 = 1;

/// A file of conform vectors.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Vectors {
    #[schemars(range(min = 1, max = 1))]
    pub version: u64,
    pub format: String,
    /// Inputs that vectors can patch, by name.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty", deserialize_with = "unique_keys")]
    pub bases: BTreeMap<String, Input>,
    pub vectors: Vec<Vector>,
}

#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Vector {
    /// Unique in the format.
    pub id: String,
    /// One sentence on what the vector shows.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub about: String,
    /// The rules that it breaks or stands at the boundary of.
    #[serde(default)]
    pub rules: Vec<String>,
    /// The errata that it illustrates.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub errata: Vec<String>,
    /// The format's default if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub profile: Option<String>,
    /// `check` if absent; `decode`, `encode`, or an operation of the plugin.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub op: Option<String>,
    pub input: Input,
    /// The operation's flags or the format's options. One that names a file takes an input.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty", deserialize_with = "unique_keys")]
    pub args: BTreeMap<String, Json>,
    pub expect: Expect,
}

/// Exactly one source, then optionally `repeat` and `patch`.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Input {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// White space is ignored, and `#` starts a comment.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hex: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base64: Option<String>,
    /// A file in or below the vector file's folder.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    /// A value for the reference encoder.
    #[serde(skip_serializing_if = "Option::is_none", deserialize_with = "Json::present")]
    pub value: Option<Json>,
    /// A value to be written as one line of JSON.
    #[serde(skip_serializing_if = "Option::is_none", deserialize_with = "Json::present")]
    pub json: Option<Json>,
    /// The name of one of the file's `bases`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub concat: Option<Vec<Input>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub repeat: Option<usize>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub patch: Vec<Patch>,
}

/// Exactly one of `set`, `insert`, `remove`, `at`, `line`, `replace`, `append` and `truncate`.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Patch {
    /// The JSON Pointer of a member or item to set to `value`.
    pub set: Option<String>,
    /// The JSON Pointer at which to insert `value` into a list.
    pub insert: Option<String>,
    /// The JSON Pointer of a member or item to remove.
    pub remove: Option<String>,
    /// The offset of bytes to overwrite.
    pub at: Option<usize>,
    /// The number of a line to replace, from 1.
    pub line: Option<usize>,
    /// Text to replace, which must occur exactly once.
    pub replace: Option<String>,
    pub append: Option<bool>,
    /// How many bytes to keep.
    pub truncate: Option<usize>,
    /// How many bytes or lines to replace.
    pub length: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none", deserialize_with = "Json::present")]
    pub value: Option<Json>,
    pub text: Option<String>,
    pub hex: Option<String>,
    pub repeat: Option<usize>,
}

#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Expect {
    #[schemars(with = "String", extend("enum" = ["valid", "invalid", "either"]))]
    pub verdict: Verdict,
    /// The erratum that leaves the verdict open.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub erratum: Option<String>,
    /// Every finding of the reference, in any order. Not compared if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub findings: Option<Vec<ExpectedFinding>>,
    /// The result of `decode` or an operation.
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "Json::present")]
    pub value: Option<Json>,
    /// Parts of the result, by JSON Pointer.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty", deserialize_with = "unique_keys")]
    pub at: BTreeMap<String, Json>,
    /// The exact bytes that the reference writes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub output: Option<Box<Input>>,
    /// `output` is one way to write the value, and the reference may choose another.
    #[serde(skip)]
    pub any_spelling: bool,
}

/// A rule, and as much of the finding's place as is to be compared.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ExpectedFinding {
    pub rule: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub offset: Option<u64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub length: Option<u64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line: Option<u64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub column: Option<u64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pointer: Option<String>,
    /// A part of the message.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
}

impl Vector {
    pub fn op(&self) -> &str {
        self.op.as_deref().unwrap_or(CHECK)
    }
}

impl Expect {
    pub fn verdict(verdict: Verdict) -> Self {
        Self {
            verdict,
            erratum: None,
            findings: None,
            value: None,
            at: BTreeMap::new(),
            output: None,
            any_spelling: false,
        }
    }

    pub fn lists(&self, rule: &str) -> bool {
        self.findings.iter().flatten().any(|finding| finding.rule == rule)
    }

    pub fn has_value(&self) -> bool {
        self.value.is_some() || !self.at.is_empty()
    }
}
