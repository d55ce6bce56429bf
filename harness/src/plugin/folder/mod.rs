//! A format that is a folder with a `format.yaml`, and no compiled code.

mod adapter;
mod cases;
mod catalogue;
mod file;
mod format;
mod reference;
mod root;

pub use cases::{CaseFile, CaseFiles};
pub use file::FormatFile;
pub use format::Folder;
