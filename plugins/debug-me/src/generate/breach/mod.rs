//! For each rule of a session, stories that break it and no other.
//!
//! A fault must be the only thing wrong even for a reader that overlooks it. Such a reader then
//! accepts the whole log, which is how it is found out.

mod chain;
mod keys;
mod lines;
mod signatures;

use conform_sdk::Result;
use serde_json::{Value, json};

use super::story::Story;
use crate::rules;

type Tell = fn(&mut Story) -> Result<()>;

/// A rule, its turns, and how to break it.
pub const ALL: [(&str, usize, Tell); 21] = [
    (rules::SYNTAX, 10, lines::syntax),
    (rules::AMBIGUOUS, 1, lines::ambiguous),
    (rules::HASH_METHOD, 1, lines::hash_method),
    (rules::LOGGED_HASH, 3, signatures::logged_hash),
    (rules::SIGNATURE, 8, signatures::signature),
    (rules::WEAK_KEY, 1, signatures::weak_key),
    (rules::START, 2, keys::start),
    (rules::VERSION, 2, keys::version),
    (rules::GPG, 4, keys::gpg),
    (rules::ROLE, 2, keys::role),
    (rules::BAD_ACCEPT, 2, keys::bad_accept),
    (rules::NOT_ACCEPTED, 2, keys::not_accepted),
    (rules::WITHDRAWN, 1, keys::withdrawn),
    (rules::SIGNER_UNTRUSTED, 1, keys::signer_untrusted),
    (rules::SIGNER_ABSENT, 1, keys::signer_absent),
    (rules::CHAIN, 2, chain::gap),
    (rules::DUPLICATE, 2, chain::duplicate),
    (rules::SEEN_CHAIN, 2, chain::seen_chain),
    (rules::PREV_ENTERED, 3, chain::prev_entered),
    (rules::ECHO, 6, chain::echo),
    (rules::REJECTION, 3, chain::rejection),
];

/// A developer who takes no part in honest stories.
const INTRUDER: &str = "eve";

/// Tells a fault after an honest stretch. Half of the time, it ends the log.
fn amid(story: &mut Story, fault: impl FnOnce(&mut Story) -> Result<()>) -> Result<()> {
    let more = story.pick(&[0, 0, 1, 2])?;
    story.open()?;
    story.go_on(2)?;
    fault(story)?;
    (0..more).try_for_each(|_| answer(story))
}

/// A Seen, which shows that the user accepted the input before it.
fn answer(story: &mut Story) -> Result<()> {
    Ok(story.show(json!({})).map(drop)?)
}

/// Any of the ways in which the user shows that the last input was accepted.
fn confirm(story: &mut Story) -> Result<()> {
    match story.entropy.int_in_range(0..=5)? {
        0..=2 => {}
        3 => return Ok(story.show(json!({"after": story.last_seen().0})).map(drop)?),
        4 => _ = story.enter(json!({}))?,
        _ => return reject_some(story),
    }
    answer(story)
}

/// New input, and the user's rejection of it.
fn reject_some(story: &mut Story) -> Result<()> {
    let lost = story.lose(json!({}))?;
    story.push(json!({"reject": lost}));
    Ok(())
}

/// A developer's key, and the user's answer to it.
fn join(story: &mut Story, name: &str, answer: &str) {
    story.push(json!({"announce": name}));
    story.push(json!({answer: name}));
}

/// The kinds of message and the places that a verifier may treat apart.
#[derive(Clone, Copy)]
enum Victim {
    Seen,
    FirstSeen,
    Entered,
    LostEntered,
    UsersKey,
    DevelopersKey,
    Acceptance,
    Refusal,
    UsersChat,
    DevelopersChat,
    Rejection,
}

impl Victim {
    const ALL: [Self; 11] = [
        Self::Seen,
        Self::FirstSeen,
        Self::Entered,
        Self::LostEntered,
        Self::UsersKey,
        Self::DevelopersKey,
        Self::Acceptance,
        Self::Refusal,
        Self::UsersChat,
        Self::DevelopersChat,
        Self::Rejection,
    ];
    const ACTIVITIES: &[Self] = Self::ALL.split_at(4).0;

    /// Finds or adds an honest message of this kind, and gives the index of its step.
    fn step(self, story: &mut Story) -> Result<usize> {
        match self {
            Self::UsersKey => return Ok(0),
            Self::FirstSeen => return Ok(1),
            Self::Seen => answer(story)?,
            Self::Entered => _ = story.enter(json!({}))?,
            Self::LostEntered => _ = story.lose(json!({}))?,
            Self::DevelopersKey => _ = story.push(json!({"announce": INTRUDER})),
            Self::Acceptance => join(story, INTRUDER, "accept"),
            Self::Refusal => join(story, INTRUDER, "refuse"),
            Self::UsersChat => _ = story.push(json!({"chat": "hi", "side": "user"})),
            Self::DevelopersChat => {
                let by = story.developer()?;
                story.push(json!({"chat": "hi", "by": by, "side": "developer"}));
            }
            Self::Rejection => reject_some(story)?,
        }
        Ok(story.steps.len() - 1)
    }

    /// Tells a story in which a message of this kind has these adverbs.
    fn suffers(self, story: &mut Story, adverbs: Value) -> Result<()> {
        amid(story, |story| self.step(story).map(|index| story.amend(index, adverbs)))
    }
}
