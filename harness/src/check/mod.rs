//! `conform check`: do these files follow their specs?

mod calls;
mod file;
mod identify;
mod job;
mod omitted;
mod partners;
mod round;
mod totals;
mod wrapping;

pub use calls::Calls;
pub use job::check;
