//! Why the parser stops before the end of a record, and the message for each reason.

use conform_sdk::Error;

use crate::flaw::{Flaw, FlawKind};

/// The deepest nesting that serde_json, and so any reader of a decoded record, takes.
pub const MAX_DEPTH: usize = 127;
/// Each value costs an index entry.
pub const MAX_VALUES: usize = 2_000_000;
/// The limit for a schema's documents, since data is often one large array.
pub const MAX_DATA_VALUES: usize = 8_000_000;
/// The most bytes of member names on the path to a container. Each finding in it repeats them.
pub const MAX_PATH: usize = 2048;
pub const NOT_FINITE: &str = "this number is not finite, and JSON has no such numbers";

/// `left` places an error: it is the number of bytes from there to the end of the text.
pub enum ParseError {
    Expected { left: usize, wanted: &'static str },
    NotFinite { left: usize, length: usize },
    TooDeep,
    TooManyValues(usize),
    PathTooLong,
}

impl ParseError {
    /// No value starts `rest`.
    #[cold]
    pub fn no_value(rest: &str) -> Self {
        let is_cut = ["null", "true", "false"].iter().any(|word| word.starts_with(rest));
        match ["NaN", "Infinity", "-Infinity"].iter().find(|name| rest.starts_with(**name)) {
            Some(name) => Self::NotFinite { left: rest.len(), length: name.len() },
            None => Self::Expected { left: if is_cut { 0 } else { rest.len() }, wanted: "a value" },
        }
    }

    /// The flaw in `text`, or else the refusal of a record that passes a limit.
    pub fn explain(self, text: &str) -> Result<Flaw, Error> {
        let span = |left, length| text.len() - left..text.len() - left + length;
        match self {
            Self::Expected { left, wanted } => Ok(match text[text.len() - left..].chars().next() {
                None => {
                    let message = "the record is cut off here; expected the rest of it";
                    Flaw::new(FlawKind::Truncated, span(0, 0), message)
                }
                Some(found) => {
                    let message = format!("this is not JSON: found {found:?}; expected {wanted}");
                    Flaw::new(FlawKind::Json, span(left, found.len_utf8()), message)
                }
            }),
            Self::NotFinite { left, length } => {
                Ok(Flaw::new(FlawKind::NotFinite, span(left, length), NOT_FINITE))
            }
            Self::TooDeep => Err(too_deep()),
            Self::TooManyValues(limit) => Err(too_many_values(limit)),
            Self::PathTooLong => Err(Error::refused(format!(
                "the member names that lead to one of its values pass the limit of {MAX_PATH} bytes"
            ))),
        }
    }
}

pub fn too_deep() -> Error {
    Error::refused(format!("it passes the limit of {MAX_DEPTH} levels of nesting"))
}

pub fn too_many_values(limit: usize) -> Error {
    Error::refused(format!("it passes the limit of {limit} values"))
}
