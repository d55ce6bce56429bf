//! The lines that a report shows of a conversation, and the ways in which one ends early.

use conform_sdk::Error;

/// The program under test, in stories and transcripts.
pub const CLIENT: &str = "client";
pub const SERVER: &str = "server";
pub const TERMINAL: &str = "terminal";

pub type Flow<T = ()> = Result<T, End>;

/// Why a conversation ends before its story does.
pub enum End {
    Fault(Fault),
    /// The client hung up on a message that it was free to refuse.
    Refusal,
    /// The host ended the case, or the story cannot be played.
    Error(Error),
}

pub struct Fault {
    pub rule: &'static str,
    /// What the client does wrong. A baseline pins this, so it quotes nothing that can vary.
    pub message: String,
    /// The line of the transcript at fault, from 1.
    pub line: usize,
}

#[derive(Default)]
pub struct Transcript(pub Vec<String>);

impl Transcript {
    /// Gives the number of the new line.
    pub fn add(&mut self, who: &str, what: impl AsRef<str>) -> usize {
        self.0.push(format!("{who:<9} {}", what.as_ref()));
        self.0.len()
    }

    pub fn last_line(&self) -> usize {
        self.0.len()
    }
}

impl From<Error> for End {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

pub fn fault(rule: &'static str, message: impl Into<String>, line: usize) -> End {
    End::Fault(Fault { rule, message: message.into(), line })
}
