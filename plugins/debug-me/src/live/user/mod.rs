//! Tests a user: conform plays the developers, and what the user's shell prints.
//!
//! A user acknowledges nothing, so each input is followed by a *fence*: an Entered with both hashes
//! null. The user must refuse it, and its EnteredRejected names the input last accepted. The
//! terminal is a second witness. A last, lawful input flushes it, so that whatever was let through
//! has arrived by then.

mod hearing;
mod model;

use conform_sdk::rule;

pub use self::model::Model;
use super::cast::{self, Cast};
use super::connection::Connection;
use super::demand::{Ban, Demand};
use super::player::Player;
use super::story::{Step, Story, Verb};
use super::transcript::{End, Fault, Flow, TERMINAL, fault};
use crate::escape::quote_data;
use crate::hash::Digest;
use crate::message::{Action, Activity, Key, Links, Message, Payload, Side};
use crate::openpgp::GpgKind;
use crate::session::Id;

const FENCE: &[u8] = b"(fence)";
const LAST_INPUT: &[u8] = b"(the end)";

pub struct UserTest<'a> {
    pub connection: Connection<'a>,
    story: &'a Story,
    cast: Cast,
    model: Model,
    client_key: Option<Key>,
    /// What the shell has printed, and the client has not sent yet.
    unsent: Option<Vec<u8>>,
    /// Whether the client may still send a greeting of its own.
    is_starting: bool,
    announced: Vec<Announced>,
    /// Every input that was sent, in order.
    inputs: Vec<Sent>,
    fences: Vec<Fence>,
    /// Whether the client has let a fence pass in silence, so that a key must stand in for one.
    ignores_fences: bool,
    ignores_unsigned_keys: bool,
    /// Whether the client is free to hang up on what it was sent last.
    may_hang_up: bool,
    /// The first breach of a rule that is only a warning.
    lesser_fault: Option<Fault>,
}

struct Announced {
    name: String,
    key: Key,
    demand: Demand,
    line: usize,
    is_answered: bool,
}

struct Sent {
    id: Id,
    demand: Demand,
    line: usize,
    /// `None` until the fence is answered.
    is_accepted: Option<bool>,
    is_rejected: bool,
}

struct Fence {
    hash: Digest,
    /// The input that its answer names as the last accepted, and the answer's line.
    answer: Option<(Option<Id>, usize)>,
}

impl<'a> UserTest<'a> {
    pub fn new(connection: Connection<'a>, story: &'a Story) -> Self {
        Self {
            connection,
            story,
            cast: Cast::default(),
            model: Model::default(),
            client_key: None,
            unsent: None,
            is_starting: true,
            announced: Vec::new(),
            inputs: Vec::new(),
            fences: Vec::new(),
            ignores_fences: false,
            ignores_unsigned_keys: false,
            may_hang_up: story.server.as_text || !story.server.shares_version(),
            lesser_fault: None,
        }
    }

    fn show(&mut self, data: &[u8], name: Option<&str>) -> Flow {
        self.connection.feed("prints", data);
        self.unsent = Some(data.into());
        self.until("a Seen with that output", |test| test.unsent.is_none())?;
        (self.is_starting, self.may_hang_up) = (false, false);
        let last = self.model.honest_links().activity;
        Ok(last.map_or(Ok(()), |id| self.model.ledger.name(id, name))?)
    }

    fn announce(&mut self, name: &str, step: &Step) -> Flow {
        let demand = self.model.announce(name, step)?;
        let index = self.send_key(name, demand, step)?;
        let is_answered = move |test: &mut Self| test.announced[index].is_answered;
        self.may_hang_up = demand != Demand::Accept;
        if step.at_once {
            return Ok(());
        }
        if demand == Demand::Accept {
            return self.until("the answer to that key", is_answered);
        }
        if step.is_forged(name) || !self.briefly(is_answered)? {
            self.admit_witness()?;
        }
        if !is_answered(self) && demand.ban().is_some_and(|ban| ban.is_answerable) {
            let (rule, line) = (rule!("debug-me.live.user.answer"), self.announced[index].line);
            self.note(rule, "sends no SessionKeyRejected for a key that it refuses", line);
        }
        self.may_hang_up = false;
        Ok(())
    }

