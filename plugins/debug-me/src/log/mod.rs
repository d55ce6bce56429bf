//! Session logs: one JSON object a line.

mod check;
mod json;
mod line;
mod read;
mod write;

use std::io::Write;

use conform_sdk::{Error, LineChunks, Result};
use serde_json::value::RawValue;

pub use self::check::check;
pub use self::json::{Node, Parsed};
use self::line::Reading;
pub use self::read::Reader;
pub use self::write::{Bytes, Json};
use crate::hash::Digest;
use crate::message::Message;
use crate::{limits, rules};

/// One line of a log.
#[derive(Debug, Clone)]
pub struct Logged {
    pub message: Message,
    pub timestamp: f64,
    pub hash: Option<Digest>,
}

/// The two spellings of a message as JSON. They differ only in numbers that are not finite.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Log,
    Decoded,
}

/// Writes `{"lines": [...]}`, each line in the spelling that debug-me gives it.
pub fn decode(input: &[u8], json: &mut dyn Write) -> Result<()> {
    let mut separator = "";
    write!(json, r#"{{"lines":["#)?;
    for chunk in LineChunks::new(input, limits::LINE) {
        for line in chunk?.lines() {
            let Reading { place, logged, findings } = Reading::of(line);
            if let Some(logged) = logged {
                write!(json, "{separator}{}", Json(&logged, Dialect::Decoded))?;
                separator = ",";
            } else if let Some(fault) = findings.iter().rfind(|found| found.rule == rules::SYNTAX) {
                return Err(Error::invalid(format!("{place}: {}", fault.message)));
            }
        }
    }
    Ok(write!(json, "]}}")?)
}

/// Writes what [`decode`] gives as a log.
pub fn encode(json: &str, output: &mut dyn Write) -> Result<()> {
    #[derive(serde::Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Decoded<'a> {
        #[serde(borrow)]
        lines: Vec<&'a RawValue>,
    }
    let Decoded { lines } = serde_json::from_str(json)?;
    for (index, line) in lines.iter().enumerate() {
        let logged = read_decoded(line, "line", Reader::line)
            .map_err(|cause| Error::invalid(format!("/lines/{index}: {cause}")))?;
        writeln!(output, "{}", Json(&logged, Dialect::Log))?;
    }
    Ok(())
}

/// Reads a part of a decoded document, where even a small flaw is a mistake to point out.
pub fn read_decoded<'a, T>(
    value: &'a RawValue,
    name: &'static str,
    read: impl FnOnce(&mut Reader<'a>, Node<'a>) -> Parsed<'a, T>,
) -> std::result::Result<T, String> {
    let mut reader = Reader::new(Dialect::Decoded);
    let value = read(&mut reader, Node { text: value.get(), name }).map_err(|flaw| flaw.message)?;
    let flaw = reader.flaws.into_iter().find(|flaw| flaw.rule != rules::NULL_OMITTED);
    flaw.map_or(Ok(value), |flaw| Err(flaw.message))
}
