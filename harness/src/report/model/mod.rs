//! What `check`, `run` and `fuzz` found. `--report json` is this, as it stands, so a field is
//! never renamed or removed, and its comment is its description in the published schema.

mod case;
mod input;
mod summary;

use std::collections::BTreeMap;
use std::fmt;

use anyhow::Result;
use conform_sdk::catalogue::Rule;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use case::{Case, Difference, Failure, Identity, Outcome, Source};
pub use input::{Fact, Finding, Group, Input, InputVerdict, RuleCount, Skipped};
pub use summary::{Exit, Summary};

use crate::plugin::{Overrides, Registry};
use crate::support::digest::Digest;
use crate::support::shard::Shard;

/// A report of conform.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Report {
    /// The version of this document's shape. Fields may be added within a version.
    pub schema: u32,
    pub command: Command,
    /// The version of the harness.
    pub harness: String,
    /// A digest of the rules in force, and for `run` of the vectors.
    pub suite: String,
    /// The profiles used, by format.
    pub profiles: BTreeMap<String, Vec<String>>,
    /// What the user made of rules, as pairs of a rule id, a glob or `warnings`, and a severity or
    /// `allow`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub overrides: Vec<(String, String)>,
    /// Present if this is one part of a job.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shard: Option<ShardInfo>,
    /// The seed of a `fuzz` run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
    /// What `run` or `fuzz` tested.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub implementations: Vec<Identity>,
    /// What `check` read. An archive has an entry for each format in it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub inputs: Option<Vec<Input>>,
    /// What `check` met in a folder and passed over.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub skipped: Vec<Skipped>,
    /// What `run` or `fuzz` tried.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cases: Option<Vec<Case>>,
    /// Entries of the baseline that now pass or match nothing. Any means exit code 1.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub stale_baseline: Vec<String>,
    /// Why the job as a whole could not be done. Any means exit code 2.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub problems: Vec<String>,
    pub summary: Summary,
    /// The rules in force, with their severities here, in their catalogues' order.
    #[serde(skip)]
    pub rules: Vec<Rule>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Command {
    Check,
    Run,
    Fuzz,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct ShardInfo {
    #[serde(flatten)]
    pub part: Shard,
    /// A digest of the whole job's selection and settings, the same in all its parts.
    pub job: String,
    /// The profiles and options that apply to none of this part's inputs.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unused: Vec<String>,
}

impl ShardInfo {
    pub fn new(part: Shard, job: &Digest) -> Self {
        Self { part, job: job.short(), unused: Vec::new() }
    }
}

impl fmt::Display for Command {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl Report {
    pub const SCHEMA: u32 = 1;
    pub const NOTHING_CHECKED: &str = "nothing was checked: no file of a known format was found";

    pub fn new(command: Command, suite: String) -> Self {
        Self {
            schema: Self::SCHEMA,
            command,
            harness: env!("CARGO_PKG_VERSION").into(),
            suite,
            profiles: BTreeMap::new(),
            overrides: Vec::new(),
            shard: None,
            seed: None,
            implementations: Vec::new(),
            inputs: (command == Command::Check).then(Vec::new),
            skipped: Vec::new(),
            cases: (command != Command::Check).then(Vec::new),
            stale_baseline: Vec::new(),
            problems: Vec::new(),
            summary: Summary::default(),
            rules: Vec::new(),
        }
    }

    pub fn inputs(&self) -> &[Input] {
        self.inputs.as_deref().unwrap_or_default()
    }

    pub fn cases(&self) -> &[Case] {
        self.cases.as_deref().unwrap_or_default()
    }

    pub fn rule(&self, id: &str) -> Option<&Rule> {
        self.rules.iter().find(|rule| rule.id == id)
    }

    /// A setting that applied to no input did not do what the user meant it to. In one part of a
    /// job, that is too early to tell.
    pub fn set_unused(&mut self, settings: Vec<String>) {
        if let Some(shard) = self.shard.as_mut().filter(|shard| shard.part != Shard::WHOLE) {
            shard.unused = settings;
        } else if self.inputs().iter().any(|input| input.format.is_some()) {
            let problem = |setting| format!("{setting} applies to none of the inputs' formats");
            self.problems.extend(settings.iter().map(problem));
        }
    }

    /// Works out all that follows from the inputs or cases. Call it once, when they are final.
    pub fn finish(&mut self, registry: &Registry) -> Result<()> {
        self.profiles = self.profiles_used();
        let level = |(rule, level): &(String, String)| Ok((rule.clone(), level.parse()?));
        let overrides = Overrides(self.overrides.iter().map(level).collect::<Result<_>>()?);
        for plugin in registry.all() {
            let Some(profiles) = self.profiles.get(plugin.name()) else { continue };
            let in_force = |rule: &Rule| {
                let grade =
                    |profile: &String| overrides.apply(&rule.id, rule.severity_under(profile)?);
                let mut graded = rule.clone();
                graded.severity = profiles.iter().filter_map(grade).max()?;
                Some(graded)
            };
            self.rules.extend(plugin.rules()?.all().iter().filter_map(in_force));
        }
        // One part of a job may well be empty; the whole is judged when it is merged.
        if self.shard.as_ref().is_none_or(|shard| shard.part == Shard::WHOLE)
            && self.problems.is_empty()
        {
            self.problems = self.emptiness();
        }
        self.summary = Summary::of(self);
        Ok(())
    }

    /// The line that every report carries: the harness, the suite and the profiles.
    pub fn provenance(&self) -> String {
        let mut parts = vec![format!("conform {}", self.harness), format!("suite {}", self.suite)];
        let profile = |(format, names): (&String, &Vec<String>)| {
            format!("{format} profile {}", names.join(" and "))
        };
        parts.extend(self.profiles.iter().map(profile));
        parts.extend(self.overrides.iter().map(|(rule, level)| format!("{rule}: {level}")));
        parts.extend(self.seed.map(|seed| format!("seed {seed}")));
        parts.extend(self.shard.as_ref().map(|shard| format!("shard {}", shard.part)));
        parts.join(", ")
    }

    fn profiles_used(&self) -> BTreeMap<String, Vec<String>> {
        let inputs = self.inputs().iter().filter_map(|i| i.format.as_ref().zip(i.profile.as_ref()));
        let cases = self.cases().iter().map(|case| (&case.format, &case.profile));
        let mut used = BTreeMap::<_, Vec<_>>::new();
        for (format, profile) in std::collections::BTreeSet::from_iter(inputs.chain(cases)) {
            used.entry(format.clone()).or_default().push(profile.clone());
        }
        used
    }

    /// A gate never passes by checking nothing.
    fn emptiness(&self) -> Vec<String> {
        if self.command == Command::Check {
            return Vec::from_iter(self.inputs().is_empty().then(|| Self::NOTHING_CHECKED.into()));
        }
        let is_untested = |identity: &&Identity| {
            let mut own = self.cases().iter().filter(|case| case.implementation == identity.name);
            own.all(|case| case.outcome == Outcome::Unsupported)
        };
        self.implementations.iter().filter(is_untested).map(Identity::untested).collect()
    }
}
