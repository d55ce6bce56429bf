//! Reads the records of any container, for checking, decoding and operations alike.
//!
//! The text is transcoded to UTF-8 and split between records. Each record is converted
//! to JSON if it is YAML ([`dialect`]), parsed, and taken out of its envelope ([`container`]). Last,
//! its faults become findings with places in the input ([`place`]).

mod array;
mod container;
mod delivery;
mod dialect;
mod place;
mod reader;
mod record;
mod stream;

use std::io::Read;
use std::sync::{Mutex, PoisonError};

pub use conform_json::frame::Syntax;
use conform_sdk::{Context, Listing, Result};

use crate::blame::Faults;
use delivery::Delivery;
use reader::Reader;
pub use record::{Kind, Outcome, Reading, Record};
use stream::Stream;

/// Runs `work` on each record on all threads, and gives the outcomes to `consume` in order.
/// `consume` must report all findings: those past the host's cap for a rule have no message.
pub fn in_parallel<R: Send>(
    input: impl Read + Send,
    cx: &Context<'_>,
    work: impl Fn(&Record<'_>, &mut Faults<'_>) -> R + Sync,
    consume: impl FnMut(Outcome<R>) -> Result<()> + Send,
) -> Result<()> {
    let (reader, mut frames) = Reader::open(input, cx, Reading::Records, work)?;
    let mut delivery = Delivery::start(reader.encoding, consume)?;
    let mut stream = Stream::default();
    let listing = Listing::new(cx);
    // A worker assumes the latest known state of a YAML stream. If that proves wrong, as after a
    // second report's header, its chunk is read again. So the first header is read beforehand.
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
pub fn in_sequence<R>(
    input: impl Read + Send,
    cx: &Context<'_>,
    reading: Reading,
    work: impl Fn(&Record<'_>, &mut Faults<'_>) -> R,
    consume: impl FnMut(Outcome<R>) -> Result<()>,
) -> Result<()> {
    let (reader, frames) = Reader::open(input, cx, reading, work)?;
    let mut delivery = Delivery::start(reader.encoding, consume)?;
    let mut stream = Stream::default();
    for chunk in frames {
        delivery.add(reader.chunk(&chunk?, &mut stream, &[]))?;
    }
    delivery.finish()
}
