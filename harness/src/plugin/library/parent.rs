//! conform's end of the calls to a library.

use std::io::{self, Cursor, Read, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, anyhow};
use conform_sdk::abi::Method;
use conform_sdk::host::Host;
use conform_sdk::live::Link;
use conform_sdk::{Detection, Error, text};

use super::load;
use super::messages::{self, Ending, HOST_FLAG, METHODS, NoFrame, ToChild, ToParent};
use crate::plugin::backend::Backend;
use crate::plugin::workers::{DEFAULT_TIME_LIMIT, Trouble, Workers, allowance};
use crate::support::process::{Process, Stop};

/// The most input that one frame carries.
const CHUNK: usize = 256 << 10;
/// A call may write this much, and [`OUTPUT_PER_INPUT`] times its input.
const OUTPUT_LIMIT: u64 = 256 << 20;
const OUTPUT_PER_INPUT: u64 = 100;

/// One format of a library.
pub struct Library(Workers);

impl Library {
    pub fn open_all(path: &Path) -> anyhow::Result<Vec<Self>> {
        // Given a bare file name, the system would search its own folders.
        let path = std::path::absolute(path)?;
        let open = |entry: String| {
            let path = path.clone();
            let start = move || start(&path, &entry);
            Ok(Self(Workers::new(start()?, usize::MAX, start)))
        };
        load::entry_points(&path)?.into_iter().map(open).collect()
    }

    fn talk(
        &self,
        talk: impl FnOnce(&mut Talk<'_>) -> Result<Ending, Trouble>,
    ) -> Result<Detection, Error> {
        let ending = self.0.lend("it", |process, limit| {
            let ending = talk(&mut Talk::new(process, limit))?;
            // Whoever writes a plugin needs to see its log.
            for line in process.take_stderr().lines() {
                _ = writeln!(io::stderr(), "plugin: {}", text::escape(line));
            }
            Ok(ending)
        });
        ending?.into_result()
    }
}

impl Backend for Library {
    fn detect(&self, head: &[u8], file_name: &str) -> Result<Detection, Error> {
        self.talk(|talk| {
            talk.send(&ToChild::Detect { file_name: file_name.into() }, head);
            talk.ending()
        })
    }

    fn call(&self, method: Method, request: &[u8], host: &dyn Host) -> Result<(), Error> {
        self.talk(|talk| talk.call(method, request, host, None)).map(drop)
    }

    fn converse(&self, request: &[u8], host: &dyn Host, link: &mut dyn Link) -> Result<(), Error> {
        self.talk(|talk| talk.call(Method::Converse, request, host, Some(link))).map(drop)
    }

    fn workers(&self) -> Option<&Workers> {
        Some(&self.0)
    }
}

fn start(library: &Path, entry: &str) -> anyhow::Result<Process> {
    let mut command = Command::new(std::env::current_exe()?);
    command.arg(HOST_FLAG).arg(library).arg(entry).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut process = Process::start(&mut command).context("cannot start a process for it")?;
    let reason = match Talk::new(&mut process, DEFAULT_TIME_LIMIT).ending() {
        Ok(ending) => return Ok(ending.into_result().map(|_| process)?),
        Err(Trouble::Stop(stop)) => stop.reason(DEFAULT_TIME_LIMIT)?,
        Err(Trouble::Breach(error)) => error.to_string(),
        Err(Trouble::Abandoned(error)) => return Err(error.into()),
    };
    Err(anyhow!("while it is loaded, it {reason}"))
}

/// The messages of one call.
struct Talk<'a> {
    process: &'a mut Process,
    unread: Cursor<Vec<u8>>,
    started: Instant,
    /// Grows with the input, and with the time that conform itself takes.
    time_limit: Duration,
    output_left: u64,
    stop: Option<Stop>,
}

impl<'a> Talk<'a> {
    fn new(process: &'a mut Process, time_limit: Duration) -> Self {
        let (unread, started) = (Cursor::default(), Instant::now());
        Self { process, unread, started, time_limit, output_left: OUTPUT_LIMIT, stop: None }
    }

