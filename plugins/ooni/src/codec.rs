//! `decode` gives the records of any container as JSON, and `encode` writes them as JSONL.

use std::io::Write;

use conform_json::JsonType;
use conform_sdk::{Context, Error, Result, rule};
use serde_json::value::RawValue;

use crate::blame::Faults;
use crate::convert;
use crate::json::Document;
use crate::json::write::compact;
use crate::read::{self, Kind, Record};

/// Writes one record as itself, and several as an array.
pub fn decode(input: &[u8], cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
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
    let (mut records, mut failure) = (Vec::new(), String::new());
    read::in_parallel(input, cx, work, |outcome| {
        let cause = outcome.findings.first().map(|cause| cause.message.as_str());
        let cause = cause.unwrap_or("the report's header or this entry is faulty");
        match outcome.result.flatten() {
            Some(record) if outcome.is_record => records.push(record),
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
    match &records[..] {
        [] => return Err(Error::Invalid(failure)),
        [record] => json.write_all(record.as_bytes())?,
        records => write!(json, "[{}]", records.join(","))?,
    }
    Ok(())
}

/// Writes a record, or each of an array of them, on a line.
pub fn encode(json: &str, output: &mut dyn Write) -> Result<()> {
    let records: Vec<&RawValue> = match json.trim_start().starts_with('[') {
        true => serde_json::from_str(json)?,
        false => vec![serde_json::from_str(json)?],
    };
    if records.is_empty() {
        return Err(Error::invalid("the array holds no record; expected at least one"));
    }
    for (record, number) in records.iter().zip(1..) {
        let document = Document::of(record.get())?;
        let root = document.root();
        if root.kind() != JsonType::Object {
            let reason = format!("record {number} is of the type {}", root.kind());
            return Err(Error::invalid(reason + "; expected an object"));
        }
        writeln!(output, "{}", compact(root))?;
    }
    Ok(())
}
