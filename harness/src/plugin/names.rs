//! The names of formats and ops.

use anyhow::{Result, ensure};

pub const CHECK: &str = "check";
pub const DECODE: &str = "decode";
pub const ENCODE: &str = "encode";
/// Only a folder's reference is asked this.
pub const NORMALIZE: &str = "normalize";

/// The end of a message to a user who wants a format of their own.
pub const GUIDE: &str =
    "the guide is docs/formats-as-folders.md, and `conform new NAME` writes a format";

/// A name becomes a command, a flag or the start of an id.
pub fn verify_name(name: &str) -> Result<()> {
    let is_plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-';
    ensure!(
        name.starts_with(|c: char| c.is_ascii_lowercase()) && name.chars().all(is_plain),
        "the name {name:?} is not lower-case letters, digits and `-`"
    );
    Ok(())
}
