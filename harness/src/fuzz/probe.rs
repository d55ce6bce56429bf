//! Diagnoses a shrunk failure by experiment: it moves the fault, or puts another in its place, and
//! sees whether the implementation then notices.

use std::ops::Range;

use anyhow::Result;
use conform_sdk::catalogue::Verdict;
use serde_json::Value;

use super::cause::may_name_its_fields;
use super::diagnosis::{Construct, Diagnosis};
use super::parts::{self, Core};
use super::shrink::FailingCase;
use super::{Target, Trial, tokens};
use crate::case::{Judgement, Mistake, Subject};

/// A line that hardly any format allows.
const JUNK: &[u8] = b"\x01?}{\n";
/// Most places take none of these, or only one.
const OTHER_FAULTS: [&str; 4] = ["\"?\"", "?", "[]", "{}"];
/// Limits on what is probed, since the experiments grow in number with each of these.
const LARGEST_INPUT: usize = 64 << 10;
const LONGEST_MARK: usize = 64;
const DEEPEST_PATH: usize = 12;

pub struct Probe<'a, 'b> {
    pub target: &'a Target<'a>,
    pub subject: Subject<'b>,
    pub failing: &'b FailingCase<'a>,
}

impl<'a> Probe<'a, '_> {
    pub fn diagnose(&self) -> Result<Option<Diagnosis>> {
        type Experiment<'a, 'b> = fn(&Probe<'a, 'b>) -> Result<Option<Diagnosis>>;
        let FailingCase { trial, wrong } = self.failing;
        let may_vary = matches!(self.subject, Subject::Other(_))
            && self.target.may_damage(trial.draw.op)
            && self.input().len() <= LARGEST_INPUT;
        let experiments: &[Experiment<'a, '_>] = match wrong.mistake {
            Mistake::Accepts => &[
                Self::unread_rest,
                Self::blank_lines,
                Self::wrong_place,
                Self::wrong_text,
                Self::narrow_number,
            ],
            Mistake::Rejects => &[Self::blank_lines],
            Mistake::Value => &[Self::unread_rest, Self::construct],
            _ => &[],
        };
        let mut results = experiments.iter().filter(|_| may_vary).map(|run| run(self).transpose());
        Diagnosis::of_value(wrong).map(Ok).or_else(|| results.find_map(|it| it)).transpose()
    }

    fn unread_rest(&self) -> Result<Option<Diagnosis>> {
        let (input, fault) = (self.input(), self.failing.trial.fault());
        let line = fault.and_then(|fault| usize::try_from(fault.line?).ok());
        let last = tokens::lines(input).take(line.unwrap_or(usize::MAX)).last();
        let start = &input[..last.map_or(0, |line| line.start)];
        if start.is_empty() || !tokens::is_text(start) || !self.is_valid(start.into())? {
            return Ok(None);
        }
        let Some(mut trial) = self.vary([start, JUNK].concat())? else { return Ok(None) };
        let is_accepted = matches!(trial.judge(self.subject)?, Judgement::Wrong(wrong)
            if wrong.mistake == Mistake::Accepts);
        Ok(is_accepted.then_some(Diagnosis::UnreadRest))
    }

    /// An input that it accepts would be valid without them, or it takes one that it rejects once
    /// they hold something.
    fn blank_lines(&self) -> Result<Option<Diagnosis>> {
        let lines = || tokens::lines(self.input()).map(|line| &self.input()[line]);
        if !tokens::is_text(self.input()) || !lines().any(|line| line == b"\n") {
            return Ok(None);
        }
        let with = |blank: &'static [u8]| {
            Vec::from_iter(lines().flat_map(|it| if it == b"\n" { blank } else { it }).copied())
        };
        let is_to_blame = match self.failing.wrong.mistake {
            Mistake::Accepts => self.is_valid(with(b""))?,
            _ => self.is_taken(with(b"a\n"))?,
        };
        Ok(is_to_blame.then_some(Diagnosis::BlankLines))
    }

    fn wrong_place(&self) -> Result<Option<Diagnosis>> {
        let path = self.failing.trial.fault_path();
        if !(2..=DEEPEST_PATH).contains(&path.len()) {
            return Ok(None);
        }
        let Some(value) = self.target.value_of(&self.failing.trial.draw.sample)? else {
            return Ok(None);
        };
        let fronted = (0..path.len()).filter_map(|depth| fronted(&value, &path[..=depth]));
        let hoists = (1..path.len()).flat_map(|from| (0..from).map(move |to| (from, to)));
        let hoisted = hoists.filter_map(|(from, to)| hoisted(&value, &path[..=from], to));
        for (moved, diagnosis) in fronted.chain(hoisted) {
            if let Some(input) = self.target.encode(&moved)?
                && self.is_noticed(input)?
            {
                return Ok(Some(diagnosis));
            }
        }
        Ok(None)
    }

    fn wrong_text(&self) -> Result<Option<Diagnosis>> {
        let marked = self.failing.trial.marked();
        let Some(marked) = marked.filter(|at| at.len() <= LONGEST_MARK) else { return Ok(None) };
        let text = &self.input()[marked.clone()];
        let word = Diagnosis::of_word(text).map(Ok);
        let diagnosis = word.or_else(|| self.repair(marked.clone()).transpose()).transpose()?;
        if diagnosis.is_none() || !tokens::is_text(self.input()) {
            return Ok(None);
        }
        // If nothing else is rejected there either, the place is to blame and not the text.
        let longer = [text, b"0"].concat();
        for other in OTHER_FAULTS.map(str::as_bytes).into_iter().chain([&longer[..]]) {
            if self.is_noticed(self.replaced(marked.clone(), other))? {
                return Ok(diagnosis);
            }
        }
        Ok(None)
    }

    /// Whether a binary input would be valid with zeros for one half of the marked number.
    fn narrow_number(&self) -> Result<Option<Diagnosis>> {
        let marked = self.failing.trial.marked().filter(|_| !tokens::is_text(self.input()));
        let Some(marked) = marked.filter(|at| matches!(at.len(), 4 | 8)) else { return Ok(None) };
        let width = marked.len() / 2;
        let middle = marked.start + width;
        for (kept, start) in [(marked.start, middle), (middle, marked.start)] {
            // If all of it may be zero, the number as a whole is to blame.
            if self.input()[kept..kept + width].iter().any(|byte| *byte != 0)
                && self.is_valid(self.replaced(start..start + width, &vec![0; width]))?
            {
                return Ok(Some(Diagnosis::Narrow(width)));
            }
        }
        Ok(None)
    }

    /// A small change to the marked text that makes the input valid.
    fn repair(&self, marked: Range<usize>) -> Result<Option<Diagnosis>> {
        for at in marked.clone() {
            let byte = self.input()[at];
            if byte.is_ascii_digit() && self.is_valid(self.replaced(at..at, b"0"))? {
                return Ok(Some(Diagnosis::Unpadded));
            }
            // An escape or a character may take a few bytes.
            for end in (at + 1..=marked.end).take(3).filter(|_| !byte.is_ascii_alphanumeric()) {
                if self.is_valid(self.replaced(at..end, b""))? {
                    return Ok(Some(Diagnosis::Stray(self.input()[at..end].into())));
                }
            }
        }
        Ok(None)
    }

    fn construct(&self) -> Result<Option<Diagnosis>> {
        let FailingCase { trial, wrong } = self.failing;
        let cores = parts::cores(self.target, self.subject, (trial, wrong))?;
        let mut construct = match cores.into_iter().next() {
            Some(core) => {
                let operands = core.operands.iter().map(|part| &core.text[part.clone()]);
                let odd_operands = operands.filter_map(Diagnosis::of_word).collect();
                let is_swapped = self.is_swapped(&core)?;
                let Core { outer, inner, field, .. } = core;
                Construct { outer, inner, odd_operands, is_swapped, field, ..Construct::default() }
            }
            // No id tells these fields apart, so the diagnosis must.
            None if may_name_its_fields(trial) => {
                Construct { field: parts::fixed_field(wrong, self.input()), ..Construct::default() }
            }
            None => return Ok(None),
        };
        construct.warnings = trial.seen.rules().map(String::from).collect();
        construct.corner = trial.draw.sample.rules.first().cloned();
        Ok(Some(Diagnosis::Construct(construct)))
    }

    /// Whether the answer for each order of two operands is the one that is right for the other.
    fn is_swapped(&self, core: &Core) -> Result<bool> {
        let Some(swapped) = core.swapped() else { return Ok(false) };
        let (Some(mut own), Some(mut other)) = (self.vary(core.text.clone())?, self.vary(swapped)?)
        else {
            return Ok(false);
        };
        std::mem::swap(&mut own.case.expect, &mut other.case.expect);
        Ok(matches!(own.judge(self.subject)?, Judgement::Pass)
            && matches!(other.judge(self.subject)?, Judgement::Pass))
    }

    fn input(&self) -> &[u8] {
        &self.failing.trial.draw.sample.input
    }

    fn replaced(&self, range: Range<usize>, new: &[u8]) -> Vec<u8> {
        [&self.input()[..range.start], new, &self.input()[range.end..]].concat()
    }

    fn vary(&self, input: Vec<u8>) -> Result<Option<Trial<'a>>> {
        self.target.prepare(self.failing.trial.draw.with_input(input))
    }

    fn is_valid(&self, input: Vec<u8>) -> Result<bool> {
        Ok(self.vary(input)?.is_some_and(|trial| trial.case.expect.verdict == Verdict::Valid))
    }

    /// Whether an input is valid, and accepted.
    fn is_taken(&self, input: Vec<u8>) -> Result<bool> {
        let is_valid = |trial: &Trial<'_>| trial.case.expect.verdict == Verdict::Valid;
        let Some(mut trial) = self.vary(input)?.filter(is_valid) else { return Ok(false) };
        Ok(matches!(trial.judge(self.subject)?, Judgement::Pass) && trial.said.is_none())
    }

    /// Whether an input breaks the same rules as the failing one, and is rejected.
    fn is_noticed(&self, input: Vec<u8>) -> Result<bool> {
        let is_alike = |trial: &Trial<'_>| trial.errors == self.failing.trial.errors;
        let Some(mut trial) = self.vary(input)?.filter(is_alike) else { return Ok(false) };
        Ok(matches!(trial.judge(self.subject)?, Judgement::Pass) && trial.said.is_some())
    }
}

/// `value` without the items before the one at `path`, if that is a later item of a list.
fn fronted(value: &Value, path: &[&str]) -> Option<(Value, Diagnosis)> {
    let (last, list) = path.split_last()?;
    let index = last.parse().ok().filter(|index| *index > 0)?;
    let mut moved = value.clone();
    let items = moved.pointer_mut(&pointer(list))?.as_array_mut()?;
    *items = items.get(index..)?.into();
    Some((moved, Diagnosis::LaterItem(index)))
}

/// `value` with the member at `path` moved up, in place of its ancestor at `depth`.
fn hoisted(value: &Value, path: &[&str], depth: usize) -> Option<(Value, Diagnosis)> {
    let name = |step: &str| step.replace("~1", "/").replace("~0", "~");
    let (member, mut moved) = (value.pointer(&pointer(path))?.clone(), value.clone());
    let members = moved.pointer_mut(&pointer(&path[..depth]))?.as_object_mut()?;
    members.shift_remove(&name(path[depth]));
    members.insert(name(path.last()?), member);
    Some((moved, Diagnosis::Nested(path.len())))
}

fn pointer(path: &[&str]) -> String {
    path.iter().flat_map(|step| ["/", step]).collect()
}
