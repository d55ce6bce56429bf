//! From the paths that a user names to streams of unpacked bytes.

mod compression;
mod expansion;
mod lz4;
mod member;
mod padding;
mod placeholder;
mod scope;
mod stream;
mod tar;
pub mod unpack;
pub mod walk;
mod windowed;
mod zip;

pub use compression::{ending, unpacked_name};
pub use expansion::{DEFAULT_EXPANSION, Expansion};
pub use placeholder::Placeholder;
pub use scope::{Choice, Scope};
pub use stream::Stream;
