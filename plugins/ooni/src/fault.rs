//! What is wrong with one record, in terms of its JSON text. The reader turns it into findings.

use std::ops::Range;

use conform_sdk::Error;

/// A record's faults are held until all are known, at several hundred bytes each.
pub const MAX_FAULTS: usize = 100_000;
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
        Self { rule, span, message: message.into(), pointer: None, value: None }
    }

    /// Whether the fault is that a member is missing.
    pub fn is_missing_member(&self) -> bool {
        self.value.as_deref() == Some(MISSING)
    }
}

pub fn too_many() -> Error {
    Error::refused(format!("it passes the limit of {MAX_FAULTS} faults"))
}
