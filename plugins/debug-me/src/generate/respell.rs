//! Honest logs, some of them spelled as debug-me never would. What they say is the same.

use arbitrary::Result;
use serde_json::json;

use super::story::Story;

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

pub fn tell(story: &mut Story) -> Result<()> {
    let manner = story.entropy.int_in_range(0..=15)?;
    story.tell_honestly()?;
    let last = story.steps.len() - 1;
    match manner {
        8 => respell_all(story, "reversed"),
        9 => respell_all(story, "escaped"),
        10 => respell_all(story, "base64"),
        11 | 12 => {
            let (index, edit) = (story.entropy.choose_index(last + 1)?, story.pick(&EDITS)?);
            story.amend(index, json!({"edit": edit}));
        }
        13 | 14 => {
            let (seconds, usual, other) = story.pick(&NUMBERS)?;
            let edit = [usual, other].map(|number| format!(r#""elapsedTime":{number}"#));
            story.show(json!({"elapsed": seconds, "edit": edit}))?;
        }
        15 if story.steps[last].get("early").is_none() => {
            story.amend(last, json!({"line-end": ""}))
        }
        _ => {}
    }
    Ok(())
}

fn respell_all(story: &mut Story, spelling: &str) {
    // A number out of range cannot be respelled.
    for step in story.steps.iter_mut().filter(|step| step["elapsed"] != "Infinity") {
        step["spelling"] = json!(spelling);
    }
}
