//! Turns a generated or shrunk file into a [`Sample`].

use conform_sdk::Sample;

use crate::decode::decode;
use crate::encode::encode;
use crate::model::Document;
use crate::profile::Profile;

/// The largest input that a saved vector shows as a value.
const READABLE_SIZE: usize = 4096;

/// A sample of `input`, with its value if that is short and stands for exactly these bytes.
pub fn sample_of(input: Vec<u8>, profile: Profile) -> Sample {
    let exact = (input.len() <= READABLE_SIZE).then(|| exact_value(&input, profile)).flatten();
    let mut sample = Sample::new(input);
    sample.value = exact.and_then(|(json, _)| serde_json::from_str(&json).ok());
    sample
}

/// The decoded value, if encoding it gives `input` back.
pub fn exact_value(input: &[u8], profile: Profile) -> Option<(String, Document)> {
    let mut json = Vec::new();
    decode(input, profile, &mut json).ok()?;
    let json = String::from_utf8(json).ok()?;
    let document = serde_json::from_str(&json).ok()?;
    (encode(&document).ok()?.bytes == input).then_some((json, document))
}
