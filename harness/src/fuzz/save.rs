//! Writes a case as a vector file that `conform run` replays.

use anyhow::Result;
use conform_sdk::{Args, FileArg};
use serde_json::Value;

use super::Trial;
use crate::plugin::{CHECK, ENCODE};
use crate::run::Case;
use crate::support::yaml::Json;
use crate::vectors::schema::{Input, VERSION, Vector, Vectors};

const HEX_LINE: usize = 16;

/// `id` has no format before it. `origin` says where the vector came from, for a comment.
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

/// A value reads better than bytes, but only one that gives these very bytes may stand for them.
fn input_of(case: &Case<'_>, value: Option<&Value>) -> Result<Input> {
    let as_value = |value| Input { value: Some(Json(value)), ..Input::default() };
    if case.op == ENCODE {
        return Ok(as_value(serde_json::from_slice(&case.input)?));
    }
    if let Some(value) = value {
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

fn spell(bytes: &[u8]) -> Input {
    let is_readable = |text: &&str| {
        text.split(['\n', '\r', '\t']).all(|part| conform_sdk::text::escape(part) == part)
    };
    if let Some(text) = str::from_utf8(bytes).ok().filter(is_readable) {
        return Input { text: Some(text.into()), ..Input::default() };
    }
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
