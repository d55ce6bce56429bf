use conform_sdk::text::{decode, decode_lossy, escape, quote};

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
