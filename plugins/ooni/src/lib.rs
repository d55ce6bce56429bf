//! The conform plugin for OONI measurement records.
//!
//! `read` splits any container into records on all threads, and hands each to `check`, `codec` or
//! `operations`. The structure of a record is defined by the JSON Schemas, which `schema` validates
//! against and `generate` makes samples from. `meaning` checks that a record's values fit together,
//! and `privacy` what they give away. No finding shows the probe's address: `blame` and `read` mask it.

mod address;
mod blame;
mod catalogue;
mod check;
mod codec;
mod complaints;
mod convert;
mod detect;
mod fault;
mod generate;
mod json;
mod meaning;
mod measurement;
mod operations;
mod parts;
mod privacy;
mod read;
mod schema;
mod settings;
mod signature;
mod tally;
mod time;
mod url;

use std::io::Write;

use arbitrary::Unstructured;
use conform_sdk::{
    Context, Descriptor, Detection, Format, Input, Param, ParamKind, Resources, Result, Sample,
};

use crate::settings::Profile;

conform_sdk::rule_ids!();
conform_sdk::export!(conform_plugin_ooni, Ooni);

struct Ooni;

impl Format for Ooni {
    const RESOURCES: Resources = catalogue::RESOURCES;

    fn descriptor() -> Descriptor {
        let about = "OONI measurement records: JSON, JSONL, collector envelopes and YAML reports";
        let roles = ParamKind::Choice(["probe", "published", "any"].map(Into::into).into());
        let mut descriptor = Descriptor::new("ooni", env!("CARGO_PKG_VERSION"), about, "json");
        let role = "Who wrote the records: a probe, or OONI's servers (published). The default is any, or probe in a collector envelope";
        let own = "An IPv4 or IPv6 address of the probe, to search every record for";
        let size = "The largest record that is read: 256MiB by default";
        descriptor.options = vec![
            Param::new("role", roles, role),
            Param::new("probe-ip", ParamKind::Text, own).repeatable(),
            operations::public_key(),
            Param::new("max-record-size", ParamKind::Integer, size),
        ];
        descriptor.operations = operations::descriptors();
        descriptor.codec = true;
        descriptor.private_input = true;
        descriptor.group_by = Some("software".into());
        descriptor.generates = generate::OPS.map(Into::into).into();
        descriptor.breaches = generate::breaches();
        descriptor
    }

    fn detect(head: &[u8], file_name: &str) -> Detection {
        detect::detect(head, file_name)
    }

    fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        check::check(input, cx)
    }

    fn decode_stream(input: &mut Input<'_>, cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        codec::decode(input, cx, json)
    }

    fn encode_stream(json: &mut Input<'_>, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        codec::encode(json, cx, output)
    }

    fn operate(
        op: &str,
        input: &mut Input<'_>,
        cx: &Context<'_>,
        output: &mut dyn Write,
    ) -> Result<()> {
        operations::run(op, input, cx, output)
    }

    fn generate(
        op: &str,
        breach: Option<&str>,
        entropy: &mut Unstructured<'_>,
        cx: &Context<'_>,
    ) -> Result<Sample> {
        generate::sample(op, breach, entropy, Profile::of(cx))
    }

    fn simplify(op: &str, sample: &Sample, step: usize, cx: &Context<'_>) -> Option<Sample> {
        generate::simplify(op, sample, step, cx)
    }
}
