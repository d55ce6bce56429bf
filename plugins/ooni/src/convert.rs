//! Converts an entry of a 0.1.0 report to a 0.2.0 record.

use serde_json::{Map, Value, json};

use crate::catalogue::SEVERITIES;
use crate::json::write::compact;
use crate::json::{Document, pointer};
use crate::schema::Schemas;
use crate::settings::Profile;
use crate::{address, time};

/// The members of an entry that are base fields; the others are test keys.
const ENTRY_FIELDS: [&str; 2] = ["input", "test_runtime"];
/// Where an entry gave its own start, latest spelling first.
const ENTRY_TIMES: [&str; 2] = ["test_start_time", "test_started"];

/// The record as JSON, or `None` if the header or the entry lacks what it takes.
pub fn to_measurement(header: &Value, entry: Value) -> Option<String> {
    let Value::Object(mut keys) = entry else { return None };
    let mut record = header.as_object()?.clone();
    let started = record.shift_remove("start_time")?;
    let own_times = ENTRY_TIMES.map(|name| keys.shift_remove(name).filter(|time| !time.is_null()));
    let measured = own_times.iter().flatten().next().unwrap_or(&started);
    record.insert("test_start_time".into(), timestamp(&started)?.into());
    record.insert("measurement_start_time".into(), timestamp(measured)?.into());
    for name in ENTRY_FIELDS {
        record.insert(name.into(), keys.shift_remove(name).unwrap_or_default());
    }
    modernise_fields(&mut record)?;

    // In 2012 the keys lay under `report`, beside the name of the test's method.
    if own_times[1].is_some() && keys.get("report").is_some_and(Value::is_object) {
        let report = keys.shift_remove("report");
        keys.extend(report.and_then(|report| serde_json::from_value::<Map<_, _>>(report).ok())?);
    }
    let schemas = Schemas::of(Profile::Current);
    let (mut record, others): (Map<_, _>, Map<_, _>) =
        record.into_iter().partition(|(name, _)| schemas.is_base_field(name));
    for (name, value) in others {
        keys.entry(name).or_insert(value);
    }
    modernise_headers(&mut keys);
    record.insert("test_keys".into(), keys.into());
    prefix_incompatible_members(record.into(), schemas)
}

fn timestamp(seconds: &Value) -> Option<String> {
    const YEAR_10000: f64 = 253_402_300_800.0;
    let seconds = seconds.as_f64().filter(|seconds| (0.0..YEAR_10000).contains(seconds))?;
    Some(time::format(seconds as i64, time::TIME))
}

fn modernise_fields(record: &mut Map<String, Value>) -> Option<()> {
    let name = record.get("test_name")?.as_str()?.to_lowercase().replace(' ', "_");
    record.insert("test_name".into(), name.into());
    record.insert("data_format_version".into(), "0.2.0".into());
    let version = match record.get("test_version") {
        Some(Value::Number(number)) => number.to_string(),
        Some(Value::String(text)) if !text.is_empty() => text.clone(),
        _ => "unknown".into(),
    };
    record.insert("test_version".into(), version.into());
    let defaults = [
        ("probe_asn", json!("AS0")),
        ("probe_cc", json!("ZZ")),
        ("probe_ip", json!(address::WITHHELD)),
        ("test_runtime", json!(0)),
    ];
    for (name, default) in defaults {
        let value = record.entry(name).or_insert(Value::Null);
        if value.is_null() {
            *value = default;
        }
    }
    Some(())
}

/// 0.1.0 had two shapes of HTTP headers, and 0.2.0 still knows only `[[name, [values]]]`.
fn modernise_headers(keys: &mut Map<String, Value>) {
    let transactions = keys.get_mut("requests").and_then(Value::as_array_mut).into_iter().flatten();
    let messages = transactions.filter_map(Value::as_object_mut).flat_map(Map::values_mut);
    for headers in messages.filter_map(|message| message.get_mut("headers")) {
        if let Some(map) = headers.as_object().filter(|map| map.values().any(Value::is_array)) {
            *headers = map.iter().map(|(name, values)| json!([name, values])).collect();
        }
    }
}

/// A member that 0.2.0 gives another shape, such as DNS answers that are Python text, is kept
/// under `x_` and its name. So nothing is lost, and a valid report gives valid records.
fn prefix_incompatible_members(mut record: Value, schemas: &'static Schemas) -> Option<String> {
    let json = record.to_string();
    let document = Document::of(&json).ok()?;
    let is_error = |rule| SEVERITIES.is_error(rule, Profile::Current.name());
    for failure in schemas.failures(document.root())?.iter().filter(|it| is_error(it.rule)) {
        let mut steps = pointer::steps(&failure.pointer);
        let (owner, name) = match (steps.next()?, steps.next()) {
            (field, Some(key)) if field == "test_keys" => (&mut record["test_keys"], key),
            (field, _) if schemas.is_core_field(&field) => return None,
            (field, _) => (&mut record, field),
        };
        let members = owner.as_object_mut()?;
        if let Some(value) = members.shift_remove(&*name) {
            let mut name = format!("x_{name}");
            while members.contains_key(&name) {
                name.insert_str(0, "x_");
            }
            members.insert(name, value);
        }
    }
    Some(compact(Document::of(&record.to_string()).ok()?.root()))
}
