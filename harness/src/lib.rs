//! The conform harness, which knows no format: plugins bring those.
//!
//! Data flows one way: an input goes to a plugin, its findings become an outcome, and outcomes
//! become a report. [`main`] is the command line. [`testing`] runs a plugin's vectors from
//! `cargo test`.

mod case;
mod check;
mod cli;
mod coverage;
mod export;
mod fuzz;
#[doc(hidden)]
pub mod fuzzing;
mod gate;
mod implementation;
mod input;
mod merge;
mod outcome;
mod plugin;
mod report;
mod run;
mod support;
pub mod testing;
mod vectors;

pub use cli::main;
