//! Tries a case on a subject, and turns the judgement into an entry of the report.

use anyhow::{Result, bail};

use super::{Case, Implementation, Judgement, Reply, Subject, Wrong, judge, reference};
use crate::outcome::excerpt::{Excerpt, Quotable};
use crate::outcome::{self, Failure, Finding, Outcome};
use crate::plugin::ENCODE;
use crate::support::addresses;

impl Case<'_> {
    pub fn try_on(&self, subject: Subject<'_>) -> Result<Judgement> {
        match subject {
            Subject::Reference => reference::judge(self),
            Subject::Other(implementation) => judge::judge(self, self.ask(implementation)?),
        }
    }

    pub fn ask(&self, implementation: &dyn Implementation) -> Result<Reply> {
        if self.is_live()
            && let Some(reason) = self.observe()?.reason()
        {
            bail!("the script of {} cannot be played: {reason}", self.id);
        }
        implementation.ask(&self.question())
    }

    pub fn judge(&self, reply: Reply) -> Result<Judgement> {
        judge::judge(self, reply)
    }

    pub fn report(mut self, judgement: Judgement, implementation: &str) -> Result<outcome::Case> {
        let declined =
            if let Judgement::Unsupported(why, _) = judgement { Some(why) } else { None };
        let (outcome, message, failure) = match judgement {
            Judgement::Pass => (Outcome::Pass, None, None),
            Judgement::Unsupported(_, reason) => (Outcome::Unsupported, Some(reason), None),
            Judgement::Wrong(mut wrong) => {
                if self.plugin.descriptor.private_input {
                    hide_addresses(&mut wrong);
                }
                if let Some(broken) = &wrong.failure.broken {
                    self.rules = vec![broken.clone()];
                }
                let failure = Box::new(self.illustrate(wrong.failure)?);
                (wrong.mistake.outcome(), Some(wrong.message), Some(failure))
            }
        };
        Ok(outcome::Case {
            id: self.id,
            rules: self.rules,
            outcome,
            setting: outcome::Setting::new(
                implementation,
                self.plugin.name(),
                self.profile,
                self.op,
            ),
            message,
            declined,
            failure,
            ..outcome::Case::default()
        })
    }

    /// Adds the vector's description, and its input marked at the reference's most severe finding.
    /// Among equally severe findings, it takes the first of a rule that the case is about.
    fn illustrate(&self, failure: Failure) -> Result<Failure> {
        if self.is_live() {
            return Ok(Failure { about: self.about.clone(), ..failure });
        }
        let findings = if self.op == ENCODE { Vec::new() } else { self.observe()?.tally.findings };
        let gravest = findings.into_iter().rev().max_by_key(|(severity, finding)| {
            (*severity, self.rules.iter().any(|rule| *rule == finding.rule))
        });
        let is_private = self.plugin.descriptor.private_input;
        let quotable = if is_private { Quotable::Private } else { Quotable::Held(&self.input) };
        let input = match &gravest {
            Some((_, finding)) => Excerpt::of(finding, &quotable),
            None if is_private => None,
            None => Excerpt::opening(&self.input),
        };
        let finding = gravest.map(|(severity, finding)| Finding::new(severity, finding, None));
        Ok(Failure { about: self.about.clone(), finding, input, ..failure })
    }
}

/// Values and an implementation's messages may quote a private input.
fn hide_addresses(Wrong { message, failure, .. }: &mut Wrong) {
    let Failure { expected, actual, stderr, signature, differences, conversation, .. } = failure;
    let parts = differences.iter_mut().flat_map(|difference| {
        [Some(&mut difference.pointer), difference.expected.as_mut(), difference.actual.as_mut()]
    });
    let parts = parts.flatten().chain(conversation.iter_mut().map(|turn| &mut turn.text));
    for text in [message, expected, actual, stderr, signature].into_iter().chain(parts) {
        *text = addresses::hide(text);
    }
}
