//! Faults in the chain of Activities, and input that the user should not have accepted.

use conform_sdk::Result;
use serde_json::{Value, json};

use super::{Story, Victim, amid, answer, confirm, reject_some};
use crate::script::{NOTHING, View};

pub fn gap(story: &mut Story) -> Result<()> {
    // Without its hashes, a message that follows a missing one has a bad signature instead.
    story.view = View::Log;
    let variant = story.variant(5);
    amid(story, |story| {
        let missing = json!({"omit": true});
        let missing = match variant {
            0 => story.show(missing)?,
            1 => story.enter(missing)?,
            _ => story.lose(missing)?,
        };
        match variant {
            0 | 1 => story.show(json!({}))?,
            2 => story.lose(json!({"after": missing}))?,
            3 => story.lose(json!({"after-input": missing}))?,
            _ => story.show(json!({"after-input": missing}))?,
        };
        Ok(())
    })
}

pub fn duplicate(story: &mut Story) -> Result<()> {
    let victim =
        story.in_turn(&[Victim::Seen, Victim::FirstSeen, Victim::Entered, Victim::Rejection]);
    amid(story, |story| {
        let index = victim.step(story)?;
        let step = &story.steps[index];
        let again = step.get("reject").unwrap_or(&step["id"]).clone();
        if story.one_in(2)? {
            answer(story)?;
        }
        story.push(json!({"again": again}));
        Ok(())
    })
}

pub fn seen_chain(story: &mut Story) -> Result<()> {
    let variant = story.variant(6);
    amid(story, |story| {
        let older = match variant {
            0..=3 => story.show(json!({}))?,
            _ => story.enter(json!({}))?,
        };
        match variant {
            0..=4 => story.show(json!({}))?,
            _ => story.enter(json!({}))?,
        };
        let adverbs = match variant {
            2 => json!({"after": NOTHING}),
            3 if story.view == View::Log => json!({"early": 1}),
            _ => json!({"after": older}),
        };
        Ok(story.show(adverbs).map(drop)?)
    })
}

pub fn prev_entered(story: &mut Story) -> Result<()> {
    let variant = story.variant(6);
    let (has_rival, lags) = (story.one_in(3)?, story.one_in(3)?);
    amid(story, |story| {
        let by = story.developer()?;
        let wrong = match variant {
            0 | 1 => NOTHING.into(),
            2 | 3 => story.enter(json!({"by": by}))?,
            _ => {
                // No verifier need look among the Seen when it restores a prevEntered.
                story.view = View::Log;
                story.show(json!({}))?
            }
        };
        if has_rival {
            story.admit()?;
        }
        if variant < 5 {
            story.enter(json!({"by": story.admitted.last()}))?;
        }
        let mut adverbs = json!({"by": by, "after-input": wrong});
        let shown = story.show(json!({}))?;
        if lags {
            answer(story)?;
            adverbs["after"] = json!(shown);
        }
        story.enter(adverbs)?;
        confirm(story)
    })
}

pub fn echo(story: &mut Story) -> Result<()> {
    let (since, echo) = story.in_turn(&near_echoes());
    let variant = story.variant(16);
    amid(story, |story| {
        let by = story.developer()?;
        let after = match variant {
            0..=9 => story.push(json!({"show": "$"})),
            10..=13 => story.push(json!({"type": "$", "by": by})),
            14 => NOTHING.into(),
            _ => story.lose(json!({}))?,
        };
        for data in since.as_array().into_iter().flatten() {
            match data {
                Value::Null => story.push(json!({"type": "i", "by": by})),
                _ => story.push(json!({"show": data})),
            };
        }
        story.enter(json!({"after": after, "echo": echo}))?;
        confirm(story)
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

pub fn rejection(story: &mut Story) -> Result<()> {
    let variant = story.variant(8);
    amid(story, |story| {
        let step = match variant {
            0 => json!({"reject": story.enter(json!({}))?}),
            1 => json!({"reject": story.show(json!({}))?}),
            2 => json!({"reject": story.lose(json!({"omit": true}))?}),
            3..=5 => {
                let older = story.enter(json!({}))?;
                story.enter(json!({}))?;
                answer(story)?;
                match variant {
                    3 => json!({"reject": older}),
                    4 => json!({"reject": story.lose(json!({}))?, "after-input": older}),
                    _ => json!({"reject": story.lose(json!({}))?, "after-input": NOTHING}),
                }
            }
            _ => return build_on_rejected(story),
        };
        story.push(step);
        Ok(())
    })
}

fn build_on_rejected(story: &mut Story) -> Result<()> {
    let last_accepted = story.last_entered();
    let used = story.enter(json!({}))?;
    story.push(json!({"reject": used, "after-input": last_accepted}));
    if story.one_in(2)? {
        reject_some(story)?;
        story.amend(story.steps.len() - 1, json!({"after-input": last_accepted}));
    }
    confirm(story)
}
