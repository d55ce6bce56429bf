//! dnscheck and dns_consistency (ts-028, ts-002).

use std::collections::BTreeSet;

use conform_sdk::rule;

use crate::complaints::shown;
use crate::json::View;
use crate::meaning::known::is_go_from;
use crate::meaning::summary::{Score, Summary};
use crate::measurement::Measurement;
use crate::url::Url;
use crate::{address, parts};

const RULE: &str = rule!("ooni.summary.resolver");

pub fn dnscheck<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let [bootstrap, lookups, domain] = record.keys.pick(["bootstrap", "lookups", "domain"]);
    let failure = bootstrap.get("queries").first().get("failure");
    if failure.exists() {
        let why = || "that is the `failure` of the first query in `bootstrap`".into();
        summary.derive(RULE, &["bootstrap_failure"], failure, why);
    }
    let domain = domain.text().unwrap_or_default();
    for lookup in lookups.entries().filter(|_| !domain.is_empty()) {
        let [queries, failure] = lookup.pick(["queries", "failure"]);
        let own = queries.items().filter(|query| query.get("hostname").is(&domain));
        match (Score::of(own.map(parts::failed)), parts::is_failure(failure)) {
            (Some(failed), Some(claimed)) if failed.all() != claimed => {
                summary.complaints.wrong(
                    RULE,
                    failure,
                    &format!(", though {failed} queries for `domain` failed"),
                );
            }
            (None, Some(false))
                if queries.exists() && queries.items().all(|it| parts::failed(it).is_some()) =>
            {
                summary.complaints.wrong(RULE, failure, ", though there is no query for `domain`");
            }
            _ => {}
        }
    }
    is_go_from(record, [0; 3]).then_some(())?;
    endpoints(record, bootstrap, lookups, summary)
}

/// There is one lookup for each address of the resolver.
fn endpoints<'a>(
    record: &Measurement<'a>,
    bootstrap: View<'a>,
    lookups: View<'a>,
    summary: &mut Summary<'a, '_>,
) -> Option<()> {
    let text = record.input.text().filter(|_| lookups.exists())?;
    let input = Url::parse(&text)?;
    let queries = bootstrap.get("queries");
    let mut expected = BTreeSet::from_iter(address::parse(input.host).map(|it| it.to_canonical()));
    if expected.is_empty() && !parts::failed(queries.first())? {
        expected =
            queries.items().flat_map(parts::addresses_of).map(parts::ip).collect::<Option<_>>()?;
    }
    let defaults = record.keys.get("x_default_addrs").text().unwrap_or_default();
    expected.extend(defaults.split(' ').filter_map(address::parse));
    let mut tried = BTreeSet::new();
    for lookup in lookups.entries() {
        if address::has_placeholder(lookup.name()) {
            return None;
        }
        let url = Url::parse(lookup.name()).filter(|url| url.has_scheme(input.scheme));
        match url.and_then(|url| address::parse(url.host)).map(|it| it.to_canonical()) {
            Some(host) if expected.contains(&host) => _ = tried.insert(host),
            _ => {
                let complaint = format!(
                    "is not a URL with the scheme of `input`, {}, and an address of its host",
                    shown(record.input)
                );
                summary.complaints.add(RULE, lookup, complaint);
            }
        }
    }
    if tried.len() < expected.len() {
        let complaint = format!(
            "covers {} of the resolver's {} addresses; expected all",
            tried.len(),
            expected.len()
        );
        summary.complaints.add(RULE, lookups, complaint);
    }
    Some(())
}

pub fn dns_consistency<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let [successful, inconsistent] = record.keys.pick(["successful", "inconsistent"]);
    let successful: BTreeSet<_> = successful.items().filter_map(View::text).collect();
    let both = |it: &View<'_>| {
        it.text().is_some_and(|it| successful.contains(&it) && !address::has_placeholder(&it))
    };
    let resolver = inconsistent.items().position(|it| both(&it))?;
    summary.complaints.add(
        RULE,
        inconsistent,
        format!("has, as item {resolver}, a resolver that is also in `successful`"),
    );
    Some(())
}
