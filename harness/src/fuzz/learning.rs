//! Keeps the inputs that drew a new rule or message, so that they are mutated further.

use std::collections::{BTreeMap, HashSet, VecDeque};

use conform_sdk::Sample;

use super::gist::Gist;
use super::{Goal, Target, Trial};

/// What is learnt takes effect only after each run of this many cases. So the cases of one such
/// generation can be tried in any order, and the result does not depend on the threads.
pub const GENERATION: usize = 256;
/// How many of the reference's findings tell whether an input is of a new kind.
const FEW_FINDINGS: usize = 2;
const LARGEST_KEPT: usize = 16 << 10;
/// For each kind of input. Past this, the oldest makes room.
const MOST_KEPT: usize = 512;
/// Learning ends after this many distinct messages, which bounds its memory.
const MOST_MESSAGES: usize = 1 << 16;

#[derive(Default)]
pub struct Learnt<'a> {
    messages: HashSet<u64>,
    pending: Vec<(&'a str, Sample)>,
    kept: BTreeMap<&'a str, VecDeque<Sample>>,
}

impl<'a> Learnt<'a> {
    /// Takes a trial that passed. Mutating a failure would mostly find the same bug again.
    pub fn note(&mut self, trial: Trial<'a>) {
        let mut draw = trial.draw;
        if draw.goal != Goal::Mutation
            || draw.sample.input.len() > LARGEST_KEPT
            || self.messages.len() >= MOST_MESSAGES
        {
            return;
        }
        let before = self.messages.len();
        // An input that breaks a rule alone is news, even if others broke it among several.
        let source = |rule: &str| format!("{rule} {}", trial.errors.len() > 1);
        let findings = trial.seen.tally.findings.iter().take(FEW_FINDINGS);
        self.messages.extend(findings.map(|(_, it)| Gist::key(&source(&it.rule), &it.message)));
        self.messages.extend(trial.said.iter().map(|text| Gist::key("", text)));
        if self.messages.len() > before {
            draw.sample.value = None;
            self.pending.push((Target::input_kind(draw.op), draw.sample));
        }
    }

    pub fn end_generation(&mut self) {
        for (kind, sample) in self.pending.drain(..) {
            let kept = self.kept.entry(kind).or_default();
            if kept.len() == MOST_KEPT {
                kept.pop_front();
            }
            kept.push_back(sample);
        }
    }

    pub fn inputs(&self, kind: &str) -> Option<&VecDeque<Sample>> {
        self.kept.get(kind)
    }
}
