//! One call into a plugin, with the input, output and threads that it may use.

use std::borrow::Cow;
use std::io::{self, Read, Write};
use std::sync::{Arc, Mutex};

use anyhow::Result;
use conform_sdk::abi::Method;
use conform_sdk::host::Host;
use conform_sdk::live::Link;
use conform_sdk::{Descriptor, Error, Finding, Request, text};

use super::fingerprint::Fingerprints;
use super::flood::FloodWatch;
use super::{Backend, CHECK, DECODE, ENCODE, Grades, Plugin, Tally};
use crate::support::memory::{self, Claim};
use crate::support::threads::{Threads, lock};

/// How to call a plugin. It can be used for many inputs.
#[derive(Clone)]
pub struct Call<'a> {
    pub plugin: &'a Plugin,
    pub profile: String,
    pub grades: Grades<'a>,
    /// How many findings of a rule to keep.
    pub cap: u64,
    pub takes_fingerprints: bool,
    op: String,
    request: Vec<u8>,
    /// Kept only for a plugin that is told each file's name.
    unnamed: Option<Arc<Request>>,
}

/// A call in which a plugin crashed, hung or broke its contract.
#[derive(Clone)]
pub struct Fault {
    pub op: String,
    pub profile: String,
    /// Absent if it was streamed, or was no input of the format.
    pub input: Option<Vec<u8>>,
    pub reason: String,
}

impl std::fmt::Display for Fault {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match &self.input {
            Some(input) => {
                write!(f, "in `{}` of {}: {}", self.op, text::quote_bytes(input), self.reason)
            }
            None => f.write_str(&self.reason),
        }
    }
}

impl<'a> Call<'a> {
    pub const DEFAULT_CAP: u64 = 100;

    pub fn new(plugin: &'a Plugin, request: &Request) -> Result<Self> {
        let grades = plugin.rules()?.plain_grades(&request.profile);
        let cap = request.listed.unwrap_or(Self::DEFAULT_CAP);
        let (profile, op) = (request.profile.clone(), request.op.clone());
        let unnamed = plugin.descriptor.reads_names.then(|| request.clone().into());
        let request = serde_json::to_vec(request)?;
        Ok(Self { plugin, profile, grades, cap, takes_fingerprints: false, op, request, unnamed })
    }

    /// Calls the plugin on a stream. Returns what it reported, which is kept even if it then
    /// failed, and its result. Any bug in the plugin gives an error that [`Error::is_bug`].
    pub fn stream(
        &self,
        method: Method,
        (input, input_size): (&mut (dyn Read + Send), Option<u64>),
        output: &mut (dyn Write + Send),
        threads: &Threads,
    ) -> (Tally, Result<(), Error>) {
        let host = HostSide::new(Some(self), (input, input_size), output, threads);
        let (tally, result) = self.call(method, host);
        self.note_fault(&result, &self.op, None);
        (tally, result)
    }

    fn call(&self, method: Method, host: HostSide<'_>) -> (Tally, Result<(), Error>) {
        // The plugin copies the request, which holds any option's file, and decodes that.
        let has_room = host.reserve(3 * self.request.len() as u64).map_err(Error::from);
        let result = has_room.and_then(|()| self.plugin.backend.call(method, &self.request, &host));
        host.conclude(result)
    }

    /// The same for a script that is played against a running program.
    pub fn converse(
        &self,
        mut script: &[u8],
        link: &mut dyn Link,
        transcript: &mut Vec<u8>,
    ) -> (Tally, Result<(), Error>) {
        let (size, threads) = (Some(script.len() as u64), Threads::new(1));
        let host = HostSide::new(Some(self), (&mut script, size), transcript, &threads);
        let (tally, result) =
            host.conclude(self.plugin.backend.converse(&self.request, &host, link));
        self.note_fault(&result, &self.op, None);
        (tally, result)
    }

    fn note_fault(&self, result: &Result<(), Error>, op: &str, input: Option<&[u8]>) {
        if let Some(error) = result.as_ref().err().filter(|error| error.is_bug()) {
            let (op, profile, reason) = (op.into(), self.profile.clone(), error.to_string());
            self.plugin.note(Fault { op, profile, input: input.map(Vec::from), reason });
        }
    }

    /// The same in memory and on this thread, with the output.
    pub fn bytes(&self, method: Method, input: &[u8]) -> (Tally, Result<Vec<u8>, Error>) {
        let (mut output, size) = (HeldOutput(Vec::new()), Some(input.len() as u64));
        let (mut rest, threads) = (input, Threads::new(1));
        let host = HostSide::new(Some(self), (&mut rest, size), &mut output, &threads);
        let (tally, result) = self.call(method, host);
        match method {
            Method::Check => self.note_fault(&result, CHECK, Some(input)),
            Method::Decode => self.note_fault(&result, DECODE, Some(input)),
            Method::Encode => self.note_fault(&result, ENCODE, Some(input)),
            Method::Operate => self.note_fault(&result, &self.op, Some(input)),
            _ => self.note_fault(&result, &self.op, None),
        }
        (tally, result.map(|()| output.0))
    }

