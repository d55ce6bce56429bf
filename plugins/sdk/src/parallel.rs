//! Ordered parallel work on the threads that the host provides.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use crate::{Context, Result};

/// How many items a thread may be ahead of the oldest unfinished one. This bounds memory.
const BACKLOG_PER_THREAD: usize = 3;

impl Context<'_> {
    /// The most threads that work runs on.
    pub fn threads(&self) -> usize {
        self.host.threads().max(1)
    }

    /// Maps `items` on all threads, keeping their order. Each takes a lock, so batch small items.
    pub fn map<T: Sync, R: Send>(&self, items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
        let mut results = Vec::with_capacity(items.len());
        let collect = |result| {
            results.push(result);
            Ok(())
        };
        // Neither the items nor `collect` can fail.
        let _ = self.pipeline(items.iter().map(Ok), work, collect);
        results
    }

    /// Streams `items` through `work` on all threads, and gives the results to `consume` in
    /// order. Producing, working and consuming overlap, with a few items per thread in memory.
    ///
    /// The first error ends it, after everything before that error has been consumed.
    pub fn pipeline<T: Send, R: Send>(
        &self,
        items: impl Iterator<Item = Result<T>> + Send,
        work: impl Fn(T) -> R + Sync,
        mut consume: impl FnMut(R) -> Result<()> + Send,
    ) -> Result<()> {
        // Most inputs are one item, which is not worth a thread.
        let mut items = items.fuse();
        let Some(first) = items.next().transpose()? else { return Ok(()) };
        let second = match items.next() {
            Some(Ok(second)) => second,
            end => return consume(work(first)).and(end.transpose().map(drop)),
        };
        let pipeline = Pipeline {
            source: Mutex::new(Some([Ok(first), Ok(second)].into_iter().chain(items).enumerate())),
            consume: Mutex::new(consume),
            order: Mutex::new(Order { waiting: BTreeMap::new(), next: 0, held: 0, end: None }),
            room: Condvar::new(),
            backlog: self.threads() * BACKLOG_PER_THREAD,
        };
        self.host.parallel(self.threads(), &|_| pipeline.run(&work));
        lock(&pipeline.order).end.take().unwrap_or(Ok(()))
    }
}

struct Pipeline<I, C, R> {
    source: Mutex<Option<I>>,
    consume: Mutex<C>,
    order: Mutex<Order<R>>,
    room: Condvar,
    backlog: usize,
}

struct Order<R> {
    waiting: BTreeMap<usize, Result<R>>,
    next: usize,
    /// Items taken and not yet consumed.
    held: usize,
    end: Option<Result<()>>,
}

impl<T, R, I, C> Pipeline<I, C, R>
where
    I: Iterator<Item = (usize, Result<T>)>,
    C: FnMut(R) -> Result<()>,
{
    fn run(&self, work: &impl Fn(T) -> R) {
        let _guard = EndOnPanic(&self.order, &self.room);
        while let Some((index, item)) = self.take() {
            self.deliver(index, item.map(work));
        }
    }

    fn take(&self) -> Option<(usize, Result<T>)> {
        let is_full = |order: &mut Order<R>| order.held >= self.backlog && order.end.is_none();
        let mut order = self.room.wait_while(lock(&self.order), is_full).ok()?;
        if order.end.is_some() {
            return None;
        }
        order.held += 1;
        drop(order);

        let mut source = self.source.lock().ok()?;
        let item = source.as_mut().and_then(Iterator::next);
        if !matches!(item, Some((_, Ok(_)))) {
            *source = None;
        }
        if item.is_none() {
            lock(&self.order).held -= 1;
            self.room.notify_all();
        }
        item
    }

    /// Whoever holds the next result consumes it, and then those that waited for it.
    fn deliver(&self, index: usize, result: Result<R>) {
        let mut order = lock(&self.order);
        order.waiting.insert(index, result);
        while order.end.is_none() {
            let next = order.next;
            let Some(result) = order.waiting.remove(&next) else { return };
            drop(order);
            let consumed = result.and_then(|result| lock(&self.consume)(result));
            order = lock(&self.order);
            order.next += 1;
            order.held -= 1;
            if consumed.is_err() {
                order.end = Some(consumed);
            }
            self.room.notify_all();
        }
    }
}

/// Without this, the other threads would wait for ever for a panicked one's result.
struct EndOnPanic<'a, R>(&'a Mutex<Order<R>>, &'a Condvar);

impl<R> Drop for EndOnPanic<'_, R> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            lock(self.0).end = Some(Ok(()));
            self.1.notify_all();
        }
    }
}

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
