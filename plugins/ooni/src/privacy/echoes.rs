//! Finds the places where a server, a proxy or the probe itself wrote down the probe's address.

use std::cell::LazyCell;
use std::net::{IpAddr, Ipv4Addr};

use foldhash::HashSet;

use super::{scan, twins};
use crate::address;
use crate::json::{self, View};
use crate::measurement::Measurement;
use crate::parts;
use crate::url::Url;

/// The headers that exist to pass on the client's address.
const FORWARDING_HEADERS: [&str; 4] =
    ["X-Client-IP", "X-Real-IP", "X-Forwarded-For", "True-Client-IP"];
/// What stands just before the client's address in a header or a page, without case or punctuation.
#[rustfmt::skip]
const LABELS: [&str; 28] = [
    "yourip", "yourpublicip", "clientip", "clientaddr", "clientaddress", "userip", "useraddr",
    "visitorip", "viewerip", "vieweraddress", "remoteip", "remoteaddr", "remoteaddress", "realip",
    "forwardedfor", "forwarded", "connectingip", "requestip", "requesterip", "sourceip", "srcip",
    "externalip", "customerip", "myip", "originatingip", "originalip", "trueip", "callerip",
];
/// In a cookie or a redirect, these names of parameters are enough.
const PARAMETERS: [&str; 5] = ["ip", "ipaddr", "ipaddress", "client", "uip"];
/// How many bytes before an address may hold its label, with the markup between them.
const CONTEXT: usize = 320;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// The place says that the address is the client's.
    Echo,
    /// The probe scrubbed it in another copy of the value.
    Twin,
    /// A public address in a response, of which nothing says whose it is.
    Unowned,
}

pub struct Leak<'a> {
    pub value: View<'a>,
    pub address: IpAddr,
    pub kind: Kind,
    /// Whether it is public and not one that was measured, so that any copy of it is a leak too.
    pub is_certain: bool,
}

struct Search<'a, F> {
    leaks: Vec<Leak<'a>>,
    measured: LazyCell<HashSet<IpAddr>, F>,
}

pub fn find<'a>(record: &Measurement<'a>) -> Vec<Leak<'a>> {
    let mut search = Search { leaks: Vec::new(), measured: LazyCell::new(|| measured(record)) };
    parts::each(record, &mut |seen| {
        seen.requests.items().for_each(|request| search.response(request.get("response")));
    });
    twins::find(record, &mut |value, address| search.add(value, address, Kind::Twin));
    let [received, sent_packets, client, server, download, upload] = record.keys.pick([
        "received",
        "sent_packets",
        "receiver_data",
        "sender_data",
        "download",
        "upload",
    ]);
    received.items().for_each(|text| search.text(text, "", false));
    for sample in client.items().chain(server.items()) {
        search.field(sample.get("real_address"));
        search.field(sample.get("web100_snap").get("RemAddress"));
    }
    for sample in download.items().chain(upload.items()) {
        search.field(sample.get("ConnectionInfo").get("Client"));
    }
    for packet in sent_packets.items().map(|packet| packet.get("raw_packet")) {
        if let Some(source) =
            packet.bytes().and_then(|it| source(&it)).filter(|it| address::is_public(*it))
        {
            search.add(packet, source, Kind::Echo);
        }
    }
    search.leaks
}

impl<'a, F: FnOnce() -> HashSet<IpAddr>> Search<'a, F> {
    fn response(&mut self, response: View<'a>) {
        let [body, map, list] = response.pick(["body", "headers", "headers_list"]);
        self.text(body, "", true);
        for headers in [map, list].into_iter().filter(|it| may_hold_address(*it)) {
            headers.members().for_each(|value| self.header(value.name(), value));
            for pair in headers.items() {
                let name = pair.first().text().unwrap_or_default();
                pair.items().skip(1).for_each(|value| self.header(&name, value));
            }
        }
    }

    fn header(&mut self, name: &str, value: View<'a>) {
        if FORWARDING_HEADERS.iter().any(|known| known.eq_ignore_ascii_case(name)) {
            self.field(value);
        } else {
            // 0.1.0 gave each name a list of values.
            value.items().chain([value]).for_each(|value| self.text(value, name, true));
        }
    }

    /// A value that is there to hold the client's address.
    fn field(&mut self, value: View<'a>) {
        for bytes in value.items().chain([value]).filter_map(View::bytes) {
            for address in address::listed(&String::from_utf8_lossy(&bytes)) {
                if address != Ipv4Addr::LOCALHOST {
                    self.add(value, address, Kind::Echo);
                }
            }
        }
    }

