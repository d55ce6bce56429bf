use std::io::{self, Read, Write};

use serde_json::Value;

use crate::host::Host;
use crate::{Args, Error, Finding, Request, Result};

/// How much memory is first set aside for an input of unknown size.
const FIRST_STEP: u64 = 64 << 10;

/// The settings of one call, and the functions that send its results to the host.
///
/// Reports must not depend on the number of threads, so report in the input's order:
/// [`Context::pipeline`] and [`Context::map`] keep it.
pub struct Context<'a> {
    pub(crate) host: &'a dyn Host,
    pub(crate) request: &'a Request,
}

impl Context<'_> {
    /// The profile in use.
    pub fn profile(&self) -> &str {
        &self.request.profile
    }

    /// The format's options, or an operation's flags.
    pub fn args(&self) -> &Args {
        &self.request.args
    }

    /// The name of the input's file, without folders or a compression suffix. It is empty if there
    /// is none, or if the descriptor lacks [`reads_names`](crate::Descriptor::reads_names).
    pub fn file_name(&self) -> &str {
        &self.request.file_name
    }

    /// Reports a finding.
    pub fn report(&self, finding: Finding) {
        self.host.finding(finding);
    }

    /// How many findings of each rule are listed. Later ones are only counted, so they need
    /// only a `rule` and a `group`. [`Reporter::add_with`](crate::Reporter::add_with) uses this.
    pub fn listed_per_rule(&self) -> u64 {
        self.request.listed.unwrap_or(u64::MAX)
    }

    /// Adds to the count of records checked. `group` names the software that wrote them, if known.
    pub fn records(&self, count: u64, group: Option<&str>) {
        self.host.records(count, group);
    }

    /// Reports information about the input that is not a finding, such as who signed it.
    pub fn fact(&self, name: &str, text: &str) {
        self.host.fact(name, text);
    }

    /// Gives an operation's result.
    pub fn value(&self, value: &Value) {
        self.host.value(value.to_string().as_bytes());
    }
}

/// The input of a call, decompressed. Reads are not buffered, so ask for large pieces.
pub struct Input<'a> {
    pub(crate) host: &'a dyn Host,
}

impl Input<'_> {
    /// The size of the whole input, unless it is a stream. A verdict must not depend on it.
    pub fn size(&self) -> Option<u64> {
        self.host.input_size()
    }

    /// Reads what is left, and refuses more than `limit` bytes. It [reserves](Context::reserve)
    /// the memory for them.
    pub fn read_all(&mut self, limit: u64) -> Result<Vec<u8>> {
        let too_large = || Error::refused(format!("the input passes the limit of {limit} bytes"));
        if self.size().is_some_and(|size| size > limit) {
            return Err(too_large());
        }
        let mut bytes = Vec::new();
        let mut step = self.size().map_or(FIRST_STEP, |size| size.saturating_add(1));
        while step > 0 {
            self.host.reserve(step)?;
            bytes.try_reserve_exact(step as usize).map_err(Error::refused)?;
            if (self.take(step).read_to_end(&mut bytes)? as u64) < step {
                break;
            }
            let length = bytes.len() as u64;
            step = (length / 4).max(FIRST_STEP).min(limit.saturating_add(1).saturating_sub(length));
        }
        if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
    }

    /// For the calls that need their whole input.
    pub(crate) fn whole(&mut self) -> Result<Vec<u8>> {
        self.read_all(1 << 30)
    }
}

impl Read for Input<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.host.read(buffer)
    }
}

pub(crate) struct HostWriter<'a>(pub &'a dyn Host);

impl Write for HostWriter<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
