//! The memory that the work on one thread may take before it is done again with more.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

const FAULT_COST: usize = 512;

thread_local! {
    static ALLOWANCE: Cell<usize> = const { Cell::new(usize::MAX) };
    static HELD: Cell<usize> = const { Cell::new(0) };
}

struct Overspent;

/// Notes memory that the work on this thread takes.
pub fn hold(bytes: usize) {
    HELD.set(HELD.get().saturating_add(bytes));
    if HELD.get() > ALLOWANCE.get() {
        resume_unwind(Box::new(Overspent));
    }
}

/// Notes one more fault.
pub fn hold_fault() {
    hold(FAULT_COST);
}

/// Notes that all that was held has been freed, but for so many faults.
pub fn hold_only(faults: usize) {
    HELD.set(0);
    hold(faults * FAULT_COST);
}

/// `None` if the work holds more than `allowance`.
pub fn attempt<R>(allowance: usize, work: impl FnOnce() -> R) -> Option<R> {
    ALLOWANCE.set(allowance);
    HELD.set(0);
    let result = catch_unwind(AssertUnwindSafe(work));
    ALLOWANCE.set(usize::MAX);
    result.map_err(|cause| cause.downcast::<Overspent>().map_err(|panic| resume_unwind(panic))).ok()
}
