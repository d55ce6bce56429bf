//! Calls a plugin in memory, through its C table, for the plugin's own tests.
//!
//! Everything here panics where a test should fail: when the plugin panics, for example, or reports
//! a rule that its catalogue lacks.

mod bench;
mod contract;

pub use self::bench::{Bench, Reply};
pub use self::contract::{Case, GeneratorContract, entropies};
