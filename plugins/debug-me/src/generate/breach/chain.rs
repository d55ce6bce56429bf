//! Faults in the chain of Activities, and input that the user should not have accepted.

use conform_sdk::rule;
use serde_json::{Value, json};

use super::common::{Breach, Target, add_rejected_input, confirm_input, mid_session, show_output};
use crate::generate::draft::Draft;
use crate::script::{NOTHING, View};

pub const BREACHES: &[Breach] = &[
    (rule!("debug-me.chain"), 2, gap),
    (rule!("debug-me.chain.input-order"), 1, input_order),
    (rule!("debug-me.duplicate"), 2, duplicate),
    (rule!("debug-me.seen-chain"), 2, seen_chain),
    (rule!("debug-me.prev-entered"), 3, prev_entered),
    (rule!("debug-me.echo"), 6, echo),
    (rule!("debug-me.rejection"), 3, rejection),
];

fn gap(draft: &mut Draft) {
    // Without its hashes, a message that follows a missing one has a bad signature instead.
    draft.view = View::Log;
    let variant = draft.dice.divide_turn(5);
    mid_session(draft, |draft| {
        let missing = json!({"omit": true});
        let missing = match variant {
            0 => draft.show(missing),
            1 => draft.enter(missing),
            _ => draft.enter_lost(missing),
        };
        match variant {
            0 | 1 => draft.show(json!({})),
            2 => draft.enter_lost(json!({"after": missing})),
            3 => draft.enter_lost(json!({"after-input": missing})),
            _ => draft.show(json!({"after-input": missing})),
        };
        // A log may end before a message that its last line names.
        show_output(draft)
    })
}

fn input_order(draft: &mut Draft) {
    // Without its hashes, input that comes before what it builds on has a bad signature instead.
    draft.view = View::Log;
    let is_answered = draft.in_turn(&[false, true]);
    mid_session(draft, |draft| {
        let by = draft.developer();
        draft.enter(json!({"by": by}));
        draft.enter(json!({"by": by, "early": 1}));
        if is_answered {
            show_output(draft)
        }
    })
}

fn duplicate(draft: &mut Draft) {
    let target =
        draft.in_turn(&[Target::Seen, Target::FirstSeen, Target::Entered, Target::LostEntered]);
    mid_session(draft, |draft| {
        let index = target.step(draft);
        let again = draft.steps[index]["id"].clone();
        if draft.dice.one_in(2) {
            show_output(draft);
        }
        draft.push(json!({"again": again}));
        // Input at the end of a log may be a replay that the user has yet to reject.
        if draft.steps[index].get("type").is_some() {
            show_output(draft);
        }
    })
}

fn seen_chain(draft: &mut Draft) {
    let variant = draft.dice.divide_turn(6);
    mid_session(draft, |draft| {
        let older = match variant {
            0..=3 => draft.show(json!({})),
            _ => draft.enter(json!({})),
        };
        match variant {
            0..=4 => draft.show(json!({})),
            _ => draft.enter(json!({})),
        };
        let overrides = match variant {
            2 => json!({"after": NOTHING}),
            3 if draft.view == View::Log => json!({"early": 1}),
            _ => json!({"after": older}),
        };
        draft.show(overrides);
    })
}

fn prev_entered(draft: &mut Draft) {
    let variant = draft.dice.divide_turn(6);
    let (has_rival, lags) = (draft.dice.one_in(3), draft.dice.one_in(3));
    mid_session(draft, |draft| {
        let by = draft.developer();
        let wrong = match variant {
            0 | 1 => NOTHING.into(),
            2 | 3 => draft.enter(json!({"by": by})),
            _ => {
                // No verifier need look among the Seen when it restores a prevEntered.
                draft.view = View::Log;
                draft.show(json!({}))
            }
        };
        if has_rival {
            draft.admit();
        }
        if variant < 5 {
            draft.enter(json!({"by": draft.admitted.last()}));
        }
        let mut overrides = json!({"by": by, "after-input": wrong});
        let shown = draft.show(json!({}));
        if lags {
            show_output(draft);
            overrides["after"] = json!(shown);
        }
        draft.enter(overrides);
        confirm_input(draft)
    })
}

fn echo(draft: &mut Draft) {
    let (since, echo) = draft.in_turn(&near_echoes());
    let variant = draft.dice.divide_turn(16);
    mid_session(draft, |draft| {
        let by = draft.developer();
        let after = match variant {
            0..=9 => draft.push(json!({"show": "$"})),
            10..=13 => draft.push(json!({"type": "$", "by": by})),
            14 => NOTHING.into(),
            _ => draft.enter_lost(json!({})),
        };
        for data in since.as_array().into_iter().flatten() {
            match data {
                Value::Null => draft.push(json!({"type": "i", "by": by})),
                _ => draft.push(json!({"show": data})),
            };
        }
        draft.enter(json!({"after": after, "echo": echo}));
        confirm_input(draft)
    })
}

/// The Seen that follow a `$`, with null for the input `i`, and echoData that nearly fits them.
fn near_echoes() -> Vec<(Value, Value)> {
    let long = |end: &str| format!("{}{end}", "x".repeat(300));
    vec![
        (json!(["ab"]), json!("")),
        (json!(["a", "b"]), json!("a")),
        (json!(["a", "b"]), json!("b")),
        (json!(["a", "b"]), json!("ba")),
        (json!(["ab"]), json!("abc")),
        (json!(["ab"]), json!("$ab")),
        (json!(["ab"]), json!("aB")),
        (json!(["a", null, "b"]), json!("aib")),
        (json!([null]), json!("i")),
        (json!(["a\r\n"]), json!("a\n")),
        (json!(["a\0b"]), json!("a\0c")),
        (json!([{"hex": "ff"}]), json!({"hex": "fe"})),
        (json!([long("a")]), json!(long("b"))),
        (json!(["a", "b", "c", "d", "e"]), json!("xbcde")),
    ]
}

fn rejection(draft: &mut Draft) {
    let variant = draft.dice.divide_turn(8);
    mid_session(draft, |draft| {
        let step = match variant {
            0 => json!({"reject": draft.enter(json!({}))}),
            1 => json!({"reject": draft.show(json!({}))}),
            2 => json!({"reject": draft.enter_lost(json!({"omit": true}))}),
            3..=5 => {
                let older = draft.enter(json!({}));
                draft.enter(json!({}));
                show_output(draft);
                match variant {
                    3 => json!({"reject": older}),
                    4 => json!({"reject": draft.enter_lost(json!({})), "after-input": older}),
                    _ => json!({"reject": draft.enter_lost(json!({})), "after-input": NOTHING}),
                }
            }
            _ => return build_on_rejected(draft),
        };
        draft.push(step);
    })
}

fn build_on_rejected(draft: &mut Draft) {
    let last_accepted = draft.last_entered();
    let used = draft.enter(json!({}));
    draft.push(json!({"reject": used, "after-input": last_accepted}));
    if draft.dice.one_in(2) {
        add_rejected_input(draft);
        draft.amend(draft.steps.len() - 1, json!({"after-input": last_accepted}));
    }
    confirm_input(draft)
}
