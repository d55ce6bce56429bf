//! What turns a run into a gate: a configuration, and a baseline of known failures.

mod baseline;
mod config;
mod settings;
mod setup;

pub use baseline::{Baseline, BaselineFile, FuzzRecord, KnownCause, Selection, Update};
pub use config::{Config, ConfigFile};
pub use settings::Settings;
pub use setup::Setup;
