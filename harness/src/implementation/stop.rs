//! What it means for a case that a program stopped without an answer.

use std::time::Duration;

use anyhow::Result;

use crate::case::Answer;
use crate::outcome::Outcome;
use crate::support::process::Stop;

impl Stop {
    /// The answer that this stop means for a case whose time limit was `limit`.
    pub fn answer(self, limit: Duration) -> Result<Answer> {
        self.describe(limit).map(|(outcome, message)| Answer::None { outcome, message })
    }

    pub fn describe(self, limit: Duration) -> Result<(Outcome, String)> {
        let outcome = match self {
            Self::Exited(_) | Self::Swollen | Self::Error(_) => Outcome::Crash,
            Self::TimedOut => Outcome::Timeout,
            Self::Flooded => Outcome::ProtocolError,
        };
        Ok((outcome, self.reason(limit)?))
    }
}
