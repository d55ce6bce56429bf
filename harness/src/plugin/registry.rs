//! The formats that are loaded.

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, bail, ensure};
use conform_sdk::Detection;
use conform_sdk::abi::{Entry, Table};
use conform_sdk::catalogue::Catalogue;

use super::{Plugin, library};
use crate::support::digest::Digest;
use crate::support::words;

pub struct Registry {
    /// By name, so that no result depends on how or in what order they were loaded.
    plugins: Vec<Plugin>,
    /// The formats whose first plugin was replaced, each with where that came from.
    replaced: Vec<(String, String)>,
}

impl Registry {
    /// A library's format replaces a bundled or earlier one of the same name.
    pub fn load(bundled: &[Entry], paths: &[PathBuf]) -> Result<Self> {
        let mut registry = Self { plugins: Vec::new(), replaced: Vec::new() };
        for entry in bundled {
            let plugin = Plugin::new(Table::linked(*entry)?, "bundled".into());
            registry.add(plugin.context("cannot load a bundled plugin")?);
        }
        let failed = |path: &PathBuf| format!("cannot load the plugin {}", path.display());
        for path in paths {
            let libraries = library::find(path).with_context(|| failed(path))?;
            if libraries.is_empty() {
                bail!("{}: the folder holds no shared library", failed(path));
            }
            for path in &libraries {
                for table in library::load(path).with_context(|| failed(path))? {
                    let plugin = Plugin::new(table, path.display().to_string());
                    registry.add(plugin.with_context(|| failed(path))?);
                }
            }
        }
        Ok(registry)
    }

    fn add(&mut self, plugin: Plugin) {
        match self.plugins.binary_search_by(|other| other.name().cmp(plugin.name())) {
            Ok(index) => {
                let old = std::mem::replace(&mut self.plugins[index], plugin);
                if old.origin != self.plugins[index].origin {
                    self.replaced.push((old.descriptor.name, old.origin));
                }
            }
            Err(index) => self.plugins.insert(index, plugin),
        }
    }

    /// A message for each plugin that another replaced.
    pub fn replacements(&self) -> impl Iterator<Item = String> {
        self.replaced.iter().filter_map(|(name, old)| {
            let new = &self.get(name).ok()?.origin;
            Some(format!("the plugin {new} replaces the {name} plugin ({old})"))
        })
    }

    pub fn all(&self) -> &[Plugin] {
        &self.plugins
    }

    pub fn get(&self, name: &str) -> Result<&Plugin> {
        let found = self.plugins.iter().find(|plugin| plugin.name() == name);
        let names = || self.plugins.iter().map(Plugin::name);
        found.ok_or_else(|| anyhow!(words::unknown("format", name, names())))
    }

    /// The named format, or all of them.
    pub fn select(&self, name: Option<&str>) -> Result<Vec<&Plugin>> {
        match name {
            Some(name) => Ok(vec![self.get(name)?]),
            None if self.plugins.is_empty() => bail!("no format is loaded; name one with --plugin"),
            None => Ok(self.plugins.iter().collect()),
        }
    }

    /// Refuses a name that is no profile of the named format, or of any.
    pub fn verify_profiles(&self, format: Option<&str>, profiles: &[String]) -> Result<()> {
        for profile in profiles {
            let mut known = BTreeSet::new();
            for plugin in self.select(format)? {
                known.extend(plugin.rules()?.profiles());
            }
            ensure!(known.contains(profile.as_str()), words::unknown("profile", profile, known));
        }
        Ok(())
    }

    /// Refuses a name that is no role of any format.
    pub fn verify_role(&self, name: &str) -> Result<()> {
        let roles = self.plugins.iter().flat_map(|plugin| &plugin.descriptor.roles);
        let names = BTreeSet::from_iter(roles.map(|role| role.name.as_str()));
        ensure!(names.contains(name), words::unknown("role", name, names));
        Ok(())
    }

    /// Refuses a name that is no op of any format.
    pub fn verify_ops(&self, names: &[String]) -> Result<()> {
        let mut ops = BTreeSet::from_iter(self.plugins.iter().flat_map(Plugin::ops));
        ops.extend(self.plugins.iter().flat_map(Plugin::live_ops));
        match names.iter().find(|name| !ops.contains(name.as_str())) {
            Some(name) => bail!(words::unknown("op", name, ops)),
            None => Ok(()),
        }
    }

    /// The format that detects an input with most confidence. The file's extension breaks a tie.
    pub fn detect(&self, head: &[u8], file_name: &str) -> Result<Option<&Plugin>> {
        let mut best = None;
        for plugin in &self.plugins {
            let detection = plugin.detect(head, file_name)?;
            let rank = (detection, plugin.has_extension_of(file_name));
            if detection != Detection::No && best.is_none_or(|(_, best)| rank > best) {
                best = Some((plugin, rank));
            }
        }
        Ok(best.map(|(plugin, _)| plugin))
    }

    /// Whether an input that `reader` is to read clearly has another format, whose inputs are
    /// private.
    pub fn is_private_to_another(&self, reader: &Plugin, head: &[u8]) -> bool {
        let mut private = self.plugins.iter().filter(|plugin| plugin.descriptor.private_input);
        !reader.descriptor.private_input
            && private
                .any(|plugin| plugin.detect(head, "").is_ok_and(|sure| sure == Detection::Content))
    }

    pub fn by_extension(&self, file_name: &str) -> Option<&Plugin> {
        self.plugins.iter().find(|plugin| plugin.has_extension_of(file_name))
    }

    /// A digest of the formats' versions and rules.
    pub fn digest(plugins: &[&Plugin]) -> Result<Digest> {
        let mut digest = Digest::default();
        for plugin in plugins {
            digest.add(plugin.name()).add(&plugin.descriptor.version);
            digest.add(plugin.resource(Catalogue::PATH)?);
        }
        Ok(digest)
    }
}
