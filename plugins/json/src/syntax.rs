//! The ways in which the documents of a schema are written.

/// How an input is read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    /// One JSON value.
    Json,
    /// A JSON value on each line.
    Jsonl,
    /// Any number of YAML documents.
    Yaml,
}

impl Syntax {
    /// The values of the option `syntax`.
    pub const NAMES: [&str; 3] = ["json", "jsonl", "yaml"];
    /// The extensions that show a syntax.
    pub const EXTENSIONS: [&str; 5] = ["json", "jsonl", "ndjson", "yaml", "yml"];

    /// The syntax that an extension, or the option's value, stands for.
    pub fn of_extension(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "json" => Some(Self::Json),
            "jsonl" | "ndjson" => Some(Self::Jsonl),
            "yaml" | "yml" => Some(Self::Yaml),
            _ => None,
        }
    }

    /// The syntax that a file's name shows.
    pub fn of_name(name: &str) -> Option<Self> {
        Self::of_extension(name.rsplit_once('.')?.1)
    }
}
