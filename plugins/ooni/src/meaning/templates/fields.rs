//! The fields that several templates share: ids, counts, networks and endpoints.

use conform_sdk::rule;

use crate::address;
use crate::complaints::Complaints;
use crate::json::View;

/// df-008's operations, and then those that the engine adds.
#[rustfmt::skip]
const OPERATIONS: [&str; 23] = [
    "read", "write", "connect", "read_from", "write_to", "bytes_received_cumulative",
    "resolve_start", "resolve_done", "tls_handshake_start", "tls_handshake_done",
    "http_transaction_start", "http_transaction_done", "quic_handshake_start", "quic_handshake_done",
    "dns_round_trip_start", "dns_round_trip_done", "http_request_metadata", "http_wrote_headers",
    "http_wrote_request", "http_first_response_byte", "http_response_metadata",
    "http_response_body_snapshot", "close",
];

#[inline]
pub fn not_negative<'a>(value: View<'a>, complaints: &mut Complaints<'a>) {
    if value.raw().starts_with('-') && value.number() < Some(0.0) && value.number().is_some() {
        complaints.wrong(rule!("ooni.template.negative"), value, "; expected at least 0");
    }
}

#[inline]
pub fn not_zero<'a>(id: View<'a>, complaints: &mut Complaints<'a>) {
    if id.raw() == "0" {
        complaints.add(
            rule!("ooni.template.value"),
            id,
            "is 0; expected an unknown id to be left out",
        );
    }
}

#[inline]
pub fn network<'a>(is_recent: bool, network: View<'a>, complaints: &mut Complaints<'a>) {
    if network.is_text()
        && !matches!(network.raw(), "\"tcp\"" | "\"udp\"")
        && !network.is_any(&["", "tcp", "udp"])
        // Engines before 3.16 named QUIC and TLS here.
        && (is_recent || !network.is_any(&["quic", "tls"]))
    {
        complaints.wrong(rule!("ooni.template.value"), network, "; expected \"tcp\" or \"udp\"");
    }
}

#[inline]
pub fn operation<'a>(operation: View<'a>, complaints: &mut Complaints<'a>) {
    if !operation.is_any(&OPERATIONS) && operation.text().is_some_and(|it| !it.starts_with("x_")) {
        let rest = "; expected an operation of df-008 or of the engine, such as \"read\"";
        complaints.wrong(rule!("ooni.template.value"), operation, rest);
    }
}

/// Checks endpoints, and remembers the last good one, since long runs of events repeat it.
pub struct Endpoints<'a> {
    last: &'a str,
    /// Old engines log a connect before they resolve its name.
    allows_names: bool,
}

impl<'a> Endpoints<'a> {
    pub fn new(is_recent: bool) -> Self {
        Self { last: "", allows_names: !is_recent }
    }

    #[inline]
    pub fn is_known(&self, value: View<'a>) -> bool {
        !value.exists() || value.raw() == self.last
    }

    pub fn check(&mut self, value: View<'a>, complaints: &mut Complaints<'a>) {
        let Some(text) = value.filled().filter(|_| !self.is_known(value)) else { return };
        if address::endpoint(&text).is_some()
            || address::has_placeholder(&text)
            || (self.allows_names && address::is_host_and_port(&text))
        {
            self.last = value.raw();
        } else {
            let rest = "; expected an IP address and a port";
            complaints.wrong(rule!("ooni.template.endpoint"), value, rest);
        }
    }
}
