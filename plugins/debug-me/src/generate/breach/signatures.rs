//! Hashes and signatures that are wrong.

use conform_sdk::rule;
use serde_json::json;

use super::common::{Breach, INTRUDER, Target, join, mid_session, show_output};
use crate::generate::draft::Draft;
use crate::script::{USER, View, WEAK};

pub const BREACHES: &[Breach] = &[
    (rule!("debug-me.logged-hash"), 3, logged_hash),
    (rule!("debug-me.signature"), 8, signature),
    (rule!("debug-me.signature.weak-key"), 1, weak_key),
];

const MALFORMED: [&str; 5] = [
    "short-signature",
    "long-signature",
    "empty-signature",
    "unreduced-signature",
    "other-signature",
];

fn logged_hash(draft: &mut Draft) {
    let (tamper, targets) = draft.in_turn(&[
        ("logged-hash", Target::ACTIVITIES),
        ("no-logged-hash", Target::ACTIVITIES),
        ("logged-hash", &Target::ALL),
    ]);
    draft.in_turn(targets).in_session(draft, json!({"tamper": tamper}))
}

fn signature(draft: &mut Draft) {
    let overrides = match draft.dice.divide_turn(4) {
        0 => json!({"by": "stranger"}),
        1 => return use_wrong_key(draft),
        2 => json!({"tamper": draft.dice.pick(&["signature", "data", "elapsed"]), "rehash": true}),
        _ => match MALFORMED.get(draft.dice.divide_turn(MALFORMED.len() + 1)) {
            Some(&"unreduced-signature") => return unreduced(draft),
            Some(tamper) => json!({"tamper": tamper, "rehash": true}),
            None => return swap_hashes(draft),
        },
    };
    draft.in_turn(&Target::ALL).in_session(draft, overrides)
}

/// In a developer's message that the user does not take, this would only be a warning.
fn unreduced(draft: &mut Draft) {
    let target =
        draft.in_turn(&[Target::Seen, Target::Entered, Target::UsersKey, Target::Acceptance]);
    mid_session(draft, |draft| {
        target.alter(draft, json!({"tamper": "unreduced-signature", "rehash": true}));
        show_output(draft)
    })
}

/// A key of the session signs, but not the right one.
fn use_wrong_key(draft: &mut Draft) {
    let target = draft.in_turn(&Target::ALL);
    mid_session(draft, |draft| {
        let developer = draft.developer();
        let by = match target {
            Target::Entered | Target::LostEntered | Target::DevelopersChat => USER,
            Target::Acceptance => INTRUDER,
            _ => developer,
        };
        target.alter(draft, json!({"by": by}))
    })
}

/// The right hashes can be restored, but those that are written out must not be replaced.
fn swap_hashes(draft: &mut Draft) {
    draft.view = View::Log;
    let target = draft.in_turn(&[Target::Seen, Target::Entered]);
    mid_session(draft, |draft| {
        show_output(draft);
        target.alter(draft, json!({"tamper": "swap-hashes"}))
    })
}

fn weak_key(draft: &mut Draft) {
    mid_session(draft, |draft| join(draft, WEAK, "accept"))
}
