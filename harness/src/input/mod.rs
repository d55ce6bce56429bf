//! From the paths that a user names to streams of unpacked bytes.

mod expansion;
mod lz4;
mod stream;
mod tar;
pub mod unpack;
pub mod walk;

pub use expansion::{DEFAULT_EXPANSION, Expansion};
pub use stream::Stream;
