//! `conform fuzz`: where does an implementation go wrong on inputs that nobody thought of?
//!
//! Each case depends only on the seed and its number, and failures are taken in that order. So
//! the result is the same on any number of threads, and in any split into shards.

mod campaign;
mod cause;
mod draw;
mod mutate;
mod properties;
mod save;
mod shrink;
mod target;

pub use campaign::{Budget, CAUSE_LIMIT, Campaign};
pub use draw::{Draw, Schedule, Wish};
pub use save::vector_file;
pub use target::{Target, Trial};
