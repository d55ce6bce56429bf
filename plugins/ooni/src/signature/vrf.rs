//! ECVRF-EDWARDS25519-SHA512-TAI of RFC 9381.

use conform_sdk::{Error, Result};
use curve25519_dalek::edwards::CompressedEdwardsY;
use curve25519_dalek::{EdwardsPoint, Scalar};
use sha2::{Digest, Sha512};
use vrf_rfc9381::ec::edwards25519::EdVrfProof;
use vrf_rfc9381::ec::edwards25519::tai::{
    EdVrfEdwards25519TaiPublicKey, EdVrfEdwards25519TaiSecretKey,
};
use vrf_rfc9381::{Proof as _, Prover, Verifier};

/// Gamma, c and s: 32, 16 and 32 bytes.
pub type Proof = [u8; 80];

/// The 32-byte seed.
pub struct SecretKey(pub [u8; 32]);

impl SecretKey {
    /// The ordinary Ed25519 public key of the seed.
    pub fn public_bytes(&self) -> [u8; 32] {
        let mut scalar = [0; 32];
        scalar.copy_from_slice(&Sha512::digest(self.0)[..32]);
        EdwardsPoint::mul_base_clamped(scalar).compress().to_bytes()
    }

    pub fn prove(&self, alpha: &[u8]) -> Result<Vec<u8>> {
        let proof =
            EdVrfEdwards25519TaiSecretKey::from_slice(&self.0).and_then(|key| key.prove(alpha));
        proof.map(|proof| proof.encode_to_pi()).map_err(Error::refused)
    }
}

pub struct PublicKey {
    pub bytes: [u8; 32],
    key: EdVrfEdwards25519TaiPublicKey,
}

impl PublicKey {
    pub fn from_bytes(bytes: [u8; 32]) -> Option<Self> {
        let bytes = Some(bytes).filter(is_canonical_point)?;
        Some(Self { bytes, key: EdVrfEdwards25519TaiPublicKey::from_slice(&bytes).ok()? })
    }

    pub fn verifies(&self, alpha: &[u8], proof: &Proof) -> bool {
        // The RFC refuses a second spelling of Gamma or s, which vrf-rfc9381 would reduce and accept.
        proof.first_chunk().is_some_and(is_canonical_point)
            && proof.last_chunk().is_some_and(|s| Scalar::from_canonical_bytes(*s).is_some().into())
            && EdVrfProof::decode_pi(proof).and_then(|proof| self.key.verify(alpha, proof)).is_ok()
    }
}

fn is_canonical_point(bytes: &[u8; 32]) -> bool {
    CompressedEdwardsY(*bytes).decompress().is_some_and(|point| point.compress().0 == *bytes)
}
