//! One budget of bytes for all work in flight, however many threads do it.
//!
//! Work claims memory before it takes it, and waits if the budget is spent. Work that waits may
//! hold a claim already, so all could wait for ever. To prevent that, the first that finds no room
//! may *overdraw*: it goes on alone until the total fits again. So the total never passes the
//! budget plus what one input needs.
//!
//! An input's decompressors and its calls to plugins depend on each other, so the right to overdraw
//! belongs to their common [`Account`]. Of an archive's members, only one at a time may use it.

use std::cell::RefCell;
use std::io;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};

use super::{cap, heap};

const BUDGET: u64 = 192 << 20;
/// Every budget has this much, and a call that overdraws may spend as much on speed.
const LITTLE: u64 = 16 << 20;
/// Worth the time that it takes to return memory to the system.
const MUCH: u64 = 32 << 20;

static LEDGER: Mutex<Ledger> = Mutex::new(Ledger { held: 0, overdraft: None, waiting: 0 });
static ROOM: Condvar = Condvar::new();

thread_local! {
    static CURRENT: RefCell<Account> = RefCell::default();
}

struct Ledger {
    held: u64,
    /// Who may pass the budget: an input, and at most one thread's call for it.
    overdraft: Option<(Account, Option<ThreadId>)>,
    waiting: usize,
}

/// The claims for one input. Each thread has an account of its own, unless it works for another.
#[derive(Clone, Default)]
pub struct Account(Arc<Totals>);

#[derive(Default)]
struct Totals {
    reading: AtomicU64,
    never_waits: bool,
}

impl Account {
    pub fn current() -> Self {
        CURRENT.with_borrow(Self::clone)
    }

    /// For work that other inputs wait for, and that so must not wait for them.
    pub fn urgent() -> Self {
        Self(Arc::new(Totals { never_waits: true, ..Totals::default() }))
    }

    /// Runs `work` with this as the thread's account.
    pub fn enter<T>(&self, work: impl FnOnce() -> T) -> T {
        let own = CURRENT.replace(self.clone());
        let result = work();
        CURRENT.set(own);
        result
    }
}

/// Bytes of the budget, which go back to it when this is dropped.
pub struct Claim {
    account: Account,
    /// The thread that makes the call, unless the claim is for reading the input.
    caller: Option<ThreadId>,
    held: AtomicU64,
}

impl Claim {
    pub fn of_call() -> Self {
        Self { account: Account::current(), caller: Some(thread::current().id()), held: 0.into() }
    }

    /// For what outlasts a call, such as a decompressor.
    pub fn of_input() -> Self {
        Self { account: Account::current(), caller: None, held: 0.into() }
    }

    pub fn grow_to(&self, bytes: u64) -> io::Result<()> {
        self.grow(bytes.saturating_sub(self.held.load(Relaxed)))
    }

    /// Waits for room. It fails only if the input needs more than the system's cap allows.
    pub fn grow(&self, bytes: u64) -> io::Result<()> {
        if bytes == 0 {
            return Ok(());
        }
        let own = self.caller.map_or(0, |_| self.held.load(Relaxed));
        cap::ensure_room(bytes.saturating_add(own + self.account.0.reading.load(Relaxed)))?;
        let mut ledger = ledger();
        while !(fits(ledger.held.saturating_add(bytes), 1) || self.overdraws(&mut ledger)) {
            ledger.waiting += 1;
            ledger = ROOM.wait(ledger).unwrap_or_else(PoisonError::into_inner);
            ledger.waiting -= 1;
        }
        self.add(&mut ledger, bytes);
        Ok(())
    }

    /// For memory that would only add speed. It leaves half of the budget for what is needed.
    pub fn try_grow(&self, bytes: u64) -> bool {
        let mut ledger = ledger();
        // A decompressor's window alone may fill the budget.
        let is_little = self.held.load(Relaxed).saturating_add(bytes) <= LITTLE;
        let total = ledger.held.saturating_add(bytes);
        let is_granted =
            fits(total, 2) || (is_little && (fits(total, 1) || self.overdraws(&mut ledger)));
        if is_granted {
            self.add(&mut ledger, bytes);
        }
        is_granted
    }

    pub fn shrink(&self, bytes: u64) {
        if bytes.min(self.held.load(Relaxed)) >= MUCH {
            heap::trim();
        }
        let mut ledger = ledger();
        let bytes = bytes.min(self.held.load(Relaxed));
        self.held.fetch_sub(bytes, Relaxed);
        if self.caller.is_none() {
            self.account.0.reading.fetch_sub(bytes, Relaxed);
        }
        ledger.held -= bytes;
        let (is_empty, fits) = (self.held.load(Relaxed) == 0, fits(ledger.held, 1));
        ledger.overdraft.take_if(|_| fits);
        if let Some((_, caller)) = &mut ledger.overdraft {
            caller.take_if(|caller| is_empty && self.caller == Some(*caller));
        }
        if ledger.waiting > 0 {
            ROOM.notify_all();
        }
    }

    fn add(&self, ledger: &mut Ledger, bytes: u64) {
        // No true need comes near this, and a plugin's wrong one must not overflow the sums.
        let bytes = bytes.min((1 << 48) - self.held.load(Relaxed));
        ledger.held += bytes;
        self.held.fetch_add(bytes, Relaxed);
        if self.caller.is_none() {
            self.account.0.reading.fetch_add(bytes, Relaxed);
        }
    }

    /// Whether this claim may pass the budget. It takes that right if it is free.
    fn overdraws(&self, ledger: &mut Ledger) -> bool {
        if self.account.0.never_waits {
            return true;
        }
        let (account, caller) = ledger.overdraft.get_or_insert((self.account.clone(), None));
        Arc::ptr_eq(&account.0, &self.account.0)
            && self.caller.is_none_or(|own| *caller.get_or_insert(own) == own)
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        if *self.held.get_mut() > 0 {
            self.shrink(u64::MAX);
        }
    }
}

/// Whether `bytes` fit one of so many equal `parts` of the budget.
fn fits(bytes: u64, parts: u64) -> bool {
    let budget = || cap::cap().map_or(BUDGET, |cap| BUDGET.min(cap / 8));
    bytes <= LITTLE || bytes <= budget() / parts
}

fn ledger() -> MutexGuard<'static, Ledger> {
    LEDGER.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each claim grows in steps while others hold theirs, which would deadlock a plain semaphore.
    #[test]
    fn many_inputs_and_members_never_hold_more_than_the_budget_and_one_of_each() {
        const STEP: u64 = 32 << 20;
        let (held, most) = (&AtomicU64::new(0), &AtomicU64::new(0));
        let hold = |claim: &Claim, steps, then: &dyn Fn()| {
            for _ in 0..steps {
                claim.grow(STEP).unwrap();
                most.fetch_max(held.fetch_add(STEP, Relaxed) + STEP, Relaxed);
                thread::yield_now();
            }
            then();
            held.fetch_sub(steps * STEP, Relaxed);
        };
        let on_threads = |count, work: &(dyn Fn() + Sync)| {
            thread::scope(|scope| (0..count).for_each(|_| _ = scope.spawn(work)));
        };
        on_threads(16, &|| {
            let account = Account::current();
            let member = || account.enter(|| hold(&Claim::of_call(), 7, &|| ()));
            hold(&Claim::of_input(), 2, &|| on_threads(8, &member));
        });
        assert!((9 * STEP..=BUDGET + 9 * STEP).contains(&most.load(Relaxed)));
    }
}
