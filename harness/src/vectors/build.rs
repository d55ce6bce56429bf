//! Builds a vector's bytes from its sources and patches.

use anyhow::{Context, Result, anyhow, bail, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use conform_sdk::{Args, FileArg};
use serde_json::Value;

use super::{Entry, listed};
use crate::case::Case;
use crate::case::vector::{Input, Vector};
use crate::plugin::{ENCODE, args};
use crate::support::words;

/// The most bytes that building one case may process, so that `repeat` and `base` cannot exhaust
/// memory or time.
const WORK_LIMIT: usize = 256 << 20;
const STEP_COST: usize = 1 << 10;
const DEPTH_LIMIT: usize = 32;

pub fn case(entry: Entry<'_>) -> Result<Case<'_>> {
    let file = entry.file;
    if let Some((listed, folder)) = entry.listed().zip(file.plugin.folder.as_deref()) {
        return listed::case(
            (file.plugin, folder),
            listed,
            entry.id(),
            [entry.profile(), entry.op()],
        );
    }
    let vector = entry.packed().unpack();
    let at = |keys: &'static [&str]| move |error| file.error_in(entry.index, keys, error);
    let mut builder = Builder { entry, left: WORK_LIMIT, depth: 0 };
    let input = match vector.op() {
        ENCODE => builder.json(&vector.input),
        _ => builder.bytes(&vector.input),
    };
    let output = vector.expect.output.as_ref().map(|output| builder.bytes(output));
    let args = builder.args(&vector).map_err(at(&["args"]))?;
    Ok(Case {
        id: entry.id(),
        about: vector.about,
        rules: vector.rules,
        plugin: file.plugin,
        profile: entry.profile(),
        extension: &file.plugin.descriptor.extension,
        op: entry.packed().op(),
        input: input.map_err(at(&["input"]))?,
        resolved_args: args::resolve(
            file.registry,
            file.plugin.params(entry.packed().op())?,
            &args,
        )
        .map_err(at(&["args"]))?,
        args,
        expect: vector.expect,
        expected_output: output.transpose().map_err(at(&["expect", "output"]))?,
    })
}

pub struct Builder<'a> {
    entry: Entry<'a>,
    left: usize,
    depth: usize,
}

/// A partly built input. A value is not encoded until a patch needs its bytes.
pub enum Built {
    Bytes(Vec<u8>),
    /// For the reference encoder.
    Value(Value),
    Json(Value),
}

impl Builder<'_> {
    fn bytes(&mut self, input: &Input) -> Result<Vec<u8>> {
        let built = self.build(input)?;
        self.finish(built)
    }

    fn json(&mut self, input: &Input) -> Result<Vec<u8>> {
        match self.build(input)? {
            Built::Value(value) | Built::Json(value) => Ok(serde_json::to_vec(&value)?),
            Built::Bytes(bytes) => {
                serde_json::from_slice::<Value>(&bytes)
                    .context("the input of `encode` must be a value")?;
                Ok(bytes)
            }
        }
    }

    fn args(&mut self, vector: &Vector) -> Result<Args> {
        let params = self.entry.file.plugin.params(vector.op())?;
        let mut built = Args::default();
        for (name, value) in &vector.args {
            let takes_file = args::takes_file(&args::find(params, name)?.kind);
            let mut one = |value: &Value| match value {
                Value::Object(_) if takes_file => {
                    let bytes = self.bytes(&serde_json::from_value(value.clone())?)?;
                    anyhow::Ok(FileArg { name: name.clone(), bytes }.into())
                }
                _ => Ok(value.clone()),
            };
            let value = match &value.0 {
                Value::Array(values) => values.iter().map(one).collect(),
                value => one(value),
            };
            built.set(name, value.with_context(|| format!("`{name}`"))?);
        }
        Ok(built)
    }

    fn build(&mut self, input: &Input) -> Result<Built> {
        self.spend(STEP_COST)?;
        self.depth += 1;
        ensure!(
            self.depth <= DEPTH_LIMIT,
            "bases refer to each other in a circle, or nest over {DEPTH_LIMIT} deep"
        );
        let mut built = self.source(input)?;
        self.depth -= 1;
        if let Some(times) = input.repeat {
            let once = self.finish(built)?;
            built = Built::Bytes(self.repeat(&once, times)?);
        }
        for (number, patch) in (1..).zip(&input.patch) {
            built = patch.apply(built, self).with_context(|| format!("patch {number}"))?;
        }
        Ok(built)
    }

    fn source(&mut self, input: &Input) -> Result<Built> {
        let Input { text, hex, base64, file, value, json, base, concat, .. } = input;
        let bytes = match (text, hex, base64, file, value, json, base, concat) {
            (Some(text), None, None, None, None, None, None, None) => text.clone().into_bytes(),
            (None, Some(digits), None, None, None, None, None, None) => parse_hex(digits)?,
            (None, None, Some(digits), None, None, None, None, None) => BASE64_STANDARD
                .decode(digits.split_whitespace().collect::<String>())
                .context("bad base64")?,
            (None, None, None, Some(name), None, None, None, None) => {
                self.entry.file.read_beside(name)?
            }
            (None, None, None, None, Some(value), None, None, None) => {
                return Ok(Built::Value(value.0.clone()));
            }
            (None, None, None, None, None, Some(value), None, None) => {
                return Ok(Built::Json(value.0.clone()));
            }
            (None, None, None, None, None, None, Some(name), None) => {
                let bases = &self.entry.file.bases;
                let unknown =
                    || anyhow!(words::unknown("base", name, bases.keys().map(String::as_str)));
                return self.build(bases.get(name).ok_or_else(unknown)?);
            }
            (None, None, None, None, None, None, None, Some(parts)) => {
                parts.iter().map(|part| self.bytes(part)).collect::<Result<Vec<_>>>()?.concat()
            }
            _ => bail!(
                "an input needs exactly one of text, hex, base64, file, value, json, base and concat"
            ),
        };
        self.spend(bytes.len())?;
        Ok(Built::Bytes(bytes))
    }

    pub fn finish(&mut self, built: Built) -> Result<Vec<u8>> {
        let bytes = match built {
            Built::Bytes(bytes) => return Ok(bytes),
            Built::Json(value) => format!("{value}\n").into_bytes(),
            Built::Value(value) => {
                let (plugin, profile) = (self.entry.file.plugin, self.entry.profile());
                let encoded = plugin.observe(
                    ENCODE,
                    profile,
                    &Args::default(),
                    &serde_json::to_vec(&value)?,
                )?;
                if let Some(error) = encoded.error {
                    bail!("the reference cannot encode the value: {error}");
                }
                encoded.output
            }
        };
        self.spend(bytes.len())?;
        Ok(bytes)
    }

    pub fn repeat(&mut self, bytes: &[u8], times: usize) -> Result<Vec<u8>> {
        self.spend(bytes.len().saturating_mul(times))?;
        Ok(bytes.repeat(times))
    }

    fn spend(&mut self, cost: usize) -> Result<()> {
        let refusal = || anyhow!("building it passes the limit of {} MiB", WORK_LIMIT >> 20);
        self.left = self.left.checked_sub(cost).ok_or_else(refusal)?;
        Ok(())
    }
}

pub fn parse_hex(text: &str) -> Result<Vec<u8>> {
    let uncommented = text.lines().map(|line| line.split('#').next().unwrap_or_default());
    hex::decode(uncommented.flat_map(str::split_whitespace).collect::<String>()).context("bad hex")
}
