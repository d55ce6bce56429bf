//! Vector files: reading them, and making cases of them.

mod build;
mod file;
mod find;
mod listed;
mod packed;
mod patch;

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Result, bail, ensure};
use conform_sdk::catalogue::Verdict;
use wildmatch::WildMatch;

pub use file::VectorFile;
pub use find::is_vector_file;
use packed::Packed;

use crate::case::vector::Vector;
use crate::case::{Case, Subject};
use crate::outcome::{Skipped, SkippedKind, Source};
use crate::plugin::{CaseFile, CaseFiles, DECODE, Plugin, Registry};
use crate::support::digest::Digest;
use crate::support::threads::Threads;

/// The vector files of one run.
pub struct Suite<'a> {
    files: Vec<VectorFile<'a>>,
    /// The files that look like vectors and are not run.
    pub skipped: Vec<Skipped>,
}

/// One vector of a suite. Its input is built only when it is run.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub file: &'a VectorFile<'a>,
    index: usize,
    /// For a suite's file: which of its profiles it may still be asked in. It takes the first.
    profiles: u64,
    /// For a suite's file: whether `decode` stands in for `check`.
    is_decoded: bool,
}

impl<'a> Suite<'a> {
    /// The files and folders named, or the plugins' own vectors if there are none.
    pub fn load(
        registry: &'a Registry,
        paths: &[PathBuf],
        format: Option<&str>,
        threads: &Threads,
    ) -> Result<Self> {
        let plugins = registry.select(format)?;
        let mut suite = Self { files: Vec::new(), skipped: Vec::new() };
        if paths.is_empty() {
            suite.add_own(registry, &plugins, threads)?;
            suite.files.retain(|file| format.is_none_or(|format| file.plugin.name() == format));
        }
        for root in paths {
            if let Some(plugin) = registry.in_folder(root) {
                let (own, path) = (plugin.name(), root.display());
                ensure!(format.is_none_or(|format| format == own), "{path} is the format {own}");
                suite.add_own(registry, &[plugin], threads)?;
                continue;
            }
            let found = find::below(root, &mut suite.skipped)?;
            let files = threads.try_map(&found, |path| VectorFile::read(registry, path))?;
            let before = suite.files.len();
            for (path, file) in found.iter().zip(files) {
                let own = file.plugin.name();
                match format.filter(|format| *format != own) {
                    None => suite.files.push(file),
                    Some(format) => {
                        let reason = format!("its vectors are for {own}, not {format}");
                        suite.skipped.push(
                            Skipped::new(
                                SkippedKind::VectorFile,
                                path.display().to_string(),
                                reason,
                            )
                            .exempt(),
                        );
                    }
                }
            }
            if suite.files[before..].iter().all(|file| file.vectors.is_empty()) {
                let wanted = format.map(|format| format!(" for {format}")).unwrap_or_default();
                ensure!(
                    suite.files.len() > before,
                    "{} holds no vectors to run{wanted}",
                    root.display()
                );
                let reason = "it holds no vectors";
                suite.skipped.push(Skipped::new(
                    SkippedKind::VectorFile,
                    root.display().to_string(),
                    reason,
                ));
            }
        }
        suite.verify_ids()?;
        Ok(suite)
    }

    fn add_own(
        &mut self,
        registry: &'a Registry,
        plugins: &[&'a Plugin],
        threads: &Threads,
    ) -> Result<()> {
        let own = |plugin: &&'a Plugin| {
            let paths = plugin.descriptor.resources.iter().filter(|path| find::is_embedded(path));
            Vec::from_iter(paths.map(|path| (*plugin, path)))
        };
        let own = Vec::from_iter(plugins.iter().flat_map(own));
        for &plugin in plugins {
            let Some(folder) = &plugin.folder else { continue };
            let CaseFiles { files, unlisted } = folder.cases()?;
            self.files.push(VectorFile::listing(registry, plugin, files)?);
            let skip = |path: String| {
                Skipped::new(SkippedKind::File, path, "no `list` of format.yaml names it")
            };
            self.skipped.extend(unlisted.into_iter().map(|path| skip(path).exempt()));
        }
        let read =
            |(plugin, path): &(&Plugin, &String)| VectorFile::embedded(registry, plugin, path);
        self.files.extend(threads.try_map(&own, read)?);
        Ok(())
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.files.iter().flat_map(VectorFile::entries)
    }

