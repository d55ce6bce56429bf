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
        let bytes = input.read_all(SIZE_LIMIT as u64)?;
        check::check(&bytes, &mut Report::to_host(cx), |document| {
            cx.records(document.section_count() as u64, None);
        })?;
        Ok(())
    }

    fn decode(input: &[u8], cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        within_limit(input)?;
        decode::decode(input, Profile::of(cx), json)
    }

    fn encode(json: &str, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        within_limit(json.as_bytes())?;
        encode::encode(json, Profile::of(cx), output)
    }

    fn operate(
        op: &str,
        input: &mut Input<'_>,
        cx: &Context<'_>,
        output: &mut dyn Write,
    ) -> Result<()> {
        let bytes = input.read_all(SIZE_LIMIT as u64)?;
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

fn within_limit(input: &[u8]) -> Result<()> {
    if input.len() > SIZE_LIMIT {
        return Err(Error::refused(format!("the input passes the limit of {SIZE_LIMIT} bytes")));
    }
    Ok(())
}
