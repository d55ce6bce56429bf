use crate::{Error, Result};

/// Gives up on an input that is nothing but junk from some point on, and may never end.
#[derive(Default)]
pub struct Junk {
    lines: u64,
    bytes: u64,
}

impl Junk {
    /// How many lines of junk are read.
    pub const LINE_LIMIT: u64 = 250_000;
    /// How many bytes of junk are read in a row.
    pub const BYTE_LIMIT: u64 = 256 << 20;
    /// So that a rare record does not keep an input of junk going.
    const LINES_FORGIVEN: u64 = 100;

    /// Notes a record that can be read, whether or not it is valid.
    pub fn record(&mut self) {
        *self = Self { lines: self.lines.saturating_sub(Self::LINES_FORGIVEN), bytes: 0 };
    }

    /// Notes a piece of `length` bytes at `line` that holds no record. Report it first.
    pub fn add(&mut self, line: u64, length: usize) -> Result<()> {
        *self = Self { lines: self.lines + 1, bytes: self.bytes + length as u64 };
        let limit = if self.lines > Self::LINE_LIMIT {
            format!("{} lines", Self::LINE_LIMIT)
        } else if self.bytes > Self::BYTE_LIMIT {
            format!("{} MiB", Self::BYTE_LIMIT >> 20)
        } else {
            return Ok(());
        };
        Err(Error::refused(format!(
            "at line {line}, what holds no record passes the limit of {limit}; the rest was not read"
        )))
    }
}
