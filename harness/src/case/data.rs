//! One input and what is expected of it, from a vector or from the fuzzer.

use anyhow::Result;
use conform_sdk::Args;

use super::Question;
use super::vector::Expect;
use crate::plugin::{Observation, Plugin};

#[derive(Clone)]
pub struct Case<'a> {
    pub id: String,
    pub about: String,
    pub rules: Vec<String>,
    pub plugin: &'a Plugin,
    pub profile: &'a str,
    pub op: &'a str,
    /// That of the file which the document is or would be in, without the dot.
    pub extension: &'a str,
    /// JSON text for `encode`.
    pub input: Vec<u8>,
    /// The arguments as another implementation gets them.
    pub args: Args,
    /// The arguments as the plugin gets them, with documents decoded.
    pub resolved_args: Args,
    pub expect: Expect,
    pub expected_output: Option<Vec<u8>>,
}

impl Case<'_> {
    /// Whether its input is a script for a running program.
    pub fn is_live(&self) -> bool {
        self.plugin.role_of(self.op).is_some()
    }

    /// Runs the case on the reference.
    pub fn observe(&self) -> Result<Observation> {
        self.observe_as(self.op, &self.input)
    }

    /// Runs another op and input on the reference, with this case's settings.
    pub fn observe_as(&self, op: &str, input: &[u8]) -> Result<Observation> {
        self.plugin.observe_file([op, self.profile, self.extension], &self.resolved_args, input)
    }

    /// Like [`Self::observe_as`], but a fault of the reference ends the job.
    pub(super) fn consult(&self, op: &str, input: &[u8]) -> Result<Observation> {
        let seen = self.observe_as(op, input)?;
        match seen.error.as_ref().filter(|error| error.is_bug()) {
            Some(bug) => Err(self.blame(self.plugin.fault(bug))),
            None => Ok(seen),
        }
    }

    /// Names the case in an error, unless the fuzzer made it and it has no name yet.
    pub(super) fn blame(&self, error: anyhow::Error) -> anyhow::Error {
        if self.id.is_empty() { error } else { error.context(format!("on {}", self.id)) }
    }

    pub fn question(&self) -> Question<'_> {
        Question {
            plugin: self.plugin,
            profile: self.profile,
            op: self.op,
            extension: self.extension,
            input: &self.input,
            args: &self.args,
        }
    }
}
