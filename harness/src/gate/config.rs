//! The configuration file, which makes a gate one short command. The comments on the file's types
//! are the published schema's descriptions.

use std::collections::BTreeMap;
use std::path::{self, Path, PathBuf};

use anyhow::{Result, anyhow, ensure};
use conform_sdk::ParamKind;
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::Value;

use super::{Settings, Setup};
use crate::input::Scope;
use crate::outcome::Omission;
use crate::plugin::schema::{self, Source};
use crate::plugin::{Overrides, Registry, args};
use crate::support::yaml::{Document, Json, Step, unique_keys};
use crate::support::{files, paths, words};

const VERSION: u64 = 1;

/// A configuration of conform. Paths are relative to its folder, and commands run there.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ConfigFile {
    #[schemars(range(min = 1, max = 1))]
    version: u64,
    /// As `--plugin`.
    #[serde(default)]
    plugins: Words,
    /// As `--schema`.
    schema: Option<PathBuf>,
    /// As `--ref-map`: the folder that stands for each start of an address in a `$ref`.
    #[serde(default, rename = "ref-map", deserialize_with = "unique_keys")]
    ref_map: BTreeMap<String, PathBuf>,
    /// For `run`: the vector files or folders, if the command names none.
    #[serde(default)]
    vectors: Words,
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
    /// For `run` and `fuzz`: as `--op`.
    #[serde(default)]
    ops: Vec<String>,
    /// As `--deny`: `skipped`, `unsupported`, and for `check` rules. Each command takes what applies to it.
    #[serde(default)]
    deny: Words,
    /// For `check`: as `--include`.
    #[serde(default)]
    include: Words,
    /// For `check`: as `--exclude`.
    #[serde(default)]
    exclude: Words,
    /// For `run` and `fuzz`: as `--fail-fast`.
    #[serde(default, rename = "fail-fast")]
    fail_fast: bool,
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

/// One word, or a list of them.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(untagged, expecting = "expected a word or a list of words")]
enum Words {
    One(String),
    Several(Vec<String>),
}

impl Default for Words {
    fn default() -> Self {
        Self::Several(Vec::new())
    }
}

impl From<Words> for Vec<String> {
    fn from(words: Words) -> Self {
        match words {
            Words::One(word) => vec![word],
            Words::Several(words) => words,
        }
    }
}

/// A configuration file with every name in it checked. The default stands for no file.
#[derive(Default)]
pub struct Config {
    pub vectors: Vec<PathBuf>,
    pub format: Option<String>,
    pub profiles: Vec<String>,
    pub baseline: Option<PathBuf>,
    pub skip: Vec<String>,
    pub ops: Vec<String>,
    pub deny: Vec<Omission>,
    /// The rules under `deny`.
    pub denied_rules: Vec<String>,
    pub fail_fast: bool,
    include: Vec<String>,
    exclude: Vec<String>,
    options: Vec<(String, String)>,
    overrides: Overrides,
    pub implementations: Vec<(String, Setup)>,
    /// Absolute.
    pub folder: Option<PathBuf>,
    pub path: Option<PathBuf>,
}

impl Config {
    /// The plugins and the schema that must be loaded before a file can be [read](Self::read), which reports any
    /// mistake in it.
    pub fn plugins_in(path: &Path) -> (Vec<PathBuf>, Source) {
        let read = || {
            // A pipe can be read only once.
            ensure!(path.is_file(), "it is no regular file");
            let document = Document::decode("", &files::read(path)?)?;
            ensure!(
                ["plugins", "schema", "ref-map"].iter().any(|key| document.text.contains(key)),
                "it names none"
            );
            document.parse_version(VERSION, |file: &ConfigFile| file.version)
        };
        let Ok(file) = read() else { return Default::default() };
        let beside = |inner: PathBuf| path.parent().unwrap_or(path).join(inner);
        let mappings =
            file.ref_map.into_iter().map(|(start, folder)| (start, beside(folder))).collect();
        let source =
            Source { path: file.schema.map(beside).unwrap_or_default(), mappings, within: None };
        (paths_beside(path, file.plugins), source)
    }

