//! What the spec demands of a client that is sent a message.

use super::story::Expectation;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Demand {
    Accept,
    Refuse(Ban),
    /// The spec is silent.
    Either,
}

/// Why a message must be refused.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Ban {
    pub rule: &'static str,
    /// The kind of message, as it reads after "accepts".
    pub what: &'static str,
    /// Whether a user can tell what it refuses, and so owes an answer.
    pub is_answerable: bool,
}

impl Ban {
    pub const fn new(rule: &'static str, what: &'static str) -> Self {
        Self { rule, what, is_answerable: false }
    }

    pub const fn answerable(self, is_answerable: bool) -> Self {
        Self { is_answerable, ..self }
    }
}

impl Demand {
    pub fn refuse(rule: &'static str, what: &'static str) -> Self {
        Self::Refuse(Ban::new(rule, what))
    }

    pub fn ban(self) -> Option<Ban> {
        if let Self::Refuse(ban) = self { Some(ban) } else { None }
    }

    pub fn expectation(self) -> Expectation {
        match self {
            Self::Accept => Expectation::Accepted,
            Self::Refuse(_) => Expectation::Refused,
            Self::Either => Expectation::Either,
        }
    }

    pub fn describe(self) -> String {
        match self {
            Self::Accept => "must be accepted".into(),
            Self::Refuse(ban) => format!("must be refused, as {}", ban.what),
            Self::Either => "may be accepted or refused".into(),
        }
    }
}
