//! For a plugin with a [plan](conform_sdk::plan): finds the site that explains a failure.

use std::collections::{HashMap, HashSet};

use super::Trial;

/// The sites that the implementation is known to heed.
#[derive(Default)]
pub struct Heeded(HashSet<String>);

impl Heeded {
    /// Takes a trial that got the right answer.
    pub fn note(&mut self, trial: &Trial<'_>) {
        for site in &trial.sites {
            if !self.0.contains(site) {
                self.0.insert(site.clone());
            }
        }
    }

    /// Takes the sites that each failure shows. For each failure, gives the site that no answer has
    /// heeded and that the most failures show, with their number.
    pub fn suspects<'a>(&self, failures: &[&'a [String]]) -> Vec<Option<(&'a str, usize)>> {
        let unheeded = |sites: &'a [String]| sites.iter().filter(|site| !self.0.contains(*site));
        let mut counts = HashMap::<&str, usize>::new();
        for site in failures.iter().flat_map(|sites| unheeded(sites)) {
            *counts.entry(site).or_default() += 1;
        }
        // Of equals, the first is the innermost.
        let suspect = |sites: &&'a [String]| {
            let counted = unheeded(sites).rev().map(|site| (site.as_str(), counts[site.as_str()]));
            counted.max_by_key(|(_, count)| *count)
        };
        failures.iter().map(suspect).collect()
    }
}
