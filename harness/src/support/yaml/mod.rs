//! Our own YAML files: bounded, and with a line for every error.

mod bounds;
mod json;
mod keys;
mod locate;

use anyhow::{Result, anyhow, bail, ensure};
use serde::de::DeserializeOwned;

pub use json::Json;
pub use keys::unique_keys;
pub use locate::Step;

/// A YAML file's text, with the name that errors call it by.
pub struct Document {
    pub name: String,
    pub text: String,
}

impl Document {
    pub fn decode(name: impl Into<String>, bytes: &[u8]) -> Result<Self> {
        let name = name.into();
        let text = conform_sdk::text::decode(bytes).map_err(|error| anyhow!("{name}: {error}"))?;
        Ok(Self { name, text: text.into_owned() })
    }

    pub fn parse<T: DeserializeOwned>(&self) -> Result<T> {
        ensure!(!self.text.trim().is_empty(), "{} is empty", self.name);
        if let Err(reason) = bounds::check(&self.text) {
            bail!("{}: {reason}", self.name);
        }
        serde_yaml::from_str(&self.text).map_err(|error| self.explain(&error))
    }

    /// Parses a file of a stored format. The version is judged first, since a later version's
    /// keys would only be called unknown.
    pub fn parse_version<T: DeserializeOwned>(&self, version: u64) -> Result<T> {
        #[derive(serde::Deserialize)]
        struct Versioned {
            version: u64,
        }
        let parsed = self.parse();
        let plain = format!("version: {version}");
        if parsed.is_ok() && self.text.lines().any(|line| line == plain) {
            return parsed;
        }
        match self.parse::<Versioned>() {
            Ok(found) if found.version != version => Err(self.error_at(
                &[Step::Key("version")],
                format!("version {} is unknown; this conform reads {version}", found.version),
            )),
            _ => parsed,
        }
    }

    /// An error in a value that parsed, placed at its line.
    pub fn error_at(&self, path: &[Step<'_>], message: impl std::fmt::Display) -> anyhow::Error {
        match locate::find(&self.text, path) {
            Some((line, column)) => anyhow!("{}:{line}:{column}: {message:#}", self.name),
            None => anyhow!("{}: {message:#}", self.name),
        }
    }

    /// Puts the place first, and names a character that the parser only points at.
    fn explain(&self, error: &serde_yaml::Error) -> anyhow::Error {
        let Some(place) = error.location() else { return anyhow!("{}: {error}", self.name) };
        let (line, column) = (place.line(), place.column());
        let reason = error.to_string().replacen(&format!(" at line {line} column {column}"), "", 1);
        let found = self.text.lines().nth(line - 1).and_then(|line| line.chars().nth(column - 1));
        let reason = match found.filter(|_| reason.contains("cannot start any token")) {
            Some('\t') => "found a tab; YAML is indented with spaces".into(),
            Some(found) => format!("found {found:?}, with which no YAML value can start unquoted"),
            None => reason,
        };
        anyhow!("{}:{line}:{column}: {reason}", self.name)
    }
}
