//! whatsapp, facebook_messenger, telegram and signal (ts-018, ts-019, ts-020, ts-029).

use std::collections::BTreeSet;
use std::net::IpAddr;
use std::sync::LazyLock;

use conform_sdk::rule;
use foldhash::{HashMap, HashSet};

use crate::complaints::shown;
use crate::json::View;
use crate::meaning::known::is_go_from;
use crate::meaning::summary::{Derived, Score, Summary};
use crate::measurement::Measurement;
use crate::url::{Url, same_host};
use crate::{address, parts};

const RULE: &str = rule!("ooni.summary.messenger");
const FACEBOOK_ASN: f64 = 32934.0;
const FACEBOOK_SERVICES: [(&str, &str); 7] = [
    ("stun", "stun.fbsbx.com"),
    ("b_api", "b-api.facebook.com"),
    ("b_graph", "b-graph.facebook.com"),
    ("edge", "edge-mqtt.facebook.com"),
    ("external_cdn", "external.xx.fbcdn.net"),
    ("scontent_cdn", "scontent.xx.fbcdn.net"),
    ("star", "star.c10r.facebook.com"),
];

pub fn telegram<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let requests = record.keys.get("requests").items();
    let posts = requests.clone().filter(|it| it.get("request").get("method").is("POST"));
    if let Some(failed) = Score::of(posts.map(parts::failed)) {
        let why = || format!("{failed} POST requests to the access points failed");
        summary.derive(RULE, &["telegram_http_blocking"], failed.all(), why);
    }
    let host = |request| address::parse(Url::parse(&parts::url_of(request)?)?.host);
    if let Some(connected) = connects_to(record, &requests.filter_map(host).collect()) {
        let why = || format!("{connected} connects to the access points succeeded");
        summary.derive(RULE, &["telegram_tcp_blocking"], connected.none(), why);
    }
    let [tcp, http] = record.keys.pick(["telegram_tcp_blocking", "telegram_http_blocking"]);
    if tcp.is_true() && http.is_false() {
        summary.complaints.wrong(RULE, http, ", though `telegram_tcp_blocking` is true");
    }
    let is_exact = is_go_from(record, [0, 3, 0]);
    service(
        record,
        ["telegram_web_status", "telegram_web_failure"],
        Some("web.telegram.org"),
        is_exact,
        summary,
    )
}

pub fn signal<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    service(record, ["signal_backend_status", "signal_backend_failure"], None, true, summary)
}

pub fn whatsapp<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let is_exact = is_go_from(record, [0, 11, 0]);
    service(
        record,
        ["whatsapp_web_status", "whatsapp_web_failure"],
        Some("web.whatsapp.com"),
        is_exact,
        summary,
    );
    let registration = ["registration_server_status", "registration_server_failure"];
    service(record, registration, Some("v.whatsapp.net"), is_exact, summary);

    is_go_from(record, [0, 7, 0]).then_some(())?;
    static NAMES: LazyLock<Vec<String>> =
        LazyLock::new(|| (1..=16).map(|number| format!("e{number}.whatsapp.net")).collect());
    let names = &*NAMES;
    let mut found = vec![None; names.len()];
    for query in record.keys.get("queries").items() {
        let host = query.get("hostname").text().unwrap_or_default();
        if let Some(at) = names.iter().position(|name| *name == host) {
            let addresses: &mut HashSet<_> = found[at].get_or_insert_default();
            for address in parts::addresses_of(query) {
                addresses.insert(parts::ip(address)?);
            }
        }
    }
    let mut outcomes = HashMap::<_, Vec<_>>::default();
    for connect in record.keys.get("tcp_connect").items() {
        outcomes.entry(parts::ip(connect.get("ip"))?).or_default().push(parts::connected(connect));
    }
    let claimed = record.keys.get("whatsapp_endpoints_blocked");
    let (mut blocked, mut is_decided) = (BTreeSet::new(), true);
    for (name, addresses) in names.iter().zip(found.into_iter().collect::<Option<Vec<_>>>()?) {
        let own = addresses.iter().filter_map(|ip| outcomes.get(ip)).flatten();
        // Names share addresses, so a mix of outcomes decides nothing.
        let is_blocked = match Score::of(own.copied()) {
            Some(connected) if !connected.all() && !connected.none() => {
                is_decided &= claimed.exists();
                claimed.items().any(|it| it.is(name))
            }
            connected => connected.is_none_or(Score::none),
        };
        blocked.extend(is_blocked.then(|| name.clone()));
    }
    let count = blocked.len();
    let why = || format!("{count} of the 16 endpoints had no connect that succeeded");
    if is_decided {
        summary.derive(RULE, &["whatsapp_endpoints_blocked"], Derived::Names(blocked), why);
        summary.derive(RULE, &["whatsapp_endpoints_status"], status(count == names.len()), why);
    }
    if claimed.count() > count {
        summary.complaints.add(RULE, claimed, "names an endpoint twice");
    }
    let why = || "the engine does not check these names' addresses".into();
    summary.derive(
        RULE,
        &["whatsapp_endpoints_dns_inconsistent"],
        Derived::Names(BTreeSet::new()),
        why,
    );
    Some(())
}

