use std::path::PathBuf;

use anyhow::{Result, ensure};
use conform_sdk::text;

use super::Context;
use super::flags::VectorFlags;
use crate::export;
use crate::outcome::Exit;
use crate::support::stdout;
use crate::support::wildcards;
use crate::support::words::count;

/// Write vectors as plain files, with an index.json of their expected results
#[derive(clap::Args)]
pub struct Export {
    /// The folder to write into
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    #[command(flatten)]
    vectors: VectorFlags,
}

impl Export {
    pub(super) fn execute(mut self, cx: &Context) -> Result<Exit> {
        wildcards::expand(&mut self.vectors.paths);
        let suite = self.vectors.load(cx)?;
        let (mut entries, _) = self.vectors.select(&suite)?;
        entries.retain(|entry| !entry.is_live());
        ensure!(!entries.is_empty(), "live cases are no files: only `run --live` can play them");
        super::warn_of_skipped(&suite);
        export::export(&entries, &suite.digest()?.short(), &self.folder)?;
        let (cases, folder) =
            (count(entries.len() as u64, "case"), self.folder.display().to_string());
        stdout::print(format!("wrote {cases} to {}\n", text::escape(&folder)))?;
        Ok(Exit::Conforms)
    }
}
