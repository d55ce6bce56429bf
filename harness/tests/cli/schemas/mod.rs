//! A JSON Schema as a format. The verdicts follow the JSON Schema specs, RFC 8259 and YAML 1.2.

mod generating;
mod loading;
mod messages;
mod reading;

use serde_json::{Value, json};

use crate::common::{Ran, Scratch};

/// An object whose `a` is an integer of at most 5.
fn small_a() -> Value {
    json!({"type": "object", "properties": {"a": {"type": "integer", "maximum": 5}}})
}

fn with_schema(schema: &Value) -> Scratch {
    let scratch = Scratch::default();
    scratch.write("s.json", schema.to_string());
    scratch
}

fn check(schema: &Value, name: &str, content: impl AsRef<[u8]>) -> Ran {
    let scratch = with_schema(schema);
    scratch.write(name, content).conform(&["check", "--schema", "s.json", name, "--report", "json"])
}

fn findings(ran: &Ran) -> Vec<Value> {
    ran.json()["inputs"][0]["findings"].as_array().cloned().unwrap_or_default()
}

/// Each finding as `rule line:column pointer`, without the format's name.
fn places(ran: &Ran) -> Vec<String> {
    let place = |it: &Value| {
        let rule = it["rule"].as_str().unwrap().strip_prefix("schema.").unwrap();
        let pointer = it["pointer"].as_str().unwrap_or_default();
        format!("{rule} {}:{} {pointer}", it["line"], it["column"]).trim_end().to_owned()
    };
    findings(ran).iter().map(place).collect()
}
