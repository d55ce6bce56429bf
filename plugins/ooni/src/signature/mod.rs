//! The 2018 draft's signatures: an ECVRF proof over the objecthash of a record's signed view.

mod keys;
pub mod objecthash;
pub mod redaction;
mod vrf;

use crate::fault::Faults;
use crate::json::Node;
use crate::json::pointer::Place;
use crate::read::{Kind, Record};
use crate::rules;
pub use keys::{PUBLIC_KEY_LABEL, random_bytes};
use objecthash::Hash;
pub use vrf::{Proof, PublicKey, SecretKey};

/// The members that are not signed: the proof itself, and what OONI's servers add or change.
pub const UNSIGNED: [&str; 7] = [
    "signature",
    "backend_version",
    "bucket_date",
    "id",
    "measurement_uid",
    "report_filename",
    "report_id",
];

/// The faults that let two readers take one text for different values.
const AMBIGUITIES: [&str; 6] = [
    rules::REPEATED_MEMBER,
    rules::LONE_SURROGATE,
    rules::UTF8,
    rules::NUMBER,
    rules::YAML_NOT_JSON,
    rules::YAML_TAG,
];

/// Whether a top-level member is signed. Null is not, since the pipeline pads records with it.
pub fn is_signed(member: Node<'_>) -> bool {
    !UNSIGNED.contains(&member.name()) && !member.is_null()
}

/// The hash of a record's signed view, which is what the proof is over.
pub fn alpha(root: Node<'_>) -> Hash {
    objecthash::of_members(root.members().filter(|member| is_signed(*member)))
}

/// The record's signature, if it has a well-formed one.
pub fn proof(root: Node<'_>) -> Option<Proof> {
    let mut proof = [0; _];
    hex::decode_to_slice(&*root.get("signature")?.text()?, &mut proof).ok()?;
    Some(proof)
}

/// Reports that a value has no one hash, if so.
pub fn refuse_ambiguity(root: Node<'_>, faults: &mut Faults<'_>) -> Option<()> {
    let Some(cause) = faults.first_of(&AMBIGUITIES) else { return Some(()) };
    let complaint =
        format!("has no one hash, since readers may differ on its content ({})", cause.rule);
    faults.blame(rules::SIGNATURE_AMBIGUOUS, &Place::root(root), &complaint);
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
    let (markers_are_sound, signature) = (redaction::check(&root, faults), root.get("signature")?);
    if keys.is_empty() {
        faults.blame(
            rules::SIGNATURE_UNCHECKED,
            &signature,
            "was not checked, since no `public-key` was given",
        );
        return None;
    }
    refuse_ambiguity(record.root, faults).filter(|()| markers_are_sound)?;
    let alpha = alpha(record.root);
    let signer = keys.iter().position(|key| key.verifies(&alpha, &proof));
    if signer.is_none() {
        let complaint =
            "matches none of the keys given: the record was changed, or another probe signed it";
        faults.blame(rules::SIGNATURE_MISMATCH, &signature, complaint);
    }
    signer
}

fn report_unsigned(root: &Place<'_, '_>, faults: &mut Faults<'_>) {
    match root.get("signature") {
        None => faults.lack(
            rules::SIGNATURE_MISSING,
            root.node,
            String::new(),
            "signature",
            "is missing, so no key can vouch for the record",
        ),
        Some(signature) => faults.blame(
            rules::SIGNATURE_MISSING,
            &signature,
            "is not 160 hex digits, so no key can vouch for the record",
        ),
    }
}
