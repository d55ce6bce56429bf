//! Joins the failures of a `fuzz` run that have one cause, so that a report counts bugs.

use std::collections::HashMap;

use super::Case;

/// Folds each new failure into the first with the same cause. This comes after the baseline is
/// applied, so that an entry excuses only its own id.
pub fn fold(cases: Vec<Case>) -> Vec<Case> {
    let (mut folded, mut firsts) = (Vec::<Case>::new(), HashMap::new());
    for case in cases {
        let cause = case.failure.as_ref().and_then(|failure| failure.cause.clone());
        let index = match cause.filter(|_| case.outcome.is_failure()) {
            Some(cause) => {
                *firsts.entry((case.implementation.clone(), cause)).or_insert(folded.len())
            }
            None => folded.len(),
        };
        match folded.get_mut(index) {
            Some(first) => first.absorb(case),
            None => folded.push(case),
        }
    }
    folded
}

impl Case {
    /// Counts another entry's inputs in this one, and keeps its ids.
    pub fn absorb(&mut self, other: Self) {
        self.count = Some(self.weight().saturating_add(other.weight()));
        if let Some((own, theirs)) = self.failure.as_mut().zip(other.failure) {
            own.also.extend(theirs.also.into_iter().chain([other.id]).filter(|id| *id != self.id));
        }
    }
}
