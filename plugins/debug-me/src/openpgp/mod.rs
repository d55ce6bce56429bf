//! OpenPGP signatures over session keys, with no `gpg`, keyring or network.

mod armour;
mod certificate;
mod identity;
mod trust;

use std::collections::BTreeSet;

use conform_sdk::text::quote;
use conform_sdk::{Error, Result};
use pgp::composed::{Deserializable, DetachedSignature, SignedPublicKey, SignedPublicSubKey};
use pgp::crypto::hash::HashAlgorithm;
use pgp::packet::Signature;

use self::armour::Flaw;
pub use self::certificate::Signer;
use self::certificate::fingerprint;
pub use self::identity::{GpgKind, fingerprint_of, sign_session_key};
pub use self::trust::Trust;
use crate::message::{Gpg, Key};
use crate::{hash, limits};

/// How many signatures of one cleartext message are tried. debug-me makes one.
const SIGNATURES_TRIED: usize = 4;

/// A GPG signature that verifies.
pub struct Verified {
    pub signer: Signer,
    /// Why the signer's key should not have signed.
    pub problem: Option<&'static str>,
    /// Which part has irregular armour, and how.
    pub flaw: Option<(&'static str, &'static str)>,
}

/// Finds the GPG key that signed a session key. `Invalid` says why there is none.
pub fn verify(gpg: &Gpg, key: &Key) -> Result<Verified> {
    limits::enforce(gpg.signature.len(), limits::GPG_SIGNATURE, "bytes in a GPG signature")?;
    limits::enforce(gpg.export.len(), limits::GPG_EXPORT, "bytes in a GPG key export")?;
    let (text, signatures, signature_flaw) = read_message(&gpg.signature).map_err(|cause| {
        Error::invalid(format!(
            "the GPG signature is not an OpenPGP cleartext-signed message: {cause}"
        ))
    })?;
    let expected = hash::key(key);
    if text != expected.to_string().as_bytes() {
        let (found, expected) = (quote(&String::from_utf8_lossy(&text)), expected.short());
        let cause =
            format!("the GPG signature is over {found}, expected this key's hash {expected}");
        return Err(Error::Invalid(cause));
    }
    let (certificates, export_flaw) = certificate::read_all(&gpg.export).map_err(|cause| {
        Error::invalid(format!("the GPG key export is not an OpenPGP public key: {cause}"))
    })?;
    let (signer, problem) = find_signer(&signatures, &text, &certificates)?;
    let flaw = Some("signature").zip(signature_flaw).or(Some("key export").zip(export_flaw));
    Ok(Verified { signer, problem, flaw })
}

/// The text of a cleartext-signed message, and its signatures.
fn read_message(
    bytes: &[u8],
) -> std::result::Result<(Vec<u8>, Vec<Signature>, Flaw), &'static str> {
    let (message, flaw) = armour::cleartext(bytes)?;
    let signatures: Vec<_> = DetachedSignature::from_bytes_many(&message.packets[..])
        .and_then(|parsed| parsed.map(|it| Ok(it?.signature)).collect())
        .map_err(|_| "its packets are damaged")?;
    let used =
        BTreeSet::from_iter(signatures.iter().filter_map(|it| Some(it.hash_alg()?.to_string())));
    let is_misnamed = used != BTreeSet::from_iter(message.digests);
    let misnaming = is_misnamed.then_some("a Hash header that does not fit the signature");
    Ok((message.text, signatures, flaw.or(misnaming)))
}

fn find_signer(
    signatures: &[Signature],
    text: &[u8],
    certificates: &[SignedPublicKey],
) -> Result<(Signer, Option<&'static str>)> {
    let mut failure = "the GPG signature does not verify under any key of the export";
    for signature in signatures.iter().take(SIGNATURES_TRIED) {
        for certificate in certificates {
            if signature.verify(&certificate.primary_key, text).is_ok() {
                return accept(signature, certificate, None);
            }
            let mut subkeys = certificate.public_subkeys.iter();
            match subkeys.find(|subkey| signature.verify(&subkey.key, text).is_ok()) {
                Some(subkey) if certificate::binding(certificate, subkey).is_some() => {
                    return accept(signature, certificate, Some(subkey));
                }
                Some(_) => failure = "the subkey that signed is not bound to its key both ways",
                None => {}
            }
        }
    }
    if certificates.iter().any(certificate::has_unsupported_curve) {
        return Err(Error::refused("the GPG key is on an elliptic curve that is not supported"));
    }
    Err(Error::invalid(failure))
}

fn accept(
    signature: &Signature,
    certificate: &SignedPublicKey,
    subkey: Option<&SignedPublicSubKey>,
) -> Result<(Signer, Option<&'static str>)> {
    let weak_digest = match signature.hash_alg() {
        Some(HashAlgorithm::Md5) => return Err(Error::invalid("the GPG signature uses MD5")),
        Some(HashAlgorithm::Sha1) => Some("it uses SHA-1, which is weak"),
        _ => None,
    };
    let self_signature = certificate::self_signature(certificate);
    let signer = Signer {
        fingerprint: fingerprint(&certificate.primary_key),
        subkey: subkey.map(|subkey| fingerprint(&subkey.key)),
        name: self_signature.map(|(name, _)| String::from_utf8_lossy(name).into()),
    };
    let self_signature = self_signature.map(|(_, signature)| signature);
    Ok((
        signer,
        certificate::validity_problem(certificate, self_signature, subkey, signature)
            .or(weak_digest),
    ))
}

#[cfg(test)]
mod tests;
