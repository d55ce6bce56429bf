//! The debug-me plugin: verifies session logs and captured wire streams.
//!
//! `log` and `wire` turn bytes into messages and back, `session` checks the messages, and `ops`
//! prints a checked session. `script` builds and signs sessions, for vectors and for `generate`.

mod detect;
mod elapsed;
mod generate;
mod hash;
mod limits;
mod log;
mod message;
mod openpgp;
mod ops;
mod place;
mod script;
mod session;
mod wire;

use std::collections::HashMap;
use std::io::{BufWriter, Read, Write};

use conform_sdk::arbitrary::Unstructured;
use conform_sdk::generate::Dice;
use conform_sdk::{
    Context, Descriptor, Detection, Error, Format, Input, Operand, Operation, Param, ParamKind,
    Resources, Result, Sample,
};
use serde_json::value::RawValue;

use crate::openpgp::Trust;
use crate::script::Script;
use crate::session::Session;

conform_sdk::rule_ids!();
conform_sdk::export!(conform_plugin_debug_me, DebugMe);

struct DebugMe;

impl Format for DebugMe {
    const RESOURCES: Resources = conform_sdk::resources!();

    fn descriptor() -> Descriptor {
        let about = "Session logs and wire traffic of debug-me, the signed remote terminal";
        let mut descriptor = Descriptor::new("debug-me", env!("CARGO_PKG_VERSION"), about, "log");
        let operation = |(name, about, _): &ops::Definition| {
            options().into_iter().fold(Operation::new(name, about, Operand::File), Operation::param)
        };
        descriptor.options = options();
        descriptor.operations = ops::ALL.iter().map(operation).collect();
        descriptor.codec = true;
        descriptor.generates = vec!["check".into()];
        descriptor.breaches = generate::breaches();
        descriptor
    }

    fn detect(head: &[u8], file_name: &str) -> Detection {
        detect::detect(head, file_name)
    }

    fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        check_session(input, cx).map(drop)
    }

    fn decode(input: &[u8], cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        buffered(json, |json| match wire::is_wire(input) {
            true => wire::decode(input, peer(cx).as_deref(), json),
            false => log::decode(input, json),
        })
    }

    fn encode(json: &str, _: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        let unknown = || Error::invalid("expected an object with `steps`, `lines` or `frames`");
        let members: HashMap<String, &RawValue> = serde_json::from_str(json)
            .map_err(|cause| if cause.is_data() { unknown() } else { cause.into() })?;
        buffered(output, |output| match json {
            _ if members.contains_key("steps") => Script::parse(json)?.write(output),
            _ if members.contains_key("lines") => log::encode(json, output),
            _ if members.contains_key("frames") => wire::encode(json, output),
            _ => Err(unknown()),
        })
    }

    fn operate(
        op: &str,
        input: &mut Input<'_>,
        cx: &Context<'_>,
        output: &mut dyn Write,
    ) -> Result<()> {
        let (.., show) =
            ops::ALL.iter().find(|(name, ..)| *name == op).ok_or(Error::Unsupported)?;
        let session = check_session(input, cx)?;
        buffered(output, |output| {
            cx.value(&show(&session, output)?);
            Ok(())
        })
    }

    fn generate(
        op: &str,
        breach: Option<&str>,
        entropy: &mut Unstructured<'_>,
        _: &Context<'_>,
    ) -> Result<Sample> {
        let dice = Dice::take(entropy);
        if op == "check" { generate::sample(breach, dice) } else { Err(Error::Unsupported) }
    }

    fn simplify(_: &str, sample: &Sample, step: usize, _: &Context<'_>) -> Option<Sample> {
        generate::simplify(sample, step)
    }
}

fn options() -> Vec<Param> {
    let signer = "Trust the GPG key with this full fingerprint, and fail on untrusted developers";
    let keyring = "Trust the keys in this `gpg --export` file, and fail on untrusted developers";
    let peer = "A capture of the other direction of the same connection";
    vec![
        Param::new("signer", ParamKind::Text, signer).repeatable(),
        Param::new("keyring", ParamKind::File, keyring).repeatable(),
        Param::new("peer", ParamKind::File, peer),
    ]
}

/// Checks a log or a wire stream, and returns the session that it holds.
fn check_session<'a>(input: &mut Input<'_>, cx: &'a Context<'a>) -> Result<Session<'a>> {
    let trust = Trust::from_args(cx.args())?;
    let mut head = Vec::new();
    input.take(wire::http::KIND_PREFIX as u64).read_to_end(&mut head)?;
    let mut session = match (wire::is_wire(&head), peer(cx)) {
        (true, peer) => {
            input.take(limits::STREAM as u64).read_to_end(&mut head)?;
            wire::check(&head, peer.as_deref(), cx)?
        }
        (false, None) => log::check(&head, input, cx)?,
        (false, Some(_)) => return Err(Error::refused("`peer` goes only with a wire stream")),
    };
    trust.iter().for_each(|trust| session.check_trust(trust));
    session.state_facts(cx, trust.is_some());
    Ok(session)
}

fn peer(cx: &Context<'_>) -> Option<Vec<u8>> {
    cx.args().files("peer").next().map(|file| file.bytes)
}

fn buffered(
    output: &mut dyn Write,
    write: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let mut buffer = BufWriter::with_capacity(64 << 10, output);
    write(&mut buffer)?;
    Ok(buffer.flush()?)
}
