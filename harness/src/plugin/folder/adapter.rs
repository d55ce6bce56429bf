//! A reference that is another program, asked through the adapter protocol.

use std::io::Write;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use anyhow::{Context as _, anyhow, ensure};
use conform_sdk::{Args, Context, Error, Finding, Input, Result, text};
use serde::Deserialize;
use serde_json::Value;

use super::file::FormatFile;
use crate::plugin::names::{CHECK, DECODE, ENCODE, NORMALIZE};
use crate::plugin::rules::{CATCH_ALL, rule_id};
use crate::plugin::workers::{Trouble, Workers, allowance};
use crate::support::program::Program;
use crate::support::protocol::{self, MESSAGE_LIMIT, Request, Response, Verdict};
use crate::support::{interrupt, words};

/// An input is sent whole, in one line.
const INPUT_LIMIT: u64 = 64 << 20;
/// A runtime can take much memory, so there are no more copies however many threads there are.
const MOST_WORKERS: usize = 8;
const SETTING: &str = "`startup-timeout` in format.yaml";

pub struct ReferenceAdapter {
    format: String,
    /// The format's first.
    extension: Option<String>,
    pub version: Option<String>,
    pub ops: Vec<String>,
    /// The profiles that it follows, if not all.
    pub profiles: Option<Vec<String>>,
    pub workers: Workers,
    last_id: AtomicU64,
}

/// A finding as a reply has it.
#[derive(Deserialize)]
struct Reported {
    rule: String,
    #[serde(default)]
    message: String,
    offset: Option<u64>,
    length: Option<u64>,
    line: Option<u64>,
    column: Option<u64>,
    pointer: Option<String>,
}

impl ReferenceAdapter {
    pub fn start(
        file: &FormatFile,
        program: Program,
        startup_limit: Duration,
    ) -> anyhow::Result<Self> {
        let format = &file.name;
        interrupt::catch();
        let greet = move || {
            let greeted = protocol::greet(&program, startup_limit, SETTING);
            greeted.with_context(|| format!("cannot start the reference `{program}`"))
        };
        let (first, mut hello) = greet()?;
        let ops = hello.supports.remove(format).unwrap_or_default();
        ensure!(
            !ops.is_empty(),
            "the reference's hello has no ops for `{format}` under `supports`"
        );
        Ok(Self {
            format: format.into(),
            extension: file.extensions.first().cloned(),
            version: hello.version,
            ops,
            profiles: hello.profiles.remove(format),
            workers: Workers::new(first, MOST_WORKERS, move || Ok(greet()?.0)),
            last_id: AtomicU64::new(0),
        })
    }

    pub fn does(&self, op: &str) -> bool {
        self.ops.iter().any(|own| own == op)
    }

    pub fn follows(&self, profile: &str) -> bool {
        self.profiles.as_ref().is_none_or(|own| own.iter().any(|name| name == profile))
    }

    /// `is_error` tells whether a rule is enough to explain a rejection.
    pub fn check(
        &self,
        input: &mut Input<'_>,
        cx: &Context<'_>,
        is_error: impl Fn(&str) -> bool,
    ) -> Result<()> {
        let op = if self.does(CHECK) { CHECK } else { DECODE };
        let (reply, mut findings) = self.ask_on(op, input, cx, |reply| {
            let findings = self.findings(&reply)?;
            Ok((reply, findings))
        })?;
        if matches!(reply.verdict, Verdict::Invalid)
            && !findings.iter().any(|it| is_error(&it.rule))
        {
            let named =
                reply.rule.as_ref().and_then(Value::as_str).map(|it| rule_id(&self.format, it));
            let rule = named.filter(|rule| is_error(rule));
            findings.push(Finding::new(
                rule.unwrap_or_else(|| rule_id(&self.format, CATCH_ALL)),
                reason(&reply),
            ));
        }
        cx.records(1, None);
        findings.into_iter().for_each(|finding| cx.report(finding));
        Ok(())
    }

    /// For `decode`, and for an operation of the reference's own.
    pub fn value(&self, op: &str, input: &mut Input<'_>, cx: &Context<'_>) -> Result<Value> {
        self.ask_on(op, input, cx, |reply| if_valid(&reply, Response::value))?
    }

