use std::io::Write;

use arbitrary::Unstructured;

use crate::live::Link;
use crate::{Context, Descriptor, Error, Input, Result, Sample};

/// A plugin's files, by path: `specs/rules.yaml`, `specs/errata.yaml` and `vectors/**`.
pub type Resources = &'static [(&'static str, &'static [u8])];

/// How sure a plugin is that an input is in its format. The surest plugin gets the input.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detection {
    /// Not this format.
    No = 0,
    /// Only the file name suggests the format.
    Name = 1,
    /// The content looks like the format.
    Content = 2,
}

/// A format. Its functions may be called from several threads at once.
#[allow(unused_variables, reason = "the names document the optional functions")]
pub trait Format {
    /// The catalogue, and any errata and vectors.
    const RESOURCES: Resources;

    /// The format's name, options and operations. Called at every start, so keep it cheap.
    fn descriptor() -> Descriptor;

    /// Recognises the format from up to the first 64 KiB of an input and its name, which has no
    /// folder or compression suffix and may be empty.
    fn detect(head: &[u8], file_name: &str) -> Detection;

    /// Reports each deviation and counts the records. An invalid input is `Ok`, with findings.
    fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()>;

    /// Writes the document as one JSON value. The host checks the input separately, so this
    /// reports nothing, and returns [`Error::Invalid`] only if the input is too damaged to decode.
    fn decode(input: &[u8], cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        Err(Error::Unsupported)
    }

    /// Writes the format's bytes for a value that [`Format::decode`] could have given.
    fn encode(json: &str, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        Err(Error::Unsupported)
    }

    /// [`Format::decode`] for a file that may be too large to hold. The host calls only this, so
    /// implement one of the two. It may fail after it has written part of the value.
    fn decode_stream(input: &mut Input<'_>, cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        Self::decode(&input.whole()?, cx, json)
    }

    /// The same for [`Format::encode`]. [`each_json_item`](crate::each_json_item) helps with it.
    fn encode_stream(json: &mut Input<'_>, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        Self::encode(&String::from_utf8(json.whole()?).map_err(Error::invalid)?, cx, output)
    }

    /// Runs an operation of the descriptor. `output` is what a person sees; vectors and adapters
    /// compare what is given to [`Context::value`]. A finding that is an error fails it.
    fn operate(
        op: &str,
        input: &mut Input<'_>,
        cx: &Context<'_>,
        output: &mut dyn Write,
    ) -> Result<()> {
        Err(Error::Unsupported)
    }

    /// Makes an input for `op` (`check` or an operation): a valid one, or one whose only error is
    /// `breach`. [`Error::Unsupported`] means that this entropy gives no such sample.
    ///
    /// The fuzzer shrinks a failure by truncating and zeroing `entropy`, so zeros and exhausted
    /// entropy should choose the smallest sample. Its first two bytes, as a big-endian fraction,
    /// are spread evenly over a campaign: they suit a choice among many ways to break a rule.
    /// [`Dice`](crate::generate::Dice) follows both conventions.
    fn generate(
        op: &str,
        breach: Option<&str>,
        entropy: &mut Unstructured<'_>,
        cx: &Context<'_>,
    ) -> Result<Sample> {
        Err(Error::Unsupported)
    }

    /// The `step`th way to make `sample` structurally simpler, or `None` past the last. Put the
    /// largest changes first. The result need not keep the verdict: the fuzzer checks it, and
    /// drops it if the verdict changed.
    fn simplify(op: &str, sample: &Sample, step: usize, cx: &Context<'_>) -> Option<Sample> {
        None
    }

    /// Plays `script` against a running program, in the [role](crate::live::Role) that has this
    /// `op`. It writes a line of `transcript` for each turn, and reports the first rule that the
    /// program breaks, with the line at fault.
    ///
    /// With no `link`, it only checks the script, and writes what each step demands. A script
    /// that cannot be played is [`Error::Invalid`].
    fn converse(
        op: &str,
        script: &[u8],
        link: Option<&mut dyn Link>,
        cx: &Context<'_>,
        transcript: &mut dyn Write,
    ) -> Result<()> {
        Err(Error::Unsupported)
    }
}
