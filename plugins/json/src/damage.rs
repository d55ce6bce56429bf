//! Carries what a worker saw of junk to the thread that keeps count of it, in the input's order.

use conform_sdk::{Junk, Result};

/// The pieces of a chunk that hold no record, and how many records lie between them.
#[derive(Default)]
pub struct Damage {
    /// The records before each piece, its line and its length.
    pieces: Vec<(usize, u64, usize)>,
    records_after: usize,
}

impl Damage {
    /// Notes the next piece of the chunk.
    pub fn note(&mut self, is_record: bool, line: u64, length: usize) {
        if is_record {
            self.records_after += 1;
        } else {
            self.pieces.push((std::mem::take(&mut self.records_after), line, length));
        }
    }

    /// Fails once the input has had too much junk.
    pub fn add_to(self, junk: &mut Junk) -> Result<()> {
        for (records, line, length) in self.pieces {
            (0..records).for_each(|_| junk.record());
            junk.add(line, length)?;
        }
        (0..self.records_after).for_each(|_| junk.record());
        Ok(())
    }
}
