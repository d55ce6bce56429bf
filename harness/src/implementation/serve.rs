//! The reference, at the other end of the adapter protocol.

use std::io::{BufRead, Read, Write};

use anyhow::{Context, Result, anyhow};
use serde::Deserialize;
use serde_json::Value;

use crate::case::Answer;
use crate::outcome::Outcome;
use crate::plugin::{CHECK, Registry, args};
use crate::support::files::WHOLE_FILE_LIMIT;
use crate::support::protocol::{self, Hello, Request, Response};

/// Room for the largest input in base64.
const LINE_LIMIT: u64 = WHOLE_FILE_LIMIT / 2 * 3;

/// The members that can still be read from a line that is not a valid request.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Envelope {
    hello: Option<Value>,
    id: Value,
}

/// Answers each line until the input ends. A line that cannot be answered is `unsupported`.
pub fn serve(registry: &Registry, mut input: impl BufRead, mut output: impl Write) -> Result<()> {
    let mut line = Vec::new();
    while (&mut input).take(LINE_LIMIT).read_until(b'\n', &mut line)? > 0 {
        if line.len() as u64 == LINE_LIMIT && !line.ends_with(b"\n") {
            input.skip_until(b'\n')?;
            let reason = anyhow!("the line passes the limit of {} MiB", LINE_LIMIT >> 20);
            output.write_all(&refusal(Value::Null, &reason)?)?;
        } else if !line.trim_ascii().is_empty() {
            output.write_all(&reply(registry, &line)?)?;
        }
        output.flush()?;
        line.clear();
    }
    Ok(())
}

fn reply(registry: &Registry, line: &[u8]) -> Result<Vec<u8>> {
    let request = match protocol::from_line::<Request<'_>>(line) {
        Ok(request) => request,
        Err(error) => {
            return match protocol::from_line(line).unwrap_or_default() {
                Envelope { hello: Some(_), .. } => protocol::to_line(&hello(registry)?),
                Envelope { id, .. } => refusal(id, &error),
            };
        }
    };
    match answer(registry, &request) {
        // The protocol has no reply for a crash, so the server exits, as a crashed adapter would.
        Ok(Answer::None { outcome: Outcome::Crash, message }) => {
            Err(registry.get(&request.format)?.fault(message))
        }
        Ok(answer) => protocol::to_line(&Response::new(request.id, &request.op, answer)?),
        Err(error) => refusal(request.id, &error),
    }
}

fn answer(registry: &Registry, request: &Request<'_>) -> Result<Answer> {
    let plugin = registry.get(&request.format)?;
    let profile = plugin.rules()?.profile(request.profile.as_deref())?;
    let args = args::resolve(registry, plugin.params(&request.op)?, &request.args);
    let extension = request.extension.as_deref().unwrap_or(&plugin.descriptor.extension);
    Ok(plugin
        .observe_file(
            [&request.op, profile, extension],
            &args.context("`args`")?,
            &request.input()?,
        )?
        .into())
}

fn refusal(id: Value, reason: &anyhow::Error) -> Result<Vec<u8>> {
    let answer = Answer::unsupported(format!("bad request: {reason:#}"));
    protocol::to_line(&Response::new(id, "", answer)?)
}

fn hello(registry: &Registry) -> Result<Hello> {
    let mut hello = Hello {
        hello: protocol::VERSION,
        name: Some("conform".into()),
        version: Some(env!("CARGO_PKG_VERSION").into()),
        ..Hello::default()
    };
    for plugin in registry.all() {
        let format = || plugin.name().to_owned();
        let options = plugin.descriptor.options.iter().map(|option| option.name.clone());
        let profiles =
            Vec::from_iter(plugin.rules()?.profiles().filter(|it| plugin.answers(it, CHECK)));
        let ops =
            plugin.ops().into_iter().filter(|op| profiles.iter().any(|it| plugin.answers(it, op)));
        hello.supports.insert(format(), ops.map(String::from).collect());
        hello.profiles.insert(format(), profiles.into_iter().map(String::from).collect());
        hello.options.insert(format(), options.collect());
    }
    Ok(hello)
}
