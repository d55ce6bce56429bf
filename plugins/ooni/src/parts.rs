//! Finds the template objects of a measurement, for the checks that a schema cannot make.
//!
//! They lie directly in `test_keys` and in the sub-results of a few nettests. A key's name is not
//! enough: web_connectivity's `control.tcp_connect` has another shape.

use std::borrow::Cow;
use std::net::IpAddr;

use crate::address;
use crate::json::View;
use crate::measurement::Measurement;

/// The observations of `test_keys` or of one sub-result. Each is a list, or in a ping one object.
#[derive(Clone, Copy, Default)]
pub struct Observations<'a> {
    /// The object that holds them.
    pub owner: View<'a>,
    pub requests: View<'a>,
    pub queries: View<'a>,
    pub connects: View<'a>,
    pub handshakes: View<'a>,
    pub quic_handshakes: View<'a>,
    pub events: View<'a>,
    /// They may have been copied, with their times, from an earlier measurement.
    pub is_cached: bool,
}

impl<'a> Observations<'a> {
    pub fn of(owner: View<'a>) -> Self {
        let [requests, queries, connects, handshakes, quic_handshakes, events] = owner.pick([
            "requests",
            "queries",
            "tcp_connect",
            "tls_handshakes",
            "quic_handshakes",
            "network_events",
        ]);
        let is_cached = false;
        Self { owner, requests, queries, connects, handshakes, quic_handshakes, events, is_cached }
    }

    fn of_ping(ping: View<'a>) -> Self {
        let mut own = Self::of(ping);
        let singles = ping.pick(["query", "tls_handshake", "quic_handshake"]);
        let lists = [&mut own.queries, &mut own.handshakes, &mut own.quic_handshakes];
        for (list, single) in lists.into_iter().zip(singles).filter(|(_, it)| it.exists()) {
            *list = single;
        }
        own
    }

    fn of_handshake(handshakes: View<'a>) -> Self {
        Self { handshakes, ..Self::default() }
    }

    pub fn lists(&self) -> [View<'a>; 6] {
        let Self { requests, queries, connects, handshakes, quic_handshakes, events, .. } = *self;
        [requests, queries, connects, handshakes, quic_handshakes, events]
    }
}

/// Visits the observations of `test_keys`, and then those of each sub-result.
pub fn each<'a>(record: &Measurement<'a>, visit: &mut impl FnMut(&Observations<'a>)) {
    let keys = record.keys;
    let mut top = Observations::of(keys);
    if record.name == "echcheck" && !top.connects.exists() {
        top.connects = keys.get("tcp_connects");
    }
    visit(&top);
    match &*record.name {
        "tor" => keys.get("targets").entries().for_each(|it| visit(&Observations::of(it))),
        "dnscheck" => {
            visit(&Observations::of(keys.get("bootstrap")));
            keys.get("lookups").entries().for_each(|it| visit(&Observations::of(it)));
        }
        "sni_blocking" => {
            visit(&Observations { is_cached: true, ..Observations::of(keys.get("control")) });
            visit(&Observations::of(keys.get("target")));
        }
        "tcpping" | "tlsping" | "simplequicping" | "dnsping" | "quicping" => {
            for ping in keys.get("pings").items() {
                visit(&Observations::of_ping(ping));
                let queries = ping.get("delayed_responses");
                visit(&Observations { queries, ..Observations::default() });
            }
        }
        "tlsmiddlebox" => {
            let steps = traces(keys).flat_map(View::items);
            steps.for_each(|step| visit(&Observations::of_handshake(step.get("handshake"))));
        }
        "echcheck" => {
            let sides = keys.pick(["control", "target"]);
            sides.into_iter().for_each(|side| visit(&Observations::of_handshake(side)));
        }
        _ => {}
    }
}

/// Each list of `iterations` in tlsmiddlebox's keys.
pub fn traces(keys: View<'_>) -> impl Iterator<Item = View<'_>> {
    let sides = keys.get("iterative_trace").items();
    sides.flat_map(|it| it.pick(["control_trace", "target_trace"])).map(|it| it.get("iterations"))
}

/// Whether a step failed, unless it does not say. Old probes write false for null.
pub fn failed(step: View<'_>) -> Option<bool> {
    is_failure(step.get("failure"))
}

pub fn is_failure(failure: View<'_>) -> Option<bool> {
    (failure.is_text() || failure.is_null() || failure.is_false()).then(|| failure.is_text())
}

pub fn connected(connect: View<'_>) -> Option<bool> {
    let status = connect.get("status");
    status.get("success").boolean().or_else(|| Some(!failed(status)?))
}

/// The address in a string, unless it is scrubbed or malformed.
pub fn ip(text: View<'_>) -> Option<IpAddr> {
    Some(address::parse(&text.text()?)?.to_canonical())
}

pub fn endpoint_of(connect: View<'_>) -> Option<(IpAddr, u16)> {
    let [address, port] = connect.pick(["ip", "port"]);
    Some((ip(address)?, port.raw().parse().ok()?))
}

/// The member of a DNS answer that holds its address. tor's serialiser misspells one.
pub fn address_in(answer: View<'_>) -> Option<View<'_>> {
    answer.pick(["ipv4", "ipv6", "ivp6"]).into_iter().find(|it| it.filled().is_some())
}

pub fn addresses_of(query: View<'_>) -> impl Iterator<Item = View<'_>> + Clone {
    query.get("answers").items().filter_map(address_in)
}

pub fn url_of(transaction: View<'_>) -> Option<Cow<'_, str>> {
    transaction.get("request").get("url").text()
}

/// The value of a header in a message's map, whatever the case of its name.
pub fn header<'a>(message: View<'a>, name: &str) -> View<'a> {
    let mut headers = message.get("headers").members();
    headers.find(|header| header.name().eq_ignore_ascii_case(name)).unwrap_or_default()
}

/// Whether a probe has replaced an address somewhere in a value.
pub fn is_scrubbed(value: View<'_>) -> bool {
    let holds = |bytes: &[u8]| address::has_placeholder(&String::from_utf8_lossy(bytes));
    address::has_placeholder(value.raw())
        || (value.is_object() && value.bytes().is_some_and(|bytes| holds(&bytes)))
}

/// Scrubbing changes a body's length, and so does replacing bytes that are not UTF-8.
pub fn is_as_sent(body: View<'_>) -> bool {
    !is_scrubbed(body) && !body.text().is_some_and(|text| text.contains('\u{FFFD}'))
}
