//! Loads the plugins. They add commands, so their flags are read before the command line can be
//! parsed.

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use conform_sdk::abi::Entry;

use crate::gate::Config;
use crate::plugin::Registry;
use crate::plugin::schema::{self, Source};

const PLUGIN_PATH: &str = "CONFORM_PLUGIN_PATH";

pub struct Loaded {
    pub registry: Registry,
    /// The schema, or else the folder that the flags or the configuration name, if there is exactly one.
    pub implied_format: Option<String>,
    /// What `--schema` read.
    pub schema_files: Vec<PathBuf>,
}

pub fn load(bundled: &[Entry], arguments: &[OsString]) -> Result<Loaded> {
    let arguments =
        Vec::from_iter(arguments.iter().skip(1).take_while(|argument| *argument != "--"));
    let config = values(&arguments, &["--config", "-c"]).pop();
    let (configured, source) = config.map(|path| Config::plugins_in(&path)).unwrap_or_default();
    let named = [configured, values(&arguments, &["--plugin"])].concat();
    if let Some(source) = schema_source(&arguments, source)? {
        ensure!(
            named.is_empty(),
            "a schema is the only format of its job, so no plugin can be named beside it"
        );
        let (registry, schema_files) = Registry::of_schema(&source)?;
        return Ok(Loaded { registry, implied_format: Some(schema::NAME.into()), schema_files });
    }
    let bundled =
        if arguments.iter().any(|argument| *argument == "--no-bundled") { &[] } else { bundled };
    let from_environment = env::var_os(PLUGIN_PATH).unwrap_or_default();
    // An empty entry would mean the current folder, and nothing may be loaded from there by
    // accident.
    let standing = env::split_paths(&from_environment).filter(|path| !path.as_os_str().is_empty());
    let registry = Registry::load(bundled, &Vec::from_iter(standing.chain(named.clone())))?;
    let implied_format = match &named[..] {
        [only] => registry.in_folder(only).map(|plugin| plugin.name().to_owned()),
        _ => None,
    };
    Ok(Loaded { registry, implied_format, schema_files: Vec::new() })
}

impl Loaded {
    /// Lets the commands that need a `--format` do without one. A schema is the default of every
    /// `--format`, so that a named file is checked whatever its extension.
    pub fn implying(&self, command: clap::Command) -> clap::Command {
        let Some(format) = &self.implied_format else { return command };
        let imply = |arg: clap::Arg| {
            let is_implied = arg.is_required_set() || !self.schema_files.is_empty();
            match arg.get_id() == "format" && is_implied {
                true => arg.required(false).default_value(format),
                false => arg,
            }
        };
        command.mut_subcommands(|command| command.mut_args(imply))
    }
}

/// The schema of the flags, or else of the configuration, with the mappings of both.
fn schema_source(arguments: &[&OsString], mut source: Source) -> Result<Option<Source>> {
    source.path = values(arguments, &["--schema"]).pop().unwrap_or(source.path);
    for mapping in values(arguments, &["--ref-map"]) {
        let mapping = mapping.to_string_lossy();
        let (address, folder) = mapping.split_once('=').filter(|(address, _)| address.contains(':')).with_context(|| {
            format!("--ref-map {mapping}: expected URL=DIR, as in https://example.com/schemas/=vendor")
        })?;
        source.mappings.push((address.into(), folder.into()));
    }
    let has_schema = !source.path.as_os_str().is_empty();
    ensure!(has_schema || source.mappings.is_empty(), "--ref-map can do nothing without --schema");
    Ok(has_schema.then_some(source))
}

/// Each value of a flag that has these spellings.
fn values(arguments: &[&OsString], flags: &[&str]) -> Vec<PathBuf> {
    let (mut values, mut arguments) = (Vec::new(), arguments.iter());
    while let Some(argument) = arguments.next() {
        let argument = argument.to_string_lossy();
        match flags
            .iter()
            .find_map(|flag| Some((flag.starts_with("--"), argument.strip_prefix(flag)?)))
        {
            Some((_, "")) => values.extend(arguments.next().map(PathBuf::from)),
            Some((is_long, joined)) => {
                values.extend(
                    joined.strip_prefix('=').or((!is_long).then_some(joined)).map(PathBuf::from),
                );
            }
            None => {}
        }
    }
    values
}
