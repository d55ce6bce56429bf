//! What is wrong with one record, in terms of its JSON text. The reader turns it into findings.

use std::ops::Range;

pub use conform_json::MAX_FAULTS;
use conform_json::{Flaw, FlawKind, flight};
use conform_sdk::rule;

/// What is shown as the value of a member that is missing.
pub const MISSING: &str = "(missing)";

pub struct Fault {
    pub rule: &'static str,
    pub span: Range<usize>,
    pub message: String,
    pub pointer: Option<String>,
    /// The value at fault, as it is safe to show. A fault of syntax has none.
    pub value: Option<String>,
}

impl Fault {
    pub fn new(rule: &'static str, span: Range<usize>, message: impl Into<String>) -> Self {
        flight::hold_fault();
        Self { rule, span, message: message.into(), pointer: None, value: None }
    }

    /// Whether the fault is that a member is missing.
    pub fn is_missing_member(&self) -> bool {
        self.value.as_deref() == Some(MISSING)
    }
}

impl From<Flaw> for Fault {
    fn from(Flaw { kind, span, message, pointer }: Flaw) -> Self {
        let (rule, advice) = match kind {
            FlawKind::Json => (rule!("ooni.syntax.json"), ""),
            FlawKind::Truncated => (rule!("ooni.syntax.truncated"), ""),
            FlawKind::NotFinite => (rule!("ooni.syntax.number"), ""),
            FlawKind::Utf8 => (
                rule!("ooni.syntax.utf8"),
                "; expected text, or base64 in a `format` and `data` object",
            ),
            FlawKind::LoneSurrogate => (rule!("ooni.syntax.lone-surrogate"), ""),
            FlawKind::RepeatedMember => (rule!("ooni.syntax.repeated-member"), ""),
            FlawKind::Yaml => (rule!("ooni.yaml.syntax"), ""),
            FlawKind::Tag => (rule!("ooni.yaml.tag"), ""),
            FlawKind::NotJson => (rule!("ooni.yaml.not-json"), ""),
            FlawKind::YamlUtf8 => (rule!("ooni.syntax.utf8"), "; expected `!!binary`"),
        };
        Self { rule, span, message: message + advice, pointer, value: None }
    }
}
