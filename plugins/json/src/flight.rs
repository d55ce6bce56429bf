//! Keeps the chunks of records that are being worked on within the host's budget of memory.
//!
//! What a chunk's text and index take is known beforehand. What its faults and YAML aliases take is
//! not: a record of 200 KB may have none, or 100,000. So work starts with a small allowance, and the
//! code that allocates for them calls [`hold`]. That unwinds once the allowance is spent, with no
//! panic hook. The chunk is then done again in its turn, with more memory reserved.

use std::io::Read;

use conform_sdk::{Context, Meter, Result};

use crate::allowance::attempt;
pub use crate::allowance::{hold, hold_fault, hold_only};
use crate::read::{IndexEntry, MAX_DATA_VALUES, MAX_VALUES};

const FIRST_ALLOWANCE: usize = 2 << 20;
/// A value's entry in the index, in a list that grows by doubling.
const VALUE_COST: usize = 128;
/// The values of a longer text are counted.
const SHORT_TEXT: usize = 1 << 20;

/// The work on one input.
pub struct Flight<'a> {
    cx: &'a Context<'a>,
    meter: Meter<'a>,
    /// The most bytes that one record's index takes.
    largest_index: usize,
}

impl<'a> Flight<'a> {
    /// Reserves its memory from `cx`.
    pub fn new(cx: &'a Context<'a>) -> Self {
        // A chunk's buffer grows by doubling.
        Self { cx, meter: Meter::new(cx, 2), largest_index: VALUE_COST * MAX_VALUES }
    }

    /// The same for a schema's documents, which may have more values.
    pub(crate) fn of_data(cx: &'a Context<'a>) -> Self {
        let largest_index = size_of::<IndexEntry<'_>>() * MAX_DATA_VALUES.next_power_of_two();
        Self { largest_index, ..Self::new(cx) }
    }

    /// The reader that chunks must be cut from, since a record takes memory before it is whole.
    pub fn watch<R: Read + Send>(&self, input: R) -> impl Read + Send + use<'_, 'a, R> {
        self.meter.watch(input)
    }

    /// Runs `work` on all threads, and gives `consume` each chunk in order with its result. If that
    /// is `None`, the work needs more memory, and `consume` must do it with [`Self::fit`].
    pub fn in_parallel<T: AsRef<[u8]> + Send, R: Send>(
        &self,
        chunks: impl Iterator<Item = Result<T>> + Send,
        work: impl Fn(&T) -> R + Sync,
        mut consume: impl FnMut(&T, Option<R>) -> Result<()> + Send,
    ) -> Result<()> {
        self.cx.weighed_pipeline(
            chunks.inspect(|_| self.meter.clear()),
            |chunk| weight(chunk.as_ref(), self.largest_index),
            |chunk| (attempt(FIRST_ALLOWANCE, || work(&chunk)), chunk),
            |(result, chunk)| consume(&chunk, result),
        )
    }

    /// Runs the work on one chunk on this thread.
    pub fn alone(&self, chunk: &[u8], work: impl FnOnce() -> Result<()>) -> Result<()> {
        self.meter.clear();
        self.with(weight(chunk, self.largest_index), work)?
    }

    /// Runs `work` with ever more memory reserved, until it gets to its end.
    pub fn fit<R>(&self, mut work: impl FnMut() -> R) -> Result<R> {
        let (mut allowance, mut result) = (FIRST_ALLOWANCE, attempt(FIRST_ALLOWANCE, &mut work));
        loop {
            if let Some(result) = result {
                return Ok(result);
            }
            allowance = allowance.saturating_mul(4);
            result = self.with(allowance, || attempt(allowance, &mut work))?;
        }
    }

    fn with<R>(&self, bytes: usize, work: impl FnOnce() -> R) -> Result<R> {
        self.cx.reserve(bytes)?;
        let result = work();
        self.cx.release(bytes);
        Ok(result)
    }
}

/// The text, its copies as JSON or with its bad bytes replaced, its index, and a first allowance.
fn weight(text: &[u8], largest_index: usize) -> usize {
    let values = match text.len() {
        ..SHORT_TEXT => text.len() / VALUE_COST,
        _ => memchr::memchr2_iter(b',', b'\n', text).take(largest_index / VALUE_COST).count(),
    };
    3 * text.len() + VALUE_COST * values + FIRST_ALLOWANCE
}
