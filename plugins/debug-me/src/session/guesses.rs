//! Guesses at the chain hashes that the wire and a server's log leave out, likeliest first.

use std::collections::VecDeque;

use super::record::Id;
use crate::message::{Links, Payload};

/// How far back to try the pairs of hashes that honest clients send.
const DEPTH: usize = 512;
/// How far back every pair of an Activity and an Entered is tried.
const GRID: usize = 32;
/// How many of the latest Entered to try, for developers who type at the same time.
const RACE: usize = 4;

/// The recent past of the chain. Each list has its oldest item first.
#[derive(Default, Clone)]
pub struct History {
    activities: VecDeque<Id>,
    entered: VecDeque<Id>,
    /// The Entered that the user has not answered yet.
    pending: VecDeque<Id>,
    /// The Seen after the last one that a developer has built on.
    unread: VecDeque<Id>,
    last_seen: Option<Id>,
    last_accepted: Option<Id>,
    /// The Entered that a developer would build on next, and the length of its data.
    tip: Option<Id>,
    tip_length: usize,
}

impl History {
    pub fn add(&mut self, id: Id, payload: &Payload, links: Links<Id>) {
        remember(&mut self.activities, id);
        match payload {
            Payload::Seen(_) => {
                remember(&mut self.unread, id);
                self.last_seen = Some(id);
                self.accepted(links.entered);
            }
            Payload::Entered { data, .. } => {
                remember(&mut self.entered, id);
                remember(&mut self.pending, id);
                forget_through(&mut self.unread, links.activity);
                (self.tip, self.tip_length) = (Some(id), data.len());
            }
        }
    }

    pub fn rejected(&mut self, entered: Option<Id>, last_accepted: Option<Id>) {
        self.accepted(last_accepted);
        self.pending.retain(|id| Some(*id) != entered);
        self.tip = self.pending.back().copied().or(last_accepted);
    }

    fn accepted(&mut self, entered: Option<Id>) {
        if entered != self.last_accepted {
            forget_through(&mut self.pending, entered);
            self.last_accepted = entered;
        }
    }

    /// The few guesses that restore nearly every honest message. They may repeat.
    pub fn likely(&self, payload: &Payload) -> [Links<Id>; 4] {
        let newest = self.activities.back().copied();
        let on_tip = |activity| pair(activity, self.tip);
        match payload {
            Payload::Seen(_) => {
                let more_output = pair(self.last_seen, self.last_accepted);
                let reply = |entered: Option<&Id>| entered.map_or(more_output, |id| both(*id));
                let (oldest, newest) = (self.pending.front(), self.pending.back());
                [reply(oldest), more_output, reply(newest), reply(self.last_accepted.as_ref())]
            }
            Payload::Entered { echo, .. } => {
                let next_unread = on_tip(self.unread.front().copied().or(self.last_seen));
                let afresh = pair(newest, self.last_accepted);
                // A developer who types ahead expects their own last input as the echo.
                match echo.len() {
                    0 => [on_tip(newest), next_unread, on_tip(self.tip), afresh],
                    length if length == self.tip_length => {
                        [on_tip(self.tip), next_unread, on_tip(newest), afresh]
                    }
                    _ => [next_unread, on_tip(self.tip), on_tip(newest), afresh],
                }
            }
        }
    }

    /// The inputs that a developer is likeliest to build on.
    pub fn usual_inputs(&self) -> [Option<Id>; 2] {
        [self.tip, self.last_accepted]
    }

    /// Every other guess within the bounds. They may repeat.
    pub fn unlikely(&self, payload: &Payload) -> impl Iterator<Item = Links<Id>> {
        let is_seen = matches!(payload, Payload::Seen(_));
        let recent = if is_seen { &self.entered } else { &self.activities };
        let deep = recent.iter().rev().flat_map(move |&id| match is_seen {
            true => [both(id); 2],
            false => [pair(Some(id), self.tip), pair(Some(id), self.last_accepted)],
        });
        let shallow = deep.clone().take(GRID);
        let deep_races = self.grid(if is_seen { 0 } else { DEPTH }, RACE);
        shallow
            .chain(self.grid(RACE, RACE))
            .chain(deep)
            .chain(self.grid(GRID, GRID))
            .chain(deep_races)
    }

    /// Each of the latest Activities with each of the latest Entered.
    fn grid(&self, activities: usize, entered: usize) -> impl Iterator<Item = Links<Id>> {
        newest_then_null(&self.entered, entered).flat_map(move |entered| {
            let activities = newest_then_null(&self.activities, activities);
            activities.map(move |activity| pair(activity, entered))
        })
    }
}

fn newest_then_null(list: &VecDeque<Id>, count: usize) -> impl Iterator<Item = Option<Id>> {
    list.iter().rev().take(count).copied().map(Some).chain([None])
}

fn pair(activity: Option<Id>, entered: Option<Id>) -> Links<Id> {
    Links { activity, entered }
}

fn both(entered: Id) -> Links<Id> {
    pair(Some(entered), Some(entered))
}

fn remember(list: &mut VecDeque<Id>, id: Id) {
    if list.len() == DEPTH {
        list.pop_front();
    }
    list.push_back(id);
}

fn forget_through(list: &mut VecDeque<Id>, last: Option<Id>) {
    if let Some(position) = list.iter().position(|id| Some(*id) == last) {
        list.drain(..=position);
    }
}
