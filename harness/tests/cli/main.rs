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
mod contained;
#[cfg(unix)]
mod destinations;
#[cfg(unix)]
mod exec;
#[cfg(unix)]
mod explain;
mod export;
#[cfg(unix)]
mod folders;
mod foreign_yaml;
mod fuzz;
mod generated;
mod limits;
#[cfg(unix)]
mod live;
mod matrix;
mod memory;
mod merge;
#[cfg(unix)]
mod pins;
mod plugins;
mod reports;
mod ruin;
mod schemas;
#[cfg(unix)]
mod scripted;
mod serve;
mod several_files;
#[cfg(unix)]
mod strict;
mod vector_files;
