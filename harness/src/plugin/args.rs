//! Options and flags: from what a user typed to what a plugin receives.

use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use conform_sdk::catalogue::Verdict;
use conform_sdk::{Args, FileArg, Param, ParamKind, text};
use serde_json::Value;

use super::{DECODE, Registry};
use crate::input::unpack;
use crate::support::{files, memory, words};

/// Adds a value from the command line. A file is read here, once for all inputs.
pub fn add_typed(args: &mut Args, param: &Param, typed: &str) -> Result<()> {
    let value = match param.kind {
        ParamKind::File if param.unpacked => unpacked_file(Path::new(typed)).map(Value::from),
        _ => parse(&param.kind, typed),
    };
    let value = value.with_context(|| format!("`{}`", param.name))?;
    match args.0.get_mut(&param.name) {
        Some(Value::Array(values)) if param.repeatable => values.push(value),
        Some(_) => bail!("`{}` is given twice", param.name),
        None if param.repeatable => args.set(&param.name, vec![value]),
        None => args.set(&param.name, value),
    }
    let held = args.0.values().map(file_bytes).sum::<usize>() as u64;
    memory::ensure_room(held * files::WHOLE_FILE_COST).with_context(|| format!("`{}`", param.name))
}

fn file_bytes(value: &Value) -> usize {
    match value {
        Value::Array(values) => values.iter().map(file_bytes).sum(),
        _ => value["base64"].as_str().map_or(0, |digits| digits.len() / 4 * 3),
    }
}

/// A file's content, seen through compression as an input's is.
pub fn unpacked_file(path: &Path) -> Result<FileArg> {
    let bytes = unpack::only_stream(path, |stream| files::read_whole(stream))?;
    Ok(FileArg { name: path.display().to_string(), bytes })
}

/// Checks each value against its parameter, and decodes those that are documents.
pub fn resolve(registry: &Registry, params: &[Param], args: &Args) -> Result<Args> {
    let mut resolved = Args::default();
    for (name, value) in &args.0 {
        let param = find(params, name)?;
        let one = |value| resolve_one(registry, &param.kind, value);
        let value = match value {
            Value::Array(values) if param.repeatable => values.iter().map(one).collect(),
            _ if param.repeatable => one(value).map(|value| Value::Array(vec![value])),
            _ => one(value),
        };
        resolved.set(name, value.with_context(|| format!("`{name}`"))?);
    }
    match params.iter().find(|param| param.required && args.get(&param.name).is_none()) {
        Some(missing) => bail!("`{}` must be given", missing.name),
        None => Ok(resolved),
    }
}

pub fn find<'a>(params: &'a [Param], name: &str) -> Result<&'a Param> {
    let names = || params.iter().map(|param| param.name.as_str());
    let found = params.iter().find(|param| param.name == name);
    found.ok_or_else(|| anyhow!(words::unknown("option", name, names())))
}

pub fn takes_file(kind: &ParamKind) -> bool {
    matches!(kind, ParamKind::File | ParamKind::TextOrFile | ParamKind::Document(_))
}

/// How help names a value.
pub fn placeholder(kind: &ParamKind) -> String {
    match kind {
        ParamKind::Flag => "true|false".into(),
        ParamKind::Choice(choices) => choices.join("|"),
        ParamKind::Integer => "N".into(),
        ParamKind::Integers => "N,N,...".into(),
        ParamKind::File | ParamKind::Document(_) => "FILE".into(),
        ParamKind::TextOrFile => "VALUE|FILE".into(),
        _ => "VALUE".into(),
    }
}

/// A whole number, with an optional unit such as `MiB` or `GB`.
fn parse_size(typed: &str) -> Result<u64> {
    let digits = typed.find(|c: char| !c.is_ascii_digit()).unwrap_or(typed.len());
    let unit = match typed[digits..].trim().to_ascii_lowercase().as_str() {
        "" | "b" => Some(1),
        "k" | "kib" => Some(1 << 10),
        "m" | "mib" => Some(1 << 20),
        "g" | "gib" => Some(1 << 30),
        "kb" => Some(1_000),
        "mb" => Some(1_000_000),
        "gb" => Some(1_000_000_000),
        _ => None,
    };
    let number = typed[..digits].parse::<u64>().ok();
    let size = number.zip(unit).and_then(|(number, unit)| number.checked_mul(unit));
    size.ok_or_else(|| anyhow!("expected a whole number, found {}", text::quote(typed)))
}

fn parse(kind: &ParamKind, typed: &str) -> Result<Value> {
    let path = Path::new(typed);
    let malformed = |expected| anyhow!("expected {expected}, found {}", text::quote(typed));
    Ok(match kind {
        ParamKind::Flag => typed.parse::<bool>().map_err(|_| malformed("true or false"))?.into(),
        ParamKind::Integer => parse_size(typed)?.into(),
        ParamKind::Integers => {
            let numbers = typed.split(',').map(|number| number.trim().parse::<u64>());
            let numbers: Result<Vec<_>, _> = numbers.collect();
            numbers.map_err(|_| malformed("whole numbers separated by commas"))?.into()
        }
        ParamKind::TextOrFile if !path.exists() => typed.into(),
        _ if takes_file(kind) => FileArg { name: typed.into(), bytes: files::read(path)? }.into(),
        _ => typed.into(),
    })
}

fn resolve_one(registry: &Registry, kind: &ParamKind, value: &Value) -> Result<Value> {
    let is_file = || value.get("base64").is_some_and(Value::is_string);
    let fits = match (kind, value) {
        (ParamKind::Document(format), _) if is_file() => return decode(registry, format, value),
        (ParamKind::Integer | ParamKind::Integers, Value::String(typed)) => {
            return parse(kind, typed);
        }
        (ParamKind::Choice(choices), Value::String(choice)) if !choices.contains(choice) => {
            bail!(words::unknown("value", choice, choices.iter().map(String::as_str)))
        }
        (ParamKind::Flag, _) => value.is_boolean(),
        (ParamKind::Integer, _) => value.is_u64(),
        (ParamKind::Integers, _) => value.as_array().is_some_and(|a| a.iter().all(Value::is_u64)),
        (ParamKind::File | ParamKind::Document(_), _) => is_file(),
        (ParamKind::TextOrFile, _) => is_file() || value.is_string(),
        _ => value.is_string(),
    };
    ensure!(fits, "expected {}, found {}", placeholder(kind), text::quote(&value.to_string()));
    Ok(value.clone())
}

fn decode(registry: &Registry, format: &str, file: &Value) -> Result<Value> {
    let file = FileArg::from_value(file).context("the file's base64 is malformed")?;
    let plugin = registry.get(format).context("reading it needs another plugin")?;
    let profile = plugin.rules()?.default_profile();
    let seen = plugin.observe(DECODE, profile, &Args::default(), &file.bytes)?;
    if seen.verdict() != Some(Verdict::Valid) {
        let line = seen.tally.errors().next().and_then(|error| error.line);
        let place = line.map(|line| format!("line {line}: ")).unwrap_or_default();
        bail!("{} is no valid {format}: {place}{}", file.name, seen.reason().unwrap_or_default());
    }
    Ok(seen.value.unwrap_or_default())
}
