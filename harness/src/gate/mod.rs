//! What turns a run into a gate: a configuration, and a baseline of known failures.

mod baseline;
mod config;
mod setup;

pub use baseline::{Baseline, BaselineFile, Selection, Update};
pub use config::{Config, ConfigFile};
pub use setup::Setup;
