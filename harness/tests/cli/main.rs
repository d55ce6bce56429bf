//! Tests of the binary, as its users run it. They need only Rust and a C compiler.

#[path = "../common/mod.rs"]
pub mod common;
#[path = "../stored/reports.rs"]
pub mod stored;

#[cfg(unix)]
mod adapter;
mod archives;
#[cfg(unix)]
mod baseline;
mod check;
mod codec;
#[cfg(unix)]
mod config;
#[cfg(unix)]
mod exec;
mod export;
mod fuzz;
mod generated;
mod limits;
mod merge;
mod plugins;
mod reports;
#[cfg(unix)]
mod scripted;
mod serve;
mod vector_files;
