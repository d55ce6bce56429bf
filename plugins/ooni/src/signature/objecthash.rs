//! Ben Laurie's objecthash of "common JSON", in which every number is a 64-bit float.

use conform_json::JsonType;
use sha2::{Digest, Sha256};

use crate::json::Node;

pub type Hash = [u8; 32];

/// A redaction marker is this, and then the hash of what it replaces, in hex.
pub const PREFIX: &str = "**REDACTED**";

/// A well-formed redaction marker hashes to the hash that it holds.
pub fn of(node: Node<'_>) -> Hash {
    match node.kind() {
        JsonType::Object => of_members(node.members()),
        JsonType::Array => tagged(b'l', node.items().map(of)),
        JsonType::String => of_text(&node.text().unwrap_or_default()),
        JsonType::Boolean => tagged(b'b', [if node.boolean() == Some(true) { "1" } else { "0" }]),
        JsonType::Null => of_null(),
        JsonType::Number | JsonType::Integer => {
            tagged(b'f', [normalise(node.number().unwrap_or_default())])
        }
    }
}

pub fn of_null() -> Hash {
    tagged(b'n', [""])
}

pub fn of_members<'a>(members: impl Iterator<Item = Node<'a>>) -> Hash {
    let mut pairs: Vec<_> = members.map(|member| [of_text(member.name()), of(member)]).collect();
    pairs.sort_unstable();
    tagged(b'd', pairs.as_flattened())
}

pub fn of_text(text: &str) -> Hash {
    hidden_hash(text).unwrap_or_else(|| tagged(b'u', [text]))
}

/// The hash in a well-formed redaction marker.
pub fn hidden_hash(text: &str) -> Option<Hash> {
    let mut hash = [0; _];
    hex::decode_to_slice(text.strip_prefix(PREFIX)?, &mut hash).ok()?;
    Some(hash)
}

fn tagged(tag: u8, parts: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Hash {
    parts.into_iter().fold(Sha256::new_with_prefix([tag]), Digest::chain_update).finalize().into()
}

/// The sign, then `e:m` in decimal and binary, where the magnitude is m * 2^e and 0.5 < m <= 1.
fn normalise(number: f64) -> String {
    if number == 0.0 {
        return "+0:".into();
    }
    let sign = if number < 0.0 { '-' } else { '+' };
    let (biased, fraction) =
        ((number.abs().to_bits() >> 52) as i32, number.to_bits() & ((1 << 52) - 1));
    // The magnitude is exactly `whole` * 2^`scale`.
    let (whole, scale) =
        if biased == 0 { (fraction, -1074) } else { (fraction | 1 << 52, biased - 1075) };
    let top = scale + whole.ilog2() as i32;
    match whole >> whole.trailing_zeros() {
        1 => format!("{sign}{top}:1"),
        digits => format!("{sign}{}:0{digits:b}", top + 1),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbers_are_spelt_as_the_reference_spells_them() {
        for (number, text) in [
            (-0.0, "+0:"),
            (1.0, "+0:1"),
            (2.0, "+1:1"),
            (0.5, "+-1:1"),
            (1.5, "+1:011"),
            (-3.0, "-2:011"),
            (1000.0, "+10:01111101"),
            (5e-324, "+-1074:1"),
        ] {
            assert_eq!(super::normalise(number), text);
        }
    }
}
