//! Keys as users give them, and the random bytes of new ones.

use conform_sdk::{Context, Error, FileArg, Result, text};

use super::vrf::{PublicKey, SecretKey};

/// The name of the fact that `keygen` gives. The host prints it, with a colon, before the key.
pub const PUBLIC_KEY_LABEL: &str = "public key";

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
}

impl PublicKey {
    /// The keys of `public-key`: each value is a key, or a file with one on each line.
    pub fn given(cx: &Context<'_>) -> Result<Vec<Self>> {
        let expected = "expected 64 hex digits that give a point of edwards25519";
        let refusal = |place| Error::refused(format!("{place} is not a public key; {expected}"));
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
                let place = || format!("line {number} of {}", file.name);
                keys.push(Self::parse(&line).ok_or_else(|| refusal(place()))?);
            }
        }
        if keys.is_empty() && cx.args().get("public-key").is_some() {
            return Err(Error::refused("the list of public keys is empty; expected at least one"));
        }
        Ok(keys)
    }

    /// Reads a bare key, or the line that `keygen` printed.
    fn parse(text: &str) -> Option<Self> {
        let labelled = text.strip_prefix(PUBLIC_KEY_LABEL).and_then(|rest| rest.strip_prefix(':'));
        Self::from_bytes(from_hex(labelled.unwrap_or(text).trim_start())?)
    }
}

/// 256 bits from the operating system, for a key or a salt.
pub fn random_bytes() -> Result<[u8; 32]> {
    let mut bytes = [0; 32];
    getrandom::fill(&mut bytes)
        .map_err(|error| Error::refused(format!("no random numbers: {error}")))?;
    Ok(bytes)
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
