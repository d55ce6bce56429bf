//! Faults in announcing keys, signing them with GPG and accepting them.

use conform_sdk::rule;
use serde_json::json;

use super::common::{Breach, INTRUDER, Target, confirm_input, join, mid_session, show_output};
use crate::generate::draft::Draft;
use crate::generate::honest::DEVELOPERS;
use crate::openpgp;
use crate::script::USER;

pub const BREACHES: &[Breach] = &[
    (rule!("debug-me.start"), 2, start),
    (rule!("debug-me.version"), 2, version),
    (rule!("debug-me.gpg"), 4, gpg),
    (rule!("debug-me.role"), 2, role),
    (rule!("debug-me.bad-accept"), 2, bad_accept),
    (rule!("debug-me.not-accepted"), 2, not_accepted),
    (rule!("debug-me.not-accepted.withdrawn"), 1, withdrawn),
    (rule!("debug-me.signer.untrusted"), 1, signer_untrusted),
    (rule!("debug-me.signer.absent"), 1, signer_absent),
];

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

fn start(draft: &mut Draft) {
    let variant = draft.dice.divide_turn(7);
    if variant > 0 {
        draft.open();
        draft.add_honest_events(2);
    }
    let steps = &mut draft.steps;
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
}

fn version(draft: &mut Draft) {
    let version = draft.in_turn(&["2", "0", "", "1.0", "01", "11", "1 "]);
    Target::UsersKey.in_session(draft, json!({"version": version}))
}

fn gpg(draft: &mut Draft) {
    let (variant, fault) = (draft.dice.divide_turn(15), draft.dice.pick(&GPG_FAULTS));
    // The last three reuse a good signature before them, which a verifier may have remembered.
    let announcements = match variant {
        0..=8 => json!([{"announce": INTRUDER, "gpg": GPG_FAULTS[variant]}]),
        9 | 10 => return Target::UsersKey.in_session(draft, json!({"gpg": fault})),
        11 => json!([{"announce": ADA, "gpg": "forged-rsa"}]),
        12 => json!([{"announce": INTRUDER}, {"announce": INTRUDER, "gpg": fault}]),
        13 => json!([{"announce": ADA, "gpg": "rsa"}, {"announce": INTRUDER, "gpg": "rsa"}]),
        _ => {
            json!([{"announce": ADA}, {"announce": INTRUDER, "voucher": ADA, "gpg": "wrong-export"}])
        }
    };
    draft.open();
    draft.steps.extend(announcements.as_array().into_iter().flatten().cloned());
    let name = draft.steps[draft.steps.len() - 1]["announce"].clone();
    draft.push(json!({"accept": name}));
}

fn role(draft: &mut Draft) {
    let target = draft.in_turn(&[Target::Acceptance, Target::Refusal, Target::Rejection]);
    mid_session(draft, |draft| {
        let overrides = json!({"by": draft.developer(), "side": "developer"});
        target.alter(draft, overrides)
    })
}

fn bad_accept(draft: &mut Draft) {
    let (name, is_announced) =
        draft.in_turn(&[(INTRUDER, true), (INTRUDER, false), (INTRUDER, true), (USER, false)]);
    mid_session(draft, |draft| {
        if draft.dice.one_in(2) {
            draft.developer();
        }
        if is_announced {
            draft.push(json!({"announce": name, "gpg": "none"}));
        }
        draft.push(json!({"accept": name}));
    })
}

fn not_accepted(draft: &mut Draft) {
    let variant = draft.dice.divide_turn(6);
    let (is_refused, is_lost, is_accepted_late) =
        (matches!(variant, 1 | 3), matches!(variant, 2 | 3), variant >= 4);
    mid_session(draft, |draft| {
        if draft.dice.one_in(2) {
            draft.developer();
        }
        draft.push(json!({"announce": INTRUDER}));
        if is_refused {
            draft.push(json!({"refuse": INTRUDER}));
        }
        draft.push(json!({"type": "y", "by": INTRUDER, "lost": is_lost}));
        if !is_lost {
            confirm_input(draft);
        } else if !is_refused {
            // The answer to the key could be the next line of a log that ends here.
            show_output(draft);
        }
        if is_accepted_late {
            draft.push(json!({"accept": INTRUDER}));
        }
    })
}

fn withdrawn(draft: &mut Draft) {
    mid_session(draft, |draft| {
        let by = draft.developer();
        draft.push(json!({"refuse": by}));
        draft.enter(json!({"by": by}));
        show_output(draft)
    })
}

fn signer_untrusted(draft: &mut Draft) {
    draft.args.set("signer", DEVELOPERS.map(openpgp::fingerprint_of).to_vec());
    Target::Acceptance.in_session(draft, json!({}))
}

fn signer_absent(draft: &mut Draft) {
    draft.open();
    if draft.dice.one_in(2) {
        join(draft, INTRUDER, "refuse");
    }
    draft.args.set("signer", vec![openpgp::fingerprint_of(ADA)]);
}
