//! A section's registers, in which a study counts its submissions (erratum T17).

use conform_sdk::rule;

use super::report::Report;
use crate::field::{Field, counted};
use crate::wire::{Header, REGISTERS, Words};

const NAMES: [&str; REGISTERS] = [
    "submissions",
    "correct submissions",
    "current run of correct submissions",
    "wrong submissions",
    "current run of wrong submissions",
];

/// The values that a series of submissions leaves in the registers.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Tally(pub [u16; REGISTERS]);

impl Tally {
    pub fn submit(&mut self, is_correct: bool) {
        let [all, correct, correct_run, wrong, wrong_run] = self.0;
        let next = |register: u16| register.wrapping_add(1);
        self.0 = if is_correct {
            [next(all), next(correct), next(correct_run), wrong, 0]
        } else {
            [next(all), correct, 0, next(wrong), next(wrong_run)]
        };
    }
}

/// The registers that a section stores.
#[derive(Default)]
pub struct Registers {
    offset: u64,
    /// How many have been read, if they are the usual five.
    filled: Option<usize>,
    values: [u16; REGISTERS],
}

impl Registers {
    /// For the section at `offset`, which has `count` of them.
    pub fn start(offset: u64, count: u32, report: &Report<'_>) -> Self {
        let is_usual = count as usize == REGISTERS;
        if !is_usual && count != 0 {
            let message =
                format!("the section has {}, expected 5 or none", counted(count, "register"));
            let field = Field::new(offset + Header::COUNT_AT, 4, "register count");
            report.in_section("/registers", field, rule!("telemetry.registers.number"), message);
        }
        let offset = offset + Header::SIZE as u64;
        Self { offset, filled: is_usual.then_some(0), ..Self::default() }
    }

    pub fn extend(&mut self, words: Words<'_>) {
        if let Some(filled) = &mut self.filled {
            let free = self.values.iter_mut().skip(*filled);
            free.zip(words.iter()).for_each(|(to, from)| *to = from);
            *filled += words.len();
        }
    }

    /// Compares them with each other, and with the `replay` of the submissions if there is one.
    pub fn check(&self, replay: Option<Tally>, report: &Report<'_>) {
        if self.filled.is_none() || replay == Some(Tally(self.values)) {
            return;
        }
        if let Some((index, problem)) = self.contradiction() {
            let message = format!("the registers are {:?}, but {problem}", self.values);
            self.report(index, rule!("telemetry.registers.consistent"), message, report);
        }
        if let Some(Tally(replay)) = replay
            && let Some(index) = (0..REGISTERS).find(|index| self.values[*index] != replay[*index])
        {
            let message = format!(
                "the registers are {:?}, but the SUBMIT events give {replay:?}",
                self.values
            );
            self.report(index, rule!("telemetry.registers.replay"), message, report);
        }
    }

    fn contradiction(&self) -> Option<(usize, &'static str)> {
        let [all, correct, correct_run, wrong, wrong_run] = self.values.map(u32::from);
        if all != correct + wrong {
            Some((0, "the correct and the wrong submissions do not add up to the total"))
        } else if correct_run > correct {
            Some((2, "the run of correct submissions is longer than their number"))
        } else if wrong_run > wrong {
            Some((4, "the run of wrong submissions is longer than their number"))
        } else if correct_run > 0 && wrong_run > 0 {
            Some((2, "only one of the two runs can be under way"))
        } else {
            None
        }
    }

    fn report(&self, index: usize, rule: &'static str, message: String, report: &Report<'_>) {
        let field = Field::new(self.offset + 2 * index as u64, 2, NAMES[index]);
        report.in_section(&format!("/registers/{index}"), field, rule, message);
    }
}
