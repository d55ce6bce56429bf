//! The implementations of one run, side by side.

use anyhow::Result;

use super::adapter::Adapter;
use super::exec::Exec;
use super::live::Live;
use super::{ExecSettings, Launch};
use crate::case::{Implementation, Question, Reply, Subject};
use crate::outcome::Identity;
use crate::plugin::{Plugin, Registry};
use crate::support::interrupt;

pub enum Attachment {
    Exec(Launch, ExecSettings),
    Adapter(Launch),
    /// With its role.
    Live(Launch, String),
}

/// Dropping it ends every child.
pub struct Lineup(Vec<Member>);

/// An implementation under a name that no other has.
struct Member {
    identity: Identity,
    implementation: Box<dyn Implementation>,
}

impl Lineup {
    pub fn start(attachments: Vec<Attachment>) -> Result<Self> {
        let mut members = Vec::<Member>::new();
        for attachment in attachments {
            interrupt::catch();
            let implementation: Box<dyn Implementation> = match attachment {
                Attachment::Exec(launch, conventions) => Box::new(Exec::new(launch, conventions)),
                Attachment::Adapter(launch) => Box::new(Adapter::start(launch)?),
                Attachment::Live(launch, role) => Box::new(Live::new(launch, role)),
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

    fn caveats(&self, registry: &Registry) -> Vec<String> {
        self.implementation.caveats(registry)
    }

    fn concurrency(&self, jobs: usize) -> usize {
        self.implementation.concurrency(jobs)
    }

    fn role(&self) -> Option<&str> {
        self.implementation.role()
    }

    fn supports(&self, plugin: &Plugin, profile: &str, op: &str) -> bool {
        self.implementation.supports(plugin, profile, op)
    }

    fn ask(&self, question: &Question<'_>) -> Result<Reply> {
        self.implementation.ask(question)
    }
}
