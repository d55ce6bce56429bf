//! The flags that say what `run` and `fuzz` test.

use std::path::PathBuf;

use anyhow::{Result, ensure};

use super::Context;
use crate::gate::{Config, Setup};
use crate::implementation::Lineup;
use crate::support::words::time_limit;

#[derive(clap::Args)]
#[command(next_help_heading = "Implementations [default: those of --config, or the reference]")]
pub struct SubjectFlags {
    /// Run this command once for each case; `{}` becomes the input file, or else the input is on
    /// standard input
    #[arg(long, value_name = "CMD")]
    exec: Vec<String>,
    /// Start this command once, and send it each case as a line of JSON
    #[arg(long, value_name = "CMD")]
    adapter: Vec<String>,
    /// Start a client for each case, and play its server on loopback; `{url}` is where it connects
    #[arg(long, value_name = "CMD", requires = "role")]
    live: Vec<String>,
    /// The part that a --live client plays; `conform formats` lists them
    #[arg(long, requires = "live")]
    role: Option<String>,
    /// Test only the implementation with this name in the configuration file
    #[arg(long, short, value_name = "NAME", requires = "config")]
    implementation: Vec<String>,
    /// The time limit for one case [default: 10]
    #[arg(long, value_name = "SECONDS")]
    timeout: Option<f64>,
    /// The time limit for an adapter to start and send its hello [default: 30]
    #[arg(long, value_name = "SECONDS")]
    startup_timeout: Option<f64>,
    /// The exit codes with which an --exec program accepts an input [default: 0]
    #[arg(long, value_name = "N,...", value_delimiter = ',', requires = "exec")]
    accept_code: Vec<i32>,
    /// The exit codes with which an --exec program rejects an input [default: 1]
    #[arg(long, value_name = "N,...", value_delimiter = ',', requires = "exec")]
    reject_code: Vec<i32>,
    /// The ops that an --exec program supports; for ops other than check, it prints the JSON value
    /// or the encoded bytes [default: check]
    #[arg(long, value_name = "OP,...", value_delimiter = ',', requires = "exec")]
    exec_op: Vec<String>,
}

impl SubjectFlags {
    /// Starts the implementations. `profiles` are those that the user named.
    pub fn attach(&self, cx: &Context, config: &Config, profiles: &[String]) -> Result<Lineup> {
        let attach = |setup: &Setup, name, folder| {
            let setup = Setup {
                timeout: self.timeout.or(setup.timeout),
                startup_timeout: self.startup_timeout.or(setup.startup_timeout),
                profiles: if setup.profiles.is_empty() { profiles } else { &setup.profiles }.into(),
                ..setup.clone()
            };
            setup.attachment(&cx.registry, name, folder)
        };
        let typed = self.typed();
        let configured = match self.implementation.as_slice() {
            [] if typed.is_empty() => Vec::from_iter(&config.implementations),
            names => names.iter().map(|name| config.implementation(name)).collect::<Result<_>>()?,
        };
        // Testing the reference instead would pass a gate that was meant for something else.
        ensure!(
            config.folder.is_none() || !(configured.is_empty() && typed.is_empty()),
            "the configuration file has no `implementations`, and none is given by --exec, --adapter or --live"
        );
        if let Some(seconds) = self.timeout.filter(|_| configured.is_empty() && typed.is_empty()) {
            cx.registry.limit_time(time_limit(seconds)?);
        }
        let folder = config.folder.as_deref();
        let configured = configured.iter().map(|(name, setup)| attach(setup, Some(name), folder));
        let typed = typed.iter().map(|setup| attach(setup, None, None));
        Lineup::start(configured.chain(typed).collect::<Result<_>>()?)
    }

    /// The programs and scripts that the commands name.
    pub fn files(&self, config: &Config) -> Vec<PathBuf> {
        let configured = config
            .implementations
            .iter()
            .flat_map(|(_, setup)| setup.files(config.folder.as_deref()));
        configured.chain(self.typed().iter().flat_map(|setup| setup.files(None))).collect()
    }

    fn typed(&self) -> Vec<Setup> {
        let exec = |command: &String| Setup {
            exec: Some(command.clone()),
            exec_ops: self.exec_op.clone(),
            accept_codes: self.accept_code.clone(),
            reject_codes: self.reject_code.clone(),
            ..Setup::default()
        };
        let adapter =
            |command: &String| Setup { adapter: Some(command.clone()), ..Setup::default() };
        let live = |command: &String| Setup {
            live: Some(command.clone()),
            role: self.role.clone(),
            ..Setup::default()
        };
        let others = self.adapter.iter().map(adapter).chain(self.live.iter().map(live));
        self.exec.iter().map(exec).chain(others).collect()
    }
}
