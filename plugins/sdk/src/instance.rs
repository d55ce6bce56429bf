//! A format as a value, for one that is put together at run time from a schema or a folder.

use std::io::Write;
use std::marker::PhantomData;

use arbitrary::Unstructured;

use crate::{Context, Descriptor, Detection, Error, Format, Input, Result, Sample};

/// The functions of [`Format`], which documents them, on a value. A host calls one with
/// [`abi::perform`](crate::abi::perform).
#[allow(missing_docs, unused_variables, reason = "`Format` documents each function")]
pub trait Instance: Send + Sync {
    /// Its `resources` must be filled in.
    fn descriptor(&self) -> Descriptor;

    /// Writes one of the descriptor's `resources`.
    fn resource(&self, path: &str, output: &mut dyn Write) -> Result<()>;

    fn detect(&self, head: &[u8], file_name: &str) -> Detection;

    fn check(&self, input: &mut Input<'_>, cx: &Context<'_>) -> Result<()>;

    fn decode(&self, input: &mut Input<'_>, cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        Err(Error::Unsupported)
    }

    fn encode(&self, json: &mut Input<'_>, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        Err(Error::Unsupported)
    }

    fn operate(
        &self,
        op: &str,
        input: &mut Input<'_>,
        cx: &Context<'_>,
        output: &mut dyn Write,
    ) -> Result<()> {
        Err(Error::Unsupported)
    }

    fn generate(
        &self,
        op: &str,
        breach: Option<&str>,
        entropy: &mut Unstructured<'_>,
        cx: &Context<'_>,
    ) -> Result<Sample> {
        Err(Error::Unsupported)
    }

    fn simplify(&self, op: &str, sample: &Sample, step: usize, cx: &Context<'_>) -> Option<Sample> {
        None
    }
}

/// The one instance of a compiled format.
pub(crate) struct Compiled<F>(PhantomData<fn() -> F>);

impl<F> Compiled<F> {
    pub const IT: Self = Self(PhantomData);
}

impl<F: Format> Instance for Compiled<F> {
    fn descriptor(&self) -> Descriptor {
        let resources = F::RESOURCES.iter().map(|(path, _)| (*path).into()).collect();
        Descriptor { resources, ..F::descriptor() }
    }

    fn resource(&self, path: &str, output: &mut dyn Write) -> Result<()> {
        let found = F::RESOURCES.iter().find(|(name, _)| *name == path);
        Ok(output.write_all(found.ok_or(Error::Unsupported)?.1)?)
    }

    fn detect(&self, head: &[u8], file_name: &str) -> Detection {
        F::detect(head, file_name)
    }

    fn check(&self, input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        F::check(input, cx)
    }

    fn decode(&self, input: &mut Input<'_>, cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        F::decode_stream(input, cx, json)
    }

    fn encode(&self, json: &mut Input<'_>, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        F::encode_stream(json, cx, output)
    }

    fn operate(
        &self,
        op: &str,
        input: &mut Input<'_>,
        cx: &Context<'_>,
        output: &mut dyn Write,
    ) -> Result<()> {
        F::operate(op, input, cx, output)
    }

    fn generate(
        &self,
        op: &str,
        breach: Option<&str>,
        entropy: &mut Unstructured<'_>,
        cx: &Context<'_>,
    ) -> Result<Sample> {
        F::generate(op, breach, entropy, cx)
    }

    fn simplify(&self, op: &str, sample: &Sample, step: usize, cx: &Context<'_>) -> Option<Sample> {
        F::simplify(op, sample, step, cx)
    }
}
