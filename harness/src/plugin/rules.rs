//! A format's rules, and the severity that each has in a run.

use std::collections::{BTreeSet, HashMap};
use std::fmt;
use std::str::FromStr;
use std::sync::{Arc, Mutex, OnceLock};

use anyhow::{Result, anyhow, bail, ensure};
use conform_sdk::catalogue::{Catalogue, Rule, RuleKind, Severity, Verdict};
use serde_json::json;
use wildmatch::WildMatch;

use crate::support::digest::Digest;
use crate::support::threads::lock;
use crate::support::words;

/// The rule, after the format's name, of a rejection for which a reference names none.
pub const CATCH_ALL: &str = "invalid";
const UNLISTED_LIMIT: usize = 10_000;
const ID_LIMIT: usize = 100;

/// A catalogue that has been validated.
pub struct Rules {
    pub catalogue: Catalogue,
    positions: HashMap<String, usize>,
    unlisted: Unlisted,
    /// The unlisted rules met so far. Each has a position that comes from its id, so that none
    /// depends on which thread met it first.
    met: Mutex<HashMap<usize, &'static Rule>>,
    /// The severities under each profile, which every call needs.
    plain: OnceLock<HashMap<String, Severities>>,
}

/// What becomes of the rules that a catalogue does not list.
#[derive(Clone, Copy, PartialEq)]
pub enum Unlisted {
    Refused,
    OnlyCatchAll,
    /// Each is an error, as for a folder with no catalogue.
    Errors,
}

/// The id of a rule that a reference names in its own way.
pub fn rule_id(format: &str, name: &str) -> String {
    let name = name.strip_prefix(format).and_then(|rest| rest.strip_prefix('.')).unwrap_or(name);
    let name = name.chars().map(|c| if is_plain(c) { c } else { '-' }).take(ID_LIMIT);
    let name = String::from_iter(name);
    format!("{format}.{}", if name.is_empty() { CATCH_ALL } else { &name })
}

fn is_plain(c: char) -> bool {
    c.is_ascii_alphanumeric() || ".-_".contains(c)
}

impl Rules {
    pub(super) fn new(format: &str, catalogue: Catalogue) -> Result<Self> {
        ensure!(catalogue.format == format, "its catalogue is for `{}`", catalogue.format);
        ensure!(!catalogue.profiles.is_empty(), "its catalogue has no profile");
        let (positions, met, plain) = Default::default();
        let mut rules = Self { catalogue, positions, unlisted: Unlisted::Refused, met, plain };
        for (position, rule) in rules.catalogue.rules.iter().enumerate() {
            let id = &rule.id;
            let name = id.strip_prefix(format).and_then(|rest| rest.strip_prefix('.'));
            ensure!(name.is_some(), "the rule id `{id}` does not start with `{format}.`");
            ensure!(
                id.chars().all(is_plain),
                "the rule id `{id}` is not letters, digits and `.-_`"
            );
            for profile in rule.profiles.iter().chain(rule.severity_in.keys()) {
                rules.profile(Some(profile))?;
            }
            ensure!(rules.positions.insert(id.clone(), position).is_none(), "`{id}` is repeated");
        }
        Ok(rules)
    }

    #[must_use]
    pub(super) fn taking(self, unlisted: Unlisted) -> Self {
        Self { unlisted, ..self }
    }

    /// The rules that the catalogue lists.
    pub fn all(&self) -> &[Rule] {
        &self.catalogue.rules
    }

