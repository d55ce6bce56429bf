//! A JSON Schema as a plugin: by itself, or as the reference of a folder.

use std::path::PathBuf;

use anyhow::{Context, Result};
use conform_sdk::Instance;

/// The format's name, where the user gives only a schema.
pub const NAME: &str = "schema";

/// A format, and the files that its schema was read from.
type Loaded = (Box<dyn Instance>, Vec<PathBuf>);

/// Where a schema is, and where its references may lead.
#[derive(Debug, Clone, Default)]
pub struct Source {
    pub path: PathBuf,
    /// The starts of addresses, each with its folder.
    pub mappings: Vec<(String, PathBuf)>,
    /// A folder that no reference may lead out of.
    #[cfg_attr(not(feature = "schema"), expect(dead_code))]
    pub within: Option<PathBuf>,
}

/// The format of the files that follow a schema. With no `extensions`, it takes any JSON or YAML.
pub fn format(name: &str, source: &Source, extensions: &[String]) -> Result<Loaded> {
    load(name, source.clone(), extensions)
        .with_context(|| format!("cannot use the schema {}", source.path.display()))
}

#[cfg(feature = "schema")]
fn load(name: &str, source: Source, extensions: &[String]) -> Result<Loaded> {
    let Source { path, mappings, within } = source;
    let schema = conform_json::Schema::load(&conform_json::Source { path, mappings, within })?;
    let files = schema.files().cloned().collect();
    Ok((Box::new(conform_json::SchemaFormat::new(name, schema, extensions)?), files))
}

#[cfg(not(feature = "schema"))]
fn load(_: &str, _: Source, _: &[String]) -> Result<Loaded> {
    anyhow::bail!("this conform was built without its `schema` feature")
}
