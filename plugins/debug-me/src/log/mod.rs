//! Session logs: one JSON object a line.

mod check;
mod json;
mod line;
mod read;
mod split;
mod write;

use std::io::{Read, Write};

use conform_sdk::{Context, Error, LineChunks, Result, each_json_item, rule};
use serde_json::value::RawValue;

pub use self::check::check;
pub use self::json::{Dialect, Node, Parsed};
use self::line::{Content, ParsedLine};
pub use self::read::Reader;
pub use self::write::{Bytes, Json};
use crate::limits;

/// Writes `{"lines": [...]}`, each line in the spelling that debug-me gives it.
pub fn decode(input: impl Read, json: &mut dyn Write) -> Result<()> {
    let mut separator = "";
    write!(json, r#"{{"lines":["#)?;
    for chunk in LineChunks::new(input, limits::LINE) {
        for line in chunk?.lines() {
            let ParsedLine { place, content, findings } = ParsedLine::of(line, |logged, _| logged);
            let error = match content {
                Content::Message(logged) => {
                    write!(json, "{separator}{}", Json(&logged, Dialect::Decoded))?;
                    separator = ",";
                    None
                }
                Content::Blank => {
                    findings.into_iter().find(|it| it.rule == rule!("debug-me.syntax"))
                }
                Content::Unreadable(error) => Some(*error),
            };
            if let Some(error) = error {
                return Err(Error::invalid(format!("{place}: {}", error.message)));
            }
        }
    }
    Ok(write!(json, "]}}")?)
}

/// Writes what [`decode`] gives as a log.
pub fn encode(json: impl Read, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
    let mut index = 0_u64;
    each_json_item(json, Some("lines"), cx, |line| {
        limits::enforce(line.get().len(), 2 * limits::LINE, "bytes in a decoded line")?;
        let logged = read_decoded(line, "line", Reader::line)
            .map_err(|cause| Error::invalid(format!("/lines/{index}: {cause}")))?;
        index += 1;
        Ok(writeln!(output, "{}", Json(&logged, Dialect::Log))?)
    })
}

/// Reads a part of a decoded document, where any flaw but an omitted null is an error.
pub fn read_decoded<'a, T>(
    value: &'a RawValue,
    name: &'static str,
    read: impl FnOnce(&mut Reader<'a>, Node<'a>) -> Parsed<'a, T>,
) -> std::result::Result<T, String> {
    let mut reader = Reader::new(Dialect::Decoded);
    let value = read(&mut reader, Node::of(value.get(), name)).map_err(|flaw| flaw.message)?;
    let flaw =
        reader.flaws.into_iter().find(|flaw| flaw.rule != rule!("debug-me.syntax.null-omitted"));
    flaw.map_or(Ok(value), |flaw| Err(flaw.message))
}
