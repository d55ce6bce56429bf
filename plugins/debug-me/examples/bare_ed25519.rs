//! The benchmark's yardstick: verifies Ed25519 signatures on one core, and does nothing else.
//!
//! Usage: `bare_ed25519 COUNT`. The texts are 128 bytes long, as those that debug-me signs are.

use std::error::Error;

use ed25519_dalek::{Signer, SigningKey, Verifier};

/// Enough that no branch predictor learns them, and few enough that signing takes no time.
const DISTINCT_TEXTS: usize = 1000;

fn main() -> Result<(), Box<dyn Error>> {
    let count: usize = std::env::args().nth(1).ok_or("usage: bare_ed25519 COUNT")?.parse()?;
    let secret = SigningKey::from_bytes(&[7; 32]);
    let public = secret.verifying_key();
    let texts = (0..DISTINCT_TEXTS).map(|index| format!("{index:0128x}").into_bytes());
    let signed: Vec<_> = texts.map(|text| (secret.sign(&text), text)).collect();

    for (signature, text) in signed.iter().cycle().take(count) {
        public.verify(text, signature)?;
    }
    Ok(())
}
