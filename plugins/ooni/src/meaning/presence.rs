//! The results and observations that each nettest's spec says must be there.

use conform_sdk::rule;

use crate::address;
use crate::complaints::Complaints;
use crate::json::View;
use crate::measurement::{Engine, Measurement};
use crate::parts::{self, Observations};
use crate::url::Url;

/// For each nettest, the keys that give its result, and the lists that it draws that result from.
#[rustfmt::skip]
const NEEDS: [(&str, &[&str], &[&str]); 24] = [
    ("web_connectivity", &["blocking", "accessible"], &["queries", "tcp_connect", "requests"]),
    ("telegram", &["telegram_tcp_blocking", "telegram_http_blocking", "telegram_web_status"], &["tcp_connect", "requests", "queries"]),
    ("whatsapp", &["whatsapp_endpoints_status", "whatsapp_web_status", "registration_server_status"], &["tcp_connect", "requests", "queries"]),
    ("facebook_messenger", &["facebook_dns_blocking", "facebook_tcp_blocking"], &["queries", "tcp_connect"]),
    ("signal", &["signal_backend_status"], &["requests", "queries", "tcp_connect"]),
    ("http_header_field_manipulation", &["tampering"], &["requests"]),
    ("http_invalid_request_line", &["tampering"], &["sent", "received", "failure_list"]),
    ("ndt", &["summary", "simple", "test_s2c", "summary_data"], &["download", "upload"]),
    ("dash", &["simple"], &["receiver_data"]),
    ("tor", &["targets"], &[]),
    ("dnscheck", &["lookups", "bootstrap"], &[]),
    ("sni_blocking", &["target", "control"], &[]),
    ("stunreachability", &["endpoint"], &[]),
    ("psiphon", &["failure", "bootstrap_time", "success"], &[]),
    ("vanilla_tor", &["success", "error"], &[]),
    ("torsf", &["bootstrap_time", "success"], &[]),
    ("riseupvpn", &["ca_cert_status"], &[]),
    ("openvpn", &["success"], &[]),
    ("tcpping", &["pings"], &[]),
    ("tlsping", &["pings"], &[]),
    ("dnsping", &["pings"], &[]),
    ("simplequicping", &["pings"], &[]),
    ("quicping", &["pings"], &[]),
    ("tlsmiddlebox", &["iterative_trace"], &[]),
];

pub fn check<'a>(record: &Measurement<'a>, complaints: &mut Complaints<'a>) {
    let keys = record.keys;
    let Some((name, results, lists)) = NEEDS.iter().find(|(name, ..)| *name == record.name) else {
        return;
    };
    let failure = keys.get("failure");
    if !keys.is_object() || failure.is_text() {
        return;
    }
    let result = results.iter().map(|name| keys.get(name)).find(|result| result.exists());
    let expected = rule!("ooni.nettest.expected-key");
    match result {
        // The schema asks for dash's results.
        None if *name == "dash" => {}
        None if record.is_recent() || keys.count() == 0 => {
            complaints.lacks(expected, keys, results[0], "; expected a result, or a `failure`")
        }
        Some(result) if result.is_set() && !lists.is_empty() => {
            let is_empty = |name: &&str| keys.get(name).count() == 0;
            // Only the Go engine is known to write each list always.
            let is_stated = record.is_go() || keys.get(lists[0]).is_array();
            if is_stated && record.is_recent() && lists.iter().all(is_empty) {
                let rest =
                    format!(", so nothing was observed that `{}` could follow from", result.name());
                complaints.lacks(rule!("ooni.steps.missing"), keys, lists[0], &rest);
                return;
            }
        }
        _ => {}
    }
    match *name {
        "dash" if record.is_go() && !failure.exists() => {
            complaints.lacks(expected, keys, "failure", "; expected null or a string")
        }
        "web_connectivity" | "telegram" | "whatsapp" | "signal" | "riseupvpn" => {
            steps_before_requests(record, complaints);
        }
        _ => {}
    }
    if *name == "web_connectivity"
        && record.is_recent()
        && keys.get("control").get("http_request").get("status_code").number() > Some(0.0)
        && record.root.get("test_helpers").count() == 0
    {
        let rest = ", though `control` holds a helper's reply";
        complaints.lacks(rule!("ooni.base.helper"), record.root, "test_helpers", rest);
    }
}

/// A response cannot have come without a lookup, a connect and, for https, a handshake.
fn steps_before_requests<'a>(
    record: &Measurement<'a>,
    complaints: &mut Complaints<'a>,
) -> Option<()> {
    let is_web = record.name == "web_connectivity";
    let applies = match record.engine {
        Engine::Python => false,
        Engine::MeasurementKit => is_web,
        Engine::Go => true,
        Engine::Other => record.is_recent(),
    };
    let seen = Observations::of(record.keys);
    if !applies || record.keys.get("socksproxy").filled().is_some() {
        return None;
    }
    // In web_connectivity the steps are those of the first request, which is listed last.
    let answered = |request: &View<'_>| parts::failed(*request) == Some(false);
    let request = match is_web {
        true => seen.requests.items().last().filter(answered),
        false => seen.requests.items().filter(answered).last(),
    };
    let url = parts::url_of(request?)?;
    let url = Url::parse(&url)?;
    // web_connectivity's request makes its own lookup, which may work after the first has failed.
    let lookup_failed = record.keys.get("dns_experiment_failure").is_text();
    let mut lacks = |name, step| {
        let rest = format!(", though a request got a response; expected the {step} before it");
        complaints.lacks(rule!("ooni.steps.missing"), record.keys, name, &rest);
    };
    if seen.queries.count() == 0 && address::parse(url.host).is_none() && !lookup_failed {
        lacks("queries", "lookup");
    }
    let is_public = |it: View<'_>| parts::ip(it).is_some_and(address::is_public);
    let had_address = !is_web || seen.queries.items().flat_map(parts::addresses_of).any(is_public);
    if seen.connects.count() == 0 && had_address && !lookup_failed {
        lacks("tcp_connect", "connect");
    }
    if record.is_recent()
        && (record.is_go() || record.is_under_test || seen.handshakes.exists())
        && url.has_scheme("https")
        && seen.handshakes.count() + seen.quic_handshakes.count() == 0
        && seen.connects.items().any(|connect| parts::connected(connect) == Some(true))
    {
        lacks("tls_handshakes", "handshake");
    }
    Some(())
}
