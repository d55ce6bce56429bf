//! Tests a developer: conform plays the user, any other developers, and the keyboard.
//!
//! Output that is accepted shows on the client's terminal, and its next input names it. Output that
//! must be refused is followed by lawful output: once that shows, or the client has hung up, the
//! forbidden text is known not to have shown.

mod hearing;
mod model;

use conform_sdk::rule;
use memchr::memmem;

pub use self::model::Model;
use self::model::{Admission, Opening};
use super::cast::{self, Cast};
use super::connection::Connection;
use super::demand::{Ban, Demand};
use super::ledger::Ledger;
use super::player::Player;
use super::story::{Step, Story, Verb};
use super::transcript::{CLIENT, End, Flow, TERMINAL, fault};
use crate::escape::quote_data;
use crate::message::{Action, Key, Message, Side};
use crate::openpgp::GpgKind;
use crate::script::USER;
use crate::session::Id;

pub const LAST_OUTPUT: &[u8] = b"(more output)";
const LAST_KEY: &[u8] = b".";

pub struct DeveloperTest<'a> {
    pub connection: Connection<'a>,
    cast: Cast,
    model: Model,
    client_key: Option<Key>,
    /// What was typed, and the client has not sent yet.
    unsent: Vec<u8>,
    /// What was typed while the client had no leave to send it, and the output on its screen then.
    held: (Vec<u8>, Option<Id>),
    last_sent: Option<Id>,
    /// How much of the terminal is accounted for.
    shown: usize,
    banned: Vec<Banned>,
    /// Whether the client is free to hang up: until it next shows output, or for good.
    has_cause: bool,
    has_lasting_cause: bool,
    /// The line of the last message that the client must accept.
    last_lawful: usize,
}

/// A text that must not show on the terminal.
struct Banned {
    text: Vec<u8>,
    /// Where on the terminal to start looking.
    from: usize,
    ban: Ban,
    line: usize,
    id: Option<Id>,
}

impl<'a> DeveloperTest<'a> {
    pub fn new(connection: Connection<'a>, story: &Story) -> Self {
        Self {
            connection,
            cast: Cast::default(),
            model: Model::of(story),
            client_key: None,
            unsent: Vec::new(),
            held: Default::default(),
            last_sent: None,
            shown: 0,
            banned: Vec::new(),
            has_cause: false,
            has_lasting_cause: story.server.as_text,
            last_lawful: 0,
        }
    }

    fn note(&mut self, demand: Demand, line: usize) {
        match demand {
            Demand::Accept => self.last_lawful = line,
            Demand::Refuse(_) => self.has_cause = true,
            Demand::Either => self.has_lasting_cause = true,
        }
    }

    fn show(&mut self, data: &[u8], step: &Step) -> Flow<bool> {
        let id = self.model.compose_output(data, step)?;
        let line = self.cast.send_activity(&mut self.connection, &mut self.model.ledger, id, step);
        self.watch(id, line)
    }

