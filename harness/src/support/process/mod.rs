//! An untrusted child process. It may hang, flood its output, never read, or leave children behind.

mod memory;
#[cfg(unix)]
mod polled;
#[cfg(any(test, not(unix)))]
mod threaded;

use std::io;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

#[cfg(unix)]
use polled::{Pipes, end_family, start_family};
#[cfg(not(unix))]
use threaded::{Pipes, end_family, start_family};

use super::interrupt;
use memory::MemoryWatch;

/// The longest reply, or output of one case.
const OUTPUT_LIMIT: usize = 32 << 20;
const STDERR_KEPT: usize = 2 << 10;
const READ_SIZE: usize = 64 << 10;
/// How soon an interrupt is noticed, or the exit of a child whose own children hold its pipes.
const TICK: Duration = Duration::from_millis(20);

/// Dropping it ends the child and all that the child started.
pub struct Process {
    child: Child,
    pipes: Pipes,
    received: Received,
    status: Option<ExitStatus>,
    memory: Option<MemoryWatch>,
}

/// Why a wait for a child gave no result.
pub enum Stop {
    Exited(ExitStatus),
    TimedOut,
    Flooded,
    /// It passed [`Process::limit_memory`].
    Swollen,
    /// An error of conform's own, and not of the child.
    Error(anyhow::Error),
}

#[derive(Default)]
struct Received {
    stdout: Vec<u8>,
    /// Only the end is kept.
    stderr: Vec<u8>,
}

impl Process {
    /// Standard input and output are as `command` has them.
    pub fn start(command: &mut Command) -> io::Result<Self> {
        let mut child = start_family(command.stderr(Stdio::piped()))?;
        match Pipes::of(&mut child) {
            Ok(pipes) => {
                Ok(Self { child, pipes, received: Received::default(), status: None, memory: None })
            }
            Err(error) => {
                end_family(&mut child);
                Err(error)
            }
        }
    }

    /// Has later waits stop if the child and its children hold too much memory.
    pub fn limit_memory(&mut self) {
        self.memory = Some(MemoryWatch::new(self.child.id()));
    }

    /// Never blocks: what the child has no room for is written during later waits.
    pub fn send(&mut self, bytes: &[u8]) {
        self.pipes.send(bytes);
    }

    /// Takes effect once all that was sent is written.
    pub fn close_input(&mut self) {
        self.pipes.close_input();
    }

    /// The next line of standard output that is not blank.
    pub fn read_line(&mut self, limit: Duration) -> Result<Vec<u8>, Stop> {
        let (start, mut searched) = (Instant::now(), 0);
        loop {
            let stdout = &mut self.received.stdout;
            if searched == 0 {
                stdout.drain(..stdout.len() - stdout.trim_ascii_start().len());
            }
            if let Some(length) = memchr::memchr(b'\n', &stdout[searched..]) {
                return Ok(stdout.drain(..=searched + length).collect());
            }
            searched = stdout.len();
            self.advance(start, limit)?;
        }
    }

    /// Whatever comes next on standard output.
    pub fn read_some(&mut self, limit: Duration) -> Result<Vec<u8>, Stop> {
        let start = Instant::now();
        while self.received.stdout.is_empty() {
            self.advance(start, limit)?;
        }
        Ok(self.take_stdout())
    }

    pub fn wait(&mut self, limit: Duration) -> Stop {
        let start = Instant::now();
        loop {
            if let Err(stop) = self.advance(start, limit) {
                return stop;
            }
        }
    }

    /// Waits for output, for no longer than `wait`. Gives the status once the child has ended, and
    /// all its output has been gathered.
    pub fn poll(&mut self, wait: Duration) -> Result<Option<ExitStatus>, Stop> {
        interrupt::check().map_err(Stop::Error)?;
        if self.status.is_none() {
            if self.pipes.are_open() {
                self.pipes.pump(wait, &mut self.received)?;
            } else {
                std::thread::sleep(wait);
            }
            self.notice_exit()?;
        }
        Ok(self.status)
    }

    pub fn take_stdout(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.received.stdout)
    }

    /// What is on standard output and has not been read as a line.
    pub fn stdout(&self) -> &[u8] {
        &self.received.stdout
    }

    /// The end of what came on standard error since the last call.
    pub fn take_stderr(&mut self) -> String {
        String::from_utf8_lossy(&std::mem::take(&mut self.received.stderr)).trim_end().into()
    }

    /// Waits a moment for more output.
    fn advance(&mut self, start: Instant, limit: Duration) -> Result<(), Stop> {
        interrupt::check().map_err(Stop::Error)?;
        if self.received.stdout.len() > OUTPUT_LIMIT {
            return Err(Stop::Flooded);
        }
        if let Some(status) = self.status {
            return Err(Stop::Exited(status));
        }
        if self.memory.as_mut().is_some_and(MemoryWatch::is_exceeded) {
            return Err(Stop::Swollen);
        }
        let waited = start.elapsed();
        let left = limit.checked_sub(waited).ok_or(Stop::TimedOut)?;
        if self.pipes.are_open() {
            if self.pipes.pump(left.min(TICK), &mut self.received)? && waited < TICK {
                return Ok(());
            }
        } else {
            // Closed pipes mostly mean an exit within microseconds.
            std::thread::sleep((waited / 32).min(TICK));
        }
        self.notice_exit()
    }

    /// Notes that the child has exited. Only the next wait reports it, so that its last output is
    /// read first.
    fn notice_exit(&mut self) -> Result<(), Stop> {
        self.status = self.child.try_wait()?;
        if self.status.is_some() {
            end_family(&mut self.child);
            // Only a process that left the process group can keep the pipes open now.
            let start = Instant::now();
            while self.pipes.are_open()
                && self.received.stdout.len() <= OUTPUT_LIMIT
                && self.pipes.pump(TICK, &mut self.received)?
                && start.elapsed() < 10 * TICK
            {}
        }
        Ok(())
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if self.status.is_none() {
            end_family(&mut self.child);
        }
    }
}

impl Received {
    fn add_stderr(&mut self, bytes: &[u8]) {
        self.stderr.extend_from_slice(bytes);
        self.stderr.drain(..self.stderr.len().saturating_sub(STDERR_KEPT));
    }
}

impl Stop {
    /// What the child did, in a wait of `limit`.
    pub fn reason(self, limit: Duration) -> anyhow::Result<String> {
        Ok(match self {
            Self::Exited(status) => format!("ends with {status}"),
            Self::TimedOut => format!("gives no answer in {} s", limit.as_secs_f64()),
            Self::Flooded => {
                format!("writes more than the limit of {} MiB in answer", OUTPUT_LIMIT >> 20)
            }
            Self::Swollen => format!("takes more than {} MiB of memory", memory::LIMIT >> 20),
            Self::Error(error) => return Err(error),
        })
    }
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Self::Error(anyhow::Error::new(error).context("cannot talk to the implementation"))
    }
}
