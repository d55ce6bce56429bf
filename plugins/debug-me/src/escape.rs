//! Makes text from a session safe to print.

use conform_sdk::text::{quote_bytes, truncate};
use unicode_general_category::{GeneralCategory as Category, get_general_category};

/// How many characters of a name are shown.
const NAME_LIMIT: usize = 80;

/// Terminal data as text in which nothing is hidden, and no escape can be mistaken for data.
pub fn escape_bytes(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text += &spell_out(&chunk.valid().replace('\\', "\\\\"));
        text.extend(chunk.invalid().iter().map(|byte| format!("\\x{byte:02x}")));
    }
    disarm(&text)
}

/// The start of some data, for a finding's message.
pub fn quote_data(bytes: &[u8]) -> String {
    disarm(&spell_out(&quote_bytes(bytes)))
}

/// A name in backticks. It cannot close them itself, and so pose as the text after it.
pub fn quote_name(name: &str) -> String {
    let shown = truncate(name, NAME_LIMIT);
    let cut = if shown.len() < name.len() { "..." } else { "" };
    format!("`{}`{cut}", escape_bytes(shown.as_bytes()).replace('`', r"\u{60}"))
}

fn spell_out(text: &str) -> String {
    let mut spelled = String::with_capacity(text.len());
    for character in text.chars() {
        match is_invisible(character) {
            true => spelled.extend(character.escape_default()),
            false => spelled.push(character),
        }
    }
    spelled
}

/// Whether a character shows as nothing, or as a space that it is not.
fn is_invisible(character: char) -> bool {
    match character {
        ' '..='~' => false,
        // Fillers, joiners, variation selectors and blanks that count as letters, marks or symbols.
        '\u{34F}' | '\u{115F}' | '\u{1160}' | '\u{17B4}' | '\u{17B5}' | '\u{2800}' => true,
        '\u{3164}' | '\u{FFA0}' | '\u{FFFC}' | '\u{16FE4}' | '\u{1D159}' => true,
        '\u{180B}'..='\u{180F}' | '\u{FE00}'..='\u{FE0F}' | '\u{E0100}'..='\u{E01EF}' => true,
        _ => matches!(
            get_general_category(character),
            Category::Control
                | Category::Format
                | Category::SpaceSeparator
                | Category::LineSeparator
                | Category::ParagraphSeparator
                | Category::PrivateUse
                | Category::Unassigned
        ),
    }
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
