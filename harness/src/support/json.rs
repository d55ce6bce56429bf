//! Reads the values that decoders give.

use serde_json::Value;

/// JSON's grammar allows half of a surrogate pair, and a decoder may pass one on from its input.
/// No Rust string can hold it, so it reads as U+FFFD.
pub fn read_value(json: &[u8]) -> serde_json::Result<Value> {
    serde_json::from_slice(json).or_else(|_| serde_json::from_slice(&mend_surrogates(json)))
}

fn mend_surrogates(json: &[u8]) -> Vec<u8> {
    const ESCAPE: usize = br"\u0000".len();
    let unit = |at: usize| {
        let digits = json.get(at..at + ESCAPE)?.strip_prefix(br"\u")?;
        u16::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()
    };
    let (mut mended, mut at) = (json.to_vec(), 0);
    while at < json.len() {
        at += match (unit(at), unit(at + ESCAPE)) {
            (Some(0xD800..0xDC00), Some(0xDC00..0xE000)) => 2 * ESCAPE,
            (Some(0xD800..0xE000), _) => {
                mended[at..at + ESCAPE].copy_from_slice(br"\uFFFD");
                ESCAPE
            }
            _ if json[at] == b'\\' => 2,
            _ => 1,
        };
    }
    mended
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_lone_surrogate_is_replaced() {
        let value = read_value(br#""\ud83d \ud83d\ude00 \ude00\ud83d\u0041 \\ud83d""#).unwrap();
        assert_eq!(value, "\u{FFFD} \u{1F600} \u{FFFD}\u{FFFD}A \\ud83d");
        assert!(read_value(br#""\ud83"#).is_err());
    }
}
