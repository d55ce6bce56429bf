//! The debug-me plugin: verifies session logs and captured wire streams.
//!
//! `log`, `wire` and `capture` turn bytes into messages and back, and `evidence` picks among them.
//! `session` checks the messages, `ops` prints a checked session, and `compare` holds several
//! against each other. `script` builds and signs sessions, for vectors and for `generate`.
//! `live` tests a running client.

mod capture;
mod compare;
mod detect;
mod digest;
mod elapsed;
mod escape;
mod evidence;
mod generate;
mod hash;
mod histories;
mod limits;
mod live;
mod log;
mod message;
mod openpgp;
mod ops;
mod pairing;
mod place;
mod script;
mod session;
mod verdicts;
mod wire;

use std::collections::HashMap;
use std::io::{BufWriter, Read, Write};

use conform_sdk::arbitrary::Unstructured;
use conform_sdk::generate::Dice;
use conform_sdk::live::Link;
use conform_sdk::{
    Context, Descriptor, Detection, Error, Format, Input, Operand, Operation, Pairing, Param,
    ParamKind, Resources, Result, Sample,
};
use serde_json::json;
use serde_json::value::RawValue;

use crate::compare::Others;
use crate::evidence::Evidence;
use crate::openpgp::Trust;
use crate::script::Script;

conform_sdk::rule_ids!();
conform_sdk::export!(conform_plugin_debug_me, DebugMe);