    /// Gives its index in `announced`.
    fn send_key(&mut self, name: &str, demand: Demand, step: &Step) -> Flow<usize> {
        let gpg = step.gpg.unwrap_or(GpgKind::Primary);
        let control = (self.cast.announcement(name, gpg, step)?, &*cast::describe_key(gpg, step));
        let line =
            self.cast.send_control(&mut self.connection, (Side::Developer, name), control, step);
        let key = self.cast.keys.key(name);
        self.announced.push(Announced { name: name.into(), key, demand, line, is_answered: false });
        Ok(self.announced.len() - 1)
    }

    /// Brings in a new developer with a good key. Its answer comes after all earlier ones.
    fn admit_witness(&mut self) -> Flow<String> {
        let name = format!("witness{}", self.announced.len());
        let index = self.send_key(&name, Demand::Accept, &Step::default())?;
        self.until("the answer to that key", |test| test.announced[index].is_answered)?;
        Ok(name)
    }

    fn accepted_key(&mut self) -> Flow<String> {
        self.model.accepted_key().map_or_else(|| self.admit_witness(), Ok)
    }

    /// Follows input that was just sent with a fence, and judges what became of it.
    fn probe(&mut self, id: Id, line: usize) -> Flow {
        let (demand, before) = (self.model.judge(id), self.model.honest_links().entered);
        self.inputs.push(Sent { id, demand, line, is_accepted: None, is_rejected: false });
        let index = self.inputs.len() - 1;
        self.may_hang_up = demand != Demand::Accept;
        let answer = self.fence()?;
        let is_accepted = match answer {
            Some((last, _)) if last == before => false,
            Some((last, _)) if last == Some(id) => true,
            Some((last, line)) => return Err(self.wrong_last_input(last, line)),
            None if self.inputs[index].is_rejected || demand.ban().is_some() => false,
            None if demand == Demand::Accept => true,
            None => self.briefly(|test| test.has_arrived())?,
        };
        match (demand, is_accepted) {
            (Demand::Refuse(ban), true) => return Err(accepts(ban, line)),
            (Demand::Accept, false) => {
                if let Some((_, line)) = answer
                    && !self.model.ledger[id].data().is_empty()
                    && self.briefly(|test| test.has_arrived())?
                {
                    return Err(self.wrong_last_input(before, line));
                }
                let message = "drops input that the rules allow";
                return Err(fault(rule!("debug-me.live.user.accept"), message, line));
            }
            (Demand::Refuse(ban), false)
                if ban.is_answerable && !self.inputs[index].is_rejected =>
            {
                let message = "sends no EnteredRejected for input that it refuses";
                self.note(rule!("debug-me.live.user.answer"), message, line);
            }
            (_, true) if !self.model.was_accepted(&self.model.ledger[id].by) => {
                let message = "accepts input before it has accepted the key";
                return Err(fault(rule!("debug-me.live.user.outsider"), message, line));
            }
            _ => {}
        }
        self.inputs[index].is_accepted = Some(is_accepted);
        self.model.settle(id, is_accepted);
        self.look()?;
        self.until("that input to reach the terminal", |test| test.has_arrived())?;
        if is_accepted {
            let data = quote_data(self.model.ledger[id].data());
            self.connection.transcript.add(TERMINAL, format!("gets {data}"));
        }
        Ok(())
    }

    /// Returns once the client has dealt with all that was sent, with the fence's answer if any.
    fn fence(&mut self) -> Flow<Option<(Option<Id>, usize)>> {
        let (signer, index) = (self.accepted_key()?, self.fences.len());
        let payload = Payload::Entered { data: FENCE.into(), echo: Vec::new() };
        let activity = Activity { payload, links: Links::NONE, elapsed: 1000.0 + index as f64 };
        let (message, hash) = self.cast.sign_activity(activity, &signer);
        self.connection.relay(&message, None, [&signer, "a fence: Entered with both hashes null"]);
        self.fences.push(Fence { hash, answer: None });
        if self.ignores_fences || !self.briefly(|test| test.fences[index].answer.is_some())? {
            self.fence_with_key()?;
        }
        self.ignores_fences = self.fences[index].answer.is_none();
        self.may_hang_up = false;
        Ok(self.fences[index].answer)
    }

    /// A key with no GPG signature serves best, since each accepted key slows a client's search.
    fn fence_with_key(&mut self) -> Flow {
        if !self.ignores_unsigned_keys {
            let name = format!("stranger{}", self.announced.len());
            let step = Step::unsigned_key();
            let demand = self.model.judge_key(&name, &step)?;
            let index = self.send_key(&name, demand, &step)?;
            self.ignores_unsigned_keys = !self.briefly(|test| test.announced[index].is_answered)?;
        }
        if self.ignores_unsigned_keys { self.admit_witness().map(drop) } else { Ok(()) }
    }