    /// The call for the file of this name, if the name matters to the plugin.
    pub fn on_file(&self, file_name: &str) -> Cow<'_, Self> {
        let named = self.unnamed.as_deref().and_then(|unnamed| {
            let mut request = unnamed.clone();
            request.file_name = file_name.into();
            Some(Self { request: serde_json::to_vec(&request).ok()?, ..self.clone() })
        });
        named.map_or(Cow::Borrowed(self), Cow::Owned)
    }

    /// An error as a user should read it.
    pub fn explain(&self, error: Error) -> anyhow::Error {
        match error {
            Error::Invalid(_) | Error::Refused(_) => error.into(),
            _ => self.plugin.fault(error),
        }
    }
}

/// Calls a function that takes no input and reports nothing.
pub(super) fn fetch(
    backend: &dyn Backend,
    method: Method,
    request: &str,
) -> Result<Vec<u8>, Error> {
    let (mut input, mut output, threads) = (io::empty(), Vec::new(), Threads::new(1));
    let host = HostSide::new(None, (&mut input, Some(0)), &mut output, &threads);
    backend.call(method, request.as_bytes(), &host).map(|()| output)
}

/// Refuses output that memory has no room for.
struct HeldOutput(Vec<u8>);

impl Write for HeldOutput {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // It grows by doubling, and is copied.
        memory::ensure_room(3 * (self.0.len() + bytes.len()) as u64)?;
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

struct HostSide<'a> {
    call: Option<&'a Call<'a>>,
    input: Mutex<&'a mut (dyn Read + Send)>,
    input_size: Option<u64>,
    output: Mutex<&'a mut (dyn Write + Send)>,
    threads: &'a Threads,
    memory: Claim,
    flood: FloodWatch,
    tally: Mutex<Tally>,
    fingerprints: Option<Mutex<Fingerprints>>,
}

impl<'a> HostSide<'a> {
    fn new(
        call: Option<&'a Call<'a>>,
        (input, input_size): (&'a mut (dyn Read + Send), Option<u64>),
        output: &'a mut (dyn Write + Send),
        threads: &'a Threads,
    ) -> Self {
        let (input, output) = (Mutex::new(input), Mutex::new(output));
        let fingerprints = call.is_some_and(|call| call.takes_fingerprints).then(Mutex::default);
        let (memory, flood, tally) = (Claim::of_call(), FloodWatch::default(), Mutex::default());
        Self { call, input, input_size, output, threads, memory, flood, tally, fingerprints }
    }

    fn conclude(&self, mut result: Result<(), Error>) -> (Tally, Result<(), Error>) {
        let mut tally = std::mem::take(&mut *lock(&self.tally));
        if !result.as_ref().is_err_and(Error::is_bug) {
            result = self.flood.check().map_err(Error::from).and(result);
        }
        if let Some(fingerprints) = &self.fingerprints {
            result = result.and_then(|()| self.read_rest().map_err(Error::from));
            let fingerprints = std::mem::take(&mut *lock(fingerprints));
            (tally.bytes, tally.fingerprints) = (fingerprints.bytes, fingerprints.finish());
        }
        let unknown = tally.unknown_rule.as_ref();
        let fault = unknown.map(|id| format!("it reported `{id}`, which is not in its catalogue"));
        (tally, fault.map_or(result, |fault| Err(Error::Stopped(fault))))
    }

    fn read_rest(&self) -> io::Result<()> {
        let mut buffer = [0; 8 << 10];
        while self.read(&mut buffer)? > 0 {}
        Ok(())
    }
}

impl Host for HostSide<'_> {
    fn input_size(&self) -> Option<u64> {
        self.input_size
    }

    fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        self.flood.check()?;
        let mut input = lock(&self.input);
        let count = input.read(buffer)?;
        self.flood.add_bytes(count);
        self.fingerprints.iter().for_each(|fingerprints| lock(fingerprints).read(&buffer[..count]));
        Ok(count)
    }

    fn write(&self, bytes: &[u8]) -> io::Result<()> {
        lock(&self.output).write_all(bytes)
    }

    fn finding(&self, finding: Finding) {
        if let Some(call) = self.call.filter(|_| !self.flood.is_flooded()) {
            self.flood.add_finding();
            lock(&self.tally).add_finding(
                finding,
                &call.grades,
                call.cap,
                self.fingerprints.as_ref(),
            );
        }
    }

    fn records(&self, count: u64, group: Option<&str>) {
        if !self.flood.is_flooded() {
            lock(&self.tally).add_records(count, group);
        }
    }

    fn fact(&self, name: &str, text: &str) {
        match name {
            Descriptor::KIND => lock(&self.tally).kind = Some(text.into()),
            _ => lock(&self.tally).add_fact(name, text),
        }
    }

    fn value(&self, json: &[u8]) {
        lock(&self.tally).value = Some(json.into());
    }

    fn reserve(&self, bytes: u64) -> io::Result<()> {
        self.memory.grow(bytes)
    }

    fn try_reserve(&self, bytes: u64) -> bool {
        self.memory.try_grow(bytes)
    }

    fn release(&self, bytes: u64) {
        self.memory.shrink(bytes);
    }

    fn threads(&self) -> usize {
        self.threads.jobs()
    }

    fn parallel(&self, count: usize, task: &(dyn Fn(usize) + Sync)) {
        self.threads.lend(0..count, task);
    }
}
