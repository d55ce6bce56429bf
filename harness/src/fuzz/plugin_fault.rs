//! Saves the input on which a plugin failed, so that its author can replay it.

use std::path::Path;

use anyhow::Result;
use conform_sdk::catalogue::Verdict;

use super::save::spell;
use crate::case::vector::{Expect, VERSION, Vector, Vectors};
use crate::plugin::{Fault, Plugin};
use crate::support::digest::Digest;
use crate::support::files;

/// The problem for the report, if there was a fault. With no `out`, the vector goes to a new
/// temporary folder, since the fault may not come again.
pub fn keep_plugin_fault(plugin: &Plugin, out: Option<&Path>) -> Result<Option<String>> {
    let Some(fault) = plugin.worst_fault() else { return Ok(None) };
    let problem = format!("{:#}", plugin.fault(&fault));
    let Fault { op, profile, input: Some(input), reason } = fault else { return Ok(Some(problem)) };
    let name = format!("plugin-fault-{}", Digest::default().add(&input).short());
    let vector = Vector {
        id: format!("fuzz/{name}"),
        about: format!(
            "The plugin fails on this input ({reason}), so its verdict is only a guess."
        ),
        rules: Vec::new(),
        errata: Vec::new(),
        profile: Some(profile),
        op: Some(op),
        input: spell(&input),
        args: Default::default(),
        expect: Expect::verdict(Verdict::Invalid),
    };
    let (format, bases) = (plugin.name().into(), Default::default());
    let file = Vectors { version: VERSION, format, bases, vectors: vec![vector] };
    let folder = match out {
        Some(out) => out.into(),
        None => tempfile::Builder::new().prefix("conform-").tempdir()?.keep(),
    };
    let path = folder.join(name + ".yaml");
    files::write(&path, serde_yaml::to_string(&file)?)?;
    Ok(Some(format!("{problem}; the input is saved in {}", path.display())))
}
