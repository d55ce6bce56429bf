//! `--schema`, which makes a JSON Schema the only format of a job.

use std::path::PathBuf;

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