    pub fn read(registry: &Registry, path: &Path) -> Result<Self> {
        let document = Document::decode(path.display().to_string(), &files::read(path)?)?;
        let file = document.parse_version(VERSION, |file: &ConfigFile| file.version)?;
        let at = |keys: &[&str], error: anyhow::Error| {
            document.error_at(&Vec::from_iter(keys.iter().copied().map(Step::Key)), error)
        };
        if !path.is_file() && !Vec::from(file.plugins).is_empty() {
            return Err(at(&["plugins"], anyhow!("a configuration in a pipe cannot load plugins")));
        }
        // A pipe, for one, was not read early enough. Its job must not pass without the schema.
        if file.schema.is_some() {
            let unread =
                |_| at(&["schema"], anyhow!("a schema can be named only in a regular file"));
            registry.get(schema::NAME).map_err(unread)?;
        }
        registry.select(file.format.as_deref()).map_err(|error| at(&["format"], error))?;
        registry.verify_profiles(None, &file.profiles).map_err(|error| at(&["profiles"], error))?;
        for (name, setup) in &file.implementations {
            let attachment = setup.attachment(registry, None, None);
            attachment.map_err(|error| at(&["implementations", name], error))?;
        }
        let beside = path.parent().unwrap_or(path);
        let mut config = Self {
            vectors: paths_beside(path, file.vectors),
            format: file.format,
            profiles: file.profiles,
            baseline: file.baseline.map(|baseline| beside.join(baseline)),
            skip: file.skip,
            ops: file.ops,
            fail_fast: file.fail_fast,
            include: file.include.into(),
            exclude: file.exclude.into(),
            path: Some(path.into()),
            implementations: file.implementations,
            folder: Some(path::absolute(beside.join("."))?),
            ..Self::default()
        };
        for (pattern, level) in &file.severity {
            let added = config.add_override(registry, pattern, level);
            added.map_err(|error| at(&["severity", pattern], error))?;
        }
        for word in Vec::from(file.deny) {
            match Omission::named(&word) {
                Some(omission) => config.deny.push(omission),
                None => {
                    config
                        .add_override(registry, &word, "error")
                        .map_err(|error| at(&["deny"], error))?;
                    config.denied_rules.push(word);
                }
            }
        }
        registry.verify_ops(&config.ops).map_err(|error| at(&["ops"], error))?;
        Scope::new(&config.include, &[], None).map_err(|error| at(&["include"], error))?;
        Scope::new(&[], &config.exclude, None).map_err(|error| at(&["exclude"], error))?;
        for (key, value) in &file.options {
            let added = config.add_option(registry, beside, key, &value.0);
            added.map_err(|error| at(&["options", key], error))?;
        }
        Ok(config)
    }

    /// Fills in the settings for `check` that the command line did not give.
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
            include: if typed.include.is_empty() { self.include.clone() } else { typed.include },
            exclude: [self.exclude.clone(), typed.exclude].concat(),
            home: self.folder.clone(),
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
        one.verify(|| registry.catalogues())?;
        self.overrides.0.extend(one.0);
        Ok(())
    }

    /// Converts a value to the text that would follow `--set KEY=`, once for each item of a list.
    fn add_option(
        &mut self,
        registry: &Registry,
        folder: &Path,
        key: &str,
        value: &Value,
    ) -> Result<()> {
        let params = registry.all().iter().flat_map(|plugin| plugin.descriptor.options.clone());
        let kind = args::find(&Vec::from_iter(params), key)?.kind.clone();
        // With no value the option would be off, and a list of trusted keys would trust anyone.
        let is_empty = value.is_null() || value.as_array().is_some_and(Vec::is_empty);
        ensure!(
            !is_empty,
            "`{key}` is empty; give it a value, or leave it out to turn the option off"
        );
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

fn paths_beside(config: &Path, written: Words) -> Vec<PathBuf> {
    let folder = config.parent().unwrap_or(config);
    Vec::from(written).iter().map(|path| paths::tidy(&folder.join(path))).collect()
}
