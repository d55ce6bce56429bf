//! The harness owns all threads, and lends them to plugins.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;

use super::memory::{self, Account};

/// As much as a main thread has, so that a plugin's nesting limit holds on every thread.
const STACK_SIZE: usize = 8 << 20;

pub struct Threads {
    jobs: usize,
    /// How many threads `lend` may still start. All nested work shares them, so there are never
    /// more than twice `jobs` threads.
    spare: AtomicUsize,
}

impl Threads {
    pub fn new(jobs: usize) -> Self {
        Self { jobs: jobs.max(1), spare: AtomicUsize::new(jobs.saturating_sub(1)) }
    }

    /// Fewer than `jobs`, if a cap on address space has no room for so many.
    pub fn up_to(jobs: usize) -> Self {
        Self::new(jobs.min(memory::most_threads()))
    }

    pub fn jobs(&self) -> usize {
        self.jobs
    }

    /// Maps a job's own items on `jobs` threads, keeping their order.
    pub fn map<T, R: Send>(&self, items: impl Items<T>, work: impl Fn(T) -> R + Sync) -> Vec<R> {
        map_on(self.jobs, items.into_iter(), work)
    }

    /// Like [`Threads::map`], but starts nothing after an item that failed, and gives the error of
    /// the earliest.
    pub fn try_map<T, R: Send, E: Send>(
        &self,
        items: impl Items<T>,
        work: impl Fn(T) -> Result<R, E> + Sync,
    ) -> Result<Vec<R>, E> {
        let first_failed = AtomicUsize::new(usize::MAX);
        let attempt = |(index, item)| {
            let note_failure = |_: &E| _ = first_failed.fetch_min(index, Ordering::Relaxed);
            let is_wanted = index < first_failed.load(Ordering::Relaxed);
            is_wanted.then(|| work(item).inspect_err(note_failure))
        };
        self.map(items.into_iter().enumerate(), attempt).into_iter().flatten().collect()
    }

    /// Maps the parts of one item on this thread and any that are spare, keeping their order.
    pub fn lend<T, R: Send>(&self, parts: impl Items<T>, work: impl Fn(T) -> R + Sync) -> Vec<R> {
        let parts = parts.into_iter();
        let wanted = parts.len().saturating_sub(1);
        let take = |spare: usize| Some(spare.saturating_sub(wanted));
        let spare = self.spare.fetch_update(Ordering::Relaxed, Ordering::Relaxed, take);
        let lent = spare.unwrap_or(0).min(wanted);
        let account = Account::current();
        let results = map_on(lent + 1, parts, |part| account.enter(|| work(part)));
        self.spare.fetch_add(lent, Ordering::Relaxed);
        results
    }
}

/// A collection whose items can be dealt out to threads.
pub trait Items<T>: IntoIterator<Item = T, IntoIter: ExactSizeIterator + Send> {}

impl<T, I: IntoIterator<Item = T, IntoIter: ExactSizeIterator + Send>> Items<T> for I {}

fn map_on<T, R: Send>(
    threads: usize,
    items: impl ExactSizeIterator<Item = T> + Send,
    work: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    let mut results = Vec::from_iter((0..items.len()).map(|_| None));
    let (threads, queue) = (threads.min(items.len()), Mutex::new(items.zip(&mut results)));
    let next = || lock(&queue).next();
    let drain = || std::iter::from_fn(next).for_each(|(item, result)| *result = Some(work(item)));
    thread::scope(|scope| {
        for _ in 1..threads {
            // If the system refuses a thread, the others do its share.
            _ = thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, drain);
        }
        drain();
    });
    drop(queue);
    results.into_iter().flatten().collect()
}

pub fn lock<T: ?Sized>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