    pub fn encode(&self, json: &mut Input<'_>, cx: &Context<'_>, to: &mut dyn Write) -> Result<()> {
        let output = self.ask_on(ENCODE, json, cx, |reply| if_valid(&reply, Response::output))?;
        Ok(to.write_all(&output?)?)
    }

    /// [`Error::Invalid`] means that the value is none that a document can have.
    pub fn normalize(&self, profile: &str, value: &Value) -> Result<Value> {
        let (json, read) = (serde_json::to_vec(value)?, |reply| if_valid(&reply, Response::value));
        self.ask([profile, NORMALIZE], None, &Args::default(), &json, read)?
    }

    fn ask_on<T>(
        &self,
        op: &str,
        input: &mut Input<'_>,
        cx: &Context<'_>,
        read: impl FnOnce(Response) -> anyhow::Result<T>,
    ) -> Result<T> {
        let profile = cx.profile();
        if !self.does(op) {
            return Err(Error::Unsupported);
        }
        if !self.follows(profile) {
            let reason = format!("the reference does not follow the profile `{profile}`");
            return Err(Error::Refused(reason));
        }
        let extension = cx.file_name().rsplit_once('.').map(|(_, extension)| extension);
        let extension = extension.filter(|it| Some(*it) != self.extension.as_deref());
        self.ask([profile, op], extension, cx.args(), &input.read_all(INPUT_LIMIT)?, read)
    }

    /// An error of `read` is a breach of the protocol.
    fn ask<T>(
        &self,
        [profile, op]: [&str; 2],
        extension: Option<&str>,
        args: &Args,
        input: &[u8],
        read: impl FnOnce(Response) -> anyhow::Result<T>,
    ) -> Result<T> {
        let id = self.last_id.fetch_add(1, Ordering::Relaxed) + 1;
        let mut request = Request::new(id, [&self.format, profile, op], args);
        request.extension = extension.map(Into::into);
        let request = match op {
            ENCODE | NORMALIZE => request.with_value(input).map_err(Error::invalid)?,
            _ => request.with_input(input),
        };
        let line = protocol::to_line(&request).map_err(Error::refused)?;
        self.workers.lend("the reference", |worker, limit| {
            worker.take_stderr();
            worker.send(&line);
            let reply = worker.read_line(limit.saturating_add(allowance(input.len())))?;
            let reply = Response::read(&reply, id).map_err(Trouble::Breach)?;
            if let stray @ [_, ..] = worker.stdout().trim_ascii() {
                let stray = text::quote_bytes(stray);
                return Err(Trouble::Breach(anyhow!("prints after its reply: {stray}")));
            }
            if matches!(reply.verdict, Verdict::Unsupported) {
                let said = reply.message.map(|said| format!(": {said}")).unwrap_or_default();
                return Ok(Err(Error::Refused(format!("the reference declines it{said}"))));
            }
            read(reply).map(Ok).map_err(Trouble::Breach)
        })?
    }

    fn findings(&self, reply: &Response) -> anyhow::Result<Vec<Finding>> {
        let Some(json) = &reply.findings else { return Ok(Vec::new()) };
        let reported: Vec<Reported> =
            serde_json::from_str(json.get()).context("replies with malformed `findings`")?;
        let finding = |it: Reported| {
            let message = words::cut(&it.message, MESSAGE_LIMIT);
            let mut finding = Finding::new(rule_id(&self.format, &it.rule), message);
            (finding.offset, finding.length, finding.pointer) = (it.offset, it.length, it.pointer);
            (finding.line, finding.column) = (it.line, it.column);
            finding
        };
        Ok(reported.into_iter().map(finding).collect())
    }
}

fn if_valid<T>(
    reply: &Response,
    part: impl Fn(&Response) -> anyhow::Result<T>,
) -> anyhow::Result<Result<T>> {
    match reply.verdict {
        Verdict::Valid => part(reply).map(Ok),
        _ => Ok(Err(Error::Invalid(reason(reply)))),
    }
}

fn reason(reply: &Response) -> String {
    reply.message.clone().unwrap_or_else(|| "the reference rejects it".into())
}
