//! The results of `check`, `run` and `fuzz`. `--report json` serialises these types directly. So
//! never rename or remove a field, and note that its comment is its description in the published
//! schema.

mod bugs;
mod case;
pub mod excerpt;
mod input;
mod listing;
mod omission;
mod reach;
mod report;
mod summary;

pub use case::{Case, Difference, Failure, Identity, Outcome, Setting, Source, Turn};
pub use input::{Fact, Finding, Group, Input, InputVerdict, RuleCount};
pub use listing::Listing;
pub use omission::{Declined, Omission, Skipped, SkippedKind, SkippedMember};
pub use reach::{Reach, Sites};
pub use report::{Catalogues, Command, Idle, Report, ShardInfo};
pub use summary::{Exit, Summary};
