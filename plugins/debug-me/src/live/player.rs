//! What the two roles share: waiting for the client, and the steps that only the server takes.

use conform_sdk::live::Wait;
use conform_sdk::{Error, rule};

use super::connection::{Connection, Heard};
use super::story::{Expectation, Step, Story, Verb};
use super::transcript::{CLIENT, End, Flow, fault};
use crate::message::{Message, Side};
use crate::wire::Item;

/// Plays everyone but the client.
pub trait Player<'a>: Sized {
    /// The client's side.
    const SIDE: Side;

    fn connection(&mut self) -> &mut Connection<'a>;

    /// Plays a step of the session. Gives whether the story can go on.
    fn step(&mut self, verb: Verb, step: &Step) -> Flow<bool>;

    /// Makes sure, by one more exchange, that the client has done nothing unseen.
    fn conclude(&mut self) -> Flow;

    /// Judges a message of the client's own side.
    fn hear(&mut self, message: Message) -> Flow;

    /// Judges what is on the client's terminal so far.
    fn look(&mut self) -> Flow;

    /// What it means that the client has hung up now.
    fn hung_up(&self) -> End;

    fn play(&mut self, story: &Story) -> Flow {
        match self.connection().open(Self::SIDE, &story.server) {
            Err(End::Refusal) => return self.linger(),
            opened => opened?,
        }
        for (index, step) in story.steps.iter().enumerate() {
            match step.verb()? {
                Verb::Ping(payload) => self.connection().ping(payload),
                Verb::Send(payload) => {
                    self.connection().send_bytes(payload);
                    return self.linger();
                }
                Verb::Disconnect => {
                    self.connection().disconnect();
                    return self.linger();
                }
                verb => match self.step(verb, step) {
                    Ok(true) => {}
                    Ok(false) | Err(End::Refusal) => return cut_short(&story.steps[index + 1..]),
                    Err(end) => return Err(end),
                },
            }
        }
        self.conclude()?;
        self.briefly(|player| player.unanswered_ping().is_none())?;
        match self.unanswered_ping() {
            Some(line) => Err(fault(rule!("debug-me.live.transport"), "answers no ping", line)),
            None => Ok(()),
        }
    }

    fn unanswered_ping(&mut self) -> Option<usize> {
        self.connection().pings.iter().map(|(_, line)| *line).find(|line| *line > 0)
    }

    /// Waits for something that the client owes.
    fn until(&mut self, what: &str, is_done: impl Fn(&mut Self) -> bool) -> Flow {
        self.wait(Wait::Fully, what, is_done).map(drop)
    }

    /// Waits for something that may never come, and gives whether it came.
    fn briefly(&mut self, is_done: impl Fn(&mut Self) -> bool) -> Flow<bool> {
        self.wait(Wait::Briefly, "the client to fall silent", is_done)
    }

    /// Waits until the client has read all that was sent, as far as a ping can tell.
    fn catch_up(&mut self) -> Flow {
        self.connection().probe();
        self.briefly(|player| player.connection().pings.is_empty()).map(drop)
    }

    /// Watches a client that may not go on. With no lawful message left to follow the forbidden
    /// ones, a ping has to show that it has read them.
    fn see_out(&mut self) -> Flow {
        self.connection().probe();
        self.until("a pong, or the end of the connection", |player| {
            player.connection().pings.is_empty()
        })?;
        self.linger()
    }

    fn wait(&mut self, wait: Wait, what: &str, is_done: impl Fn(&mut Self) -> bool) -> Flow<bool> {
        while !is_done(self) {
            match self.connection().next(wait, what)? {
                Heard::Item(item) => self.take(item)?,
                Heard::Other => self.look()?,
                Heard::Silence => return Ok(false),
                Heard::HungUp => {
                    self.linger()?;
                    return Err(self.hung_up());
                }
            }
        }
        Ok(true)
    }

    /// Watches until the client ends or falls silent. It may hang up meanwhile.
    fn linger(&mut self) -> Flow {
        self.look()?;
        while !self.connection().has_exited {
            match self.connection().next(Wait::Briefly, "the client to fall silent")? {
                Heard::Item(item) => self.take(item)?,
                Heard::Other | Heard::HungUp => self.look()?,
                Heard::Silence => break,
            }
        }
        Ok(())
    }

    fn take(&mut self, item: Item) -> Flow {
        let transcript = &mut self.connection().transcript;
        match item {
            Item::Message(message) if message.side == Self::SIDE => self.hear(*message),
            Item::Message(message) => {
                let line = transcript.add(CLIENT, message.body.name());
                let message = format!("sends a message as the {}", message.side);
                Err(fault(rule!("debug-me.wire.sender"), message, line))
            }
            _ => {
                let message = format!("sends its {} during the session", item.name());
                Err(fault(rule!("debug-me.wire.order"), message, transcript.last_line()))
            }
        }
    }
}

/// A story that ends early, with no fault, passes unless it was about one of the steps left.
fn cut_short(left: &[Step]) -> Flow {
    match left.iter().any(|step| step.expect == Some(Expectation::Accepted)) {
        true => Err(Error::Unsupported.into()),
        false => Ok(()),
    }
}
