//! An adapter for both formats, with the bugs that its argument lists.

use std::process::ExitCode;
use std::{env, io};

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};

use crate::packet::Packet;
use crate::pairs;

pub fn serve() -> ExitCode {
    let bugs = env::args().nth(1).unwrap();
    let bugs = Vec::from_iter(bugs.split(','));
    let mut lines = io::stdin().lines().map(Result::unwrap);
    lines.next();
    let supports = json!({"packet": ["check"], "pairs": ["check", "decode"]});
    println!("{}", json!({"hello": 1, "name": "reader", "supports": supports}));
    for line in lines {
        let request: Value = serde_json::from_str(&line).unwrap();
        let input = BASE64_STANDARD.decode(request["input"].as_str().unwrap()).unwrap();
        let read = if request["format"] == "packet" { read_packet } else { read_pairs };
        let reply = match read(&input, &bugs) {
            Ok(value) => json!({"id": request["id"], "verdict": "valid", "value": value}),
            Err(message) => json!({"id": request["id"], "verdict": "invalid", "message": message}),
        };
        println!("{reply}");
    }
    ExitCode::SUCCESS
}

fn read_packet(input: &[u8], bugs: &[&str]) -> Result<Value, String> {
    let is_enforced = |rule: &str| !bugs.contains(&&*rule.replace("packet.", "any-"));
    let fault = Packet::faults(input).into_iter().find(|(rule, _)| is_enforced(rule));
    fault.map_or(Ok(Value::Null), |(_, message)| Err(message))
}

fn read_pairs(input: &[u8], bugs: &[&str]) -> Result<Value, String> {
    let first_line = input.split_inclusive(|byte| *byte == b'\n').next();
    let input = first_line.filter(|_| bugs.contains(&"first-line-only")).unwrap_or(input);
    let mut pairs = pairs::parse(input, bugs)?;
    for (key, value) in &mut pairs {
        let number = value.as_i64().unwrap();
        for bug in bugs {
            match *bug {
                "rejects-big" if number > 999 => {
                    return Err(format!("{number} is too big for {key}"));
                }
                "rejects-minus" if number < 0 => return Err(format!("{key} may not be negative")),
                "rejects-xyzzy" if key == "xyzzy" => return Err("no magic".into()),
                "crashes-on-minus" if number < 0 => {
                    eprintln!("cannot take the root of {number}");
                    std::process::exit(3);
                }
                "drops-sign" => *value = number.abs().into(),
                "sixteen-bits" if (0..65_536).contains(&number) => *value = (number as i16).into(),
                _ => {}
            }
        }
    }
    Ok(pairs.into())
}
