//! `conform run`: tests an implementation on vectors.

mod control;
mod job;

pub use control::Control;
pub use job::Run;
