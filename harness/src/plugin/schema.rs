//! A JSON Schema as a plugin: by itself, or as the reference of a folder.

use std::path::PathBuf;

use anyhow::{Context, Result};
pub use conform_json::Source;
use conform_json::{Schema, SchemaFormat};

use super::{Plugin, Registry};

/// The format's name, where the user gives only a schema.
pub const NAME: &str = "schema";

/// The format of the files that follow a schema. With no `extensions`, it takes any JSON or YAML.
pub fn format(name: &str, source: &Source, extensions: &[String]) -> Result<SchemaFormat> {
    let format =
        Schema::load(source).and_then(|schema| SchemaFormat::new(name, schema, extensions));
    format.with_context(|| format!("cannot use the schema {}", source.path.display()))
}

/// A registry with no format but a schema's, so that no other can take one of its files. Also gives
/// the files that the schema was read from.
pub fn alone(source: &Source) -> Result<(Registry, Vec<PathBuf>)> {
    let format = format(NAME, source, &[])?;
    let files = format.schema().files().cloned().collect();
    let (format, origin) = (Box::new(format), source.path.display().to_string());
    let mut registry = Registry::load(&[], &[])?;
    registry.add(Plugin::new(format as Box<dyn conform_sdk::Instance>, origin)?);
    Ok((registry, files))
}
