//! Groups failures by their likely cause, judging only by the input and the wrong answer.

use std::collections::BTreeSet;

use conform_sdk::Operation;

use super::{Goal, Trial, tokens};
use crate::case::{Mistake, Wrong};
use crate::gate::KnownCause;
use crate::plugin::{CHECK, DECODE};
use crate::support::digest::Digest;
use crate::support::words::without_indices;

const MOST_SIGNS_GUESSED: usize = 12;

/// What went wrong. A shrunk input must have the same symptom as the original.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Symptom {
    pub op: String,
    pub mistake: Mistake,
    /// The rule that the input breaks, if it is invalid.
    pub broken: Option<String>,
    /// Where a value is wrong: the pointer without its indices. For a live program, what it did.
    /// For an invalid input that was accepted, its site.
    pub field: String,
}

/// A symptom, with the features of the input that may have triggered it.
#[derive(Debug, Clone)]
pub struct Cause {
    pub symptom: Symptom,
    /// The rules whose corner cases a valid input covers, most specific first.
    corners: Vec<String>,
    /// Which of the operation's `signs`, such as an expression's operators, the input contains.
    signs: BTreeSet<u8>,
    /// The input is a valid mutation. Its corner cases are unknown, so it matches any cause with
    /// the same symptom.
    is_mutation: bool,
}

impl Symptom {
    /// Whether its site tells it from other bugs, so that nothing else need.
    pub fn has_site(&self) -> bool {
        self.mistake == Mistake::Accepts && !self.field.is_empty()
    }

    /// That of any valid document that is rejected.
    pub fn of_rejection() -> Self {
        Self { op: CHECK.into(), mistake: Mistake::Rejects, broken: None, field: String::new() }
    }

    pub fn of(trial: &Trial<'_>, wrong: &Wrong) -> Self {
        // A wrong verdict from `decode` is the same bug as from `check`, so they are grouped
        // together.
        let op = if trial.case.op == DECODE && wrong.mistake != Mistake::Value {
            CHECK
        } else {
            trial.case.op
        };
        let pointer =
            wrong.failure.differences.first().map_or("", |difference| &difference.pointer);
        Self {
            op: op.into(),
            mistake: wrong.mistake,
            broken: wrong.failure.broken.clone().or_else(|| broken_rule(trial)),
            field: match wrong.mistake {
                Mistake::Breaks => wrong.message.clone(),
                Mistake::Accepts if !trial.sites.is_empty() => trial.sites[0].clone(),
                _ if may_name_its_fields(trial) => String::new(),
                _ => without_indices(pointer),
            },
        }
    }
}

impl Cause {
    pub fn of(trial: &Trial<'_>, wrong: &Wrong) -> Self {
        let symptom = Symptom::of(trial, wrong);
        let mut cause =
            Self { symptom, corners: Vec::new(), signs: BTreeSet::new(), is_mutation: false };
        if cause.symptom.broken.is_none() {
            cause.signs = signs(trial);
            cause.corners.clone_from(&trial.draw.sample.rules);
            cause.is_mutation = trial.draw.goal == Goal::Mutation;
        }
        cause
    }

    /// Whether this cause, of a shrunk input, is present in `other` too.
    pub fn explains(&self, other: &Self) -> bool {
        let has_corner = other.is_mutation
            || self.corners.first().is_none_or(|corner| other.corners.contains(corner));
        let is_general = !self.is_mutation || other.is_mutation;
        self.could_shrink_from(other) && has_corner && is_general
    }

    /// Whether shrinking a failure with the cause `other` could end at this one. It adds no signs.
    pub fn could_shrink_from(&self, other: &Self) -> bool {
        self.symptom == other.symptom && self.signs.is_subset(&other.signs)
    }

    /// Whether a smaller input could fail for this same cause. If it has a new corner case or sign,
    /// it might trigger another bug instead.
    pub fn could_be_in(&self, smaller: &Trial<'_>) -> bool {
        if smaller.case.is_live() {
            return true;
        }
        let corner = smaller.draw.sample.rules.first();
        let has_new_corner =
            !self.is_mutation && corner.is_some_and(|rule| !self.corners.contains(rule));
        let has_nothing_new = !has_new_corner && signs(smaller).is_subset(&self.signs);
        self.symptom.broken == broken_rule(smaller)
            && (self.symptom.broken.is_some() || has_nothing_new)
    }

    /// The cause of a flaky failure. The input did not trigger it, so the input's features are
    /// dropped. The rule is kept only if an invalid input was accepted, or a live program broke it.
    pub fn into_flaky(self) -> Self {
        let names_rule = matches!(self.symptom.mistake, Mistake::Accepts | Mistake::Breaks);
        let broken = self.symptom.broken.filter(|_| names_rule);
        let symptom = Symptom { broken, field: String::new(), ..self.symptom };
        Self { symptom, corners: Vec::new(), signs: BTreeSet::new(), is_mutation: false }
    }

