//! The implementations of one run, side by side.

use std::time::Duration;

use anyhow::Result;

use super::adapter::Adapter;
use super::exec::Exec;
use super::{Conventions, Implementation, Program, Question, Reply, Subject};
use crate::plugin::Plugin;
use crate::report::model::Identity;
use crate::support::interrupt;

/// How to start an implementation, and what to ask of it.
#[derive(Debug, Clone)]
pub struct Launch {
    /// Replaces the name that it gives itself.
    pub name: Option<String>,
    pub program: Program,
    pub timeout: Duration,
    pub startup_timeout: Duration,
    /// The only formats to ask about, unless empty.
    pub formats: Vec<String>,
    /// The profiles that the user says it follows.
    pub profiles: Vec<String>,
}

pub enum Attachment {
    Exec(Launch, Conventions),
    Adapter(Launch),
}

/// Dropping it ends every child.
pub struct Lineup(Vec<Member>);

/// An implementation under a name that no other has.
struct Member {
    identity: Identity,
    implementation: Box<dyn Implementation>,
}

impl Launch {
    pub(super) fn takes_format(&self, plugin: &Plugin) -> bool {
        self.formats.is_empty() || self.formats.iter().any(|name| name == plugin.name())
    }
}

impl Lineup {
    pub fn start(attachments: Vec<Attachment>) -> Result<Self> {
        let mut members = Vec::<Member>::new();
        for attachment in attachments {
            interrupt::catch();
            let implementation: Box<dyn Implementation> = match attachment {
                Attachment::Exec(launch, conventions) => Box::new(Exec::new(launch, conventions)),
                Attachment::Adapter(launch) => Box::new(Adapter::start(launch)?),
            };
            let mut identity = implementation.identity();
            let (own, mut number) = (identity.name.clone(), 1);
            while members.iter().any(|member| member.identity.name == identity.name) {
                number += 1;
                identity.name = format!("{own} #{number}");
            }
            members.push(Member { identity, implementation });
        }
        Ok(Self(members))
    }

    /// With nothing attached, the reference is tested.
    pub fn subjects(&self) -> Vec<Subject<'_>> {
        if self.0.is_empty() {
            return vec![Subject::Reference];
        }
        self.0.iter().map(|member| Subject::Other(member)).collect()
    }
}

impl Implementation for Member {
    fn identity(&self) -> Identity {
        self.identity.clone()
    }

    fn concurrency(&self, jobs: usize) -> usize {
        self.implementation.concurrency(jobs)
    }

    fn supports(&self, plugin: &Plugin, profile: &str, op: &str) -> bool {
        self.implementation.supports(plugin, profile, op)
    }

    fn ask(&self, question: &Question<'_>) -> Result<Reply> {
        self.implementation.ask(question)
    }
}
