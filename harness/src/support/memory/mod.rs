//! How much memory the process may have, and how the work in flight shares it.

mod budget;
mod cap;
mod heap;

pub use budget::{Account, Claim};
pub use cap::{ensure_room, exit_on_abort, most_threads};
