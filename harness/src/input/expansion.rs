//! Refuses compression bombs. Unpacking is streamed, so a bomb would cost time and not memory.

use std::io::{self, Read};
use std::sync::atomic::{AtomicU64, Ordering};

/// How many times its packed size an input may unpack to, unless the user says otherwise.
pub const DEFAULT_EXPANSION: u64 = 500;
/// The ratio is judged as if every input were at least this large, since small ones pack well.
const SIZE_FLOOR: u64 = 8 << 20;

/// The bytes read from one input, and those that came out of all its layers.
pub struct Expansion {
    limit: u64,
    packed: AtomicU64,
    unpacked: AtomicU64,
}

impl Expansion {
    pub fn new(limit: u64) -> Self {
        Self { limit, packed: AtomicU64::new(0), unpacked: AtomicU64::new(0) }
    }

    pub fn add_packed(&self, count: u64) {
        self.packed.fetch_add(count, Ordering::Relaxed);
    }

    pub fn add_unpacked(&self, count: u64) -> io::Result<()> {
        let unpacked = self.unpacked.fetch_add(count, Ordering::Relaxed) + count;
        let packed = self.packed.load(Ordering::Relaxed).max(SIZE_FLOOR);
        if unpacked <= packed.saturating_mul(self.limit) {
            return Ok(());
        }
        Err(io::Error::other(format!(
            "it unpacks to over {} times its size; if it is no compression bomb, raise \
             --max-expansion",
            self.limit
        )))
    }
}

/// A reader whose every result passes through a function.
pub struct Watched<R, F>(pub R, pub F);

impl<R: Read, F: FnMut(io::Result<usize>) -> io::Result<usize>> Read for Watched<R, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if buffer.is_empty() { Ok(0) } else { (self.1)(self.0.read(buffer)) }
    }
}
