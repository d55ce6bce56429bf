//! For each rule of a session, a story that breaks it and no other.

use conform_sdk::Result;
use serde_json::{Value, json};

use super::story::Story;
use crate::script::{NOTHING, USER, View, WEAK};
use crate::{openpgp, rules};

type Tell = fn(&mut Story) -> Result<()>;

pub const ALL: [(&str, Tell); 21] = [
    (rules::SYNTAX, syntax),
    (rules::AMBIGUOUS, ambiguous),
    (rules::HASH_METHOD, |story| edit(story, &[["SHA512", "SHA3"]])),
    (rules::LOGGED_HASH, logged_hash),
    (rules::START, start),
    (rules::VERSION, version),
    (rules::SIGNATURE, signature),
    (rules::WEAK_KEY, |story| amid(story, |story| join(story, WEAK, "primary"))),
    (rules::GPG, gpg),
    (rules::ROLE, role),
    (rules::BAD_ACCEPT, bad_accept),
    (rules::NOT_ACCEPTED, not_accepted),
    (rules::WITHDRAWN, withdrawn),
    (rules::SIGNER_UNTRUSTED, signer_untrusted),
    (rules::SIGNER_ABSENT, signer_absent),
    (rules::CHAIN, chain),
    (rules::DUPLICATE, duplicate),
    (rules::SEEN_CHAIN, seen_chain),
    (rules::PREV_ENTERED, prev_entered),
    (rules::ECHO, echo),
    (rules::REJECTION, rejection),
];

/// A developer who takes no part in honest stories.
const INTRUDER: &str = "eve";

/// Tells a fault between two honest stretches.
fn amid(story: &mut Story, fault: impl FnOnce(&mut Story) -> Result<()>) -> Result<()> {
    story.open()?;
    story.go_on(3)?;
    fault(story)?;
    for _ in 0..story.entropy.int_in_range(0..=2)? {
        answer(story)?;
    }
    Ok(())
}

/// A Seen, which shows that the user accepted the input before it.
fn answer(story: &mut Story) -> Result<()> {
    Ok(story.show(json!({})).map(drop)?)
}

fn join(story: &mut Story, name: &str, gpg: &str) -> Result<()> {
    story.steps.push(json!({"announce": name, "gpg": gpg}));
    if story.one_in(2)? {
        story.steps.push(json!({"accept": name}));
    }
    Ok(())
}

/// Any kind of message, with these adverbs.
fn any_message(story: &mut Story, adverbs: Value) -> Result<()> {
    match story.entropy.int_in_range(0..=4)? {
        0 | 1 => story.show(adverbs)?,
        2 => story.enter(adverbs)?,
        3 => story.push(json!({"chat": "hi"}), adverbs),
        _ => story.push(json!({"announce": INTRUDER}), adverbs),
    };
    Ok(())
}

fn edit(story: &mut Story, edits: &[[&str; 2]]) -> Result<()> {
    let edit = story.pick(edits)?;
    amid(story, |story| Ok(story.show(json!({"edit": edit})).map(drop)?))
}

fn syntax(story: &mut Story) -> Result<()> {
    if story.one_in(5)? {
        let line = story.pick(&["x", "{}", "[]", "null", "{\"loggedMessage\":{\"User\""])?;
        return amid(story, |story| {
            story.steps.push(json!({"raw": line}));
            Ok(())
        });
    }
    let edits = [
        ["\"elapsedTime\"", "\"elapsed\""],
        ["\"elapsedTime\":", "\"elapsedTime\":true,\"x\":"],
        ["\"b64\":\"", "\"b64\":\"*"],
        ["\"User\"", "\"Developer\""],
        ["\"User\"", "\"Server\""],
        ["\"loggedTimestamp\":", "\"loggedTimestamp\":,"],
        ["\"loggedTimestamp\":", "\"loggedTimestamp\":\"now\",\"x\":"],
        ["\"SHA512\"", "\"MD5\""],
        ["\"hashValue\":{\"v\":\"", "\"hashValue\":{\"v\":\"0"],
        ["\"seenData\":", "\"seenData\":\"x\",\"x\":"],
        ["{\"loggedMessage\"", "{}{\"loggedMessage\""],
    ];
    edit(story, &edits)
}

fn ambiguous(story: &mut Story) -> Result<()> {
    let twice = ["\"loggedTimestamp\":", "\"loggedTimestamp\":0,\"loggedTimestamp\":"];
    edit(story, &[twice, ["\"hashValue\":{", "\"hashValue\":{\"b64\":\"\","]])
}

