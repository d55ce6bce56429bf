//! How a scripted session is written down: whose view it is, and in what order.

use std::collections::VecDeque;

use conform_sdk::text::quote;
use conform_sdk::{Error, Result};
use serde::{Deserialize, Serialize};

use super::step::Step;
use crate::log::{Dialect, Json};
use crate::message::{Logged, Side, VERSION};
use crate::wire::websocket::Mask;
use crate::wire::{Direction, Item, Mode};

/// How many places `early` can move a message.
const EARLY_LIMIT: usize = 64;
const SESSION_ID: &str = "00000000-0000-4000-8000-000000000000";

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum View {
    /// A user's or a developer's log.
    #[default]
    Log,
    ServerLog,
    FromUser,
    ToUser,
    ToWatcher,
    /// Both directions of the user's connection, as a pcap file.
    Capture,
}

impl View {
    /// `None` for a log or a packet capture.
    pub fn direction(self) -> Option<Direction> {
        match self {
            Self::Log | Self::ServerLog | Self::Capture => None,
            Self::FromUser => Some(Direction::ToServer),
            Self::ToUser | Self::ToWatcher => Some(Direction::ToClient),
        }
    }

    pub fn mask(self) -> Option<Mask> {
        (self == Self::FromUser).then_some(*b"mask")
    }

    pub(super) fn opening(self) -> Vec<Item> {
        let greeting = match self {
            Self::FromUser => Item::Mode(Mode::InitMode(String::new())),
            _ => Item::Ready(SESSION_ID.into()),
        };
        vec![Item::Versions(vec![VERSION.into()]), greeting]
    }

    fn carries(self, side: Side) -> bool {
        !matches!((self, side), (Self::FromUser, Side::Developer) | (Self::ToUser, Side::User))
    }
}

/// What playing a step gives.
pub enum Content {
    Message(Box<Logged>),
    Raw(String),
}

/// A message or raw line, with the step that says how to write it.
pub struct Written<'a> {
    pub content: Content,
    pub step: &'a Step,
}

impl Written<'_> {
    /// The line of a log, with its end.
    pub fn line(self) -> Result<Vec<u8>> {
        let mut text = match self.content {
            Content::Message(logged) => Json(&*logged, Dialect::Log).to_string(),
            Content::Raw(text) => text,
        };
        if let Some(spelling) = self.step.spelling {
            text = spelling.of(&text)?;
        }
        text += self.step.line_end.as_deref().unwrap_or("\n");
        let Some((old, new)) = &self.step.edit else { return Ok(text.into()) };
        let absent = || Error::invalid(format!("an edit finds no {} in its line", quote(old)));
        let (before, after) = text.split_once(old).ok_or_else(absent)?;
        Ok([before.as_bytes(), &new.0, after.as_bytes()].concat())
    }

    pub fn item(self, view: View) -> Result<Option<Item>> {
        let (Content::Message(logged), Step { spelling: None, edit: None, line_end: None, .. }) =
            (self.content, self.step)
        else {
            let cause = "`raw`, `spelling`, `edit` and `line-end` work only in a log";
            return Err(Error::invalid(cause));
        };
        Ok(view.carries(logged.message.side).then(|| Item::Message(logged.message.into())))
    }
}

/// Holds the latest messages back, so that a later one can still be put before them.
pub struct ReorderBuffer<'a> {
    held: VecDeque<Written<'a>>,
    emit: &'a mut dyn FnMut(Written) -> Result<()>,
}

impl<'a> ReorderBuffer<'a> {
    pub fn new(emit: &'a mut dyn FnMut(Written) -> Result<()>) -> Self {
        Self { held: VecDeque::new(), emit }
    }

    pub fn add(&mut self, written: Written<'a>) -> Result<()> {
        let (held, step) = (self.held.len(), written.step);
        let too_early = || Error::invalid(format!("`early` can be at most {held} here"));
        if !step.omit {
            self.held.insert(held.checked_sub(step.early).ok_or_else(too_early)?, written);
        }
        let ready = self.held.len().saturating_sub(EARLY_LIMIT);
        self.held.drain(..ready).try_for_each(&mut self.emit)
    }

    pub fn finish(self) -> Result<()> {
        self.held.into_iter().try_for_each(self.emit)
    }
}
