//! The steps of one result against each other: a lookup, a connect, a handshake, then a request.

use std::net::IpAddr;

use conform_sdk::rule;

use crate::address;
use crate::complaints::Complaints;
use crate::json::View;
use crate::measurement::Measurement;
use crate::parts::{self, Observations};
use crate::url::Url;

/// With more connects than this, matching each later step to them would take too long.
const MOST_CONNECTS: usize = 512;

struct Connect<'a> {
    view: View<'a>,
    endpoint: Option<(IpAddr, u16)>,
    succeeded: Option<bool>,
    transaction: &'a str,
}

pub fn check<'a>(
    record: &Measurement<'a>,
    seen: &Observations<'a>,
    complaints: &mut Complaints<'a>,
) {
    seen.lists().into_iter().for_each(|list| _ = saved_twice(list, complaints));
    tunnel(record, seen, complaints);
    let is_resolving =
        matches!(&*record.name, "web_connectivity" | "whatsapp" | "facebook_messenger" | "signal");
    if seen.connects.count() == 0 || seen.connects.count() > MOST_CONNECTS {
        return;
    }
    let connect = |view: View<'a>| Connect {
        view,
        endpoint: parts::endpoint_of(view),
        succeeded: parts::connected(view),
        transaction: view.get("transaction_id").raw(),
    };
    let connects: Vec<_> = seen.connects.objects().map(connect).collect();
    if is_resolving && record.is_go() && seen.queries.count() > 0 {
        resolved_first(record, seen, &connects, complaints);
    }
    // A connect to the unspecified address reaches the loopback one, and a proxy hides the peer.
    let is_plain = |it: &Connect<'_>| it.endpoint.is_some_and(|(ip, _)| !ip.is_unspecified());
    if connects.iter().all(is_plain) && seen.owner.get("socksproxy").filled().is_none() {
        seen.handshakes
            .objects()
            .for_each(|it| _ = connected_first(it, true, &connects, complaints));
        seen.requests.items().for_each(|it| _ = connected_first(it, false, &connects, complaints));
    }
}

fn connected_first<'a>(
    step: View<'a>,
    is_handshake: bool,
    connects: &[Connect<'a>],
    complaints: &mut Complaints<'a>,
) -> Option<()> {
    let [place, network, id, t0] = step.pick(["address", "network", "transaction_id", "t0"]);
    let endpoint = Some(address::endpoint(&place.text()?)?);
    if network.is_any(&["udp", "quic"]) {
        return None;
    }
    let rule = rule!("ooni.steps.connection");
    let fits = |it: &&Connect<'_>| it.endpoint == endpoint && it.succeeded != Some(false);
    let has_id = id.is_set() && id.raw() != "0";
    let mut own = connects.iter().filter(|it| has_id && it.transaction == id.raw()).peekable();
    if own.peek().is_none() {
        if is_handshake && !connects.iter().any(|it| fits(&it)) {
            complaints.add(rule, place, "is not the endpoint of any connect that succeeded");
        }
        return None;
    }
    let Some(connect) = own.find(fits) else {
        let complaint = format!(
            "is not the endpoint of a successful connect with the `transaction_id` {}",
            id.raw()
        );
        complaints.add(rule, place, complaint);
        return None;
    };
    let (start, connected) = (t0.number()?, connect.view.get("t").number()?);
    if start < connected && start > 0.0 {
        complaints.wrong(
            rule,
            t0,
            &format!("; expected no less than the `t` of its connect, {connected:?}"),
        );
    }
    Some(())
}

/// Each connect goes to an address that the record shows a source for.
fn resolved_first<'a>(
    record: &Measurement<'a>,
    seen: &Observations<'a>,
    connects: &[Connect<'a>],
    complaints: &mut Complaints<'a>,
) -> Option<()> {
    let control = record.keys.get("control").get("dns").get("addrs").items();
    let answers = seen.queries.items().flat_map(parts::addresses_of).chain(control);
    let mut unexplained: Vec<_> = connects.iter().filter(|it| it.endpoint.is_some()).collect();
    let mut explain = |source: IpAddr| {
        unexplained.retain(|it| it.endpoint.is_some_and(|(ip, _)| ip != source));
        (!unexplained.is_empty()).then_some(())
    };
    for answer in answers {
        match parts::ip(answer) {
            Some(source) => explain(source)?,
            None if parts::is_scrubbed(answer) => return None,
            None => {}
        }
    }
    let urls = seen.requests.items().flat_map(|it| {
        [parts::header(it.get("response"), "Location"), it.get("request").get("url")]
    });
    for url in urls.chain([record.input]).filter_map(View::text) {
        if address::has_placeholder(&url) {
            return None;
        }
        if let Some(source) = Url::parse(&url).and_then(|url| address::parse(url.host)) {
            explain(source.to_canonical())?;
        }
    }
    for connect in unexplained {
        let complaint = "is in no DNS answer, in no URL and not among the control's addresses";
        complaints.add(rule!("ooni.steps.connection"), connect.view.get("ip"), complaint);
    }
    Some(())
}

/// Equal items are common, so only a list that is whole twice over, with its times, is a fault.
fn saved_twice<'a>(list: View<'a>, complaints: &mut Complaints<'a>) -> Option<()> {
    let count = list.count();
    if count < 2 || !count.is_multiple_of(2) || !list.is_array() {
        return None;
    }
    let items = || list.items().map(View::raw);
    let is_paired = items().step_by(2).eq(items().skip(1).step_by(2));
    if !is_paired && !items().take(count / 2).eq(items().skip(count / 2)) {
        return None;
    }
    // A coarse clock can give like events, or steps that fail at once, the same time.
    let first = list.first();
    let is_timed = list.items().all(|item| item.get("t").number() > Some(0.0));
    let varies = list.items().any(|item| item.get("t").raw() != first.get("t").raw());
    let succeeded = parts::connected(first) == Some(true) || parts::failed(first) == Some(false);
    if is_timed && (varies || (succeeded && list.name() != "network_events")) {
        let complaint = format!("holds each of its {} items twice, with the same times", count / 2);
        complaints.add(rule!("ooni.steps.saved-twice"), list, complaint);
    }
    Some(())
}

fn tunnel<'a>(record: &Measurement<'a>, seen: &Observations<'a>, complaints: &mut Complaints<'a>) {
    let [tunnel, bootstrap, failure, proxy] =
        seen.owner.pick(["tunnel", "bootstrap_time", "failure", "socksproxy"]);
    if proxy.filled().is_some_and(|it| !address::is_host_and_port(&it) && Url::parse(&it).is_none())
    {
        complaints.wrong(
            rule!("ooni.template.endpoint"),
            proxy,
            "; expected a host and a port, or a URL",
        );
    }
    let rule = rule!("ooni.steps.tunnel");
    let is_psiphon = record.name == "psiphon" && record.is_go();
    let has_tunnel = is_psiphon || tunnel.filled().is_some();
    if has_tunnel && failure.is_null() && bootstrap.number() == Some(0.0) {
        complaints.add(
            rule,
            bootstrap,
            "is 0, which means that the tunnel failed, but `failure` is null",
        );
    } else if !has_tunnel
        && record.name == "urlgetter"
        && record.is_recent()
        && bootstrap.number() > Some(0.0)
    {
        complaints.wrong(rule, bootstrap, ", though no `tunnel` is named");
    }
    if is_psiphon && seen.queries.count() > 0 {
        complaints.add(
            rule,
            seen.queries,
            "is not empty, though psiphon resolves names inside its tunnel",
        );
    }
}