/// A service's status, from the https requests to its host or else from all requests. Unless
/// `is_exact`, the probe had further reasons to call it blocked.
fn service<'a>(
    record: &Measurement<'a>,
    [key, failure]: [&str; 2],
    host: Option<&str>,
    is_exact: bool,
    summary: &mut Summary<'a, '_>,
) -> Option<()> {
    let [claimed, failure] = record.keys.pick([key, failure]);
    let is_own = |request: &View<'_>| {
        let url = parts::url_of(*request).unwrap_or_default();
        host.is_none_or(|host| {
            Url::parse(&url).is_some_and(|url| url.has_scheme("https") && same_host(url.host, host))
        })
    };
    let requests = record.keys.get("requests").items().filter(is_own);
    // A redirect or the rest of a long body can fail without a request that shows it.
    let is_complete = |request: View<'_>| {
        let [code, truncated] = request.get("response").pick(["code", "body_is_truncated"]);
        !truncated.is_true() && !code.raw().starts_with('3')
    };
    if let Some(failed) = Score::of(requests.clone().map(parts::failed))
        && (!failed.none() || (is_exact && requests.clone().all(is_complete)))
    {
        let why = || format!("{failed} requests to {} failed", host.unwrap_or("the backend"));
        summary.derive(RULE, &[key], status(!failed.none()), why);
    }
    // The older engines also say `blocked`, with no failure, of a page with the wrong title.
    let is_explained = record.is_go() || record.is_recent() || failure.is_text();
    if claimed.is_any(&["ok", "blocked"]) && is_explained {
        let why = || format!("`{}` is {}", failure.name(), shown(failure));
        summary.compare(RULE, claimed, status(parts::is_failure(failure)?), why);
    }
    Some(())
}

pub fn facebook<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let (mut inconsistent, mut unreachable) = (Vec::new(), Vec::new());
    for (service, host) in FACEBOOK_SERVICES {
        let [consistent, reachable] =
            ["dns_consistent", "reachable"].map(|it| format!("facebook_{service}_{it}"));
        let claimed = |key: &str| {
            let hyphenated =
                || record.keys.get(&key.replacen(service, &service.replace('_', "-"), 1));
            Some(record.keys.get(key)).filter(|it| it.exists()).unwrap_or_else(hyphenated)
        };
        let mut results = [&consistent, &reachable]
            .map(|key| Some(claimed(key)).filter(|it| it.exists()).map(View::boolean));
        let queries = record.keys.get("queries").items().filter(|it| it.get("hostname").is(host));
        let has_networks = || {
            let mut answers = queries.clone().flat_map(|query| query.get("answers").items());
            answers.all(|answer| answer.get("asn").is_set())
        };
        if (is_go_from(record, [0, 1, 0]) || (record.is_independent() && has_networks()))
            && let Some(failed) = Score::of(queries.clone().map(parts::failed))
        {
            let answers = queries.clone().flat_map(|query| query.get("answers").items());
            let foreign = answers.filter(|it| it.get("asn").number() != Some(FACEBOOK_ASN)).count();
            let is_consistent = failed.none() && foreign == 0;
            let why = || {
                format!(
                    "{failed} queries for {host} failed, and {foreign} answers lie outside AS{FACEBOOK_ASN}"
                )
            };
            summary.derive(RULE, &[&consistent], is_consistent, why);
            results[0] = Some(Some(is_consistent));
            let addresses = queries.flat_map(parts::addresses_of).filter_map(parts::ip).collect();
            if record.is_go() && (service == "stun" || !is_consistent) {
                let why =
                    || "the probe does not connect to stun, or after an inconsistent lookup".into();
                summary.derive(RULE, &[&reachable], Derived::Null, why);
                results[1] = Some(None);
            } else if let Some(connected) =
                connects_to(record, &addresses).filter(|it| it.all() || it.none())
            {
                summary.derive(RULE, &[&reachable], connected.all(), || {
                    format!("{connected} connects to {host} succeeded")
                });
                results[1] = Some(Some(connected.all()));
            }
        }
        inconsistent.extend(results[0].map(|result| Some(result == Some(false))));
        unreachable
            .extend(results[1].filter(|_| service != "stun").map(|it| Some(it == Some(false))));
    }
    for (key, results, words) in [
        ("facebook_dns_blocking", inconsistent, "have inconsistent DNS"),
        ("facebook_tcp_blocking", unreachable, "are unreachable"),
    ] {
        // The older engines leave the flag null unless they set it.
        if let Some(score) = Score::of(results.into_iter())
            && !(score.none() && record.keys.get(key).is_null())
        {
            summary.derive(RULE, &[key], !score.none(), || format!("{score} services {words}"));
        }
    }
    Some(())
}

fn connects_to(record: &Measurement<'_>, addresses: &HashSet<IpAddr>) -> Option<Score> {
    let is_own =
        |connect: &View<'_>| parts::ip(connect.get("ip")).is_some_and(|ip| addresses.contains(&ip));
    Score::of(record.keys.get("tcp_connect").items().filter(is_own).map(parts::connected))
}

fn status(is_blocked: bool) -> &'static str {
    if is_blocked { "blocked" } else { "ok" }
}
