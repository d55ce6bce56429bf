//! Tells unanswered input that may have run from input that did not.
//!
//! Acceptance shows only in the user's next message. So input may have run after the last one, if
//! the rules would then have let it in.

use std::collections::HashSet;

use super::parties::Answer;
use super::record::{Content, Fate, Id};
use super::state::Session;
use super::user::{Refusal, User};
use crate::message::Payload;

/// Marks the input that did not run. `user` is the timeline at the end of the session.
pub fn mark_dropped(session: &mut Session, user: &User) {
    let mut unanswered = Vec::new();
    for (index, record) in session.records.iter().enumerate() {
        match record.content {
            Content::Copy(id, Fate::Unanswered) => unanswered.push((index, id)),
            _ => {
                let entered = record.entered().filter(|it| it.fate == Fate::Unanswered);
                unanswered.extend(entered.map(|entered| (index, entered.id)));
            }
        }
    }
    // Input is taken to be possible until it is ruled out, since it may be logged early.
    let mut possible: HashSet<_> = unanswered.iter().map(|(_, id)| *id).collect();
    for (index, id) in unanswered {
        if !may_run(session, user, index, id, &possible) {
            possible.remove(&id);
            session.records[index].set_fate(Fate::Dropped);
        }
    }
}

fn may_run(session: &Session, user: &User, index: usize, id: Id, possible: &HashSet<Id>) -> bool {
    let Some(entered) = session.activity(id) else { return false };
    let Payload::Entered { echo, .. } = &entered.payload else { return false };
    let is_open = |link: Option<Id>| {
        link.is_some_and(|id| {
            session.find(id).is_none() || possible.contains(&id) && user.turn_of(id).is_none()
        })
    };
    let fits_output = match user.check_prev_activity(entered.links.activity, echo) {
        Ok(()) => true,
        Err(Refusal::NotOnTimeline) => is_open(entered.links.activity),
        // The rest of the echo may have come after the log ends.
        Err(Refusal::Unechoed(output)) => echo.starts_with(output),
    };
    let author = session.author(&session.records[index]);
    fits_output
        && user.turn_of(id).is_none()
        && author.is_some_and(|party| party.answer != Answer::Rejected)
        && (entered.links.entered == user.last_entered() || is_open(entered.links.entered))
}
