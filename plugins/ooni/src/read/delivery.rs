//! Passes the outcomes on in order, and adds the findings about an input or a report as a whole.

use std::marker::PhantomData;

use conform_sdk::text::Encoding;
use conform_sdk::{Result, rule};

use super::reader::Batch;
use super::record::Outcome;

pub struct Delivery<C, R> {
    consume: C,
    has_documents: bool,
    /// The line of the latest report, until it has had an entry.
    empty_report: Option<u64>,
    result: PhantomData<fn(R)>,
}

impl<R, C: FnMut(Outcome<R>) -> Result<()>> Delivery<C, R> {
    pub fn start(encoding: Encoding, mut consume: C) -> Result<Self> {
        if encoding != Encoding::Utf8 {
            let message = format!("the text is {encoding}; expected UTF-8");
            consume(Outcome::about_input(rule!("ooni.syntax.encoding"), 1, &message))?;
        }
        Ok(Self { consume, has_documents: false, empty_report: None, result: PhantomData })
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
            (self.consume)(outcome)?;
        }
        batch.end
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
