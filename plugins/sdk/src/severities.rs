use std::collections::HashMap;
use std::sync::OnceLock;

use crate::catalogue::{Catalogue, Rule, Severity};

/// The severities in a plugin's own catalogue, for a plugin that acts on them: one that refuses
/// to convert an input with an error, for example. Make it with [`severities!`](crate::severities).
///
/// The catalogue is parsed at the first look-up, so an input without findings costs nothing.
pub struct Severities {
    catalogue: &'static str,
    rules: OnceLock<HashMap<String, Rule>>,
}

impl Severities {
    /// The severities in this text of a `specs/rules.yaml`.
    pub const fn new(catalogue: &'static str) -> Self {
        Self { catalogue, rules: OnceLock::new() }
    }

    /// The severity of `rule` under `profile`, or `None` if the profile has no such rule.
    pub fn of(&self, rule: &str, profile: &str) -> Option<Severity> {
        let rules = self.rules.get_or_init(|| {
            // The host does not call a plugin whose catalogue is malformed, and says why.
            let catalogue = serde_yaml::from_str::<Catalogue>(self.catalogue);
            let rules = catalogue.map(|catalogue| catalogue.rules).unwrap_or_default();
            rules.into_iter().map(|rule| (rule.id.clone(), rule)).collect()
        });
        rules.get(rule)?.severity_under(profile)
    }

    /// Whether breaking `rule` is an error under `profile`.
    pub fn is_error(&self, rule: &str, profile: &str) -> bool {
        self.of(rule, profile) == Some(Severity::Error)
    }
}
