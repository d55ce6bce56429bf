//! Judges what a user sends, and what it lets through to its terminal.

use conform_sdk::rule;

use super::{FENCE, Sent, UserTest, accepts};
use crate::escape::quote_data;
use crate::hash::{self, Digest};
use crate::live::cast;
use crate::live::demand::Demand;
use crate::live::ledger::{Ledger, Travelled, UNKNOWN};
use crate::live::transcript::{CLIENT, End, Flow, TERMINAL, fault};
use crate::message::{Action, Activity, Body, Key, Message, VERSION};
use crate::openpgp;
use crate::session::Id;

impl UserTest<'_> {
    pub(super) fn hear_message(&mut self, message: Message) -> Flow {
        let has_output = self.model.honest_links().activity.is_some();
        let key = match (&message.body, self.client_key) {
            _ if !self.story.server.shares_version() => {
                let fault = "starts a session with a server that has no version in common";
                return Err(self.reject(&message, rule!("debug-me.live.connect"), fault));
            }
            (Body::Control(Action::SessionKey { key, .. }), None) => *key,
            (Body::Control(Action::SessionKey { .. }), Some(_)) | (_, None) => {
                let fault = "does not start with its only SessionKey";
                return Err(self.reject(&message, rule!("debug-me.start"), fault));
            }
            (Body::Control(_), Some(_)) if !has_output => {
                let fault = "does not follow its SessionKey with a Seen";
                return Err(self.reject(&message, rule!("debug-me.start"), fault));
            }
            (_, Some(key)) => key,
        };
        match &message.body {
            Body::Activity(activity) => self.hear_output(&key, activity, &message),
            Body::Control(action)
                if cast::verifies(&key, &hash::control(action), &message.signature) =>
            {
                self.hear_control(action)
            }
            Body::Control(_) => {
                let fault = "sends a Control whose signature does not verify";
                Err(self.reject(&message, rule!("debug-me.signature"), fault))
            }
        }
    }

    fn reject(&mut self, message: &Message, rule: &'static str, what: &str) -> End {
        fault(rule, what, self.connection.transcript.add(CLIENT, message.body.name()))
    }

    fn hear_control(&mut self, action: &Action) -> Flow {
        match action {
            Action::SessionKey { key, gpg, version } => {
                let line = self.connection.transcript.add(CLIENT, action.name());
                self.client_key = Some(*key);
                if version != VERSION.as_bytes() {
                    let message = "announces another version than 1";
                    return Err(fault(rule!("debug-me.version"), message, line));
                }
                if let Some(Err(conform_sdk::Error::Invalid(_))) =
                    gpg.as_ref().map(|gpg| openpgp::verify(gpg, key, None))
                {
                    return Err(fault(rule!("debug-me.gpg"), "sends a bad GPG signature", line));
                }
                Ok(())
            }
            Action::KeyAccepted(key) => self.hear_answer(action.name(), key, true),
            Action::KeyRejected(key) => self.hear_answer(action.name(), key, false),
            Action::EnteredRejected { entered, last_accepted } => {
                self.hear_rejection(entered, last_accepted.as_ref())
            }
            Action::Chat { text, .. } => {
                self.connection.transcript.add(CLIENT, format!("ChatMessage {}", quote_data(text)));
                Ok(())
            }
        }
    }

    fn hear_answer(&mut self, kind: &str, key: &Key, is_accepted: bool) -> Flow {
        let announced = self.announced.iter_mut().rfind(|announced| announced.key == *key);
        let name = announced.as_ref().map_or("an unknown key", |announced| &announced.name);
        let line = self.connection.transcript.add(CLIENT, format!("{kind} for {name}"));
        let Some(announced) = announced else {
            let message = "accepts a key that nobody announced";
            return match is_accepted {
                true => Err(fault(rule!("debug-me.live.user.key"), message, line)),
                false => Ok(()),
            };
        };
        announced.is_answered = true;
        match (announced.demand, is_accepted) {
            (Demand::Refuse(ban), true) => Err(accepts(ban, announced.line)),
            (Demand::Accept, false) => {
                let message = "refuses a key with a good GPG signature";
                Err(fault(rule!("debug-me.live.user.key"), message, announced.line))
            }
            _ => {
                self.model.answer(&announced.name, is_accepted);
                Ok(())
            }
        }
    }

    fn hear_rejection(&mut self, entered: &Digest, last_accepted: Option<&Digest>) -> Flow {
        let find = |hash| self.model.ledger.with_hash(hash).unwrap_or(UNKNOWN);
        let (refused, last) = (find(entered), last_accepted.map(find));
        let is_fence = |hash: &Digest| self.fences.iter().position(|fence| fence.hash == *hash);
        let (fence, took_fence) = (is_fence(entered), last_accepted.and_then(is_fence).is_some());
        let name = fence.map_or_else(|| Ledger::label(Some(refused)), |_| "the fence".into());
        let text = format!("EnteredRejected for {name}, last accepted {}", Ledger::label(last));
        let line = self.connection.transcript.add(CLIENT, text);
        if took_fence {
            return Err(accepts_fence(line));
        }
        if let Some(index) = fence {
            self.fences[index].answer = Some((last, line));
            return Ok(());
        }
        let is_nameless = |sent: &Sent| sent.demand.ban().is_some_and(|ban| !ban.is_answerable);
        let may_guess = self.inputs.iter().any(is_nameless);
        match self.inputs.iter_mut().rfind(|sent| sent.id == refused) {
            Some(sent) if sent.demand == Demand::Accept => {
                let message = "rejects input that the rules allow";
                return Err(fault(rule!("debug-me.live.user.accept"), message, sent.line));
            }
            Some(sent) => sent.is_rejected = true,
            None if may_guess => {}
            None => {
                let message = "sends an EnteredRejected that names no input";
                return Err(fault(rule!("debug-me.rejection"), message, line));
            }
        }
        match last == self.model.honest_links().entered {
            true => Ok(()),
            false => Err(self.wrong_last_input(last, line)),
        }
    }

    /// The fault of an EnteredRejected that names `last` as the input last accepted.
    pub(super) fn wrong_last_input(&self, last: Option<Id>, line: usize) -> End {
        self.forbidden(last).unwrap_or_else(|| {
            let message = "names the wrong input as the last accepted";
            fault(rule!("debug-me.rejection"), message, line)
        })
    }

    /// The fault of having accepted this input, if it never was lawful.
    fn forbidden(&self, id: Option<Id>) -> Option<End> {
        let mut sendings = self.inputs.iter().filter(|sent| Some(sent.id) == id);
        let sent = sendings.clone().next_back()?;
        let ban = sent.demand.ban().filter(|_| sendings.all(|it| it.is_accepted != Some(true)))?;
        self.model.ledger[sent.id].is_input().then(|| accepts(ban, sent.line))
    }

    fn hear_output(&mut self, key: &Key, activity: &Activity, message: &Message) -> Flow {
        let (honest, data) = (self.model.honest_links(), activity.payload.data());
        let signed = (activity, &message.signature);
        let Some((links, hash)) = cast::restore(&self.model.ledger, key, signed, honest) else {
            let line = self.connection.transcript.add(CLIENT, format!("Seen {}", quote_data(data)));
            let message = "sends a Seen whose signature verifies under no known hashes";
            return Err(fault(rule!("debug-me.signature"), message, line));
        };
        let continues_chain = self.model.continues_chain(links.activity);
        let id = self.model.add_output(data, links);
        let line = self.connection.transcript.add(CLIENT, self.model.ledger.describe(id));
        self.model.ledger[id].travelled = Some(Travelled { message: message.clone(), hash });
        if let Some(fault) = self.forbidden(links.activity).or(self.forbidden(links.entered)) {
            return Err(fault);
        }
        let rule = rule!("debug-me.live.user.output");
        if !self.take_output(data) {
            return Err(fault(rule, "sends output that its terminal did not print", line));
        }
        if !continues_chain {
            return Err(fault(rule, "sends a Seen that does not continue the chain", line));
        }
        if links.entered != honest.entered {
            let message = "sends a Seen whose prevEntered is not the input last accepted";
            self.note(rule!("debug-me.live.user.output.prev-entered"), message, line);
        }
        Ok(())
    }

    /// Whether this is output that was due. A client may split it, and may greet before it.
    fn take_output(&mut self, data: &[u8]) -> bool {
        let Some(unsent) = &mut self.unsent else { return false };
        let is_whole = if self.is_starting {
            let ledger = &self.model.ledger;
            let mut pieces = Vec::from_iter(ledger.ids().map(|id| ledger[id].data()));
            pieces.reverse();
            pieces.concat().ends_with(unsent)
        } else if unsent.starts_with(data) {
            unsent.drain(..data.len());
            unsent.is_empty()
        } else {
            return false;
        };
        self.unsent.take_if(|_| is_whole);
        true
    }

    /// The input that belongs on the terminal, with any that may be on its way.
    fn due(&self) -> impl Iterator<Item = &[u8]> {
        let is_due = |sent: &&Sent| sent.is_accepted.unwrap_or(sent.demand.ban().is_none());
        self.inputs.iter().filter(is_due).map(|sent| self.model.ledger[sent.id].data())
    }

    pub(super) fn has_arrived(&self) -> bool {
        self.connection.terminal.len() >= self.due().map(<[u8]>::len).sum()
    }

    pub(super) fn check_terminal(&mut self) -> Flow {
        let agrees = |one: &[u8], other: &[u8]| one.starts_with(other) || other.starts_with(one);
        let mut stray = &self.connection.terminal[..];
        for data in self.due() {
            if !agrees(stray, data) {
                break;
            }
            stray = &stray[data.len().min(stray.len())..];
        }
        if stray.is_empty() {
            return Ok(());
        }
        let line = self.connection.transcript.add(TERMINAL, format!("gets {}", quote_data(stray)));
        let culprit = self.inputs.iter().rev().find_map(|sent| {
            let data = self.model.ledger[sent.id].data();
            let ban = sent.demand.ban().filter(|_| !data.is_empty() && agrees(stray, data))?;
            Some(accepts(ban, sent.line))
        });
        Err(culprit.unwrap_or_else(|| match agrees(stray, FENCE) && !self.fences.is_empty() {
            true => accepts_fence(line),
            false => {
                let message = "writes to its terminal what is no accepted input";
                fault(rule!("debug-me.live.user.terminal"), message, line)
            }
        }))
    }
}

fn accepts_fence(line: usize) -> End {
    fault(rule!("debug-me.live.user.echo"), "accepts input with both hashes null", line)
}
