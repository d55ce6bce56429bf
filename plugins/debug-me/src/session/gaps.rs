//! Finds the hashes that name no message.

use std::collections::VecDeque;

use conform_sdk::rule;

use super::record::Id;
use super::state::{Session, Slot};
use crate::place::Field;

/// Within this many messages of a damaged one, an unknown hash is taken to be the one it had.
const DAMAGE_REACH: usize = 8;

/// Reports each missing message once, where the first hash points to it.
pub fn check(session: &mut Session) {
    if session.missing_direction.is_some() {
        return;
    }
    let mut damaged = VecDeque::new();
    for index in 0..session.records.len() {
        let record = &session.records[index];
        damaged.extend(record.damage().map(|excuse| (index, excuse)));
        damaged.retain(|(at, _)| index - at <= DAMAGE_REACH);
        let Some(links) = record.activity().map(|activity| activity.links) else { continue };
        for (field, link) in
            [(Field::PrevActivity, links.activity), (Field::PrevEntered, links.entered)]
        {
            let is_gap = |id: &Id| matches!(session.hashes[id.0 as usize], Slot::Missing(None));
            let Some(id) = link.filter(is_gap) else { continue };
            let excuse = damaged.pop_front().map(|(_, excuse)| excuse).unwrap_or_else(|| {
                let (name, hash) = (field.name(true), session.hash_of(id).short());
                let message = format!("{name} is {hash}, which no message has: one is missing");
                session.flag_error(index, field, rule!("debug-me.chain"), message)
            });
            session.excuse_missing(id, Some(excuse));
        }
    }
}
