//! `--schema`, which makes a JSON Schema the only format of a job.

use std::path::PathBuf;

use clap::builder::Resettable;

use crate::plugin::schema::NAME;

/// For the help and the checks of clap. The values are read with those of `--plugin`.
#[derive(clap::Args)]
pub struct SchemaFlags {
    /// Use this JSON Schema as the only format, named `schema`, for JSON, JSONL and YAML files
    #[arg(long, global = true, value_name = "FILE")]
    schema: Option<PathBuf>,
    /// For --schema: read each address in a `$ref` that starts with URL from the folder DIR
    #[arg(long, global = true, value_name = "URL=DIR")]
    ref_map: Vec<String>,
}

/// Makes the schema's format the default of every `--format`.
pub fn implied(command: clap::Command) -> clap::Command {
    let imply = |arg: clap::Arg| match arg.get_id() == "format" {
        true => arg.required(false).required_unless_present(Resettable::Reset).default_value(NAME),
        false => arg,
    };
    command.mut_subcommands(|command| command.mut_args(imply))
}
