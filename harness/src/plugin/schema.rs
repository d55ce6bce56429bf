//! A JSON Schema as a plugin: by itself, or as the reference of a folder.

use anyhow::{Context, Result};
pub use conform_json::Source;
use conform_json::{Schema, SchemaFormat};

/// The format's name, where the user gives only a schema.
pub const NAME: &str = "schema";

/// The format of the files that follow a schema. With no `extensions`, it takes any JSON or YAML.
pub fn format(name: &str, source: &Source, extensions: &[String]) -> Result<SchemaFormat> {
    let format =
        Schema::load(source).and_then(|schema| SchemaFormat::new(name, schema, extensions));
    format.with_context(|| format!("cannot use the schema {}", source.path.display()))
}
