//! JSON read in place: one pass indexes a record's text, and no tree of values is built.
//!
//! jsonschema runs on this index through its `Json` trait. Its own `json-text` index hides
//! repeated members and where a value lies, and finding those again costs more than parsing does.

pub mod block;
mod budget;
mod document;
mod error;
mod fingerprint;
mod node;
mod numbers;
mod parser;
pub mod pointer;
mod repeats;
mod representation;
mod spelling;
mod strings;
mod view;
pub mod write;

pub use budget::within_budget;
pub use document::Document;
pub use error::{MAX_DEPTH, NOT_FINITE, too_deep};
pub use node::{Node, is_hex, same_name};
pub use representation::Indexed;
pub use strings::tail;
pub use view::View;