    /// By its id, with or without its format's name.
    pub fn find(&self, id: &str) -> Option<Entry<'_>> {
        self.entries().find(|entry| entry.packed().id() == id || entry.id() == id)
    }

    /// The vectors that match any filter, of a profile that is wanted. It is an error if there
    /// are none, or if one filter matches nothing, as it would if it were mistyped.
    pub fn select(&self, filters: &[String], profiles: &[String]) -> Result<Vec<Entry<'_>>> {
        let globs = Vec::from_iter(filters.iter().map(|filter| WildMatch::new(filter)));
        let mut selected = Vec::from_iter(self.entries());
        for (filter, glob) in filters.iter().zip(&globs) {
            if !selected.iter().any(|entry| entry.matches(glob)) {
                bail!("the filter `{filter}` matches no case id or rule id");
            }
        }
        selected.retain(|entry| globs.is_empty() || globs.iter().any(|glob| entry.matches(glob)));
        for profile in profiles {
            if !selected.iter().any(|entry| entry.under(|own| own == profile).is_some()) {
                bail!("no selected vector is for the profile `{profile}`");
            }
        }
        let is_wanted = |own: &str| profiles.is_empty() || profiles.iter().any(|name| name == own);
        selected = selected.into_iter().filter_map(|entry| entry.under(is_wanted)).collect();
        if selected.is_empty() {
            bail!("there are no vectors to run");
        }
        Ok(selected)
    }

    /// The files on disk that vectors take their inputs from.
    pub fn input_files(&self) -> Vec<PathBuf> {
        self.files.iter().flat_map(VectorFile::input_files).collect()
    }

    /// A digest of the rules and the vectors, whatever their files' encodings and line ends.
    pub fn digest(&self) -> Result<Digest> {
        let mut plugins = Vec::from_iter(self.files.iter().map(|file| file.plugin));
        plugins.sort_by_key(|plugin| plugin.name());
        plugins.dedup_by_key(|plugin| plugin.name());
        let mut digest = Registry::digest(&plugins)?;
        for file in &self.files {
            digest.add(file.plugin.name()).add(serde_json::to_vec(&file.bases)?);
            file.vectors.iter().for_each(|vector| _ = digest.add(vector.json()));
            let Some(folder) = &file.plugin.folder else { continue };
            for listed in file.listed().chunk_by(Arc::ptr_eq).map(|same| &same[0]) {
                digest.add(listed.profiles.to_le_bytes());
                for path in listed.value.iter().chain([&listed.path]) {
                    digest.add(folder.root.read(path)?);
                }
            }
        }
        Ok(digest)
    }

    fn verify_ids(&self) -> Result<()> {
        let mut seen = HashMap::new();
        for entry in self.entries() {
            if let Some(first) = seen.insert((entry.file.plugin.name(), entry.packed().id()), entry)
            {
                let reason = format!("this id is also at {}", first.source());
                return Err(entry.file.error_in(entry.index, &["id"], reason));
            }
        }
        Ok(())
    }
}

impl VectorFile<'_> {
    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        (0..self.vectors.len()).map(move |index| {
            let profiles = self.listed().get(index).map_or(0, |listed| listed.profiles);
            Entry { file: self, index, profiles, is_decoded: false }
        })
    }
}

impl<'a> Entry<'a> {
    pub fn vector(self) -> &'a Vector {
        self.packed().keep()
    }

    fn packed(self) -> &'a Packed {
        &self.file.vectors[self.index]
    }

    pub fn id(self) -> String {
        format!("{}/{}", self.file.plugin.name(), self.packed().id())
    }

    fn listed(self) -> Option<&'a CaseFile> {
        self.file.listed().get(self.index).map(Arc::as_ref)
    }

    pub fn profile(self) -> &'a str {
        let chosen = self.file.rules.profiles().nth(self.profiles.trailing_zeros() as usize);
        let own = chosen.filter(|_| self.profiles != 0).or(self.packed().profile());
        own.unwrap_or(self.file.rules.default_profile())
    }

    pub fn verdict(self) -> Verdict {
        self.packed().unpack().expect.verdict
    }

    pub fn op(self) -> &'a str {
        if self.is_decoded { DECODE } else { self.packed().op() }
    }

    /// The vector in a profile that is wanted, if it has one. Only a suite's file has several.
    pub fn under(self, is_wanted: impl Fn(&str) -> bool) -> Option<Self> {
        if self.profiles == 0 {
            return is_wanted(self.profile()).then_some(self);
        }
        let wanted = self.file.rules.profiles().enumerate().filter(|(_, name)| is_wanted(name));
        let profiles = self.profiles & wanted.map(|(place, _)| 1 << place).sum::<u64>();
        (profiles != 0).then_some(Self { profiles, ..self })
    }

    /// A suite's file with no value has only a `check` case. Where only `decode` is to be had, it
    /// is asked that way, since a decoder must still reject an invalid file.
    pub fn decoded(self) -> Self {
        let is_bare = self.listed().is_some_and(|listed| listed.value.is_none());
        Self { is_decoded: is_bare, ..self }
    }

    /// A suite's file in a profile that the subject follows, and [decoded](Self::decoded) if need be.
    pub fn fitted(self, subject: Subject<'_>) -> Self {
        if self.listed().is_none() {
            return self;
        }
        let plugin = self.file.plugin;
        let fit = |it: Self| it.under(|profile| subject.supports(plugin, profile, it.op()));
        // A case that it cannot be asked is then declined for its op, which `--deny` counts.
        let follows =
            |profile: &str| plugin.ops().iter().any(|op| subject.supports(plugin, profile, op));
        fit(self).or_else(|| fit(self.decoded())).or_else(|| self.under(follows)).unwrap_or(self)
    }

    /// Whether it is a script for a running program.
    pub fn is_live(self) -> bool {
        self.file.plugin.role_of(self.packed().op()).is_some()
    }

    pub fn concerns(self, subject: Subject<'_>) -> bool {
        subject.is_concerned(self.file.plugin, self.packed().op())
    }

    pub fn case(self) -> Result<Case<'a>> {
        build::case(self)
    }

    pub fn source(self) -> Source {
        self.file.source(self.index)
    }

    pub fn matches(self, glob: &WildMatch) -> bool {
        glob.matches(&self.id())
            || glob.matches(self.packed().id())
            || self.listed().is_some_and(|file| {
                glob.matches(&file.id)
                    || glob.matches(&format!("{}/{}", self.file.plugin.name(), file.id))
            })
            || self.packed().unpack().rules.iter().any(|id| glob.matches(id))
    }
}
