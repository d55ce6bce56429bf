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

use conform_json::flight::Flight;
pub use conform_json::frame::Syntax;
use conform_sdk::{Context, LineChunk, Listing, Result};

use crate::blame::Faults;
use delivery::Delivery;
use reader::{Batch, Reader};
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
    let flight = Flight::new(cx);
    let (reader, mut frames) = Reader::open(flight.watch(input), cx, Reading::Records, work)?;
    let mut delivery = Delivery::start(reader.encoding, consume)?;
    let (stream, listing) = (Mutex::new(Stream::default()), Listing::new(cx));
    let latest = || stream.lock().unwrap_or_else(PoisonError::into_inner);
    // A worker assumes the latest known state of a YAML stream. If that proves wrong, as after a
    // second report's header, its chunk is read again.
    let guess = |chunk: &LineChunk| {
        let assumed = latest().clone();
        let mut after = assumed.clone();
        (reader.chunk(chunk, &mut after, &listing.unlisted()), assumed, after)
    };
    let mut settle = |chunk: &LineChunk, guessed: Option<(Batch<R>, Stream, Stream)>| {
        let mut deliver = |batch: Batch<R>| {
            listing.count(batch.outcomes.iter().flat_map(|outcome| &outcome.findings));
            delivery.add(batch).map(|()| listing.unlisted())
        };
        let mut state = latest().clone();
        match guessed.filter(|(_, assumed, _)| *assumed == state) {
            Some((batch, _, after)) => state = deliver(batch).map(|_| after)?,
            None => reader.piece_by_piece(chunk, &mut state, &flight, deliver)?,
        }
        *latest() = state;
        delivery.end_chunk(chunk)
    };
    // Every guess would be wrong before the first header.
    while reader.syntax == Syntax::Yaml && latest().is_at_start() {
        let Some(chunk) = frames.next().transpose()? else { break };
        flight.alone(&chunk.bytes, || settle(&chunk, None))?;
    }
    flight.in_parallel(frames, guess, settle)?;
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
    let flight = Flight::new(cx);
    let (reader, frames) = Reader::open(flight.watch(input), cx, reading, work)?;
    let mut delivery = Delivery::start(reader.encoding, consume)?;
    let mut stream = Stream::default();
    for chunk in frames {
        let (chunk, deliver) = (chunk?, |batch| delivery.add(batch).map(|()| Vec::new()));
        flight
            .alone(&chunk.bytes, || reader.piece_by_piece(&chunk, &mut stream, &flight, deliver))?;
        delivery.end_chunk(&chunk)?;
    }
    delivery.finish()
}
