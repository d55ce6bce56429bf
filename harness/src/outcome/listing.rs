//! Keeps a report's size bounded, however many inputs have findings.

use std::collections::{HashMap, HashSet};

use crate::outcome::Input;

/// Once a rule has this many times `--max-findings` findings listed, each later input lists only
/// its first, without an excerpt.
const FULL_INPUTS: u64 = 10;

pub struct Listing {
    limit: u64,
    listed: HashMap<String, u64>,
}

impl Listing {
    pub fn new(max_findings: u64) -> Self {
        Self { limit: max_findings.saturating_mul(FULL_INPUTS), listed: HashMap::new() }
    }

    pub fn trim(&mut self, mut input: Input) -> Input {
        let mut met_here = HashSet::new();
        input.findings.retain_mut(|finding| {
            let listed = self.listed.entry(finding.rule.clone()).or_default();
            *listed += 1;
            let is_first = met_here.insert(finding.rule.clone());
            if *listed > self.limit {
                finding.excerpt = None;
            }
            is_first || *listed <= self.limit
        });
        input.findings.shrink_to_fit();
        input
    }
}
