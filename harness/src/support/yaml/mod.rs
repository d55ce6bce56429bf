//! Our own YAML files: bounded, and with a line for every error.

mod bounds;
mod document;
mod json;
mod keys;
mod tree;
mod typed;

pub use document::Document;
pub use json::Json;
pub use keys::unique_keys;
pub use tree::Step;
