//! Two bugs can look alike from outside: both reject a valid input, say. So a baseline records how
//! each input of a run was answered, and a later run tries the same inputs again. One that passed
//! then and fails now, or fails in another way, is a new bug whatever its symptom.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::cause::Cause;
use super::{Schedule, Trial};
use crate::case::{Judgement, Subject};
use crate::gate::FuzzRecord;
use crate::support::digest::Digest;
use crate::support::interrupt;
use crate::support::progress::{Progress, Unit};
use crate::support::threads::Threads;

const LETTERS: &[u8] = b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// A record ends after so many inputs that did not pass, which keeps a baseline small.
pub const MOST_MARKS: usize = 2000;
/// The length of a record with no failures. It only detects newly declined inputs, so it can be
/// short.
const CLEAN_CASES: usize = 500;

/// How one input was answered.
pub struct Answered<'a> {
    op: &'a str,
    /// A digest of the input.
    input: u64,
    size: usize,
    mark: u8,
    /// If it failed: the start of its case id, which names the op and the mistake.
    id_prefix: Option<String>,
}

/// How the current answers differ from a record's.
#[derive(Default)]
pub struct Changes<'a> {
    /// By op: the numbers of the newly failing inputs, smallest input first.
    pub failing: BTreeMap<&'a str, Vec<u64>>,
    /// The ops in which an input that got a verdict is now declined.
    pub declined: BTreeSet<&'a str>,
    /// The id prefixes (op and mistake) whose failures are unchanged.
    pub unchanged: BTreeSet<String>,
}

impl<'a> Answered<'a> {
    /// For a number from which no input could be made.
    const NOTHING: Self =
        Self { op: "", input: 0, size: 0, mark: FuzzRecord::PASS, id_prefix: None };

    fn of(trial: &Trial<'a>, judgement: &Judgement) -> Self {
        let mark = match judgement {
            Judgement::Pass => FuzzRecord::PASS,
            Judgement::Unsupported(..) => FuzzRecord::DECLINED,
            Judgement::Wrong(wrong) => {
                let how = Digest::default()
                    .add(wrong.mistake.name())
                    .add(&wrong.failure.signature)
                    .number();
                LETTERS[(how % LETTERS.len() as u64) as usize]
            }
        };
        let id_prefix = match judgement {
            Judgement::Wrong(wrong) => Some(Cause::of(trial, wrong).id_prefix()),
            _ => None,
        };
        let (op, bytes) = (trial.draw.op, &trial.draw.sample.input);
        Self {
            op,
            input: Digest::default().add(op).add(bytes).number(),
            size: bytes.len(),
            mark,
            id_prefix,
        }
    }
}

/// Asks the subject the first `cases` inputs of a schedule. It may stop once over `most_marks`
/// have not passed.
pub fn ask<'a>(
    schedule: &Schedule<'a>,
    (cases, most_marks): (u64, usize),
    subject: Subject<'_>,
    threads: &Threads,
) -> Result<Vec<Answered<'a>>> {
    let askers = Threads::new(subject.concurrency(threads.jobs()));
    let progress = &Progress::new(Unit::Cases, Some(cases));
    let mut answers = Vec::<Answered<'a>>::new();
    progress.during(|| {
        for round in Vec::from_iter(0..cases).chunks(64) {
            let mut trials = threads.try_map(round, |number| schedule.trial(*number))?;
            answers.extend(askers.try_map(&mut trials, |trial| {
                interrupt::check()?;
                let Some(trial) = trial else { return anyhow::Ok(Answered::NOTHING) };
                trial.judge(subject).map(|judgement| Answered::of(trial, &judgement))
            })?);
            progress.advance(round.len() as u64);
            if answers.iter().filter(|answer| answer.mark != FuzzRecord::PASS).count() > most_marks
            {
                break;
            }
        }
        Ok(answers)
    })
}

/// Fills in a record from as many of `answers` as are worth keeping.
pub fn record(blank: FuzzRecord, answers: &[Answered<'_>]) -> FuzzRecord {
    let mut marked =
        answers.iter().enumerate().filter(|(_, answer)| answer.mark != FuzzRecord::PASS);
    let has_failure = answers.iter().any(|answer| answer.mark.is_ascii_alphabetic());
    let end = marked.nth(MOST_MARKS).map_or(answers.len(), |(number, _)| number);
    let answers = &answers[..if has_failure { end } else { end.min(CLEAN_CASES) }];
    let marks = Vec::from_iter(answers.iter().map(|answer| answer.mark));
    let (cases, inputs) = (answers.len() as u64, digest(answers));
    FuzzRecord { cases, inputs, answers: FuzzRecord::spell(&marks), ..blank }
}

/// The old record with the answers for `ops` replaced by the current ones. `None` if this version
/// of conform generates other inputs.
pub fn refresh(old: &FuzzRecord, answers: &[Answered<'_>], ops: &[&str]) -> Option<FuzzRecord> {
    let mut marks = old.marks().filter(|_| digest(answers) == old.inputs)?;
    for (mark, answer) in
        marks.iter_mut().zip(answers).filter(|(_, answer)| ops.contains(&answer.op))
    {
        *mark = answer.mark;
    }
    Some(FuzzRecord { answers: FuzzRecord::spell(&marks), ..old.clone() })
}

/// `None` if this version of conform generates other inputs than the record's.
pub fn compare<'a>(
    record: &FuzzRecord,
    answers: &[Answered<'a>],
    ops: &[&str],
) -> Option<Changes<'a>> {
    let marks = record.marks().filter(|_| digest(answers) == record.inputs)?;
    let mut changes = Changes::default();
    for (number, (then, now)) in (0..).zip(marks.into_iter().zip(answers)) {
        match now.mark {
            _ if !ops.contains(&now.op) => {}
            _ if then == now.mark => changes.unchanged.extend(now.id_prefix.clone()),
            FuzzRecord::PASS => {}
            FuzzRecord::DECLINED => _ = changes.declined.insert(now.op),
            _ => changes.failing.entry(now.op).or_default().push(number),
        }
    }
    changes
        .failing
        .values_mut()
        .for_each(|all| all.sort_by_key(|number| answers[*number as usize].size));
    Some(changes)
}

fn digest(answers: &[Answered<'_>]) -> String {
    let mut digest = Digest::default();
    answers.iter().for_each(|answer| _ = digest.add(answer.input.to_le_bytes()));
    digest.short()
}
