//! One input of a campaign, before and after the reference has seen it.

use conform_sdk::{Error, Sample};

use crate::case::Case;
use crate::plugin::CHECK;

/// One input, and where it came from.
#[derive(Clone)]
pub struct Draw<'a> {
    pub op: &'a str,
    pub goal: Goal<'a>,
    /// What the generator was given. Empty for a mutation.
    pub entropy: Vec<u8>,
    pub sample: Sample,
}

impl Draw<'_> {
    /// Arbitrary bytes to check, which may or may not be valid.
    pub fn of_bytes(bytes: &[u8]) -> Self {
        Self { op: CHECK, goal: Goal::Mutation, entropy: Vec::new(), sample: Sample::new(bytes) }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Goal<'a> {
    Valid,
    /// An input that breaks this rule and no other.
    Breach(&'a str),
    /// An input with random changes, which may or may not be valid.
    Mutation,
}

/// A draw, with the reference's result for it.
pub struct Trial<'a> {
    pub draw: Draw<'a>,
    /// It expects what the reference found.
    pub case: Case<'a>,
    /// The rules broken with an error, in the order found.
    pub errors: Vec<String>,
    /// The rule and message of the reference's first few findings.
    pub findings: Vec<(String, String)>,
    /// Why the reference rejects the input.
    pub reason: Option<String>,
    /// What the implementation said when it rejected the input or crashed, once it has been asked.
    pub said: Option<String>,
    /// Why the reference gave no verdict.
    pub trouble: Option<Error>,
}
