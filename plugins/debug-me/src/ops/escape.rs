//! Makes terminal data safe to print.

use conform_sdk::text::escape;

/// Terminal data as text in which nothing is hidden, and no escape can be mistaken for data.
pub fn escape_bytes(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text += &escape(&chunk.valid().replace('\\', "\\\\"));
        text.extend(chunk.invalid().iter().map(|byte| format!("\\x{byte:02x}")));
    }
    text
}
