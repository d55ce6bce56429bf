//! The bounds that keep time and memory linear in the input. The manual lists them.

use conform_sdk::{Error, Result};

/// Bytes in a line of a log.
pub const LINE: usize = 16 << 20;
/// Messages in a session, and frames in a wire stream.
pub const MESSAGES: usize = 2_000_000;
/// Bytes of output, input and chat in a session, which the echo rule keeps in memory.
pub const TEXT: usize = 512 << 20;
/// Bytes in a wire stream, before and after inflating it.
pub const STREAM: usize = 64 << 20;
/// Bytes in a pcap or pcapng file.
pub const CAPTURE: usize = 256 << 20;
/// Bytes of JSON in a script or a decoded stream.
pub const JSON: usize = 256 << 20;
/// debug-me connections in a packet capture.
pub const CONNECTIONS: usize = 256;
/// `SessionKey` messages in a session.
pub const ANNOUNCEMENTS: usize = 256;
/// Bytes in an OpenPGP cleartext signature.
pub const GPG_SIGNATURE: usize = 16 << 10;
/// Bytes in an OpenPGP key export.
pub const GPG_EXPORT: usize = 1 << 20;
/// Signature checks that any session may spend on finding signers and omitted hashes.
pub const SEARCH_START: usize = 30_000;
/// How many checks each message adds to that budget.
pub const SEARCH_PER_MESSAGE: usize = 64;

/// The bytes of memory that a message takes in a session, beside its text.
pub const MESSAGE_COST: usize = 512;
/// The same for a frame of a stream, and for the message that it may hold.
pub const FRAME_COST: usize = 1024;
/// The same for a captured packet, which may start a connection.
pub const PACKET_COST: usize = 768;
/// The same for a value of a script.
pub const VALUE_COST: usize = 384;

/// Refuses a `count` of `what` that is over `limit`.
pub fn enforce(count: usize, limit: usize, what: &str) -> Result<()> {
    if count > limit {
        return Err(Error::refused(format!("the input passes the limit of {limit} {what}")));
    }
    Ok(())
}
