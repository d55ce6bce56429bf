//! The SDK as a plugin and a host use it.

mod boundary;
mod contract;
mod generate;
mod lines;
mod reporter;
mod rule_ids;
mod shrink;
mod text;
