//! What each op means when the reference runs it on an input in memory.

use anyhow::{Context, Result};
use conform_sdk::abi::Method;
use conform_sdk::catalogue::Verdict;
use conform_sdk::live::Link;
use conform_sdk::{Args, Error, Request, text};
use serde_json::Value;

use super::{CHECK, Call, DECODE, ENCODE, Fault, Plugin, Tally};
use crate::support::json::read_value;
use crate::support::memory;

/// The bytes that a part of a value takes, in the few copies that a case makes of it.
const VALUE_COST: u64 = 600;

/// The reference's full result for one input.
pub struct Observation {
    pub tally: Tally,
    pub value: Option<Value>,
    pub output: Vec<u8>,
    /// Why the op gave no result.
    pub error: Option<Error>,
}

impl Plugin {
    /// Runs `op`. The input of `encode` is JSON. `args` are resolved: see [`super::args::resolve`].
    pub fn observe(
        &self,
        op: &str,
        profile: &str,
        args: &Args,
        input: &[u8],
    ) -> Result<Observation> {
        self.observe_file([op, profile, &self.descriptor.extension], args, input)
    }

    /// The same for a document in a file with this extension.
    pub fn observe_file(
        &self,
        [op, profile, extension]: [&str; 3],
        args: &Args,
        input: &[u8],
    ) -> Result<Observation> {
        let mut request = Request::new(profile);
        (request.op, request.args) = (op.into(), args.clone());
        if self.descriptor.reads_names && extension != self.descriptor.extension {
            request.file_name = format!("input.{extension}");
        }
        let call = Call::new(self, &request)?;
        let (mut tally, mut result) = match op {
            CHECK | DECODE => call.bytes(Method::Check, input),
            ENCODE => call.bytes(Method::Encode, input),
            _ if self.role_of(op).is_some() => call.bytes(Method::Converse, input),
            _ => call.bytes(Method::Operate, input),
        };
        if op == DECODE && result.is_ok() && tally.errors().next().is_none() {
            result = call.bytes(Method::Decode, input).1;
            tally.value = result.as_ref().ok().cloned();
        }
        if let Some(json) = &tally.value {
            let values = memchr::memchr3_iter(b',', b'[', b'{', json).count();
            let cost = values as u64 * VALUE_COST + 8 * json.len() as u64;
            memory::ensure_room(cost).with_context(|| format!("the result of `{op}` is large"))?;
        }
        let value = tally.value.take().map(|json| read_value(&json)).transpose();
        let (value, result) = match value {
            Ok(value) => (value, result),
            Err(error) => (None, Err(Error::refused(format!("its value cannot be read: {error}")))),
        };
        let error = result.as_ref().err().cloned();
        Ok(Observation { tally, value, output: result.unwrap_or_default(), error })
    }

    /// The form in which a value is compared. A value that has none is compared as it is.
    pub fn normalize(&self, profile: &str, value: &Value) -> Result<Value> {
        match self.folder.as_ref().and_then(|folder| folder.normalize(profile, value)) {
            Some(Ok(normal)) => Ok(normal),
            Some(Err(error)) if error.is_bug() => {
                let reason =
                    format!("in `normalize` of {}: {error}", text::quote(&value.to_string()));
                let (op, profile) = Default::default();
                self.note(Fault { op, profile, input: None, reason: reason.clone() });
                Err(self.fault(reason))
            }
            _ => Ok(value.clone()),
        }
    }

    /// Which of the descriptor's `kinds` an input is. For `encode`, it is that of the output.
    pub fn kind_of(&self, op: &str, profile: &str, input: &[u8]) -> Result<Option<String>> {
        let observe = |op, input| self.observe(op, profile, &Args::default(), input);
        let encoded = if op == ENCODE { Some(observe(ENCODE, input)?.output) } else { None };
        Ok(observe(CHECK, encoded.as_deref().unwrap_or(input))?.tally.kind)
    }

    /// Plays a script against a running program. The observation's output is the transcript.
    pub fn converse(
        &self,
        op: &str,
        profile: &str,
        script: &[u8],
        link: &mut dyn Link,
    ) -> Result<Observation> {
        let (mut request, mut transcript) = (Request::new(profile), Vec::new());
        request.op = op.into();
        let (tally, result) = Call::new(self, &request)?.converse(script, link, &mut transcript);
        Ok(Observation { tally, value: None, output: transcript, error: result.err() })
    }
}

impl Observation {
    /// `None` where the job could not be done.
    pub fn verdict(&self) -> Option<Verdict> {
        match self.error {
            None if self.tally.errors().next().is_none() => Some(Verdict::Valid),
            None | Some(Error::Invalid(_)) => Some(Verdict::Invalid),
            Some(_) => None,
        }
    }

    pub fn rules(&self) -> impl Iterator<Item = &str> {
        self.tally.findings.iter().map(|(_, finding)| &*finding.rule)
    }

    /// Why the input was rejected or the job not done, in one line.
    pub fn reason(&self) -> Option<String> {
        let first =
            self.tally.errors().next().map(|error| format!("{}: {}", error.rule, error.message));
        match &self.error {
            None => first,
            Some(Error::Invalid(reason)) => first.or_else(|| Some(reason.clone())),
            Some(error) => Some(error.to_string()),
        }
    }
}
