use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::Args;

/// An input that a generator made.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Sample {
    /// The input's bytes.
    #[serde(with = "as_base64")]
    pub input: Vec<u8>,
    /// A value that the encoder turns into exactly `input`. A saved vector shows it in place of
    /// the bytes, and it is handed back to be simplified.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<Value>,
    /// The options or flags that go with the input.
    pub args: Args,
    /// The rules whose corner cases a valid input covers, most specific first. When an
    /// implementation gets the input wrong, the fuzzer names them as the likely cause.
    pub rules: Vec<String>,
}

impl Sample {
    /// A sample of these bytes alone.
    pub fn new(input: impl Into<Vec<u8>>) -> Self {
        Self { input: input.into(), ..Self::default() }
    }
}

mod as_base64 {
    use base64::prelude::{BASE64_STANDARD, Engine};
    use serde::{Deserialize, Deserializer, Serializer, de};

    pub fn serialize<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&BASE64_STANDARD.encode(bytes))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<u8>, D::Error> {
        BASE64_STANDARD.decode(String::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
