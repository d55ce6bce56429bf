//! A whole report.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use anyhow::Result;
use conform_sdk::catalogue::Rule;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};

use super::omission::is_zero;
use super::{Case, Exit, Identity, Input, Omission, Outcome, Reach, Skipped, Summary, bugs};
use crate::plugin::{Overrides, Registry};
use crate::support::digest::Digest;
use crate::support::shard::Shard;

/// The rules of some formats, by format.
pub type Catalogues = BTreeMap<String, Vec<Rule>>;

/// A report of conform.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Report {
    /// The version of this document's shape. Fields may be added within a version.
    pub schema: u32,
    /// Rises when fields are added. From 1 on, `merge` demands that `summary` fits the rest.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub revision: u64,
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
    /// What fails the gate beside deviations.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub deny: Vec<Omission>,
    /// The flags that narrowed the job, as they are typed.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub selection: Vec<String>,
    /// How many files, folders, members or cases the user left out of the job.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub excluded: u64,
    /// The configuration or baseline that the job was given.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub gate_file: Option<String>,
    /// Whether `--fail-fast` ended the job.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub stopped_early: bool,
    /// Present if this is one part of a job.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shard: Option<ShardInfo>,
    /// The seed of a `fuzz` run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
    /// What `run` or `fuzz` tested.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub implementations: Vec<Identity>,
    /// By implementation: the script or program that its command names.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub scripts: BTreeMap<String, String>,
    /// By implementation: the selected formats that the configuration demands of it.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub demanded: BTreeMap<String, Vec<String>>,
    /// What `check` read. An archive has an entry for each format in it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub inputs: Option<Vec<Input>>,
    /// The files, members, vector files and cases that were passed over.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub skipped: Vec<Skipped>,
    /// What `run` or `fuzz` tried.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cases: Option<Vec<Case>>,
    /// What the inputs of `fuzz` covered, for each implementation.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub reach: Vec<Reach>,
    /// Where the baseline no longer fits: an entry passes or matches nothing, or less was tested. Any means exit code 1.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub stale_baseline: Vec<String>,
    /// Why the job as a whole could not be done. Any means exit code 2.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub problems: Vec<String>,
    /// What a reader should know of the job, though it does not fail it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub caveats: Vec<String>,
    /// Why a pass would mean nothing. Each becomes a problem if the job would otherwise pass.
    #[serde(skip)]
    pub doubts: Vec<String>,
    pub summary: Summary,
    /// For `run`: the rules of each format, so that `merge` needs no plugin.
    #[serde(
        default,
        deserialize_with = "readable_catalogues",
        skip_serializing_if = "BTreeMap::is_empty"
    )]
    #[schemars(with = "BTreeMap<String, Vec<serde_json::Map<String, serde_json::Value>>>")]
    pub catalogues: Catalogues,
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
    /// A digest of the baseline, or `updated`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub baseline: Option<String>,
    #[serde(flatten)]
    pub idle: Idle,
}

/// What the user asked for, and that did nothing in one part of a job.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Idle {
    /// The profiles and options that apply to none of the inputs.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub unused: Vec<String>,
    /// Other such settings, which are only stated.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub inert: Vec<String>,
    /// The named folders that gave no input.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub empty: Vec<String>,
}

/// A later release may give rules new fields. Its results still count, without their descriptions.
fn readable_catalogues<'de, D: Deserializer<'de>>(from: D) -> Result<Catalogues, D::Error> {
    Ok(serde_json::from_value(Deserialize::deserialize(from)?).unwrap_or_default())
}

