//! Digests that tell whether two reports come from the same work.

use sha2::{Digest as _, Sha256};

/// A digest of a series of parts.
#[derive(Default, Clone)]
pub struct Digest(Sha256);

impl Digest {
    pub fn add(&mut self, part: impl AsRef<[u8]>) -> &mut Self {
        self.0.update((part.as_ref().len() as u64).to_le_bytes());
        self.0.update(part);
        self
    }

    pub fn number(&self) -> u64 {
        self.0.clone().finalize()[..8].iter().fold(0, |number, byte| number << 8 | u64::from(*byte))
    }

    /// 16 hex digits: enough to catch a mix-up, and short enough to read out.
    pub fn short(&self) -> String {
        format!("{:016x}", self.number())
    }
}
