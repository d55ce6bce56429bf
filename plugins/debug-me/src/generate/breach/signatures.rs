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
    let (tamper, victims) = story.pick(&[
        ("logged-hash", Victim::ACTIVITIES),
        ("no-logged-hash", Victim::ACTIVITIES),
        ("logged-hash", &Victim::ALL),
    ])?;
    story.pick(victims)?.suffers(story, json!({"tamper": tamper}))
}

pub fn signature(story: &mut Story) -> Result<()> {
    let victim = story.pick(&Victim::ALL)?;
    let tamper = match story.entropy.int_in_range(0..=15)? {
        0..=3 => return victim.suffers(story, json!({"by": "stranger"})),
        4..=6 => story.pick(&["signature", "data", "elapsed"])?,
        7..=10 => story.pick(&MALFORMED)?,
        11 => return swap_hashes(story),
        _ => return sign_in_place_of(story, victim),
    };
    victim.suffers(story, json!({"tamper": tamper, "rehash": true}))
}

/// A key of the session signs, but not the right one.
fn sign_in_place_of(story: &mut Story, victim: Victim) -> Result<()> {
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
    let victim = story.pick(&[Victim::Seen, Victim::Entered])?;
    amid(story, |story| {
        answer(story)?;
        victim.step(story).map(|index| story.amend(index, json!({"tamper": "swap-hashes"})))
    })
}

pub fn weak_key(story: &mut Story) -> Result<()> {
    let answer = story.pick(&["accept", "refuse"])?;
    amid(story, |story| {
        join(story, WEAK, answer);
        Ok(())
    })
}
