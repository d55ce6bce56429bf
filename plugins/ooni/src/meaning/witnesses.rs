//! A result that says a step worked needs that step among the observations.
//!
//! An excerpt of a record may leave whole lists out. So a list that is not even there counts as
//! lost only if `extensions` promises it, or if the record comes straight from a probe.

use conform_sdk::rule;

use crate::complaints::{Complaints, shown};
use crate::json::View;
use crate::measurement::Measurement;
use crate::parts::{self, Observations};

const RULE: &str = rule!("ooni.steps.missing");

/// A nettest, one of its keys, that key's value as JSON, and the list that must then have items.
#[rustfmt::skip]
const WITNESSES: [[&str; 4]; 23] = [
    ["web_connectivity", "status_code_match", "true", "requests"],
    ["telegram", "telegram_tcp_blocking", "false", "tcp_connect"],
    ["telegram", "telegram_http_blocking", "false", "requests"],
    ["telegram", "telegram_web_status", "\"ok\"", "requests"],
    ["whatsapp", "whatsapp_endpoints_status", "\"ok\"", "queries"],
    ["whatsapp", "whatsapp_endpoints_status", "\"ok\"", "tcp_connect"],
    ["whatsapp", "whatsapp_web_status", "\"ok\"", "requests"],
    ["whatsapp", "registration_server_status", "\"ok\"", "requests"],
    ["facebook_messenger", "facebook_dns_blocking", "false", "queries"],
    ["facebook_messenger", "facebook_star_reachable", "true", "tcp_connect"],
    ["facebook_messenger", "facebook_edge_reachable", "true", "tcp_connect"],
    ["signal", "signal_backend_status", "\"ok\"", "requests"],
    ["riseupvpn", "ca_cert_status", "true", "requests"],
    ["psiphon", "failure", "null", "requests"],
    ["ndt", "failure", "null", "download"],
    ["ndt", "failure", "null", "upload"],
    ["dash", "failure", "null", "receiver_data"],
    ["stunreachability", "failure", "null", "network_events"],
    ["torsf", "success", "true", "tor_logs"],
    ["vanilla_tor", "success", "true", "tor_logs"],
    ["openvpn", "success", "true", "openvpn_handshake"],
    ["http_invalid_request_line", "tampering", "true", "sent"],
    ["dnscheck", "bootstrap_failure", "null", "lookups"],
];

/// The name of a template in `extensions`, and its list.
const TEMPLATES: [(&str, &str); 4] = [
    ("httpt", "requests"),
    ("dnst", "queries"),
    ("tcpconnect", "tcp_connect"),
    ("tlshandshake", "tls_handshakes"),
];

pub fn check<'a>(record: &Measurement<'a>, complaints: &mut Complaints<'a>) {
    let (keys, promised) = (record.keys, Promised::by(record));
    for [_, key, value, list] in WITNESSES.into_iter().filter(|row| row[0] == record.name) {
        let claim = keys.get(key);
        if claim.raw() == value && promised.is_lost(keys, list) {
            let rest = format!(", though `{key}` is {}", shown(claim));
            complaints.lacks(RULE, keys, list, &rest);
        }
    }
    match &*record.name {
        _ if keys.get("failure").is_text() => {}
        "web_connectivity" => web(keys, promised, complaints),
        "tcpping" | "tlsping" | "dnsping" | "simplequicping" if promised.is_lost(keys, "pings") => {
            complaints.lacks(RULE, keys, "pings", "; expected one item for each attempt");
        }
        "tor" if promised.is_lost(keys, "targets") => {
            complaints.lacks(RULE, keys, "targets", "; expected one result for each target");
        }
        _ => {}
    }
    // A record whose runtime was blanked has been edited, and has a finding for that.
    if record.runtime > Some(0.0) {
        parts::each(record, &mut |seen| steps(seen, promised, complaints));
    }
}

fn web<'a>(keys: View<'a>, promised: Promised, complaints: &mut Complaints<'a>) {
    let [accessible, dns_failure, control_failure] =
        keys.pick(["accessible", "dns_experiment_failure", "control_failure"]);
    // A name that does not exist counts as accessible, without any request.
    if accessible.is_true() && !dns_failure.is_text() && promised.is_lost(keys, "requests") {
        complaints.lacks(RULE, keys, "requests", ", though `accessible` is true");
    }
    // 0.5 asks no helper about a name that it could not resolve.
    if !dns_failure.is_text() && control_failure.is_null() && promised.is_lost(keys, "control") {
        complaints.lacks(RULE, keys, "control", ", though `control_failure` is null");
    }
}

/// What each step that worked leaves behind in the same result.
fn steps<'a>(seen: &Observations<'a>, promised: Promised, complaints: &mut Complaints<'a>) {
    let owner = seen.owner;
    let mut need = |list, step: &str| {
        if promised.is_lost(owner, list) {
            complaints.lacks(RULE, owner, list, &format!(", though {step} succeeded"));
        }
    };
    let succeeded = |step: &View<'_>| parts::failed(*step) == Some(false);
    let is_over_tcp = |step: View<'_>| !step.get("network").is_any(&["udp", "quic"]);
    if seen.connects.items().any(|connect| parts::connected(connect) == Some(true)) {
        if seen.handshakes.items().any(|it| succeeded(&it)) {
            need("network_events", "a handshake");
        }
    } else if seen.handshakes.items().filter(succeeded).any(is_over_tcp)
        && owner.get("socksproxy").filled().is_none()
    {
        need("tcp_connect", "a handshake");
    }
    if owner.get("failure").is_null() {
        if owner.get("target_protocol").exists() {
            need("tcp_connect", "the target");
        } else if owner.get("sni").exists() {
            need("tls_handshakes", "this side");
        }
    }
    for handshake in seen.handshakes.objects().filter(succeeded) {
        if promised.is_lost(handshake, "peer_certificates") {
            let rest = ", though the handshake succeeded";
            complaints.lacks(RULE, handshake, "peer_certificates", rest);
        }
    }
}

/// For each of [`TEMPLATES`], whether its list must be there.
#[derive(Clone, Copy)]
struct Promised([bool; TEMPLATES.len()]);

impl Promised {
    fn by(record: &Measurement<'_>) -> Self {
        let named = record.root.get("extensions").pick(TEMPLATES.map(|(template, _)| template));
        Self(named.map(|it| it.exists() || record.is_under_test))
    }

    fn is_lost(self, owner: View<'_>, list: &str) -> bool {
        let items = owner.get(list);
        let is_promised =
            || TEMPLATES.iter().zip(self.0).any(|(it, is_due)| is_due && it.1 == list);
        items.count() == 0 && (items.exists() || is_promised())
    }
}
