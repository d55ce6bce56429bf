use std::io::Read;

use conform_sdk::text::{Encoding, Position, decode, decode_lossy, escape, quote, quote_bytes};
use conform_sdk::text::{count, transcode, truncate, with_substitutes};

#[test]
fn every_unicode_encoding_decodes_with_or_without_its_mark() {
    let text = "a: é\n😀";
    for saved in [text.to_owned(), format!("\u{FEFF}{text}")] {
        let forms: [Vec<u8>; 5] = [
            saved.clone().into(),
            saved.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            saved.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            saved.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            saved.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
        ];
        for bytes in forms {
            assert_eq!(decode(&bytes).unwrap(), text);
            assert_eq!(decode_lossy(&bytes), text);
            let cut = decode(&bytes[..bytes.len() - 1]).unwrap_err().to_string();
            assert!(cut.starts_with("line 2 is not valid UTF-"), "{cut}");
        }
    }
}

#[test]
fn only_what_could_act_on_a_terminal_is_escaped() {
    assert_eq!(
        escape("é 日本 \\ \"\x1b[2J\r\n\u{9b}\u{202e}"),
        r#"é 日本 \ "\u{1b}[2J\r\n\u{9b}\u{202e}"#
    );
    assert_eq!(quote(&"é".repeat(61)), format!("`{}`...", "é".repeat(60)));
}

fn transcoded(bytes: &[u8]) -> (Encoding, usize, Vec<u8>) {
    let (encoding, mark, mut reader) = transcode(bytes).unwrap();
    let mut text = Vec::new();
    reader.read_to_end(&mut text).unwrap();
    (encoding, mark, text)
}

#[test]
fn a_surrogate_pair_survives_the_end_of_a_block() {
    // With one of the two prefixes, every block ends between the halves of a pair.
    for prefix in ["", "a"] {
        let text = format!("{prefix}{}", "😀".repeat(40_000));
        let units = || [0xFEFF].into_iter().chain(text.encode_utf16());
        let little: Vec<u8> = units().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = units().flat_map(u16::to_be_bytes).collect();
        assert!(transcoded(&little) == (Encoding::Utf16Le, 2, text.clone().into()));
        assert!(transcoded(&big) == (Encoding::Utf16Be, 2, text.into()));
    }
}

#[test]
fn what_is_not_a_character_stays_invalid() {
    assert_eq!(transcoded(b"a\0b\0\x00\xD8c\0d").2, b"ab\xFFc\xFF");
    assert_eq!(transcoded(b"\xEF\xBB\xBFa\xE9"), (Encoding::Utf8, 3, b"a\xE9".into()));
    assert_eq!(with_substitutes(b"a\xE2\x82b"), "a\u{1A}\u{1A}b");
}

#[test]
fn columns_and_limits_count_characters() {
    let text = "é\r\n\n日本";
    assert_eq!(Position::of(text, 2), Position { line: 1, column: 2 });
    assert_eq!(Position::of(text, 99), Position { line: 3, column: 3 });
    assert_eq!(Position::of(text, 2).after(&text[2..8]), Position::of(text, 8));
    assert_eq!(truncate("日本語", 2), "日本");
    assert_eq!(quote_bytes("😀".repeat(61).as_bytes()), format!("`{}`...", "😀".repeat(60)));
}

#[test]
fn only_one_is_singular() {
    let counted = [count(0_u16, "line"), count(1_usize, "line"), count(1_u64 << 32, "line")];
    assert_eq!(counted, ["0 lines", "1 line", "4294967296 lines"]);
}
