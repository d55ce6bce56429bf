//! One input of a campaign, before and after the reference has seen it.

use std::ops::Range;

use conform_sdk::{Error, Finding, Sample};

use crate::case::Case;
use crate::plugin::{CHECK, Observation};

/// One input, and where it came from.
#[derive(Clone)]
pub struct Draw<'a> {
    pub op: &'a str,
    pub goal: Goal<'a>,
    /// What the generator was given. Empty for a mutation.
    pub entropy: Vec<u8>,
    pub sample: Sample,
}

impl<'a> Draw<'a> {
    /// An input that may or may not be valid.
    pub fn unknown(op: &'a str, sample: Sample) -> Self {
        Self { op, goal: Goal::Mutation, entropy: Vec::new(), sample }
    }

    /// Another input for the same op and args.
    pub(super) fn with_input(&self, input: Vec<u8>) -> Self {
        let mut sample = Sample::new(input);
        sample.args.clone_from(&self.sample.args);
        Self::unknown(self.op, sample)
    }

    /// Arbitrary bytes to check.
    pub fn of_bytes(bytes: &[u8]) -> Self {
        Self::unknown(CHECK, Sample::new(bytes))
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
    /// The reference's result, less the value, which has moved to the case.
    pub seen: Observation,
    /// The sites that it shows, if the plugin has a plan.
    pub sites: Vec<String>,
    /// What the implementation said when it rejected the input or crashed, once it has been asked.
    pub said: Option<String>,
}

impl Trial<'_> {
    /// Why the reference gave no verdict.
    pub fn trouble(&self) -> Option<&Error> {
        self.seen.error.as_ref().filter(|_| self.seen.verdict().is_none())
    }

    /// The reference's first error.
    pub(super) fn fault(&self) -> Option<&Finding> {
        self.seen.tally.errors().next()
    }

    /// Why the reference rejects the input.
    pub(super) fn reason(&self) -> Option<String> {
        self.fault().map(|fault| fault.message.clone()).or_else(|| self.seen.reason())
    }

    /// The steps of the first error's pointer, still escaped.
    pub(super) fn fault_path(&self) -> Vec<&str> {
        let pointer = self.fault().and_then(|fault| fault.pointer.as_deref());
        pointer.unwrap_or_default().split('/').skip(1).collect()
    }

    /// The bytes of the input that the first error marks.
    pub(super) fn marked(&self) -> Option<Range<usize>> {
        let Finding { offset, length, .. } = *self.fault()?;
        let end = usize::try_from(offset?.checked_add(length?)?).ok()?;
        (end <= self.case.input.len()).then_some(usize::try_from(offset?).ok()?..end)
    }
}
