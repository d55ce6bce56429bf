//! The reference of my-format. Replace `read` and `write` with what your spec says.

use std::error::Error;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Map, Value, json};

/// The value of a file, and a finding for each rule that it breaks.
fn read(data: &[u8]) -> (Map<String, Value>, Vec<Value>) {
    let (mut value, mut findings) = (Map::new(), Vec::new());
    let text = std::str::from_utf8(data).unwrap_or_else(|error| {
        let offset = error.valid_up_to();
        findings.push(json!({"rule": "encoding", "message": "this is not UTF-8", "offset": offset}));
        ""
    });
    for (number, line) in (1..).zip(text.split('\n')).filter(|(_, line)| !line.is_empty()) {
        let (rule, message) = match line.split_once('=') {
            None => ("separator", "the line has no `=`"),
            Some((key, _)) if value.contains_key(key) => ("repeated-key", "it is set twice"),
            Some((key, rest)) => {
                value.insert(key.into(), rest.into());
                continue;
            }
        };
        findings.push(json!({"rule": rule, "message": message, "line": number}));
    }
    (value, findings)
}

/// The file for a value, or `None` if no file has that value.
fn write(value: &Value) -> Option<String> {
    let value = value.as_object()?;
    let line = |(key, text): (&String, &Value)| Some(format!("{key}={}\n", text.as_str()?));
    let data = value.iter().map(line).collect::<Option<String>>()?;
    (read(data.as_bytes()) == (value.clone(), Vec::new())).then_some(data)
}

fn answer(request: &Value) -> Result<Value, Box<dyn Error>> {
    if request.get("hello").is_some() {
        return Ok(json!({"hello": 1, "supports": {"my-format": ["check", "decode", "encode"]}}));
    }
    if request["op"] == "encode" {
        return Ok(match write(&request["value"]) {
            Some(data) => json!({"verdict": "valid", "output": BASE64_STANDARD.encode(data)}),
            None => json!({"verdict": "invalid", "message": "no file has this value"}),
        });
    }
    let input = BASE64_STANDARD.decode(request["input"].as_str().ok_or("there is no input")?)?;
    let (value, findings) = read(&input);
    let verdict = if findings.is_empty() { "valid" } else { "invalid" };
    Ok(json!({"verdict": verdict, "findings": findings, "value": value}))
}

fn main() -> Result<(), Box<dyn Error>> {
    for line in std::io::stdin().lines() {
        let request: Value = serde_json::from_str(&line?)?;
        let mut reply = answer(&request)?;
        reply["id"] = request["id"].clone();
        println!("{reply}");
    }
    Ok(())
}
