//! `conform fuzz`: tests an implementation on generated inputs.
//!
//! Each case depends only on the seed and its number, and failures are handled in that order. So
//! the result is the same on any number of threads, and in any split into shards.

mod attempt;
mod campaign;
mod cause;
mod job;
mod mutate;
mod pins;
mod properties;
mod replay;
mod save;
mod schedule;
mod shrink;
mod target;
mod trial;

pub use campaign::Budget;
pub use job::Job;
pub use save::vector_file;
pub use schedule::Schedule;
pub use target::Target;
pub use trial::{Draw, Goal, Trial};
