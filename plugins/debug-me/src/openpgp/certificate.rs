//! What an exported key says of itself: names, subkeys, expiry and revocation.

use std::cmp::Reverse;
use std::fmt;

use conform_sdk::text::quote;
use pgp::composed::{Deserializable, SignedPublicKey, SignedPublicSubKey};
use pgp::packet::{Signature, SignatureType};
use pgp::types::{EcdsaPublicParams, KeyDetails, PublicParams, Tag, Timestamp};

use super::armour::{self, Flaw};

/// How many of the signatures on one part of a key are tried, the newest first.
const SIGNATURES_TRIED: usize = 8;

/// An OpenPGP key that has signed a session key.
#[derive(Debug, Clone, PartialEq, Eq, serde::Serialize)]
pub struct Signer {
    /// The primary key's, in upper-case hex.
    pub fingerprint: String,
    /// The fingerprint of the subkey that signed, if one did.
    pub subkey: Option<String>,
    /// What the key calls its holder, which proves nothing.
    pub name: Option<String>,
}

impl fmt::Display for Signer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.fingerprint)?;
        self.subkey.iter().try_for_each(|subkey| write!(f, " through its subkey {subkey}"))?;
        self.name.iter().try_for_each(|name| write!(f, " {}", quote(name)))
    }
}

pub fn fingerprint(key: &impl KeyDetails) -> String {
    base16ct::upper::encode_string(key.fingerprint().as_bytes())
}

/// The keys in binary OpenPGP data, or in any number of armoured blocks. There is at least one.
pub fn read_all(bytes: &[u8]) -> Result<(Vec<SignedPublicKey>, Flaw), &'static str> {
    let (blocks, flaw) = if is_binary(bytes) {
        (vec![bytes.to_vec()], Some("been left off"))
    } else {
        armour::key_blocks(bytes)?
    };
    let mut keys = Vec::new();
    for packets in &blocks {
        let parsed = SignedPublicKey::from_bytes_many(&packets[..]);
        // Unreadable keys are skipped. The parser may repeat an error for ever, hence the bound.
        keys.extend(parsed.map_err(|_| "its packets are damaged")?.take(packets.len()).flatten());
    }
    if keys.is_empty() { Err("it holds no readable key") } else { Ok((keys, flaw)) }
}

/// Whether a part of the key signs on a curve that the `pgp` crate lacks, such as Brainpool's.
pub fn has_unsupported_curve(key: &SignedPublicKey) -> bool {
    let subkeys = key.public_subkeys.iter().map(KeyDetails::public_params);
    subkeys
        .chain([key.public_params()])
        .any(|params| matches!(params, PublicParams::ECDSA(EcdsaPublicParams::Unsupported { .. })))
}

/// Whether data starts as a public key packet does, in the old or the new format.
pub fn is_binary(bytes: &[u8]) -> bool {
    matches!(bytes.first(), Some(0x98..=0x9A | 0xC6))
}

/// The user id that the key has most lately certified, with that certification.
pub fn self_signature(key: &SignedPublicKey) -> Option<(&[u8], &Signature)> {
    let users = key.details.users.iter();
    let all = users.flat_map(|user| user.signatures.iter().map(move |it| (&user.id, it)));
    let mut own: Vec<_> = all.filter(|(_, it)| is_own(key, it) && !is_revocation(it)).collect();
    own.sort_by_key(|(_, it)| Reverse((it.is_primary(), seconds(it.created()))));
    let mut tried = own.into_iter().take(SIGNATURES_TRIED);
    let found =
        tried.find(|(id, it)| it.verify_certification(&key.primary_key, Tag::UserId, id).is_ok());
    found.map(|(id, signature)| (id.id(), signature))
}

/// The primary key's latest signature on a subkey that the subkey has signed in return. Without
/// that back signature, anyone could pass another's subkey off as their own.
pub fn binding<'a>(key: &SignedPublicKey, subkey: &'a SignedPublicSubKey) -> Option<&'a Signature> {
    let (primary, bound) = (&key.primary_key, &subkey.key);
    newest(subkey.signatures.iter().filter(|it| !is_revocation(it))).find(|binding| {
        let answer = binding.embedded_signature();
        binding.verify_subkey_binding(primary, bound).is_ok()
            && answer.is_some_and(|it| it.verify_primary_key_binding(bound, primary).is_ok())
    })
}

pub fn is_revoked(key: &SignedPublicKey) -> bool {
    newest(key.details.revocation_signatures.iter())
        .any(|it| it.verify_key(&key.primary_key).is_ok())
}

pub fn is_subkey_revoked(key: &SignedPublicKey, subkey: &SignedPublicSubKey) -> bool {
    newest(subkey.signatures.iter().filter(|it| is_revocation(it)))
        .any(|it| it.verify_subkey_binding(&key.primary_key, &subkey.key).is_ok())
}

/// Why a key should not have made `signature`. The clock plays no part, so a verdict is stable.
pub fn validity_problem(
    key: &SignedPublicKey,
    self_signature: Option<&Signature>,
    subkey: Option<&SignedPublicSubKey>,
    signature: &Signature,
) -> Option<&'static str> {
    let Some(self_signature) = self_signature else {
        return Some("the key certifies no user id of its own");
    };
    let binding = subkey.and_then(|subkey| Some((subkey.key.created_at(), binding(key, subkey)?)));
    let has_expired = |(created, terms): (Timestamp, &Signature)| {
        let lifetime = terms.key_expiration_time().map_or(0, |lifetime| lifetime.as_secs());
        lifetime > 0 && seconds(signature.created()) > created.as_secs().saturating_add(lifetime)
    };
    let flags = binding.map_or(self_signature, |(_, binding)| binding).key_flags();
    let has_other_use = flags.certify() || flags.encrypt_comms() || flags.authentication();
    if is_revoked(key) || subkey.is_some_and(|subkey| is_subkey_revoked(key, subkey)) {
        Some("the key is revoked")
    } else if has_expired((key.created_at(), self_signature)) || binding.is_some_and(has_expired) {
        Some("the key had expired when it signed")
    } else if has_other_use && !flags.sign() {
        Some("the key is not meant for signing")
    } else {
        None
    }
}

fn newest<'a>(all: impl Iterator<Item = &'a Signature>) -> impl Iterator<Item = &'a Signature> {
    let mut all: Vec<_> = all.collect();
    all.sort_by_key(|signature| Reverse(seconds(signature.created())));
    all.into_iter().take(SIGNATURES_TRIED)
}

fn is_own(key: &SignedPublicKey, signature: &Signature) -> bool {
    signature.issuer_key_id().contains(&&key.legacy_key_id())
        || signature.issuer_fingerprint().contains(&&key.fingerprint())
}

fn is_revocation(signature: &Signature) -> bool {
    matches!(signature.typ(), Some(SignatureType::CertRevocation | SignatureType::SubkeyRevocation))
}

fn seconds(time: Option<Timestamp>) -> u32 {
    time.map_or(0, Timestamp::as_secs)
}
