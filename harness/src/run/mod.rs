//! `conform run`: does an implementation follow the spec, rule by rule?

mod control;
mod job;

pub use control::Control;
pub use job::Run;
