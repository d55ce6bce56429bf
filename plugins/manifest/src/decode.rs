//! A manifest as JSON. A field that cannot be parsed becomes a string.

use std::io::Write;

use conform_sdk::{Error, Result};
use serde_json::{Map, Value, json};

use crate::check::check;
use crate::condition::Condition;
use crate::field::{Field, Kind, number};
use crate::read::Document;
use crate::report::{Profile, Report};
use crate::span::Span;

pub fn decode(input: &[u8], profile: Profile, json: &mut dyn Write) -> Result<()> {
    let mut report = Report::silent(profile);
    let Some(value) = check(input, &mut report, document)? else {
        let reason = report.first_error().map_or("this is no manifest", |error| &error.message);
        return Err(Error::invalid(reason));
    };
    Ok(json.write_all(value.to_string().as_bytes())?)
}

fn document(document: &Document<'_>) -> Value {
    let mut header = Map::from_iter([("layout".into(), document.layout.name().into())]);
    let mut sections = vec![Map::new(); document.section_count()];
    for (place, line) in document.fields() {
        let object = place.section.map_or(&mut header, |index| &mut sections[index]);
        object.insert(place.field.key().into(), field(place.field, line));
    }
    header.insert("sections".into(), sections.into());
    header.into()
}

fn field(field: Field, line: Span<'_>) -> Value {
    match field.kind() {
        Kind::Number => number_or_text(line.text),
        Kind::Keyword(_) | Kind::Text => line.text.into(),
        Kind::Condition => match Condition::split(line) {
            Ok(condition) => json!({
                "timer": number_or_text(condition.timer.text),
                "strictness": condition.strictness,
                "expression": condition.expression.text,
            }),
            Err(_) => line.text.into(),
        },
    }
}

fn number_or_text(text: &str) -> Value {
    number::<u64>(text).map_or_else(|| text.into(), Value::from)
}
