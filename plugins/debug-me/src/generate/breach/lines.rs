//! Lines that do not have the shape of a logged message.

use conform_sdk::Result;
use serde_json::{Value, json};

use super::{Story, Victim, amid};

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

pub fn syntax(story: &mut Story) -> Result<()> {
    if story.variant(2) == 0 {
        return misspell(story);
    }
    match EDITS.get(story.variant(EDITS.len() + 2)) {
        Some(edit) => story.in_turn(&Victim::ALL).suffers(story, json!({"edit": edit})),
        None if story.variant(2) == 0 => cut(story),
        None => Victim::UsersKey.suffers(story, json!({"edit": ["{", "\u{feff}{"]})),
    }
}

fn misspell(story: &mut Story) -> Result<()> {
    let step = story.in_turn(&misspelt_steps());
    amid(story, |story| {
        match step.get("type") {
            Some(_) => story.enter(step)?,
            None => story.push(step),
        };
        Ok(())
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
fn cut(story: &mut Story) -> Result<()> {
    let line_end = story.in_turn(&["", "", "\n"]);
    amid(story, |_| Ok(()))?;
    story.push(json!({"raw": r#"{"loggedMessage":{"User""#, "line-end": line_end}));
    Ok(())
}

pub fn ambiguous(story: &mut Story) -> Result<()> {
    let edit = story.in_turn(&[
        [r#""loggedTimestamp":"#, r#""loggedTimestamp":0,"loggedTimestamp":"#],
        [r#""hashValue":{"#, r#""hashValue":{"b64":"","#],
    ]);
    Victim::Seen.suffers(story, json!({"edit": edit}))
}

pub fn hash_method(story: &mut Story) -> Result<()> {
    Victim::Seen.suffers(story, json!({"edit": ["SHA512", "SHA3"]}))
}
