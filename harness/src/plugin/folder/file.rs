//! The shape of `format.yaml`. The comments here are the published schema's descriptions.

use std::collections::BTreeMap;

use conform_sdk::catalogue::Verdict;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::support::yaml::unique_keys;

pub const VERSION: u64 = 1;

/// A format for conform. Paths start from this file's folder, and commands run there.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FormatFile {
    #[schemars(range(min = 1, max = 1))]
    pub version: u64,
    /// Lower-case letters, digits and `-`. It starts the id of every rule and case.
    pub name: String,
    /// One line on what the format is.
    pub about: Option<String>,
    /// The endings of its files' names, without the dot.
    #[serde(default)]
    pub extensions: Vec<String>,
    /// What gives the right answers. `check` and `fuzz` need one.
    pub reference: Option<ReferenceEntry>,
    /// The files of an existing suite.
    #[serde(default)]
    pub cases: Vec<CasesEntry>,
}

/// It has exactly one of `adapter` and `schema`.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct ReferenceEntry {
    /// A command that speaks the adapter protocol.
    pub adapter: Option<String>,
    /// For `adapter`: seconds for one input.
    pub timeout: Option<f64>,
    /// For `adapter`: seconds for its hello.
    pub startup_timeout: Option<f64>,
    /// A JSON Schema, for JSON, JSONL and YAML files.
    pub schema: Option<String>,
    /// For `schema`: the folder that stands for each start of an address in a `$ref`.
    #[serde(deserialize_with = "unique_keys")]
    pub ref_map: BTreeMap<String, String>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CasesEntry {
    /// A glob. `*` stays within a folder, and `**` stands for any folders.
    pub files: String,
    #[schemars(with = "String", extend("enum" = ["valid", "invalid", "either"]))]
    pub verdict: Verdict,
    /// The JSON or YAML file with each input's value. `{stem}` is the input's path without its
    /// extension, `{name}` is the last part of that, and `{folder}` is the rest.
    pub value: Option<String>,
    /// The rules that these files break or stand at the boundary of.
    #[serde(default)]
    pub rules: Vec<String>,
    /// The profiles in which the verdict holds, if not all.
    #[serde(default)]
    pub profiles: Vec<String>,
    /// A file with one path on each line. Only those paths count.
    pub list: Option<String>,
}
