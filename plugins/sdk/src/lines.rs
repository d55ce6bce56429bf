//! Cuts a stream into chunks of whole lines, for [`Context::pipeline`](crate::Context::pipeline).

use std::io::{ErrorKind, Read};
use std::mem;
use std::ops::Range;
use std::sync::{Arc, Mutex, Weak};

use memchr::{memchr, memrchr};

use crate::Result;
use crate::parallel::lock;

const CHUNK_SIZE: usize = 512 << 10;
const FIRST_READ: usize = 8 << 10;
const LARGEST_SPARE: usize = 4 << 20;

/// The buffers of dropped chunks. They need no zeroing, and the last is in its thread's cache.
type Spares = Mutex<Vec<Vec<u8>>>;

/// An iterator over the [`LineChunk`]s of a stream.
///
/// If a read fails, the whole lines before it are returned first, and the partial line is dropped.
pub struct LineChunks<R> {
    reader: R,
    line_limit: usize,
    chunk_size: usize,
    pending: Vec<u8>,
    spares: Arc<Spares>,
    offset: u64,
    line: u64,
    /// Set once the reader has ended or failed.
    end: Option<Result<()>>,
}

/// Whole lines of a stream.
#[derive(Debug)]
#[non_exhaustive]
pub struct LineChunk {
    /// The lines, each with its LF, except the last of a stream that has none.
    pub bytes: Vec<u8>,
    /// Where the first line starts in the stream.
    pub offset: u64,
    /// The number of the first line, from 1.
    pub first_line: u64,
    spares: Weak<Spares>,
}

/// One line of a [`LineChunk`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line<'a> {
    /// The line without its LF. A CR before it is kept.
    pub bytes: &'a [u8],
    /// Where it starts in the stream.
    pub offset: u64,
    /// Its number, from 1.
    pub number: u64,
    /// Whether an LF ends it.
    pub terminated: bool,
}

impl<R: Read> LineChunks<R> {
    /// A line of over `line_limit` bytes ends the iterator with a refusal that names it.
    pub fn new(reader: R, line_limit: usize) -> Self {
        let (pending, spares) = Default::default();
        Self {
            reader,
            line_limit,
            chunk_size: CHUNK_SIZE,
            pending,
            spares,
            offset: 0,
            line: 1,
            end: None,
        }
    }

    /// Aims for chunks of `size` bytes. Choose a small size if each line takes a lot of work.
    #[must_use]
    pub fn chunk_size(self, size: usize) -> Self {
        Self { chunk_size: size.max(1), ..self }
    }

    /// The part of the next line that has already been read. It may be empty.
    pub fn ahead(&self) -> &[u8] {
        &self.pending
    }

    /// Reads on after the first `filled` bytes until they hold whole lines or the stream ends, and
    /// returns the length of those lines.
    fn fill(&mut self, buffer: &mut Vec<u8>, mut filled: usize) -> usize {
        while self.end.is_none() {
            // Only the line that spans reads can then be longer than the limit.
            let (start, wanted) = (filled, self.chunk_size.min(self.line_limit.max(1)));
            filled = self.read_over(buffer, start..start + wanted);
            buffer.truncate(filled);
            let fresh = &buffer[start..];
            if start + memchr(b'\n', fresh).unwrap_or(fresh.len()) > self.line_limit {
                let (line, limit) = (self.line, self.line_limit);
                let reason = format!("line {line} passes the limit of {limit} bytes");
                self.end = Some(Err(crate::Error::Refused(reason)));
                return 0;
            }
            if let (None, Some(last)) = (&self.end, memrchr(b'\n', fresh)) {
                return start + last + 1;
            }
        }
        buffer.truncate(filled);
        match self.end {
            Some(Err(_)) => memrchr(b'\n', buffer).map_or(0, |last| last + 1),
            _ => filled,
        }
    }

    /// Reads into a range of `buffer`, which grows only as the stream proves long. Returns how far
    /// it got.
    fn read_over(&mut self, buffer: &mut Vec<u8>, Range { mut start, end }: Range<usize>) -> usize {
        while start < end && self.end.is_none() {
            let room = if self.offset > 0 { end } else { end.min(FIRST_READ.max(2 * start)) };
            buffer.resize(room.max(buffer.len()), 0);
            match self.reader.read(&mut buffer[start..room]) {
                Ok(0) => self.end = Some(Ok(())),
                Ok(count) => start += count,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => self.end = Some(Err(error.into())),
            }
        }
        start
    }
}

impl<R: Read> Iterator for LineChunks<R> {
    type Item = Result<LineChunk>;

    fn next(&mut self) -> Option<Self::Item> {
        let (mut bytes, carried) =
            (lock(&self.spares).pop().unwrap_or_default(), self.pending.len());
        bytes.resize(carried.max(bytes.len()), 0);
        bytes[..carried].copy_from_slice(&self.pending);
        self.pending.clear();
        let length = self.fill(&mut bytes, carried);
        if length == 0 {
            return self.end.replace(Ok(()))?.err().map(Err);
        }
        self.pending.extend_from_slice(&bytes[length..]);
        bytes.truncate(length);
        let spares = Arc::downgrade(&self.spares);
        let chunk = LineChunk { bytes, offset: self.offset, first_line: self.line, spares };
        self.offset += length as u64;
        self.line += bytecount::count(&chunk.bytes, b'\n') as u64;
        Some(Ok(chunk))
    }
}

impl AsRef<[u8]> for LineChunk {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

impl Drop for LineChunk {
    fn drop(&mut self) {
        if let Some(spares) =
            self.spares.upgrade().filter(|_| self.bytes.capacity() <= LARGEST_SPARE)
        {
            lock(&spares).push(mem::take(&mut self.bytes));
        }
    }
}

impl LineChunk {
    /// The chunk's lines.
    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        let (mut start, mut number) = (0, self.first_line);
        std::iter::from_fn(move || {
            let rest = self.bytes.get(start..).filter(|rest| !rest.is_empty())?;
            let end = memchr(b'\n', rest);
            let bytes = &rest[..end.unwrap_or(rest.len())];
            let offset = self.offset + start as u64;
            let line = Line { bytes, offset, number, terminated: end.is_some() };
            start += bytes.len() + 1;
            number += 1;
            Some(line)
        })
    }
}
