use anyhow::Result;
use schemars::schema_for;

use crate::case::vector::Vectors;
use crate::gate::{BaselineFile, ConfigFile};
use crate::outcome::{Exit, Report};
use crate::plugin::FormatFile;
use crate::support::stdout;

/// Print the JSON Schema of a file that conform reads or writes
#[derive(clap::Args)]
pub struct Schema {
    kind: Kind,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kind {
    Vectors,
    Report,
    Baseline,
    Config,
    Format,
}

impl Schema {
    pub(super) fn execute(self) -> Result<Exit> {
        let schema = match self.kind {
            Kind::Vectors => schema_for!(Vectors),
            Kind::Report => schema_for!(Report),
            Kind::Baseline => schema_for!(BaselineFile),
            Kind::Config => schema_for!(ConfigFile),
            Kind::Format => schema_for!(FormatFile),
        };
        stdout::print(serde_json::to_string_pretty(&schema)? + "\n")?;
        Ok(Exit::Conforms)
    }
}