    /// Sees what the client makes of an Activity that was just sent. Gives whether its state is
    /// still known.
    fn watch(&mut self, id: Id, line: usize) -> Flow<bool> {
        let (demand, text) = (self.model.take_activity(id), self.model.ledger[id].data().to_vec());
        self.note(demand, line);
        match demand {
            Demand::Accept => {
                // A client's own echoData can ban a text that its story takes to be lawful.
                self.banned.retain(|banned| memmem::find(&text, &banned.text).is_none());
                self.until("that output to show", |test| test.find(&text).is_some())?;
                (self.shown, self.has_cause) = (self.find(&text).unwrap_or(self.shown), false);
                self.connection.transcript.add(TERMINAL, format!("shows {}", quote_data(&text)));
            }
            Demand::Refuse(ban) => {
                self.banned.push(Banned { text, from: self.shown, ban, line, id: Some(id) });
            }
            Demand::Either => {
                self.briefly(|test| test.find(&text).is_some())?;
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Where a text ends on the part of the terminal that is not accounted for.
    fn find(&self, text: &[u8]) -> Option<usize> {
        let start = memmem::find(&self.connection.terminal[self.shown..], text)?;
        Some(self.shown + start + text.len())
    }

    fn type_keys(&mut self, data: &[u8], name: Option<&str>) -> Flow {
        self.connection.feed("gets the keys", data);
        if self.model.admission != Admission::Accepted {
            if self.held.0.is_empty() {
                self.held.1 = self.model.last_output;
            }
            self.held.0.extend(data);
            // Nothing on the wire can show that a client has read its keyboard.
            return self.briefly(|test| test.held.0.is_empty()).map(drop);
        }
        self.unsent = data.into();
        self.until("an Entered with those keys", |test| test.unsent.is_empty())?;
        Ok(self.last_sent.map_or(Ok(()), |id| self.model.ledger.name(id, name))?)
    }

    fn control(&mut self, verb: Verb, step: &Step) -> Flow {
        let author = Model::author(verb, step);
        let (action, what) = self.action(verb, author, step)?;
        let demand = self.model.take_control(verb, step)?;
        let side = if author == USER { Side::User } else { Side::Developer };
        let line =
            self.cast.send_control(&mut self.connection, (side, author), (action, &what), step);
        self.note(demand, line);
        match (verb, demand) {
            (Verb::Chat(text), Demand::Refuse(ban)) => {
                self.banned.push(Banned {
                    text: text.into(),
                    from: self.shown,
                    ban,
                    line,
                    id: None,
                });
            }
            // The keyboard must not overtake these. A client may read on before it has acted on
            // a message, and after a rejection no later message shows that it has.
            (Verb::Reject(_), _) => _ = self.briefly(|_| false)?,
            (Verb::Answer(CLIENT, _), _) => self.catch_up()?,
            _ => {}
        }
        if self.model.admission == Admission::Accepted && !self.held.0.is_empty() {
            self.briefly(|test| test.held.0.is_empty())?;
        }
        Ok(())
    }

    /// The Control of a step, and how the transcript describes it.
    fn action(&mut self, verb: Verb, author: &str, step: &Step) -> Flow<(Action, String)> {
        Ok(match verb {
            Verb::Announce(name) => {
                let usual = if name == USER { GpgKind::None } else { GpgKind::Primary };
                let gpg = step.gpg.unwrap_or(usual);
                // A second key of the user's is that of whoever signs it.
                let is_second = name == USER && self.model.opening == Opening::Done;
                let holder = step.by.as_deref().filter(|_| is_second).unwrap_or(name);
                (self.cast.announcement(holder, gpg, step)?, cast::describe_key(gpg, step))
            }
            Verb::Answer(name, is_accepted) => {
                if name == CLIENT {
                    self.until("the client's SessionKey", |test| test.client_key.is_some())?;
                }
                let key = self.client_key.filter(|_| name == CLIENT);
                let answer = if is_accepted { Action::KeyAccepted } else { Action::KeyRejected };
                (answer(key.unwrap_or_else(|| self.cast.keys.key(name))), format!(" for {name}"))
            }
            Verb::Reject(name) => {
                let ledger = &self.model.ledger;
                let id = ledger.find_sent(name)?;
                let last = self.model.accepted_before(id);
                let (entered, last_accepted) = (ledger.hash(id), last.map(|id| ledger.hash(id)));
                let [id, last] = [Some(id), last].map(Ledger::label);
                let what = format!(" for {id}, last accepted {last}");
                (Action::EnteredRejected { entered, last_accepted }, what)
            }
            Verb::Chat(text) => {
                let chat = Action::Chat { sender: author.into(), text: text.into() };
                (chat, format!(" {}", quote_data(text)))
            }
            _ => return Err(conform_sdk::Error::invalid("this step makes no Control").into()),
        })
    }
}

impl<'a> Player<'a> for DeveloperTest<'a> {
    const SIDE: Side = Side::Developer;

    fn connection(&mut self) -> &mut Connection<'a> {
        &mut self.connection
    }

    fn step(&mut self, verb: Verb, step: &Step) -> Flow<bool> {
        match verb {
            Verb::Show(data) => return self.show(data, step),
            Verb::Again(name) => {
                let id = self.model.ledger.find_sent(name)?;
                let line = cast::send_again(&mut self.connection, &self.model.ledger, id, step);
                return self.watch(id, line);
            }
            Verb::Type(data) if step.by.is_none() => self.type_keys(data, step.id.as_deref())?,
            Verb::Type(data) => {
                let id = self.model.compose_input(data, step)?;
                let ledger = &mut self.model.ledger;
                let line = self.cast.send_activity(&mut self.connection, ledger, id, step);
                let demand = self.model.take_input(id);
                self.note(demand, line);
                self.catch_up()?;
            }
            _ => self.control(verb, step)?,
        }
        Ok(true)
    }

    fn conclude(&mut self) -> Flow {
        if self.model.opening != Opening::Done {
            return self.see_out();
        }
        let is_admitted = self.model.admission == Admission::Accepted;
        if self.has_cause || !is_admitted {
            self.show(LAST_OUTPUT, &Step::default())?;
        }
        if is_admitted {
            return self.type_keys(LAST_KEY, None);
        }
        self.until("the client's SessionKey", |test| test.client_key.is_some())?;
        self.catch_up()
    }

    fn hear(&mut self, message: Message) -> Flow {
        self.hear_message(message)
    }

    fn look(&mut self) -> Flow {
        self.check_terminal()
    }

    fn hung_up(&self) -> End {
        if self.has_cause || self.has_lasting_cause {
            return End::Refusal;
        }
        let message = "hangs up on what the rules allow";
        fault(rule!("debug-me.live.developer.accept"), message, self.last_lawful)
    }
}
