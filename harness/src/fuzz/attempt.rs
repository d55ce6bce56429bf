use anyhow::Result;

use super::{Trial, properties};
use crate::case::{Judgement, Subject};
use crate::outcome::Declined;

impl Trial<'_> {
    /// If the reference is the subject and is wrong, the case becomes one that shows how.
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
