//! The conform plugin for the study manifests of attribfuscation.
//!
//! A manifest is small, so it is read whole. `read` matches its lines with fields, `check`
//! checks them, and `condition` checks and evaluates expressions. The codec and the operations
//! are built on those three, and `generate` and `simplify` serve the fuzzer.
//! Throughout, "the original" is attribfuscation's own program.

mod check;
mod condition;
mod decode;
mod detect;
mod encode;
mod eval;
mod field;
mod generate;
mod read;
mod report;
mod simplify;
mod simulate;
mod span;

use std::io::Write;

use arbitrary::Unstructured;
use conform_sdk::{
    Context, Descriptor, Detection, Error, Format, Input, Resources, Result, Sample,
};

use crate::report::{Profile, Report};

/// The most bytes in a manifest, in its JSON or in an expression.
const SIZE_LIMIT: usize = 8 << 20;

/// What the limits on bytes and lines keep any input under.
const MOST_MEMORY: usize = 400 << 20;

conform_sdk::rule_ids!();
conform_sdk::export!(conform_plugin_manifest, Manifest);

struct Manifest;

impl Format for Manifest {
    const RESOURCES: Resources = conform_sdk::resources!();

    fn descriptor() -> Descriptor {
        let about = "Study manifests of the attribfuscation password experiment";
        let mut descriptor =
            Descriptor::new("manifest", env!("CARGO_PKG_VERSION"), about, "manifest");
        descriptor.codec = true;
        descriptor.operations = vec![eval::operation(), simulate::operation()];
        descriptor.generates = [generate::CHECK, eval::NAME].map(Into::into).into();
        descriptor.breaches = conform_sdk::generate::weighted(generate::BREACHES);
        descriptor
    }

    fn detect(head: &[u8], file_name: &str) -> Detection {
        detect::detect(head, file_name)
    }

    fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        let bytes = read(input, cx)?;
        check::check(&bytes, &mut Report::to_host(cx), |document| {
            cx.records(document.section_count() as u64, None);
        })?;
        Ok(())
    }

    fn decode_stream(input: &mut Input<'_>, cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        decode::decode(&read(input, cx)?, Profile::of(cx), json)
    }

    fn encode_stream(json: &mut Input<'_>, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        let json = String::from_utf8(read(json, cx)?).map_err(Error::invalid)?;
        encode::encode(&json, Profile::of(cx), output)
    }

    fn operate(
        op: &str,
        input: &mut Input<'_>,
        cx: &Context<'_>,
        output: &mut dyn Write,
    ) -> Result<()> {
        let bytes = read(input, cx)?;
        match op {
            eval::NAME => eval::run(&bytes, cx, output),
            simulate::NAME => simulate::run(&bytes, cx, output),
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

    fn simplify(op: &str, sample: &Sample, step: usize, cx: &Context<'_>) -> Option<Sample> {
        simplify::simplify(op, sample, step, Profile::of(cx))
    }
}

/// Reads the input, and reserves the memory that it takes once it is parsed.
fn read(input: &mut Input<'_>, cx: &Context<'_>) -> Result<Vec<u8>> {
    let bytes = input.read_all(SIZE_LIMIT as u64)?;
    let cost = |byte: &u8| match byte {
        b'\n' | b'\r' => 256,
        b',' => 96,
        _ => 6,
    };
    cx.reserve(bytes.iter().map(cost).sum::<usize>().min(MOST_MEMORY)).map(|()| bytes)
}
