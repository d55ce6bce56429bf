//! The socket and the terminal of a live program, with the limits on its time and its output.

use std::io::{self, ErrorKind, Read, Write};
use std::net::{Ipv4Addr, Shutdown, TcpListener, TcpStream};
use std::process::ExitStatus;
use std::time::{Duration, Instant};

use conform_sdk::Error;
use conform_sdk::live::{Channel, Event, Link, Wait};

use crate::support::process::{Process, Stop};

/// The most that a program may write in one case, to its socket and its terminal together.
const OUTPUT_LIMIT: usize = 1 << 20;
const READ_SIZE: usize = 16 << 10;
/// A brief wait is this part of the time limit, so that one flag suits a slow machine.
const BRIEF_PART: u32 = 20;
const LONGEST_BRIEF_WAIT: Duration = Duration::from_secs(3);
/// The socket is looked at between waits on the pipes, which grow while nothing happens.
const SHORTEST_TICK: Duration = Duration::from_millis(1);
const LONGEST_TICK: Duration = Duration::from_millis(10);

pub struct Listener {
    socket: TcpListener,
    pub address: String,
}

/// Dropping it ends the program and all that the program started.
pub struct LiveLink {
    process: Process,
    /// Held to the end, so that a program that connects again cannot reach another case.
    listener: Listener,
    /// `None` before the program connects, and after it has closed.
    socket: Option<TcpStream>,
    unsent: Vec<u8>,
    is_closing: bool,
    started: Instant,
    limit: Duration,
    received: usize,
    status: Option<ExitStatus>,
    stop: Option<Stop>,
}

impl Listener {
    pub fn open() -> io::Result<Self> {
        let socket = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
        socket.set_nonblocking(true)?;
        Ok(Self { address: socket.local_addr()?.to_string(), socket })
    }
}

impl LiveLink {
    pub fn new(listener: Listener, process: Process, limit: Duration) -> Self {
        let (socket, unsent, is_closing, received, status, stop) = Default::default();
        let started = Instant::now();
        Self {
            process,
            listener,
            socket,
            unsent,
            is_closing,
            started,
            limit,
            received,
            status,
            stop,
        }
    }

    pub fn flood_complaint() -> String {
        format!("writes more than the limit of {} MiB in one conversation", OUTPUT_LIMIT >> 20)
    }

    /// Waits for the program's connection.
    pub fn connect(&mut self) -> Result<(), Stop> {
        loop {
            match self.listener.socket.accept() {
                Ok((socket, _)) => {
                    socket.set_nonblocking(true)?;
                    // This fails on some systems if the program has already hung up.
                    _ = socket.set_nodelay(true);
                    self.socket = Some(socket);
                    return Ok(());
                }
                Err(error) if is_passing(&error) => {}
                Err(error) if error.kind() == ErrorKind::ConnectionAborted => {}
                Err(error) => return Err(error.into()),
            }
            if let Some(status) = self.status {
                return Err(Stop::Exited(status));
            }
            self.check_limits()?;
            self.pause(self.started)?;
        }
    }

    /// Why the case has no verdict, if that is so. An end by a signal is never a refusal.
    pub fn take_stop(&mut self) -> Option<Stop> {
        let crash = self.status.filter(|status| status.code().is_none());
        self.stop.take().or(crash.map(Stop::Exited))
    }

    pub fn take_stderr(&mut self) -> String {
        self.process.take_stderr()
    }

    fn next(&mut self, wait: Wait) -> Result<Event, Stop> {
        let (start, brief) = (Instant::now(), (self.limit / BRIEF_PART).min(LONGEST_BRIEF_WAIT));
        let mut is_over = false;
        loop {
            self.check_limits()?;
            self.write();
            let terminal = self.process.take_stdout();
            let event = match terminal.is_empty() {
                true => self.read(),
                false => Some(Event::Data(Channel::Terminal, terminal)),
            };
            if let Some(Event::Data(_, bytes)) = &event {
                self.received += bytes.len();
            }
            match event {
                Some(event) => return Ok(event),
                None if self.status.is_some() => return Ok(Event::Exited),
                None if is_over => return Ok(Event::Silence),
                None => {}
            }
            // Both channels get one more look, in case it was this thread that stood still.
            is_over = wait == Wait::Briefly && start.elapsed() >= brief;
            self.pause(start)?;
        }
    }

    fn check_limits(&self) -> Result<(), Stop> {
        if self.received + self.process.stdout().len() > OUTPUT_LIMIT {
            return Err(Stop::Flooded);
        }
        if self.started.elapsed() > self.limit { Err(Stop::TimedOut) } else { Ok(()) }
    }

    fn pause(&mut self, since: Instant) -> Result<(), Stop> {
        let tick = (since.elapsed() / 16).clamp(SHORTEST_TICK, LONGEST_TICK);
        self.status = self.process.poll(tick)?;
        Ok(())
    }

    fn read(&mut self) -> Option<Event> {
        let mut buffer = [0; READ_SIZE];
        match self.socket.as_mut()?.read(&mut buffer) {
            Ok(length @ 1..) => Some(Event::Data(Channel::Socket, buffer[..length].into())),
            Err(error) if is_passing(&error) => None,
            // A reset is as good as a close.
            Ok(0) | Err(_) => self.socket.take().map(|_| Event::Closed),
        }
    }

    fn write(&mut self) {
        while let Some(socket) = self.socket.as_mut().filter(|_| !self.unsent.is_empty()) {
            match socket.write(&self.unsent) {
                Ok(written @ 1..) => _ = self.unsent.drain(..written),
                Err(error) if is_passing(&error) => return,
                // A program is free to stop reading. It is judged by what it answers.
                Ok(0) | Err(_) => break,
            }
        }
        self.unsent.clear();
        if let Some(socket) = self.socket.as_ref().filter(|_| self.is_closing) {
            _ = socket.shutdown(Shutdown::Write);
            self.is_closing = false;
        }
    }
}

impl Link for LiveLink {
    fn send(&mut self, channel: Channel, bytes: &[u8]) {
        match channel {
            Channel::Socket => self.unsent.extend(bytes),
            Channel::Terminal => self.process.send(bytes),
        }
        self.write();
    }

    fn close(&mut self, channel: Channel) {
        match channel {
            Channel::Socket => self.is_closing = true,
            Channel::Terminal => self.process.close_input(),
        }
        self.write();
    }

    fn receive(&mut self, wait: Wait) -> conform_sdk::Result<Event> {
        if self.stop.is_none() {
            match self.next(wait) {
                Ok(event) => return Ok(event),
                Err(stop) => self.stop = Some(stop),
            }
        }
        Err(Error::refused("the case has ended"))
    }
}

fn is_passing(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted)
}
