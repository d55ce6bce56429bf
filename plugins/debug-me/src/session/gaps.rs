//! Finds the hashes that name no message, or one that cannot have been sent yet.

use std::collections::VecDeque;

use conform_sdk::rule;

use super::ending;
use super::record::Id;
use super::state::{Session, Slot};
use crate::message::{Action, Side};
use crate::place::Field;

/// Within this many messages of a damaged one, an unknown hash is taken to be the one it had.
const DAMAGE_REACH: usize = 8;

/// Reports each missing message once, where the first hash points to it.
pub fn check(session: &mut Session) {
    if session.missing_direction.is_some() {
        return;
    }
    let (mut damaged, tail) = (VecDeque::new(), session.tail());
    let accepted =
        session.records.iter().filter(|it| matches!(it.action(), Some(Action::KeyAccepted(_))));
    let has_several_developers = accepted.count() > 1;
    let mut is_cut = false;
    for index in 0..session.records.len() {
        let record = &session.records[index];
        damaged.extend(record.damage().map(|excuse| (index, excuse)));
        damaged.retain(|(at, _)| index - at <= DAMAGE_REACH);
        let Some(links) = record.activity().map(|activity| activity.links) else { continue };
        for (field, link) in
            [(Field::PrevActivity, links.activity), (Field::PrevEntered, links.entered)]
        {
            check_not_premature(session, index, field, link);
            let is_gap = |id: &Id| matches!(session.hashes[id.0 as usize], Slot::Missing(None));
            let Some(id) = link.filter(is_gap) else { continue };
            let (name, hash) = (field.name(true), session.hash_of(id).short());
            // A client can log its input just before what it received, but not before its own.
            let may_be_received = has_several_developers || Some(id) != links.entered;
            if index >= tail && may_be_received && damaged.is_empty() {
                if !std::mem::replace(&mut is_cut, true) {
                    let message = format!("{name} is {hash}, and the log ends before that message");
                    session.flag(index, field, rule!("debug-me.chain.cut"), message);
                }
                continue;
            }
            let excuse = damaged.pop_front().map(|(_, excuse)| excuse).unwrap_or_else(|| {
                let mut message = format!("{name} is {hash}, which no message has: one is missing");
                if field == Field::PrevActivity && ending::is_at_exit(session, index) {
                    message += ". A race at exit can make debug-me lose the Seen before this one, \
                                which looks like a removed line: check the server's log";
                }
                session.flag_error(index, field, rule!("debug-me.chain"), message)
            });
            session.excuse_missing(id, Some(excuse));
        }
    }
}

/// A developer's own input is logged in the order in which it was sent.
fn check_not_premature(session: &mut Session, index: usize, field: Field, link: Option<Id>) {
    let record = &session.records[index];
    let is_own_and_later =
        |at: usize| at > index && session.records[at].signer.ok() == record.signer.ok();
    if record.side == Side::Developer
        && record.fault != Some(rule!("debug-me.chain.input-order"))
        && link.and_then(|id| session.find(id)).is_some_and(is_own_and_later)
    {
        let (name, named) = (field.name(true), session.describe(link));
        let message = format!("{name} is {named}, a later line of the same sender: one was moved");
        session.flag(index, field, rule!("debug-me.chain.input-order"), message);
    }
}
