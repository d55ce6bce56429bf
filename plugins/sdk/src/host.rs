//! The host's side of a call, as a safe trait. Only hosts need this; a plugin sees a
//! [`Context`](crate::Context).

use std::io;

use crate::Finding;

/// What a host provides for one call. A plugin may use it from any thread of [`Host::parallel`].
pub trait Host: Sync {
    /// The size of the input, unless it is a stream.
    fn input_size(&self) -> Option<u64>;
    /// Reads input, as [`io::Read::read`] does.
    fn read(&self, buffer: &mut [u8]) -> io::Result<usize>;
    /// Appends to the output.
    fn write(&self, bytes: &[u8]) -> io::Result<()>;
    /// Takes a finding.
    fn finding(&self, finding: Finding);
    /// Adds to the count of records checked.
    fn records(&self, count: u64, group: Option<&str>);
    /// Takes a fact about the input.
    fn fact(&self, name: &str, text: &str);
    /// Takes an operation's result, as JSON.
    fn value(&self, json: &[u8]);

    /// Takes memory from the budget until it is released or the call ends, and waits for room.
    fn reserve(&self, _bytes: u64) -> io::Result<()> {
        Ok(())
    }

    /// The same for memory that would only add speed. It never waits.
    fn try_reserve(&self, _bytes: u64) -> bool {
        true
    }

    /// Gives reserved memory back.
    fn release(&self, _bytes: u64) {}

    /// The most tasks that [`Host::parallel`] runs at once.
    fn threads(&self) -> usize {
        1
    }

    /// Runs `task` for each index below `count`, and returns when all have ended.
    fn parallel(&self, count: usize, task: &(dyn Fn(usize) + Sync)) {
        (0..count).for_each(task);
    }
}
