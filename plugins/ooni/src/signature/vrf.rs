//! ECVRF-EDWARDS25519-SHA512-TAI of RFC 9381, and its keys as users give them.

use conform_sdk::{Context, Error, FileArg, Result, text};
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
    /// Reads a key file. Its content is never quoted.
    pub fn from_file(file: &FileArg) -> Result<Self> {
        let seed = match &key_lines(file)?[..] {
            [(_, line)] => from_hex(line),
            _ => None,
        };
        let reason =
            || format!("{} holds no secret key; expected one line of 64 hex digits", file.name);
        seed.map(Self).ok_or_else(|| Error::refused(reason()))
    }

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
    /// The keys of `public-key`: each value is a key, or a file with one on each line.
    pub fn given(cx: &Context<'_>) -> Result<Vec<Self>> {
        let refusal = |place: String| {
            Error::refused(format!(
                "{place} is no public key; expected 64 hex digits that give a point of edwards25519"
            ))
        };
        let mut keys = Vec::new();
        for (text, number) in cx.args().texts("public-key").zip(1..) {
            let place = || format!("public-key value {number} names no file, and it");
            keys.push(Self::parse(text.trim()).ok_or_else(|| refusal(place()))?);
        }
        for file in cx.args().files("public-key") {
            let lines = key_lines(&file)?;
            if lines.is_empty() {
                return Err(Error::refused(format!("{} holds no public key", file.name)));
            }
            for (number, line) in lines {
                keys.push(
                    Self::parse(&line)
                        .ok_or_else(|| refusal(format!("line {number} of {}", file.name)))?,
                );
            }
        }
        Ok(keys)
    }

    pub fn parse(text: &str) -> Option<Self> {
        let bytes = from_hex(text).filter(is_canonical_point)?;
        Some(Self { bytes, key: EdVrfEdwards25519TaiPublicKey::from_slice(&bytes).ok()? })
    }

    pub fn verifies(&self, alpha: &[u8], proof: &Proof) -> bool {
        // The RFC refuses a second spelling of Gamma or s, which vrf-rfc9381 would reduce and accept.
        proof.first_chunk().is_some_and(is_canonical_point)
            && proof.last_chunk().is_some_and(|s| Scalar::from_canonical_bytes(*s).is_some().into())
            && EdVrfProof::decode_pi(proof).and_then(|proof| self.key.verify(alpha, proof)).is_ok()
    }
}

/// 256 bits from the operating system, for a key or a salt.
pub fn random_bytes() -> Result<[u8; 32]> {
    let mut bytes = [0; 32];
    getrandom::fill(&mut bytes)
        .map_err(|error| Error::refused(format!("no random numbers: {error}")))?;
    Ok(bytes)
}

fn is_canonical_point(bytes: &[u8; 32]) -> bool {
    CompressedEdwardsY(*bytes).decompress().is_some_and(|point| point.compress().0 == *bytes)
}

/// The numbered lines of a key file, without blank ones and `#` comments.
fn key_lines(file: &FileArg) -> Result<Vec<(usize, String)>> {
    let content = text::decode(&file.bytes)
        .map_err(|error| Error::refused(format!("{}: {error}", file.name)))?;
    let lines =
        content.lines().map(|line| line.split('#').next().unwrap_or_default().trim().to_owned());
    Ok((1..).zip(lines).filter(|(_, line)| !line.is_empty()).collect())
}

fn from_hex(text: &str) -> Option<[u8; 32]> {
    let mut bytes = [0; 32];
    hex::decode_to_slice(text, &mut bytes).ok().map(|()| bytes)
}