    /// A body, or the value of the header `name`.
    fn text(&mut self, value: View<'a>, name: &str, is_response: bool) {
        if let Some(written) = value.written() {
            let before = |start| json::tail(&written[..start], CONTEXT);
            self.judge(value, name, is_response, scan::in_json(written), before);
        // A large binary body is mostly an image or compressed, and costly to decode.
        } else if let Some(bytes) = (value.raw().len() < 1 << 14).then(|| value.bytes()).flatten() {
            // Labels and addresses are ASCII, and this is far quicker than repairing the UTF-8.
            let ascii = bytes.iter().map(|byte| if byte.is_ascii() { *byte } else { b'?' });
            let text = String::from_utf8(ascii.collect()).unwrap_or_default();
            let before = |end: usize| text[end.saturating_sub(CONTEXT)..end].into();
            self.judge(value, name, false, scan::in_json(&text), before);
        }
    }

    /// Tells the addresses of a text apart by the words `before` each.
    fn judge(
        &mut self,
        value: View<'a>,
        name: &str,
        mut wants_unowned: bool,
        found: impl Iterator<Item = (IpAddr, usize)>,
        before: impl Fn(usize) -> String,
    ) {
        for (address, start) in found.filter(|(it, _)| address::is_public(*it)) {
            if self.measured.contains(&address) {
                continue;
            }
            if is_labelled(name, &before(start)) {
                return self.add(value, address, Kind::Echo);
            }
            // A browser's version reads like an address that ends in 0.
            let is_version = matches!(address, IpAddr::V4(v4) if v4.octets()[3] == 0);
            if !is_version && std::mem::take(&mut wants_unowned) {
                self.add(value, address, Kind::Unowned);
            }
        }
    }

    fn add(&mut self, value: View<'a>, address: IpAddr, kind: Kind) {
        let is_certain = address::is_public(address) && !self.measured.contains(&address);
        self.leaks.push(Leak { value, address, kind, is_certain });
    }
}

/// A header value may also be wrapped in base64.
fn may_hold_address(headers: View<'_>) -> bool {
    let inside = headers.raw().get(1..).unwrap_or_default();
    scan::in_json(inside).next().is_some() || memchr::memchr(b'{', inside.as_bytes()).is_some()
}

/// Whether a header's name, or the words before an address, say that it is the client's.
fn is_labelled(header: &str, before: &str) -> bool {
    let is_label = |text: &str| {
        let text = ["is", "v4", "v6"]
            .iter()
            .fold(text, |text, end| text.strip_suffix(end).unwrap_or(text));
        let short =
            ["address", "addr"].iter().find_map(|end| text.strip_suffix(end)).unwrap_or(text);
        LABELS.iter().any(|label| text.ends_with(label) || short.ends_with(label))
    };
    let is_parameter = || {
        let name = before
            .strip_suffix('=')
            .and_then(|it| it.rsplit(|c: char| !c.is_ascii_alphanumeric()).next());
        name.is_some_and(|name| PARAMETERS.iter().any(|known| known.eq_ignore_ascii_case(name)))
    };
    let words = letters(before);
    is_label(&letters(header))
        || is_label(&words)
        // Cloudflare's block page hides the address behind a button.
        || words.strip_suffix("clicktoreveal").is_some_and(is_label)
        || (["set-cookie", "location"].iter().any(|it| it.eq_ignore_ascii_case(header)) && is_parameter())
}

/// The letters and digits outside HTML tags, in lower case.
fn letters(text: &str) -> String {
    let outside =
        text.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, rest)| rest));
    outside
        .flat_map(str::chars)
        .filter(char::is_ascii_alphanumeric)
        .map(|it| it.to_ascii_lowercase())
        .collect()
}

/// The addresses that the probe set out to reach. A server may well name its own.
fn measured(record: &Measurement<'_>) -> HashSet<IpAddr> {
    let host = |url: &str| address::parse(Url::parse(url)?.host);
    let mut addresses = HashSet::from_iter(record.input.text().and_then(|url| host(&url)));
    addresses
        .extend(record.keys.get("control").get("dns").get("addrs").items().filter_map(parts::ip));
    parts::each(record, &mut |seen| {
        addresses
            .extend(seen.queries.objects().flat_map(parts::addresses_of).filter_map(parts::ip));
        addresses
            .extend(seen.connects.objects().filter_map(|connect| parts::ip(connect.get("ip"))));
        addresses
            .extend(seen.requests.items().filter_map(|request| host(&parts::url_of(request)?)));
    });
    addresses
}

/// The source address of an IP packet.
fn source(packet: &[u8]) -> Option<IpAddr> {
    match packet.first()? >> 4 {
        4 => Some((*packet.get(12..)?.first_chunk::<4>()?).into()),
        6 => Some((*packet.get(8..)?.first_chunk::<16>()?).into()),
        _ => None,
    }
}
