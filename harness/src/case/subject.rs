//! What is asked of an implementation under test, and what it can answer.

use anyhow::Result;
use conform_sdk::Args;
use conform_sdk::catalogue::Verdict;
use serde_json::Value;

use super::conversation::Conversation;
use crate::outcome::{Declined, Identity, Outcome};
use crate::plugin::{Observation, Plugin, Registry};

/// What a run or a fuzzer tests.
#[derive(Clone, Copy)]
pub enum Subject<'a> {
    /// The plugin itself, whose findings and exact bytes must match too.
    Reference,
    /// Judged on verdicts and values alone.
    Other(&'a dyn Implementation),
}

pub trait Implementation: Sync {
    fn identity(&self) -> Identity;

    /// How many questions it can usefully be asked at once, out of `jobs`.
    fn concurrency(&self, jobs: usize) -> usize {
        jobs
    }

    /// The part that it plays, if it is a live program.
    fn role(&self) -> Option<&str> {
        None
    }

    /// Whether questions of this kind are worth making inputs for.
    fn supports(&self, plugin: &Plugin, profile: &str, op: &str) -> bool;

    /// Whether it gives the reason for a rejection on standard error, having no other way to.
    fn explains_on_stderr(&self) -> bool {
        false
    }

    /// Warnings about it, for the report.
    fn caveats(&self, _registry: &Registry) -> Vec<String> {
        Vec::new()
    }

    /// An error ends the whole run, as when the implementation cannot be started.
    fn ask(&self, question: &Question<'_>) -> Result<Reply>;
}

pub struct Question<'a> {
    pub plugin: &'a Plugin,
    pub profile: &'a str,
    pub op: &'a str,
    pub extension: &'a str,
    /// JSON text for `encode`.
    pub input: &'a [u8],
    pub args: &'a Args,
}

#[derive(Debug)]
pub struct Reply {
    pub answer: Answer,
    /// The end of what it wrote to standard error during this question.
    pub stderr: String,
}

#[derive(Debug)]
pub enum Answer {
    Valid {
        value: Option<Value>,
        output: Option<Vec<u8>>,
    },
    Invalid {
        message: Option<String>,
        /// The rules that it says are broken. `None` if it does not claim to name rules.
        rules: Option<Vec<String>>,
    },
    /// What a live program did.
    Conversation(Box<Conversation>),
    /// The question was not sent, because the implementation does not support it.
    NotAsked(Declined, String),
    /// No verdict. The outcome is `Unsupported`, `Crash`, `Timeout` or `ProtocolError`.
    None {
        outcome: Outcome,
        message: String,
    },
}

impl Subject<'_> {
    pub fn identity(self) -> Identity {
        match self {
            Self::Reference => Identity::new("reference"),
            Self::Other(implementation) => implementation.identity(),
        }
    }

    /// Whether a case is counted for it at all. A live program has only the scripts of its role,
    /// and another implementation none. The reference checks that they can be played.
    pub fn is_concerned(self, plugin: &Plugin, op: &str) -> bool {
        let Self::Other(implementation) = self else { return true };
        implementation.role() == plugin.role_of(op).map(|role| role.name.as_str())
    }

    pub fn supports(self, plugin: &Plugin, profile: &str, op: &str) -> bool {
        match self {
            Self::Reference => plugin.answers(profile, op),
            Self::Other(implementation) => implementation.supports(plugin, profile, op),
        }
    }

    pub fn caveats(self, registry: &Registry) -> Vec<String> {
        let Self::Other(implementation) = self else { return Vec::new() };
        let named = |caveat| format!("{}: {caveat}", implementation.identity().name);
        implementation.caveats(registry).into_iter().map(named).collect()
    }

    pub fn concurrency(self, jobs: usize) -> usize {
        match self {
            Self::Reference => jobs,
            Self::Other(implementation) => implementation.concurrency(jobs),
        }
    }
}

impl Answer {
    pub fn unsupported(message: String) -> Self {
        Self::None { outcome: Outcome::Unsupported, message }
    }
}

impl From<Answer> for Reply {
    fn from(answer: Answer) -> Self {
        Self { answer, stderr: String::new() }
    }
}

impl From<Observation> for Answer {
    fn from(seen: Observation) -> Self {
        let outcome = match (seen.verdict(), &seen.error) {
            (Some(Verdict::Valid), _) => {
                return Self::Valid { value: seen.value, output: Some(seen.output) };
            }
            (Some(_), _) => return Self::Invalid { message: seen.reason(), rules: None },
            (None, Some(error)) if error.is_bug() => Outcome::Crash,
            (None, _) => Outcome::Unsupported,
        };
        Self::None { outcome, message: seen.reason().unwrap_or_default() }
    }
}
