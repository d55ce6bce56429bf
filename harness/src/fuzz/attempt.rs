use anyhow::Result;

use super::gist::Gist;
use super::{Goal, Trial, properties};
use crate::case::{Answer, Implementation, Judgement, Mistake, Reply, Subject, Wrong};
use crate::outcome::{Declined, Outcome};

impl Trial<'_> {
    /// Judges the subject's answer. If the subject is the reference and it is wrong, the trial's
    /// case is changed into one that reproduces the failure.
    pub fn judge(&mut self, subject: Subject<'_>) -> Result<Judgement> {
        match (subject, self.trouble()) {
            (Subject::Reference, _) => properties::judge(self),
            (_, Some(trouble)) => Ok(Judgement::Unsupported(
                Declined::NotSelected,
                format!("the reference gives no verdict: {trouble}"),
            )),
            (Subject::Other(implementation), None) => {
                let mut reply = self.case.ask(implementation)?;
                self.said = said(&reply, implementation);
                // A mutation may have several faults, of which the reference names only some. So
                // the rules that the implementation names are not judged.
                if let Answer::Invalid { rules, .. } = &mut reply.answer
                    && self.draw.goal == Goal::Mutation
                {
                    *rules = None;
                }
                self.case.judge(reply)
            }
        }
    }

    /// The message that best tells this failure from another with the same symptom.
    pub(super) fn message(&self, wrong: &Wrong) -> Gist {
        let message = match wrong.mistake {
            Mistake::Accepts => self.reason(),
            Mistake::Rejects | Mistake::NoAnswer(_) => self.said.clone(),
            _ => None,
        };
        Gist::of(&message.unwrap_or_default(), &self.case.input)
    }
}

/// What the implementation said, if it rejected the input or crashed.
fn said(reply: &Reply, implementation: &dyn Implementation) -> Option<String> {
    match &reply.answer {
        Answer::Invalid { .. } if implementation.explains_on_stderr() => {
            Some(last_lines(&reply.stderr))
        }
        Answer::Invalid { message, .. } => Some(message.clone().unwrap_or_default()),
        Answer::None { outcome: Outcome::Crash, .. } => Some(last_lines(&reply.stderr)),
        _ => None,
    }
}

/// Enough of a traceback to hold its last frame and its error.
fn last_lines(stderr: &str) -> String {
    let lines = Vec::from_iter(stderr.lines());
    lines[lines.len().saturating_sub(4)..].join("\n")
}
