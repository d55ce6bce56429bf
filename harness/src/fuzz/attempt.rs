use anyhow::Result;

use super::gist::Gist;
use super::{Goal, Trial, properties};
use crate::case::{Judgement, Mistake, Subject, Wrong};
use crate::outcome::Declined;

impl Trial<'_> {
    /// Judges the subject's answer. If the subject is the reference and it is wrong, the trial's
    /// case is changed into one that reproduces the failure.
    pub fn judge(&mut self, subject: Subject<'_>) -> Result<Judgement> {
        match (subject, &self.trouble) {
            (Subject::Reference, _) => properties::judge(self),
            (_, Some(trouble)) => Ok(Judgement::Unsupported(
                Declined::NotSelected,
                format!("the reference gives no verdict: {trouble}"),
            )),
            (Subject::Other(implementation), None) => {
                let judgement;
                (judgement, self.said) = self.case.ask(implementation)?;
                // A mutation may have several faults, of which the reference names only some.
                let is_unfair = self.draw.goal == Goal::Mutation
                    && matches!(&judgement, Judgement::Wrong(wrong) if wrong.mistake == Mistake::Rule);
                Ok(if is_unfair { Judgement::Pass } else { judgement })
            }
        }
    }

    /// The message that best tells this failure from another with the same symptom.
    pub(super) fn message(&self, wrong: &Wrong) -> Gist {
        let message = match wrong.mistake {
            Mistake::Accepts => self.reason.as_deref(),
            Mistake::Rejects | Mistake::NoAnswer(_) => self.said.as_deref(),
            _ => None,
        };
        Gist::of(message.unwrap_or_default(), &self.case.input)
    }
}