    /// The listed rules, and then those of `ids` that are unlisted and yet allowed, sorted.
    pub fn all_with<'a>(&self, ids: impl IntoIterator<Item = &'a str>) -> Vec<&Rule> {
        let ids = ids.into_iter().filter(|id| !self.positions.contains_key(*id) && self.admits(id));
        let ids = if self.unlisted == Unlisted::Refused { BTreeSet::new() } else { ids.collect() };
        self.all().iter().chain(ids.into_iter().filter_map(|id| self.get(id).ok())).collect()
    }

    pub fn position(&self, id: &str) -> Option<usize> {
        self.positions.get(id).copied().or_else(|| self.meet(id))
    }

    /// The rule at a [`position`](Self::position).
    pub fn at(&self, position: usize) -> &Rule {
        self.all().get(position).unwrap_or_else(|| lock(&self.met)[&position])
    }

    pub fn get(&self, id: &str) -> Result<&Rule> {
        let ids = || self.all().iter().map(|rule| rule.id.as_str());
        let position = self.position(id).ok_or_else(|| anyhow!(words::unknown("rule", id, ids())));
        Ok(self.at(position?))
    }

    pub fn is_catch_all(&self, id: &str) -> bool {
        self.unlisted != Unlisted::Refused && id == rule_id(&self.catalogue.format, CATCH_ALL)
    }

    /// Whether a rule's id or a glob may stand for a rule that is not listed.
    fn admits(&self, pattern: &str) -> bool {
        let format = &self.catalogue.format;
        match self.unlisted {
            Unlisted::Refused => false,
            Unlisted::Errors if pattern.starts_with(&format!("{format}.")) => true,
            _ => WildMatch::new(pattern).matches(&rule_id(format, CATCH_ALL)),
        }
    }

    fn meet(&self, id: &str) -> Option<usize> {
        if !self.admits(id) || rule_id(&self.catalogue.format, id) != id {
            return None;
        }
        let position = self.all().len() + (Digest::default().add(id).number() as usize >> 1);
        let mut met = lock(&self.met);
        if !met.contains_key(&position) && met.len() < UNLISTED_LIMIT {
            let summary = match self.is_catch_all(id) {
                true => "The input is one that the reference accepts.".into(),
                false => format!("The input passes the reference's check {id}."),
            };
            let fix = "See the message. The format has no catalogue entry with more advice.";
            let rule = json!({"id": id, "severity": "error", "summary": summary, "fix": fix,
                "section": "The reference", "clause": "the format's reference", "basis": "implied"});
            met.insert(position, Box::leak(serde_json::from_value(rule).ok()?));
        }
        met.get(&position).is_some_and(|rule| rule.id == id).then_some(position)
    }

    pub fn profiles(&self) -> impl Iterator<Item = &str> {
        self.catalogue.profiles.iter().map(|profile| profile.name.as_str())
    }

    pub fn default_profile(&self) -> &str {
        &self.catalogue.profiles[0].name
    }

    /// The named profile, or the default.
    pub fn profile(&self, name: Option<&str>) -> Result<&str> {
        let Some(name) = name else { return Ok(self.default_profile()) };
        let what = || format!("{} profile", self.catalogue.format);
        let found = self.profiles().find(|profile| *profile == name);
        found.ok_or_else(|| anyhow!(words::unknown(&what(), name, self.profiles())))
    }

    /// The last of `wanted` that this format has. One list serves inputs of several formats.
    pub fn profile_among(&self, wanted: &[String]) -> Option<&str> {
        wanted.iter().rev().find_map(|name| self.profiles().find(|profile| profile == name))
    }

    pub fn grades(&self, profile: &str, overrides: &Overrides) -> Grades<'_> {
        let grade = |rule: &Rule| overrides.apply(&rule.id, rule.severity_under(profile)?);
        let severities = self.all().iter().map(grade).collect();
        Grades { rules: self, severities, overrides: overrides.clone() }
    }

    /// The same with no overrides.
    pub fn plain_grades(&self, profile: &str) -> Grades<'_> {
        let overrides = Overrides::default();
        let of_profile = |name: &str| (name.into(), self.grades(name, &overrides).severities);
        match self.plain.get_or_init(|| self.profiles().map(of_profile).collect()).get(profile) {
            Some(severities) => Grades { rules: self, severities: severities.clone(), overrides },
            None => self.grades(profile, &overrides),
        }
    }

    /// What an implementation must say of an input that breaks these rules and no others.
    pub fn demanded_verdict<'a>(
        &self,
        profile: &str,
        broken: impl Iterator<Item = &'a str>,
    ) -> Verdict {
        let verdict = |rule: &Rule| {
            Some(rule.verdict.unwrap_or(match rule.severity_under(profile)? {
                Severity::Error => Verdict::Invalid,
                Severity::Warning => Verdict::Either,
                Severity::Note => Verdict::Valid,
            }))
        };
        broken.filter_map(|id| verdict(self.get(id).ok()?)).max().unwrap_or(Verdict::Valid)
    }

    /// Whether an input can break a rule that matches `pattern` under a profile.
    pub fn can_report(&self, pattern: &str, profile: &str) -> bool {
        let glob = WildMatch::new(pattern);
        self.admits(pattern)
            || self.all().iter().any(|rule| {
                rule.kind == RuleKind::Input
                    && rule.severity_under(profile).is_some()
                    && glob.matches(&rule.id)
            })
    }

    /// Whether the spec leaves open what an input that breaks this rule means.
    pub fn is_open(&self, id: &str) -> bool {
        self.get(id).is_ok_and(|rule| rule.verdict == Some(Verdict::Either))
    }
}