    fn call(
        &mut self,
        method: Method,
        request: &[u8],
        host: &dyn Host,
        mut link: Option<&mut dyn Link>,
    ) -> Result<Ending, Trouble> {
        let method = METHODS.iter().position(|known| *known == method).unwrap_or(METHODS.len());
        let (input_size, threads, is_live) = (host.input_size(), host.threads(), link.is_some());
        let abandon = |error: io::Error| Trouble::Abandoned(error.into());
        // Most inputs are small, and sending one unasked saves two round trips.
        let small = input_size.filter(|size| *size <= CHUNK as u64);
        let whole = small.map(|_| self.off_the_clock(|| read_to_end(host))).transpose();
        let whole = whole.map_err(abandon)?;
        let is_small = whole.is_some();
        self.send(&ToChild::Call { method, input_size, is_small, threads, is_live }, request);
        whole.iter().for_each(|input| self.send(&ToChild::Input, input));
        loop {
            let (message, body) = self.receive()?;
            match (message, &mut link) {
                (ToParent::Done(ending), _) => return self.finish(ending),
                (ToParent::Read, _) => {
                    let mut chunk = vec![0; CHUNK];
                    match self.off_the_clock(|| HostInput(host).read(&mut chunk)) {
                        Ok(count) => self.send(&ToChild::Input, &chunk[..count]),
                        Err(error) => self.send(&ToChild::Failed(error.to_string()), &[]),
                    }
                }
                (ToParent::Write, _) => {
                    let left = self.output_left.checked_sub(body.len() as u64);
                    let endless = || Trouble::Breach(anyhow!("writes an output without end"));
                    self.output_left = left.ok_or_else(endless)?;
                    self.off_the_clock(|| host.write(&body)).map_err(abandon)?;
                }
                (ToParent::Finding(finding), _) => host.finding((*finding).into()),
                (ToParent::Records(count, group), _) => host.records(count, group.as_deref()),
                (ToParent::Fact(name, text), _) => host.fact(&name, &text),
                (ToParent::Value, _) => host.value(&body),
                (ToParent::Send(channel), Some(link)) => link.send(channel, &body),
                (ToParent::Close(channel), Some(link)) => link.close(channel),
                (ToParent::Receive(wait), Some(link)) => {
                    let (message, body) = match self.off_the_clock(|| link.receive(wait)) {
                        Ok(event) => ToChild::of_event(event),
                        Err(error) => (ToChild::Failed(error.to_string()), Vec::new()),
                    };
                    self.send(&message, &body);
                }
                (_, None) => return Err(Trouble::Breach(anyhow!("uses a link that it has not"))),
            }
        }
    }

    /// The end of a call that reports nothing else.
    fn ending(&mut self) -> Result<Ending, Trouble> {
        match self.receive()?.0 {
            ToParent::Done(ending) => self.finish(ending),
            _ => Err(Trouble::Breach(anyhow!("reports outside a call"))),
        }
    }

    fn finish(&mut self, ending: Ending) -> Result<Ending, Trouble> {
        if self.is_drained() { Ok(ending) } else { Err(self.printed(Vec::new())) }
    }

    fn send(&mut self, message: &ToChild, body: &[u8]) {
        let mut frame = Vec::new();
        messages::write(&mut frame, message, body);
        self.process.send(&frame);
        self.time_limit = self.time_limit.saturating_add(allowance(body.len()));
        self.output_left += OUTPUT_PER_INPUT * body.len() as u64;
    }

    fn receive(&mut self) -> Result<(ToParent, Vec<u8>), Trouble> {
        messages::read(self).map_err(|instead| match instead {
            NoFrame::Stray(start) => self.printed(start),
            NoFrame::Io(error) => self.stop.take().unwrap_or_else(|| error.into()).into(),
        })
    }

    fn printed(&mut self, mut start: Vec<u8>) -> Trouble {
        _ = self.unread.read_to_end(&mut start);
        let first = start.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        Trouble::Breach(anyhow!("prints to standard output: {}", text::quote(first.trim())))
    }

    fn is_drained(&self) -> bool {
        self.unread.position() == self.unread.get_ref().len() as u64
    }

    fn off_the_clock<T>(&mut self, work: impl FnOnce() -> T) -> T {
        let (start, result) = (Instant::now(), work());
        self.time_limit = self.time_limit.saturating_add(start.elapsed());
        result
    }
}

impl Read for Talk<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.is_drained() {
            let left = self.time_limit.checked_sub(self.started.elapsed()).ok_or(Stop::TimedOut);
            match left.and_then(|left| self.process.read_some(left)) {
                Ok(bytes) => self.unread = Cursor::new(bytes),
                Err(stop) => self.stop = Some(stop),
            }
        }
        self.unread.read(buffer)
    }
}

struct HostInput<'a>(&'a dyn Host);

impl Read for HostInput<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            match self.0.read(buffer) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => return result,
            }
        }
    }
}

fn read_to_end(host: &dyn Host) -> io::Result<Vec<u8>> {
    let mut input = Vec::new();
    HostInput(host).read_to_end(&mut input).map(|_| input)
}
