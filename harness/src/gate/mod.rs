//! What turns a run into a gate: a configuration, and a baseline of known failures.

mod config;
mod setup;

pub use config::Config;
pub use setup::Setup;
