//! Implementations under test, however they are attached.

mod adapter;
mod exec;
mod give_up;
pub mod in_process;
mod launch;
mod lineup;
mod link;
mod live;
mod protocol;
mod scope;
mod serve;
mod stop;

pub use exec::ExecSettings;
pub use give_up::{ENOUGH_CASES, GiveUpTimer};
pub use in_process::InProcess;
pub use launch::Launch;
pub use lineup::{Attachment, Lineup};
pub use scope::is_assumed;
pub use serve::serve;
