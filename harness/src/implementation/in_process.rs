//! A Rust closure as an implementation, for [`crate::testing`].

use std::panic::{self, AssertUnwindSafe};

use anyhow::Result;
use conform_sdk::Args;
use serde_json::{Map, Value};

use super::scope::Scope;
use crate::case::{self, Implementation, Reply};
use crate::outcome::{Identity, Outcome};
use crate::plugin::{CHECK, ENCODE, Plugin};

/// One input, and what to do with it.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Question<'a> {
    /// The format's name.
    pub format: &'a str,
    /// The profile: a version or interpretation of the spec.
    pub profile: &'a str,
    /// `check`, `decode`, `encode`, or an operation of the format.
    pub op: &'a str,
    /// The document, or JSON text for `encode`.
    pub input: &'a [u8],
    /// An operation's arguments, or the format's options.
    pub args: &'a Map<String, Value>,
}

/// An implementation's answer to a [`Question`].
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Answer {
    /// `check` accepts the input.
    Valid,
    /// The result of `decode` or an operation.
    Value(Value),
    /// The result of `encode`.
    Output(Vec<u8>),
    /// It rejects the input, with a message that is shown and never judged.
    Invalid(String),
    /// It does not do this. The test counts as ignored.
    Unsupported,
}

pub struct InProcess<'a, F> {
    pub answer: F,
    pub profiles: &'a [String],
    pub options: &'a [String],
}

impl<F> InProcess<'_, F> {
    /// It is offered every op, and declines those that it lacks.
    fn refusal(
        &self,
        plugin: &Plugin,
        profile: &str,
        op: &str,
        args: &Args,
    ) -> Option<case::Answer> {
        let (named_profiles, options) = (self.profiles, self.options);
        let scope = Scope {
            is_wanted: true,
            ops: &[op.into()],
            listed_profiles: None,
            named_profiles,
            options,
        };
        scope.refusal(plugin, profile, op, args)
    }
}

impl<F: Fn(Question<'_>) -> Answer + Sync> Implementation for InProcess<'_, F> {
    fn identity(&self) -> Identity {
        Identity::new("in-process")
    }

    fn supports(&self, plugin: &Plugin, profile: &str, op: &str) -> bool {
        self.refusal(plugin, profile, op, &Args::default()).is_none()
    }

    fn ask(&self, question: &case::Question<'_>) -> Result<Reply> {
        let case::Question { plugin, profile, op, input, args, .. } = *question;
        if let Some(refusal) = self.refusal(plugin, profile, op, args) {
            return Ok(refusal.into());
        }
        let question = Question { format: plugin.name(), profile, op, input, args: &args.0 };
        let answer = panic::catch_unwind(AssertUnwindSafe(|| (self.answer)(question)));
        Ok(answer.map_or_else(|payload| crash(&*payload), |answer| translate(op, answer)).into())
    }
}

fn translate(op: &str, answer: Answer) -> case::Answer {
    use Answer::{Invalid, Output, Unsupported, Valid, Value};
    match (op, answer) {
        (_, Invalid(message)) => case::Answer::Invalid { message: Some(message), rules: None },
        (_, Unsupported) => case::Answer::unsupported(format!("it declines `{op}`")),
        (CHECK, _) => case::Answer::Valid { value: None, output: None },
        (ENCODE, Output(bytes)) => case::Answer::Valid { value: None, output: Some(bytes) },
        (ENCODE, _) => incomplete("`encode` needs an `Answer::Output`".into()),
        (_, Value(value)) => case::Answer::Valid { value: Some(value), output: None },
        (_, Valid | Output(_)) => incomplete(format!("`{op}` needs an `Answer::Value`")),
    }
}

fn incomplete(message: String) -> case::Answer {
    case::Answer::None { outcome: Outcome::ProtocolError, message }
}

fn crash(payload: &(dyn std::any::Any + Send)) -> case::Answer {
    let owned = payload.downcast_ref::<String>().map(String::as_str);
    let text = owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or("with no message");
    case::Answer::None { outcome: Outcome::Crash, message: format!("panics: {text}") }
}
