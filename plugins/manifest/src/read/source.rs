//! The text of a manifest: its encoding and its lines.

use std::borrow::Cow;

use conform_sdk::text::{self, Encoding, Position, with_substitutes};
use conform_sdk::{Error, Finding, Result, rule};

use crate::field::Layout;
use crate::span::Span;

/// Enough for 65,536 sections, one for each possible id.
const LINE_LIMIT: usize = 600_000;

/// An input whose lines end in LF, and that is UTF-8 apart from any invalid bytes.
pub struct Source<'a> {
    bytes: &'a [u8],
    text: Cow<'a, str>,
    /// The length of the byte-order mark.
    start: usize,
    first_bad_byte: Option<usize>,
}

impl<'a> Source<'a> {
    /// Fails with a single finding if the input cannot even be split into lines.
    pub fn new(bytes: &'a [u8]) -> std::result::Result<Self, Box<Finding>> {
        let (encoding, start) = Encoding::sniff(bytes);
        if encoding != Encoding::Utf8 {
            let also = also_crlf(&text::decode_lossy(bytes));
            let message = format!("the file is {encoding} text; expected UTF-8{also}");
            let finding = Span::line("", 0, 1).finding(rule!("manifest.file.encoding"), message);
            return Err(finding.bytes(0, start.max(2) as u64).into());
        }
        let source = match str::from_utf8(bytes) {
            Ok(text) => Self { bytes, text: text.into(), start, first_bad_byte: None },
            Err(error) => {
                let first_bad_byte = Some(error.valid_up_to());
                Self { bytes, text: with_substitutes(bytes).into(), start, first_bad_byte }
            }
        };
        match source.bare_cr() {
            Some(cr) => {
                let message = "lines end in a bare CR (carriage return); expected LF";
                Err(cr.finding(rule!("manifest.file.line-ending"), message).into())
            }
            None => Ok(source),
        }
    }

    /// The lines, without the byte-order mark and the white space at the end of the file.
    pub fn lines(&self) -> Result<Vec<Span<'_>>> {
        let (mut lines, mut offset) = (Vec::new(), self.start);
        for text in self.body().split_terminator('\n') {
            if lines.len() == LINE_LIMIT {
                return Err(Error::refused(format!(
                    "the manifest passes the limit of {LINE_LIMIT} lines"
                )));
            }
            lines.push(Span::line(text, offset, lines.len() as u64 + 1));
            offset += text.len() + 1;
        }
        Ok(lines)
    }

    /// The first character of the white space at the end of the file.
    pub fn trailing_space(&self) -> Option<Span<'_>> {
        let end = self.start + self.body().len();
        (end < self.text.len()).then(|| self.character_at(end))
    }

    /// The finding for the first byte that is not UTF-8.
    pub fn encoding_fault(&self) -> Option<Finding> {
        let offset = self.first_bad_byte?;
        let message = format!(
            "byte 0x{:02X} is not UTF-8; the file may be in a legacy encoding such as \
             Windows-1252{}",
            self.bytes[offset],
            also_crlf(self.body()),
        );
        Some(self.character_at(offset).finding(rule!("manifest.file.encoding"), message))
    }

    /// Whether the line holds bytes that are not UTF-8.
    pub fn is_damaged(&self, line: Span<'_>) -> bool {
        self.first_bad_byte.is_some() && self.bytes[line.range()] != *line.text.as_bytes()
    }

    fn body(&self) -> &str {
        self.text[self.start..].trim_end_matches(is_space)
    }

    /// The first CR that ends a line by itself. Free text may hold a CR too, so they count as
    /// line ends only if there is no LF, or if only they make the line count right.
    fn bare_cr(&self) -> Option<Span<'_>> {
        let body = self.body();
        let is_bare = |at: &usize| !body[at + 1..].starts_with(['\r', '\n']);
        let mut bare = body.match_indices('\r').map(|(at, _)| at).filter(is_bare);
        let first = bare.next()?;
        let adds_up = |lines| Layout::ALL.iter().any(|layout| layout.sections_in(lines).is_some());
        let lines = body.split('\n').count();
        let ends_lines = lines == 1 || (!adds_up(lines) && adds_up(lines + 1 + bare.count()));
        ends_lines.then(|| self.character_at(self.start + first))
    }

    fn character_at(&self, offset: usize) -> Span<'_> {
        let position = Position::of(&self.text[self.start..], offset - self.start);
        Span { text: &self.text[offset..], offset, position }.first()
    }
}

/// White space as JavaScript, the original's language, defines it.
pub fn is_space(character: char) -> bool {
    character == '\u{FEFF}' || (character.is_whitespace() && character != '\u{85}')
}

/// An editor that chose the wrong encoding has often chosen CRLF too. Report both at once.
fn also_crlf(text: &str) -> &'static str {
    if text.contains("\r\n") { ", and its lines end in CRLF where LF is expected" } else { "" }
}
