//! Stops a validation that finds too many errors, although jsonschema has no way to do so.
//!
//! `iter_errors` builds all errors, at several hundred bytes each, before it yields the first. It
//! does call our code on the way, though. Each new error asks its node for `lazy_value`, where we
//! count it, and containers are walked by our iterators, which end early once the budget is spent.
//!
//! Take `network_events: [1, 1, ...]` with a million items, and a budget of 100,001. Each item is
//! a type error and costs one. After item 100,001 the array seems to end, and so does every large
//! container around it. The rest of the record was never looked at, so [`within_budget`] drops the
//! errors, and the record is refused: it gets no verdict.
//!
//! The invariant is that **jsonschema calls `lazy_value` exactly once for each error that it will
//! yield, before it moves on to the next value.** It does not promise this. With fewer or later
//! calls memory would be unbounded, and with more a record within the limit would be refused.
//! `anyOf` and `oneOf` build errors for their branches too, so the schemas must not use them. The
//! tests in `schema/tests.rs` fail if a new jsonschema, or a new keyword, breaks the invariant.

use std::cell::Cell;

/// This many last index entries of a container are always walked, which spares small containers
/// the cost of reading the budget.
const FEW_ENTRIES: usize = 1024;

thread_local! {
    // A validation stays on one thread, and jsonschema passes no state of ours to a node.
    static ERRORS_LEFT: Cell<usize> = const { Cell::new(usize::MAX) };
}

/// Runs a validation, and gives `None` if it finds `budget` errors.
pub fn within_budget<T>(budget: usize, validate: impl FnOnce() -> T) -> Option<T> {
    ERRORS_LEFT.set(budget);
    let result = validate();
    (ERRORS_LEFT.replace(usize::MAX) > 0).then_some(result)
}

pub fn count_error() {
    ERRORS_LEFT.set(ERRORS_LEFT.get().saturating_sub(1));
}

#[inline(always)]
pub fn ends_walk(entries_left: usize) -> bool {
    entries_left > FEW_ENTRIES && ERRORS_LEFT.get() == 0
}
