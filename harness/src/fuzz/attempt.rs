use anyhow::Result;

use super::{Trial, properties};
use crate::case::{Judgement, Subject};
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
            (_, None) => self.case.try_on(subject),
        }
    }
}
