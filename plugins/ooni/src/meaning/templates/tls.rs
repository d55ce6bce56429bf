//! A TLS handshake's outcome against its parameters and its certificates.

use base64::prelude::{BASE64_STANDARD, Engine};
use conform_sdk::rule;

use super::certificate::Certificate;
use crate::address;
use crate::complaints::{Complaints, shown};
use crate::json::View;
use crate::measurement::Measurement;

const VERIFICATION_FAILURES: [&str; 3] =
    ["ssl_invalid_hostname", "ssl_unknown_authority", "ssl_invalid_certificate"];

/// The last chain and name that were found sound. Most handshakes of a record repeat them.
#[derive(Default)]
pub struct Certificates<'a> {
    chain: &'a str,
    covered: &'a str,
}

pub fn check<'a>(
    record: &Measurement<'a>,
    handshake: View<'a>,
    last: &mut Certificates<'a>,
    complaints: &mut Complaints<'a>,
) {
    let [failure, version, suite, chain, name, unverified, ech, endpoint] = handshake.pick([
        "failure",
        "tls_version",
        "cipher_suite",
        "peer_certificates",
        "server_name",
        "no_tls_verify",
        "echconfig",
        "address",
    ]);
    if record.is_recent() && handshake.is_object() {
        let rule = rule!("ooni.template.expected-field");
        if endpoint.filled().is_none() && (record.name != "tor" || !endpoint.exists()) {
            complaints.lacks(
                rule,
                handshake,
                "address",
                "; expected the endpoint of the handshake",
            );
        }
        if !failure.exists() && record.is_go() {
            complaints.lacks(rule, handshake, "failure", "; expected null or a string");
        }
    }
    parameters(failure, version, suite, complaints);
    if ech.filled().is_some_and(|it| it != "GREASE" && BASE64_STANDARD.decode(&*it).is_err()) {
        complaints.wrong(rule!("ooni.tls.parameters"), ech, "; expected \"GREASE\" or base64");
    }

    if chain.count() > 0 && chain.raw() != last.chain {
        *last = Certificates { chain: chain.raw(), covered: "" };
        for certificate in chain.items() {
            let data = certificate.get("data").filled();
            // In a record made by hand, a certificate's first few bytes may stand for it.
            let is_stub = |data: &str| data.len() <= 16 && data.starts_with("MII");
            if data.is_some_and(|data| !Certificate(&data).has_outline() && !is_stub(&data)) {
                complaints.add(
                    rule!("ooni.tls.certificate"),
                    certificate,
                    "is not a certificate in DER",
                );
                last.chain = "";
            }
        }
    }

    let rule = rule!("ooni.tls.verification");
    if unverified.is_true() && failure.is_any(&VERIFICATION_FAILURES) {
        complaints.wrong(rule, failure, ", though `no_tls_verify` says that nothing was verified");
    }
    let succeeded = failure.is_null();
    if unverified.is_false()
        && ech.filled().is_none()
        && ((succeeded && name.raw() != last.covered) || failure.is("ssl_invalid_hostname"))
        && let Some(host) =
            name.filled().filter(|it| it.is_ascii() && !address::has_placeholder(it))
        && let Some(leaf) = chain.first().get("data").text()
        && let Some(covers) = Certificate(&leaf).covers(&host)
    {
        if covers != succeeded {
            let verb = if covers { "covers" } else { "does not cover" };
            let rest =
                format!(", though the first certificate {verb} `server_name`, {}", shown(name));
            complaints.wrong(rule, failure, &rest);
        } else if succeeded {
            last.covered = name.raw();
        }
    }
}

fn parameters<'a>(
    failure: View<'a>,
    version: View<'a>,
    suite: View<'a>,
    complaints: &mut Complaints<'a>,
) {
    let rule = rule!("ooni.tls.parameters");
    for empty in [version, suite].into_iter().filter(|it| failure.is_null() && it.is("")) {
        complaints.add(rule, empty, "is empty, though the handshake succeeded");
    }
    let mut is_13 = None;
    match version.filled().as_deref() {
        Some(text @ ("TLSv1" | "TLSv1.1" | "TLSv1.2" | "TLSv1.3")) => {
            is_13 = Some(text == "TLSv1.3")
        }
        Some(text) if !text.starts_with("TLS_VERSION_UNKNOWN_") => {
            complaints.wrong(rule, version, "; expected \"TLSv1\" to \"TLSv1.3\"");
        }
        _ => {}
    }
    let Some(text) = suite.filled().filter(|it| !it.starts_with("TLS_CIPHER_SUITE_UNKNOWN_"))
    else {
        return;
    };
    let in_name = |byte: u8| byte.is_ascii_uppercase() || byte.is_ascii_digit() || byte == b'_';
    if !text.starts_with("TLS_") || !text.bytes().all(in_name) {
        complaints.wrong(rule, suite, "; expected a name such as \"TLS_AES_128_GCM_SHA256\"");
    } else if is_13 == Some(text.contains("_WITH_")) {
        complaints.wrong(
            rule,
            suite,
            &format!(", which `tls_version`, {}, does not have", shown(version)),
        );
    }
}
