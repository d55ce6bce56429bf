//! The choices in reading YAML that depend on what wrote it.

use serde_json::Value;

use super::scalar::Scalars;

/// How YAML becomes JSON. The default is YAML 1.2 with its core schema.
#[derive(Clone, Copy)]
pub struct Dialect {
    /// What an unquoted scalar means.
    pub scalars: Scalars,
    /// Whether an unquoted key, such as `200` or `1.10`, is the text that it is written as.
    pub keys_are_text: bool,
    /// The [`Scalars`] that a scalar shows its document to have. The document is then read again.
    pub reveals: fn(&Scalar<'_>) -> Option<Scalars>,
    /// The value of a `!!binary`, from its bytes and its base64.
    pub binary: fn(Vec<u8>, String) -> Value,
    /// Takes out of a tag what a message must not show.
    pub mask: fn(&str) -> String,
}

/// A scalar, as [`Dialect::reveals`] sees it.
pub struct Scalar<'a> {
    /// Its content.
    pub text: &'a str,
    /// Whether it is in single quotes.
    pub is_single_quoted: bool,
    /// The JSON of the document so far.
    pub before: &'a str,
    /// How many collections it is in.
    pub depth: usize,
}

impl Default for Dialect {
    fn default() -> Self {
        Self {
            scalars: Scalars::Core,
            keys_are_text: true,
            reveals: |_| None,
            binary: |_, base64| base64.into(),
            mask: str::to_owned,
        }
    }
}