const COMPARE: &str = "compare";
const HALF: &str = "half";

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
        let about = "Hold records of one session against each other, and say what each lacks";
        let compare = Operation::new(COMPARE, about, Operand::File).more_operands("with");
        descriptor.operations.push(options().into_iter().fold(compare, Operation::param));
        descriptor.pairing = Some(Pairing::new("peer", HALF));
        descriptor.roles = live::roles();
        descriptor.codec = true;
        descriptor.kinds = evidence::KINDS.map(String::from).into();
        descriptor.undecoded_kinds = vec![evidence::CAPTURE.into()];
        descriptor.generates = vec!["check".into()];
        descriptor.breaches = generate::breaches();
        descriptor
    }

    fn detect(head: &[u8], file_name: &str) -> Detection {
        detect::detect(head, file_name)
    }

    fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        let (evidence, others) = check_input(input, cx)?;
        if !others.is_empty() {
            others.compare(evidence.only_session()?)?;
        }
        others.ensure_decided(&evidence)
    }

    fn decode_stream(input: &mut Input<'_>, cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        let head = evidence::head(&mut *input)?;
        if capture::is_capture(&head) {
            return Err(Error::refused(
                "a packet capture has no decoded form; `tcpflow` splits it into streams, which do",
            ));
        }
        if !wire::is_wire(&head) {
            return buffered(json, |json| log::decode(head.chain(input), json));
        }
        let stream = evidence::whole(head, input, limits::STREAM, cx)?;
        buffered(json, |json| wire::decode(&stream, peer(cx).as_deref(), cx, json))
    }

    fn encode_stream(json: &mut Input<'_>, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        let head = evidence::head(&mut *json)?;
        let first_member = head.trim_ascii_start().strip_prefix(b"{").unwrap_or_default();
        if first_member.trim_ascii_start().starts_with(b"\"lines\"") {
            return buffered(output, |output| log::encode(head.chain(json), cx, output));
        }
        let json = evidence::whole(head, json, limits::JSON, cx)?;
        limits::enforce(json.len(), limits::JSON, "bytes in a script or a decoded stream")?;
        let json = str::from_utf8(&json).map_err(Error::invalid)?;
        cx.reserve(
            memchr::memchr3_iter(b',', b'{', b'[', json.as_bytes()).count() * limits::VALUE_COST,
        )?;
        let unknown = || Error::invalid("expected an object with `steps`, `lines` or `frames`");
        let members: HashMap<String, &RawValue> = serde_json::from_str(json)
            .map_err(|cause| if cause.is_data() { unknown() } else { cause.into() })?;
        buffered(output, |output| match json {
            _ if members.contains_key("steps") => {
                let script = Script::parse(json)?;
                cx.reserve(script.cost()).and_then(|()| script.write(output))
            }
            _ if members.contains_key("lines") => log::encode(json.as_bytes(), cx, output),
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
        if op == HALF {
            let mut head = Vec::new();
            input.read_to_end(&mut head)?;
            let path = cx.args().text(Pairing::PATH).unwrap_or_default();
            pairing::half(&head, path).iter().for_each(|half| cx.value(&json!(half)));
            return Ok(());
        }
        let show = ops::ALL.iter().find(|(name, ..)| *name == op).map(|(.., show)| show);
        if show.is_none() && op != COMPARE {
            return Err(Error::Unsupported);
        }
        let (evidence, others) = check_input(input, cx)?;
        let session = evidence.only_session()?;
        let comparison = (!others.is_empty()).then(|| others.compare(session)).transpose()?;
        buffered(output, |output| {
            cx.value(&match (show, comparison) {
                (Some(show), _) => show(session, output)?,
                (None, Some(comparison)) => comparison.show(output)?,
                (None, None) => {
                    return Err(Error::refused("`compare` needs two files or more"));
                }
            });
            Ok(())
        })?;
        others.ensure_decided(&evidence)
    }

    fn generate(
        op: &str,
        breach: Option<&str>,
        entropy: &mut Unstructured<'_>,
        _: &Context<'_>,
    ) -> Result<Sample> {
        let dice = Dice::take(entropy);
        match live::side_of(op) {
            Some(side) if breach.is_none() => live::sample(side, dice),
            None if op == "check" => generate::sample(breach, dice),
            _ => Err(Error::Unsupported),
        }
    }

    fn simplify(op: &str, sample: &Sample, step: usize, _: &Context<'_>) -> Option<Sample> {
        match live::side_of(op) {
            Some(side) => live::simplify(side, sample, step),
            None => generate::simplify(sample, step),
        }
    }

    fn converse(
        op: &str,
        script: &[u8],
        link: Option<&mut dyn Link>,
        cx: &Context<'_>,
        transcript: &mut dyn Write,
    ) -> Result<()> {
        live::converse(live::side_of(op).ok_or(Error::Unsupported)?, script, link, cx, transcript)
    }
}

fn options() -> Vec<Param> {
    let signer = "Trust the GPG key with this full fingerprint, and fail on untrusted developers";
    let keyring = "Trust the keys in this `gpg --export` file, and fail on untrusted developers";
    let peer = "A capture of the other direction of the same connection";
    let with = "Another log or capture of the same session, which must tell the same history";
    vec![
        Param::new("signer", ParamKind::Text, signer).repeatable(),
        Param::new("keyring", ParamKind::File, keyring).repeatable(),
        Param::new("peer", ParamKind::File, peer).unpacked(),
        Param::new("with", ParamKind::File, with).repeatable().unpacked(),
    ]
}

/// Checks a log, a wire stream or a packet capture, and says who signed it. Also reads the records
/// that it is to be compared with.
fn check_input<'a>(
    input: &mut Input<'_>,
    cx: &'a Context<'a>,
) -> Result<(Evidence<'a>, Others<'a>)> {
    let trust = Trust::from_args(cx.args())?;
    let mut evidence = Evidence::read(input, peer(cx).as_deref(), Some(cx), cx)?;
    cx.records(evidence.records as u64, None);
    if let Some(trust) = &trust {
        evidence.sessions.iter_mut().for_each(|session| session.check_trust(trust));
        evidence.other_views.iter_mut().for_each(|view| _ = view.check_admissions(trust));
    }
    evidence.sessions.iter().for_each(|session| session.state_facts(cx, trust.as_ref()));
    let others = Others::read(&mut evidence, trust.as_ref(), cx)?;
    Ok((evidence, others))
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
