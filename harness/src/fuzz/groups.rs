//! The failures of a campaign, each group standing for one likely bug.
//!
//! Failures are grouped by their [`Cause`], which the input shows, and told apart within that by
//! what was said of them: the reference's message if an invalid input was accepted, and the
//! implementation's if it rejected a valid one or crashed.

use std::collections::{BTreeSet, HashSet};

use super::Trial;
use super::cause::Cause;
use super::gist::Gist;
use crate::case::Mistake;
use crate::outcome;
use crate::support::digest::Digest;

/// Once this many failures with one symptom have shrunk into an existing group, further ones are
/// counted without shrinking.
const MOST_SHRUNK_IN_VAIN: usize = 4;
/// More distinct messages than this for one symptom vary with the input, and tell nothing.
const MOST_MESSAGES: usize = 32;
/// An implementation with this many distinct messages says why it rejects, and not only that it does.
const VARIED: usize = 4;
const MANY_RULES: usize = 8;

#[derive(Default)]
pub struct Groups {
    pub all: Vec<Group>,
    /// The rules for which alone the implementation has rejected an input.
    enforced: BTreeSet<String>,
    /// The first few distinct messages of its rejections.
    rejections: HashSet<u64>,
}

pub struct Group {
    pub cause: Cause,
    pub is_flaky: bool,
    pub case: outcome::Case,
    messages: Vec<Gist>,
    shrunk_in_vain: usize,
}

impl Groups {
    pub fn note_pass(&mut self, trial: &Trial<'_>) {
        let Some(said) = &trial.said else { return };
        if self.rejections.len() < VARIED {
            self.rejections.insert(Gist::key("", said));
        }
        if let [rule] = &trial.errors[..]
            && !self.enforced.contains(rule)
        {
            self.enforced.insert(rule.clone());
        }
    }

    /// Whether a different message means a different bug. An implementation that never enforces a
    /// rule has one bug, in however many ways the rule is broken.
    pub fn heeds_message(&self, cause: &Cause) -> bool {
        let same = self.all.iter().filter(|group| group.cause.symptom == cause.symptom);
        let is_neglected = cause.symptom.mistake == Mistake::Accepts
            && cause.symptom.broken.as_ref().is_some_and(|rule| !self.enforced.contains(rule));
        !is_neglected && same.map(|group| group.messages.len()).sum::<usize>() < MOST_MESSAGES
    }

    /// The group that a failure belongs to without being shrunk. `message` is `None` if unheeded.
    pub fn explaining(&self, cause: &Cause, message: Option<&Gist>) -> Option<usize> {
        self.all.iter().rposition(|group| {
            let is_exhausted =
                group.shrunk_in_vain >= MOST_SHRUNK_IN_VAIN && group.cause.could_shrink_from(cause);
            (is_exhausted || (!group.is_flaky && group.cause.explains(cause))) && group.has(message)
        })
    }

    pub fn add(&mut self, cause: Cause, is_flaky: bool, message: Gist, case: outcome::Case) {
        self.all.push(Group { cause, is_flaky, case, messages: vec![message], shrunk_in_vain: 0 });
    }

    /// The cases, marked with a common `cause` where several seem to be one bug.
    pub fn into_cases(self) -> Vec<outcome::Case> {
        let causes = Vec::from_iter(self.all.iter().map(|group| self.common_cause(group)));
        let mark = |(mut group, cause): (Group, _)| {
            if let Some(failure) = &mut group.case.failure {
                failure.cause = cause;
            }
            group.case
        };
        self.all.into_iter().zip(causes).map(mark).collect()
    }

    /// A format with many rules has one for each check, and its messages only vary the wording.
    fn rule_is_cause(&self, rule: &str) -> bool {
        !self.enforced.contains(rule) || self.enforced.len() >= MANY_RULES
    }

    fn common_cause(&self, group: &Group) -> Option<String> {
        let (symptom, message) = (&group.cause.symptom, &group.messages[0]);
        let first_alike = || {
            let peers =
                self.all.iter().filter(|other| other.cause.symptom.mistake == symptom.mistake);
            peers
                .map(|other| &other.messages[0])
                .find(|other| other.is_like(message))
                .map(Gist::name)
        };
        let detail = match symptom.mistake {
            _ if group.is_flaky => return None,
            Mistake::Value | Mistake::Output if !symptom.field.is_empty() => {
                format!("{} {}", symptom.op, symptom.field)
            }
            Mistake::Accepts if self.rule_is_cause(symptom.broken.as_ref()?) => {
                symptom.broken.clone()?
            }
            Mistake::Rejects if self.rejections.len() < VARIED => return None,
            _ if message.is_empty() => return None,
            _ => first_alike()?,
        };
        Some(Digest::default().add(symptom.mistake.name()).add(detail).short())
    }
}

impl Group {
    pub fn has(&self, message: Option<&Gist>) -> bool {
        message.is_none_or(|message| self.messages.iter().any(|own| own.is_like(message)))
    }

    pub fn count(&mut self) {
        *self.case.count.get_or_insert(0) += 1;
    }

    /// Counts a failure that was shrunk, only to end up here.
    pub fn count_shrunk(&mut self, message: Option<&Gist>) {
        self.count();
        self.shrunk_in_vain += usize::from(!self.is_flaky);
        if !self.has(message) {
            self.messages.extend(message.cloned());
        }
    }
}
