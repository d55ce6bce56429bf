//! `decode` gives an input's documents as JSON, and `encode` writes a value in a syntax.

use std::io::Write;

use conform_sdk::{Context, Error, Input, Result, each_json_item};

use crate::flaw::FlawKind;
use crate::flight::Flight;
use crate::read::Document;
use crate::records::{Reader, Record};
use crate::syntax::Syntax;
use crate::write::compact;

/// Writes JSONL as an array, and so too YAML with several documents.
pub fn decode(
    syntax: Syntax,
    input: &mut Input<'_>,
    cx: &Context<'_>,
    json: &mut dyn Write,
) -> Result<()> {
    // The first document waits until it is known whether another follows.
    let (mut first, mut count) = (None, 0);
    each_value(syntax, input, cx, &mut |record| {
        let Some(value) = record.root.map(compact) else { return Ok(()) };
        count += 1;
        match first.take() {
            None if count == 1 => first = Some(value),
            None => write!(json, ",{value}")?,
            Some(first) => write!(json, "[{first},{value}")?,
        }
        Ok(())
    })?;
    Ok(match (syntax, first) {
        (_, None) if count > 0 => write!(json, "]"),
        (Syntax::Jsonl, only) => write!(json, "[{}]", only.unwrap_or_default()),
        (_, only) => write!(json, "{}", only.as_deref().unwrap_or("null")),
    }?)
}

/// Writes an array's items as the lines of JSONL. JSON is YAML too, so it serves for that.
pub fn encode(
    syntax: Syntax,
    json: &mut Input<'_>,
    cx: &Context<'_>,
    output: &mut dyn Write,
) -> Result<()> {
    let mut write = |value: String| Ok(writeln!(output, "{value}")?);
    if syntax == Syntax::Jsonl {
        let flight = Flight::of_data(cx);
        return each_json_item(json, None, cx, |item| {
            flight.alone(item.get().as_bytes(), || write(compact(Document::of(item.get())?.root())))
        });
    }
    each_value(Syntax::Json, json, cx, &mut |record| {
        record.root.map(compact).map_or(Ok(()), &mut write)
    })
}

/// Visits the records in order, and stops at the first whose text is too damaged to have a value.
fn each_value(
    syntax: Syntax,
    input: &mut Input<'_>,
    cx: &Context<'_>,
    visit: &mut dyn FnMut(Record<'_>) -> Result<()>,
) -> Result<()> {
    let flight = Flight::of_data(cx);
    let (reader, mut chunks) = Reader::open(flight.watch(input), syntax, cx)?;
    let mut visit_whole = |record: Record<'_>| {
        let mut flaws = record.flaws.iter();
        match flaws.find(|flaw| record.root.is_none() || flaw.kind == FlawKind::Utf8) {
            Some(flaw) => {
                let line = record.position(flaw.span.start, &mut record.start()).line;
                Err(Error::invalid(format!("line {line}: {}", flaw.message)))
            }
            None => visit(record),
        }
    };
    chunks.try_for_each(|chunk| {
        let chunk = chunk?;
        flight.alone(chunk.as_ref(), || reader.each(&chunk, &mut visit_whole))
    })
}
