//! `decode` gives the records of any container as JSON, and `encode` writes them as JSONL.

use std::io::{BufRead, BufReader, Read, Write};

use conform_json::JsonType;
use conform_json::flight::Flight;
use conform_sdk::{Context, Error, Meter, Result, each_json_item, rule};
use serde_json::value::RawValue;

use crate::blame::Faults;
use crate::convert;
use crate::json::Document;
use crate::json::write::compact;
use crate::read::{self, Kind, Reading, Record};

const RECORD_LIMIT: u64 = 256 << 20;

/// Writes one record as itself, and several as an array.
pub fn decode(input: impl Read + Send, cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
    let work = |record: &Record<'_>, faults: &mut Faults<'_>| match record.kind {
        _ if faults
            .first_of(&[rule!("ooni.syntax.utf8"), rule!("ooni.syntax.number")])
            .is_some() =>
        {
            None
        }
        Kind::Measurement | Kind::Header => Some(compact(record.root)),
        Kind::Entry(header) => convert::to_measurement(header, record.root.to_value()),
    };
    // The first record waits until it is known whether another follows.
    let (mut first, mut is_array, mut failure) = (None, false, String::new());
    read::in_sequence(input, cx, Reading::Records, work, |outcome| {
        let cause = outcome.findings.first().map(|cause| cause.message.as_str());
        let cause = cause.unwrap_or("the report's header or this entry is faulty");
        match outcome.result.flatten() {
            Some(record) if outcome.is_record => match first.take() {
                None if is_array => write!(json, ",{record}")?,
                None => first = Some(record),
                Some(first) => is_array = write!(json, "[{first},{record}").map(|()| true)?,
            },
            // A header is part of each entry.
            Some(_) => {}
            None if outcome.is_record => {
                return Err(Error::invalid(format!("line {}: {cause}", outcome.line)));
            }
            // A fault of the input as a whole matters only if it leaves no record.
            None => failure = format!("line {}: {cause}", outcome.line),
        }
        Ok(())
    })?;
    match first {
        Some(only) => Ok(json.write_all(only.as_bytes())?),
        None if is_array => Ok(json.write_all(b"]")?),
        None => Err(Error::Invalid(failure)),
    }
}

/// Writes a record, or each of an array of them, on a line.
pub fn encode(json: impl Read, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
    let (flight, mut number) = (Flight::new(cx), 0_u64);
    let mut write = |record: &RawValue| {
        number += 1;
        flight.alone(record.get().as_bytes(), || write_line(record.get(), number, output))
    };
    let mut json = BufReader::new(json);
    while let blank @ [_, ..] = json.fill_buf()?
        && blank.trim_ascii().is_empty()
    {
        let length = blank.len();
        json.consume(length);
    }
    if !json.fill_buf()?.trim_ascii_start().starts_with(b"[") {
        let (meter, mut text) = (Meter::new(cx, 2).limit(RECORD_LIMIT), Vec::new());
        meter.watch(json).read_to_end(&mut text)?;
        drop(meter);
        return write(serde_json::from_slice(&text)?);
    }
    each_json_item(json, None, cx, write)?;
    match number {
        0 => Err(Error::invalid("the array holds no record; expected at least one")),
        _ => Ok(()),
    }
}

pub fn write_line(record: &str, number: u64, output: &mut dyn Write) -> Result<()> {
    let document = Document::of(record)?;
    let root = document.root();
    if root.kind() != JsonType::Object {
        let reason = format!("record {number} is of the type {}", root.kind());
        return Err(Error::invalid(reason + "; expected an object"));
    }
    Ok(writeln!(output, "{}", compact(root))?)
}
