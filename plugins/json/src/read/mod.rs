//! JSON read in place: one pass indexes a record's text, and no tree of values is built.
//!
//! jsonschema runs on this index through its `Json` trait. Its own `json-text` index hides
//! repeated members and where a value lies, and finding those again costs more than parsing does.

pub mod block;
mod document;
mod error;
mod fingerprint;
mod node;
mod numbers;
mod parser;
mod repeats;
mod spelling;
mod strings;

pub use document::Document;
pub use error::{MAX_DATA_VALUES, MAX_DEPTH, MAX_VALUES, NOT_FINITE, too_deep, too_many_values};
pub use node::{Children, IndexEntry, Node, same_name};
pub use spelling::Spelling;
pub use strings::tail;
