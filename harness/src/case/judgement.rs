//! How a case came out, before it is described for a report.

use super::Case;
use super::compare::Differences;
use super::conversation::{Conversation, Fault};
use crate::outcome::{Declined, Failure, Outcome};
use crate::support::digest::Digest;
use crate::support::words;

/// How many characters of a wrong answer a baseline stores.
const SIGNATURE_LENGTH: usize = 60;

pub enum Judgement {
    Pass,
    Unsupported(Declined, String),
    Wrong(Box<Wrong>),
}

pub struct Wrong {
    pub mistake: Mistake,
    pub message: String,
    pub failure: Failure,
}

/// The kinds of failure, by which the fuzzer tells causes apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mistake {
    Accepts,
    Rejects,
    Value,
    Output,
    Findings,
    /// A rejection names a rule that the input does not break, or none.
    Rule,
    /// A live program breaks a rule.
    Breaks,
    /// A crash, a time-out or a protocol error.
    NoAnswer(Outcome),
}

impl Judgement {
    pub fn wrong(
        mistake: Mistake,
        message: &str,
        expected: impl Into<String>,
        actual: impl Into<String>,
    ) -> Self {
        let (expected, actual) = (expected.into(), actual.into());
        let signature = match mistake {
            Mistake::Accepts => "valid".into(),
            Mistake::Rejects => "invalid".into(),
            Mistake::NoAnswer(_) => String::new(),
            _ => signature(&actual, None),
        };
        let failure = Failure { expected, actual, signature, ..Failure::default() };
        Self::Wrong(Box::new(Wrong { mistake, message: message.into(), failure }))
    }

    pub fn accepts() -> Self {
        Self::wrong(Mistake::Accepts, "accepts an invalid input", "invalid", "valid")
    }

    pub fn rejects(reason: Option<String>) -> Self {
        let actual = reason.map_or_else(|| "invalid".into(), |reason| format!("invalid: {reason}"));
        Self::wrong(Mistake::Rejects, "rejects a valid input", "valid", actual)
    }

    /// A crash is never a rejection.
    pub fn no_answer(case: &Case<'_>, outcome: Outcome, message: String) -> Self {
        if outcome == Outcome::Unsupported {
            return Self::Unsupported(Declined::Case, message);
        }
        Self::wrong(
            Mistake::NoAnswer(outcome),
            &message,
            case.expect.verdict.to_string(),
            "no verdict",
        )
    }

    pub fn of_conversation(Conversation { turns, fault }: Conversation) -> Self {
        let Some(Fault { outcome, rule, message }) = fault else { return Self::Pass };
        let (mistake, actual, signature) = match &rule {
            Some(rule) => (Mistake::Breaks, format!("it breaks {rule}"), message.clone()),
            None => (Mistake::NoAnswer(outcome), "no verdict".into(), String::new()),
        };
        let failure = Failure {
            expected: "it keeps every rule".into(),
            actual,
            signature,
            conversation: turns,
            broken: rule,
            ..Failure::default()
        };
        Self::Wrong(Box::new(Wrong { mistake, message, failure }))
    }

    pub fn of_differences(mistake: Mistake, message: &str, found: Differences) -> Self {
        let Differences { first: differences, sum, .. } = found;
        let Some(first) = differences.first() else { return Self::Pass };
        let place =
            if first.pointer.is_empty() { String::new() } else { format!(" at {}", first.pointer) };
        let side =
            |side: &Option<String>| format!("{}{place}", side.as_deref().unwrap_or("nothing"));
        let (expected, actual) = (side(&first.expected), side(&first.actual));
        let is_long = actual.chars().count() > SIGNATURE_LENGTH;
        let signature = signature(&actual, (is_long || differences.len() > 1).then_some(sum));
        let failure = Failure { expected, actual, differences, signature, ..Failure::default() };
        Self::Wrong(Box::new(Wrong { mistake, message: message.into(), failure }))
    }
}

impl Mistake {
    /// Its name in the id of a `fuzz` failure.
    pub fn name(self) -> String {
        match self {
            Self::Accepts => "accepts".into(),
            Self::Rejects => "rejects".into(),
            Self::Value => "wrong-value".into(),
            Self::Output => "wrong-output".into(),
            Self::Findings => "wrong-findings".into(),
            Self::Rule => "wrong-rule".into(),
            Self::Breaks => "breaks".into(),
            Self::NoAnswer(outcome) => outcome.to_string(),
        }
    }

    pub fn outcome(self) -> Outcome {
        match self {
            Self::NoAnswer(outcome) => outcome,
            _ => Outcome::Fail,
        }
    }
}

/// The start of an answer, with a digest where that is not all of it.
fn signature(actual: &str, digest: Option<u64>) -> String {
    let start = words::cut(actual, SIGNATURE_LENGTH);
    match digest.or_else(|| (start != actual).then(|| Digest::default().add(actual).number())) {
        Some(digest) => format!("{start} (and more: {:08x})", digest >> 32),
        None => start,
    }
}
