//! The user's acceptance rule: which Entered may reach the terminal.

use super::record::Id;

/// The user's timeline: every Seen sent and every Entered accepted, in order.
#[derive(Default)]
pub struct User {
    /// All `seenData` so far.
    output: Vec<u8>,
    /// Indexed by [`Id`].
    items: Vec<Option<Item>>,
    turns: u32,
    last_entered: Option<Id>,
}

#[derive(Clone, Copy)]
struct Item {
    turn: u32,
    /// How much output there was just after it.
    output_length: u32,
}

/// Why `prevActivity` and `echoData` do not let an Entered in.
pub enum Refusal<'a> {
    NotOnTimeline,
    /// This output came after `prevActivity`, and `echoData` is something else.
    Unechoed(&'a [u8]),
}

impl User {
    /// An Entered must follow the last Activity, or else follow an older one and predict all
    /// output since.
    pub fn check_prev_activity(&self, prev: Option<Id>, echo: &[u8]) -> Result<(), Refusal<'_>> {
        let prev = prev.and_then(|id| self.item(id)).ok_or(Refusal::NotOnTimeline)?;
        let is_last = prev.turn + 1 == self.turns;
        let output_since = &self.output[prev.output_length as usize..];
        if is_last || echo == output_since { Ok(()) } else { Err(Refusal::Unechoed(output_since)) }
    }

    /// Whether input that follows the last Activity predicts output all the same. The user would
    /// have accepted it with or without that output, so a log can lack it unnoticed.
    pub fn ignores_echo(&self, prev: Option<Id>, echo: &[u8]) -> bool {
        let is_last = |id| self.turn_of(id).is_some_and(|turn| turn + 1 == self.turns);
        !echo.is_empty() && prev.is_some_and(is_last)
    }

    /// What an Entered must have as its `prevEntered`.
    pub fn last_entered(&self) -> Option<Id> {
        self.last_entered
    }

    pub fn send_seen(&mut self, id: Id, data: &[u8]) {
        self.output.extend_from_slice(data);
        self.append(id);
    }

    pub fn accept_entered(&mut self, id: Id) {
        self.last_entered = Some(id);
        self.append(id);
    }

    /// The length of the timeline.
    pub fn turns(&self) -> u32 {
        self.turns
    }

    /// Where an Activity stands on the timeline.
    pub fn turn_of(&self, id: Id) -> Option<u32> {
        self.item(id).map(|item| item.turn)
    }

    fn item(&self, id: Id) -> Option<Item> {
        *self.items.get(id.0 as usize)?
    }

    fn append(&mut self, id: Id) {
        let index = id.0 as usize;
        self.items.resize(self.items.len().max(index + 1), None);
        self.items[index] =
            Some(Item { turn: self.turns, output_length: self.output.len() as u32 });
        self.turns += 1;
    }
}
