//! Notices a child that leaks. It reads Linux's /proc, so elsewhere it notices nothing.
//!
//! A limit on address space would be simpler, but Node and Java reserve far more than they use.

use std::fs;
use std::time::{Duration, Instant};

pub const LIMIT: u64 = 1 << 30;
const INTERVAL: Duration = Duration::from_millis(30);
const MOST_PROCESSES: usize = 64;

pub struct MemoryWatch {
    process: u32,
    last_look: Instant,
}

impl MemoryWatch {
    pub fn new(process: u32) -> Self {
        Self { process, last_look: Instant::now() }
    }

    pub fn is_exceeded(&mut self) -> bool {
        if self.last_look.elapsed() < INTERVAL {
            return false;
        }
        self.last_look = Instant::now();
        let (mut family, mut total) = (vec![self.process], 0);
        for index in 0..MOST_PROCESSES {
            let Some(&process) = family.get(index) else { break };
            total += resident_bytes(process).unwrap_or(0);
            let children = fs::read_to_string(format!("/proc/{process}/task/{process}/children"));
            let children = children.unwrap_or_default();
            family.extend(children.split_whitespace().filter_map(|id| id.parse::<u32>().ok()));
        }
        total > LIMIT
    }
}

fn resident_bytes(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let size = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?;
    Some(size.trim().strip_suffix(" kB")?.parse::<u64>().ok()? << 10)
}
