//! Tools for [`Format::converse`](crate::Format::converse): testing a running program.
//!
//! The host listens on loopback, starts the program with a URL, and lends the plugin a [`Link`] to
//! its connection and its terminal. The plugin plays the other end, by a script that a vector
//! holds. It opens no socket and reads no clock, so a test can stand in for the host.

use serde::{Deserialize, Serialize};

use crate::Result;

/// A part that a running program can be tested in, as `--role` names it.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Role {
    /// Lower-case letters, digits and `-`.
    pub name: String,
    /// One line on what the program must do with its terminal.
    pub about: String,
    /// The `op` of this role's vectors.
    pub op: String,
    /// What the program is given as `{url}`. The host puts its own in place of `{address}`.
    pub url: String,
    /// Whether the generator makes scripts for `op`.
    pub generates: bool,
}

impl Role {
    /// What stands for the host's address and port in [`Role::url`].
    pub const ADDRESS: &str = "{address}";

    /// A role with no generator.
    pub fn new(name: &str, about: &str, op: &str, url: &str) -> Self {
        let (name, about, op, url) = (name.into(), about.into(), op.into(), url.into());
        Self { name, about, op, url, generates: false }
    }

    /// Says that the generator makes scripts for it.
    #[must_use]
    pub fn generated(self) -> Self {
        Self { generates: true, ..self }
    }
}

/// The connection and the terminal of a running program.
pub trait Link {
    /// Never blocks. What a program does not read is dropped.
    fn send(&mut self, channel: Channel, bytes: &[u8]);

    /// Closes a channel once all that was sent is written.
    fn close(&mut self, channel: Channel);

    /// The next thing that happens. An error means that the host has ended the case, as at its
    /// time limit: return [`Error::Refused`](crate::Error::Refused) with what was being waited for.
    fn receive(&mut self, wait: Wait) -> Result<Event>;
}

/// One of the two ways to a program.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Channel {
    /// The TCP connection that it opened.
    Socket = 0,
    /// Its standard input and output.
    Terminal = 1,
}

/// How long to wait for an [`Event`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Wait {
    /// Until the case's time is up. Use it for all that the program owes.
    Fully = 0,
    /// For a small part of that time, after which the event is [`Event::Silence`].
    Briefly = 1,
}

/// What a program did. The order is kept within a channel, but not between the two.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Event {
    /// It wrote these bytes.
    Data(Channel, Vec<u8>),
    /// It closed the connection.
    Closed,
    /// It has ended, and all that it wrote has been received. Every later event is this one.
    Exited,
    /// It did nothing during a [brief](Wait::Briefly) wait.
    Silence,
}
