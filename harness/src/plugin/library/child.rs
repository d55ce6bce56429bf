//! The process that holds a library, and answers its parent's calls until its input ends.

use std::io::{self, Cursor, Read, Write};
use std::path::Path;
use std::process;
use std::sync::Mutex;

use conform_sdk::abi::Table;
use conform_sdk::host::Host;
use conform_sdk::live::{Channel, Event, Link, Wait};
use conform_sdk::{Error, Finding, Result};

use super::load;
use super::messages::{self, Ending, METHODS, ToChild, ToParent};
use crate::support::memory::Claim;
use crate::support::threads::{Threads, lock};

/// How many bytes of frames are gathered before they are written.
const BATCH: usize = 64 << 10;

pub fn host(library: &Path, entry: &str) -> ! {
    #[cfg(unix)]
    end_with_parent();
    let parent = Parent::default();
    let table = load::table(library, entry).map_err(|error| Error::refused(format!("{error:#}")));
    parent.end_call(table.clone().map(|_| Ending::Fine));
    let Ok(table) = table else { process::exit(0) };
    loop {
        parent.end_call(serve(&table, &parent));
    }
}

/// A library that hangs never sees its input end.
#[cfg(unix)]
fn end_with_parent() {
    use std::os::unix::process::parent_id;
    let parent = parent_id();
    _ = std::thread::Builder::new().spawn(move || {
        while parent_id() == parent {
            std::thread::sleep(std::time::Duration::from_millis(500));
        }
        process::exit(0);
    });
}

fn serve(table: &Table, parent: &Parent) -> Result<Ending> {
    match receive() {
        (ToChild::Detect { file_name }, head) => {
            table.detect(&head, &file_name).map(Ending::Detected)
        }
        (ToChild::Call { method, input_size, is_small, threads, is_live }, request) => {
            let unread = Mutex::new(Cursor::new(if is_small { receive().1 } else { Vec::new() }));
            let (threads, memory) = (Threads::new(threads), Claim::of_call());
            let host = Relay { parent, input_size, is_small, unread, threads, memory };
            let result = match is_live {
                true => table.converse(&request, &host, &mut &*parent),
                false => {
                    table.call(*METHODS.get(method).ok_or(Error::Unsupported)?, &request, &host)
                }
            };
            result.map(|()| Ending::Fine)
        }
        _ => Err(Error::refused("conform sent no call")),
    }
}

fn receive() -> (ToChild, Vec<u8>) {
    messages::read(&mut io::stdin()).unwrap_or_else(|_| process::exit(0))
}

/// The frames that are yet to be written.
#[derive(Default)]
struct Parent(Mutex<Vec<u8>>);

impl Parent {
    fn tell(&self, message: &ToParent, body: &[u8]) {
        let mut frames = lock(&self.0);
        messages::write(&mut frames, message, body);
        if frames.len() >= BATCH {
            flush(&mut frames);
        }
    }

    fn ask(&self, message: &ToParent) -> (ToChild, Vec<u8>) {
        let mut frames = lock(&self.0);
        messages::write(&mut frames, message, &[]);
        flush(&mut frames);
        receive()
    }

    fn end_call(&self, result: Result<Ending>) {
        load::flush_c_streams();
        self.tell(&ToParent::Done(Ending::of(result)), &[]);
        flush(&mut lock(&self.0));
    }
}

fn flush(frames: &mut Vec<u8>) {
    let mut stdout = io::stdout().lock();
    if stdout.write_all(frames).and_then(|()| stdout.flush()).is_err() {
        process::exit(0);
    }
    frames.clear();
}

impl Link for &Parent {
    fn send(&mut self, channel: Channel, bytes: &[u8]) {
        self.tell(&ToParent::Send(channel), bytes);
    }

    fn close(&mut self, channel: Channel) {
        self.tell(&ToParent::Close(channel), &[]);
    }

    fn receive(&mut self, wait: Wait) -> Result<Event> {
        let (message, body) = self.ask(&ToParent::Receive(wait));
        message.into_event(body)
    }
}

/// The host of one call.
struct Relay<'a> {
    parent: &'a Parent,
    input_size: Option<u64>,
    is_small: bool,
    unread: Mutex<Cursor<Vec<u8>>>,
    threads: Threads,
    /// Of this process's own budget.
    memory: Claim,
}

impl Host for Relay<'_> {
    fn input_size(&self) -> Option<u64> {
        self.input_size
    }

    fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut unread = lock(&self.unread);
        if !self.is_small && unread.position() == unread.get_ref().len() as u64 {
            *unread = match self.parent.ask(&ToParent::Read) {
                (ToChild::Failed(reason), _) => return Err(io::Error::other(reason)),
                (_, bytes) => Cursor::new(bytes),
            };
        }
        unread.read(buffer)
    }

    fn write(&self, bytes: &[u8]) -> io::Result<()> {
        bytes.chunks(BATCH).for_each(|part| self.parent.tell(&ToParent::Write, part));
        Ok(())
    }

    fn finding(&self, finding: Finding) {
        self.parent.tell(&ToParent::Finding(Box::new(finding.into())), &[]);
    }

    fn records(&self, count: u64, group: Option<&str>) {
        self.parent.tell(&ToParent::Records(count, group.map(String::from)), &[]);
    }

    fn fact(&self, name: &str, text: &str) {
        self.parent.tell(&ToParent::Fact(name.into(), text.into()), &[]);
    }

    fn value(&self, json: &[u8]) {
        self.parent.tell(&ToParent::Value, json);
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
