//! Reads the records of any container, for checking, decoding and operations alike.
//!
//! Text is made UTF-8 ([`transcode`]), cut between records ([`frame`]), made JSON if it is YAML
//! ([`yaml`]), parsed, and unwrapped ([`container`]). What is found wrong gets its place in the
//! input last ([`place`]).

mod container;
mod frame;
mod place;
mod record;
mod stream;
mod worker;
mod yaml;
mod yaml_scalar;

use std::io::Read;
use std::marker::PhantomData;
use std::sync::{Mutex, PoisonError};

use conform_sdk::text::{Encoding, transcode};
use conform_sdk::{Context, LineChunk, Listing, Result, rule};

use crate::blame::Faults;
use crate::settings;
use frame::Frames;
pub use frame::Syntax;
pub use record::{Kind, Outcome, Reading, Record};
use stream::Stream;
use worker::{Batch, Worker};

/// Runs `work` on each record on all threads, and gives the outcomes to `consume` in order. That
/// must report their findings, since those that the host will not list come without words.
pub fn in_parallel<R: Send>(
    input: impl Read + Send,
    cx: &Context<'_>,
    work: impl Fn(&Record<'_>, &mut Faults<'_>) -> R + Sync,
    consume: impl FnMut(Outcome<R>) -> Result<()> + Send,
) -> Result<()> {
    let (reader, mut frames) = Reader::open(input, cx, Reading::Records, work)?;
    let (mut stream, mut delivery) =
        (Stream::default(), Delivery::start(reader.encoding, consume)?);
    let listing = Listing::new(cx);
    // A worker assumes the latest state of the stream that is known. Where that proves wrong, as
    // after a second report's header, the chunk is read again. The first would always be wrong.
    while reader.syntax == Syntax::Yaml && stream.is_at_start() {
        let Some(chunk) = frames.next() else { break };
        delivery.add(reader.chunk(&chunk?, &mut stream, &[]))?;
    }
    let stream = Mutex::new(stream);
    let latest = || stream.lock().unwrap_or_else(PoisonError::into_inner);
    cx.pipeline(
        frames,
        |chunk| {
            let assumed = latest().clone();
            let mut after = assumed.clone();
            let batch = reader.chunk(&chunk, &mut after, &listing.unlisted());
            (batch, (reader.syntax == Syntax::Yaml).then_some((chunk, assumed, after)))
        },
        |(mut batch, yaml)| {
            if let Some((chunk, assumed, mut after)) = yaml {
                if assumed != *latest() {
                    after = latest().clone();
                    batch = reader.chunk(&chunk, &mut after, &listing.unlisted());
                }
                *latest() = after;
            }
            listing.count(batch.outcomes.iter().flat_map(|outcome| &outcome.findings));
            delivery.add(batch)
        },
    )?;
    delivery.finish()
}

/// The same on the calling thread, for a `consume` that writes output.
pub fn in_turn<R>(
    input: impl Read + Send,
    cx: &Context<'_>,
    reading: Reading,
    work: impl Fn(&Record<'_>, &mut Faults<'_>) -> R,
    consume: impl FnMut(Outcome<R>) -> Result<()>,
) -> Result<()> {
    let (reader, frames) = Reader::open(input, cx, reading, work)?;
    let (mut stream, mut delivery) =
        (Stream::default(), Delivery::start(reader.encoding, consume)?);
    for chunk in frames {
        delivery.add(reader.chunk(&chunk?, &mut stream, &[]))?;
    }
    delivery.finish()
}

/// What holds for all of one input.
struct Reader<W> {
    work: W,
    reading: Reading,
    limit: usize,
    syntax: Syntax,
    encoding: Encoding,
    /// The length of the byte-order mark.
    mark: usize,
}

impl<R, W: Fn(&Record<'_>, &mut Faults<'_>) -> R> Reader<W> {
    fn open<'a>(
        input: impl Read + Send + 'a,
        cx: &Context<'_>,
        reading: Reading,
        work: W,
    ) -> Result<(Self, Frames<Box<dyn Read + Send + 'a>>)> {
        let (encoding, mark, text) = transcode(input)?;
        let limit = settings::record_limit(cx);
        let frames = Frames::new(text, limit);
        Ok((Self { work, reading, limit, syntax: frames.syntax, encoding, mark }, frames))
    }

    fn chunk(&self, chunk: &LineChunk, stream: &mut Stream, unlisted: &[&'static str]) -> Batch<R> {
        let offset = (self.encoding == Encoding::Utf8).then_some(chunk.offset + self.mark as u64);
        Worker::new(&self.work, self.reading, self.limit, unlisted).chunk(
            chunk,
            offset,
            self.syntax,
            stream,
        )
    }
}

/// Hands on the outcomes, with those that concern the input as a whole.
struct Delivery<C, R> {
    consume: C,
    has_documents: bool,
    /// The line of the latest report, until it has had an entry.
    empty_report: Option<u64>,
    result: PhantomData<fn(R)>,
}

impl<R, C: FnMut(Outcome<R>) -> Result<()>> Delivery<C, R> {
    fn start(encoding: Encoding, mut consume: C) -> Result<Self> {
        if encoding != Encoding::Utf8 {
            let message = format!("the text is {encoding}; expected UTF-8");
            consume(Outcome::about_input(rule!("ooni.syntax.encoding"), 1, &message))?;
        }
        Ok(Self { consume, has_documents: false, empty_report: None, result: PhantomData })
    }

    fn add(&mut self, batch: Batch<R>) -> Result<()> {
        for outcome in batch.outcomes {
            if outcome.is_record {
                (self.has_documents, self.empty_report) = (true, None);
            } else if outcome.result.is_some() {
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

    fn finish(mut self) -> Result<()> {
        if self.has_documents {
            return self.end_report();
        }
        let message = "the input holds no record; expected at least one";
        (self.consume)(Outcome::about_input(rule!("ooni.syntax.empty"), 1, message))
    }
}
