//! web_connectivity (ts-017): compares the probe's lookup and page with the control's, and then
//! decides whether the site is blocked.

mod consistency;
mod facts;
mod lookup;
mod pages;
mod requests;
mod stated;
mod title;
mod verdict;

use crate::meaning::summary::Summary;
use crate::measurement::Measurement;
pub use facts::Algorithm;
use facts::Facts;

pub fn recompute<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) {
    let facts = Facts::of(record);
    if let Some(algorithm) = facts.algorithm {
        let dns = lookup::recompute(&facts, algorithm, summary);
        let pages = pages::recompute(&facts, algorithm, summary);
        verdict::recompute(&facts, algorithm, dns, pages, summary);
    } else if record.is_independent() {
        stated::check(&facts, summary);
    }
    consistency::check(&facts, summary);
    requests::check(&facts, summary);
}