    pub fn rules(&self) -> Vec<String> {
        self.symptom.broken.iter().chain(self.corners.first()).cloned().collect()
    }

    /// The start of its id: the op and the mistake.
    pub fn id_prefix(&self) -> String {
        format!("fuzz/{}/{}", self.symptom.op, self.symptom.mistake.name())
    }

    pub fn features(&self) -> String {
        self.signs.iter().copied().map(char::from).collect()
    }

    /// Whether this cause matches one that a baseline lists. It need not be equal, since another
    /// seed can shrink the same bug to another corner case.
    pub fn includes(&self, format: &str, listed: &KnownCause) -> bool {
        let Some(id) = listed.id.strip_prefix(format).and_then(|id| id.strip_prefix('/')) else {
            return false;
        };
        let named = id.split('/').nth(3).map(|rule| format!("{format}.{rule}"));
        let has_corner = |corner: &String| self.is_mutation || self.corners.contains(corner);
        let corners = [None, named.filter(has_corner)];
        let has_id = |signs: BTreeSet<u8>| {
            corners.iter().any(|corner| {
                let (corners, signs) = (Vec::from_iter(corner.clone()), signs.clone());
                Self { symptom: self.symptom.clone(), corners, signs, is_mutation: false }
                    .id(format)
                    == id
            })
        };
        let signs = BTreeSet::from_iter(listed.features.bytes());
        if !signs.is_empty() || self.signs.len() > MOST_SIGNS_GUESSED {
            return signs.is_subset(&self.signs) && has_id(signs);
        }
        // A baseline of version 1 has only the digest of its signs, so each choice of them is tried.
        let chosen = |mask: usize| {
            let numbered = self.signs.iter().enumerate();
            numbered.filter(|(at, _)| mask >> at & 1 == 1).map(|(_, sign)| *sign).collect()
        };
        id.starts_with(&self.id_prefix()) && (0..1 << self.signs.len()).map(chosen).any(has_id)
    }

    /// The same in every run that finds this cause, so that a baseline can list it.
    pub fn id(&self, format: &str) -> String {
        let rule = self
            .rules()
            .pop()
            .unwrap_or_else(|| if self.is_mutation { "mutated" } else { "any" }.into());
        let rule =
            rule.strip_prefix(format).and_then(|name| name.strip_prefix('.')).unwrap_or(&rule);
        let mut id = format!("{}/{rule}", self.id_prefix());
        if !self.signs.is_empty() || !self.symptom.field.is_empty() {
            let detail = Digest::default()
                .add(Vec::from_iter(self.signs.clone()))
                .add(&self.symptom.field)
                .short();
            id += &format!("/{}", &detail[..6]);
        }
        id
    }
}

/// Whether the names in a value may be the input's own, as TOML's keys are, and so tell nothing of
/// a bug. A compiled format's fields stay in its ids, which baselines list.
pub fn may_name_its_fields(trial: &Trial<'_>) -> bool {
    trial.case.plugin.folder.is_some() && tokens::is_text(&trial.draw.sample.input)
}

/// The `signs` of the trial's operation.
pub fn telling_signs<'a>(trial: &Trial<'a>) -> &'a [u8] {
    trial.case.plugin.operation(trial.case.op).map_or("", Operation::signs).as_bytes()
}

fn signs(trial: &Trial<'_>) -> BTreeSet<u8> {
    let telling = telling_signs(trial);
    let input = if telling.is_empty() { &[] } else { &trial.case.input[..] };
    input.iter().copied().filter(|byte| byte.is_ascii() && telling.contains(byte)).collect()
}

/// The rule that the input breaks: the first error that an implementation must reject, else the
/// first error, else the rule that the generator was asked to break.
fn broken_rule(trial: &Trial<'_>) -> Option<String> {
    let is_binding = |id: &&String| trial.case.plugin.rules().is_ok_and(|rules| !rules.is_open(id));
    let found = trial.errors.iter().find(is_binding).or(trial.errors.first()).cloned();
    match trial.draw.goal {
        Goal::Breach(rule) if trial.case.expect.lists(rule) => found.or_else(|| Some(rule.into())),
        _ => found,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::outcome::Outcome;

    #[test]
    fn an_entry_of_version_1_covers_its_signs_among_others() {
        // As commit c19341f wrote it, for a crash on `1,0,/`.
        let id = "manifest/fuzz/eval/crash/condition.division/936909".into();
        let listed = KnownCause { id, features: String::new(), is_flaky: false };
        let crash = |signs: &str| Cause {
            symptom: Symptom {
                op: "eval".into(),
                mistake: Mistake::NoAnswer(Outcome::Crash),
                ..Symptom::of_rejection()
            },
            corners: vec!["manifest.condition.division".into()],
            signs: signs.bytes().collect(),
            is_mutation: false,
        };
        let covered =
            [",/", ",/_", "+,/_", ",_", ""].map(|it| crash(it).includes("manifest", &listed));
        assert_eq!(covered, [true, true, true, false, false]);
    }
}
