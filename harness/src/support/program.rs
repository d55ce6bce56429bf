//! The command that starts an implementation or a reference.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::str::FromStr;

use anyhow::{Context, Result, ensure};

use super::words;

/// Stands for the input's file.
pub const PLACEHOLDER: &str = "{}";
/// Stands for where a live program is to connect.
pub const URL_PLACEHOLDER: &str = "{url}";
const NAME_LIMIT: usize = 48;

/// A command line, split into words as a shell would, but with nothing expanded.
#[derive(Debug, Clone)]
pub struct Program {
    text: String,
    /// Never empty.
    words: Vec<String>,
    /// Where it runs, if not in the current folder.
    pub folder: Option<PathBuf>,
}

impl Program {
    /// For an implementation that has no name of its own: the words, without their folders.
    pub fn name(&self) -> String {
        let words =
            self.words.iter().filter(|word| *word != PLACEHOLDER && *word != URL_PLACEHOLDER);
        let words = words.filter_map(|word| Path::new(word).file_name()?.to_str());
        shorten(&Vec::from_iter(words).join(" "))
    }

    /// The words that name a file, such as the program itself or its script.
    pub fn files(&self) -> Vec<PathBuf> {
        let folder = self.folder.clone().unwrap_or_default();
        self.words.iter().map(|word| folder.join(word)).filter(|path| path.is_file()).collect()
    }

    pub fn takes_file(&self) -> bool {
        self.words.iter().any(|word| word.contains(PLACEHOLDER))
    }

    pub fn takes_url(&self) -> bool {
        self.words.iter().any(|word| word.contains(URL_PLACEHOLDER))
    }

    pub fn command(&self, file: Option<&str>) -> Command {
        self.command_with(PLACEHOLDER, file.unwrap_or(PLACEHOLDER))
    }

    pub fn command_with(&self, placeholder: &str, value: &str) -> Command {
        let fill = |word: &String| word.replace(placeholder, value);
        let mut program = PathBuf::from(fill(&self.words[0]));
        // Systems differ on which folder a relative program is looked for in.
        if let Some(folder) = self.folder.as_ref().filter(|_| program.components().count() > 1) {
            program = folder.join(program);
        }
        let mut command = Command::new(program);
        command.args(self.words[1..].iter().map(fill));
        if let Some(folder) = &self.folder {
            command.current_dir(folder);
        }
        command
    }
}

impl FromStr for Program {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        // On Windows a backslash separates folders, and is no escape character.
        let escaped = if cfg!(windows) { text.replace('\\', r"\\") } else { text.into() };
        let words = shlex::split(&escaped).context("a quotation in the command is not closed")?;
        ensure!(!words.is_empty(), "the command is empty");
        Ok(Self { text: text.into(), words, folder: None })
    }
}

impl std::fmt::Display for Program {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.text)
    }
}

/// A name as it fits a table's column.
pub fn shorten(name: &str) -> String {
    words::cut(name, NAME_LIMIT)
}
