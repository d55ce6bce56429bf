//! OpenPGP signatures over session keys, with no `gpg`, keyring or network.

mod armour;
mod certificate;
mod curves;
mod export;
mod identity;
mod trust;

use std::collections::BTreeSet;

use conform_sdk::text::{quote, quote_bytes};
use conform_sdk::{Error, Result};
use pgp::composed::{Deserializable, DetachedSignature, SignedPublicKey, SignedPublicSubKey};
use pgp::crypto::hash::HashAlgorithm;
use pgp::crypto::public_key::PublicKeyAlgorithm;
use pgp::packet::{Signature, SignatureType};
use pgp::types::VerifyingKey;

use self::armour::{Cleartext, Flaw};
pub use self::certificate::Signer;
use self::certificate::{fingerprint, is_own};
use self::curves::{Verifier, unsupported_curve};
use self::export::Export;
pub use self::identity::{GpgKind, fingerprint_of, sign_session_key};
pub use self::trust::Trust;
use crate::message::{Gpg, Key};
use crate::{hash, limits};

/// How many signatures of one cleartext message are tried. debug-me makes one.
const SIGNATURES_TRIED: usize = 4;
/// How many seconds the clock of a log's writer may be behind the signer's.
const CLOCK_SKEW: f64 = 86_400.0;

/// A GPG signature that verifies.
pub struct Verified {
    pub signer: Signer,
    /// Why the signer's key should not have signed.
    pub problem: Option<&'static str>,
    /// Which part has irregular armour, and how.
    pub flaw: Option<(&'static str, &'static str)>,
}

/// Finds the GPG key that signed a session key, which a log says was sent at `logged_at`.
/// `Invalid` says why there is none, and `Refused` why that cannot be told.
pub fn verify(gpg: &Gpg, key: &Key, logged_at: Option<f64>) -> Result<Verified> {
    limits::enforce(gpg.signature.len(), limits::GPG_SIGNATURE, "bytes in a GPG signature")?;
    limits::enforce(gpg.export.len(), limits::GPG_EXPORT, "bytes in a GPG key export")?;
    let (message, signatures, signature_flaw) = read_message(&gpg.signature).map_err(|cause| {
        Error::invalid(format!(
            "the GPG signature is not an OpenPGP cleartext-signed message: {cause}"
        ))
    })?;
    let expected = hash::key(key);
    if message.text != expected.to_string().as_bytes() {
        let (found, expected) = (quote(&String::from_utf8_lossy(&message.text)), expected.short());
        let cause =
            format!("the GPG signature is over {found}, expected this key's hash {expected}");
        return Err(Error::Invalid(cause));
    }
    let export = Export::read(&gpg.export).map_err(|cause| {
        Error::invalid(format!("the GPG key export is not an OpenPGP public key: {cause}"))
    })?;
    let (signature, certificate, subkey) = find_signer(&signatures, &message, &export)?;
    if let Some(name) = certificate::critical_notation(signature) {
        let name = quote_bytes(name);
        let cause = format!("the GPG signature has the critical notation {name}, which is unknown");
        return Err(Error::Invalid(cause));
    }
    let weak_digest = weak_digest(signature)?;
    let (name, self_signature) = certificate::self_signature(certificate).unzip();
    let signer = Signer {
        fingerprint: fingerprint(&certificate.primary_key),
        subkey: subkey.map(|subkey| fingerprint(&subkey.key)),
        name: name.map(|name| String::from_utf8_lossy(name).into()),
        key: certificate.primary_key.clone(),
    };
    let revocations = &export.revocations;
    let problem =
        certificate::validity_problem(certificate, revocations, self_signature, subkey, signature)
            .or(logged_at.and_then(|time| lifetime_problem(signature, time)))
            .or(weak_digest);
    let flaw = Some("signature").zip(signature_flaw).or(Some("key export").zip(export.flaw));
    Ok(Verified { signer, problem, flaw })
}

