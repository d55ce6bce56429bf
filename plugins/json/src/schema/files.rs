//! Finds and reads the file for an address. No address ever leads to the network.

use std::fs::{self, File};
use std::io::Read;
use std::path::{self, Component, Path, PathBuf};

use conform_sdk::text::{self, Position};
use conform_sdk::{Error, Result};
use percent_encoding::{
    AsciiSet, CONTROLS, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode,
};
use serde_json::Value;

use crate::flaw::FlawKind;
use crate::read::Document;
use crate::syntax::Syntax;
use crate::yaml::{self, Dialect};

/// The most bytes of all of a schema's files together.
pub const MAX_BYTES: usize = 32 << 20;
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b':');
const NOT_IN_ADDRESSES: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'<')
    .add(b'>')
    .add(b'[')
    .add(b']')
    .add(b'^')
    .add(b'`')
    .add(b'{')
    .add(b'|')
    .add(b'}');

/// Where a schema is, and where its references may lead.
#[derive(Debug, Clone, Default)]
pub struct Source {
    /// The schema's file, in JSON or YAML.
    pub path: PathBuf,
    /// The starts of addresses, each with the folder in which the rest of such an address is a path.
    pub mappings: Vec<(String, PathBuf)>,
    /// A folder that no reference may lead out of.
    pub within: Option<PathBuf>,
}

impl Source {
    /// The file that an address stands for. `beside` maps the folder of the schema's `$id` to its own.
    pub(super) fn locate(
        &self,
        address: &str,
        beside: Option<&(String, PathBuf)>,
    ) -> Result<PathBuf> {
        let mapped = |(start, folder): &(String, PathBuf)| {
            let rest = address.strip_prefix(start)?;
            let is_whole_step =
                start.ends_with(['/', ':']) || rest.is_empty() || rest.starts_with('/');
            let rest = decoded(rest.trim_start_matches('/'));
            let stays = rest.components().all(|step| matches!(step, Component::Normal(_)));
            let path = if rest.as_os_str().is_empty() { folder.clone() } else { folder.join(rest) };
            (is_whole_step && stays).then_some((start.len(), path))
        };
        let longest = self.mappings.iter().filter_map(mapped).max_by_key(|(length, _)| *length);
        let path = longest
            .or_else(|| mapped(beside?).filter(|(_, path)| path.is_file()))
            .map(|(_, path)| path)
            .or_else(|| path_of(address))
            .ok_or_else(|| {
                Error::refused("conform fetches nothing; save it in a folder, and map the start of its address to that (--ref-map URL=DIR)")
            })?;
        let real = fs::canonicalize(&path).map_err(|error| unreadable(&path, error))?;
        if let Some(folder) = &self.within
            && !real.starts_with(fs::canonicalize(folder)?)
        {
            return Err(unreadable(&path, format!("it is outside {}", folder.display())));
        }
        if real.is_file() { Ok(path) } else { Err(unreadable(&path, "it is not a regular file")) }
    }
}

/// The `file:` address of a path.
pub fn address_of(path: &Path) -> Result<String> {
    let mut whole = PathBuf::new();
    for step in path::absolute(path)?.components() {
        match step {
            Component::ParentDir => _ = whole.pop(),
            step => whole.push(step),
        }
    }
    let whole = whole.to_string_lossy().replace(path::MAIN_SEPARATOR, "/");
    Ok(format!("file:///{}", utf8_percent_encode(whole.trim_start_matches('/'), ESCAPED)))
}

fn path_of(address: &str) -> Option<PathBuf> {
    let path = address.strip_prefix("file://").filter(|path| path.starts_with('/'))?;
    // Two slashes would name another machine on Windows, where a path starts with its drive.
    (!path.starts_with("//")).then(|| decoded(if cfg!(windows) { &path[1..] } else { path }))
}

fn decoded(path: &str) -> PathBuf {
    percent_decode_str(path).decode_utf8_lossy().into_owned().into()
}

/// Reads a file of JSON or YAML, and takes its size from the bytes that are `left`.
pub fn read(path: &Path, left: &mut usize) -> Result<Value> {
    let mut bytes = Vec::new();
    let read =
        File::open(path).and_then(|file| file.take(*left as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|error| unreadable(path, error))?;
    let too_large =
        || unreadable(path, format!("the schema passes the limit of {MAX_BYTES} bytes"));
    *left = left.checked_sub(bytes.len()).ok_or_else(too_large)?;
    let text = text::decode(&bytes).map_err(|error| unreadable(path, error))?;
    let is_yaml = match Syntax::of_name(&path.to_string_lossy()) {
        Some(syntax) => syntax == Syntax::Yaml,
        None => !text.trim_start().starts_with(['{', '[']),
    };
    parse(&text, is_yaml).map_err(|error| match error {
        Error::Invalid(reason) => Error::refused(format!("{}:{reason}", path.display())),
        refusal => unreadable(path, refusal),
    })
}

/// An [`Error::Invalid`] starts with the line and the column.
fn parse(text: &str, is_yaml: bool) -> Result<Value> {
    let convert = || yaml::to_json(text.as_bytes(), MAX_BYTES, Dialect::default());
    let yaml::Converted { json, marks, mut flaws } =
        if is_yaml { convert()? } else { Default::default() };
    let mut spare = String::new();
    let document = match is_yaml {
        true if json.is_empty() => None,
        true => Document::parse(json.as_bytes(), &mut spare, &mut flaws)?,
        false => Document::parse(text.as_bytes(), &mut spare, &mut flaws)?,
    };
    // A repeated key, for one, would drop a part of the schema in silence.
    if let Some(flaw) = flaws.iter().find(|flaw| flaw.kind != FlawKind::LoneSurrogate) {
        let Position { line, column } = yaml::source(&marks, flaw.span.start, 1)
            .unwrap_or_else(|| Position::of(text, flaw.span.start));
        let is_repeat = flaw.kind == FlawKind::RepeatedMember;
        let message = if is_repeat { "its object has this key twice" } else { &flaw.message };
        return Err(Error::invalid(format!("{line}:{column}: {message}")));
    }
    let mut value = document.ok_or_else(|| Error::refused("it is empty"))?.root().to_value();
    escape_references(&mut value);
    Ok(value)
}

/// Generated schemas have references such as `#/definitions/Map<string, Item>`, which are no
/// addresses as they stand, but which other validators follow.
fn escape_references(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(escape_references),
        Value::Object(members) => {
            for (name, member) in members {
                match (name.as_str(), member) {
                    ("$ref", Value::String(reference)) => {
                        *reference = utf8_percent_encode(reference, NOT_IN_ADDRESSES).to_string()
                    }
                    ("const", _) | ("enum", Value::Array(_)) => {}
                    (_, member) => escape_references(member),
                }
            }
        }
        _ => {}
    }
}

fn unreadable(path: &Path, reason: impl std::fmt::Display) -> Error {
    Error::refused(format!("cannot read {}: {reason}", path.display()))
}
