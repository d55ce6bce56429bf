//! The formats that are loaded.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail, ensure};
use conform_sdk::Detection;
use conform_sdk::abi::{Entry, Table};
use conform_sdk::catalogue::Catalogue;

use super::library::{self, Library};
use super::schema::{self, Source};
use super::{Folder, GUIDE, Plugin, Rules};
use crate::support::digest::Digest;
use crate::support::words;

pub struct Registry {
    /// By name, so that no result depends on how or in what order they were loaded.
    plugins: Vec<Plugin>,
    /// The formats whose first plugin was replaced, each with where that came from.
    replaced: Vec<(String, String)>,
}

impl Registry {
    /// A library's or folder's format replaces a bundled or earlier one of the same name.
    pub fn load(bundled: &[Entry], paths: &[PathBuf]) -> Result<Self> {
        let mut registry = Self { plugins: Vec::new(), replaced: Vec::new() };
        for entry in bundled {
            let plugin = Plugin::new(Table::linked(*entry)?, "bundled".into());
            registry.add(plugin.context("cannot load a bundled plugin")?);
        }
        for path in paths {
            registry.load_path(path)?;
        }
        Ok(registry)
    }

    /// A registry with no format but a schema's, so that no other can take one of its files. Also
    /// gives the files that the schema was read from.
    pub fn of_schema(source: &Source) -> Result<(Self, Vec<PathBuf>)> {
        let (format, files) = schema::format(schema::NAME, source, &[])?;
        let plugins = vec![Plugin::new(format, source.path.display().to_string())?];
        Ok((Self { plugins, replaced: Vec::new() }, files))
    }

    fn load_path(&mut self, path: &Path) -> Result<()> {
        if let Some(folder) = Folder::named_by(path) {
            self.add(Plugin::of_folder(&folder)?);
            return Ok(());
        }
        let failed = |path: &Path| format!("cannot load the plugin {}", path.display());
        ensure!(path.exists(), "{}: there is no such file or folder; {GUIDE}", failed(path));
        let libraries = library::find(path).with_context(|| failed(path))?;
        if libraries.is_empty() {
            let file = Folder::FILE;
            bail!("{}: the folder holds no shared library and no {file}; {}", failed(path), GUIDE);
        }
        for path in &libraries {
            for library in Library::open_all(path).with_context(|| failed(path))? {
                let plugin = Plugin::new(library, path.display().to_string());
                self.add(plugin.with_context(|| failed(path))?);
            }
        }
        Ok(())
    }

    /// The format of a folder that is loaded.
    pub fn in_folder(&self, path: &Path) -> Option<&Plugin> {
        let real = Folder::named_by(path)?.canonicalize().ok()?;
        self.plugins.iter().find(|it| it.folder.as_ref().is_some_and(|it| it.root.real == real))
    }

    /// Sets the time for one call of each plugin that runs in processes of its own.
    pub fn limit_time(&self, limit: Duration) {
        let workers = self.plugins.iter().filter_map(|plugin| plugin.backend.workers());
        workers.for_each(|workers| workers.limit_time(limit));
    }

    /// An error for each plugin that has failed in a call.
    pub fn faults(&self) -> impl Iterator<Item = anyhow::Error> {
        self.plugins.iter().filter_map(|plugin| Some(plugin.fault(plugin.worst_fault()?)))
    }

    pub fn catalogues(&self) -> Result<Vec<&Rules>> {
        self.plugins.iter().map(Plugin::rules).collect()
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
        found.ok_or_else(|| match Path::new(name).exists() {
            true => anyhow!("`{name}` is a path and not a format's name: load a format's folder with --plugin, or a JSON Schema with --schema; {}", GUIDE),
            false => anyhow!(words::unknown("format", name, names())),
        })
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

    /// The format that detects an input with most confidence. A folder's format wins a tie, and then
    /// the one of the file's extension.
    pub fn detect(&self, head: &[u8], file_name: &str) -> Result<Option<&Plugin>> {
        let mut best = None;
        for plugin in &self.plugins {
            let detection = plugin.detect(head, file_name)?;
            let rank = (detection, plugin.folder.is_some(), plugin.has_extension_of(file_name));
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
