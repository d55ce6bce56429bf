//! Where a record gives the probe's address away.

use std::net::{IpAddr, Ipv4Addr};

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::address;
use crate::json::Node;
use crate::json::pointer::Place;
use crate::parts::{self, Part};

/// The response headers in which servers and proxies echo the client's address.
const ECHO_HEADERS: [&str; 4] = ["X-Client-IP", "X-Real-IP", "X-Forwarded-For", "True-Client-IP"];

/// Visits each value of a part that echoes an address.
pub fn each_echo(part: Part, place: &Place<'_, '_>, visit: &mut impl FnMut(&Place<'_, '_>)) {
    let mut consider = |value: &Place<'_, '_>| {
        if !echoed(value.node).is_empty() {
            visit(value);
        }
    };
    match part {
        Part::Transaction => {
            let Some(response) = place.get("response") else { return };
            let is_headers = |it: &Place<'_, '_>| matches!(it.name(), "headers" | "headers_list");
            for headers in response.members().filter(is_headers) {
                for header in headers.members().filter(|header| is_echo_header(header.name())) {
                    consider(&header);
                }
                for pair in headers.items() {
                    let mut halves = pair.items();
                    let name = halves.next().and_then(|name| name.node.text());
                    if name.is_some_and(|name| is_echo_header(&name)) {
                        halves.for_each(|value| consider(&value));
                    }
                }
            }
        }
        Part::DashSample => place.get("real_address").iter().for_each(consider),
        Part::Connect | Part::Timed => {}
    }
}

/// The addresses that the record itself shows to be the probe's.
pub struct ProbeAddresses(Vec<String>);

impl ProbeAddresses {
    pub fn of(root: Node<'_>) -> Self {
        let record = Place::root(root);
        let stated =
            root.get("probe_ip").and_then(Node::text).filter(|text| text != address::WITHHELD);
        let stated = stated.unwrap_or_default();
        let mut secrets: Vec<_> =
            address::candidates(&stated).map(str::to_ascii_lowercase).collect();
        secrets.extend(address::listed(&stated).map(|ip| ip.to_string()));
        parts::each(&record, &mut |part, place| {
            each_echo(part, place, &mut |value| {
                secrets.extend(echoed(value.node).iter().map(IpAddr::to_string))
            });
        });
        secrets.sort();
        secrets.dedup();
        Self(secrets)
    }

    /// Whether a run of text that looks like an address holds the probe's.
    pub fn covers(&self, run: &str) -> bool {
        // With more addresses than this, comparing them all is too slow, so everything is masked.
        const FEW: usize = 16;
        let mut spellings = vec![run.to_ascii_lowercase().replace('-', ".")];
        spellings.extend(address::listed(run).map(|ip| ip.to_string()));
        self.0.len() > FEW
            || self.0.iter().any(|secret| spellings.iter().any(|run| run.contains(secret)))
    }
}

fn is_echo_header(name: &str) -> bool {
    ECHO_HEADERS.iter().any(|header| header.eq_ignore_ascii_case(name))
}

/// The addresses in a string, a base64 wrapper or an old-style list of values.
fn echoed(value: Node<'_>) -> Vec<IpAddr> {
    let wrapped =
        value.get("data").and_then(Node::text).and_then(|data| BASE64_STANDARD.decode(&*data).ok());
    let wrapped = wrapped.as_deref().map(String::from_utf8_lossy);
    let texts = value.text().into_iter().chain(wrapped).chain(value.items().filter_map(Node::text));
    let addresses = texts.flat_map(|text| address::listed(&text).collect::<Vec<_>>());
    addresses.filter(|ip| *ip != Ipv4Addr::LOCALHOST).collect()
}