    /// Notes a breach of a rule that is only a warning. It must not hide a graver one.
    fn note(&mut self, rule: &'static str, message: &str, line: usize) {
        if self.story.is_strict {
            self.lesser_fault.get_or_insert(Fault { rule, message: message.into(), line });
        }
    }

    fn send_control(&mut self, action: Action, what: &str, step: &Step) -> Flow {
        let author = self.model.author(step)?;
        let is_chat = matches!(action, Action::Chat { .. });
        self.may_hang_up = !is_chat || step.tamper.is_some() || !self.model.was_accepted(&author);
        let sender = (Side::Developer, &*author);
        self.cast.send_control(&mut self.connection, sender, (action, what), step);
        self.fence().map(drop)
    }
}

impl<'a> Player<'a> for UserTest<'a> {
    const SIDE: Side = Side::User;

    fn connection(&mut self) -> &mut Connection<'a> {
        &mut self.connection
    }

    fn step(&mut self, verb: Verb, step: &Step) -> Flow<bool> {
        if !self.story.server.shares_version() {
            return self.see_out().map(|()| false);
        }
        match verb {
            Verb::Show(data) => self.show(data, step.id.as_deref())?,
            Verb::Announce(name) => self.announce(name, step)?,
            Verb::Type(data) => {
                let id = self.model.compose(data, step)?;
                let ledger = &mut self.model.ledger;
                let line = self.cast.send_activity(&mut self.connection, ledger, id, step);
                self.probe(id, line)?;
            }
            Verb::Again(name) => {
                let id = self.model.ledger.find_sent(name)?;
                let line = cast::send_again(&mut self.connection, &self.model.ledger, id, step);
                self.probe(id, line)?;
            }
            Verb::Chat(text) => {
                let chat =
                    Action::Chat { sender: self.model.author(step)?.into(), text: text.into() };
                self.send_control(chat, &format!(" {}", quote_data(text)), step)?;
            }
            Verb::Answer(name, is_accepted) => {
                let answer = if is_accepted { Action::KeyAccepted } else { Action::KeyRejected };
                let answer = answer(self.cast.keys.key(name));
                self.send_control(answer, &format!(" for {name}"), step)?;
            }
            Verb::Reject(_) | Verb::Ping(_) | Verb::Send(_) | Verb::Disconnect => {}
        }
        Ok(true)
    }

    fn conclude(&mut self) -> Flow {
        // The links of new output are a third witness of what was accepted.
        self.show(b"(more output)", None)?;
        let step = Step::plain(&self.accepted_key()?);
        let id = self.model.compose(LAST_INPUT, &step)?;
        let line = self.cast.send_activity(&mut self.connection, &mut self.model.ledger, id, &step);
        self.probe(id, line)?;
        self.lesser_fault.take().map_or(Ok(()), |fault| Err(End::Fault(fault)))
    }

    fn hear(&mut self, message: Message) -> Flow {
        self.hear_message(message)
    }

    fn look(&mut self) -> Flow {
        self.check_terminal()
    }

    fn hung_up(&self) -> End {
        if self.may_hang_up {
            return self.refusal();
        }
        let line = self.connection.transcript.last_line();
        fault(rule!("debug-me.live.user.accept"), "hangs up on what the rules allow", line)
    }
}

impl UserTest<'_> {
    /// The end of a client that has hung up when it was free to. It may still owe an answer.
    fn refusal(&self) -> End {
        let is_owed = |demand: Demand| demand.ban().is_some_and(|ban| ban.is_answerable);
        let inputs = self.inputs.iter().filter(|sent| !sent.is_rejected && is_owed(sent.demand));
        let keys = self.announced.iter().filter(|key| !key.is_answered && is_owed(key.demand));
        match inputs.map(|sent| sent.line).chain(keys.map(|key| key.line)).min() {
            Some(line) if self.story.is_strict => {
                fault(rule!("debug-me.live.user.answer"), "hangs up in place of an answer", line)
            }
            _ => End::Refusal,
        }
    }
}

fn accepts(ban: Ban, line: usize) -> End {
    fault(ban.rule, format!("accepts {}", ban.what), line)
}
