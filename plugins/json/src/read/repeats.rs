//! Notices the members of an object that share a name, without hashing its names a second time.

use foldhash::{HashMap, HashMapExt};

use super::node::{IndexEntry, same_name};

/// Up to this many members, comparing names beats a hash table.
const FEW_MEMBERS: u32 = 128;

/// A Bloom filter of the names that an object has had so far.
#[derive(Default)]
pub struct Names {
    seen: [u64; 8],
    pub may_repeat: bool,
}

impl Names {
    /// Adds the last of `members`, which has `count` before it and whose name has this `hash`.
    #[inline(always)]
    pub fn add<'e>(
        &mut self,
        hash: u64,
        count: u32,
        members: impl FnOnce() -> &'e [IndexEntry<'e>],
    ) {
        let word = &mut self.seen[(hash >> 61) as usize];
        let bits = 1 << (hash >> 32 & 63) | 1 << (hash >> 40 & 63);
        if *word & bits == bits && !self.may_repeat {
            self.may_repeat = count > FEW_MEMBERS || last_is_repeat(members());
        }
        *word |= bits;
    }
}

/// Hides each of an object's `members` whose name comes again, and gives the values that hide them.
#[cold]
pub fn shadow<'a>(members: &mut [IndexEntry<'a>]) -> Vec<&'a str> {
    let mut latest = HashMap::with_capacity(starts(members).count());
    let repeat = |at: usize| Some((latest.insert(&*members[at].name, at)?, members[at].raw));
    let (earlier, later): (Vec<_>, _) = starts(members).filter_map(repeat).unzip();
    earlier.into_iter().for_each(|at| members[at].is_shadowed = true);
    later
}

#[inline(never)]
fn last_is_repeat(members: &[IndexEntry<'_>]) -> bool {
    let Some(last) = starts(members).last() else { return false };
    starts(&members[..last]).any(|at| same_name(&members[at].name, &members[last].name))
}

/// Where each member starts among the entries of all of them.
fn starts(members: &[IndexEntry<'_>]) -> impl Iterator<Item = usize> {
    let next = |at: &usize| Some(at + members.get(*at)?.size as usize);
    std::iter::successors(Some(0), next).take_while(|at| *at < members.len())
}
