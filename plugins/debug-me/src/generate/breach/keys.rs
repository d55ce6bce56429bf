//! Faults in announcing keys, vouching for them and accepting them.

use conform_sdk::Result;
use serde_json::json;

use super::{INTRUDER, Story, Victim, amid, answer, confirm, join};
use crate::generate::honest::DEVELOPERS;
use crate::openpgp;
use crate::script::USER;

const ADA: &str = DEVELOPERS[0];
const GPG_FAULTS: [&str; 9] = [
    "other-session-key",
    "replaced-text",
    "longer-text",
    "forged",
    "wrong-export",
    "unbound-subkey",
    "stolen-subkey",
    "garbage",
    "no-armour-start",
];

pub fn start(story: &mut Story) -> Result<()> {
    let variant = story.variant(7);
    if variant > 0 {
        story.open()?;
        story.go_on(2)?;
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

pub fn version(story: &mut Story) -> Result<()> {
    let version = story.in_turn(&["2", "0", "", "1.0", "01", "11", "1 "]);
    Victim::UsersKey.suffers(story, json!({"version": version}))
}

pub fn gpg(story: &mut Story) -> Result<()> {
    let (variant, fault) = (story.variant(15), story.pick(&GPG_FAULTS)?);
    // The last three lean on a good signature before them, which a verifier may have remembered.
    let announcements = match variant {
        0..=8 => json!([{"announce": INTRUDER, "gpg": GPG_FAULTS[variant]}]),
        9 | 10 => return Victim::UsersKey.suffers(story, json!({"gpg": fault})),
        11 => json!([{"announce": ADA, "gpg": "forged-rsa"}]),
        12 => json!([{"announce": INTRUDER}, {"announce": INTRUDER, "gpg": fault}]),
        13 => json!([{"announce": ADA, "gpg": "rsa"}, {"announce": INTRUDER, "gpg": "rsa"}]),
        _ => {
            json!([{"announce": ADA}, {"announce": INTRUDER, "voucher": ADA, "gpg": "wrong-export"}])
        }
    };
    let answer = story.in_turn(&["accept", "accept", "refuse"]);
    story.open()?;
    story.steps.extend(announcements.as_array().into_iter().flatten().cloned());
    if !story.one_in(4)? {
        let name = story.steps[story.steps.len() - 1]["announce"].clone();
        story.push(json!({answer: name}));
    }
    Ok(())
}

pub fn role(story: &mut Story) -> Result<()> {
    let victim = story.in_turn(&[Victim::Acceptance, Victim::Refusal, Victim::Rejection]);
    amid(story, |story| {
        let adverbs = json!({"by": story.developer()?, "side": "developer"});
        victim.step(story).map(|index| story.amend(index, adverbs))
    })
}

pub fn bad_accept(story: &mut Story) -> Result<()> {
    let (name, is_announced) =
        story.in_turn(&[(INTRUDER, true), (INTRUDER, false), (INTRUDER, true), (USER, false)]);
    amid(story, |story| {
        if story.one_in(2)? {
            story.developer()?;
        }
        if is_announced {
            story.push(json!({"announce": name, "gpg": "none"}));
        }
        story.push(json!({"accept": name}));
        Ok(())
    })
}

pub fn not_accepted(story: &mut Story) -> Result<()> {
    let variant = story.variant(6);
    let (is_refused, is_lost, is_accepted_late) =
        (matches!(variant, 1 | 3), matches!(variant, 2 | 3), variant >= 4);
    amid(story, |story| {
        if story.one_in(2)? {
            story.developer()?;
        }
        story.push(json!({"announce": INTRUDER}));
        if is_refused {
            story.push(json!({"refuse": INTRUDER}));
        }
        story.push(json!({"type": "y", "by": INTRUDER, "lost": is_lost}));
        if !is_lost {
            confirm(story)?;
        }
        if is_accepted_late {
            story.push(json!({"accept": INTRUDER}));
        }
        Ok(())
    })
}

pub fn withdrawn(story: &mut Story) -> Result<()> {
    amid(story, |story| {
        let by = story.developer()?;
        story.push(json!({"refuse": by}));
        story.enter(json!({"by": by}))?;
        answer(story)
    })
}

pub fn signer_untrusted(story: &mut Story) -> Result<()> {
    let fingerprints: Result<Vec<_>> =
        DEVELOPERS.into_iter().map(openpgp::fingerprint_of).collect();
    story.args.set("signer", fingerprints?);
    Victim::Acceptance.suffers(story, json!({}))
}

pub fn signer_absent(story: &mut Story) -> Result<()> {
    story.open()?;
    if story.one_in(2)? {
        join(story, INTRUDER, "refuse");
    }
    story.args.set("signer", vec![openpgp::fingerprint_of(ADA)?]);
    Ok(())
}
