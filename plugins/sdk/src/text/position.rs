use memchr::{memchr_iter, memrchr};

/// A line and a column of UTF-8 text, both from 1. Lines end in LF, and columns count characters.
///
/// ```
/// use conform_sdk::text::Position;
///
/// assert_eq!(Position::of("a=1\né=?", 7), Position { line: 2, column: 3 });
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Position {
    /// The line.
    pub line: u64,
    /// The column.
    pub column: u64,
}

impl Position {
    /// The start of a text.
    pub const START: Self = Self::line_start(1);

    /// The start of a line.
    pub const fn line_start(line: u64) -> Self {
        Self { line, column: 1 }
    }

    /// The position of the byte at `offset`, or of the end if the text is shorter.
    ///
    /// This reads the text from its start. For many offsets, go from each to the next with
    /// [`Self::after`].
    pub fn of(text: impl AsRef<[u8]>, offset: usize) -> Self {
        let text = text.as_ref();
        Self::START.after(&text[..offset.min(text.len())])
    }

    /// The position reached by reading `text` from this one.
    #[must_use]
    pub fn after(self, text: impl AsRef<[u8]>) -> Self {
        let text = text.as_ref();
        let characters = |text| bytecount::num_chars(text) as u64;
        match memrchr(b'\n', text) {
            None => Self { column: self.column + characters(text), ..self },
            Some(last) => Self {
                line: self.line + memchr_iter(b'\n', text).count() as u64,
                column: 1 + characters(&text[last + 1..]),
            },
        }
    }
}
