//! `--adapter`: one long-lived child, asked one question at a time.

use std::sync::Mutex;
use std::time::Duration;

use anyhow::{Context, Result};
use conform_sdk::{Args, text};

use super::Launch;
use super::scope::Scope;
use crate::case::{Answer, Implementation, Question, Reply};
use crate::outcome::{Identity, Outcome};
use crate::plugin::{Plugin, Registry};
use crate::support::process::Process;
use crate::support::program::shorten;
use crate::support::protocol::{self, ByFormat, Hello, Request, Response};
use crate::support::threads::lock;

/// How long an adapter gets to exit at the end of a run, for example to write its coverage data.
const TIME_TO_EXIT: Duration = Duration::from_secs(1);

pub struct Adapter {
    launch: Launch,
    hello: Hello,
    session: Mutex<Session>,
}

struct Session {
    /// Absent after a fault, until the next question.
    process: Option<Process>,
    last_id: u64,
}

impl Adapter {
    pub fn start(launch: Launch) -> Result<Self> {
        let failed = || format!("cannot start the adapter `{}`", launch.program);
        let (process, hello) = greet(&launch).with_context(failed)?;
        let session = Mutex::new(Session { process: Some(process), last_id: 0 });
        Ok(Self { launch, hello, session })
    }

    fn scope(&self, plugin: &Plugin) -> Scope<'_> {
        fn of<'a>(lists: &'a ByFormat, plugin: &Plugin) -> Option<&'a [String]> {
            lists.get(plugin.name()).map(Vec::as_slice)
        }
        Scope {
            is_wanted: self.launch.takes_format(plugin),
            ops: of(&self.hello.supports, plugin).unwrap_or_default(),
            listed_profiles: of(&self.hello.profiles, plugin),
            named_profiles: &self.launch.profiles,
            options: of(&self.hello.options, plugin).unwrap_or_default(),
        }
    }

    fn declined_kind(&self, question: &Question<'_>) -> Result<Option<String>> {
        let Some(declined) = self.hello.declines.get(question.plugin.name()) else {
            return Ok(None);
        };
        let kind = question.plugin.kind_of(question.op, question.profile, question.input)?;
        Ok(kind.filter(|kind| declined.contains(kind)))
    }

    fn restart(&self) -> Result<Process> {
        let failed = || format!("cannot start the adapter `{}` again", self.launch.program);
        Ok(greet(&self.launch).with_context(failed)?.0)
    }

    fn exchange(&self, process: &mut Process, id: u64, question: &Question<'_>) -> Result<Answer> {
        process.send(&protocol::to_line(&Request::of(id, question)?)?);
        let line = match process.read_line(self.launch.timeout) {
            Ok(line) => line,
            Err(stop) => return Ok(with_half_line(stop.answer(self.launch.timeout)?, process)),
        };
        Ok(Response::read(&line, id)
            .and_then(|response| response.answer(question.op))
            .unwrap_or_else(|error| Answer::None {
                outcome: Outcome::ProtocolError,
                message: format!("{error:#}"),
            }))
    }
}

impl Implementation for Adapter {
    fn identity(&self) -> Identity {
        let own = self.hello.name.as_deref().filter(|name| !name.trim().is_empty()).map(shorten);
        Identity {
            version: self.hello.version.as_deref().map(shorten),
            ..self.launch.identity(own)
        }
    }

    fn caveats(&self, registry: &Registry) -> Vec<String> {
        self.hello.misspellings(registry)
    }

    fn concurrency(&self, _jobs: usize) -> usize {
        1
    }

    fn supports(&self, plugin: &Plugin, profile: &str, op: &str) -> bool {
        self.scope(plugin).refusal(plugin, profile, op, &Args::default()).is_none()
    }

    fn ask(&self, question: &Question<'_>) -> Result<Reply> {
        let Question { plugin, profile, op, args, .. } = *question;
        if let Some(refusal) = self.scope(plugin).refusal(plugin, profile, op, args) {
            return Ok(refusal.into());
        }
        if let Some(kind) = self.declined_kind(question)? {
            return Ok(
                Answer::unsupported(format!("it declines the kind of input `{kind}`")).into()
            );
        }
        let mut session = lock(&self.session);
        let mut process = session.process.take().map_or_else(|| self.restart(), Ok)?;
        session.last_id += 1;
        let mut answer = self.exchange(&mut process, session.last_id, question)?;
        if let Answer::Invalid { rules, .. } = &mut answer
            && !self.hello.names_rules.iter().any(|format| format == plugin.name())
        {
            *rules = None;
        }
        let stderr = process.take_stderr();
        if !matches!(answer, Answer::None { outcome, .. } if outcome.is_failure()) {
            session.process = Some(process);
        }
        Ok(Reply { answer, stderr })
    }
}

impl Drop for Adapter {
    fn drop(&mut self) {
        if let Some(process) = &mut lock(&self.session).process {
            process.close_input();
            process.wait(TIME_TO_EXIT);
        }
    }
}

fn greet(launch: &Launch) -> Result<(Process, Hello)> {
    protocol::greet(&launch.program, launch.startup_timeout, "--startup-timeout")
}

fn with_half_line(mut answer: Answer, process: &Process) -> Answer {
    if let (Answer::None { message, .. }, half @ [_, ..]) = (&mut answer, process.stdout()) {
        let start = String::from_utf8_lossy(&half[..half.len().min(1 << 10)]);
        *message += &format!(", and leaves a line unfinished: {}", text::quote(&start));
    }
    answer
}
