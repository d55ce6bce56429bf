//! Hashes and signatures that do not hold.

use conform_sdk::Result;
use serde_json::json;

use super::{INTRUDER, Story, Victim, amid, answer, join};
use crate::script::{USER, View, WEAK};

const MALFORMED: [&str; 5] = [
    "short-signature",
    "long-signature",
    "empty-signature",
    "unreduced-signature",
    "other-signature",
];

pub fn logged_hash(story: &mut Story) -> Result<()> {
    let (tamper, victims) = story.in_turn(&[
        ("logged-hash", Victim::ACTIVITIES),
        ("no-logged-hash", Victim::ACTIVITIES),
        ("logged-hash", &Victim::ALL),
    ]);
    story.in_turn(victims).suffers(story, json!({"tamper": tamper}))
}

pub fn signature(story: &mut Story) -> Result<()> {
    let adverbs = match story.variant(4) {
        0 => json!({"by": "stranger"}),
        1 => return use_wrong_key(story),
        2 => json!({"tamper": story.pick(&["signature", "data", "elapsed"])?, "rehash": true}),
        _ => match MALFORMED.get(story.variant(MALFORMED.len() + 1)) {
            Some(tamper) => json!({"tamper": tamper, "rehash": true}),
            None => return swap_hashes(story),
        },
    };
    story.in_turn(&Victim::ALL).suffers(story, adverbs)
}

/// A key of the session signs, but not the right one.
fn use_wrong_key(story: &mut Story) -> Result<()> {
    let victim = story.in_turn(&Victim::ALL);
    amid(story, |story| {
        let developer = story.developer()?;
        let by = match victim {
            Victim::Entered | Victim::LostEntered | Victim::DevelopersChat => USER,
            Victim::Acceptance => INTRUDER,
            _ => developer,
        };
        victim.step(story).map(|index| story.amend(index, json!({"by": by})))
    })
}

/// The right hashes can be restored, but those that are written out must not be replaced.
fn swap_hashes(story: &mut Story) -> Result<()> {
    story.view = View::Log;
    let victim = story.in_turn(&[Victim::Seen, Victim::Entered]);
    amid(story, |story| {
        answer(story)?;
        victim.step(story).map(|index| story.amend(index, json!({"tamper": "swap-hashes"})))
    })
}

pub fn weak_key(story: &mut Story) -> Result<()> {
    let answer = story.in_turn(&["accept", "refuse"]);
    amid(story, |story| {
        join(story, WEAK, answer);
        Ok(())
    })
}
