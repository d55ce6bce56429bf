//! A SHA-512 hash, and its spelling in hex.

use std::fmt;

use sha2::{Digest as _, Sha512};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Digest(pub [u8; 64]);

impl Digest {
    pub fn of(bytes: &[u8]) -> Self {
        Self(Sha512::digest(bytes).into())
    }

    /// Reads 128 lower-case hex digits.
    pub fn from_hex(hex: &[u8]) -> Option<Self> {
        let mut bytes = [0; 64];
        let length = base16ct::lower::decode(hex, &mut bytes).ok()?.len();
        (length == bytes.len()).then_some(Self(bytes))
    }

    pub fn hex(&self) -> [u8; 128] {
        let mut hex = [0; 128];
        base16ct::lower::encode(&self.0, &mut hex).expect("two digits fit each byte");
        hex
    }

    /// Enough of the hash to find it in a log.
    pub fn short(&self) -> String {
        format!("{self:.16}...")
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&String::from_utf8_lossy(&self.hex()))
    }
}
