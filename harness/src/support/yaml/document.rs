use std::fmt::Display;
use std::rc::Rc;

use anyhow::{Result, anyhow, ensure};
use serde::de::DeserializeOwned;

use super::bounds;
use super::tree::{self, Diversion, Fault, Kind, Node, Place, Step};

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
        bounds::check_size(&self.text).map_err(|reason| self.error(None, reason))?;
        self.read(self.tree(None)?.as_deref())
    }

    /// Parses a file whose list under the top-level `key` may be too long to hold. Its items are
    /// passed through `shrink` one by one, unless they must stay in the `T`, as with an anchor.
    pub fn parse_long<T: DeserializeOwned, I: DeserializeOwned, S>(
        &self,
        key: &str,
        mut shrink: impl FnMut(I) -> Result<S>,
    ) -> Result<(T, Vec<S>)> {
        let (mut items, mut outcome) = (Vec::new(), Ok(()));
        let root = self.tree(Some((key, &mut |node| {
            if outcome.is_ok() {
                let item = node.read().map_err(|error| {
                    self.error(error.place, error.under(format_args!("{key}[{}]", items.len())))
                });
                let at_node = |error| self.error(Some(node.place), error);
                outcome =
                    item.and_then(|item| shrink(item).map_err(at_node)).map(|it| items.push(it));
            }
        })))?;
        let rest = self.read(root.as_deref())?;
        if root.is_some() { outcome.map(|()| (rest, items)) } else { Ok((rest, Vec::new())) }
    }

    /// Parses a file of a stored format, of any version from 1 to `newest`.
    pub fn parse_version<T: DeserializeOwned>(
        &self,
        newest: u64,
        version_of: impl Fn(&T) -> u64,
    ) -> Result<T> {
        self.of_version(self.parse(), newest, version_of)
    }

    /// Names a later version than `newest` as such, since its keys would only be called unknown.
    pub fn of_version<T>(
        &self,
        parsed: Result<T>,
        newest: u64,
        version_of: impl Fn(&T) -> u64,
    ) -> Result<T> {
        #[derive(serde::Deserialize)]
        struct Versioned {
            version: u64,
        }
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
        self.error(self.place_of(path), message)
    }

    /// The line on which each item of the list under the top-level `key` starts.
    pub fn item_lines(&self, key: &str) -> Vec<u64> {
        let (mut lines, line) = (Vec::new(), |item: &Rc<Node>| item.place.0 as u64);
        let root = self.tree(Some((key, &mut |item| lines.push(line(&item))))).ok().flatten();
        if let Some(Kind::List(items)) = root.as_ref().map(|root| &root.at(&[Step::Key(key)]).kind)
        {
            lines.extend(items.iter().map(line));
        }
        lines
    }

    fn place_of(&self, path: &[Step<'_>]) -> Option<Place> {
        let [Step::Key(key), Step::Index(wanted), rest @ ..] = path else {
            return Some(self.tree(None).ok()??.at(path).place);
        };
        let (mut index, mut found) = (0, None);
        let root = self.tree(Some((key, &mut |item| {
            found = found.or((index == *wanted).then(|| item.at(rest).place));
            index += 1;
        })));
        found.or(Some(root.ok()??.at(path).place))
    }

    /// `None` if the text is not well formed.
    fn tree(&self, diversion: Option<Diversion<'_>>) -> Result<Option<Rc<Node>>> {
        ensure!(!self.text.trim().is_empty(), "{} is empty", self.name);
        match tree::parse(&self.text, diversion) {
            Ok(root) => Ok(Some(root)),
            Err(Fault::Syntax) => Ok(None),
            Err(Fault::Refused(place, reason)) => Err(self.error(Some(place), reason)),
        }
    }

    /// With no tree, serde_yaml has its say: it takes some faults of syntax, and names the others.
    fn read<T: DeserializeOwned>(&self, root: Option<&Node>) -> Result<T> {
        if let Some(root) = root {
            return root.read().map_err(|error| self.error(error.place, error));
        }
        bounds::check_for_serde_yaml(&self.text).map_err(|reason| self.error(None, reason))?;
        serde_yaml::from_str(&self.text).map_err(|error| self.explain(&error))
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
