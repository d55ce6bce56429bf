//! Cuts a stream into chunks of whole lines, for [`Context::pipeline`](crate::Context::pipeline).

use std::io::Read;
use std::mem;

use memchr::{memchr, memrchr};

use crate::Result;

const CHUNK_SIZE: usize = 512 << 10;

/// An iterator over the [`LineChunk`]s of a stream.
///
/// If a read fails, the whole lines before it come first, and the cut line never does.
pub struct LineChunks<R> {
    reader: R,
    line_limit: usize,
    chunk_size: usize,
    pending: Vec<u8>,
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
        let pending = Vec::new();
        Self { reader, line_limit, chunk_size: CHUNK_SIZE, pending, offset: 0, line: 1, end: None }
    }

    /// Aims for chunks of `size` bytes: smaller where a line is a lot of work.
    #[must_use]
    pub fn chunk_size(self, size: usize) -> Self {
        Self { chunk_size: size.max(1), ..self }
    }

    /// As much as has been read of the line that follows the last chunk. It may be nothing.
    pub fn ahead(&self) -> &[u8] {
        &self.pending
    }

    /// Reads until `pending` holds whole lines or the stream ends, and returns their length.
    fn fill(&mut self) -> usize {
        while self.end.is_none() {
            let start = self.pending.len();
            // Only the line that spans reads can then be longer than the limit.
            let wanted = self.chunk_size.min(self.line_limit.max(1));
            if start > 0 {
                self.pending.reserve(wanted);
            }
            match (&mut self.reader).take(wanted as u64).read_to_end(&mut self.pending) {
                Ok(count) if count == wanted => {}
                ended => self.end = Some(ended.map(drop).map_err(Into::into)),
            }
            let fresh = &self.pending[start..];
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
        match self.end {
            Some(Err(_)) => memrchr(b'\n', &self.pending).map_or(0, |last| last + 1),
            _ => self.pending.len(),
        }
    }
}

impl<R: Read> Iterator for LineChunks<R> {
    type Item = Result<LineChunk>;

    fn next(&mut self) -> Option<Self::Item> {
        let length = self.fill();
        if length == 0 {
            self.pending = Vec::new();
            return self.end.replace(Ok(()))?.err().map(Err);
        }
        // With room for the next read, so that the start of its line is copied only once.
        let room = if self.end.is_none() { self.chunk_size.min(self.line_limit) } else { 0 };
        let mut rest = Vec::with_capacity(self.pending.len() - length + room);
        rest.extend_from_slice(&self.pending[length..]);
        let mut bytes = mem::replace(&mut self.pending, rest);
        bytes.truncate(length);
        let chunk = LineChunk { bytes, offset: self.offset, first_line: self.line };
        self.offset += length as u64;
        self.line += bytecount::count(&chunk.bytes, b'\n') as u64;
        Some(Ok(chunk))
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
