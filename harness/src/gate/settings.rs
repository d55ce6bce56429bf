//! How `check` is to read its inputs, from the flags and the configuration.

use std::path::PathBuf;

use crate::input::DEFAULT_EXPANSION;
use crate::plugin::{Call, Overrides};
use crate::support::identity::FileId;

#[derive(Debug, Clone)]
pub struct Settings {
    pub format: Option<String>,
    /// Each applies to the formats that have it.
    pub profiles: Vec<String>,
    /// `KEY=VALUE`. Each applies to the formats that have it.
    pub options: Vec<(String, String)>,
    pub overrides: Overrides,
    pub include: Vec<String>,
    pub exclude: Vec<String>,
    /// The configuration's folder, which globs may be relative to.
    pub home: Option<PathBuf>,
    pub max_findings: u64,
    pub max_expansion: u64,
    /// The inputs are only the files that changed, so it is no error if a setting applies to none.
    pub is_partial: bool,
    /// Whether a baseline needs the findings' fingerprints.
    pub takes_fingerprints: bool,
    /// The job's reports, streams, baseline and configuration, which are not inputs.
    pub own_files: Vec<FileId>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            format: None,
            profiles: Vec::new(),
            options: Vec::new(),
            overrides: Overrides::default(),
            include: Vec::new(),
            exclude: Vec::new(),
            home: None,
            max_findings: Call::DEFAULT_CAP,
            max_expansion: DEFAULT_EXPANSION,
            is_partial: false,
            takes_fingerprints: false,
            own_files: Vec::new(),
        }
    }
}

impl Settings {
    /// The settings that can change a verdict.
    pub fn fingerprint(&self) -> String {
        let Self { format, profiles, options, overrides, include, exclude, .. } = self;
        format!("{:?}", (format, profiles, options, overrides, include, exclude))
    }
}
