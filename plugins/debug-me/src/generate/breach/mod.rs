//! For each rule of a session, a mutator that breaks it and no other.
//!
//! The rest of the log stays consistent with the fault. An implementation that overlooks the fault
//! therefore accepts the whole log, which shows the bug.

mod chain;
mod common;
mod keys;
mod lines;
mod records;
mod signatures;

/// Every rule of a session that can be broken. The order decides which cases a seed gives.
pub fn all() -> impl Iterator<Item = common::Breach> {
    [lines::BREACHES, signatures::BREACHES, keys::BREACHES, chain::BREACHES, records::BREACHES]
        .concat()
        .into_iter()
}
