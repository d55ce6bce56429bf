//! Known failures. They pass the gate only for as long as they stay exactly as listed, so that a
//! baseline hides no regression: not behind a fault that was fixed, and not behind one that was not.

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
