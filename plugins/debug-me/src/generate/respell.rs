//! Honest logs, some of them spelled as debug-me never would. What they say is the same.

use serde_json::json;

use super::draft::Draft;

/// Edits that fit any line.
const EDITS: [[&str; 2]; 3] = [
    [r#"{"loggedMessage":"#, " { \"loggedMessage\" :\t"],
    [r#""loggedHash""#, r#""logged\u0048ash""#],
    [r#""loggedTimestamp":1.8"#, r#""loggedTimestamp":0.0"#],
];
/// A time, how debug-me writes it, and another way.
const NUMBERS: [(f64, &str, &str); 4] = [
    (0.0, "0", "-0.0"),
    (120.0, "120.0", "1.2E+2"),
    (1.0, "1.0", "1"),
    (0.5, "0.5", "0.500000000000000000000000001"),
];

pub fn add_honest_log(draft: &mut Draft) {
    let spelling = draft.dice.between(0..=15);
    draft.add_honest_session();
    let last = draft.steps.len() - 1;
    match spelling {
        8 => respell_all(draft, "reversed"),
        9 => respell_all(draft, "escaped"),
        10 => respell_all(draft, "base64"),
        11 | 12 => {
            let (index, edit) = (draft.dice.below(last + 1), draft.dice.pick(&EDITS));
            draft.amend(index, json!({"edit": edit}));
        }
        13 | 14 => {
            let (seconds, usual, other) = draft.dice.pick(&NUMBERS);
            let edit = [usual, other].map(|number| format!(r#""elapsedTime":{number}"#));
            draft.show(json!({"elapsed": seconds, "edit": edit}));
        }
        15 if draft.steps[last].get("early").is_none() => {
            draft.amend(last, json!({"line-end": ""}))
        }
        _ => {}
    }
}

fn respell_all(draft: &mut Draft, spelling: &str) {
    // A number out of range cannot be respelled.
    for step in draft.steps.iter_mut().filter(|step| step["elapsed"] != "Infinity") {
        step["spelling"] = json!(spelling);
    }
}
