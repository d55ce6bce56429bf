//! The failures of a campaign, each group standing for one likely bug.
//!
//! Failures are grouped by their [`Cause`], which the input shows, and told apart within that by
//! what was said of them: the reference's message if an invalid input was accepted, and the
//! implementation's if it rejected a valid one or crashed. They are also told apart, and in the
//! end joined, by their [`Diagnosis`].

mod joining;

use std::collections::{BTreeSet, HashSet};

use super::Trial;
use super::cause::Cause;
use super::diagnosis::Diagnosis;
use super::gist::Gist;
use super::kin::Kin;
use super::parts::Core;
use super::shrink::FailingCase;
use super::sites::Heeded;
use crate::case::Mistake;
use crate::outcome;

/// Once this many failures with one symptom have shrunk into an existing group, further ones are
/// counted without shrinking.
const MOST_SHRUNK_IN_VAIN: usize = 4;
/// The same for a construct, in bytes of input that were searched for another.
const MOST_SEARCHED_IN_VAIN: usize = 16 << 10;
/// What even the shortest input counts for, if it was searched and if it was shrunk.
const LEAST_SEARCHED: usize = 128;
const LEAST_SHRUNK: usize = 1024;
/// More distinct messages than this for one symptom vary with the input, and tell nothing.
const MOST_MESSAGES: usize = 32;
/// An implementation with this many distinct messages says why it rejects, and not only that it does.
const VARIED: usize = 4;

#[derive(Default)]
pub struct Groups {
    pub all: Vec<Group>,
    /// The rules for which alone the implementation has rejected an input.
    enforced: BTreeSet<String>,
    /// The first few distinct messages of its rejections.
    rejections: HashSet<u64>,
    heeded: Heeded,
}

/// How a shrunk input fails, beyond its [`Cause`].
pub struct Manner {
    pub is_flaky: bool,
    pub message: Gist,
    /// Whether another message would mean another bug.
    pub is_heeded: bool,
    pub diagnosis: Option<Diagnosis>,
}

pub struct Group {
    pub case: outcome::Case,
    /// Whether the baseline lists it. Then its record, and no diagnosis, exposes a second bug.
    pub is_listed: bool,
    pub kin: Kin,
    cause: Cause,
    /// The sites that its shrunk input shows.
    sites: Vec<String>,
    is_flaky: bool,
    messages: Vec<Gist>,
    diagnosis: Option<Diagnosis>,
    shrunk_in_vain: usize,
    searched_in_vain: usize,
}

impl Manner {
    pub fn heeded(&self) -> Option<&Gist> {
        self.is_heeded.then_some(&self.message)
    }
}

impl Groups {
    pub fn note_pass(&mut self, trial: &Trial<'_>) {
        self.heeded.note(trial);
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
        !is_neglected
            && !cause.symptom.has_site()
            && same.map(|group| group.messages.len()).sum::<usize>() < MOST_MESSAGES
    }

    /// The group that a failure belongs to without being shrunk. `message` is `None` if unheeded.
    pub fn explaining(
        &self,
        failing: &FailingCase<'_>,
        cause: &Cause,
        message: Option<&Gist>,
    ) -> Option<usize> {
        let fits = |group: &Group| {
            group.is_listed || group.diagnosis.as_ref().is_none_or(|it| it.fits(failing))
        };
        self.all.iter().rposition(|group| {
            let is_exhausted = group.is_exhausted() && group.cause.could_shrink_from(cause);
            let explains = || !group.is_flaky && group.cause.explains(cause) && fits(group);
            (is_exhausted || explains()) && group.has(message)
        })
    }

    /// The group that blames the same signs as `core` does, unless it is listed.
    pub fn blaming(&self, cause: &Cause, core: &Core) -> Option<usize> {
        self.all.iter().position(|group| {
            !group.is_listed
                && group.cause.symptom == cause.symptom
                && matches!(&group.diagnosis, Some(Diagnosis::Construct(it)) if (&it.outer, &it.field) == (&core.outer, &core.field))
        })
    }

    pub fn add(
        &mut self,
        (cause, sites): (Cause, Vec<String>),
        manner: Manner,
        case: outcome::Case,
        is_listed: bool,
    ) -> &mut Group {
        let index = self.all.len();
        self.all.push(Group {
            case,
            is_listed,
            kin: Kin::default(),
            cause,
            sites,
            is_flaky: manner.is_flaky,
            messages: vec![manner.message],
            diagnosis: manner.diagnosis,
            shrunk_in_vain: 0,
            searched_in_vain: 0,
        });
        &mut self.all[index]
    }
}

impl Group {
    pub fn has(&self, message: Option<&Gist>) -> bool {
        message.is_none_or(|message| self.messages.iter().any(|own| own.is_like(message)))
    }

    pub fn is_diagnosed_as(&self, manner: &Manner) -> bool {
        match (&self.diagnosis, &manner.diagnosis) {
            (Some(own), Some(other)) => own.is_like(other),
            (own, other) => own == other,
        }
    }

    /// Whether a shrunk failure belongs here, though its id may be another.
    pub fn holds(&self, cause: &Cause, manner: &Manner) -> bool {
        self.is_flaky == manner.is_flaky
            && self.cause.explains(cause)
            && self.has(manner.heeded())
            && (self.is_listed || self.is_diagnosed_as(manner))
    }

    pub fn count(&mut self) {
        *self.case.count.get_or_insert(0) += 1;
    }

    /// Counts a failure of this size that was searched for another bug, only to end up here.
    pub fn count_searched(&mut self, size: usize) {
        self.count();
        self.searched_in_vain += size.max(LEAST_SEARCHED);
    }

    /// The same, if it was shrunk too.
    pub fn count_shrunk(&mut self, manner: Manner, size: usize) {
        self.count_searched(size.max(LEAST_SHRUNK));
        self.shrunk_in_vain += usize::from(!self.is_flaky);
        if !self.has(manner.heeded()) {
            self.messages.push(manner.message);
        }
    }

    fn is_exhausted(&self) -> bool {
        match self.diagnosis {
            Some(Diagnosis::Construct(_)) if !self.is_listed => {
                self.searched_in_vain >= MOST_SEARCHED_IN_VAIN
            }
            _ => self.shrunk_in_vain >= MOST_SHRUNK_IN_VAIN,
        }
    }
}