type Severities = Arc<[Option<Severity>]>;

/// The severity of each rule in one run. A rule with none is not reported.
#[derive(Clone)]
pub struct Grades<'a> {
    pub rules: &'a Rules,
    severities: Severities,
    overrides: Overrides,
}

impl Grades<'_> {
    pub fn severity(&self, position: usize) -> Option<Severity> {
        let of_unlisted = || self.overrides.apply(&self.rules.at(position).id, Severity::Error);
        self.severities.get(position).copied().unwrap_or_else(of_unlisted)
    }

    /// Whether the user has left out every rule that an input could break under the profile.
    pub fn allows_all(&self, profile: &str) -> bool {
        let mut graded = self.rules.all().iter().zip(&*self.severities);
        let any_unlisted = format!("{}.", self.rules.catalogue.format);
        let keeps_unlisted = self.rules.unlisted == Unlisted::Errors
            && self.overrides.apply(&any_unlisted, Severity::Error).is_some();
        self.rules.can_report("*", profile)
            && !keeps_unlisted
            && graded.all(|(rule, severity)| rule.kind != RuleKind::Input || severity.is_none())
    }
}

/// The severity that a user gives a rule, or `allow`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Allow,
    As(Severity),
}

impl FromStr for Level {
    type Err = anyhow::Error;

    fn from_str(name: &str) -> Result<Self> {
        Ok(match name {
            "allow" => Self::Allow,
            "note" => Self::As(Severity::Note),
            "warning" => Self::As(Severity::Warning),
            "error" => Self::As(Severity::Error),
            _ => bail!(words::unknown("severity", name, ["error", "warning", "note", "allow"])),
        })
    }
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Allow => f.write_str("allow"),
            Self::As(severity) => severity.fmt(f),
        }
    }
}

/// Levels by rule id, glob or the word `warnings`. An id beats a glob and a glob beats
/// `warnings`; between equals the later wins.
#[derive(Debug, Clone, Default)]
pub struct Overrides(pub Vec<(String, Level)>);

impl Overrides {
    pub const WARNINGS: &str = "warnings";

    /// A mistyped id must not leave a gate silently open.
    pub fn verify<'a>(&self, catalogues: impl Fn() -> Result<Vec<&'a Rules>>) -> Result<()> {
        for (pattern, _) in self.0.iter().filter(|(pattern, _)| pattern != Self::WARNINGS) {
            let (catalogues, glob) = (catalogues()?, WildMatch::new(pattern));
            let ids = catalogues.iter().flat_map(|it| it.all()).map(|rule| rule.id.as_str());
            if !ids.clone().any(|id| glob.matches(id))
                && !catalogues.iter().any(|it| it.admits(pattern))
            {
                bail!(words::unknown("rule", pattern, ids));
            }
        }
        Ok(())
    }

    /// The ids and globs that are made errors.
    pub fn denied(&self) -> impl Iterator<Item = &str> {
        let errors = self.0.iter().filter(|(_, level)| *level == Level::As(Severity::Error));
        errors.map(|(pattern, _)| pattern.as_str()).filter(|pattern| *pattern != Self::WARNINGS)
    }

    pub fn apply(&self, id: &str, severity: Severity) -> Option<Severity> {
        let precision = |pattern: &str| match pattern {
            Self::WARNINGS => (severity == Severity::Warning).then_some(0),
            _ if pattern == id => Some(2),
            _ => WildMatch::new(pattern).matches(id).then_some(1),
        };
        let matches =
            self.0.iter().filter_map(|(pattern, level)| Some((precision(pattern)?, *level)));
        match matches.max_by_key(|(precision, _)| *precision) {
            None => Some(severity),
            Some((_, Level::As(severity))) => Some(severity),
            Some((_, Level::Allow)) => None,
        }
    }
}
