//! Finds what links a shrunk failure to others. One bug often makes several kinds of mistake: what it
//! misreads is a wrong value in one input, and gets another rejected.

use std::collections::BTreeSet;

use anyhow::Result;
use conform_sdk::catalogue::Verdict;
use serde_json::Value;

use super::cause::Symptom;
use super::diagnosis::Diagnosis;
use super::elements::{self, Cut};
use super::gist::Gist;
use super::shrink::FailingCase;
use super::{Draw, Target, Trial};
use crate::case::{Answer, Judgement, Mistake, Subject};
use crate::plugin::{CHECK, DECODE};
use crate::support::interrupt;

const LARGEST_INPUT: usize = 16 << 10;
/// How many smaller documents are tried in each search.
const MOST_PARTS: usize = 64;

#[derive(Default)]
pub struct Kin {
    /// The size of the shrunk input.
    pub size: usize,
    /// How a valid input fails that was made from this one, without adding to it.
    pub relative: Option<Relative>,
    /// The fields, as pointers without indices, in which a rejected input holds something.
    pub needed_fields: BTreeSet<String>,
    /// The texts and numbers in the innermost part without which a rejected input is accepted.
    pub blamed_values: Vec<Value>,
}

pub struct Relative {
    pub symptom: Symptom,
    pub message: Gist,
    pub diagnosis: Option<Diagnosis>,
}

impl Relative {
    fn of((trial, judgement): (Trial<'_>, Judgement)) -> Option<Self> {
        let Judgement::Wrong(wrong) = judgement else { return None };
        let (symptom, message) = (Symptom::of(&trial, &wrong), trial.message(&wrong));
        Some(Self { symptom, message, diagnosis: Diagnosis::of_value(&wrong) })
    }
}

pub struct KinSearch<'a, 'b> {
    pub target: &'a Target<'a>,
    pub subject: Subject<'b>,
    pub failing: &'b FailingCase<'a>,
}

impl<'a> KinSearch<'a, '_> {
    pub fn run(&self) -> Result<Kin> {
        let FailingCase { trial, wrong } = self.failing;
        let mut kin = Kin { size: trial.draw.sample.input.len(), ..Kin::default() };
        let is_searched = matches!(self.subject, Subject::Other(_))
            && matches!(trial.draw.op, CHECK | DECODE)
            && self.target.plugin.descriptor.codec
            && kin.size <= LARGEST_INPUT;
        match wrong.mistake {
            Mistake::Accepts if is_searched => kin.relative = self.as_it_was_read()?,
            Mistake::Rejects if is_searched => {
                if let Some(value) = self.target.value_of(&trial.draw.sample)? {
                    add_filled_fields(&value, "", &mut kin.needed_fields);
                    kin.relative = self.with_fewer_items(&value)?;
                    kin.blamed_values = self.blamed_values(&value)?;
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
        let Answer::Valid { value: Some(value), .. } = trial.case.ask(implementation)?.answer
        else {
            return Ok(None);
        };
        Ok(self.try_valid(&value)?.and_then(|(trial, judgement)| {
            // A warning lets it reject the input, but its reason may still be that of a failure.
            let allowed = trial.said.as_ref().map(|said| Relative {
                symptom: Symptom::of_rejection(),
                message: Gist::of(said, &trial.case.input),
                diagnosis: None,
            });
            Relative::of((trial, judgement)).or(allowed)
        }))
    }

    /// The first failure on the document with some items of a list left out.
    fn with_fewer_items(&self, value: &Value) -> Result<Option<Relative>> {
        let cuts = elements::cuts(value).into_iter().filter(|cut| cut.is_of_list(value));
        let cuts = cuts.take(MOST_PARTS).take_while(|_| !interrupt::requested());
        let failure = |cut: Cut| Ok(self.try_valid(&cut.apply(value))?.and_then(Relative::of));
        cuts.map(failure).find_map(Result::transpose).transpose()
    }

    fn blamed_values(&self, value: &Value) -> Result<Vec<Value>> {
        let cuts = elements::cuts(value).into_iter().rev();
        let parts = cuts.filter_map(|cut| Some((cut.removed(value)?, cut)));
        for (part, cut) in parts.take(MOST_PARTS).take_while(|_| !interrupt::requested()) {
            if let Some((trial, Judgement::Pass)) = self.try_valid(&cut.apply(value))?
                && trial.said.is_none()
            {
                return Ok(telling_leaves(part));
            }
        }
        Ok(Vec::new())
    }

    /// Has the implementation decode a document, or else check it. `None` if it is not valid.
    fn try_valid(&self, value: &Value) -> Result<Option<(Trial<'a>, Judgement)>> {
        let Some(input) = self.target.encode(value)? else { return Ok(None) };
        let draw = self.failing.trial.draw.with_input(input);
        for op in [DECODE, CHECK] {
            let trial = self.target.prepare(Draw { op, ..draw.clone() })?;
            let Some(mut trial) = trial.filter(|it| it.case.expect.verdict == Verdict::Valid)
            else {
                break;
            };
            match trial.judge(self.subject)? {
                Judgement::Unsupported(..) => {}
                judgement => return Ok(Some((trial, judgement))),
            }
        }
        Ok(None)
    }
}

/// Shrinking leaves 0, 1 and one letter where a value does not matter.
fn is_telling(leaf: &Value) -> bool {
    match leaf {
        Value::String(text) => text.len() > 1,
        Value::Number(number) => number.as_u64().is_none_or(|number| number > 1),
        _ => false,
    }
}

fn telling_leaves(value: &Value) -> Vec<Value> {
    match value {
        Value::Object(members) => members.values().flat_map(telling_leaves).collect(),
        Value::Array(items) => items.iter().flat_map(telling_leaves).collect(),
        leaf => Vec::from_iter(is_telling(leaf).then(|| leaf.clone())),
    }
}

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
        leaf => is_telling(leaf),
    };
    fields.extend(is_filled.then(|| pointer.into()));
}
