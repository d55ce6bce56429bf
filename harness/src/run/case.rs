//! One input and what is expected of it, from a vector or from the fuzzer.

use anyhow::Result;
use conform_sdk::Args;

use super::{Judgement, judge, reference};
use crate::implementation::{Question, Subject};
use crate::plugin::{ENCODE, Observation, Plugin};
use crate::report::excerpt::{Excerpt, Quotable};
use crate::report::model::{self, Failure, Finding, Outcome, Source};
use crate::vectors::schema::Expect;

#[derive(Clone)]
pub struct Case<'a> {
    pub id: String,
    pub about: String,
    pub rules: Vec<String>,
    pub source: Option<Source>,
    pub plugin: &'a Plugin,
    pub profile: &'a str,
    pub op: &'a str,
    /// JSON text for `encode`.
    pub input: Vec<u8>,
    /// As another implementation gets them.
    pub args: Args,
    /// As the plugin gets them.
    pub resolved_args: Args,
    pub expect: Expect,
    pub expected_output: Option<Vec<u8>>,
}

impl Case<'_> {
    pub fn try_on(&self, subject: Subject<'_>) -> Result<Judgement> {
        match subject {
            Subject::Reference => reference::judge(self, self.observe()?),
            Subject::Other(implementation) => {
                judge::judge(self, implementation.ask(&self.question())?)
            }
        }
    }

    /// What the reference makes of the case.
    pub fn observe(&self) -> Result<Observation> {
        self.observe_as(self.op, &self.input)
    }

    /// What the reference makes of another input, under the same settings.
    pub fn observe_as(&self, op: &str, input: &[u8]) -> Result<Observation> {
        self.plugin.observe(op, self.profile, &self.resolved_args, input)
    }

    pub fn question(&self) -> Question<'_> {
        Question {
            plugin: self.plugin,
            profile: self.profile,
            op: self.op,
            input: &self.input,
            args: &self.args,
        }
    }

    pub fn report(self, judgement: Judgement, implementation: &str) -> Result<model::Case> {
        let (outcome, message, failure) = match judgement {
            Judgement::Pass => (Outcome::Pass, None, None),
            Judgement::Unsupported(reason) => (Outcome::Unsupported, Some(reason), None),
            Judgement::Wrong(wrong) => {
                let failure = Box::new(self.illustrate(wrong.failure)?);
                (wrong.mistake.outcome(), Some(wrong.message), Some(failure))
            }
        };
        Ok(model::Case {
            id: self.id,
            rules: self.rules,
            outcome,
            implementation: implementation.into(),
            format: self.plugin.name().into(),
            profile: self.profile.into(),
            op: self.op.into(),
            message,
            failure,
            ..model::Case::default()
        })
    }

    /// Adds the vector's story, and its input marked at the reference's gravest finding. Among
    /// equals, that is the first under a rule that the case is about.
    fn illustrate(&self, failure: Failure) -> Result<Failure> {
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
        Ok(Failure {
            about: self.about.clone(),
            source: self.source.clone(),
            finding,
            input,
            ..failure
        })
    }
}
