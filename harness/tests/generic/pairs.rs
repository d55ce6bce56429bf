//! A text format of `key=number` lines. Like a plain parser, it has one rule and no encoder.

use std::io::{Read, Write};

use conform_sdk::{
    Context, Descriptor, Detection, Error, Finding, Format, Input, Resources, Result,
};
use serde_json::{Map, Value};

pub const LONGEST_KEY: usize = 16;

const RULES: &str = "
version: 1
format: pairs
spec: Pairs
profiles: [{name: v1, about: The only version.}]
rules:
  - {id: pairs.syntax, severity: error, summary: It parses., section: A, basis: policy, fix: Mend it.}
";
const VECTORS: &str = r#"
version: 1
format: pairs
vectors: [{id: one, input: {text: "width=12\ndepth=3\n"}, expect: {verdict: valid}}]
"#;

struct Pairs;

conform_sdk::export!(conform_plugin_pairs, Pairs);

/// `lacks` names the checks to leave out.
pub fn parse(bytes: &[u8], lacks: &[&str]) -> std::result::Result<Map<String, Value>, String> {
    let mut pairs = Map::new();
    for (line, text) in (1..).zip(str::from_utf8(bytes).map_err(|_| "it is not UTF-8")?.lines()) {
        let check = |name, holds: bool, fault: String| match holds || lacks.contains(&name) {
            true => Ok(()),
            false => Err(format!("line {line}: {fault}")),
        };
        let (key, digits) = text.split_once('=').ok_or(format!("line {line} has no `=`"))?;
        let is_word = !key.is_empty() && key.bytes().all(|byte| byte.is_ascii_lowercase());
        check("", is_word, format!("{key:?} is no word"))?;
        let number: i32 = digits.parse().map_err(|_| format!("{digits:?} is no number"))?;
        let is_padded = digits.len() > 1 && digits.starts_with('0');
        check("", is_padded || number.to_string() == digits, format!("{digits:?} is oddly spelt"))?;
        check("leading-zero", !is_padded, format!("{digits} starts with a zero"))?;
        check("long-key", key.len() <= LONGEST_KEY, format!("the key {key} is too long"))?;
        let is_new = pairs.insert(key.into(), number.into()).is_none();
        check("repeated-key", is_new, format!("the key '{key}' is repeated"))?;
    }
    Ok(pairs)
}

impl Format for Pairs {
    const RESOURCES: Resources =
        &[("specs/rules.yaml", RULES.as_bytes()), ("vectors/a.yaml", VECTORS.as_bytes())];

    fn descriptor() -> Descriptor {
        let mut descriptor = Descriptor::new("pairs", "1", "Pairs", "pairs");
        descriptor.decodes = true;
        descriptor
    }

    fn detect(_: &[u8], file_name: &str) -> Detection {
        if file_name.ends_with(".pairs") { Detection::Name } else { Detection::No }
    }

    fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        let mut bytes = Vec::new();
        input.read_to_end(&mut bytes)?;
        if let Err(message) = parse(&bytes, &[]) {
            cx.report(Finding::new("pairs.syntax", message));
        }
        Ok(())
    }

    fn decode(input: &[u8], _: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        Ok(serde_json::to_writer(json, &parse(input, &[]).map_err(Error::invalid)?)?)
    }
}
