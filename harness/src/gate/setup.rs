//! One implementation, as the configuration file or the command line describes it.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::implementation::{Attachment, ExecSettings, Launch};
use crate::plugin::Registry;
use crate::support::program::Program;
use crate::support::protocol::STARTUP_LIMIT;
use crate::support::words::time_limit;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

/// An implementation. It has exactly one of `exec`, `adapter` and `live`.
#[derive(Debug, Clone, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Setup {
    /// As `--exec`.
    pub exec: Option<String>,
    /// As `--adapter`.
    pub adapter: Option<String>,
    /// As `--live`.
    pub live: Option<String>,
    /// As `--role`.
    pub role: Option<String>,
    /// The only formats that it is asked about.
    pub formats: Vec<String>,
    /// The profiles that it follows, if not the default ones.
    pub profiles: Vec<String>,
    /// Seconds for one case.
    pub timeout: Option<f64>,
    /// Seconds for an adapter's hello.
    pub startup_timeout: Option<f64>,
    /// As `--exec-op`.
    pub exec_ops: Vec<String>,
    /// As `--accept-code`.
    pub accept_codes: Vec<i32>,
    /// As `--reject-code`.
    pub reject_codes: Vec<i32>,
}

impl Setup {
    pub fn attachment(
        &self,
        registry: &Registry,
        name: Option<&str>,
        folder: Option<&Path>,
    ) -> Result<Attachment> {
        let [command] = self.commands()[..] else {
            bail!("an implementation needs exactly one of `exec`, `adapter` and `live`");
        };
        ensure!(self.live.is_some() == self.role.is_some(), "`live` and `role` need each other");
        self.verify_names(registry)?;
        let mut program: Program = command.parse().with_context(|| format!("`{command}`"))?;
        program.folder = folder.map(PathBuf::from);
        let launch = Launch {
            name: name.map(String::from),
            program,
            timeout: self.timeout.map_or(Ok(DEFAULT_TIMEOUT), time_limit)?,
            startup_timeout: self.startup_timeout.map_or(Ok(STARTUP_LIMIT), time_limit)?,
            formats: self.formats.clone(),
            profiles: self.profiles.clone(),
        };
        if self.exec.is_none() {
            let has_codes = !(self.accept_codes.is_empty() && self.reject_codes.is_empty());
            ensure!(
                !has_codes && self.exec_ops.is_empty(),
                "exit codes and ops are for `exec` only"
            );
            let Some(role) = &self.role else { return Ok(Attachment::Adapter(launch)) };
            registry.verify_role(role)?;
            ensure!(launch.program.takes_url(), "`{command}` has no `{{url}}` to connect to");
            return Ok(Attachment::Live(launch, role.clone()));
        }
        let conventions =
            ExecSettings::new(&self.exec_ops, &self.accept_codes, &self.reject_codes)?;
        Ok(Attachment::Exec(launch, conventions))
    }

    /// The files that its command names.
    pub fn files(&self, folder: Option<&Path>) -> Vec<PathBuf> {
        let command = self.commands().pop();
        let Some(mut program) = command.and_then(|command| command.parse::<Program>().ok()) else {
            return Vec::new();
        };
        program.folder = folder.map(PathBuf::from);
        program.files()
    }

    fn commands(&self) -> Vec<&String> {
        [&self.exec, &self.adapter, &self.live].into_iter().flatten().collect()
    }

    /// A mistyped name would only make cases unsupported, and the gate would pass without testing
    /// them.
    fn verify_names(&self, registry: &Registry) -> Result<()> {
        self.formats.iter().try_for_each(|format| registry.get(format).map(drop))?;
        registry.verify_ops(&self.exec_ops)?;
        registry.verify_profiles(None, &self.profiles)
    }
}
