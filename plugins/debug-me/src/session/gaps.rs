//! Finds the hashes that name no message.

use std::collections::{HashSet, VecDeque};

use super::{Session, Slot};
use crate::report::Field;
use crate::rules;

/// Within this many messages of a damaged one, an unknown hash is taken to be the one it had.
const DAMAGE_REACH: usize = 8;

/// Reports each missing message once, where the first hash points to it.
pub fn check(session: &mut Session) {
    if session.is_partial {
        return;
    }
    let mut known_gaps = HashSet::new();
    let mut damage = VecDeque::new();
    for index in 0..session.records.len() {
        let record = &session.records[index];
        if record.is_damage() {
            damage.push_back(index);
        }
        damage.retain(|damaged| index - damaged <= DAMAGE_REACH);
        let Some(links) = record.activity().map(|activity| activity.links) else { continue };
        for (field, link) in
            [(Field::PrevActivity, links.activity), (Field::PrevEntered, links.entered)]
        {
            let Some(id) = link.filter(|id| session.hashes[id.0 as usize] == Slot::Missing) else {
                continue;
            };
            if known_gaps.insert(id) && damage.pop_front().is_none() {
                let (name, hash) = (field.name(true), session.hash_of(id).short());
                let message = format!("{name} is {hash}, which no message has: one is missing");
                session.flag(index, field, rules::CHAIN, message);
            }
        }
    }
}
