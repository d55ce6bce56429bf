//! `dns_experiment_failure` and `dns_consistency`.

use std::collections::BTreeSet;
use std::net::IpAddr;

use conform_sdk::rule;

use super::facts::{Algorithm, Facts, NO_SUCH_NAME, has_tag, is_classic};
use crate::complaints::shown;
use crate::json::View;
use crate::meaning::summary::{Derived, Summary};
use crate::{address, parts};

#[derive(Clone, Copy)]
pub struct Lookup<'a> {
    pub failure: View<'a>,
    /// `None` if it cannot be recomputed and the record does not say, or says null.
    pub is_consistent: Option<bool>,
}

pub fn recompute<'a>(
    facts: &Facts<'a, '_>,
    algorithm: Algorithm,
    summary: &mut Summary<'a, '_>,
) -> Lookup<'a> {
    let rule = rule!("ooni.web.dns");
    let counts = |query: &View<'_>| {
        algorithm == Algorithm::V4 || (is_classic(*query) && has_tag(*query, "depth=0"))
    };
    let queries = facts.seen.queries.items().filter(counts);
    let mut failure = queries.clone().next().unwrap_or_default().get("failure");
    if failure.exists() {
        let why = || "that is the `failure` of the lookup's first query".into();
        summary.derive(rule, &["dns_experiment_failure"], failure, why);
    } else {
        failure = facts.key("dns_experiment_failure");
    }

    let claimed = facts.key("dns_consistency");
    let mut is_consistent =
        claimed.is_any(&["consistent", "inconsistent"]).then(|| claimed.is("consistent"));
    if facts.control_failure.is_text() {
        let why = || format!("`control_failure` is {}", shown(facts.control_failure));
        summary.derive(rule, &["dns_consistency"], Derived::Null, why);
        is_consistent = None;
    } else if let Some((derived, why)) = compare(facts, algorithm, failure, queries.clone()) {
        summary.derive(rule, &["dns_consistency"], word(derived), || why.into());
        is_consistent = Some(derived);
    } else if let Some(shares) =
        shares_network(facts, queries).filter(|_| !facts.input_is_address())
    {
        let why = || {
            format!(
                "{} answer's `asn` is that of an address of the control",
                if shares { "an" } else { "no" }
            )
        };
        summary.compare(rule!("ooni.web.dns-network"), claimed, word(shares), why);
    }
    Lookup { failure, is_consistent }
}

fn word(is_consistent: bool) -> &'static str {
    if is_consistent { "consistent" } else { "inconsistent" }
}

/// Whether the lookups agree, and why, unless that depends on a database of networks.
fn compare<'a>(
    facts: &Facts<'a, '_>,
    algorithm: Algorithm,
    failure: View<'a>,
    queries: impl Iterator<Item = View<'a>>,
) -> Option<(bool, &'static str)> {
    let [control_failure, listed] = facts.control.get("dns").pick(["failure", "addrs"]);
    if facts.input_is_address() {
        return (algorithm == Algorithm::V4).then_some((true, "the host of `input` is an address"));
    }
    if failure.is_text() && control_failure.is_text() {
        let is_old_android = failure.is(NO_SUCH_NAME[1]) && facts.record.version < Some([0, 4, 3]);
        return match algorithm {
            Algorithm::V5 => Some((true, "both the probe's lookup and the control's failed")),
            _ if is_old_android => None,
            _ if failure.is_any(&NO_SUCH_NAME) && control_failure.is("dns_name_error") => {
                Some((true, "neither the probe nor the control found the name"))
            }
            _ => Some((false, "the probe's lookup and the control's failed in different ways")),
        };
    }
    if failure.is_text() {
        return (listed.count() > 0)
            .then_some((false, "the lookup failed, and `control.dns.addrs` is not empty"));
    }
    let own: BTreeSet<_> =
        queries.flat_map(parts::addresses_of).map(parts::ip).collect::<Option<_>>()?;
    if listed.items().filter_map(parts::ip).any(|address| own.contains(&address)) {
        return Some((true, "`queries` and `control.dns.addrs` share an address"));
    }
    (!own.is_empty() && listed.exists() && listed.count() == 0)
        .then_some((false, "`queries` has addresses and `control.dns.addrs` has none"))
}

/// Whether the two sides share a network, by the control's database. The probe used its own.
fn shares_network<'a>(
    facts: &Facts<'a, '_>,
    queries: impl Iterator<Item = View<'a>>,
) -> Option<bool> {
    let listed = facts.control.get("dns").get("addrs").items();
    let mut listed: BTreeSet<IpAddr> = listed.map(parts::ip).collect::<Option<_>>()?;
    let mut networks = BTreeSet::new();
    for info in facts.control.get("ip_info").members() {
        if address::parse(info.name()).is_some_and(|address| listed.remove(&address)) {
            networks.insert(info.get("asn").raw());
        }
    }
    let answers = queries.flat_map(|query| query.get("answers").items());
    let mut own = Vec::new();
    for answer in answers {
        if let Some(address) = parts::address_in(answer) {
            parts::ip(address)?;
            own.push(answer.get("asn").raw());
        }
    }
    let is_shared = |asn: &&str| !matches!(*asn, "" | "0") && networks.contains(asn);
    (listed.is_empty() && !networks.is_empty() && !own.is_empty())
        .then(|| own.iter().any(is_shared))
}
