//! JSON and YAML: read with positions, checked against a JSON Schema, and generated from one.
//!
//! [`frame`] cuts a stream into records, [`yaml`] rewrites a YAML document as JSON, and
//! [`Document`] indexes JSON in place. A [`Validator`] runs a schema on that index.

mod flaw;
pub mod frame;
pub mod pointer;
mod read;
mod validate;
pub mod write;
pub mod yaml;

pub use flaw::{Flaw, FlawKind, MAX_FAULTS, too_many_faults};
pub use jsonschema::{self, JsonType};
pub use read::{Children, Document, Node, block, same_name, tail};
pub use validate::{FormatCheck, Validator};
