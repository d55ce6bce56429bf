//! A Rust closure as an implementation, for [`crate::testing`].

use std::panic::{self, AssertUnwindSafe};

use anyhow::Result;
use conform_sdk::Args;

use super::scope::Scope;
use super::{Answer, Implementation, Question, Reply};
use crate::plugin::{CHECK, ENCODE, Plugin};
use crate::report::model::{Identity, Outcome};
use crate::testing;

pub struct InProcess<'a, F> {
    pub answer: F,
    pub profiles: &'a [String],
    pub options: &'a [String],
}

impl<F> InProcess<'_, F> {
    /// It is offered every op, and declines those that it lacks.
    fn refusal(&self, plugin: &Plugin, profile: &str, op: &str, args: &Args) -> Option<String> {
        let (named_profiles, options) = (self.profiles, self.options);
        let scope = Scope { ops: &[op.into()], listed_profiles: None, named_profiles, options };
        scope.refusal(plugin, profile, op, args)
    }
}

impl<F: Fn(testing::Question<'_>) -> testing::Answer + Sync> Implementation for InProcess<'_, F> {
    fn identity(&self) -> Identity {
        Identity { name: "in-process".into(), version: None }
    }

    fn supports(&self, plugin: &Plugin, profile: &str, op: &str) -> bool {
        self.refusal(plugin, profile, op, &Args::default()).is_none()
    }

    fn ask(&self, question: &Question<'_>) -> Result<Reply> {
        let Question { plugin, profile, op, input, args } = *question;
        if let Some(reason) = self.refusal(plugin, profile, op, args) {
            return Ok(Answer::unsupported(reason).into());
        }
        let question =
            testing::Question { format: plugin.name(), profile, op, input, args: &args.0 };
        let answer = panic::catch_unwind(AssertUnwindSafe(|| (self.answer)(question)));
        Ok(answer.map_or_else(|payload| crash(&*payload), |answer| translate(op, answer)).into())
    }
}

fn translate(op: &str, answer: testing::Answer) -> Answer {
    use testing::Answer::{Invalid, Output, Unsupported, Valid, Value};
    match (op, answer) {
        (_, Invalid(message)) => Answer::Invalid { message: Some(message) },
        (_, Unsupported) => Answer::unsupported(format!("it declines `{op}`")),
        (CHECK, _) => Answer::Valid { value: None, output: None },
        (ENCODE, Output(bytes)) => Answer::Valid { value: None, output: Some(bytes) },
        (ENCODE, _) => incomplete("`encode` needs an `Answer::Output`".into()),
        (_, Value(value)) => Answer::Valid { value: Some(value), output: None },
        (_, Valid | Output(_)) => incomplete(format!("`{op}` needs an `Answer::Value`")),
    }
}

fn incomplete(message: String) -> Answer {
    Answer::None { outcome: Outcome::ProtocolError, message }
}

fn crash(payload: &(dyn std::any::Any + Send)) -> Answer {
    let owned = payload.downcast_ref::<String>().map(String::as_str);
    let text = owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or("with no message");
    Answer::None { outcome: Outcome::Crash, message: format!("panics: {text}") }
}