/// A cleartext-signed message, and its signatures.
fn read_message(
    bytes: &[u8],
) -> std::result::Result<(Cleartext, Vec<Signature>, Flaw), &'static str> {
    let (message, flaw) = armour::cleartext(bytes)?;
    let signatures: Vec<_> = DetachedSignature::from_bytes_many(&message.packets[..])
        .and_then(|parsed| parsed.map(|it| Ok(it?.signature)).collect())
        .map_err(|_| "its packets are damaged")?;
    if signatures.iter().any(certificate::is_too_long) {
        return Err("its subpackets are too long for GnuPG to read");
    }
    let used =
        BTreeSet::from_iter(signatures.iter().filter_map(|it| Some(it.hash_alg()?.to_string())));
    let is_misnamed = used != BTreeSet::from_iter(message.digests.iter().cloned());
    let misnaming = is_misnamed.then_some("a Hash header that does not fit the signature");
    Ok((message, signatures, flaw.or(misnaming)))
}

/// A signature that verifies, the key that made it, and the subkey if one did.
type Found<'a> = (&'a Signature, &'a SignedPublicKey, Option<&'a SignedPublicSubKey>);

fn find_signer<'a>(
    signatures: &'a [Signature],
    message: &Cleartext,
    export: &'a Export,
) -> Result<Found<'a>> {
    let mut failure = "the GPG signature does not verify under any key of the export";
    let mut unsupported = None;
    for signature in signatures.iter().take(SIGNATURES_TRIED) {
        // An unreadable key explains the failure only if no readable one is named as the issuer.
        let mut obstacle = export.unreadable.clone();
        for key in &export.keys {
            let primary = &key.primary_key;
            if signs(primary, signature, message) {
                return Ok((signature, key, None));
            }
            if is_own(primary, signature) {
                obstacle = unsupported_curve(primary);
            }
            for subkey in &key.public_subkeys {
                if signs(&subkey.key, signature, message) {
                    if certificate::binding(key, subkey).is_some() {
                        return Ok((signature, key, Some(subkey)));
                    }
                    failure = "the subkey that signed is not bound to its key both ways";
                    obstacle = unsupported_curve(primary);
                    break;
                }
                if is_own(&subkey.key, signature) {
                    obstacle = unsupported_curve(&subkey.key);
                }
            }
        }
        unsupported = unsupported.or(obstacle);
    }
    Err(match unsupported {
        Some(kind) => Error::refused(format!("the GPG key uses {kind}, which is not supported")),
        None => Error::invalid(failure),
    })
}

fn signs(key: &impl VerifyingKey, signature: &Signature, message: &Cleartext) -> bool {
    if message.is_escaped {
        return signature.verify(&Verifier(key), &message.text[..]).is_ok();
    }
    // The line is signed with its LF, which the `pgp` crate would turn into CRLF.
    let verify = || {
        let config = signature.config().filter(|config| config.typ == SignatureType::Text)?;
        let mut hasher = config.hash_alg.new_hasher().ok()?;
        hasher.update(&[&message.text[..], b"\n"].concat());
        let length = config.hash_signature_data(&mut hasher).ok()?;
        hasher.update(&config.trailer(length).ok()?);
        Verifier(key).verify(config.hash_alg, &hasher.finalize(), signature.signature()?).ok()
    };
    verify().is_some()
}

fn weak_digest(signature: &Signature) -> Result<Option<&'static str>> {
    let algorithm = signature.config().map(|config| config.pub_alg);
    let has_curve = !matches!(algorithm, Some(PublicKeyAlgorithm::RSA | PublicKeyAlgorithm::DSA));
    Ok(match signature.hash_alg() {
        Some(HashAlgorithm::Md5) => return Err(Error::invalid("the GPG signature uses MD5")),
        Some(HashAlgorithm::Sha1) => Some("it uses SHA-1, which is weak"),
        Some(HashAlgorithm::Ripemd160) => Some("it uses RIPEMD-160, which is weak"),
        Some(HashAlgorithm::Sha224) if has_curve => {
            Some("it uses SHA-224, which is too weak for a key that needs a digest of 256 bits")
        }
        _ => None,
    })
}

/// Why a signature that expires was not good at `time`, in POSIX seconds.
fn lifetime_problem(signature: &Signature, time: f64) -> Option<&'static str> {
    let lifetime = signature.signature_expiration_time()?.as_secs();
    let age = time - f64::from(signature.created()?.as_secs());
    match lifetime {
        0 => None,
        _ if age > f64::from(lifetime) => Some("it had expired when the log says that it was used"),
        _ if age < -CLOCK_SKEW => {
            Some("it may have expired: it has a lifetime, and the log is dated before that began")
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests;
