use std::path::PathBuf;

use anyhow::Result;
use clap_mangen::Man;

use super::Context;
use crate::outcome::Exit;
use crate::support::files;

/// Write man pages: conform.1, and one for each command
#[derive(clap::Args)]
pub struct Manual {
    /// The folder to write them to
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

impl Manual {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let mut command = super::command(&cx.registry)?.disable_help_subcommand(true);
        command.build();
        self.write(&command).map(|()| Exit::Conforms)
    }

    fn write(&self, command: &clap::Command) -> Result<()> {
        let page = Man::new(command.clone()).source(concat!("conform ", env!("CARGO_PKG_VERSION")));
        files::write_with(&self.folder.join(page.get_filename()), |out| Ok(page.render(out)?))?;
        command.get_subcommands().try_for_each(|command| self.write(command))
    }
}
