//! What each function of the table does, in terms of an [`Instance`].

use std::any::Any;
use std::io::{BufWriter, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use arbitrary::Unstructured;

use crate::context::HostWriter;
use crate::host::Host;
use crate::instance::Instance;
use crate::{Context, Error, Input, Request, Result};

/// A function of the table.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    Describe,
    Resource,
    Check,
    Decode,
    Encode,
    Operate,
    Generate,
    Simplify,
    /// With no link. [`Table::converse`](super::Table::converse) gives it one.
    Converse,
}

/// Calls an instance as [`Table::call`](super::Table::call) calls a table.
pub fn perform(
    format: &dyn Instance,
    method: Method,
    request: &[u8],
    host: &dyn Host,
) -> Result<()> {
    guarded(host, |output| match method {
        Method::Describe => Ok(serde_json::to_writer(output, &format.descriptor())?),
        Method::Resource => format.resource(&String::from_utf8_lossy(request), output),
        _ => work(format, method, &Context { host, request: &parse(request)? }, output),
    })
}

fn work(
    format: &dyn Instance,
    method: Method,
    cx: &Context<'_>,
    output: &mut dyn Write,
) -> Result<()> {
    let (input, request) = (&mut Input { host: cx.host }, cx.request);
    let sample = match method {
        Method::Check => return format.check(input, cx),
        Method::Decode => return format.decode(input, cx, output),
        Method::Encode => return format.encode(input, cx, output),
        Method::Operate => return format.operate(&request.op, input, cx, output),
        Method::Generate => {
            let (entropy, breach) = (input.whole()?, request.breach.as_deref());
            format.generate(&request.op, breach, &mut Unstructured::new(&entropy), cx)?
        }
        Method::Simplify => {
            let sample = serde_json::from_slice(&input.whole()?)?;
            format.simplify(&request.op, &sample, request.step, cx).ok_or(Error::Unsupported)?
        }
        Method::Describe | Method::Resource | Method::Converse => return Err(Error::Unsupported),
    };
    Ok(serde_json::to_writer(output, &sample)?)
}

/// Runs a job with the host's output, and turns a panic into an error.
pub(super) fn guarded(
    host: &dyn Host,
    job: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let result = catch_unwind(AssertUnwindSafe(|| {
        let mut output = BufWriter::new(HostWriter(host));
        let result = job(&mut output);
        result.and(output.flush().map_err(Error::from))
    }));
    result.unwrap_or_else(|payload| Err(Error::Panicked(panic_message(&*payload))))
}

pub(super) fn parse(request: &[u8]) -> Result<Request> {
    serde_json::from_slice(request).map_err(Error::refused)
}

fn panic_message(payload: &(dyn Any + Send)) -> String {
    let literal = payload.downcast_ref::<&str>().copied();
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    literal.or(formatted).unwrap_or("no message").into()
}
