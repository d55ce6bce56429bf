//! Finds the other failures that a shrunk one comes down to. One bug often makes several kinds of
//! mistake: what it misreads is a wrong value in one input, and gets another rejected.

use std::collections::BTreeSet;

use anyhow::Result;
use conform_sdk::catalogue::Verdict;
use serde_json::Value;

use super::cause::Symptom;
use super::diagnosis::Diagnosis;
use super::gist::Gist;
use super::shrink::FailingCase;
use super::{Draw, Target, elements};
use crate::case::{Answer, Judgement, Mistake, Subject};
use crate::plugin::{CHECK, DECODE};
use crate::support::interrupt;

const LARGEST_INPUT: usize = 16 << 10;
/// How many smaller documents are tried.
const MOST_PARTS: usize = 64;

#[derive(Default)]
pub struct Kin {
    /// How a valid input fails that was made from this one, without adding to it.
    pub relative: Option<Relative>,
    /// The fields, as pointers without indices, in which a rejected input holds something.
    pub needed_fields: BTreeSet<String>,
}

pub struct Relative {
    pub symptom: Symptom,
    pub message: Gist,
    pub diagnosis: Option<Diagnosis>,
}

pub struct KinSearch<'a, 'b> {
    pub target: &'a Target<'a>,
    pub subject: Subject<'b>,
    pub failing: &'b FailingCase<'a>,
}

impl KinSearch<'_, '_> {
    pub fn run(&self) -> Result<Kin> {
        let FailingCase { trial, wrong } = self.failing;
        let is_searched = matches!(self.subject, Subject::Other(_))
            && matches!(trial.draw.op, CHECK | DECODE)
            && self.target.plugin.descriptor.codec
            && trial.draw.sample.input.len() <= LARGEST_INPUT;
        let mut kin = Kin::default();
        match wrong.mistake {
            Mistake::Accepts if is_searched => kin.relative = self.as_it_was_read()?,
            Mistake::Rejects if is_searched => {
                if let Some(value) = self.target.value_of(&trial.draw.sample)? {
                    add_filled_fields(&value, "", &mut kin.needed_fields);
                    kin.relative = self.with_fewer_items(&value)?;
                }
            }
            _ => {}
        }
        Ok(kin)
    }

    /// The failure on the document that the implementation took an invalid input for.
    fn as_it_was_read(&self) -> Result<Option<Relative>> {
        let draw = &self.failing.trial.draw;
        let (Subject::Other(implementation), Some(trial)) =
            (self.subject, self.target.prepare(Draw { op: DECODE, ..draw.clone() })?)
        else {
            return Ok(None);
        };
        match trial.case.ask(implementation)?.answer {
            Answer::Valid { value: Some(value), .. } => self.failure_on(&value),
            _ => Ok(None),
        }
    }

    /// The first failure on the document with some items of a list left out.
    fn with_fewer_items(&self, value: &Value) -> Result<Option<Relative>> {
        let cuts = elements::cuts(value).into_iter().filter(|cut| cut.is_of_list(value));
        let cuts = cuts.take(MOST_PARTS).take_while(|_| !interrupt::requested());
        cuts.map(|cut| self.failure_on(&cut.apply(value))).find_map(Result::transpose).transpose()
    }

    fn failure_on(&self, value: &Value) -> Result<Option<Relative>> {
        let Some(input) = self.target.encode(value)? else { return Ok(None) };
        let draw = self.failing.trial.draw.with_input(input);
        for op in [DECODE, CHECK] {
            let trial = self.target.prepare(Draw { op, ..draw.clone() })?;
            let Some(mut trial) = trial.filter(|it| it.case.expect.verdict == Verdict::Valid)
            else {
                break;
            };
            match trial.judge(self.subject)? {
                Judgement::Wrong(wrong) => {
                    let (symptom, message) = (Symptom::of(&trial, &wrong), trial.message(&wrong));
                    let diagnosis = Diagnosis::of_value(&wrong);
                    return Ok(Some(Relative { symptom, message, diagnosis }));
                }
                Judgement::Pass => break,
                Judgement::Unsupported(..) => {}
            }
        }
        Ok(None)
    }
}

/// Shrinking leaves 0, 1 and empty parts where the value does not matter.
fn add_filled_fields(value: &Value, pointer: &str, fields: &mut BTreeSet<String>) {
    let is_filled = match value {
        Value::Object(members) => {
            for (name, member) in members {
                add_filled_fields(member, &format!("{pointer}/{name}"), fields);
            }
            false
        }
        Value::Array(items) => {
            items.iter().for_each(|item| add_filled_fields(item, pointer, fields));
            items.len() > 1 && !items.iter().any(Value::is_object)
        }
        Value::String(text) => !text.is_empty(),
        Value::Number(number) => number.as_u64().is_none_or(|number| number > 1),
        Value::Bool(_) | Value::Null => false,
    };
    fields.extend(is_filled.then(|| pointer.into()));
}
