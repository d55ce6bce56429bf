//! Encodes JSON of any size.
//!
//! A count stands before what it counts, and a header's members may follow its list. So each list
//! is encoded into a spool as it is read, and copied behind its header once that is known.

use std::cell::Cell;
use std::fmt;
use std::io::{self, BufReader, BufWriter, Read, Seek, Write};
use std::marker::PhantomData;

use conform_sdk::text::escape;
use conform_sdk::{Context, Error, Meter};
use serde::de::{self, Deserialize, Deserializer, SeqAccess, Visitor};
use tempfile::SpooledTempFile;

use super::{Problem, count_words};
use crate::model::{self, Click, Event, Move};
use crate::wire::BufferKind;

/// A list that is longer than this when encoded goes to a temporary file.
const HELD_SIZE: usize = 8 << 20;
/// Room for the longest event that fits the format, however it is indented.
const RECORD_LIMIT: u64 = 8 << 20;
/// serde holds an event's members as values of 32 bytes, twice over.
const RECORD_COST: u64 = 64;

type Document = model::Document<List<Section>>;
type Section = model::Section<List<u16>, List<Buffer>>;
type Buffer = model::Buffer<List<Move>, List<Click>, List<Event>>;

thread_local! {
    // A derived `Deserialize` passes no state on, so a list cannot tell the reader directly.
    static HAS_TAKEN_ITEM: Cell<bool> = const { Cell::new(false) };
}

pub fn stream(json: impl Read, cx: &Context<'_>, output: &mut dyn Write) -> Result<(), Error> {
    let meter = Meter::new(cx, RECORD_COST).limit(RECORD_LIMIT);
    let json = BufReader::new(ByRecord(meter.watch(json), &meter));
    let mut parser = serde_json::Deserializer::from_reader(json);
    let document: Document = serde_path_to_error::deserialize(&mut parser).map_err(explain)?;
    parser.end()?;
    let mut file = Spool { out: output, failure: None, words: 0 };
    file.push(&[document.version, document.reserved, document.session_id]);
    file.push_counted(document.sections)
        .map_err(|why| Error::invalid(format!("at /sections{why}")))?;
    file.failure.map_or(Ok(()), |failure| Err(failure.into()))
}

fn explain(error: serde_path_to_error::Error<serde_json::Error>) -> Error {
    let step = |segment| format!("/{segment}").replace(['[', ']'], "");
    let pointer: String = error.path().iter().map(step).collect();
    let message = escape(&match error.inner().to_string() {
        // An item's problem starts with the rest of its pointer.
        problem if problem.starts_with('/') => format!("at {pointer}{problem}"),
        cause if pointer.is_empty() => cause,
        cause => format!("at {pointer}: {cause}"),
    })
    .into_owned();
    if error.inner().is_io() { Error::Refused(message) } else { Error::Invalid(message) }
}

/// Clears the meter whenever the parser has got past a record.
struct ByRecord<'a, R>(R, &'a Meter<'a>);

impl<R: Read> Read for ByRecord<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if HAS_TAKEN_ITEM.take() {
            self.1.clear();
        }
        self.0.read(buffer)
    }
}

/// Takes words, and keeps the first failure to write them for the end.
struct Spool<W = BufWriter<SpooledTempFile>> {
    out: W,
    failure: Option<io::Error>,
    words: u64,
}

impl<W: Write> Spool<W> {
    fn push(&mut self, words: &[u16]) {
        self.words += words.len() as u64;
        self.write(|out| words.iter().try_for_each(|word| out.write_all(&word.to_le_bytes())));
    }

    fn push_counted<T>(&mut self, list: List<T>) -> Result<(), Problem> {
        self.append(list.count, list.spool)
    }

    fn append(&mut self, count: u64, other: Spool) -> Result<(), Problem> {
        self.push(&count_words(count)?);
        self.words += other.words;
        self.write(|out| {
            other.failure.map_or(Ok(()), Err)?;
            let mut file = other.out.into_inner()?;
            file.rewind()?;
            io::copy(&mut file, out).map(drop)
        });
        Ok(())
    }

    fn write(&mut self, write: impl FnOnce(&mut W) -> io::Result<()>) {
        if self.failure.is_none() {
            self.failure = write(&mut self.out).err();
        }
    }
}

/// A JSON array, encoded.
struct List<T> {
    count: u64,
    spool: Spool,
    item: PhantomData<T>,
}

impl<'de, T: Item + Deserialize<'de>> Deserialize<'de> for List<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let out = BufWriter::new(SpooledTempFile::new(HELD_SIZE));
        let spool = Spool { out, failure: None, words: 0 };
        from.deserialize_seq(Self { count: 0, spool, item: PhantomData })
    }
}

impl<'de, T: Item + Deserialize<'de>> Visitor<'de> for List<T> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<Self, A::Error> {
        while let Some(item) = items.next_element::<T>()? {
            let problem = |why| de::Error::custom(format!("/{}{why}", self.count));
            item.write(&mut self.spool).map_err(problem)?;
            self.count += 1;
            HAS_TAKEN_ITEM.set(true);
        }
        Ok(self)
    }
}

trait Item {
    fn write(self, spool: &mut Spool) -> Result<(), Problem>;
}

impl Item for Section {
    fn write(self, spool: &mut Spool) -> Result<(), Problem> {
        spool.push(&[self.version, self.reserved, self.id]);
        spool.push_counted(self.registers)?;
        spool.push_counted(self.buffers)
    }
}

impl Item for Buffer {
    fn write(self, spool: &mut Spool) -> Result<(), Problem> {
        let (kind, records) = match self {
            Self::Moves(moves) => (BufferKind::Moves, moves.spool),
            Self::Clicks(clicks) => (BufferKind::Clicks, clicks.spool),
            Self::Events(events) => (BufferKind::Events, events.spool),
        };
        spool.push(&[kind as u16]);
        spool.append(records.words, records)
    }
}

macro_rules! records {
    ($($type:ty: $record:ident => $words:expr),*) => {
        $(impl Item for $type {
            fn write(self, spool: &mut Spool) -> Result<(), Problem> {
                let $record = self;
                spool.push(&$words);
                Ok(())
            }
        })*
    };
}

records!(u16: word => [word], Move: it => it.words(), Click: it => it.words(), Event: it => it.words()?);
