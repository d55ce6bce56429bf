//! Guesses at omitted chain hashes that reach back to the start of the session.
//!
//! On a slow link, input can name output from any time ago. But a developer reads in order, so a
//! search that goes on from where the last input was typed costs little over a whole session.

use std::collections::HashMap;

use super::record::{Id, Record};
use super::state::Session;
use crate::hash::Digest;
use crate::message::{Links, Payload, Side};

/// How many developers' own latest input is tried as the `prevEntered`.
const DEVELOPERS_TRIED: usize = 4;

#[derive(Default)]
pub struct Past {
    /// The record of the Seen that the latest input was typed after.
    read_up_to: usize,
    /// The latest input of each party.
    latest_input: HashMap<u16, Id>,
    /// The restored chain hashes of each input, by the start of its hash without them.
    received: HashMap<[u8; 8], Links<Id>>,
}

impl Past {
    /// `received` is the input's hash as it came, if it came without its chain hashes.
    pub fn add_input(
        &mut self,
        id: Id,
        links: Links<Id>,
        signer: u16,
        received: Option<&Digest>,
        session: &Session,
    ) {
        let Some(received) = received else { return };
        let is_seen = |at: &usize| session.records.get(*at).is_some_and(|it| it.side == Side::User);
        let named = links.activity.and_then(|id| session.find(id));
        self.read_up_to = named.filter(is_seen).unwrap_or(self.read_up_to);
        self.latest_input.insert(signer, id);
        self.received.insert(start(received), links);
    }

    /// The chain hashes of the earlier input that this one seems to repeat.
    pub fn of_copy(&self, received: &Digest) -> Option<Links<Id>> {
        self.received.get(&start(received)).copied()
    }

    /// Every Activity, with each input that an honest client could pair it with. `usual` are the
    /// inputs that the recent history suggests. The guesses may repeat.
    pub fn guesses<'a>(
        &'a self,
        payload: &Payload,
        usual: [Option<Id>; 2],
        session: &'a Session,
    ) -> impl Iterator<Item = Links<Id>> + 'a {
        let is_input = matches!(payload, Payload::Entered { .. });
        let developers = session.parties.of(Side::Developer).iter();
        let own =
            developers.filter_map(|party| self.latest_input.get(party)).take(DEVELOPERS_TRIED);
        let mut inputs = Vec::from_iter(usual.into_iter().chain(own.copied().map(Some)));
        inputs.retain(|_| is_input);
        let (read, unread) = session.records.split_at(self.read_up_to);
        let records = unread.iter().chain(read.iter().rev());
        let activities =
            records.filter_map(if is_input { Record::activity } else { Record::entered });
        activities.flat_map(move |activity| {
            let latest_then = match activity.payload {
                Payload::Seen(_) => activity.links.entered,
                Payload::Entered { .. } => Some(activity.id),
            };
            let inputs = inputs.clone().into_iter().chain([latest_then]);
            inputs.map(|entered| Links { activity: Some(activity.id), entered })
        })
    }
}

fn start(hash: &Digest) -> [u8; 8] {
    std::array::from_fn(|index| hash.0[index])
}
