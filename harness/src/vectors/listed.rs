//! The cases that a `format.yaml` makes of a suite's files.

use std::ffi::OsStr;
use std::path::Path;

use anyhow::{Context, Result};
use conform_sdk::{Args, text};
use serde_json::Value;

use crate::case::Case;
use crate::case::vector::{Expect, Input, Vector};
use crate::plugin::{CHECK, CaseFile, DECODE, ENCODE, Folder, Plugin};
use crate::support::json::read_value;
use crate::support::yaml::{Document, Json};

/// A file's `check` case has the file's own id, and its others add this and their op.
pub const OP_MARK: char = '#';

pub fn vectors(file: &CaseFile) -> impl Iterator<Item = Vector> {
    let ops = if file.value.is_some() { &[CHECK, DECODE, ENCODE][..] } else { &[CHECK] };
    ops.iter().map(|&op| Vector {
        id: if op == CHECK { file.id.clone() } else { format!("{}{OP_MARK}{op}", file.id) },
        about: String::new(),
        rules: file.rules.clone(),
        errata: Vec::new(),
        profile: None,
        op: Some(op.into()),
        input: Input::default(),
        args: Default::default(),
        expect: Expect::verdict(file.verdict),
    })
}

pub fn case<'a>(
    (plugin, folder): (&'a Plugin, &Folder),
    file: &'a CaseFile,
    id: String,
    [profile, op]: [&'a str; 2],
) -> Result<Case<'a>> {
    let (mut input, mut expected_output) = (folder.root.read(&file.path)?, None);
    let mut expect = Expect::verdict(file.verdict);
    match file.value.as_ref().filter(|_| op != CHECK).map(|path| value(folder, path)).transpose()? {
        Some(value) if op == ENCODE => {
            expected_output = Some(std::mem::replace(&mut input, serde_json::to_vec(&value)?));
            expect.any_spelling = true;
        }
        value => expect.value = value.map(Json),
    }
    let extension = Path::new(&file.path).extension().and_then(OsStr::to_str);
    let (about, rules) = (String::new(), file.rules.clone());
    let (args, resolved_args) = (Args::default(), Args::default());
    Ok(Case {
        id,
        about,
        rules,
        plugin,
        profile,
        op,
        extension: extension.unwrap_or(&plugin.descriptor.extension),
        input,
        args,
        resolved_args,
        expect,
        expected_output,
    })
}

fn value(folder: &Folder, path: &str) -> Result<Value> {
    let (name, bytes) = (folder.root.locate(path)?.display().to_string(), folder.root.read(path)?);
    if super::find::is_yaml(path) {
        return Ok(Document::decode(name, &bytes)?.parse::<Json>()?.0);
    }
    let read = || anyhow::Ok(read_value(text::decode(&bytes)?.as_bytes())?);
    read().with_context(|| format!("{name} is no JSON value"))
}
