//! Checks what a measurement means: that its observations are possible and fit together
//! ([`templates`]), and that its summary keys follow from them ([`nettests`], [`web`]).
//!
//! Every check skips what is missing, scrubbed or of another type, and applies only to the engines
//! and versions that are known to follow it. `docs/formats/ooni-meaning.md` lists them.

mod known;
mod nettests;
mod presence;
mod summary;
mod templates;
mod web;
mod witnesses;

use serde_json::Value;

use crate::complaints::Complaints;
use crate::measurement::{Engine, Measurement};
use summary::Summary;

/// If a key has the wrong type (`is_well_typed` is false), only times and statuses are compared.
pub fn check<'a>(record: &Measurement<'a>, is_well_typed: bool, complaints: &mut Complaints<'a>) {
    templates::check(record, is_well_typed, complaints);
    if is_well_typed {
        known::check(record, complaints);
        known::input(record, complaints);
        presence::check(record, complaints);
        if record.is_recent() {
            witnesses::check(record, complaints);
        }
        recompute(record, &mut Summary::comparing(record.keys, complaints));
    }
}

/// The summary keys that follow from a record's observations, as they would lie in `test_keys`.
/// `notes` learns of a nettest or version for which they cannot be recomputed.
pub fn analyze<'a>(mut record: Measurement<'a>, notes: &mut Complaints<'a>) -> Value {
    // Another probe's author asks what today's engine would make of the observations.
    if record.is_independent() {
        record.engine = Engine::Go;
    }
    record.is_under_test = true;
    let record = &record;
    known::check(record, notes);
    let mut ignored = Complaints::default();
    let mut summary = Summary::collecting(record.keys, &mut ignored);
    recompute(record, &mut summary);
    summary.into_keys()
}

fn recompute<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) {
    match &*record.name {
        "web_connectivity" => web::recompute(record, summary),
        _ => nettests::recompute(record, summary),
    }
}
