//! The 2018 draft's signatures: an ECVRF proof over the objecthash of a record's signed view.

mod keys;
pub mod objecthash;
pub mod redaction;
mod view;
mod vrf;

use conform_sdk::rule;

use crate::blame::Faults;
use crate::json::Node;
use crate::json::pointer::Place;
use crate::read::{Kind, Record};
pub use keys::{PUBLIC_KEY_LABEL, random_bytes};
pub use view::{UNSIGNED, is_signed, signed_hash};
pub use vrf::{Proof, PublicKey, SecretKey};

/// The faults that let two readers take one text for different values.
const AMBIGUITIES: [&str; 6] = [
    rule!("ooni.syntax.repeated-member"),
    rule!("ooni.syntax.lone-surrogate"),
    rule!("ooni.syntax.utf8"),
    rule!("ooni.syntax.number"),
    rule!("ooni.yaml.not-json"),
    rule!("ooni.yaml.tag"),
];

/// The record's signature, if it has a well-formed one.
pub fn proof(root: Node<'_>) -> Option<Proof> {
    let mut proof = [0; _];
    hex::decode_to_slice(&*root.get("signature")?.text()?, &mut proof).ok()?;
    Some(proof)
}

/// Gives `None`, with a fault, if readers could disagree on a value and so on its hash.
pub fn refuse_ambiguity(root: Node<'_>, faults: &mut Faults<'_>) -> Option<()> {
    let Some(cause) = faults.first_of(&AMBIGUITIES) else { return Some(()) };
    let complaint =
        format!("has no single hash, since readers may disagree on its content ({})", cause.rule);
    faults.blame(rule!("ooni.signature.ambiguous"), &Place::root(root), &complaint);
    None
}

/// Checks a record's redactions and its signature, and gives the index of the key that made it.
/// With keys, a record must be signed; without, a signature is only noted.
pub fn check(record: &Record<'_>, keys: &[PublicKey], faults: &mut Faults<'_>) -> Option<usize> {
    let root = Place::root(record.root);
    let Some(proof) = proof(record.root).filter(|_| matches!(record.kind, Kind::Measurement))
    else {
        if !keys.is_empty() && !matches!(record.kind, Kind::Header) {
            report_unsigned(&root, faults);
        }
        return None;
    };
    let (markers_are_valid, signature) = (redaction::check(&root, faults), root.get("signature")?);
    if keys.is_empty() {
        let complaint = "was not checked, since no `public-key` was given";
        faults.blame(rule!("ooni.signature.unchecked"), &signature, complaint);
        return None;
    }
    refuse_ambiguity(record.root, faults).filter(|()| markers_are_valid)?;
    let alpha = signed_hash(record.root);
    let signer = keys.iter().position(|key| key.verifies(&alpha, &proof));
    if signer.is_none() {
        let complaint =
            "matches none of the keys given: the record was changed, or another probe signed it";
        faults.blame(rule!("ooni.signature.mismatch"), &signature, complaint);
    }
    signer
}

fn report_unsigned(root: &Place<'_, '_>, faults: &mut Faults<'_>) {
    let rule = rule!("ooni.signature.missing");
    let complaint = |found| format!("is {found}, so no key can vouch for the record");
    match root.get("signature") {
        None => faults.missing(rule, root.node, "signature", &complaint("missing")),
        Some(signature) => faults.blame(rule, &signature, &complaint("not 160 hex digits")),
    }
}
