//! What turns a run into a gate: a configuration, and a baseline of known failures.

mod baseline;
mod config;
mod setup;

pub use baseline::{Baseline, Selection, Update};
pub use config::Config;
pub use setup::Setup;
