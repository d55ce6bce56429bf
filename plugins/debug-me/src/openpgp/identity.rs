//! OpenPGP keys derived from a name alone, for the sessions that scripts build.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use conform_sdk::{Error, Result};
use pgp::composed::{
    CleartextSignedMessage, KeyType, SignedKeyDetails, SignedPublicKey, SignedPublicSubKey,
};
use pgp::crypto::hash::HashAlgorithm;
use pgp::packet::{
    KeyFlags, PubKeyInner, PublicKey, PublicSubkey, SecretKey, SecretSubkey, SignatureConfig,
    SignatureType, Subpacket, SubpacketData, UserId,
};
use pgp::types::{
    Duration, KeyDetails, KeyVersion, Password, SecretParams, SigningKey, Tag, Timestamp,
};
use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::SeedableRng;
use serde::Deserialize;
use sha2::{Digest, Sha256};

use super::certificate::fingerprint;
use crate::hash;
use crate::message::{Gpg, Key};

/// When every key is made, in POSIX seconds, and how long after that it signs.
const CREATED: u32 = 1_700_000_000;
const SIGNS_AFTER: u32 = 1000;
/// Generated sessions use few names, and an OpenPGP signature costs more than the rest of one.
const CACHE_SIZE: usize = 256;
const STRANGER: &str = "a stranger";

/// GnuPG 2.2 made these over Ada's session key, since deriving an RSA key would take seconds.
const RSA_KEY: &str = include_str!("rsa-key.asc");
const RSA_SIGNATURE: &str = include_str!("rsa-signature.asc");
/// That signature with its last bit flipped.
const RSA_FORGERY: &str = include_str!("rsa-forgery.asc");

/// How a script's session key is signed with GPG. All but the first five are faults.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum GpgKind {
    None,
    Primary,
    Subkey,
    /// Good for Ada alone. Anyone else has copied it from her.
    Rsa,
    /// The armour has `Version` and `Comment` headers, as many set-ups of GnuPG write.
    Commented,
    /// Armour that GnuPG reads, and stricter tools do not.
    Latin1Comment,
    /// Armour that GnuPG refuses, and RFC 9580 tells tools to read.
    WrongChecksum,
    /// The line that opens the signed message is missing.
    NoArmourStart,
    Expired,
    Revoked,
    /// A good signature, over another session key.
    OtherSessionKey,
    /// That signature, with the right text put in its place.
    ReplacedText,
    /// A good signature, over the right text and a digit more.
    LongerText,
    /// Made by a stranger, who names this key as its issuer.
    Forged,
    ForgedRsa,
    WrongExport,
    /// The subkey's binding was made by a stranger.
    UnboundSubkey,
    /// The subkey does not confirm its binding.
    StolenSubkey,
    Garbage,
}

pub fn sign_session_key(name: &str, key: &Key, kind: GpgKind) -> Result<Option<Gpg>> {
    static CACHE: Mutex<BTreeMap<(String, Key, GpgKind), Gpg>> = Mutex::new(BTreeMap::new());
    if kind == GpgKind::None {
        return Ok(None);
    }
    let mut cache = CACHE.lock().unwrap_or_else(PoisonError::into_inner);
    let request = (name.to_owned(), *key, kind);
    if !cache.contains_key(&request) {
        if cache.len() == CACHE_SIZE {
            cache.clear();
        }
        cache.insert(request.clone(), sign(name, key, kind).map_err(Error::invalid)?);
    }
    Ok(cache.get(&request).cloned())
}

pub fn fingerprint_of(name: &str) -> String {
    fingerprint(&Identity::of(name).expect("any seed gives an Ed25519 key").primary)
}

fn sign(name: &str, key: &Key, kind: GpgKind) -> pgp::errors::Result<Gpg> {
    let recorded = |signature: &str| Gpg { signature: signature.into(), export: RSA_KEY.into() };
    let identity = Identity::of(name)?;
    let (primary, subkey) = (&identity.primary, &identity.subkey);
    let (right_text, other_text) = (hash::key(key).to_string(), hash::key(&[0; 32]).to_string());
    let signature = match kind {
        GpgKind::Garbage => "not OpenPGP".into(),
        GpgKind::Rsa => return Ok(recorded(RSA_SIGNATURE)),
        GpgKind::ForgedRsa => return Ok(recorded(RSA_FORGERY)),
        GpgKind::OtherSessionKey => clearsign(&other_text, primary, primary)?,
        GpgKind::ReplacedText => {
            clearsign(&other_text, primary, primary)?.replace(&other_text, &right_text)
        }
        GpgKind::LongerText => clearsign(&format!("{right_text}0"), primary, primary)?,
        GpgKind::Forged => clearsign(&right_text, primary, &Identity::of(STRANGER)?.primary)?,
        _ if kind.uses_subkey() => clearsign(&right_text, subkey, subkey)?,
        _ => clearsign(&right_text, primary, primary)?,
    };
    let exporter = if kind == GpgKind::WrongExport { Identity::of(STRANGER)? } else { identity };
    let export = exporter.certificate(kind)?.to_armored_bytes(None.into())?;
    Ok(Gpg { signature: rearmour(&signature, kind), export })
}

