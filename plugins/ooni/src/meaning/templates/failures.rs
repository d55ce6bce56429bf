//! Failures against the steps that they belong to.

use conform_sdk::rule;

use crate::complaints::{Complaints, shown};
use crate::json::View;
use crate::measurement::Measurement;
use crate::parts::{self, Observations};
use crate::url::Url;

/// Each request is compared with every handshake, so only so many are.
const MOST_REQUESTS: usize = 64;

/// Words of a system's or a library's message, and the failure string that df-007 has for them.
const KNOWN_ERRORS: [(&str, &str); 16] = [
    ("servfail", "dns_servfail_error"),
    ("nxdomain", "dns_nxdomain_error"),
    ("no such host", "dns_nxdomain_error"),
    ("server misbehaving", "dns_server_misbehaving"),
    ("temporary failure in name resolution", "dns_temporary_failure"),
    ("connection refused", "connection_refused"),
    ("actively refused", "connection_refused"),
    ("connection reset", "connection_reset"),
    ("forcibly closed by the remote host", "connection_reset"),
    ("network is unreachable", "network_unreachable"),
    ("no route to host", "host_unreachable"),
    ("i/o timeout", "generic_timeout_error"),
    ("context deadline exceeded", "generic_timeout_error"),
    ("use of closed network connection", "connection_already_closed"),
    ("certificate signed by unknown authority", "ssl_unknown_authority"),
    ("certificate is valid for", "ssl_invalid_hostname"),
];

pub fn check<'a>(
    record: &Measurement<'a>,
    seen: &Observations<'a>,
    complaints: &mut Complaints<'a>,
) {
    let [failure, operation] = seen.owner.pick(["failure", "failed_operation"]);
    let rule = rule!("ooni.steps.failure");
    let is_top = seen.owner.raw().as_ptr() == record.keys.raw().as_ptr();
    let names_operation = match &*record.name {
        "urlgetter" | "psiphon" => true,
        "dnscheck" | "sni_blocking" => !is_top,
        _ => false,
    };
    if names_operation
        && operation.exists()
        && failure.exists()
        && operation.is_null() != failure.is_null()
    {
        complaints.wrong(rule, operation, &format!(", though `failure` is {}", shown(failure)));
    }
    followed_redirects(record, seen, complaints);
    used_handshakes(record, seen, complaints);
    // Older engines had fewer failure strings to choose from.
    if record.is_recent() {
        later_layers(seen, complaints);
        let steps = [seen.requests, seen.queries, seen.handshakes, seen.quic_handshakes];
        let statuses = seen.connects.objects().map(|connect| connect.get("status"));
        let steps = steps.into_iter().flat_map(View::objects).chain(statuses);
        steps
            .map(|it| it.get("failure"))
            .chain([failure])
            .for_each(|it| _ = unmapped(it, complaints));
    }
}

/// Requests are listed newest first, so a redirect was followed if its target comes before it.
fn followed_redirects<'a>(
    record: &Measurement<'a>,
    seen: &Observations<'a>,
    complaints: &mut Complaints<'a>,
) {
    let is_one_chain = matches!(&*record.name, "web_connectivity" | "urlgetter");
    for (later, request) in seen.requests.items().zip(seen.requests.items().skip(1)) {
        let [failure, response] = request.pick(["failure", "response"]);
        let leads_on = || {
            let target = parts::header(response, "Location").filled();
            is_one_chain || target.is_some_and(|target| Some(target) == parts::url_of(later))
        };
        if failure.is_text() && response.get("code").raw().starts_with('3') && leads_on() {
            let rest = ", though its redirect was received and followed; expected null";
            complaints.wrong(rule!("ooni.steps.failure"), failure, rest);
        }
    }
}

/// A response over https needs a handshake that succeeded.
fn used_handshakes<'a>(
    record: &Measurement<'a>,
    seen: &Observations<'a>,
    complaints: &mut Complaints<'a>,
) {
    let handshakes = seen.handshakes.items();
    if !handshakes.clone().any(|it| parts::failed(it) == Some(true)) {
        return;
    }
    let answered = seen.requests.items().filter(|it| parts::failed(*it) == Some(false));
    for request in answered.take(MOST_REQUESTS) {
        let [id, place] = request.pick(["transaction_id", "address"]);
        let has_id = id.number() > Some(0.0) && place.filled().is_some();
        let url = parts::url_of(request).unwrap_or_default();
        // The Go engine's web_connectivity 0.4 does not record the request's own handshake.
        let url = Url::parse(&url).filter(|url| url.has_scheme("https") && record.is_independent());
        let own = handshakes.clone().filter(|it| match &url {
            _ if has_id => it.get("transaction_id").raw() == id.raw(),
            Some(url) => it.get("server_name").is(url.host),
            None => false,
        });
        if own.clone().all(|it| parts::failed(it) == Some(true)) {
            let rest = ", though a request over this connection got a response";
            own.for_each(|it| {
                complaints.wrong(rule!("ooni.steps.failure"), it.get("failure"), rest)
            });
        }
    }
}

/// A step cannot fail in a protocol that begins only after it.
fn later_layers<'a>(seen: &Observations<'a>, complaints: &mut Complaints<'a>) {
    let mut check = |step: View<'a>, name, prefixes: &[&str]| {
        let failure = step.get("failure");
        if failure.text().is_some_and(|it| prefixes.iter().any(|start| it.starts_with(start))) {
            let rest = format!(", which is the failure of a later step than a {name}");
            complaints.wrong(rule!("ooni.steps.failure"), failure, &rest);
        }
    };
    seen.connects.objects().for_each(|it| check(it.get("status"), "connect", &["ssl_", "http_"]));
    seen.handshakes.objects().for_each(|it| check(it, "handshake", &["http_"]));
}

fn unmapped<'a>(failure: View<'a>, complaints: &mut Complaints<'a>) -> Option<()> {
    let message = failure.text()?.strip_prefix("unknown_failure")?.to_ascii_lowercase();
    let (_, known) = KNOWN_ERRORS.iter().find(|(words, _)| message.contains(words))?;
    let rest = format!("; expected \"{known}\", the spec's name for this error");
    complaints.wrong(rule!("ooni.failure.unmapped"), failure, &rest);
    Some(())
}
