//! How a scripted session is written down: whose view it is, and in what order.

use std::collections::VecDeque;

use conform_sdk::text::quote;
use conform_sdk::{Error, Result};
use serde::{Deserialize, Serialize};

use super::step::Step;
use crate::log::{Dialect, Json, Logged};
use crate::message::{Side, VERSION};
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
}

impl View {
    /// `None` for a log.
    pub fn direction(self) -> Option<Direction> {
        match self {
            Self::Log | Self::ServerLog => None,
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

/// What one step gives.
pub enum Written {
    Message { logged: Box<Logged>, edit: Option<(String, String)> },
    Raw(String),
}

impl Written {
    pub fn new(logged: Logged, step: &Step) -> Self {
        Self::Message { logged: logged.into(), edit: step.edit.clone() }
    }

    pub fn line(self) -> Result<String> {
        let (line, edit) = match self {
            Self::Message { logged, edit } => (Json(&*logged, Dialect::Log).to_string(), edit),
            Self::Raw(line) => (line, None),
        };
        match edit {
            None => Ok(line),
            Some((old, new)) if line.contains(&old) => Ok(line.replacen(&old, &new, 1)),
            Some((old, _)) => {
                Err(Error::invalid(format!("an edit finds no {} in its line", quote(&old))))
            }
        }
    }

    pub fn item(self, view: View) -> Result<Option<Item>> {
        let Self::Message { logged, edit: None } = self else {
            return Err(Error::invalid("`raw` and `edit` work only in a log"));
        };
        Ok(view.carries(logged.message.side).then(|| Item::Message(logged.message.into())))
    }
}

/// Holds the latest messages back, so that a later one can still be put before them.
pub struct Sink<'a> {
    held: VecDeque<Written>,
    emit: &'a mut dyn FnMut(Written) -> Result<()>,
}

impl<'a> Sink<'a> {
    pub fn new(emit: &'a mut dyn FnMut(Written) -> Result<()>) -> Self {
        Self { held: VecDeque::new(), emit }
    }

    pub fn add(&mut self, written: Written, step: &Step) -> Result<()> {
        let held = self.held.len();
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
