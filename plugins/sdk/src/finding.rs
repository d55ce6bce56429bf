use std::borrow::Cow;
use std::ops::Range;

use crate::text::Position;

/// One deviation from a rule, with as much of its place as is known.
///
/// A finding with a line is shown as text with a caret; one with only an offset, as a hex view.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// An id from the catalogue, which gives the severity. The host drops a finding whose rule
    /// is not part of the profile in use.
    pub rule: Cow<'static, str>,
    /// What was found and what was expected.
    pub message: String,
    /// Where the fault starts, in bytes of the decompressed input.
    pub offset: Option<u64>,
    /// How many bytes are at fault.
    pub length: Option<u64>,
    /// The line, from 1.
    pub line: Option<u64>,
    /// The column, from 1, in characters.
    pub column: Option<u64>,
    /// A JSON Pointer into the decoded record.
    pub pointer: Option<String>,
    /// The name of the marked field.
    pub label: Option<String>,
    /// The group of the record, as given to [`Context::records`](crate::Context::records).
    pub group: Option<String>,
    /// Text to show in place of the input.
    pub excerpt: Option<Excerpt>,
}

/// One line of text that a plugin chose to show with a finding.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Excerpt {
    /// The text.
    pub text: String,
    /// The bytes of the text to underline.
    pub mark: Range<usize>,
}

impl Finding {
    /// A finding with no place yet.
    pub fn new(rule: impl Into<Cow<'static, str>>, message: impl Into<String>) -> Self {
        Self { rule: rule.into(), message: message.into(), ..Self::default() }
    }

    /// Marks `length` bytes from `offset`.
    #[must_use]
    pub fn bytes(self, offset: u64, length: u64) -> Self {
        Self { offset: Some(offset), length: Some(length), ..self }
    }

    /// Sets the line.
    #[must_use]
    pub fn line(self, line: u64) -> Self {
        Self { line: Some(line), ..self }
    }

    /// Sets the column.
    #[must_use]
    pub fn column(self, column: u64) -> Self {
        Self { column: Some(column), ..self }
    }

    /// Sets the line and the column.
    #[must_use]
    pub fn at(self, position: Position) -> Self {
        self.line(position.line).column(position.column)
    }

    /// Sets the JSON Pointer.
    #[must_use]
    pub fn pointer(self, pointer: impl Into<String>) -> Self {
        Self { pointer: Some(pointer.into()), ..self }
    }

    /// Names the marked field.
    #[must_use]
    pub fn label(self, label: impl Into<String>) -> Self {
        Self { label: Some(label.into()), ..self }
    }

    /// Names the group of the record, such as the software that wrote it.
    #[must_use]
    pub fn group(self, group: impl Into<String>) -> Self {
        Self { group: Some(group.into()), ..self }
    }

    /// Shows `text`, with `mark` underlined, in place of the input.
    #[must_use]
    pub fn excerpt(self, text: impl Into<String>, mark: Range<usize>) -> Self {
        Self { excerpt: Some(Excerpt { text: text.into(), mark }), ..self }
    }
}
