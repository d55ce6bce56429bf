//! Judges a session, whether its messages come from a log or from the wire.
//!
//! [`Intake`] authenticates the messages one by one. Only each sender's own order is reliable, so
//! the rules about order wait for the end. Then [`gaps`] finds the hashes that name no message, and
//! [`walk`] replays the user's messages through the acceptance rules, [`user`] and [`developer`].
//!
//! # Altered, refused or undecided
//!
//! An error says that the record was altered, or that the user did what the protocol forbids.
//! Anyone with the URL can send a junk key or replay input, so what the user did not take is only
//! a warning: see [`announcement`], [`replays`] and [`unreduced`]. A log may stop anywhere, so what comes after
//! the user's last message needs no answer, and [`ending`] allows for the real client's races at
//! exit. What can be shown neither right nor wrong goes to `Session::undecided`.
//!
//! # One fault, one error
//!
//! Each message builds on earlier ones, so one fault would make many later checks fail. Here,
//! someone has edited line 6 of a log:
//!
//! ```text
//! 5  Seen "Erase "
//! 6  Seen "disk? "                                 error: the signature does not verify
//! 7  Entered "y", after line 5, echoData "disk? "
//! 8  Seen "y", after line 7
//! ```
//!
//! Without line 6, the output since line 5 is empty, and line 7 seems to break the echo rule. That
//! would blame an honest developer, so the check is skipped. But a check that is skipped by mistake
//! could pass a forged log. The invariant is: **a finding is left out only if an error is reported,
//! or if the input is one direction of a connection and a note says so.**
//!
//! The types hold this. Each flag that silences a check is an `Option<Excuse>`, and an [`Excuse`]
//! comes only from reporting what the catalogue calls an error, or from a one-way [`Scope`]. Above,
//! reporting line 6 gives one. It is kept as that record's `signer`, and the walk copies it to the
//! flag that silences the echo rule. A new flag must do the same. Dropping repeats of a rule that
//! is already reported needs no excuse. `tests/debug-me/excuses.rs` tests the invariant.
//!
//! The host applies `--allow`, `severity` and baselines later, and a plugin cannot see them. A user
//! who waives `debug-me.signature` above gets a pass, with line 7 unchecked. The manual says so.

mod admission;
mod announcement;
mod chat;
mod developer;
mod ending;
mod excuse;
mod facts;
mod failures;
mod gaps;
mod guesses;
mod intake;
mod look_ahead;
mod parties;
mod past;
mod record;
mod replays;
mod search;
mod signers;
mod state;
mod unanswered;
mod unreduced;
mod user;
mod walk;

pub use self::developer::Developer;
pub use self::excuse::{Excuse, Scope, graded};
pub use self::intake::Intake;
pub use self::parties::Party;
pub use self::record::{Chained, Content, Fate, Id, Record};
pub use self::search::{Effort, Incoming};
pub use self::state::Session;
pub use self::user::{Refusal, User};
