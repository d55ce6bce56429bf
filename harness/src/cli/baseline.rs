//! The flags by which `check`, `run` and `fuzz` take a baseline.

use std::path::PathBuf;

use anyhow::{Result, bail};

use crate::gate::{Baseline, Config, Update};
use crate::report::Outputs;

#[derive(clap::Args)]
#[command(next_help_heading = "Known failures")]
pub struct BaselineFlags {
    /// Allow the known failures that this file lists; fail on new ones, and on entries that no
    /// longer fail
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Rewrite the baseline to list what fails now, keeping its reasons
    #[arg(long)]
    update_baseline: bool,
    /// The reason to give new entries [default: the failure's message]
    #[arg(long, value_name = "TEXT", requires = "update_baseline")]
    reason: Option<String>,
}

impl BaselineFlags {
    /// Opens the baseline, and protects it and the configuration from being overwritten by a
    /// report.
    pub fn open(&self, config: &Config, outputs: &mut Outputs) -> Result<Baseline> {
        let path = self.baseline.as_ref().or(config.baseline.as_ref());
        outputs.protect(path.as_slice(), "the baseline")?;
        outputs.protect(config.path.as_slice(), "the configuration")?;
        let update = self.update_baseline.then(|| Update {
            reason: self.reason.clone(),
            is_shared: config.implementations.len() > 1,
        });
        match path {
            Some(path) => Baseline::open(path, update),
            None if self.update_baseline => bail!("--update-baseline needs --baseline FILE"),
            None => Ok(Baseline::default()),
        }
    }
}
