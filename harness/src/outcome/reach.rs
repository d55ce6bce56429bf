//! What the inputs of a `fuzz` run covered.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::support::words::count;

/// The inputs that one implementation answered in a `fuzz` run. Each rule that it must enforce is
/// in one of the three lists.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
pub struct Reach {
    pub implementation: String,
    /// How many inputs the reference accepted.
    pub valid: u64,
    /// How many it rejected.
    pub invalid: u64,
    /// The rules that were the only error of some input. Only such an input shows a missing check.
    pub broken_alone: BTreeSet<String>,
    pub broken_with_others: BTreeSet<String>,
    pub never_broken: BTreeSet<String>,
    /// Only for a format whose rules apply at named places, as a schema's keywords do.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sites: Option<Sites>,
}

/// The places at which a rule applies. One is tested if it alone decided the verdict of some input.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
pub struct Sites {
    pub count: u64,
    /// Those that a run of `planned_cases` would test, and this one did not.
    pub not_reached: BTreeSet<String>,
    /// Those for which the generator found no such input.
    pub never_alone: BTreeSet<String>,
    /// How many inputs the generator's plan has.
    pub planned_cases: u64,
}

impl Sites {
    pub fn tested(&self) -> u64 {
        self.count.saturating_sub((self.not_reached.len() + self.never_alone.len()) as u64)
    }
}

impl Reach {
    pub fn rules(&self) -> u64 {
        (self.broken_alone.len() + self.broken_with_others.len() + self.never_broken.len()) as u64
    }

    /// Adds what another shard reached.
    pub fn add(&mut self, other: &Self) {
        self.valid = self.valid.saturating_add(other.valid);
        self.invalid = self.invalid.saturating_add(other.invalid);
        self.broken_alone.extend(other.broken_alone.iter().cloned());
        self.broken_with_others.extend(other.broken_with_others.iter().cloned());
        self.broken_with_others.retain(|rule| !self.broken_alone.contains(rule));
        self.never_broken.retain(|rule| other.never_broken.contains(rule));
        if let Some((own, other)) = self.sites.as_mut().zip(other.sites.as_ref()) {
            own.not_reached.retain(|site| other.not_reached.contains(site));
            own.never_alone.retain(|site| other.never_alone.contains(site));
        }
    }

    /// Why a run with no failure shows little, if it does.
    pub fn weakness(&self) -> Option<String> {
        let (alone, all, unit) = match &self.sites {
            Some(sites) => {
                (sites.tested(), sites.tested() + sites.not_reached.len() as u64, "site")
            }
            None => (self.broken_alone.len() as u64, self.rules(), "error rule"),
        };
        let weakness = if self.valid == 0 {
            "no input was valid, so it could not have found a wrong rejection or value".into()
        } else if self.invalid == 0 {
            "no input was invalid, so it could not have found a missing check".into()
        } else if all > 0 && 2 * alone <= all {
            let all = count(all, unit);
            format!(
                "it broke {alone} of {all} alone, so it could not have found a missing check of another"
            )
        } else {
            return None;
        };
        Some(format!("this run shows little of {}: {weakness}", self.implementation))
    }
}