fn logged_hash(story: &mut Story) -> Result<()> {
    amid(story, |story| match story.one_in(3)? {
        true => Ok(story.show(json!({"tamper": "no-logged-hash"})).map(drop)?),
        false => any_message(story, json!({"tamper": "logged-hash"})),
    })
}

fn start(story: &mut Story) -> Result<()> {
    let variant = story.entropy.int_in_range(0..=6)?;
    if variant > 0 {
        story.open()?;
        story.go_on(3)?;
    }
    let steps = &mut story.steps;
    match variant {
        0 => {}
        1 => steps.insert(0, json!({"announce": INTRUDER})),
        2 => steps.insert(1, json!({"chat": "hi"})),
        3 => steps.insert(1, json!({"announce": INTRUDER})),
        4 => steps[0]["omit"] = json!(true),
        5 => steps.push(json!({"announce": USER})),
        _ => steps.extend([
            json!({"announce": INTRUDER, "side": "user"}),
            json!({"show": "x", "by": INTRUDER}),
        ]),
    }
    Ok(())
}

fn version(story: &mut Story) -> Result<()> {
    amid(story, |story| {
        story.steps[0]["version"] = json!(story.pick(&["2", "0", "", "1.0", "01", "11", "1 "])?);
        Ok(())
    })
}

fn signature(story: &mut Story) -> Result<()> {
    let tampers = ["signature", "data", "elapsed", "short-signature", "other-signature"];
    amid(story, |story| {
        match story.entropy.int_in_range(0..=7)? {
            0..=2 => {
                let tamper = story.pick(&tampers)?;
                return any_message(story, json!({"tamper": tamper}));
            }
            3 => return any_message(story, json!({"by": "stranger"})),
            4 => story.enter(json!({"by": USER}))?,
            5 => story.push(json!({"chat": "hi", "side": "developer"}), json!({})),
            6 => {
                let by = story.developer()?;
                story.show(json!({"by": by}))?
            }
            _ => {
                story.steps.push(json!({"announce": INTRUDER}));
                story.push(json!({"accept": INTRUDER}), json!({"by": INTRUDER}))
            }
        };
        Ok(())
    })
}

fn gpg(story: &mut Story) -> Result<()> {
    let faults = [
        "other-session-key",
        "replaced-text",
        "wrong-export",
        "unbound-subkey",
        "stolen-subkey",
        "garbage",
    ];
    let fault = story.pick(&faults)?;
    amid(story, |story| {
        if story.one_in(4)? {
            story.steps[0]["gpg"] = json!(fault);
            return Ok(());
        }
        join(story, INTRUDER, fault)
    })
}

fn role(story: &mut Story) -> Result<()> {
    amid(story, |story| {
        let by = story.developer()?;
        let step = match story.entropy.int_in_range(0..=2)? {
            0 => json!({"accept": by}),
            1 => json!({"refuse": by}),
            _ => json!({"reject": story.lose(json!({}))?}),
        };
        story.push(step, json!({"by": by, "side": "developer"}));
        Ok(())
    })
}

fn bad_accept(story: &mut Story) -> Result<()> {
    amid(story, |story| {
        let name = story.pick(&[INTRUDER, INTRUDER, USER])?;
        if name == INTRUDER && story.one_in(2)? {
            story.steps.push(json!({"announce": name, "gpg": "none"}));
        }
        story.steps.push(json!({"accept": name}));
        Ok(())
    })
}

fn not_accepted(story: &mut Story) -> Result<()> {
    amid(story, |story| {
        let variant = story.entropy.int_in_range(0..=4)?;
        story.steps.push(json!({"announce": INTRUDER}));
        if variant % 2 == 1 {
            story.steps.push(json!({"refuse": INTRUDER}));
        }
        story
            .steps
            .push(json!({"type": "y", "by": INTRUDER, "lost": variant == 2 || variant == 3}));
        if variant == 4 {
            answer(story)?;
            story.steps.push(json!({"accept": INTRUDER}));
        }
        Ok(())
    })
}

fn withdrawn(story: &mut Story) -> Result<()> {
    amid(story, |story| {
        let by = story.developer()?;
        story.steps.push(json!({"refuse": by}));
        story.enter(json!({"by": by}))?;
        answer(story)
    })
}

fn signer_untrusted(story: &mut Story) -> Result<()> {
    amid(story, |story| {
        story.steps.extend([json!({"announce": INTRUDER}), json!({"accept": INTRUDER})]);
        let names = if story.admitted.is_empty() { vec!["ada"] } else { story.admitted.clone() };
        let fingerprints: Result<Vec<_>> = names.into_iter().map(openpgp::fingerprint_of).collect();
        story.args.set("signer", fingerprints?);
        Ok(())
    })
}

