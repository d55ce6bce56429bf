//! Finds a value that meets a list of needs.
//!
//! The solver builds a value from the needs that leave no choice. If that value misses a need that
//! can be met in several ways, such as an `anyOf`, it tries each way in turn. So it decides only
//! what it must, and its values stay small.

mod arrays;
mod logic;
mod need;
mod numbers;
mod objects;
mod solver;
mod strings;

pub use logic::{in_place, unevaluated_part, unlisted, ways_to_fail};
pub use need::Need;
pub use solver::Solver;
