//! `--live`: a running client, started once for each case. The plugin holds the conversation.

use std::process::Stdio;

use anyhow::{Context, Result};
use conform_sdk::Error;
use conform_sdk::live::Role;

use super::Launch;
use super::link::{Listener, LiveLink};
use super::scope::is_assumed;
use crate::case::{Answer, Conversation, Implementation, Question, Reply};
use crate::outcome::{Declined, Identity, Outcome};
use crate::plugin::Plugin;
use crate::support::process::{Process, Stop};
use crate::support::program::URL_PLACEHOLDER;

pub struct Live {
    launch: Launch,
    role: String,
}

impl Live {
    pub fn new(launch: Launch, role: String) -> Self {
        Self { launch, role }
    }

    fn start(&self, question: &Question<'_>, url: &str) -> Result<Process> {
        let mut command = self.launch.program.command_with(URL_PLACEHOLDER, url);
        command
            .env("CONFORM_FORMAT", question.plugin.name())
            .env("CONFORM_PROFILE", question.profile)
            .env("CONFORM_ROLE", &self.role)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped());
        let failed = || format!("cannot start the program `{}`", self.launch.program);
        Process::start(&mut command).with_context(failed)
    }

    fn converse(&self, question: &Question<'_>, link: &mut LiveLink) -> Result<Answer> {
        let Question { plugin, profile, op, input, .. } = *question;
        if let Err(stop) = link.connect() {
            let limit = self.launch.timeout.as_secs_f64();
            let (outcome, message) = match stop {
                Stop::Exited(status) => {
                    (Outcome::Crash, format!("ends with {status} before it connects"))
                }
                Stop::TimedOut => (Outcome::Timeout, format!("does not connect in {limit} s")),
                stop => self.describe(stop)?,
            };
            return Ok(Answer::None { outcome, message });
        }
        let seen = plugin.converse(op, profile, input, link)?;
        let mut conversation = Conversation::new(&seen.output);
        match (link.take_stop(), seen.error) {
            (Some(stop), None | Some(Error::Refused(_) | Error::Unsupported)) => {
                let (outcome, message) = self.describe(stop)?;
                conversation.end_with(outcome, message);
            }
            (None, None) => {
                if let Some((_, found)) = seen.tally.findings.into_iter().next() {
                    conversation.blame(found.rule.into(), found.message, found.line);
                }
            }
            (None, Some(Error::Unsupported)) => {
                let reason = "it breaks no rule, but leaves before the step that the case is about";
                return Ok(Answer::unsupported(reason.into()));
            }
            (_, Some(error)) => return Err(plugin.fault(format!("in a conversation: {error}"))),
        }
        Ok(Answer::Conversation(conversation.into()))
    }

    fn describe(&self, stop: Stop) -> Result<(Outcome, String)> {
        match stop {
            Stop::Flooded => Ok((Outcome::ProtocolError, LiveLink::flood_complaint())),
            stop => stop.describe(self.launch.timeout),
        }
    }
}

impl Implementation for Live {
    fn identity(&self) -> Identity {
        self.launch.identity(None)
    }

    fn role(&self) -> Option<&str> {
        Some(&self.role)
    }

    fn supports(&self, plugin: &Plugin, profile: &str, op: &str) -> bool {
        plugin.role_of(op).is_some_and(|role| role.name == self.role)
            && self.launch.takes_format(plugin)
            && is_assumed(plugin, profile, &self.launch.profiles)
    }

    fn ask(&self, question: &Question<'_>) -> Result<Reply> {
        let Question { plugin, profile, op, .. } = *question;
        let Some(role) = plugin.role_of(op).filter(|_| self.supports(plugin, profile, op)) else {
            let is_wanted = self.launch.takes_format(plugin);
            let why = if is_wanted { Declined::Profile } else { Declined::NotSelected };
            let reason = format!("it is not said to follow {}'s `{profile}`", plugin.name());
            return Ok(Answer::NotAsked(why, reason).into());
        };
        let listener = Listener::open().context("cannot listen on loopback")?;
        let address = listener.address.clone();
        let process = self.start(question, &role.url.replace(Role::ADDRESS, &address))?;
        let mut link = LiveLink::new(listener, process, self.launch.timeout);
        let mut answer = self.converse(question, &mut link)?;
        // The port is random, and a report must be the same each time.
        let anonymise = |text: &str| text.replace(&address, Role::ADDRESS);
        if let Answer::Conversation(conversation) = &mut answer {
            conversation.turns.iter_mut().for_each(|turn| turn.text = anonymise(&turn.text));
        }
        Ok(Reply { answer, stderr: anonymise(&link.take_stderr()) })
    }
}
