//! Ordered parallel work on the threads that the host provides.

use std::collections::BTreeMap;
use std::iter::Peekable;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use crate::host::Host;
use crate::{Context, Result};

/// How many items a thread may be ahead of the oldest unfinished one.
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
        consume: impl FnMut(R) -> Result<()> + Send,
    ) -> Result<()> {
        self.weighed_pipeline(items, |_| 0, work, consume)
    }

    /// A [pipeline](Self::pipeline) whose memory does not grow with the threads. `weigh` gives the
    /// most bytes that an item, the work on it and its result can take, and they are
    /// [reserved](Self::reserve) until that result has been consumed.
    pub fn weighed_pipeline<T: Send, R: Send>(
        &self,
        items: impl Iterator<Item = Result<T>> + Send,
        weigh: impl Fn(&T) -> usize + Sync,
        work: impl Fn(T) -> R + Sync,
        consume: impl FnMut(R) -> Result<()> + Send,
    ) -> Result<()> {
        let pipeline = Pipeline {
            host: self.host,
            source: Mutex::new(Some(items.fuse().peekable())),
            consume: Mutex::new(consume),
            order: Mutex::new(Order::default()),
            room: Condvar::new(),
            backlog: self.threads() * BACKLOG_PER_THREAD,
        };
        // Most inputs are one item, which is not worth a thread.
        let mut first = pipeline.take(&weigh);
        while let Some(item) = first.take_if(|_| !pipeline.can_start_another()) {
            pipeline.deliver(item.index, item.weight, item.content.map(&work));
            first = pipeline.take(&weigh);
        }
        if first.is_some() {
            let first = Mutex::new(first);
            self.host.parallel(self.threads(), &|_| {
                let _guard = EndOnPanic(&pipeline.order, &pipeline.room);
                let mut own = lock(&first).take();
                while let Some(item) = own.take().or_else(|| pipeline.take(&weigh)) {
                    pipeline.deliver(item.index, item.weight, item.content.map(&work));
                }
            });
        }
        lock(&pipeline.order).end.take().unwrap_or(Ok(()))
    }
}

struct Pipeline<'a, I: Iterator, C, R> {
    host: &'a dyn Host,
    source: Mutex<Option<Peekable<I>>>,
    consume: Mutex<C>,
    order: Mutex<Order<R>>,
    room: Condvar,
    backlog: usize,
}

struct Item<T> {
    index: usize,
    weight: u64,
    content: Result<T>,
}

struct Order<R> {
    /// Each result with its item's weight.
    waiting: BTreeMap<usize, (u64, Result<R>)>,
    taken: usize,
    consumed: usize,
    /// The last item taken did not fit the budget, so no other is read until it is consumed.
    is_overdrawn: bool,
    end: Option<Result<()>>,
}

impl<R> Default for Order<R> {
    fn default() -> Self {
        Self { waiting: BTreeMap::new(), taken: 0, consumed: 0, is_overdrawn: false, end: None }
    }
}

impl<T, R, I, C> Pipeline<'_, I, C, R>
where
    I: Iterator<Item = Result<T>>,
    C: FnMut(R) -> Result<()>,
{
    fn can_start_another(&self) -> bool {
        !lock(&self.order).is_overdrawn
            && lock(&self.source).as_mut().is_some_and(|items| items.peek().is_some())
    }

    fn take(&self, weigh: &impl Fn(&T) -> usize) -> Option<Item<T>> {
        let mut source = self.source.lock().ok()?;
        self.wait_while(|order, held| held >= self.backlog || (order.is_overdrawn && held > 0))?;
        let mut content = source.as_mut()?.next()?;
        let mut weight = content.as_ref().map_or(0, weigh) as u64;

        let mut fits = weight == 0;
        self.wait_while(|_, held| {
            fits = fits || self.host.try_reserve(weight);
            !fits && held > 0
        })?;
        if !fits && let Err(refusal) = self.host.reserve(weight) {
            (content, weight) = (Err(refusal.into()), 0);
        }
        if content.is_err() {
            *source = None;
        }
        let mut order = lock(&self.order);
        (order.taken, order.is_overdrawn) = (order.taken + 1, !fits);
        Some(Item { index: order.taken - 1, weight, content })
    }

    /// `is_early` is told how many items are in flight. Gives `None` if the pipeline has ended.
    fn wait_while(&self, mut is_early: impl FnMut(&Order<R>, usize) -> bool) -> Option<()> {
        let waits = |order: &mut Order<R>| {
            order.end.is_none() && is_early(order, order.taken - order.consumed)
        };
        self.room.wait_while(lock(&self.order), waits).ok()?.end.is_none().then_some(())
    }

    /// Whoever holds the next result consumes it, and then those that waited for it.
    fn deliver(&self, index: usize, weight: u64, result: Result<R>) {
        let mut order = lock(&self.order);
        order.waiting.insert(index, (weight, result));
        while order.end.is_none() {
            let next = order.consumed;
            let Some((weight, result)) = order.waiting.remove(&next) else { return };
            drop(order);
            let consumed = result.and_then(|result| lock(&self.consume)(result));
            if weight > 0 {
                self.host.release(weight);
            }
            order = lock(&self.order);
            order.consumed += 1;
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
