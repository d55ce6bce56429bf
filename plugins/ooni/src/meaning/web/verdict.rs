//! `blocking` and `accessible`, as versions 0.4 and 0.5.28 decide them.

use conform_sdk::rule;

use super::facts::{Algorithm, Facts, NO_SUCH_NAME};
use super::lookup::Lookup;
use super::pages::Pages;
use crate::meaning::summary::{Derived, Score, Summary};
use crate::parts;

/// The failures of a request that 0.4 takes for interference.
const SUSPICIOUS: [&str; 7] = [
    "connection_refused",
    "connection_reset",
    "eof_error",
    "generic_timeout_error",
    "ssl_invalid_hostname",
    "ssl_invalid_certificate",
    "ssl_unknown_authority",
];

#[derive(Clone, Copy)]
enum Verdict {
    Accessible,
    Blocked(&'static str),
    Undecided,
}

use Verdict::{Accessible, Blocked, Undecided};

/// A verdict, and the observations that it follows from.
type Reasoned = (Verdict, &'static str);

pub fn recompute<'a>(
    facts: &Facts<'a, '_>,
    algorithm: Algorithm,
    lookup: Lookup<'a>,
    pages: Option<Pages>,
    summary: &mut Summary<'a, '_>,
) -> Option<()> {
    let pages = pages?;
    let (verdict, why) = match algorithm {
        Algorithm::V4 => v4(facts, lookup, pages)?,
        // Without a response 0.5 ranks all its observations, which is not recomputed.
        Algorithm::V5 if !pages.has_response => return None,
        Algorithm::V5 if facts.ended_in_https() => {
            (Accessible, "the last request, over https, succeeded")
        }
        Algorithm::V5 => by_pages(lookup, pages)?,
    };
    let (blocking, accessible) = match verdict {
        Accessible => (Derived::Flag(false), Some(true)),
        Blocked(kind) => (Derived::Text(kind), Some(false)),
        Undecided => (Derived::Null, None),
    };
    let rule = rule!("ooni.web.verdict");
    summary.derive(rule, &["blocking"], blocking, || why.into());
    summary.derive(rule, &["accessible"], accessible, || why.into());
    Some(())
}

fn v4(facts: &Facts<'_, '_>, lookup: Lookup<'_>, pages: Pages) -> Option<Reasoned> {
    if facts.ended_in_https() {
        return Some((Accessible, "the last request, over https, succeeded"));
    }
    if facts.control_failure.is_text() {
        return Some((Undecided, "the control failed"));
    }
    let is_consistent = lookup.is_consistent?;
    if lookup.failure.is_any(&NO_SUCH_NAME) {
        if lookup.failure.is(NO_SUCH_NAME[1]) && facts.record.version < Some([0, 4, 3]) {
            return None;
        }
        return Some(match is_consistent {
            true => (Accessible, "neither the probe nor the control found the name"),
            false => (Blocked("dns"), "the probe found no such name, and DNS is inconsistent"),
        });
    }
    if facts.seen.connects.count() > 0
        && Score::of(facts.seen.connects.items().map(parts::connected))?.none()
    {
        return Some(match is_consistent {
            true => (Blocked("tcp_ip"), "no connect succeeded, and DNS is consistent"),
            false => (Blocked("dns"), "no connect succeeded, and DNS is inconsistent"),
        });
    }
    if parts::failed(facts.control_page)? {
        return Some((Undecided, "the control's own request failed"));
    }
    if !pages.has_response {
        return Some((Undecided, "no request was made"));
    }
    if !parts::failed(facts.last)? {
        return by_pages(lookup, pages);
    }
    let failure = facts.last.get("failure");
    Some(if failure.is("dns_nxdomain_error") {
        (Blocked("dns"), "the last request found no such name")
    } else if !failure.is_any(&SUSPICIOUS) {
        (Undecided, "the last request's failure is not one that suggests blocking")
    } else if facts.seen.requests.count() == 1 && !is_consistent {
        (Blocked("dns"), "the only request failed, and DNS is inconsistent")
    } else {
        (Blocked("http-failure"), "the last request failed, and the control's did not")
    })
}

fn by_pages(lookup: Lookup<'_>, pages: Pages) -> Option<Reasoned> {
    Some(if pages.are_alike? {
        (Accessible, "the status code and one more comparison match the control's page")
    } else if lookup.is_consistent? {
        (Blocked("http-diff"), "the page is not like the control's, and DNS is consistent")
    } else {
        (Blocked("dns"), "the page is not like the control's, and DNS is inconsistent")
    })
}
