use std::fmt::Display;
use std::rc::Rc;

use anyhow::{Result, anyhow, ensure};
use serde::de::DeserializeOwned;

use super::bounds;
use super::plain::Plain;
use super::tree::{self, Fault, Kind, Node, Place, Step};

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
        bounds::check_size(&self.text).map_err(|reason| self.error(None, reason))?;
        match Plain::is_needed(&self.text).then(|| tree::parse(&self.text)) {
            Some(Ok(root)) => {
                let plain = Plain::of(&root);
                drop(root);
                serde_yaml::from_str(&plain.text).map_err(|error| {
                    let place = error.location().and_then(|place| plain.place(place.line()));
                    self.error(place, without_place(&error))
                })
            }
            Some(Err(Fault::Refused(place, reason))) => Err(self.error(Some(place), reason)),
            Some(Err(Fault::Syntax)) | None => {
                bounds::check_aliases(&self.text).map_err(|reason| self.error(None, reason))?;
                serde_yaml::from_str(&self.text).map_err(|error| self.explain(&error))
            }
        }
    }

    /// Parses a file of a stored format, of any version from 1 to `newest`. A later version is
    /// named as such, since its keys would only be called unknown.
    pub fn parse_version<T: DeserializeOwned>(
        &self,
        newest: u64,
        version_of: impl Fn(&T) -> u64,
    ) -> Result<T> {
        #[derive(serde::Deserialize)]
        struct Versioned {
            version: u64,
        }
        let parsed = self.parse();
        let version = match &parsed {
            Ok(file) => Some(version_of(file)),
            Err(_) => self.parse::<Versioned>().ok().map(|file| file.version),
        };
        match version.filter(|version| !(1..=newest).contains(version)) {
            Some(version) => Err(self.error_at(
                &[Step::Key("version")],
                format!(
                    "version {version} is unknown; the newest that this conform reads is {newest}"
                ),
            )),
            None => parsed,
        }
    }

    /// An error in a value that parsed, placed at its line.
    pub fn error_at(&self, path: &[Step<'_>], message: impl Display) -> anyhow::Error {
        self.error(self.tree().map(|root| root.at(path).place), message)
    }

    /// The line on which each item of the list at `path` starts.
    pub fn item_lines(&self, path: &[Step<'_>]) -> Vec<u64> {
        match self.tree().as_ref().map(|root| &root.at(path).kind) {
            Some(Kind::List(items)) => items.iter().map(|item| item.place.0 as u64).collect(),
            _ => Vec::new(),
        }
    }

    fn tree(&self) -> Option<Rc<Node>> {
        tree::parse(&self.text).ok()
    }

    fn error(&self, place: Option<Place>, message: impl Display) -> anyhow::Error {
        match place {
            Some((line, column)) => anyhow!("{}:{line}:{column}: {message:#}", self.name),
            None => anyhow!("{}: {message:#}", self.name),
        }
    }

    /// Names a character that the parser only points at.
    fn explain(&self, error: &serde_yaml::Error) -> anyhow::Error {
        let place = error.location().map(|place| (place.line(), place.column()));
        let reason = without_place(error);
        let found = place.and_then(|(line, column)| {
            self.text.lines().nth(line.checked_sub(1)?)?.chars().nth(column.checked_sub(1)?)
        });
        let reason = match found.filter(|_| reason.contains("cannot start any token")) {
            Some('\t') => "found a tab; YAML is indented with spaces".into(),
            Some(found) => format!("found {found:?}, with which no YAML value can start unquoted"),
            None => reason,
        };
        self.error(place, reason)
    }
}

fn without_place(error: &serde_yaml::Error) -> String {
    let Some(place) = error.location() else { return error.to_string() };
    let suffix = format!(" at line {} column {}", place.line(), place.column());
    error.to_string().replacen(&suffix, "", 1)
}
