//! What an exported key says of itself: names, subkeys, expiry and revocation.

use std::cmp::Reverse;
use std::fmt;

use pgp::composed::{SignedPublicKey, SignedPublicSubKey};
use pgp::packet::{PublicKey, Signature, SignatureType, Subpacket, SubpacketData};
use pgp::ser::Serialize;
use pgp::types::{KeyDetails, SignedUser, Tag, Timestamp};

use super::curves::Verifier;
use crate::escape::quote_name;

/// How many of the signatures on one part of a key are tried, the newest first.
const SIGNATURES_TRIED: usize = 8;
/// How many certifications of user ids are tried. An old key can have many revoked ones.
const NAMES_TRIED: usize = 32;
/// GnuPG 2.2 cannot read a signature with more bytes of hashed, or of unhashed, subpackets.
const SUBPACKET_AREA: usize = 10_000;

/// An OpenPGP key that has signed a session key.
#[derive(Debug, Clone, PartialEq, Eq, serde::Serialize)]
pub struct Signer {
    /// The primary key's, in upper-case hex.
    pub fingerprint: String,
    /// The fingerprint of the subkey that signed, if one did.
    pub subkey: Option<String>,
    /// What the key calls its holder, which proves nothing.
    pub name: Option<String>,
    /// The primary key, for checking a revocation that comes without it.
    #[serde(skip)]
    pub(super) key: PublicKey,
}

impl fmt::Display for Signer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.fingerprint)?;
        self.subkey.iter().try_for_each(|subkey| write!(f, " through its subkey {subkey}"))?;
        self.name.iter().try_for_each(|name| write!(f, " {}", quote_name(name)))
    }
}

pub fn fingerprint(key: &impl KeyDetails) -> String {
    base16ct::upper::encode_string(key.fingerprint().as_bytes())
}

pub fn is_too_long(signature: &Signature) -> bool {
    signature.config().is_some_and(|config| {
        let size = |area: &Vec<Subpacket>| area.iter().map(Serialize::write_len).sum::<usize>();
        size(&config.hashed_subpackets).max(size(&config.unhashed_subpackets)) > SUBPACKET_AREA
    })
}

/// The user id that the key has most lately certified and not revoked, with that certification.
pub fn self_signature(key: &SignedPublicKey) -> Option<(&[u8], &Signature)> {
    let all =
        key.details.users.iter().flat_map(|user| user.signatures.iter().map(move |it| (user, it)));
    let is_candidate = |it: &Signature| is_own(&key.primary_key, it) && !is_revocation(it);
    let mut own: Vec<_> = all.filter(|(_, it)| is_candidate(it)).collect();
    own.sort_by_key(|(_, it)| Reverse((it.is_primary(), seconds(it.created()))));
    let mut tried = own.into_iter().take(NAMES_TRIED);
    let found = tried.find(|(user, it)| {
        certifies(key, user, it) && critical_notation(it).is_none() && !is_name_revoked(key, user)
    });
    found.map(|(user, signature)| (user.id.id(), signature))
}

/// Whether the key's latest word on a user id revokes it.
pub fn is_name_revoked(key: &SignedPublicKey, user: &SignedUser) -> bool {
    let own = user.signatures.iter().filter(|it| is_own(&key.primary_key, it));
    newest(own).find(|it| certifies(key, user, it)).is_some_and(is_revocation)
}

/// The name of a notation that the signer wants no reader to overlook. None is known here.
pub fn critical_notation(signature: &Signature) -> Option<&[u8]> {
    let mut critical = signature.config()?.hashed_subpackets.iter().filter(|it| it.is_critical);
    critical.find_map(|subpacket| match &subpacket.data {
        SubpacketData::Notation(notation) => Some(&notation.name[..]),
        _ => None,
    })
}

/// The primary key's latest signature on a subkey that the subkey has signed in return. Without
/// that back signature, anyone could pass another's subkey off as their own.
pub fn binding<'a>(key: &SignedPublicKey, subkey: &'a SignedPublicSubKey) -> Option<&'a Signature> {
    let (primary, bound) = (&key.primary_key, &subkey.key);
    newest(subkey.signatures.iter().filter(|it| !is_revocation(it))).find(|binding| {
        let answer = binding.embedded_signature();
        binding.verify_subkey_binding(&Verifier(primary), bound).is_ok()
            && critical_notation(binding).is_none()
            && answer
                .is_some_and(|it| it.verify_primary_key_binding(&Verifier(bound), primary).is_ok())
    })
}

pub fn is_revoked(key: &PublicKey, revocations: &[Signature]) -> bool {
    revocations.iter().any(|it| it.verify_key(&Verifier(key)).is_ok())
}

pub fn is_subkey_revoked(key: &SignedPublicKey, subkey: &SignedPublicSubKey) -> bool {
    newest(subkey.signatures.iter().filter(|it| is_revocation(it)))
        .any(|it| it.verify_subkey_binding(&Verifier(&key.primary_key), &subkey.key).is_ok())
}

/// Why a key should not have made `signature`. The clock plays no part, so a verdict is stable.
pub fn validity_problem(
    key: &SignedPublicKey,
    revocations: &[Signature],
    self_signature: Option<&Signature>,
    subkey: Option<&SignedPublicSubKey>,
    signature: &Signature,
) -> Option<&'static str> {
    let Some(self_signature) = self_signature else {
        return Some("the key certifies no user id of its own, or has revoked them all");
    };
    let binding = subkey.and_then(|subkey| Some((subkey.key.created_at(), binding(key, subkey)?)));
    let has_expired = |(created, terms): (Timestamp, &Signature)| {
        let lifetime = terms.key_expiration_time().map_or(0, |lifetime| lifetime.as_secs());
        lifetime > 0 && seconds(signature.created()) > created.as_secs().saturating_add(lifetime)
    };
    let flags = binding.map_or(self_signature, |(_, binding)| binding).key_flags();
    let has_other_use = flags.certify() || flags.encrypt_comms() || flags.authentication();
    let revocations = &revocations[..revocations.len().min(SIGNATURES_TRIED)];
    if is_revoked(&key.primary_key, revocations)
        || subkey.is_some_and(|subkey| is_subkey_revoked(key, subkey))
    {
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
    all.sort_by_key(|signature| Reverse((seconds(signature.created()), is_revocation(signature))));
    all.into_iter().take(SIGNATURES_TRIED)
}

fn certifies(key: &SignedPublicKey, user: &SignedUser, signature: &Signature) -> bool {
    signature.verify_certification(&Verifier(&key.primary_key), Tag::UserId, &user.id).is_ok()
}

/// Whether a signature names this key as its issuer.
pub fn is_own(key: &impl KeyDetails, signature: &Signature) -> bool {
    signature.issuer_key_id().contains(&&key.legacy_key_id())
        || signature.issuer_fingerprint().contains(&&key.fingerprint())
}

fn is_revocation(signature: &Signature) -> bool {
    matches!(signature.typ(), Some(SignatureType::CertRevocation | SignatureType::SubkeyRevocation))
}

fn seconds(time: Option<Timestamp>) -> u32 {
    time.map_or(0, Timestamp::as_secs)
}
