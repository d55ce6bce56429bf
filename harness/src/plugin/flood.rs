//! Gives up on an input that is little but findings, since each costs time and it may never end.

use std::io;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};

/// A flood is so many findings in a row, within so many bytes.
const FINDINGS: u64 = 5_000_000;
const BYTES: u64 = 80 << 20;

#[derive(Default)]
pub struct FloodWatch {
    findings: AtomicU64,
    bytes: AtomicU64,
    is_flooded: AtomicBool,
}

impl FloodWatch {
    pub fn add_bytes(&self, count: usize) {
        self.bytes.fetch_add(count as u64, Relaxed);
    }

    pub fn add_finding(&self) {
        if self.findings.fetch_add(1, Relaxed) % FINDINGS == FINDINGS - 1 {
            self.is_flooded.fetch_or(self.bytes.swap(0, Relaxed) < BYTES, Relaxed);
        }
    }

    /// How much more a plugin reports before it stops depends on its threads, so none of it counts.
    pub fn is_flooded(&self) -> bool {
        self.is_flooded.load(Relaxed)
    }

    pub fn check(&self) -> io::Result<()> {
        match self.is_flooded() {
            false => Ok(()),
            true => Err(io::Error::other(format!(
                "it passes the limit of {FINDINGS} findings in {} MiB; the rest was not checked",
                BYTES >> 20
            ))),
        }
    }
}
