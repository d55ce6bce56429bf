//! Judges what a developer sends, and what it shows on its terminal.

use conform_sdk::{Error, rule};

use super::model::Admission;
use super::{Banned, DeveloperTest};
use crate::escape::quote_data;
use crate::hash;
use crate::live::cast;
use crate::live::ledger::{Entry, Travelled};
use crate::live::transcript::{CLIENT, End, Flow, TERMINAL, fault};
use crate::message::{Action, Activity, Body, Key, Message, VERSION};
use crate::openpgp;
use crate::session::Id;

impl DeveloperTest<'_> {
    pub(super) fn hear_message(&mut self, message: Message) -> Flow {
        let action = match (&message.body, self.client_key) {
            (Body::Activity(activity), Some(key)) => {
                return self.hear_input(&key, activity, &message);
            }
            (Body::Activity(_), None) => None,
            (Body::Control(action), _) => Some(action),
        };
        let line = self.connection.transcript.add(CLIENT, message.body.name());
        let own_key = |what| Err(fault(rule!("debug-me.live.developer.key"), what, line));
        let (action, key) = match (action, self.client_key) {
            (Some(action @ Action::SessionKey { key, .. }), _) => (action, *key),
            (Some(action @ Action::Chat { .. }), Some(key)) => (action, key),
            (_, None) => return own_key("does not start with its SessionKey"),
            _ => return Err(fault(rule!("debug-me.role"), "sends a Control of the user's", line)),
        };
        if !cast::verifies(&key, &hash::control(action), &message.signature) {
            let message = "sends a Control whose signature does not verify";
            return Err(fault(rule!("debug-me.signature"), message, line));
        }
        let Action::SessionKey { gpg, version, .. } = action else { return Ok(()) };
        match gpg.as_ref().map(|gpg| openpgp::verify(gpg, &key, None)) {
            None => own_key("sends its key with no GPG signature"),
            Some(Err(Error::Invalid(_))) => own_key("sends its key with a bad GPG signature"),
            _ if version != VERSION.as_bytes() => own_key("announces another version than 1"),
            _ if self.client_key.replace(key).is_some_and(|first| first != key) => {
                own_key("announces a second key")
            }
            _ => Ok(()),
        }
    }

    fn hear_input(&mut self, key: &Key, activity: &Activity, message: &Message) -> Flow {
        let (data, signed) = (activity.payload.data(), (activity, &message.signature));
        let restored = cast::restore(&self.model.ledger, key, signed, self.model.input_links());
        let Some((links, hash)) = restored else {
            let text = format!("Entered {}", quote_data(data));
            let message = "sends an Entered whose signature verifies under no known hashes";
            let line = self.connection.transcript.add(CLIENT, text);
            return Err(fault(rule!("debug-me.signature"), message, line));
        };
        let id = self.model.ledger.add(Entry::new(activity.payload.clone(), links, CLIENT));
        let line = self.connection.transcript.add(CLIENT, self.model.ledger.describe(id));
        self.model.ledger[id].travelled = Some(Travelled { message: message.clone(), hash });
        if matches!(self.model.admission, Admission::Unanswered | Admission::Refused) {
            let message = "sends input though the user has not accepted its key";
            return Err(fault(rule!("debug-me.live.developer.wait"), message, line));
        }
        let was_shown = |id: Id| self.model.is_on_timeline(id);
        let named =
            links.activity.filter(|id| !was_shown(*id) && !self.model.ledger[*id].is_input());
        if let Some(banned) = self.banned.iter().find(|it| named.is_some() && it.id == named) {
            return Err(banned.fault());
        }
        self.take_keys(id, line)?;
        if let Some(message) = self.model.input_fault(id) {
            return Err(fault(rule!("debug-me.live.developer.input"), message, line));
        }
        self.model.take_input(id);
        self.last_sent = Some(id);
        Ok(())
    }

    /// Matches input with what was typed. Keys that were held back may come first, or never.
    fn take_keys(&mut self, id: Id, line: usize) -> Flow {
        let entry = &self.model.ledger[id];
        let (data, (held, screen)) = (entry.data(), &mut self.held);
        let is_held = held.starts_with(data) || data.starts_with(held);
        let (old, new) = data.split_at(if is_held { held.len().min(data.len()) } else { 0 });
        if !self.unsent.starts_with(new) {
            let message = "sends input that was not typed";
            return Err(fault(rule!("debug-me.live.developer.input"), message, line));
        }
        let is_later = |link: Id| {
            !self.model.ledger[link].is_input() && screen.is_some_and(|screen| link.0 > screen.0)
        };
        if !old.is_empty() && entry.links.activity.is_some_and(is_later) {
            let message = "sends early keys as if they were typed after later output";
            return Err(fault(rule!("debug-me.live.developer.early-keys"), message, line));
        }
        held.drain(..if new.is_empty() { old.len() } else { held.len() });
        self.unsent.drain(..new.len());
        Ok(())
    }

    pub(super) fn check_terminal(&mut self) -> Flow {
        let terminal = &self.connection.terminal;
        let is_shown =
            |it: &&Banned| memchr::memmem::find(&terminal[it.from..], &it.text).is_some();
        let Some(banned) = self.banned.iter().find(is_shown) else { return Ok(()) };
        self.connection.transcript.add(TERMINAL, format!("shows {}", quote_data(&banned.text)));
        Err(banned.fault())
    }
}

impl Banned {
    fn fault(&self) -> End {
        fault(self.ban.rule, format!("accepts {}", self.ban.what), self.line)
    }
}
