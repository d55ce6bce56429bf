//! OpenPGP signatures over session keys, with no `gpg`, keyring or network.

mod certificate;
mod identity;
mod trust;

use std::fmt;

use conform_sdk::text::quote;
use conform_sdk::{Error, Result};
use pgp::composed::{CleartextSignedMessage, SignedPublicKey, SignedPublicSubKey};
use pgp::crypto::hash::HashAlgorithm;
use pgp::packet::Signature;
use pgp::types::KeyDetails;

pub use self::identity::{Backing, fingerprint_of, vouch};
pub use self::trust::Trust;
use crate::message::{Gpg, Key};
use crate::{hash, limits};

/// How many signatures of one cleartext message are tried. debug-me makes one.
const SIGNATURES_TRIED: usize = 4;

/// An OpenPGP key that vouches for a session key.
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

/// Gives the signer of a session key and any reason to doubt them. `Invalid` says why there is none.
pub fn verify(gpg: &Gpg, key: &Key) -> Result<(Signer, Option<&'static str>)> {
    limits::enforce(gpg.signature.len(), limits::GPG_SIGNATURE, "bytes in a GPG signature")?;
    limits::enforce(gpg.export.len(), limits::GPG_EXPORT, "bytes in a GPG key export")?;
    let (message, _) = CleartextSignedMessage::from_armor(&gpg.signature[..]).map_err(|_| {
        Error::invalid("the GPG signature is not an OpenPGP cleartext-signed message")
    })?;
    let (text, expected) = (message.signed_text(), hash::key(key));
    if text != expected.to_string() {
        let (found, expected) = (quote(&text), expected.short());
        let cause =
            format!("the GPG signature is over {found}, expected this key's hash {expected}");
        return Err(Error::Invalid(cause));
    }
    let certificates = certificate::read_all(&gpg.export).map_err(|cause| {
        Error::invalid(format!("the GPG key export is not an OpenPGP public key: {cause}"))
    })?;
    find_signer(message.signatures(), text.as_bytes(), &certificates)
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
    Ok((signer, certificate::doubt(certificate, self_signature, subkey, signature).or(weak_digest)))
}

fn fingerprint(key: &impl KeyDetails) -> String {
    base16ct::upper::encode_string(key.fingerprint().as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Changing a log's bytes stops at the session key's own signature, so only this test and a
    /// forger reach the OpenPGP parser with damaged data.
    #[test]
    fn damage_never_yields_another_signer() {
        let key = [7; 32];
        let honest = vouch("ada", &key, Backing::Subkey).unwrap().unwrap();
        let (expected, _) = verify(&honest, &key).unwrap();
        let mut failures = 0;
        for at in (0..honest.signature.len() + honest.export.len()).step_by(3) {
            let mut damaged = honest.clone();
            let mut bytes = damaged.signature.iter_mut().chain(&mut damaged.export);
            *bytes.nth(at).unwrap() ^= 1 << (at % 5);
            match verify(&damaged, &key) {
                Ok((signer, _)) => assert_eq!(signer.fingerprint, expected.fingerprint),
                Err(_) => failures += 1,
            }
        }
        assert!(failures > 200, "{failures}");
    }
}
