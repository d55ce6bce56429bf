//! The session telemetry files of Mike Clark's attribfuscation studies, as a conform plugin.
//!
//! One streaming reader (`read`) owns the framing and feeds both the checker and the decoder.
//! `model` is the decoded value, which the encoder reads and the generator builds.

mod check;
mod decode;
mod detect;
mod encode;
mod generate;
mod model;
mod payload;
mod read;
mod repair;
mod rule;
mod simplify;
mod wire;

use std::io::Write;

use arbitrary::Unstructured;
use conform_sdk::{
    Context, Descriptor, Detection, Error, Format, Input, Operand, Operation, Output, Param,
    ParamKind, Resources, Result, Sample,
};

use crate::read::Stream;

const EXTENSION: &str = "dat";
const MANIFEST_OPTION: &str = "manifest";
const REPAIR: &str = "repair";

conform_sdk::export!(conform_plugin_telemetry, Telemetry);

struct Telemetry;

impl Format for Telemetry {
    const RESOURCES: Resources = conform_sdk::resources!();

    fn descriptor() -> Descriptor {
        let about = "Mouse moves, clicks and events recorded in an attribfuscation study";
        let mut descriptor =
            Descriptor::new("telemetry", env!("CARGO_PKG_VERSION"), about, EXTENSION);
        descriptor.options = vec![Param::new(
            MANIFEST_OPTION,
            ParamKind::Document("manifest".into()),
            "The manifest of the study that produced the file, to hold the file against",
        )];
        let repair = "Write a copy with the lost high word of each long buffer's length restored\n\n\
            The original writer keeps only the low 16 bits of a length, so a section of over \
            16,383 moves cannot be read. The copy is checked, and not written if it has any error.";
        descriptor.operations =
            vec![Operation::new(REPAIR, repair, Operand::File).output(Output::Binary)];
        descriptor.codec = true;
        descriptor.exact_round_trip = true;
        descriptor.generates = vec!["check".into(), REPAIR.into()];
        descriptor.breaches = generate::breaches().map(Into::into).collect();
        descriptor
    }

    fn detect(head: &[u8], file_name: &str) -> Detection {
        detect::detect(head, file_name)
    }

    fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        check::check(Stream::new(input), cx, &mut |overflow| cx.report(overflow.finding()))
    }

    fn decode(input: &[u8], cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        decode::decode(input, Profile::of(cx), json)
    }

    fn encode(json: &str, _: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        Ok(output.write_all(&encode::encode(&encode::parse(json)?)?.bytes)?)
    }

    fn operate(
        op: &str,
        input: &mut Input<'_>,
        cx: &Context<'_>,
        output: &mut dyn Write,
    ) -> Result<()> {
        match op {
            REPAIR => repair::repair(input, cx, output),
            _ => Err(Error::Unsupported),
        }
    }

    fn generate(
        op: &str,
        breach: Option<&str>,
        entropy: &mut Unstructured<'_>,
        cx: &Context<'_>,
    ) -> Result<Sample> {
        generate::generate(op, breach, entropy, Profile::of(cx))
    }

    fn simplify(_: &str, sample: &Sample, step: usize, cx: &Context<'_>) -> Option<Sample> {
        simplify::simplify(sample, step, Profile::of(cx))
    }
}

/// The profiles of the catalogue. Most of what differs is a rule's severity, which the host gives.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Profile {
    Deployed,
    Spec,
}

impl Profile {
    fn of(cx: &Context<'_>) -> Self {
        if cx.profile() == "spec" { Self::Spec } else { Self::Deployed }
    }
}
