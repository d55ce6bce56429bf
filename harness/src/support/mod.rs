//! Small tools that know nothing of rules or reports.

pub mod addresses;
pub mod digest;
pub mod files;
pub mod identity;
pub mod inert;
pub mod interrupt;
pub mod json;
pub mod memory;
pub mod paths;
pub mod process;
pub mod program;
pub mod progress;
pub mod protocol;
pub mod shard;
pub mod stdout;
pub mod threads;
pub mod wildcards;
pub mod words;
pub mod yaml;
