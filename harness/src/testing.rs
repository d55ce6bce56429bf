//! Runs vectors from `cargo test`.
