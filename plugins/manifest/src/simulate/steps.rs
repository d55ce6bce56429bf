//! The language of `--steps`.

use std::vec;

use conform_sdk::text::quote;
use conform_sdk::{Error, Result};

use crate::field::number;

const STEP_LIMIT: usize = 100_000;
/// In seconds. With [`STEP_LIMIT`], this keeps the clock's milliseconds within 64 bits.
const WAIT_LIMIT: u64 = 1_000_000_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step {
    Submit { right: bool },
    Wait { milliseconds: u64 },
}

/// The steps still to play.
#[derive(Debug)]
pub struct Script {
    steps: vec::IntoIter<Step>,
    /// What is left of a wait during which a section ended.
    interrupted: Option<Step>,
}

impl Script {
    pub fn parse(text: &str) -> Result<Self> {
        let mut steps = Vec::new();
        for item in text.split(',').map(str::trim).filter(|item| !item.is_empty()) {
            let (step, times) = item.split_once('*').unwrap_or((item, "1"));
            let (Some(step), Some(times)) = (parse_step(step.trim()), number(times.trim())) else {
                return Err(Error::refused(format!(
                    "--steps: {} is not a step; expected `right`, `wrong` or `wait SECONDS` \
                     (up to {WAIT_LIMIT}), each with an optional `*COUNT`",
                    quote(item)
                )));
            };
            if times > STEP_LIMIT - steps.len() {
                let reason = format!("--steps passes the limit of {STEP_LIMIT} steps");
                return Err(Error::Refused(reason));
            }
            steps.extend(std::iter::repeat_n(step, times));
        }
        Ok(Self::new(steps))
    }

    /// A right answer every ten seconds, for two hours.
    pub fn default_steps() -> Self {
        Self::new([Step::Wait { milliseconds: 10_000 }, Step::Submit { right: true }].repeat(720))
    }

    pub fn take(&mut self) -> Option<Step> {
        self.interrupted.take().or_else(|| self.steps.next())
    }

    pub fn resume_with(&mut self, rest: Step) {
        self.interrupted = Some(rest);
    }

    /// How many steps have not been started.
    pub fn remaining(&self) -> usize {
        self.steps.len()
    }

    fn new(steps: Vec<Step>) -> Self {
        Self { steps: steps.into_iter(), interrupted: None }
    }
}

fn parse_step(text: &str) -> Option<Step> {
    let duration = match text {
        "right" => return Some(Step::Submit { right: true }),
        "wrong" => return Some(Step::Submit { right: false }),
        _ => text.strip_prefix("wait")?.trim_start(),
    };
    let units = [("h", 3600), ("m", 60), ("s", 1), ("", 1)];
    let (count, unit) =
        units.into_iter().find_map(|(name, unit)| Some((duration.strip_suffix(name)?, unit)))?;
    let seconds = number::<u64>(count.trim_end())?.checked_mul(unit)?;
    (seconds <= WAIT_LIMIT).then(|| Step::Wait { milliseconds: seconds * 1000 })
}
