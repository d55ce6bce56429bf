//! Writes a case as a vector file that `conform run` replays.

use anyhow::Result;
use conform_sdk::{Args, FileArg};
use serde_json::Value;

use super::Trial;
use crate::case::Case;
use crate::case::vector::{Expect, Input, VERSION, Vector, Vectors};
use crate::outcome::Difference;
use crate::plugin::{CHECK, ENCODE};
use crate::support::yaml::Json;

const HEX_LINE: usize = 16;
/// A multiple of most record sizes, so that a long run of identical records can use `repeat`.
const REPEAT_BLOCK: usize = 48;
const SHORTEST_REPEAT: usize = 8;
/// A value with more JSON than this would make the vector hard to read.
const LONG_VALUE: usize = 4 << 10;

/// `id` does not start with the format's name. `origin` says where the vector came from, for a
/// comment.
pub fn vector_file(trial: &Trial<'_>, id: &str, origin: &str) -> Result<String> {
    let case = &trial.case;
    let mut expect = case.expect.clone();
    expect.output = case.expected_output.as_deref().map(|bytes| Box::new(spell(bytes)));
    let vector = Vector {
        id: id.into(),
        about: case.about.clone(),
        rules: case.rules.clone(),
        errata: Vec::new(),
        profile: (case.profile != case.plugin.rules()?.default_profile())
            .then(|| case.profile.into()),
        op: (case.op != CHECK).then(|| case.op.into()),
        input: input_of(case, trial.draw.sample.value.as_ref())?,
        args: case
            .args
            .0
            .iter()
            .map(|(name, value)| Ok((name.clone(), Json(spell_files(value)?))))
            .collect::<Result<_>>()?,
        expect,
    };
    let file = Vectors {
        version: VERSION,
        format: case.plugin.name().into(),
        bases: Default::default(),
        vectors: vec![vector],
    };
    Ok(format!("# {}\n{}", conform_sdk::text::escape(origin), serde_yaml::to_string(&file)?))
}

/// If the expected value is long, keeps only the parts that were wrong.
pub fn keep_wrong_parts(expect: &mut Expect, differences: &[Difference]) {
    let Some(Json(value)) = expect.value.as_ref().filter(|value| is_long(&value.0)) else { return };
    let part = |pointer: &String| Some((pointer.clone(), Json(value.pointer(pointer)?.clone())));
    // A part that must be absent cannot be expressed with `at`, so then the whole value stays.
    if let Some(parts) = differences.iter().map(|difference| part(&difference.pointer)).collect() {
        (expect.value, expect.at) = (None, parts);
    }
}

fn is_long(value: &Value) -> bool {
    value.to_string().len() > LONG_VALUE
}

/// Writes the input as a value if that encodes to exactly the same bytes, since it is easier to
/// read.
fn input_of(case: &Case<'_>, value: Option<&Value>) -> Result<Input> {
    let as_value = |value| Input { value: Some(Json(value)), ..Input::default() };
    if case.op == ENCODE {
        return Ok(as_value(serde_json::from_slice(&case.input)?));
    }
    if case.is_live()
        && let Some(script) = value
    {
        return Ok(Input { json: Some(Json(script.clone())), ..Input::default() });
    }
    if let Some(value) =
        value.filter(|value| !is_long(value) || str::from_utf8(&case.input).is_ok())
    {
        let Json(reread) = serde_yaml::from_str(&serde_yaml::to_string(value)?)?;
        let encoded = case.plugin.observe(
            ENCODE,
            case.profile,
            &Args::default(),
            &serde_json::to_vec(&reread)?,
        )?;
        if encoded.error.is_none() && encoded.output == case.input {
            return Ok(as_value(reread));
        }
    }
    Ok(spell(&case.input))
}

pub(super) fn spell(bytes: &[u8]) -> Input {
    let is_readable = |text: &&str| {
        text.split(['\n', '\r', '\t']).all(|part| conform_sdk::text::escape(part) == part)
    };
    if let Some(text) = str::from_utf8(bytes).ok().filter(is_readable) {
        return Input { text: Some(text.into()), ..Input::default() };
    }
    let blocks = Vec::from_iter(bytes.chunks(REPEAT_BLOCK));
    let (mut parts, mut plain) = (Vec::new(), Vec::new());
    for run in blocks.chunk_by(|a, b| a == b) {
        if run.len() < SHORTEST_REPEAT {
            plain.extend(run.concat());
            continue;
        }
        parts.extend((!plain.is_empty()).then(|| as_hex(&std::mem::take(&mut plain))));
        parts.push(Input { repeat: Some(run.len()), ..as_hex(run[0]) });
    }
    if parts.is_empty() {
        return as_hex(&plain);
    }
    parts.extend((!plain.is_empty()).then(|| as_hex(&plain)));
    Input { concat: Some(parts), ..Input::default() }
}

fn as_hex(bytes: &[u8]) -> Input {
    let line = |line: &[u8]| Vec::from_iter(line.chunks(2).map(hex::encode)).join(" ") + "\n";
    Input { hex: Some(bytes.chunks(HEX_LINE).map(line).collect()), ..Input::default() }
}

fn spell_files(value: &Value) -> Result<Value> {
    Ok(match (value, FileArg::from_value(value)) {
        (Value::Array(values), _) => values.iter().map(spell_files).collect::<Result<_>>()?,
        (_, Some(file)) => serde_json::to_value(spell(&file.bytes))?,
        _ => value.clone(),
    })
}
