//! Makes terminal data safe to print.

use conform_sdk::text::escape;

/// Terminal data as text in which nothing is hidden, and no escape can be mistaken for data.
pub fn escape_bytes(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text += &escape(&chunk.valid().replace('\\', "\\\\"));
        text.extend(chunk.invalid().iter().map(|byte| format!("\\x{byte:02x}")));
    }
    disarm(&text)
}

/// CI runners obey `##[`, `##vso[` and the like anywhere in a line, so that bracket is escaped.
fn disarm(text: &str) -> String {
    let mut disarmed = String::with_capacity(text.len());
    for piece in text.split_inclusive('[') {
        let is_command = |before: &&str| {
            before.trim_end_matches(|it: char| it.is_ascii_alphabetic()).ends_with("##")
        };
        match piece.strip_suffix('[').filter(is_command) {
            Some(before) => disarmed.extend([before, "\\["]),
            None => disarmed += piece,
        }
    }
    disarmed
}
