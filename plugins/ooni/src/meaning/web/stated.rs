//! What ts-017 itself asks of the verdict. This is for a recent probe with an engine of its own,
//! whose algorithm is not known.

use conform_sdk::rule;

use super::facts::Facts;
use super::pages::MATCHES;
use crate::meaning::summary::{Score, Summary};
use crate::parts;

pub fn check<'a>(facts: &Facts<'a, '_>, summary: &mut Summary<'a, '_>) {
    lookup(facts, summary);
    let [blocking, http_failure] = facts.record.keys.pick(["blocking", "http_experiment_failure"]);
    let rule = rule!("ooni.web.redirects");
    let has_page = parts::failed(facts.last) == Some(false)
        && facts.response.get("code").number().is_some_and(|code| (200.0..300.0).contains(&code));
    if has_page && http_failure.is_text() {
        summary.complaints.wrong(rule, http_failure, ", though the last request got its page");
    } else if parts::failed(facts.last) == Some(true) && http_failure.is_null() {
        summary.complaints.wrong(rule, http_failure, ", though the last request failed");
    }

    let [code, others @ ..] = facts.record.keys.pick(MATCHES);
    let are_unlike = code.is_false() || (code.is_true() && others.iter().all(|it| it.is_false()));
    let though = if facts.ended_in_https() {
        if !has_page || !blocking.is_text() {
            return;
        }
        ", though the last request, over https, succeeded; expected false"
    } else if !blocking.is_false() || parts::failed(facts.control_page) != Some(false) {
        return;
    } else if parts::failed(facts.last) == Some(true) {
        ", though the last request failed and the control's did not"
    } else if parts::failed(facts.last) == Some(false) && are_unlike {
        ", though the comparisons say that the page is not like the control's"
    } else {
        return;
    };
    summary.complaints.wrong(rule!("ooni.web.verdict"), blocking, though);
}

fn lookup<'a>(facts: &Facts<'a, '_>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let rule = rule!("ooni.web.dns");
    let [consistency, failure] =
        facts.record.keys.pick(["dns_consistency", "dns_experiment_failure"]);
    let queries = facts.seen.queries.items();
    let failed = Score::of(queries.clone().map(parts::failed))?;
    if (failed.all() && failure.is_null()) || (failed.none() && failure.is_text()) {
        summary.complaints.wrong(rule, failure, &format!(", though {failed} queries failed"));
    }
    // Its own resolvers may differ among themselves, so each must lead to the same answer.
    let listed = facts.control.get("dns").get("addrs");
    let listed: foldhash::HashSet<_> = listed.items().filter_map(parts::ip).collect();
    let shares = |query| {
        parts::addresses_of(query).filter_map(parts::ip).any(|address| listed.contains(&address))
    };
    if consistency.is("inconsistent") && queries.clone().all(shares) {
        let rest = ", though each query shares an address with `control.dns.addrs`";
        summary.complaints.wrong(rule, consistency, rest);
    } else if consistency.is("consistent") && failed.all() && !listed.is_empty() {
        let rest = ", though every query failed and `control.dns.addrs` is not empty";
        summary.complaints.wrong(rule, consistency, rest);
    }
    Some(())
}
