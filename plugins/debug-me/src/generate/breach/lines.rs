//! Lines that do not have the shape of a logged message.

use conform_sdk::rule;
use serde_json::{Value, json};

use super::common::{Breach, Target, mid_session};
use crate::generate::draft::Draft;

pub const BREACHES: &[Breach] = &[
    (rule!("debug-me.syntax"), 10, syntax),
    (rule!("debug-me.syntax.ambiguous"), 1, ambiguous),
    (rule!("debug-me.syntax.hash-method"), 1, hash_method),
];

/// Edits that fit any line.
const EDITS: [[&str; 2]; 12] = [
    [r#""loggedTimestamp":"#, r#""loggedTime":"#],
    [r#""loggedTimestamp":"#, r#""loggedTimestamp":"now","x":"#],
    [r#""loggedTimestamp":"#, r#""loggedTimestamp":null,"x":"#],
    [r#""loggedTimestamp":"#, r#""loggedTimestamp":NaN,"x":"#],
    [r#""loggedTimestamp":"#, r#""loggedTimestamp":0"#],
    [r#"},"loggedTimestamp""#, r#","Server":null},"loggedTimestamp""#],
    [r#"{"loggedMessage":{""#, r#"{"loggedMessage":{"Other"#],
    [r#"{"b64":""#, r#"{"b64":"*"#],
    [r#"{"b64":""#, r#"{"b64":"\n"#],
    [r#"=="}"#, r#""}"#],
    ["}\n", ",}\n"],
    ["}\n", "}{}\n"],
];

fn syntax(draft: &mut Draft) {
    if draft.dice.divide_turn(2) == 0 {
        return misspell(draft);
    }
    match EDITS.get(draft.dice.divide_turn(EDITS.len() + 2)) {
        Some(edit) => draft.in_turn(&Target::ALL).in_session(draft, json!({"edit": edit})),
        None if draft.dice.divide_turn(2) == 0 => cut(draft),
        None => Target::UsersKey.in_session(draft, json!({"edit": ["{", "\u{feff}{"]})),
    }
}

fn misspell(draft: &mut Draft) {
    let step = draft.in_turn(&misspelt_steps());
    mid_session(draft, |draft| {
        match step.get("type") {
            Some(_) => draft.enter(step),
            None => draft.push(step),
        };
    })
}

/// A lenient reader gets back the message that was signed, or else skips the line.
fn misspelt_steps() -> Vec<Value> {
    let time = |new: &str| json!({"show": "a", "elapsed": 0, "edit": [r#""elapsedTime":0,"#, new]});
    vec![
        time(""),
        time(r#""elapsedTime":"0","#),
        time(r#""elapsedTime":false,"#),
        json!({"show": "a", "elapsed": "NaN", "edit": [r#""elapsedTime":null,"#, ""]}),
        json!({"show": "a", "spelling": "upper-case"}),
        json!({"show": "a", "edit": ["SHA512", "MD5"]}),
        json!({"show": "a", "edit": [r#","hashMethod":"SHA512""#, ""]}),
        json!({"show": "a", "edit": [r#"{"v":"a"}"#, r#""a""#]}),
        json!({"show": "", "edit": [r#"{"v":""}"#, "{}"]}),
        json!({"show": "\t", "edit": [r"\t", "\t"]}),
        json!({"show": "\u{fffd}", "edit": ["\u{fffd}", r"\ud800"]}),
        json!({"show": "\u{fffd}", "edit": ["\u{fffd}", {"hex": "ff"}]}),
        json!({"show": {"hex": "fbff"}, "edit": [r#""+/8=""#, r#""-_8=""#]}),
        json!({"show": "a", "side": "developer"}),
        json!({"type": "a", "side": "user"}),
        json!({"type": "a", "edit": [r#""echoData":{"v":""},"#, ""]}),
        json!({"chat": "hi", "edit": ["}]", r#"},{"v":""}]"#]}),
        json!({"chat": "hi", "edit": ["ChatMessage", "Ping"]}),
        json!({"raw": "x"}),
        json!({"raw": "{}"}),
        json!({"raw": "null"}),
    ]
}

/// The log ends inside a line.
fn cut(draft: &mut Draft) {
    let line_end = draft.in_turn(&["", "", "\n"]);
    mid_session(draft, |_| {});
    draft.push(json!({"raw": r#"{"loggedMessage":{"User""#, "line-end": line_end}));
}

fn ambiguous(draft: &mut Draft) {
    let edit = draft.in_turn(&[
        [r#""loggedTimestamp":"#, r#""loggedTimestamp":0,"loggedTimestamp":"#],
        [r#""hashValue":{"#, r#""hashValue":{"b64":"","#],
    ]);
    Target::Seen.in_session(draft, json!({"edit": edit}))
}

fn hash_method(draft: &mut Draft) {
    Target::Seen.in_session(draft, json!({"edit": ["SHA512", "SHA3"]}))
}
