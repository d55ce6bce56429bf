//! How OONI's YAML becomes JSON. PyYAML wrote the reports, and other libraries write records.

use conform_json::yaml::{Dialect, Scalar, Scalars};
use serde_json::{Value, json};

use crate::{address, time};

pub const OONI: Dialect = Dialect {
    scalars: Scalars::PyYaml,
    keys_are_text: false,
    reveals,
    binary,
    mask: |tag| address::mask_all(tag).into(),
};

/// PyYAML puts single quotes around a time, so without them another library wrote the record.
fn reveals(scalar: &Scalar<'_>) -> Option<Scalars> {
    let is_bare_time = scalar.depth <= 2
        && scalar.before.ends_with(r#""test_start_time":"#)
        && !scalar.is_single_quoted
        && time::parse(scalar.text, time::TIME).is_some();
    is_bare_time.then_some(Scalars::Unpadded)
}

/// Bytes are a string if they are UTF-8, and OONI's base64 wrapper if not.
fn binary(bytes: Vec<u8>, data: String) -> Value {
    String::from_utf8(bytes).map_or_else(|_| json!({"format": "base64", "data": data}), Value::from)
}
