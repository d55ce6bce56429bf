//! The only two ways to get permission to leave a finding out.

use conform_sdk::{Finding, Reporter, Severities};

static SEVERITIES: Severities = conform_sdk::severities!();
/// The catalogue's only profile.
const PROFILE: &str = "v1";

/// Makes a reporter remember its first error.
pub fn graded(reporter: Reporter<'_>) -> Reporter<'_> {
    reporter.graded(&SEVERITIES, PROFILE)
}

/// Proof that the user is told that the input is faulty or incomplete. The field is private, so
/// no other module can make one.
#[derive(Debug, Clone, Copy)]
pub struct Excuse {
    is_error: bool,
}

impl Excuse {
    /// Reports an error. Each caller names a fixed rule, so no input can fail the assertion.
    pub fn report(reporter: &Reporter, error: Finding) -> Self {
        assert!(SEVERITIES.is_error(&error.rule, PROFILE), "{} is not an error", error.rule);
        reporter.add(error);
        Self { is_error: true }
    }

    /// Whether the input fails because of it. A missing direction only gets a note.
    pub(super) fn is_error(&self) -> bool {
        self.is_error
    }

    /// Only half of a connection has this excuse, and it always gets a note that says so.
    pub(super) fn missing_direction(scope: Scope) -> Option<Self> {
        matches!(scope, Scope::OneWay | Scope::DevelopersOnly).then_some(Self { is_error: false })
    }
}

/// How much of a session the input can be expected to hold.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Log,
    /// Both directions of a connection.
    Connection,
    /// One direction, with the user's messages. It lacks those of any developer whom the user
    /// answers without the stream having announced them.
    OneWay,
    /// One direction, without the user's messages.
    DevelopersOnly,
}
