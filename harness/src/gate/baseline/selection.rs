//! What a run was asked to test. This tells an entry outside the run from one that is stale.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use anyhow::Result;

use super::file::KnownCase;
use super::home::Home;
use super::tested::{is_glob, matches};
use crate::case::Subject;
use crate::implementation::is_assumed;
use crate::outcome::Case;
use crate::plugin::Registry;
use crate::support::threads::Threads;
use crate::vectors::{Entry, Suite};

pub struct Selection<'a> {
    pub registry: &'a Registry,
    /// All vectors, before any filter or shard is applied.
    pub suite: &'a Suite<'a>,
    pub subjects: &'a [Subject<'a>],
    pub paths: &'a [PathBuf],
    pub format: Option<&'a str>,
    pub profiles: &'a [String],
}

impl Selection<'_> {
    /// Whether the user's flags put a case's profile in the run.
    pub(super) fn wants(&self, case: &Case) -> bool {
        let plugin = self.registry.get(&case.format);
        plugin.is_ok_and(|plugin| is_assumed(plugin, &case.profile, self.profiles))
    }

    /// How many vectors each entry's id matches. An entry is left out if its vectors may be in
    /// files that this run did not load.
    pub(super) fn reach(
        &self,
        entries: &[KnownCase],
        home: &Home,
    ) -> Result<HashMap<String, usize>> {
        if entries.is_empty() {
            return Ok(HashMap::new());
        }
        let ids = |suite: &Suite<'_>| HashSet::<_>::from_iter(suite.entries().map(Entry::id));
        let count = |ids: &HashSet<String>, entry: &KnownCase| match is_glob(&entry.id) {
            true => ids.iter().filter(|id| matches(&entry.id, id)).count(),
            false => usize::from(ids.contains(&entry.id)),
        };
        let loaded = ids(self.suite);
        let mut counted =
            Vec::from_iter(entries.iter().map(|entry| (entry, count(&loaded, entry))));
        counted.retain(|(entry, count)| match &entry.file {
            _ if *count > 0 => true,
            _ if self.leaves_out_format_of(&entry.id) => false,
            Some(file) => home.is_gone(file) || self.paths.iter().any(|p| home.is_within(file, p)),
            None => true,
        });
        if !self.paths.is_empty() && counted.iter().any(|(_, count)| *count == 0) {
            let own = ids(&Suite::load(self.registry, &[], self.format, &Threads::new(1))?);
            counted.retain(|(entry, found)| {
                *found > 0 || entry.file.is_some() || count(&own, entry) == 0
            });
        }
        // Of the vectors that a glob matches, those for another kind of subject are never run.
        let is_ours = |entry: &Entry<'_>| self.subjects.iter().any(|one| entry.concerns(*one));
        let ours = HashSet::from_iter(self.suite.entries().filter(is_ours).map(Entry::id));
        let reach = |(entry, all): (&KnownCase, usize)| {
            (entry.id.clone(), Some(count(&ours, entry)).filter(|ours| *ours > 0).unwrap_or(all))
        };
        Ok(counted.into_iter().map(reach).collect())
    }

    fn leaves_out_format_of(&self, id: &str) -> bool {
        let own = id.split('/').next().unwrap_or(id);
        self.format.is_some_and(|format| format != own)
            && (is_glob(own) || self.registry.get(own).is_ok())
    }
}
