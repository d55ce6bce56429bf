//! A plugin's use of the budget of memory that the host shares among all calls.

use std::io::{self, Read};
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use crate::{Context, Result};

impl Context<'_> {
    /// Call this before you allocate more than a few MiB. It waits while other inputs need the
    /// memory, and refuses the input if the process can never have so much.
    ///
    /// The bytes stay reserved until they are [released](Self::release) or the call ends.
    pub fn reserve(&self, bytes: usize) -> Result<()> {
        Ok(self.host.reserve(bytes as u64)?)
    }

    /// Gives back bytes that were [reserved](Self::reserve).
    pub fn release(&self, bytes: usize) {
        self.host.release(bytes as u64);
    }
}

/// [Reserves](Context::reserve) memory for a record while it is read, before its size is known.
pub struct Meter<'a> {
    cx: &'a Context<'a>,
    cost: u64,
    limit: u64,
    count: AtomicU64,
}

impl<'a> Meter<'a> {
    /// `cost` is how many bytes of memory a byte of input may take.
    pub fn new(cx: &'a Context<'a>, cost: u64) -> Self {
        Self { cx, cost, limit: u64::MAX, count: AtomicU64::new(0) }
    }

    /// Fails a read once a record has passed `limit` bytes.
    #[must_use]
    pub fn limit(mut self, limit: u64) -> Self {
        self.limit = limit;
        self
    }

    /// The same reader, with memory reserved for all that it gives.
    pub fn watch<R: Read>(&self, reader: R) -> impl Read + use<'_, 'a, R> {
        Metered(reader, self)
    }

    /// Call this after each record. It releases the memory for what has been read.
    pub fn clear(&self) {
        if self.count.load(Relaxed) > 0 {
            self.cx.host.release(self.count.swap(0, Relaxed) * self.cost);
        }
    }
}

impl Drop for Meter<'_> {
    fn drop(&mut self) {
        self.clear();
    }
}

struct Metered<'m, 'a, R>(R, &'m Meter<'a>);

impl<R: Read> Read for Metered<'_, '_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Meter { cx, cost, limit, count } = self.1;
        if count.load(Relaxed) > *limit {
            return Err(io::Error::other(format!("a record passes the limit of {limit} bytes")));
        }
        let length = self.0.read(buffer)?;
        cx.host.reserve(length as u64 * cost)?;
        count.fetch_add(length as u64, Relaxed);
        Ok(length)
    }
}
