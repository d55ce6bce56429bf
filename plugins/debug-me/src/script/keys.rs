//! The session keys of a script, each derived from its holder's name.

use std::collections::HashMap;

use ed25519_dalek::{Signer, SigningKey};
use sha2::{Digest as _, Sha256};

use crate::hash::Digest;
use crate::message::{Key, Signature};

/// The name whose messages are the user's.
pub const USER: &str = "user";
/// The name whose key is the curve's neutral point, for which one signature fits every text.
pub const WEAK: &str = "weak";

const NEUTRAL_POINT: Key = {
    let mut point = [0; 32];
    point[0] = 1;
    point
};

#[derive(Default)]
pub struct SessionKeys(HashMap<String, SigningKey>);

impl SessionKeys {
    pub fn key(&mut self, name: &str) -> Key {
        if name == WEAK { NEUTRAL_POINT } else { self.secret(name).verifying_key().to_bytes() }
    }

    pub fn sign(&mut self, name: &str, text: &Digest) -> Signature {
        Signature::Ed25519(match name {
            WEAK => [NEUTRAL_POINT, [0; 32]].concat(),
            _ => self.secret(name).sign(&text.hex()).to_bytes().into(),
        })
    }

    fn secret(&mut self, name: &str) -> &SigningKey {
        let derive = || SigningKey::from_bytes(&Sha256::digest(format!("session {name}")).into());
        self.0.entry(name.into()).or_insert_with(derive)
    }
}
