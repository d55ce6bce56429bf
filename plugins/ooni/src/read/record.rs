//! What the reader hands to its callers.

use conform_sdk::Finding;
use serde_json::Value;

use crate::json::Node;

/// How a reader treats each value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    /// A record, perhaps in an envelope, an API reply or a 0.1.0 report.
    Records,
    /// Any JSON value, as it stands.
    Values,
}

pub struct Record<'a> {
    pub root: Node<'a>,
    pub kind: Kind<'a>,
    /// Whether it came in a collector envelope, and so from a probe.
    pub submitted: bool,
    pub fingerprint: u64,
}

#[derive(Clone, Copy)]
pub enum Kind<'a> {
    Measurement,
    /// The first document of a 0.1.0 report.
    Header,
    /// A later one, with that header: null if it could not be read.
    Entry(&'a Value),
}

/// What became of one record.
pub struct Outcome<R> {
    pub line: u64,
    /// The name and version of the software that made it.
    pub producer: Option<String>,
    pub findings: Vec<Finding>,
    /// What the work gave, unless the record could not be read.
    pub result: Option<R>,
    /// False for a report's header, and for a finding about the input as a whole.
    pub is_record: bool,
}

impl<R> Outcome<R> {
    pub(super) fn about_input(rule: &'static str, line: u64, message: &str) -> Self {
        let findings = vec![Finding::new(rule, message).line(line)];
        Self { line, producer: None, findings, result: None, is_record: false }
    }
}
