use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

/// What the host asks of one call.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Request {
    /// A profile of the catalogue.
    pub profile: String,
    /// The format's options, or an operation's flags.
    pub args: Args,
    /// The operation to run, or the op to generate or simplify an input for.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub op: String,
    /// The rule that a generated input is to break.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub breach: Option<String>,
    /// The name of the input's file, if it has one and the descriptor has `reads_names`.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub file_name: String,
    /// Which simplification to make.
    pub step: usize,
    /// How many findings of each rule the host lists. Without it, it may list all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub listed: Option<u64>,
}

impl Request {
    /// A request under `profile`, with no arguments.
    pub fn new(profile: &str) -> Self {
        Self { profile: profile.into(), ..Self::default() }
    }
}

/// Parameter values by name, already checked against their [`ParamKind`](crate::ParamKind).
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Args(pub Map<String, Value>);

impl Args {
    /// A parameter as JSON.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.0.get(name)
    }

    /// Gives a parameter a value.
    pub fn set(&mut self, name: &str, value: impl Into<Value>) {
        self.0.insert(name.into(), value.into());
    }

    /// Whether a flag was given.
    pub fn flag(&self, name: &str) -> bool {
        self.get(name).and_then(Value::as_bool).unwrap_or(false)
    }

    /// A text or a choice.
    pub fn text(&self, name: &str) -> Option<&str> {
        self.get(name)?.as_str()
    }

    /// Every text given for a parameter.
    pub fn texts(&self, name: &str) -> impl Iterator<Item = &str> {
        self.each(name).filter_map(Value::as_str)
    }

    /// A whole number.
    pub fn integer(&self, name: &str) -> Option<u64> {
        self.get(name)?.as_u64()
    }

    /// A list of whole numbers.
    pub fn integers(&self, name: &str) -> Option<Vec<u64>> {
        self.get(name)?.as_array()?.iter().map(Value::as_u64).collect()
    }

    /// Every file given for a parameter.
    pub fn files(&self, name: &str) -> impl Iterator<Item = FileArg> {
        self.each(name).filter_map(FileArg::from_value)
    }

    fn each(&self, name: &str) -> std::slice::Iter<'_, Value> {
        match self.get(name) {
            Some(Value::Array(values)) => values.iter(),
            Some(value) => std::slice::from_ref(value).iter(),
            None => [].iter(),
        }
    }
}

/// A file that the host read for a parameter. As JSON: `{"name": ..., "base64": ...}`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FileArg {
    /// The path as the user gave it, for messages.
    pub name: String,
    /// The content, as stored. Read text from it with [`text::decode`](crate::text::decode).
    pub bytes: Vec<u8>,
}

impl FileArg {
    /// Reads the JSON form.
    pub fn from_value(value: &Value) -> Option<Self> {
        Some(Self {
            name: value.get("name").and_then(Value::as_str).unwrap_or_default().into(),
            bytes: BASE64_STANDARD.decode(value.get("base64")?.as_str()?).ok()?,
        })
    }
}

impl From<FileArg> for Value {
    fn from(file: FileArg) -> Self {
        json!({"name": file.name, "base64": BASE64_STANDARD.encode(file.bytes)})
    }
}
