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
    }

    /// Why a run with no failure shows little, if it does.
    pub fn weakness(&self) -> Option<String> {
        let (alone, all) = (self.broken_alone.len() as u64, self.rules());
        let weakness = if self.valid == 0 {
            "no input was valid, so it could not have found a wrong rejection or value".into()
        } else if self.invalid == 0 {
            "no input was invalid, so it could not have found a missing check".into()
        } else if all > 0 && 2 * alone <= all {
            let all = count(all, "error rule");
            format!(
                "it broke {alone} of {all} alone, so it could not have found a missing check of another"
            )
        } else {
            return None;
        };
        Some(format!("this run shows little of {}: {weakness}", self.implementation))
    }
}
