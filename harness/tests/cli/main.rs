//! Tests of the binary, as its users run it. They need only Rust and a C compiler.

#[path = "../common/mod.rs"]
pub mod common;

mod archives;
mod check;
mod codec;
mod plugins;
mod vector_files;
