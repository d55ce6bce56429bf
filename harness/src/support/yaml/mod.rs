//! Our own YAML files: bounded, and with a line for every error.

mod bounds;
mod json;
mod locate;

use anyhow::{Result, anyhow, bail};
use serde::de::DeserializeOwned;

pub use json::Json;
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
        if let Err(reason) = bounds::check(&self.text) {
            bail!("{}: {reason}", self.name);
        }
        serde_yaml::from_str(&self.text).map_err(|error| match error.location() {
            Some(place) => anyhow!("{}:{}:{}: {error}", self.name, place.line(), place.column()),
            None => anyhow!("{}: {error}", self.name),
        })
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
}
