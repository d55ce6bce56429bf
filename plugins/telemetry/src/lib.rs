//! The session telemetry files of Mike Clark's attribfuscation studies, as a conform plugin.
//!
//! One streaming reader (`read`) follows the headers, counts and lengths, and feeds both the
//! checker and the decoder. `model` is the decoded value, which the encoder reads and the
//! generator builds.

mod check;
mod decode;
mod detect;
mod encode;
mod exercised;
mod field;
mod generate;
mod model;
mod payload;
mod profile;
mod read;
mod repair;
mod sample;
mod simplify;
mod wire;

use std::io::Write;

use arbitrary::Unstructured;
use conform_sdk::{
    Context, Descriptor, Detection, Error, Format, Input, Operand, Operation, Output, Param,
    ParamKind, Resources, Result, Sample,
};

use crate::check::MANIFEST_OPTION;
use crate::detect::EXTENSION;
use crate::profile::Profile;
use crate::read::Stream;
use crate::repair::REPAIR;

conform_sdk::rule_ids!();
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
            "Also check that the file matches this manifest of its study",
        )];
        let repair = "Write a copy of a file with the lengths of its long buffers fixed\n\n\
            The original writer keeps only the low 16 bits of a length, so a section of over \
            16,383 moves cannot be read. The copy is not written if the file has any other error.";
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
        check::check(Stream::new(input), cx, &mut |lost| cx.report(lost.finding()))
    }

    fn decode_stream(input: &mut Input<'_>, cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        decode::decode(input, Profile::of(cx), json)
    }

    fn encode_stream(json: &mut Input<'_>, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        encode::stream(json, cx, output)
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
