//! Known failures. Each passes the gate only while it stays exactly as listed. So an entry can hide
//! neither the return of a fixed bug nor a second bug in the same place.

mod cases;
mod coverage;
mod file;
mod findings;
mod home;
mod selection;
mod store;
mod tested;
mod update;

pub use file::BaselineFile;
pub use selection::Selection;
pub use store::{Baseline, KnownCause};
pub use tested::FuzzRecord;
pub use update::Update;