impl ShardInfo {
    pub fn new(part: Shard, job: &Digest) -> Self {
        Self { part, job: job.short(), baseline: None, idle: Idle::default() }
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
            revision: 1,
            deny: Vec::new(),
            selection: Vec::new(),
            excluded: 0,
            scripts: BTreeMap::new(),
            demanded: BTreeMap::new(),
            stopped_early: false,
            gate_file: None,
            caveats: Vec::new(),
            doubts: Vec::new(),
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
            reach: Vec::new(),
            stale_baseline: Vec::new(),
            problems: Vec::new(),
            summary: Summary::default(),
            catalogues: Catalogues::new(),
            rules: Vec::new(),
        }
    }

    /// The finished report of a job that could not be done.
    pub fn not_done(command: Command, reason: String) -> Self {
        let mut report = Self::new(command, "none".into());
        report.add_problem(reason);
        report
    }

    /// Adds a problem, even to a finished report.
    pub fn add_problem(&mut self, problem: String) {
        self.problems.push(problem);
        self.summary = self.totals();
    }

    pub fn add_implementation(&mut self, identity: Identity) {
        self.scripts.extend(identity.file.clone().map(|file| (identity.name.clone(), file)));
        if !identity.formats.is_empty() {
            self.demanded.insert(identity.name.clone(), identity.formats.clone());
        }
        self.implementations.push(identity);
    }

    /// States the values of a flag that narrows the job.
    pub fn select(&mut self, flag: &str, values: &[String]) {
        self.selection.extend(values.iter().map(|value| format!("{flag} {value}")));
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

    /// Reports the settings and folders that had no effect, since the user expected one. A shard
    /// only stores them, because they may have had an effect in another shard.
    pub fn set_idle(&mut self, idle: Idle) {
        if let Some(shard) = self.shard.as_mut().filter(|shard| shard.part != Shard::WHOLE) {
            shard.idle = idle;
        } else if self.inputs().iter().any(|input| input.format.is_some()) {
            let unused = |setting| format!("{setting} applies to none of the inputs' formats");
            self.problems.extend(idle.unused.iter().map(unused));
            self.caveats.extend(idle.inert.iter().map(unused));
            let empty = |folder| format!("nothing was checked in the folder `{folder}`");
            self.problems.extend(idle.empty.iter().map(empty));
        }
    }

    /// Works out all that follows from the inputs or cases. Call it once, when they are final.
    pub fn finish(&mut self, registry: &Registry) -> Result<()> {
        self.profiles = self.profiles_used();
        self.find_rules(registry)?;
        // One part of a job may well be empty; the whole is judged when it is merged.
        if self.shard.as_ref().is_none_or(|shard| shard.part == Shard::WHOLE)
            && self.problems.is_empty()
            && !self.stopped_early
        {
            self.problems = self.emptiness();
            self.caveats.extend(self.weaknesses());
        }
        if self.command == Command::Fuzz {
            self.cases = self.cases.take().map(bugs::fold);
        }
        self.summary = self.totals();
        let doubts = std::mem::take(&mut self.doubts);
        match self.exit() {
            Exit::Conforms => doubts.into_iter().for_each(|doubt| self.add_problem(doubt)),
            _ => self.caveats.extend(doubts),
        }
        Ok(())
    }

    pub fn totals(&self) -> Summary {
        let mut summary = Summary::default();
        self.inputs().iter().for_each(|input| summary.add_input(input));
        self.cases().iter().for_each(|case| summary.add_case(case, &self.deny));
        self.skipped.iter().for_each(|skipped| summary.add_skipped(skipped, &self.deny));
        summary.exit_code = self.exit_by(&summary) as u8;
        summary
    }

    pub fn exit(&self) -> Exit {
        self.exit_by(&self.summary)
    }

    fn exit_by(&self, summary: &Summary) -> Exit {
        if summary.unchecked > 0 || !self.problems.is_empty() {
            Exit::NotDone
        } else if summary.errors > 0 || summary.denied > 0 || !self.stale_baseline.is_empty() {
            Exit::Deviates
        } else {
            Exit::Conforms
        }
    }

    /// The line that every report carries: the harness, the suite and the profiles.
    pub fn provenance(&self) -> String {
        let mut parts = vec![format!("conform {}", self.harness), format!("suite {}", self.suite)];
        let profile = |(format, names): (&String, &Vec<String>)| {
            format!("{format} profile {}", names.join(" and "))
        };
        parts.extend(self.profiles.iter().map(profile));
        parts.extend(self.overrides.iter().map(|(rule, level)| format!("{rule}: {level}")));
        parts.extend(self.deny.iter().map(|omission| format!("--deny {omission}")));
        parts.extend(self.selection.iter().cloned());
        parts.extend(self.seed.map(|seed| format!("seed {seed}")));
        parts.extend(self.shard.as_ref().map(|shard| format!("shard {}", shard.part)));
        parts.join(", ")
    }

    /// Copies the rules of the formats that were run into the report.
    pub fn carry_catalogues(&mut self, registry: &Registry) -> Result<()> {
        for format in self.profiles_used().into_keys() {
            let rules = registry.get(&format)?.rules()?.all_with(self.rules_named());
            let rules = Vec::from_iter(rules.into_iter().cloned());
            self.catalogues.extend((!rules.is_empty()).then_some((format, rules)));
        }
        Ok(())
    }

    /// A catalogue that the report carries comes before that of a loaded plugin.
    fn find_rules(&mut self, registry: &Registry) -> Result<()> {
        let level = |(rule, level): &(String, String)| Ok((rule.clone(), level.parse()?));
        let overrides = Overrides(self.overrides.iter().map(level).collect::<Result<_>>()?);
        let mut found = Vec::new();
        for (format, profiles) in &self.profiles {
            let plugin = registry.all().iter().find(|plugin| plugin.name() == format);
            let rules = match (self.catalogues.get(format), plugin) {
                (Some(carried), _) => carried.iter().collect(),
                (None, Some(plugin)) => plugin.rules()?.all_with(self.rules_named()),
                (None, None) => continue,
            };
            let in_force = |rule: &Rule| {
                let grade =
                    |profile: &String| overrides.apply(&rule.id, rule.severity_under(profile)?);
                let mut graded = rule.clone();
                graded.severity = profiles.iter().filter_map(grade).max()?;
                Some(graded)
            };
            found.extend(rules.into_iter().filter_map(in_force));
        }
        self.rules.extend(found);
        Ok(())
    }

    fn rules_named(&self) -> impl Iterator<Item = &str> {
        let counted = self.inputs().iter().flat_map(|input| &input.counts).map(|it| &it.rule);
        counted.chain(self.cases().iter().flat_map(|case| &case.rules)).map(String::as_str)
    }

    fn profiles_used(&self) -> BTreeMap<String, Vec<String>> {
        let inputs = self.inputs().iter().filter_map(|i| i.format.as_ref().zip(i.profile.as_ref()));
        let cases = self.cases().iter().map(|case| (&case.format, &case.profile));
        let mut used = BTreeMap::<_, Vec<_>>::new();
        for (format, profile) in BTreeSet::from_iter(inputs.chain(cases)) {
            used.entry(format.clone()).or_default().push(profile.clone());
        }
        used
    }

    /// A warning for each implementation that passed a `fuzz` run which could have found little.
    fn weaknesses(&self) -> Vec<String> {
        let is_clean = |reach: &&Reach| {
            let mut own =
                self.cases().iter().filter(|case| case.implementation == reach.implementation);
            own.all(|case| !case.outcome.is_failure())
        };
        let warnings = self.reach.iter().filter(is_clean).filter_map(Reach::weakness);
        warnings
            .filter(|warning| self.problems.is_empty() && !self.caveats.contains(warning))
            .collect()
    }

    /// The problems of a job that checked nothing, which must never pass.
    fn emptiness(&self) -> Vec<String> {
        if self.command == Command::Check {
            return Vec::from_iter(self.inputs().is_empty().then(|| Self::NOTHING_CHECKED.into()));
        }
        let mut problems = Vec::new();
        for identity in &self.implementations {
            let own = self.cases().iter().filter(|case| case.implementation == identity.name);
            let tried = own.filter(|case| case.outcome != Outcome::Unsupported);
            let tested = BTreeSet::from_iter(tried.map(|case| &case.format));
            if tested.is_empty() {
                problems.push(identity.untested());
                continue;
            }
            let demanded = self.demanded.get(&identity.name).into_iter().flatten();
            for format in demanded.filter(|format| !tested.contains(format)) {
                problems.push(format!(
                    "the configuration demands {format} of {}, and no case of it was tested",
                    identity.name
                ));
            }
        }
        problems
    }
}
