//! The steps that several mutators share.

use serde_json::{Value, json};

use crate::generate::draft::Draft;

/// A rule, its weight, and the mutator that breaks it.
pub type Breach = (&'static str, usize, fn(&mut Draft));

/// A developer who takes no part in honest sessions.
pub const INTRUDER: &str = "eve";

/// Adds a fault after some honest events. Half of the time, the fault ends the log.
pub fn mid_session(draft: &mut Draft, fault: impl FnOnce(&mut Draft)) {
    let more = draft.dice.pick(&[0, 0, 1, 2]);
    draft.open();
    draft.add_honest_events(2);
    fault(draft);
    (0..more).for_each(|_| show_output(draft))
}

/// A Seen, which shows that the user accepted the input before it.
pub fn show_output(draft: &mut Draft) {
    draft.show(json!({}));
}

/// Any of the ways in which the user shows that the last input was accepted.
pub fn confirm_input(draft: &mut Draft) {
    match draft.dice.between(0..=5) {
        0..=2 => {}
        3 => return drop(draft.show(json!({"after": draft.last_seen().0}))),
        4 => _ = draft.enter(json!({})),
        _ => return add_rejected_input(draft),
    }
    show_output(draft)
}

/// New input, and the user's rejection of it.
pub fn add_rejected_input(draft: &mut Draft) {
    let lost = draft.enter_lost(json!({}));
    draft.push(json!({"reject": lost}));
}

/// A developer's key, and the user's answer to it.
pub fn join(draft: &mut Draft, name: &str, answer: &str) {
    draft.push(json!({"announce": name}));
    draft.push(json!({answer: name}));
}

/// The messages that a fault can be put in. A verifier may handle each kind differently.
#[derive(Clone, Copy)]
pub enum Target {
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

impl Target {
    pub const ALL: [Self; 11] = [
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
    pub const ACTIVITIES: &[Self] = Self::ALL.split_at(4).0;

    /// Finds or adds an honest message of this kind, and gives the index of its step.
    pub fn step(self, draft: &mut Draft) -> usize {
        match self {
            Self::UsersKey => return 0,
            Self::FirstSeen => return 1,
            Self::Seen => show_output(draft),
            Self::Entered => _ = draft.enter(json!({})),
            Self::LostEntered => _ = draft.enter_lost(json!({})),
            Self::DevelopersKey => _ = draft.push(json!({"announce": INTRUDER})),
            Self::Acceptance => join(draft, INTRUDER, "accept"),
            Self::Refusal => join(draft, INTRUDER, "refuse"),
            Self::UsersChat => _ = draft.push(json!({"chat": "hi", "side": "user"})),
            Self::DevelopersChat => {
                let by = draft.developer();
                draft.push(json!({"chat": "hi", "by": by, "side": "developer"}));
            }
            Self::Rejection => add_rejected_input(draft),
        }
        draft.steps.len() - 1
    }

    /// Finds or adds a message of this kind, and gives it these overrides.
    pub fn alter(self, draft: &mut Draft, overrides: Value) {
        let index = self.step(draft);
        draft.amend(index, overrides);
    }

    /// Builds a whole session in which a message of this kind has these overrides.
    pub fn in_session(self, draft: &mut Draft, overrides: Value) {
        mid_session(draft, |draft| self.alter(draft, overrides))
    }
}
