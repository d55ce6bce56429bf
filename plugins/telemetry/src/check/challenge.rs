//! A challenge: the value that each position shows for each key.

use std::collections::HashSet;

use conform_sdk::rule;

use super::report::{Part, Report};
use crate::field::counted;
use crate::payload::Shape;
use crate::profile::Profile;
use crate::read::Event;
use crate::wire::Words;

/// Marks an empty slot. No payload is long enough to have this position.
const NOWHERE: u16 = u16::MAX;

/// The latest challenge, inverted: the position that answers each secret code.
#[derive(Default)]
pub struct Challenge {
    positions: Vec<u16>,
}

impl Challenge {
    pub fn forget(&mut self) {
        self.positions.clear();
    }

    /// The position that answers `code`, if the challenge is known and has it.
    pub fn answer(&self, code: u16) -> Option<u16> {
        self.positions.get(usize::from(code)).copied()
    }

    pub fn is_known(&self) -> bool {
        !self.positions.is_empty()
    }

    /// Checks a NEWCHALLENGE, and keeps it if it is valid.
    pub fn learn(&mut self, event: &Event<'_>, shape: Shape, report: &Report<'_>) {
        if self.try_learn(event.payload, shape) {
            return;
        }
        if event.payload.len() == shape.codes() {
            report_value(event, shape, report);
        } else {
            report_size(event, shape, report);
        }
    }

    /// Keeps a challenge if it is valid for `shape`, and returns whether it is.
    pub fn try_learn(&mut self, words: Words<'_>, shape: Shape) -> bool {
        self.forget();
        if words.len() != shape.codes() {
            return false;
        }
        self.positions.resize(shape.codes(), NOWHERE);
        // With as many words as codes, a value can be missing only if another has no free slot.
        let is_valid = (0..shape.keys).all(|key| {
            let positions = &mut self.positions[key * shape.values..][..shape.values];
            (0..shape.values).all(|position| {
                let value = words.get(position * shape.keys + key).map_or(0, usize::from);
                let slot = positions.get_mut(value.wrapping_sub(1));
                slot.is_some_and(|slot| std::mem::replace(slot, position as u16) == NOWHERE)
            })
        });
        if !is_valid {
            self.forget();
        }
        is_valid
    }

    /// Checks that the challenge just read is not shuffled, as `challengeModeIdentity` requires.
    pub fn check_identity(&mut self, event: &Event<'_>, shape: Shape, report: &Report<'_>) {
        let is_in_order = |key: &[u16]| key.iter().zip(0..).all(|(found, due)| *found == due);
        if self.positions.chunks(shape.values).all(is_in_order) {
            return;
        }
        let expected = |at: usize| at / shape.keys + 1;
        let mut values = event.payload.iter().enumerate();
        if let Some((at, value)) = values.find(|(at, value)| usize::from(*value) != expected(*at)) {
            let message = format_args!(
                "position {} shows {value}, expected {} under challengeModeIdentity",
                at / shape.keys,
                expected(at),
            );
            report.in_event(event, value_part(at), rule!("telemetry.challenge.identity"), message);
        }
        self.forget();
    }
}

/// Reports a challenge that has no CTLRESET before it, and whose sizes cannot be inferred.
#[cold]
pub fn report_unknown_shape(event: &Event<'_>, report: &Report<'_>) {
    let count = event.payload.len();
    let words = counted(count, "word");
    match event.payload.iter().enumerate().max_by_key(|(_, value)| *value) {
        Some((at, value)) if value == 0 || usize::from(value) > count => {
            let message =
                format_args!("a challenge of {words} holds {value}, expected 1 to {count} at most");
            report.in_event(event, value_part(at), rule!("telemetry.challenge.value"), message);
        }
        Some((_, largest)) => {
            let message = format_args!(
                "the challenge has {words}, expected a multiple of {largest}, its largest value"
            );
            report.in_event(event, Part::Length, rule!("telemetry.challenge.positions"), message);
        }
        None => {
            let message = "the challenge is empty, expected a word for each position and key";
            let part = Part::Length;
            report.in_event(event, part, rule!("telemetry.challenge.positions"), message);
        }
    }
}

#[cold]
fn report_size(event: &Event<'_>, shape: Shape, report: &Report<'_>) {
    let (count, Shape { keys, values }) = (event.payload.len(), shape);
    let (rule, found) = if count.is_multiple_of(keys) {
        (rule!("telemetry.challenge.positions"), counted(count / keys, "position"))
    } else {
        (rule!("telemetry.challenge.size"), counted(count, "word"))
    };
    let (positions, keys) = (counted(values, "position"), counted(keys, "key"));
    let message = format_args!("the challenge has {found}, expected {positions} of {keys}");
    report.in_event(event, Part::Length, rule, message);
}

#[cold]
fn report_value(event: &Event<'_>, shape: Shape, report: &Report<'_>) {
    // The spec keeps 0 for a sentinel, without saying that a challenge cannot show it.
    let allowed = u16::from(report.profile == Profile::Deployed)..=shape.values as u16;
    let mut seen = HashSet::new();
    let is_zero_or_repeated =
        |(at, value): (usize, u16)| value == 0 || !seen.insert((at % shape.keys, value));
    let (rule, at, problem) = match event.payload.iter().position(|value| !allowed.contains(&value))
    {
        Some(at) => (rule!("telemetry.challenge.value"), at, ""),
        None => {
            let at =
                event.payload.iter().enumerate().position(is_zero_or_repeated).unwrap_or_default();
            (rule!("telemetry.challenge.permutation"), at, ", each at one position")
        }
    };
    let message = format_args!(
        "position {} shows {} for key {}, expected 1 to {}{problem}",
        at / shape.keys,
        event.payload.get(at).unwrap_or_default(),
        at % shape.keys,
        shape.values,
    );
    report.in_event(event, value_part(at), rule, message);
}

fn value_part(at: usize) -> Part {
    Part::Word(at, "challenge value")
}
