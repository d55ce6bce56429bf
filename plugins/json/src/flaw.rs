//! What a reader finds wrong with a text. Each format maps the kinds to rules of its own.

use std::ops::Range;

use conform_sdk::Error;

/// A record's faults are held until all are known, at several hundred bytes each.
pub const MAX_FAULTS: usize = 100_000;

/// One fault of syntax, or something that JSON cannot express.
pub struct Flaw {
    /// What sort of fault it is.
    pub kind: FlawKind,
    /// Where it is in the JSON text.
    pub span: Range<usize>,
    /// What was found.
    pub message: String,
    /// The innermost value that it starts in.
    pub pointer: Option<String>,
}

/// The sorts of [`Flaw`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FlawKind {
    /// The text is not JSON.
    Json,
    /// The text ends inside a JSON value.
    Truncated,
    /// A number is not finite, or too large for 64 bits of floating point.
    NotFinite,
    /// Bytes of JSON are not UTF-8.
    Utf8,
    /// An escape is half of a surrogate pair.
    LoneSurrogate,
    /// An object has two members of one name.
    RepeatedMember,
    /// The text is not YAML.
    Yaml,
    /// Bytes of YAML are not UTF-8.
    YamlUtf8,
    /// A YAML tag is not one of the standard ones.
    Tag,
    /// A YAML value or key has no equal in JSON.
    NotJson,
}

impl Flaw {
    pub(crate) fn new(kind: FlawKind, span: Range<usize>, message: impl Into<String>) -> Self {
        crate::allowance::hold_fault();
        Self { kind, span, message: message.into(), pointer: None }
    }
}

/// The refusal of a record with more than [`MAX_FAULTS`].
pub fn too_many_faults() -> Error {
    Error::refused(format!("it passes the limit of {MAX_FAULTS} faults"))
}
