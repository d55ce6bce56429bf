use std::time::Duration;

use crate::outcome::Identity;
use crate::plugin::Plugin;
use crate::support::paths;
use crate::support::program::Program;

/// How to start an implementation, and what to ask of it.
#[derive(Debug, Clone)]
pub struct Launch {
    /// Replaces the name that it gives itself.
    pub name: Option<String>,
    pub program: Program,
    pub timeout: Duration,
    pub startup_timeout: Duration,
    /// The only formats to ask about, unless empty.
    pub formats: Vec<String>,
    /// The profiles that the user says it follows.
    pub profiles: Vec<String>,
}

impl Launch {
    /// `own_name` is what the implementation calls itself.
    pub(super) fn identity(&self, own_name: Option<String>) -> Identity {
        let name = self.name.clone().or(own_name).unwrap_or_else(|| self.program.name());
        let files = self.program.files().into_iter();
        let file = files.filter_map(|file| paths::below_current(&file)).next_back();
        Identity { formats: self.formats.clone(), file, ..Identity::new(name) }
    }

    pub(super) fn takes_format(&self, plugin: &Plugin) -> bool {
        self.formats.is_empty() || self.formats.iter().any(|name| name == plugin.name())
    }
}
