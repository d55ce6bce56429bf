//! The members of one archive that were not checked.

use std::collections::HashSet;

use crate::outcome::{Skipped, SkippedKind, SkippedMember};
use crate::support::digest::Digest;
use crate::support::words::count;

const LISTED_MEMBERS: usize = 1000;
/// Past this many unchecked members, every hard link is assumed to point to one of them.
const REMEMBERED_MEMBERS: usize = 1 << 20;

#[derive(Default)]
pub struct Omitted {
    pub excluded: u64,
    skipped: u64,
    exempt: u64,
    listed: Vec<SkippedMember>,
    /// Digests of the names of all skipped or excluded members.
    unchecked: HashSet<u64>,
}

impl Omitted {
    pub fn exclude(&mut self, name: &str) {
        self.excluded += 1;
        self.remember(name);
    }

    pub fn skip(&mut self, name: String, reason: String, exempt: bool) {
        self.remember(&name);
        self.skipped += 1;
        self.exempt += u64::from(exempt);
        // Harmless members must not fill the list and hide those that fail `--deny skipped`.
        let room = if exempt { LISTED_MEMBERS / 2 } else { LISTED_MEMBERS };
        if self.listed.len() < room {
            self.listed.push(SkippedMember { name, reason, exempt });
        }
    }

    /// An archive holds the content of a hard link only under its first name.
    pub fn link(&mut self, name: String, target: &str) {
        let is_unchecked =
            self.unchecked.len() == REMEMBERED_MEMBERS || self.unchecked.contains(&key(target));
        let state = if is_unchecked { "was not checked" } else { "was checked" };
        self.skip(name, format!("a hard link to {target}, which {state}"), !is_unchecked);
    }

    /// `unknown` is how a member of no known format is described.
    pub fn finish(self, path: &str, unknown: &str) -> Option<Skipped> {
        let are_all_unknown = self.listed.iter().all(|member| member.reason == unknown);
        let what = if are_all_unknown { unknown } else { "that cannot be checked" };
        let reason = format!("{} {what}", count(self.skipped, "member"));
        (self.skipped > 0).then(|| Skipped {
            count: Some(self.skipped),
            exempt: self.exempt,
            members: self.listed,
            ..Skipped::new(SkippedKind::Member, path, reason)
        })
    }

    fn remember(&mut self, name: &str) {
        if self.unchecked.len() < REMEMBERED_MEMBERS {
            self.unchecked.insert(key(name));
        }
    }
}

fn key(name: &str) -> u64 {
    Digest::default().add(name).number()
}
