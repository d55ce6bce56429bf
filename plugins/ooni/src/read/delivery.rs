//! Passes the outcomes on in order, and adds the findings about an input or a report as a whole.

use std::marker::PhantomData;

use conform_sdk::text::Encoding;
use conform_sdk::{Junk, LineChunk, Result, rule};

use super::reader::Batch;
use super::record::Outcome;

pub struct Delivery<C, R> {
    consume: C,
    has_documents: bool,
    /// The line of the latest report, until it has had an entry.
    empty_report: Option<u64>,
    junk: Junk,
    /// Whether the current chunk has had a document that can be read.
    was_readable: bool,
    result: PhantomData<fn(R)>,
}

impl<R, C: FnMut(Outcome<R>) -> Result<()>> Delivery<C, R> {
    pub fn start(encoding: Encoding, mut consume: C) -> Result<Self> {
        if encoding != Encoding::Utf8 {
            let message = format!("the text is {encoding}; expected UTF-8");
            consume(Outcome::about_input(rule!("ooni.syntax.encoding"), 1, &message))?;
        }
        let (has_documents, empty_report, junk, was_readable) = Default::default();
        Ok(Self { consume, has_documents, empty_report, junk, was_readable, result: PhantomData })
    }

    pub fn add(&mut self, batch: Batch<R>) -> Result<()> {
        for outcome in batch.outcomes {
            if outcome.is_record {
                (self.has_documents, self.empty_report) = (true, None);
            } else if outcome.result.is_some() {
                // A header was read.
                self.end_report()?;
                let line = if self.has_documents { outcome.line } else { 1 };
                (self.has_documents, self.empty_report) = (true, Some(line));
            }
            let (line, is_readable) = (outcome.line, outcome.result.is_some());
            (self.consume)(outcome)?;
            self.was_readable |= is_readable;
            match is_readable {
                true => self.junk.record(),
                false => self.junk.add(line, 0)?,
            }
        }
        batch.end
    }

    /// Counts the bytes of a chunk that held nothing but junk, blank lines or comments.
    pub fn end_chunk(&mut self, chunk: &LineChunk) -> Result<()> {
        match std::mem::take(&mut self.was_readable) {
            true => Ok(()),
            false => self.junk.add(chunk.first_line, chunk.bytes.len()),
        }
    }

    fn end_report(&mut self) -> Result<()> {
        let Some(line) = self.empty_report else { return Ok(()) };
        let message = "the report has a header but no measurement";
        (self.consume)(Outcome::about_input(rule!("ooni.report.no-entries"), line, message))
    }

    pub fn finish(mut self) -> Result<()> {
        if self.has_documents {
            return self.end_report();
        }
        let message = "the input holds no record; expected at least one";
        (self.consume)(Outcome::about_input(rule!("ooni.syntax.empty"), 1, message))
    }
}
