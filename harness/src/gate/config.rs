//! The configuration file, which makes a gate one short command. The comments on the file's types
//! are the published schema's descriptions.

use std::collections::BTreeMap;
use std::path::{self, Path, PathBuf};

use anyhow::{Result, anyhow};
use conform_sdk::ParamKind;
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::Value;

use super::setup::Setup;
use crate::check::Settings;
use crate::plugin::{Overrides, Registry, args};
use crate::support::yaml::{Document, Json, Step, unique_keys};
use crate::support::{files, words};

const VERSION: u64 = 1;

/// A configuration of conform. Paths are relative to its folder, and commands run there.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ConfigFile {
    #[schemars(range(min = 1, max = 1))]
    #[expect(dead_code, reason = "it is judged before the rest is parsed")]
    version: u64,
    /// As `--format`.
    format: Option<String>,
    /// As `--profile`.
    #[serde(default)]
    profiles: Vec<String>,
    /// As `--baseline`.
    baseline: Option<PathBuf>,
    /// For `run`: as `--skip`.
    #[serde(default)]
    skip: Vec<String>,
    /// For `check`: options of the formats, as `--set`.
    #[serde(default, deserialize_with = "unique_keys")]
    options: BTreeMap<String, Json>,
    /// For `check`: error, warning, note or allow, by rule id, glob or the word `warnings`.
    #[serde(default, deserialize_with = "unique_keys")]
    #[schemars(with = "BTreeMap<String, String>")]
    severity: Vec<(String, String)>,
    /// For `run` and `fuzz`: what to test, by the name that it has in reports and baselines.
    #[serde(default, deserialize_with = "unique_keys")]
    #[schemars(with = "BTreeMap<String, Setup>")]
    implementations: Vec<(String, Setup)>,
}

/// A configuration file with every name in it checked. The default stands for no file.
#[derive(Default)]
pub struct Config {
    pub format: Option<String>,
    pub profiles: Vec<String>,
    pub baseline: Option<PathBuf>,
    pub skip: Vec<String>,
    options: Vec<(String, String)>,
    overrides: Overrides,
    pub implementations: Vec<(String, Setup)>,
    /// Absolute.
    pub folder: Option<PathBuf>,
}

impl Config {
    pub fn read(registry: &Registry, path: &Path) -> Result<Self> {
        let document = Document::decode(path.display().to_string(), &files::read(path)?)?;
        let file: ConfigFile = document.parse_version(VERSION)?;
        let at = |keys: &[&str], error: anyhow::Error| {
            document.error_at(&Vec::from_iter(keys.iter().copied().map(Step::Key)), error)
        };
        registry.select(file.format.as_deref()).map_err(|error| at(&["format"], error))?;
        registry.verify_profiles(None, &file.profiles).map_err(|error| at(&["profiles"], error))?;
        for (name, setup) in &file.implementations {
            let attachment = setup.attachment(registry, None, None);
            attachment.map_err(|error| at(&["implementations", name], error))?;
        }
        let beside = path.parent().unwrap_or(path);
        let mut config = Self {
            format: file.format,
            profiles: file.profiles,
            baseline: file.baseline.map(|baseline| beside.join(baseline)),
            skip: file.skip,
            implementations: file.implementations,
            folder: Some(path::absolute(beside.join("."))?),
            ..Self::default()
        };
        for (pattern, level) in &file.severity {
            let added = config.add_override(registry, pattern, level);
            added.map_err(|error| at(&["severity", pattern], error))?;
        }
        for (key, value) in &file.options {
            let added = config.add_option(registry, beside, key, &value.0);
            added.map_err(|error| at(&["options", key], error))?;
        }
        Ok(config)
    }

    /// Puts the file's settings for `check` under those of the command line.
    pub fn fill(&self, typed: Settings) -> Settings {
        let is_unset = |(key, _): &&(String, _)| typed.options.iter().all(|(set, _)| set != key);
        let options = self.options.iter().filter(is_unset).chain(&typed.options).cloned().collect();
        Settings {
            format: typed.format.or(self.format.clone()),
            profiles: if typed.profiles.is_empty() {
                self.profiles.clone()
            } else {
                typed.profiles
            },
            options,
            overrides: Overrides([self.overrides.0.clone(), typed.overrides.0].concat()),
            ..typed
        }
    }

    pub fn implementation(&self, name: &str) -> Result<&(String, Setup)> {
        let names = self.implementations.iter().map(|(name, _)| name.as_str());
        let found = self.implementations.iter().find(|(known, _)| known == name);
        found.ok_or_else(|| anyhow!(words::unknown("implementation", name, names)))
    }

    fn add_override(&mut self, registry: &Registry, pattern: &str, level: &str) -> Result<()> {
        let one = Overrides(vec![(pattern.into(), level.parse()?)]);
        one.verify(registry.all())?;
        self.overrides.0.extend(one.0);
        Ok(())
    }

    /// Makes of a value what a user would type after `--set KEY=`, once for each item of a list.
    fn add_option(
        &mut self,
        registry: &Registry,
        folder: &Path,
        key: &str,
        value: &Value,
    ) -> Result<()> {
        let params = registry.all().iter().flat_map(|plugin| plugin.descriptor.options.clone());
        let kind = args::find(&Vec::from_iter(params), key)?.kind.clone();
        for item in value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice) {
            let typed = item.as_str().map_or_else(|| item.to_string(), String::from);
            let file = folder.join(&typed);
            let is_file =
                args::takes_file(&kind) && (kind != ParamKind::TextOrFile || file.exists());
            self.options
                .push((key.into(), if is_file { file.display().to_string() } else { typed }));
        }
        Ok(())
    }
}
