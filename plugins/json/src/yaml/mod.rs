//! Rewrites one YAML document as JSON text, so that one checker serves both. No tag ever builds
//! an object, and aliases are copied within a budget.

mod dialect;
mod scalar;
mod writer;

use conform_sdk::text::Position;
use conform_sdk::{Error, Result};
use granit_parser::{ErrorKind, Marker, Parser};

use crate::flaw::FlawKind;
use crate::read::too_deep;
pub use dialect::{Dialect, Scalar};
pub use scalar::Scalars;
pub use writer::Converted;
use writer::Writer;

/// Aliases may make a document this many times its size, and [`ALIAS_ALLOWANCE`] more.
const ALIAS_FACTOR: usize = 100;
const ALIAS_ALLOWANCE: usize = 64 << 10;

/// Converts a document, refusing to write more than `limit` bytes for its aliases.
pub fn to_json(document: &[u8], limit: usize, dialect: Dialect) -> Result<Converted> {
    let budget = limit.min(document.len().saturating_mul(ALIAS_FACTOR) + ALIAS_ALLOWANCE);
    match str::from_utf8(document) {
        Ok(text) => convert(text, budget, dialect),
        Err(error) => {
            let place = Position::START.after(&document[..error.valid_up_to()]);
            let message = "this is not UTF-8".into();
            Ok(Converted::failure(FlawKind::YamlUtf8, place, message))
        }
    }
}

fn convert(text: &str, budget: usize, dialect: Dialect) -> Result<Converted> {
    let mut writer = Writer::new(dialect, budget);
    for event in Parser::new_from_str(text) {
        let (place, reason) = match event {
            Ok((event, span)) => match writer.event(event, position(&span.start)) {
                Ok(()) if writer.dialect.scalars != dialect.scalars => {
                    return convert(text, budget, writer.dialect);
                }
                Ok(()) => continue,
                Err(Error::Invalid(reason)) => (span.start, reason),
                Err(refusal) => return Err(refusal),
            },
            Err(error) if *error.kind() == ErrorKind::RecursionLimitExceeded => {
                return Err(too_deep());
            }
            Err(error) => (*error.marker(), error.info()),
        };
        let message = format!("this is not YAML: {reason}");
        return Ok(Converted::failure(FlawKind::Yaml, position(&place), message));
    }
    Ok(writer.out)
}

/// Converts the comments, directives and end markers between two documents, which gives no JSON.
pub fn check_gap(gap: &[u8], limit: usize, dialect: Dialect) -> Result<Converted> {
    let converted = to_json(&[gap.trim_ascii_end(), b"\n---"].concat(), limit, dialect)?;
    Ok(if converted.json.is_empty() { converted } else { Converted::default() })
}

fn position(marker: &Marker) -> Position {
    Position { line: marker.line() as u64, column: marker.col() as u64 + 1 }
}

/// Where the JSON at `offset` came from, by the marks of a document that starts on `line`.
pub fn source(marks: &[(usize, Position)], offset: usize, line: u64) -> Option<Position> {
    let (_, mark) = marks[..marks.partition_point(|(start, _)| *start <= offset)].last()?;
    Some(Position { line: line + mark.line - 1, ..*mark })
}
