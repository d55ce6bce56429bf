//! The lines of the adapter protocol, as both of its ends read and write them.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::process::Stdio;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use conform_sdk::{Args, text};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;
use serde_json::value::RawValue;

use super::json::read_value;
use super::process::{Process, Stop};
use super::program::Program;

pub const VERSION: u64 = 1;
/// How long an adapter has for its hello, unless the user says.
pub const STARTUP_LIMIT: Duration = Duration::from_secs(30);
/// How many characters of a reply's `message` are kept.
pub const MESSAGE_LIMIT: usize = 1000;

/// Names, by format.
pub type ByFormat = BTreeMap<String, Vec<String>>;

/// An adapter's first line.
#[derive(Default, Serialize, Deserialize)]
pub struct Hello {
    pub hello: u64,
    pub name: Option<String>,
    pub version: Option<String>,
    pub supports: ByFormat,
    #[serde(default)]
    pub profiles: ByFormat,
    #[serde(default)]
    pub options: ByFormat,
    /// The kinds of input that it does not take.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub declines: ByFormat,
    /// The formats for which each rejection names a broken rule.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub names_rules: Vec<String>,
}

#[derive(Serialize, Deserialize)]
pub struct Request<'a> {
    pub id: Value,
    pub format: Cow<'a, str>,
    pub profile: Option<Cow<'a, str>>,
    pub op: Cow<'a, str>,
    /// That of the input's file, if it is not the format's first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub extension: Option<Cow<'a, str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub input: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "present")]
    pub value: Option<Box<RawValue>>,
    #[serde(default)]
    pub args: Cow<'a, Args>,
}

#[derive(Serialize, Deserialize)]
pub struct Response {
    pub id: Value,
    pub verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// Any JSON, since an adapter that does not claim to name rules may have a member of this name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<Value>,
    /// Kept as text, so that the line around a value does not count toward its depth.
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "present")]
    pub value: Option<Box<RawValue>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub output: Option<String>,
    /// Only a reference's are read, so an adapter may have any member of this name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub findings: Option<Box<RawValue>>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Valid,
    Invalid,
    Unsupported,
}

impl<'a> Request<'a> {
    /// A request with no input yet.
    pub fn new(id: u64, [format, profile, op]: [&'a str; 3], args: &'a Args) -> Self {
        let (format, profile, op) = (format.into(), Some(profile.into()), op.into());
        let args = Cow::Borrowed(args);
        Self { id: id.into(), format, profile, op, extension: None, input: None, value: None, args }
    }

    pub fn with_input(self, input: &[u8]) -> Self {
        Self { input: Some(BASE64_STANDARD.encode(input)), ..self }
    }

    pub fn with_value(self, json: &[u8]) -> Result<Self> {
        // In JSON a line break is only ever white space.
        let value = RawValue::from_string(String::from_utf8_lossy(json).replace(['\n', '\r'], " "));
        let value = value.with_context(|| format!("the input of `{}` is not JSON", self.op))?;
        Ok(Self { value: Some(value), ..self })
    }
}

impl Response {
    /// Reads the reply to request `id`. An error, here and below, is a breach of the protocol.
    pub fn read(line: &[u8], id: u64) -> Result<Self> {
        let mut response: Self = from_line(line).context("writes no proper reply")?;
        // The request's own number is left out: it differs from shard to shard.
        ensure!(response.id.as_f64() == Some(id as f64), "replies with the wrong `id`");
        response.message = response.message.map(|text| text.chars().take(MESSAGE_LIMIT).collect());
        Ok(response)
    }

    pub fn value(&self) -> Result<Value> {
        let value = self.value.as_ref().context("replies `valid` with no `value`")?;
        read_value(value.get().as_bytes()).context("replies with a `value` that cannot be read")
    }

    pub fn output(&self) -> Result<Vec<u8>> {
        let output = self.output.as_ref().context("replies `valid` with no `output`")?;
        BASE64_STANDARD.decode(output).context("replies with an `output` that is not base64")
    }
}

/// Starts an adapter. `setting` is how the user raises `limit`.
pub fn greet(program: &Program, limit: Duration, setting: &str) -> Result<(Process, Hello)> {
    let mut command = program.command(None);
    let mut process = Process::start(command.stdin(Stdio::piped()).stdout(Stdio::piped()))?;
    process.send(format!("{{\"hello\": {VERSION}}}\n").as_bytes());
    let hello = read_hello(&mut process, limit, setting);
    match (hello, process.take_stderr()) {
        (Ok(hello), _) => Ok((process, hello)),
        (Err(error), stderr) if stderr.is_empty() => Err(error),
        (Err(error), stderr) => Err(anyhow!("{error:#}\n{stderr}")),
    }
}

fn read_hello(process: &mut Process, limit: Duration, setting: &str) -> Result<Hello> {
    let line = process.read_line(limit).map_err(|stop| match stop {
        Stop::TimedOut => anyhow!(
            "it says no hello in {} s; it must flush each line, or have a longer {setting}",
            limit.as_secs_f64()
        ),
        Stop::Exited(status) => anyhow!("it ends with {status} before its hello"),
        Stop::Flooded | Stop::Swollen => anyhow!("its first line has no end"),
        Stop::Error(error) => error,
    })?;
    let hello: Hello = from_line(&line).context("its first line is no hello")?;
    let (theirs, ours) = (hello.hello, VERSION);
    ensure!(theirs == ours, "it speaks version {theirs} of the protocol, and this conform {ours}");
    Ok(hello)
}

pub fn to_line(message: &impl Serialize) -> Result<Vec<u8>> {
    let mut line = serde_json::to_vec(message)?;
    line.push(b'\n');
    Ok(line)
}

pub fn from_line<T: for<'de> Deserialize<'de>>(line: &[u8]) -> Result<T> {
    // Some runtimes start their output with a byte-order mark.
    let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).trim_ascii();
    let quoted = || text::quote(&String::from_utf8_lossy(line));
    // serde would also accept a JSON array here, and read its items as the fields.
    if !line.starts_with(b"{") {
        bail!("expected a JSON object, found {}", quoted());
    }
    serde_json::from_slice(line).map_err(|error| {
        let reason = String::from_iter(error.to_string().chars().take(MESSAGE_LIMIT));
        anyhow!("{reason}, in {}", quoted())
    })
}

/// Tells `null` from a member that is absent.
fn present<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Box<RawValue>>, D::Error> {
    Deserialize::deserialize(from).map(Some)
}
