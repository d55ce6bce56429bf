//! JSON and YAML: read with positions, checked against a JSON Schema, and generated from one.
//!
//! [`frame`] cuts a stream into records, [`yaml`] rewrites a YAML document as JSON, and
//! [`Document`] indexes JSON in place. A [`Validator`] runs a schema on that index. The OONI plugin
//! is built on these.
//!
//! [`SchemaFormat`] makes a format of any [`Schema`].

mod allowance;
mod branch;
mod check;
mod codec;
mod damage;
mod flaw;
pub mod flight;
mod format;
pub mod frame;
mod fuzzing;
pub mod generate;
pub mod pointer;
mod pointer_text;
mod read;
mod records;
mod rules;
mod schema;
mod syntax;
mod validate;
pub mod wording;
pub mod write;
pub mod yaml;

pub use check::{Failure, failures};
pub use damage::Damage;
pub use flaw::{Flaw, FlawKind, MAX_FAULTS, too_many_faults};
pub use format::SchemaFormat;
pub use jsonschema::{self, JsonType};
pub use read::{Children, Document, Node, block, same_name, tail};
pub use schema::{Origin, Schema, Site, Source, Subschema};
pub use syntax::Syntax;
pub use validate::{FormatCheck, Validator};
