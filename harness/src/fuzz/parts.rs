//! Finds what to blame when a text, such as an expression, gets the wrong value as a whole: it tries
//! each short run of tokens as an input of its own.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::ops::Range;

use anyhow::Result;
use conform_sdk::catalogue::Verdict;

use super::cause::{may_name_its_fields, telling_signs};
use super::{Target, Trial, tokens};
use crate::case::{Judgement, Mistake, Subject, Wrong};
use crate::support::interrupt;
use crate::support::words::without_indices;

const LARGEST_TEXT: usize = 4 << 10;
/// A folder's reference is another program, and much slower to ask.
const LARGEST_TEXT_OF_A_FOLDER: usize = 256;
const MOST_TOKENS_IN_A_PART: usize = 20;

/// A part of a text that gets the wrong value by itself, while its own parts get the right one.
#[derive(Clone)]
pub struct Core {
    pub text: Vec<u8>,
    /// The signs outside its own parts, which are thus to blame.
    pub outer: BTreeSet<u8>,
    /// The signs inside them, which only build what the outer ones fail on.
    pub inner: BTreeSet<u8>,
    /// Where in `text` its largest own parts are, in order.
    pub operands: Vec<Range<usize>>,
    /// The name of the wrong field, unless the text itself gives that name.
    pub field: String,
}

/// What becomes of a part as an input of its own.
#[derive(Clone)]
enum Answer {
    Right,
    Wrong { field: String },
    NoInput { fault_end: Option<usize> },
}

/// The shortest come first. There are none if the failure is of another kind.
pub fn cores<'a>(
    target: &Target<'a>,
    subject: Subject<'_>,
    (trial, wrong): (&Trial<'a>, &Wrong),
) -> Result<Vec<Core>> {
    let input = &trial.draw.sample.input;
    let largest =
        if target.plugin.folder.is_some() { LARGEST_TEXT_OF_A_FOLDER } else { LARGEST_TEXT };
    let is_at_root = wrong.failure.differences.iter().all(|found| found.pointer.is_empty());
    let is_searched = wrong.mistake == Mistake::Value
        && (is_at_root || may_name_its_fields(trial))
        && target.may_damage(trial.draw.op)
        && input.len() <= largest
        && tokens::is_text(input);
    let pieces = if is_searched { tokens::split(input).collect() } else { Vec::new() };
    let (mut answers, mut cores) = (HashMap::new(), Vec::new());
    let (mut right, mut failing, mut hopeless) = (Vec::new(), Vec::new(), HashSet::new());
    for run in (1..=MOST_TOKENS_IN_A_PART).flat_map(|length| pieces.windows(length)) {
        let (range, last) = (run[0].start..run[run.len() - 1].end, &run[run.len() - 1]);
        if hopeless.contains(&range.start)
            || [range.start, range.end].into_iter().any(|at| is_inside_name(input, at))
            || failing.iter().any(|part| is_within(part, &range))
            || interrupt::requested()
        {
            continue;
        }
        let (part, known) = (&input[range.clone()], answers.get(&input[range.clone()]).cloned());
        let is_new = known.is_none();
        let answer = known.map_or_else(|| try_part(target, subject, trial, part), Ok)?;
        answers.insert(part, answer.clone());
        match answer {
            Answer::Right => right.push(range),
            Answer::Wrong { field } => {
                cores.extend(is_new.then(|| Core::new(trial, &range, &right, field)));
                failing.push(range);
            }
            // More tokens cannot mend a fault that lies before the last.
            Answer::NoInput { fault_end: Some(end) } if range.start + end <= last.start => {
                hopeless.insert(range.start);
            }
            Answer::NoInput { .. } => {}
        }
    }
    Ok(cores)
}

fn try_part<'a>(
    target: &Target<'a>,
    subject: Subject<'_>,
    whole: &Trial<'a>,
    part: &[u8],
) -> Result<Answer> {
    // A part with a warning of its own, such as a value left over, was cut in the wrong place.
    let stands_alone = |trial: &Trial<'_>| {
        trial.case.expect.verdict == Verdict::Valid
            && trial.seen.rules().all(|rule| whole.case.expect.lists(rule))
    };
    Ok(match target.prepare(whole.draw.with_input(part.into()))? {
        Some(mut trial) if stands_alone(&trial) => match trial.judge(subject)? {
            Judgement::Wrong(wrong) if wrong.mistake == Mistake::Value => {
                Answer::Wrong { field: fixed_field(&wrong, part) }
            }
            _ => Answer::Right,
        },
        other => Answer::NoInput { fault_end: other.and_then(|trial| Some(trial.marked()?.end)) },
    })
}

/// The last name in the pointer of the first wrong value, if it does not come from the input.
pub fn fixed_field(wrong: &Wrong, input: &[u8]) -> String {
    let pointer = wrong.failure.differences.first().map(|found| without_indices(&found.pointer));
    let is_fixed = |name: &&str| {
        name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte))
            && memchr::memmem::find(input, name.as_bytes()).is_none()
    };
    pointer.unwrap_or_default().rsplit('/').next().filter(is_fixed).unwrap_or_default().into()
}

/// A cut there would turn a name such as `_0` into another operand.
fn is_inside_name(text: &[u8], at: usize) -> bool {
    let is_of_name = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    text[..at].last().is_some_and(is_of_name) && text.get(at).is_some_and(is_of_name)
}

fn is_within(part: &Range<usize>, whole: &Range<usize>) -> bool {
    whole.start <= part.start && part.end <= whole.end
}

impl Core {
    fn new(trial: &Trial<'_>, range: &Range<usize>, right: &[Range<usize>], field: String) -> Self {
        let (input, telling) = (&trial.draw.sample.input, telling_signs(trial));
        let is_sign = |at: &usize| match telling {
            [] => input[*at].is_ascii_punctuation(),
            _ => telling.contains(&input[*at]),
        };
        let parts = Vec::from_iter(right.iter().filter(|part| is_within(part, range)));
        let (mut outer, mut inner) = (BTreeSet::new(), BTreeSet::new());
        for at in range.clone().filter(is_sign) {
            let is_inner = parts.iter().any(|part| part.contains(&at));
            if is_inner { &mut inner } else { &mut outer }.insert(input[at]);
        }
        let is_largest =
            |part: &&&Range<usize>| !parts.iter().any(|it| it != *part && is_within(part, it));
        let largest = parts.iter().filter(is_largest);
        let mut operands =
            Vec::from_iter(largest.map(|part| part.start - range.start..part.end - range.start));
        operands.sort_by_key(|part| part.start);
        Self { text: input[range.clone()].into(), outer, inner, operands, field }
    }

    /// The text with its operands in the other order, if it has two.
    pub fn swapped(&self) -> Option<Vec<u8>> {
        let [first, second] = &self.operands[..] else { return None };
        let between = self.text.get(first.end..second.start)?;
        let (before, after) = (&self.text[..first.start], &self.text[second.end..]);
        Some(
            [before, &self.text[second.clone()], between, &self.text[first.clone()], after]
                .concat(),
        )
    }
}
