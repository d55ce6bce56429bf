//! What `check`, `run` and `fuzz` found. `--report json` is this, as it stands, so a field is
//! never renamed or removed, and its comment is its description in the published schema.

mod case;
pub mod excerpt;
mod input;
mod listing;
mod omission;
mod report;
mod summary;

pub use case::{Case, Difference, Failure, Identity, Outcome, Source};
pub use input::{Fact, Finding, Group, Input, InputVerdict, RuleCount};
pub use listing::Listing;
pub use omission::{Declined, Omission, Skipped, SkippedKind, SkippedMember};
pub use report::{Command, Idle, Report, ShardInfo};
pub use summary::{Exit, Summary};