fn signer_absent(story: &mut Story) -> Result<()> {
    story.open()?;
    if story.one_in(2)? {
        story.steps.extend([json!({"announce": INTRUDER}), json!({"refuse": INTRUDER})]);
    }
    story.args.set("signer", vec![openpgp::fingerprint_of("ada")?]);
    Ok(())
}

fn chain(story: &mut Story) -> Result<()> {
    // Without its hashes, a message that follows a missing one has a bad signature instead.
    story.view = View::Log;
    amid(story, |story| {
        let missing = json!({"omit": true});
        match story.entropy.int_in_range(0..=3)? {
            0 => story.show(missing)?,
            1 => story.enter(missing)?,
            _ => {
                let (link, missing) =
                    (story.pick(&["after", "after-input"])?, story.lose(missing)?);
                story.lose(json!({link: missing}))?
            }
        };
        answer(story)
    })
}

fn duplicate(story: &mut Story) -> Result<()> {
    amid(story, |story| {
        let (again, _) = story.recent()?;
        story.steps.push(json!({"again": again}));
        Ok(())
    })
}

fn seen_chain(story: &mut Story) -> Result<()> {
    amid(story, |story| {
        let older = match story.one_in(3)? {
            true => story.enter(json!({}))?,
            false => story.recent()?.0,
        };
        answer(story)?;
        let adverbs = match story.entropy.int_in_range(0..=3)? {
            2 => json!({"after": NOTHING}),
            3 if story.view == View::Log => json!({"early": 1}),
            _ => json!({"after": older}),
        };
        Ok(story.show(adverbs).map(drop)?)
    })
}

fn prev_entered(story: &mut Story) -> Result<()> {
    amid(story, |story| {
        let wrong = match story.entropy.int_in_range(0..=2)? {
            0 => NOTHING.into(),
            1 => story.enter(json!({}))?,
            _ => {
                // No verifier need look among the Seen when it restores a prevEntered.
                story.view = View::Log;
                story.show(json!({}))?
            }
        };
        story.enter(json!({}))?;
        answer(story)?;
        story.enter(json!({"after-input": wrong}))?;
        answer(story)
    })
}

fn echo(story: &mut Story) -> Result<()> {
    amid(story, |story| {
        story.developer()?;
        let after = story.show(json!({"show": "$"}))?;
        let output = match story.entropy.int_in_range(0..=2)? {
            0 => story.show(json!({"show": "ab"})).map(|_| "ab")?,
            1 => story.enter(json!({"type": "i"})).map(|_| "")?,
            _ => {
                story.show(json!({"show": "a"}))?;
                story.enter(json!({"type": "i"}))?;
                story.show(json!({"show": "b"})).map(|_| "ab")?
            }
        };
        let wrong = ["", "a", "a", "b", "abc", "$ab", "aib", "ba", "aB", "i"];
        let wrong: Vec<_> = wrong.into_iter().filter(|echo| *echo != output).collect();
        let adverbs = match story.entropy.int_in_range(0..=7)? {
            6 => json!({"after": NOTHING}),
            7 => json!({"after": story.lose(json!({}))?}),
            _ => json!({"after": after, "echo": story.pick(&wrong)?}),
        };
        story.enter(adverbs)?;
        if story.one_in(4)? {
            story.enter(json!({}))?;
        }
        answer(story)
    })
}

fn rejection(story: &mut Story) -> Result<()> {
    amid(story, |story| {
        let step = match story.entropy.int_in_range(0..=4)? {
            0 => json!({"reject": story.enter(json!({}))?}),
            1 => json!({"reject": story.show(json!({}))?}),
            2 => json!({"reject": story.lose(json!({"omit": true}))?}),
            3 => {
                let older = if story.one_in(2)? { story.enter(json!({}))? } else { NOTHING.into() };
                story.enter(json!({}))?;
                answer(story)?;
                json!({"reject": story.lose(json!({}))?, "after-input": older})
            }
            _ => {
                let last = story.timeline.iter().rfind(|(_, types)| *types);
                let last = last.map_or(NOTHING.into(), |(id, _)| id.clone());
                let used = story.enter(json!({}))?;
                story.steps.push(json!({"reject": used, "after-input": last}));
                return answer(story);
            }
        };
        story.steps.push(step);
        Ok(())
    })
}
