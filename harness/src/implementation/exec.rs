//! `--exec`: an unchanged program, started once for each case.

use std::fs;
use std::process::Stdio;

use anyhow::{Context, Result, bail};
use conform_sdk::{Args, text};
use tempfile::TempDir;

use super::Launch;
use super::scope::Scope;
use crate::case::{Answer, Implementation, Question, Reply};
use crate::outcome::{Identity, Outcome};
use crate::plugin::{CHECK, ENCODE, Plugin};
use crate::support::json::read_value;
use crate::support::process::{Process, Stop};
use crate::support::program::PLACEHOLDER;

pub struct Exec {
    launch: Launch,
    settings: ExecSettings,
}

/// The ops that a program supports, and the exit codes that give its verdicts.
#[derive(Debug, Clone)]
pub struct ExecSettings {
    ops: Vec<String>,
    accept: Vec<i32>,
    reject: Vec<i32>,
}

/// The file that `{}` stands for. It has its own folder, so any files left beside it are removed
/// too.
struct InputFile {
    path: String,
    _folder: TempDir,
}

impl ExecSettings {
    /// An empty list means the default: only `check`, exit code 0 to accept and 1 to reject.
    pub fn new(ops: &[String], accept: &[i32], reject: &[i32]) -> Result<Self> {
        let unless_taken =
            |code, other: &[i32]| Vec::from_iter(Some(code).filter(|code| !other.contains(code)));
        let settings = Self {
            ops: if ops.is_empty() { vec![CHECK.into()] } else { ops.into() },
            accept: if accept.is_empty() { unless_taken(0, reject) } else { accept.into() },
            reject: if reject.is_empty() { unless_taken(1, accept) } else { reject.into() },
        };
        if let Some(code) = accept.iter().find(|code| reject.contains(code)) {
            bail!("the exit code {code} cannot both accept and reject");
        }
        Ok(settings)
    }
}

impl Exec {
    pub fn new(launch: Launch, settings: ExecSettings) -> Self {
        Self { launch, settings }
    }

    fn refusal(&self, plugin: &Plugin, profile: &str, op: &str, args: &Args) -> Option<Answer> {
        let scope = Scope {
            is_wanted: self.launch.takes_format(plugin),
            ops: &self.settings.ops,
            listed_profiles: None,
            named_profiles: &self.launch.profiles,
            options: &[],
        };
        let has_args = || {
            (!args.0.is_empty())
                .then(|| Answer::unsupported("a program cannot be given `args`".into()))
        };
        scope.refusal(plugin, profile, op, args).or_else(has_args)
    }

    fn start(&self, question: &Question<'_>, file: Option<&InputFile>) -> Result<Process> {
        let mut command = self.launch.program.command(file.map(|file| file.path.as_str()));
        command
            .env("CONFORM_FORMAT", question.plugin.name())
            .env("CONFORM_PROFILE", question.profile)
            .env("CONFORM_OP", question.op)
            .stdin(if file.is_some() { Stdio::null() } else { Stdio::piped() })
            .stdout(if question.op == CHECK { Stdio::null() } else { Stdio::piped() });
        let failed = || format!("cannot start the program `{}`", self.launch.program);
        let mut process = Process::start(&mut command).with_context(failed)?;
        if file.is_none() {
            process.send(question.input);
            process.close_input();
        }
        Ok(process)
    }

    fn answer(&self, op: &str, stop: Stop, stdout: &[u8]) -> Result<Answer> {
        let code = if let Stop::Exited(status) = &stop { status.code() } else { None };
        match code {
            Some(code) if self.settings.accept.contains(&code) => Ok(acceptance(op, stdout)),
            Some(code) if self.settings.reject.contains(&code) => {
                Ok(Answer::Invalid { message: Some(format!("exit code {code}")), rules: None })
            }
            _ => stop.answer(self.launch.timeout),
        }
    }
}

impl Implementation for Exec {
    fn identity(&self) -> Identity {
        self.launch.identity(None)
    }

    fn explains_on_stderr(&self) -> bool {
        true
    }

    fn supports(&self, plugin: &Plugin, profile: &str, op: &str) -> bool {
        self.refusal(plugin, profile, op, &Args::default()).is_none()
    }

    fn ask(&self, question: &Question<'_>) -> Result<Reply> {
        let Question { plugin, profile, op, args, .. } = *question;
        if let Some(refusal) = self.refusal(plugin, profile, op, args) {
            return Ok(refusal.into());
        }
        let file = self.launch.program.takes_file().then(|| InputFile::new(question)).transpose();
        let file = file.context("cannot write a temporary file")?;
        let mut process = self.start(question, file.as_ref())?;
        let stop = process.wait(self.launch.timeout);
        let answer = self.answer(op, stop, process.stdout())?;
        // The file's name is random, and a report must be the same each time.
        let anonymise = |text: String, file: &InputFile| text.replace(&file.path, PLACEHOLDER);
        Ok(Reply { answer, stderr: file.iter().fold(process.take_stderr(), anonymise) })
    }
}

impl InputFile {
    fn new(question: &Question<'_>) -> Result<Self> {
        let folder = tempfile::Builder::new().prefix("conform-").tempdir()?;
        let extension = if question.op == ENCODE { "json" } else { question.extension };
        let path = folder.path().join("input").with_extension(extension);
        fs::write(&path, question.input)?;
        let path = path.to_str().context("its path is not Unicode")?.into();
        Ok(Self { path, _folder: folder })
    }
}

fn acceptance(op: &str, stdout: &[u8]) -> Answer {
    match op {
        CHECK => Answer::Valid { value: None, output: None },
        ENCODE => Answer::Valid { value: None, output: Some(stdout.into()) },
        _ => match read_value(text::decode_lossy(stdout).as_bytes()) {
            Ok(value) => Answer::Valid { value: Some(value), output: None },
            Err(error) => Answer::None {
                outcome: Outcome::ProtocolError,
                message: format!("accepts, but prints no JSON value: {error}"),
            },
        },
    }
}
