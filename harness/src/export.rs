//! `conform export`: vectors as plain files with a JSON index, for people who want no harness.

use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use conform_sdk::Args;
use conform_sdk::catalogue::Verdict;
use serde::Serialize;

use crate::case::Case;
use crate::case::vector::ExpectedFinding;
use crate::plugin::ENCODE;
use crate::support::files;
use crate::support::yaml::Json;
use crate::vectors::Entry;

const INDEX: &str = "index.json";
/// The longest file stem. It is well within the limits on names, and Windows's limit on paths.
const STEM_LIMIT: usize = 120;

#[derive(Serialize)]
struct Index<'a> {
    schema: u32,
    harness: &'static str,
    suite: &'a str,
    cases: Vec<Exported<'a>>,
}

#[derive(Serialize)]
struct Exported<'a> {
    id: String,
    about: String,
    rules: Vec<String>,
    format: &'a str,
    profile: &'a str,
    op: &'a str,
    input: String,
    args: Args,
    expect: Expected,
}

#[derive(Serialize)]
struct Expected {
    /// What `run` demands of an implementation, which may be less than of the reference.
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<Json>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    at: BTreeMap<String, Json>,
    #[serde(skip_serializing_if = "Option::is_none")]
    output: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    findings: Option<Vec<ExpectedFinding>>,
}

/// Writes the cases of `suite` into `folder`. The index is written last, so if it exists, so does
/// every file that it names.
pub fn export<'a>(entries: &[Entry<'a>], suite: &str, folder: &Path) -> Result<()> {
    prepare(folder).with_context(|| format!("cannot export to {}", folder.display()))?;
    let mut stems = HashSet::new();
    let export = |entry: &Entry<'a>| write_case(entry.case()?, folder, &mut stems);
    let cases = entries.iter().map(export).collect::<Result<_>>()?;
    let index = Index { schema: 1, harness: env!("CARGO_PKG_VERSION"), suite, cases };
    files::write(&folder.join(INDEX), serde_json::to_string_pretty(&index)? + "\n")
}

/// Removes the index of an earlier export, but never a user's own file of that name.
fn prepare(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)?;
    let index = fs::read(folder.join(INDEX)).unwrap_or_default();
    let index: serde_json::Value = serde_json::from_slice(&index).unwrap_or_default();
    if ["harness", "suite", "cases"].iter().all(|key| index.get(key).is_some()) {
        return Ok(fs::remove_file(folder.join(INDEX))?);
    }
    ensure!(!folder.join(INDEX).exists(), "its {INDEX} is not that of an earlier export");
    Ok(())
}

fn write_case<'a>(
    case: Case<'a>,
    folder: &Path,
    stems: &mut HashSet<String>,
) -> Result<Exported<'a>> {
    let stem = unique_stem(&case.id, stems);
    let write = |ending: &str, bytes: &[u8]| {
        let name = format!("{stem}.{ending}");
        files::write(&folder.join(&name), bytes).map(|()| name)
    };
    let extension = Some(case.extension).filter(|own| !own.is_empty());
    let extension = extension.unwrap_or("bin");
    let input = write(if case.op == ENCODE { "json" } else { extension }, &case.input)?;
    let output_ending = format!("output.{}", if case.op == ENCODE { extension } else { "bin" });
    let output = case.expected_output.as_ref().map(|bytes| write(&output_ending, bytes));
    let demand = case.demand()?;
    let expect = Expected {
        verdict: demand.verdict,
        value: case.expect.value.filter(|_| demand.binds_value),
        at: if demand.binds_value { case.expect.at } else { BTreeMap::new() },
        output: output.transpose()?,
        findings: case.expect.findings,
    };
    let Case { id, about, rules, plugin, profile, op, args, .. } = case;
    Ok(Exported { id, about, rules, format: plugin.name(), profile, op, input, args, expect })
}

/// Turns an id into a path that stays inside the folder, and is unique even if case is ignored.
fn unique_stem(id: &str, taken: &mut HashSet<String>) -> String {
    let plain = |c: char| match c {
        'a'..='z' | '0'..='9' | '-' | '/' => c,
        'A'..='Z' => c.to_ascii_lowercase(),
        _ => '_',
    };
    let spelt = String::from_iter(id.chars().take(STEM_LIMIT).map(plain));
    let parts = spelt.split('/').map(|part| if part.is_empty() { "_" } else { part });
    let base = Vec::from_iter(parts).join("/");
    let (mut stem, mut number) = (base.clone(), taken.len());
    while !taken.insert(stem.clone()) {
        stem = format!("{base}-{number}");
        number += 1;
    }
    stem
}
