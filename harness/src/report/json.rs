//! JSON that is safe to print or to put in a page, and reads back unchanged.

use std::borrow::Cow;
use std::io::{self, Write};

use anyhow::Result;
use conform_sdk::text::escape;
use serde::Serialize;

use crate::support::inert::InertJson;

pub fn write(value: &impl Serialize, out: &mut dyn Write) -> Result<()> {
    serde_json::to_writer_pretty(Inert(&mut InertJson::new(&mut *out)), value)?;
    Ok(writeln!(out)?)
}

/// For a `<script>` element, which only a `<` could end.
pub fn for_page(value: &impl Serialize) -> Result<String> {
    Ok(serde_json::to_string(value)?.replace('<', "\\u003c"))
}

/// JSON lets a string hold characters that a terminal obeys.
/// serde_json writes each run of a string's unescaped characters in one piece.
struct Inert<'a>(&'a mut dyn Write);

impl Write for Inert<'_> {
    fn write(&mut self, piece: &[u8]) -> io::Result<usize> {
        match str::from_utf8(piece) {
            Ok(text) if piece.iter().any(|byte| *byte >= 0x7F) => {
                self.0.write_all(with_escapes(text).as_bytes())?;
            }
            _ => self.0.write_all(piece)?,
        }
        Ok(piece.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

fn with_escapes(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if matches!(escape(character.encode_utf8(&mut [0; 4])), Cow::Borrowed(_)) {
            escaped.push(character);
        } else {
            let units = &mut [0; 2];
            escaped.extend(character.encode_utf16(units).iter().map(|u| format!("\\u{u:04x}")));
        }
    }
    escaped
}
