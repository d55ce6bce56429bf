//! The Unix implementation. One thread polls all three pipes, which saves two thread switches for
//! each case. The child gets its own process group, so that its children can be killed with it.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::AsFd;
use std::os::unix::process::CommandExt;
use std::process::{Child, ChildStderr, ChildStdin, ChildStdout, Command};
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::{Errno, ioctl_fionbio};
use rustix::process::{Pid, Signal, kill_process_group};

use super::{READ_SIZE, Received};

pub fn start_family(command: &mut Command) -> io::Result<Child> {
    command.process_group(0).spawn()
}

pub fn end_family(child: &mut Child) {
    _ = kill_process_group(Pid::from_child(child), Signal::KILL);
    // The child itself may have moved to another group.
    _ = child.kill();
    _ = child.wait();
}

pub struct Pipes {
    stdin: Option<ChildStdin>,
    stdout: Option<ChildStdout>,
    stderr: Option<ChildStderr>,
    unsent: VecDeque<u8>,
    is_closing: bool,
    buffer: Box<[u8]>,
}

impl Pipes {
    pub fn of(child: &mut Child) -> io::Result<Self> {
        if let Some(stdin) = &child.stdin {
            ioctl_fionbio(stdin, true)?;
        }
        Ok(Self {
            stdin: child.stdin.take(),
            stdout: child.stdout.take(),
            stderr: child.stderr.take(),
            unsent: VecDeque::new(),
            is_closing: false,
            buffer: vec![0; READ_SIZE].into(),
        })
    }

    pub fn send(&mut self, bytes: &[u8]) {
        self.unsent.extend(bytes);
        self.write();
    }

    pub fn close_input(&mut self) {
        self.is_closing = true;
        self.write();
    }

    /// Whether there is anything left to pump.
    pub fn are_open(&self) -> bool {
        self.stdout.is_some() || self.stderr.is_some() || !self.unsent.is_empty()
    }

    /// Reads and writes whatever is ready within `wait`, and returns whether anything was.
    pub fn pump(&mut self, wait: Duration, received: &mut Received) -> io::Result<bool> {
        let ready @ [stdout, stderr, stdin] = self.ready(wait)?;
        if stdout {
            received.stdout.extend_from_slice(read(&mut self.stdout, &mut self.buffer)?);
        }
        if stderr {
            received.add_stderr(read(&mut self.stderr, &mut self.buffer)?);
        }
        if stdin {
            self.write();
        }
        Ok(ready.contains(&true))
    }

    /// Standard error is looked at after standard output, so that what was written there before
    /// a reply is seen with it.
    fn ready(&self, wait: Duration) -> io::Result<[bool; 3]> {
        let stdin = self.stdin.as_ref().filter(|_| !self.unsent.is_empty());
        let watched = [
            self.stdout.as_ref().map(|pipe| (pipe.as_fd(), PollFlags::IN)),
            self.stderr.as_ref().map(|pipe| (pipe.as_fd(), PollFlags::IN)),
            stdin.map(|pipe| (pipe.as_fd(), PollFlags::OUT)),
        ];
        let polled = watched.iter().flatten().map(|(pipe, event)| PollFd::new(pipe, *event));
        let mut polled = Vec::from_iter(polled);
        match poll(&mut polled, Some(&Timespec::try_from(wait).map_err(io::Error::other)?)) {
            Ok(_) | Err(Errno::INTR) => {}
            Err(error) => return Err(error.into()),
        }
        let mut events = polled.iter().map(|pipe| !pipe.revents().is_empty());
        Ok(watched.map(|pipe| pipe.is_some() && events.next() == Some(true)))
    }

    fn write(&mut self) {
        while let Some(stdin) = self.stdin.as_mut().filter(|_| !self.unsent.is_empty()) {
            match stdin.write(self.unsent.as_slices().0) {
                Ok(written) => _ = self.unsent.drain(..written),
                Err(error) if error.kind() == ErrorKind::WouldBlock => return,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                // A child is free to stop reading. It is judged by what it answers.
                Err(_) => self.stdin = None,
            }
        }
        self.unsent.clear();
        if self.is_closing {
            self.stdin = None;
        }
    }
}

/// Reads once from a pipe that is ready, and drops the pipe at its end.
fn read<'a>(pipe: &mut Option<impl Read>, buffer: &'a mut [u8]) -> io::Result<&'a [u8]> {
    let length = pipe.as_mut().map_or(Ok(0), |pipe| pipe.read(buffer))?;
    if length == 0 {
        *pipe = None;
    }
    Ok(&buffer[..length])
}