fn rearmour(message: &str, kind: GpgKind) -> Vec<u8> {
    let splice = |from: &str, skipped: usize, inserted: &[u8]| {
        let at = message.find(from).map_or(0, |at| at + from.len());
        let (before, after) = message.as_bytes().split_at(at);
        [before, inserted, &after[skipped..]].concat()
    };
    match kind {
        GpgKind::Commented => splice("SIGNATURE-----\n", 0, b"Version: GnuPG v2\nComment: a key\n"),
        GpgKind::Latin1Comment => splice("SIGNATURE-----\n", 0, b"Comment: cl\xe9\n"),
        GpgKind::WrongChecksum => splice("\n=", 4, b"AAAA"),
        GpgKind::NoArmourStart => {
            message.replacen("-----BEGIN PGP SIGNED MESSAGE-----\n", "", 1).into()
        }
        _ => message.into(),
    }
}

impl GpgKind {
    fn uses_subkey(self) -> bool {
        matches!(self, Self::Subkey | Self::UnboundSubkey | Self::StolenSubkey)
    }
}

struct Identity {
    name: String,
    primary: SecretKey,
    subkey: SecretSubkey,
}

impl Identity {
    fn of(name: &str) -> pgp::errors::Result<Self> {
        let mut random = ChaCha20Rng::from_seed(Sha256::digest(format!("gpg {name}")).into());
        let mut generate = || -> pgp::errors::Result<(PubKeyInner, SecretParams)> {
            let kind = KeyType::Ed25519Legacy;
            let (public, secret) = kind.generate(&mut random)?;
            let created = Timestamp::from_secs(CREATED);
            Ok((PubKeyInner::new(KeyVersion::V4, kind.to_alg(), created, None, public)?, secret))
        };
        let ((primary, primary_secret), (subkey, subkey_secret)) = (generate()?, generate()?);
        Ok(Self {
            name: name.into(),
            primary: SecretKey::new(PublicKey::from_inner(primary)?, primary_secret)?,
            subkey: SecretSubkey::new(PublicSubkey::from_inner(subkey)?, subkey_secret)?,
        })
    }

    fn certificate(&self, kind: GpgKind) -> pgp::errors::Result<SignedPublicKey> {
        let (secret, public, password) =
            (&self.primary, self.primary.public_key(), Password::empty());
        let user = UserId::from_str(Default::default(), format!("{} (test key)", self.name))?;
        let mut terms = vec![signing_flags(true)];
        if kind == GpgKind::Expired {
            terms.push(SubpacketData::KeyExpirationTime(Duration::from_secs(SIGNS_AFTER - 1)));
        }
        let certification = config(SignatureType::CertPositive, secret, terms)?
            .sign_certification(secret, public, &password, Tag::UserId, &user)?;
        let mut revocations = Vec::new();
        if kind == GpgKind::Revoked {
            let config = config(SignatureType::KeyRevocation, secret, Vec::new())?;
            revocations.push(config.sign_key(secret, &password, public)?);
        }
        let users = vec![user.into_signed(certification)];
        let details = SignedKeyDetails::new(revocations, Vec::new(), users, Vec::new());
        let subkey = kind.uses_subkey().then(|| self.bind_subkey(kind)).transpose()?;
        Ok(SignedPublicKey::new(public.clone(), details, Vec::from_iter(subkey)))
    }

    fn bind_subkey(&self, kind: GpgKind) -> pgp::errors::Result<SignedPublicSubKey> {
        let (primary, subkey) = (self.primary.public_key(), self.subkey.public_key());
        let password = Password::empty();
        let mut terms = vec![signing_flags(false)];
        if kind != GpgKind::StolenSubkey {
            let answer = config(SignatureType::KeyBinding, &self.subkey, Vec::new())?
                .sign_primary_key_binding(&self.subkey, subkey, &password, primary)?;
            terms.push(SubpacketData::EmbeddedSignature(answer.into()));
        }
        let binder = Self::of(if kind == GpgKind::UnboundSubkey { STRANGER } else { &self.name })?;
        let binding = config(SignatureType::SubkeyBinding, &self.primary, terms)?
            .sign_subkey_binding(&binder.primary, primary, &password, subkey)?;
        Ok(SignedPublicSubKey::new(subkey.clone(), vec![binding]))
    }
}

fn clearsign<K: SigningKey>(text: &str, issuer: &K, key: &K) -> pgp::errors::Result<String> {
    let config = config(SignatureType::Text, issuer, Vec::new())?;
    CleartextSignedMessage::new(text, config, key, &Password::empty())?
        .to_armored_string(None.into())
}

fn config(
    kind: SignatureType,
    key: &impl KeyDetails,
    terms: Vec<SubpacketData>,
) -> pgp::errors::Result<SignatureConfig> {
    let time = if kind == SignatureType::Text { CREATED + SIGNS_AFTER } else { CREATED };
    let basics = [
        SubpacketData::IssuerFingerprint(key.fingerprint()),
        SubpacketData::SignatureCreationTime(Timestamp::from_secs(time)),
    ];
    let mut config = SignatureConfig::v4(kind, key.algorithm(), HashAlgorithm::Sha256);
    for data in basics.into_iter().chain(terms) {
        config.hashed_subpackets.push(Subpacket::regular(data)?);
    }
    let issuer = SubpacketData::IssuerKeyId(key.legacy_key_id());
    config.unhashed_subpackets.push(Subpacket::regular(issuer)?);
    Ok(config)
}

fn signing_flags(can_certify: bool) -> SubpacketData {
    let mut flags = KeyFlags::default();
    flags.set_sign(true);
    flags.set_certify(can_certify);
    SubpacketData::KeyFlags(flags)
}
