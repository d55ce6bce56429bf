//! Verifies with the keys and digests that GnuPG uses and the `pgp` crate refuses.

use std::io::Write;

use bp256::BrainpoolP256r1;
use bp384::BrainpoolP384r1;
use pgp::crypto::ecc_curve::ECCCurve;
use pgp::crypto::hash::HashAlgorithm;
use pgp::crypto::public_key::PublicKeyAlgorithm;
use pgp::errors::Result;
use pgp::ser::Serialize;
use pgp::types::{
    EcdsaPublicParams, EddsaLegacyPublicParams, Fingerprint, KeyDetails, KeyId, KeyVersion, Mpi,
    PublicParams, SignatureBytes, Timestamp, VerifyingKey,
};

use crate::verdicts::remembered;

/// The two bytes that give the length of a multiprecision integer.
const MPI_HEADER: usize = 2;

/// A key that verifies what GnuPG does. It leaves the hashing of a signature to the `pgp` crate.
#[derive(Debug)]
pub struct Verifier<'a, K>(pub &'a K);

/// The curve that a key signs on, if no crate at hand has it.
pub fn unsupported_curve(key: &impl KeyDetails) -> Option<String> {
    match key.public_params() {
        PublicParams::ECDSA(EcdsaPublicParams::Unsupported { curve, .. }) => {
            let is_known = matches!(curve, ECCCurve::BrainpoolP256r1 | ECCCurve::BrainpoolP384r1);
            (!is_known).then(|| format!("ECDSA on the curve {curve}"))
        }
        PublicParams::EdDSALegacy(EddsaLegacyPublicParams::Unsupported { curve, .. }) => {
            Some(format!("EdDSA on the curve {curve}"))
        }
        PublicParams::Unknown { .. } => Some(format!("algorithm {}", u8::from(key.algorithm()))),
        _ => None,
    }
}

impl<K: VerifyingKey> VerifyingKey for Verifier<'_, K> {
    fn verify(&self, hash: HashAlgorithm, digest: &[u8], signature: &SignatureBytes) -> Result<()> {
        let kinds = [self.version().into(), self.algorithm().into(), hash.into()];
        let key = self.public_params().to_bytes()?;
        let mut parts = match signature {
            SignatureBytes::Mpis(numbers) => Vec::from_iter(
                [&b"gpg numbers"[..]].into_iter().chain(numbers.iter().map(Mpi::as_ref)),
            ),
            SignatureBytes::Native(bytes) => vec![&b"gpg bytes"[..], bytes],
        };
        parts.extend([&kinds[..], &key, digest]);
        remembered(&parts, || self.holds(hash, digest, signature).is_some())
            .then_some(())
            .ok_or_else(|| std::io::Error::other("the signature does not verify").into())
    }
}

impl<K: VerifyingKey> Verifier<'_, K> {
    fn holds(&self, hash: HashAlgorithm, digest: &[u8], signature: &SignatureBytes) -> Option<()> {
        match self.0.public_params() {
            PublicParams::EdDSALegacy(EddsaLegacyPublicParams::Ed25519 { key }) => {
                ed25519(key.as_bytes(), digest, signature)
            }
            PublicParams::ECDSA(EcdsaPublicParams::Secp256k1 { key }) => {
                secp256k1(key, digest, signature)
            }
            PublicParams::ECDSA(EcdsaPublicParams::Unsupported { curve, opaque }) => {
                brainpool(curve, opaque, digest, signature)
            }
            _ => self.0.verify(hash, digest, signature).ok(),
        }
    }
}

/// GnuPG signs digests of any length with Ed25519. A short one gets a warning elsewhere.
fn ed25519(key: &[u8; 32], digest: &[u8], signature: &SignatureBytes) -> Option<()> {
    use ed25519_dalek::Verifier;
    let signature = ed25519_dalek::Signature::from_slice(&padded(signature, 32)?).ok()?;
    ed25519_dalek::VerifyingKey::from_bytes(key).ok()?.verify(digest, &signature).ok()
}

/// `k256` wants the lower of the two values of s, as Bitcoin does. GnuPG gives either.
fn secp256k1(key: &k256::PublicKey, digest: &[u8], signature: &SignatureBytes) -> Option<()> {
    use k256::ecdsa::signature::hazmat::PrehashVerifier;
    let signature = k256::ecdsa::Signature::from_slice(&padded(signature, 32)?).ok()?;
    let signature = signature.normalize_s().unwrap_or(signature);
    k256::ecdsa::VerifyingKey::from(key).verify_prehash(digest, &signature).ok()
}

fn brainpool(
    curve: &ECCCurve,
    key: &[u8],
    digest: &[u8],
    signature: &SignatureBytes,
) -> Option<()> {
    use ecdsa::signature::hazmat::PrehashVerifier;
    let point = key.get(MPI_HEADER..)?;
    match curve {
        ECCCurve::BrainpoolP256r1 => {
            let key = ecdsa::VerifyingKey::<BrainpoolP256r1>::from_sec1_bytes(point).ok()?;
            let signature = ecdsa::Signature::from_slice(&padded(signature, 32)?).ok()?;
            key.verify_prehash(digest, &signature).ok()
        }
        ECCCurve::BrainpoolP384r1 => {
            let key = ecdsa::VerifyingKey::<BrainpoolP384r1>::from_sec1_bytes(point).ok()?;
            let signature = ecdsa::Signature::from_slice(&padded(signature, 48)?).ok()?;
            key.verify_prehash(digest, &signature).ok()
        }
        _ => None,
    }
}

/// The two halves of a signature, each with zeros in front to make it `size` bytes.
fn padded(signature: &SignatureBytes, size: usize) -> Option<Vec<u8>> {
    let [r, s] = <&[Mpi]>::try_from(signature).ok()? else { return None };
    let pad = |half: &Mpi| Some([&vec![0; size.checked_sub(half.len())?], half.as_ref()].concat());
    Some([pad(r)?, pad(s)?].concat())
}

impl<K: KeyDetails> KeyDetails for Verifier<'_, K> {
    fn version(&self) -> KeyVersion {
        self.0.version()
    }

    fn legacy_key_id(&self) -> KeyId {
        self.0.legacy_key_id()
    }

    fn fingerprint(&self) -> Fingerprint {
        self.0.fingerprint()
    }

    fn algorithm(&self) -> PublicKeyAlgorithm {
        self.0.algorithm()
    }

    fn created_at(&self) -> Timestamp {
        self.0.created_at()
    }

    fn legacy_v3_expiration_days(&self) -> Option<u16> {
        self.0.legacy_v3_expiration_days()
    }

    fn public_params(&self) -> &PublicParams {
        self.0.public_params()
    }
}

impl<K: Serialize> Serialize for Verifier<'_, K> {
    fn to_writer<W: Write>(&self, writer: &mut W) -> Result<()> {
        self.0.to_writer(writer)
    }

    fn write_len(&self) -> usize {
        self.0.write_len()
    }
}
