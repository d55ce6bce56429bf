//! Reads the records of any container, for checking, decoding and operations alike.
//!
//! Text is made UTF-8 ([`transcode`]), cut between records ([`frame`]), made JSON if it is YAML
//! ([`yaml`]), parsed, and unwrapped ([`container`]). What is found wrong gets its place in the
//! input last ([`place`]).

mod container;
mod frame;
mod listing;
mod place;
mod transcode;
mod worker;
mod yaml;
mod yaml_scalar;

use std::io::Read;

use conform_sdk::text::Encoding;
use conform_sdk::{Context, Finding, LineChunk, Result};
use serde_json::Value;

use crate::fault::Faults;
use crate::json::Node;
use crate::{rules, settings};
use frame::Frames;
pub use frame::Syntax;
use listing::Listing;
use worker::{Batch, Stream, Worker};

/// What a reader takes each value for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    /// A record, perhaps in an envelope, an API reply or a 0.1.0 report.
    Records,
    /// Any JSON value, as it stands.
    Values,
}

pub struct Record<'a> {
    pub root: Node<'a>,
    pub kind: Kind<'a>,
    /// Whether it came in a collector envelope, and so from a probe.
    pub submitted: bool,
    pub fingerprint: u64,
}

#[derive(Clone, Copy)]
pub enum Kind<'a> {
    Measurement,
    /// The first document of a 0.1.0 report.
    Header,
    /// A later one, with that header: null if it could not be read.
    Entry(&'a Value),
}

/// What became of one record.
pub struct Outcome<R> {
    pub line: u64,
    /// The name and version of the software that made it.
    pub producer: Option<String>,
    pub findings: Vec<Finding>,
    /// What the work gave, unless the record could not be read.
    pub result: Option<R>,
    /// False for a report's header, and for a finding about the input as a whole.
    pub is_record: bool,
}

impl<R> Outcome<R> {
    fn about_input(rule: &'static str, message: &str) -> Self {
        let findings = vec![Finding::new(rule, message).line(1)];
        Self { line: 1, producer: None, findings, result: None, is_record: false }
    }
}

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
        (Stream::of(reader.syntax), Delivery::start(reader.encoding, consume)?);
    let listing = Listing::new(cx.listed_per_rule());
    // The first YAML document says how to read all the others.
    while matches!(stream, Stream::Unknown) {
        let Some(chunk) = frames.next() else { break };
        delivery.add(reader.chunk(&chunk?, &mut stream, &[]))?;
    }
    cx.pipeline(
        frames,
        |chunk| reader.chunk(&chunk, &mut stream.clone(), &listing.unlisted()),
        |batch| {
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
        (Stream::of(reader.syntax), Delivery::start(reader.encoding, consume)?);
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
        let (encoding, mark, text) = transcode::open(input)?;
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
struct Delivery<C> {
    consume: C,
    has_documents: bool,
    has_records: bool,
}

impl<C> Delivery<C> {
    fn start<R>(encoding: Encoding, mut consume: C) -> Result<Self>
    where
        C: FnMut(Outcome<R>) -> Result<()>,
    {
        if encoding != Encoding::Utf8 {
            consume(Outcome::about_input(
                rules::ENCODING,
                &format!("the text is {encoding}; expected UTF-8"),
            ))?;
        }
        Ok(Self { consume, has_documents: false, has_records: false })
    }

    fn add<R>(&mut self, batch: Batch<R>) -> Result<()>
    where
        C: FnMut(Outcome<R>) -> Result<()>,
    {
        for outcome in batch.outcomes {
            self.has_documents = true;
            self.has_records |= outcome.is_record;
            (self.consume)(outcome)?;
        }
        batch.end
    }

    fn finish<R>(mut self) -> Result<()>
    where
        C: FnMut(Outcome<R>) -> Result<()>,
    {
        let (rule, message) = match (self.has_documents, self.has_records) {
            (_, true) => return Ok(()),
            (true, false) => {
                (rules::REPORT_NO_ENTRIES, "the report has a header but no measurement")
            }
            (false, false) => (rules::EMPTY, "the input holds no record; expected at least one"),
        };
        (self.consume)(Outcome::about_input(rule, message))
    }
}
