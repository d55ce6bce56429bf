//! `conform fuzz`: tests an implementation on generated inputs.
//!
//! A case depends on the seed, its number and what earlier generations of cases taught, and failures
//! are handled in the order of their numbers. So the result is the same on any number of threads.

mod attempt;
mod campaign;
mod cause;
mod describe;
mod diagnosis;
mod elements;
mod filing;
mod gist;
mod groups;
mod job;
mod kin;
mod learning;
mod mutate;
mod parts;
mod pins;
mod plugin_fault;
mod probe;
mod properties;
mod reach;
mod replay;
mod save;
mod schedule;
mod seeds;
mod shrink;
mod sites;
mod target;
mod tokens;
mod trial;

pub use campaign::Budget;
pub use job::Job;
pub use plugin_fault::keep_plugin_fault;
pub use save::vector_file;
pub use schedule::Schedule;
pub use target::Target;
pub use trial::{Draw, Goal, Trial};
