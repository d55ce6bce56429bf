//! `new`: a format's folder to start from.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, ensure};
use conform_sdk::text;

use super::Context;
use crate::outcome::Exit;
use crate::plugin::verify_name;
use crate::support::{files, stdout};

/// Stands for the format's name in a starter's files.
const NAME: &str = "my-format";

/// Pairs each path in the new folder with a file below `starters/`.
macro_rules! starter {
    ($($path:literal from $source:literal,)*) => {
        &[$(($path, include_str!(concat!("../../starters/", $source)))),*]
    };
}

type Files = &'static [(&'static str, &'static str)];

const LINES: Files = starter![
    "specs/rules.yaml" from "lines/rules.yaml",
    "vectors/basics.yaml" from "lines/vectors.yaml",
    "cases/valid/colours.my-format" from "lines/valid.txt",
    "cases/valid/colours.json" from "lines/valid.json",
    "cases/invalid/no-separator.my-format" from "lines/invalid.txt",
];
const PYTHON: Files = starter![
    "format.yaml" from "python/format.yaml",
    "reference.py" from "python/reference.py",
];
const RUST: Files = starter![
    "format.yaml" from "rust/format.yaml",
    "Cargo.toml" from "rust/manifest.toml",
    "src/main.rs" from "rust/main.rs",
    ".gitignore" from "rust/ignore.txt",
];
const SCHEMA: Files = starter![
    "format.yaml" from "schema/format.yaml",
    "schema.json" from "schema/schema.json",
    "cases/valid/small.json" from "schema/valid.json",
    "cases/invalid/negative-size.json" from "schema/invalid.json",
];

/// Write a folder for a format of your own, with a reference and cases that pass
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  conform new my-format
  conform run --plugin my-format")]
pub struct New {
    /// The folder to make; its last part is the format's name
    #[arg(value_name = "NAME")]
    folder: PathBuf,
    /// What gives the right answers
    #[arg(long, value_name = "KIND", default_value = "python")]
    reference: Kind,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kind {
    /// A Python script
    Python,
    /// A JSON Schema
    Schema,
    /// A Rust crate
    Rust,
}

impl New {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let name = self.folder.file_name().unwrap_or_default().to_string_lossy();
        verify_name(&name)?;
        let is_bundled = cx.registry.get(&name).is_ok_and(|plugin| plugin.origin == "bundled");
        ensure!(!is_bundled, "`{name}` is a bundled format, which yours would replace");
        let shown = self.folder.display().to_string();
        ensure!(is_free(&self.folder), "{shown} exists and is not an empty folder");
        let starter = match self.reference {
            Kind::Python => [PYTHON, LINES].concat(),
            Kind::Rust => [RUST, LINES].concat(),
            Kind::Schema => SCHEMA.into(),
        };
        let mut said = String::new();
        for (path, content) in starter {
            let path = self.folder.join(path.replace(NAME, &name));
            files::write(&path, content.replace(NAME, &name))?;
            said += &format!("wrote {}\n", text::escape(&path.display().to_string()));
        }
        let word = shlex::try_quote(&shown).context("the folder's path cannot be typed")?;
        stdout::print(format!("{said}next: conform run --plugin {}\n", text::escape(&word)))?;
        Ok(Exit::Conforms)
    }
}

fn is_free(folder: &Path) -> bool {
    folder.symlink_metadata().is_err()
        || fs::read_dir(folder).is_ok_and(|mut it| it.next().is_none())
}
