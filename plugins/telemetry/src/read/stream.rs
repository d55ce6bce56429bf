//! A window on the input that can look ahead of what has been consumed.

use std::io::{self, Read, Write};

/// Reads start small, since most files are, and double up to a size that fits the CPU cache.
const FIRST_READ: u64 = 4 << 10;
const LARGEST_READ: u64 = 128 << 10;

/// The input, from the first byte not yet consumed.
///
/// A failed read looks like the end of the input until [`Stream::flush`] reports it, which keeps
/// error handling out of the loops over records.
pub struct Stream<'a> {
    source: &'a mut dyn Read,
    copy: Option<&'a mut dyn Write>,
    window: Vec<u8>,
    /// The offset in the input of `window[0]`.
    base: u64,
    consumed: usize,
    filled: usize,
    ended: bool,
    failure: Option<io::Error>,
}

impl<'a> Stream<'a> {
    pub fn new(source: &'a mut dyn Read) -> Self {
        Self {
            source,
            copy: None,
            window: Vec::new(),
            base: 0,
            consumed: 0,
            filled: 0,
            ended: false,
            failure: None,
        }
    }

    /// Writes all that is consumed to `copy`, with the changes of [`Stream::overwrite`].
    pub fn copied_to(self, copy: &'a mut dyn Write) -> Self {
        Self { copy: Some(copy), ..self }
    }

    /// The offset of the next byte.
    pub fn offset(&self) -> u64 {
        self.base + self.consumed as u64
    }

    /// The next `count` bytes, or as many as there are.
    #[inline]
    pub fn peek(&mut self, count: usize) -> &[u8] {
        if self.filled - self.consumed < count {
            self.fill(count);
        }
        &self.window[self.consumed..self.filled.min(self.consumed + count)]
    }

    /// The `N` bytes that lie `distance` ahead, which the caller keeps within bounds.
    #[inline]
    pub fn peek_at<const N: usize>(&mut self, distance: usize) -> Option<&[u8; N]> {
        if self.filled < self.consumed + distance + N {
            self.fill(distance + N);
        }
        self.window[..self.filled].get(self.consumed + distance..)?.first_chunk()
    }

    /// As many of the next `limit` bytes as have been read already.
    #[inline]
    pub fn buffered(&self, limit: u64) -> &[u8] {
        let held = &self.window[self.consumed..self.filled];
        &held[..limit.min(held.len() as u64) as usize]
    }

    /// Consumes bytes that have been peeked at.
    pub fn advance(&mut self, count: usize) {
        self.consumed += count;
    }

    /// Changes bytes that have been peeked at.
    pub fn overwrite(&mut self, distance: usize, bytes: &[u8]) {
        self.window[self.consumed + distance..][..bytes.len()].copy_from_slice(bytes);
    }

    /// Consumes `size` bytes, and gives them to `take` in runs of whole `N`-byte items. Returns
    /// whether the input held them all.
    #[inline]
    pub fn drain<const N: usize>(&mut self, size: u64, mut take: impl FnMut(&[[u8; N]])) -> bool {
        let mut left = size;
        while left > 0 {
            if self.peek(N).len() < N {
                return false;
            }
            let items = self.buffered(left).as_chunks().0;
            let taken = items.len() * N;
            take(items);
            self.consumed += taken;
            left -= taken as u64;
        }
        true
    }

    /// Consumes `size` bytes unread, and returns whether the input held them.
    pub fn skip(&mut self, size: u64) -> bool {
        self.drain::<1>(size, |_| {})
    }

    /// Completes the copy of what has been consumed, and reports any failed read or write.
    pub fn flush(&mut self) -> io::Result<()> {
        self.discard_consumed();
        self.failure.take().map_or(Ok(()), Err)
    }

    #[cold]
    fn fill(&mut self, count: usize) {
        // Moving no more than has been consumed keeps the work linear.
        if !self.ended && 2 * self.consumed >= self.filled {
            self.discard_consumed();
        }
        while !self.ended && self.filled - self.consumed < count {
            // The window grows with what is read, never with what a count claims.
            let so_far = self.base + self.filled as u64;
            let end = self.filled + so_far.clamp(FIRST_READ, LARGEST_READ) as usize;
            if self.window.len() < end {
                self.window.resize(end, 0);
            }
            match self.source.read(&mut self.window[self.filled..end]) {
                Ok(0) => self.ended = true,
                Ok(read) => self.filled += read,
                Err(error) => self.fail(error),
            }
        }
    }

    fn discard_consumed(&mut self) {
        if let Some(copy) = &mut self.copy
            && let Err(error) = copy.write_all(&self.window[..self.consumed])
        {
            self.fail(error);
        }
        self.window.copy_within(self.consumed..self.filled, 0);
        self.base += self.consumed as u64;
        self.filled -= self.consumed;
        self.consumed = 0;
    }

    /// Ends the input here, with an error for [`Stream::flush`].
    pub fn fail(&mut self, error: io::Error) {
        self.failure.get_or_insert(error);
        self.ended = true;
    }
}
