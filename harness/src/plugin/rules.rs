//! A format's rules, and the severity that each has in a run.

use std::collections::HashMap;
use std::fmt;
use std::str::FromStr;

use anyhow::{Result, anyhow, bail, ensure};
use conform_sdk::catalogue::{Catalogue, Rule, RuleKind, Severity, Verdict};
use wildmatch::WildMatch;

use super::Plugin;
use crate::support::words;

/// A catalogue that has been validated.
pub struct Rules {
    pub catalogue: Catalogue,
    positions: HashMap<String, usize>,
}

impl Rules {
    pub(super) fn new(format: &str, catalogue: Catalogue) -> Result<Self> {
        ensure!(catalogue.format == format, "its catalogue is for `{}`", catalogue.format);
        ensure!(!catalogue.profiles.is_empty(), "its catalogue has no profile");
        let mut rules = Self { catalogue, positions: HashMap::new() };
        let is_plain = |c: char| c.is_ascii_alphanumeric() || ".-_".contains(c);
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

    pub fn all(&self) -> &[Rule] {
        &self.catalogue.rules
    }

    pub fn position(&self, id: &str) -> Option<usize> {
        self.positions.get(id).copied()
    }

    pub fn get(&self, id: &str) -> Result<&Rule> {
        let ids = || self.all().iter().map(|rule| rule.id.as_str());
        let position = self.position(id).ok_or_else(|| anyhow!(words::unknown("rule", id, ids())));
        Ok(&self.all()[position?])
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
        Grades { rules: self, severities: self.all().iter().map(grade).collect() }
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
        self.all().iter().any(|rule| {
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

/// The severity of each rule in one run. A rule with none is not reported.
pub struct Grades<'a> {
    pub rules: &'a Rules,
    pub severities: Vec<Option<Severity>>,
}

impl Grades<'_> {
    /// Whether the user has left out every rule that an input could break under the profile.
    pub fn allows_all(&self, profile: &str) -> bool {
        let mut graded = self.rules.all().iter().zip(&self.severities);
        self.rules.can_report("*", profile)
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
    pub fn verify(&self, plugins: &[Plugin]) -> Result<()> {
        for (pattern, _) in self.0.iter().filter(|(pattern, _)| pattern != Self::WARNINGS) {
            let mut ids = Vec::new();
            for plugin in plugins {
                ids.extend(plugin.rules()?.all().iter().map(|rule| rule.id.as_str()));
            }
            if !ids.iter().any(|id| WildMatch::new(pattern).matches(id)) {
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
