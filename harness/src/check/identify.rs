//! Decides whether a stream is checked, is skipped for a stated reason, or is an error.

use anyhow::{Result, bail};
use conform_sdk::Detection;

use super::Calls;
use super::wrapping::Wrapping;
use crate::input::{Choice, Placeholder, Stream, unpack};
use crate::plugin::Call;
use crate::report;

pub enum Identified<'a> {
    Checked(&'a Call<'a>),
    /// `--deny skipped` fails on it.
    Skipped(String),
    /// It holds no data to check, so `--deny skipped` allows it.
    Exempt(&'static str),
}

/// A likely explanation for an input's errors.
pub enum Diagnosis {
    Wrapped(Wrapping),
    Placeholder(Placeholder),
}

/// `named` is true of a file that the user named or included.
pub fn identify<'a>(
    calls: &'a Calls<'_>,
    stream: &Stream<'_>,
    named: bool,
) -> Result<Identified<'a>> {
    if stream.is_mac_metadata() {
        return Ok(Identified::Exempt("metadata of macOS"));
    }
    let call = calls.for_stream(stream, named)?;
    if call.is_some() && Placeholder::is_lfs_pointer(stream.head()) {
        bail!("it is {}", Placeholder::LfsPointer);
    }
    if let Some(call) = call {
        return Ok(Identified::Checked(call));
    }
    if let Some(failure) = stream.failure() {
        bail!("{failure}");
    }
    if report::is_own_output(stream.head()) && (!named || stream.choice == Choice::Included) {
        return Ok(Identified::Exempt("written by conform"));
    }
    if let Some((plugin, _)) = Wrapping::find(&calls.plugins(), stream.head(), &stream.file_name)? {
        return calls.of(plugin).map(Identified::Checked);
    }
    unpack::verify_not_packed(stream)?;
    match (stream.placeholder(), named) {
        (Some(placeholder), true) => bail!("it is {placeholder}"),
        (None, true) => bail!("its format cannot be detected; name one with --format"),
        (Some(placeholder), false) => Ok(Identified::Skipped(placeholder.to_string())),
        (None, false) => Ok(Identified::Skipped(calls.unknown())),
    }
}

pub fn diagnose(call: &Call<'_>, head: &[u8], file_name: &str) -> Option<Diagnosis> {
    if call.plugin.detect(head, file_name).ok()? == Detection::Content {
        return None;
    }
    let wrapping = Wrapping::find(&[call.plugin], head, file_name).ok()?;
    let wrapped = wrapping.map(|(_, wrapping)| Diagnosis::Wrapped(wrapping));
    wrapped.or_else(|| Placeholder::of(head, file_name).map(Diagnosis::Placeholder))
}
