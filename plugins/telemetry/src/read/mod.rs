//! Reads a file front to back in bounded memory, and tells a [`Visitor`] what it finds. This
//! module checks the *framing*: the versions, counts and lengths that locate the records.
//!
//! # Resynchronisation
//!
//! The format has no markers or checksums. A parser that believes a wrong count reads records as
//! headers, and complains about bytes that are correct. So this reader tests each count first:
//!
//! 1. [`look_ahead`] follows the count from header to header without consuming anything. The
//!    count is confirmed if that [trail](look_ahead::Trail) has six valid headers, or ends exactly
//!    where the file does. One pass confirms many counts, so a valid file costs little more.
//! 2. Otherwise [`search`] tries other values: 5 or 0 registers, 3 buffers, or each record
//!    boundary of a buffer. Within a buffer, it tries each word as the end of an event.
//! 3. If one has a clearly better trail, the reader reports the count and goes on with that value.
//!    If none has, the fault may lie further on, so it goes on with the declared value.
//!
//! # Example
//!
//! This TELE buffer holds one move of 4 words, but its length counts the 8 bytes:
//!
//! ```text
//! 34  0100 08000000                  TELE, 8 words
//! 40  6e000100 0201 fbff             a move
//! 48  0200 06000000                  ACTION, 6 words
//! 54  78000100 0500 0600 0200 0000   a click
//! 66  0300 1a000000 ...              EVENT, 26 words, which end with the file at 124
//! ```
//!
//! Eight words lead to byte 56, inside the click. That reads as a TELE header of 0x60005 words,
//! which is not a whole number of moves, so the trail is broken. It also breaks the trails of the
//! section's register and buffer counts, but no other value helps those. For the length, the
//! search rejects 0 words, since byte 40 is not the ACTION type. Four words lead through 48 and 66
//! to the end of the file. The one finding is at byte 36, and the click and events are checked.
//! A length that has lost its high word (erratum T4) is found in the same way.
//!
//! # Invariant
//!
//! Resynchronisation decides where an error is reported, not whether there is one. The reader
//! replaces a count only after reporting it, and doubts only a count whose trail fails, so it
//! accepts the same files as a parser that believes every count. The exception is a trail that
//! goes out of sight, 6 MiB ahead, which no buffer of the original does: there a rival trail of
//! four headers wins. `tests/telemetry/resynchronisation.rs` tests the example and the invariant.

mod buffer;
mod file;
mod look_ahead;
mod reader;
mod search;
mod stream;
mod visitor;

pub use self::file::read;
pub use self::stream::Stream;
pub use self::visitor::{Buffer, Event, LostHighWord, Visitor};
