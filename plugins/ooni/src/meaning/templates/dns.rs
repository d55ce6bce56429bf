//! A DNS query against its answers, its failure and its raw response.

use std::collections::BTreeSet;

use base64::prelude::{BASE64_STANDARD, Engine};
use conform_sdk::rule;

use super::dns_message::Response;
use crate::complaints::{Complaints, shown};
use crate::json::View;
use crate::measurement::Measurement;
use crate::url::same_host;
use crate::{address, parts};

const TYPES: &str = "A AAAA ANY CNAME PTR NS SOA MX TXT HTTPS SVCB SRV CAA DNAME DS DNSKEY RRSIG NSEC \
    NSEC3 NSEC3PARAM OPT NAPTR TLSA SSHFP SPF HINFO LOC CERT CDS CDNSKEY URI AXFR IXFR NULL";

pub fn check<'a>(record: &Measurement<'a>, query: View<'a>, complaints: &mut Complaints<'a>) {
    let [kind, name, engine, answers, failure, rcode, raw] = query.pick([
        "query_type",
        "hostname",
        "engine",
        "answers",
        "failure",
        "rcode",
        "raw_response",
    ]);
    let rule = rule!("ooni.dns.query");
    let is_listed = listed_type(kind, complaints);
    if kind.is("PTR")
        && name.filled().is_some_and(|name| !is_reversed(&name) && !address::has_placeholder(&name))
    {
        complaints.wrong(
            rule,
            name,
            " in a PTR query; expected a name in in-addr.arpa or ip6.arpa",
        );
    } else if is_listed
        && engine.is_any(&["getaddrinfo", "golang_net_resolver", "go"])
        && !kind.is("ANY")
    {
        complaints.wrong(
            rule,
            kind,
            &format!("; expected \"ANY\", since `engine` is {}", shown(engine)),
        );
    }

    let rule = rule!("ooni.dns.answers");
    let wants_one_family = kind.is_any(&["A", "AAAA"]);
    let mut has_address = false;
    for answer in answers.items() {
        let (own_kind, holds_address) = answer_fields(answer, complaints);
        has_address |= holds_address;
        // The first Go builds filed every address of a lookup under one query.
        if record.is_go()
            && wants_one_family
            && own_kind.is_text()
            && own_kind.raw() != kind.raw()
            && !own_kind.is("CNAME")
            && record.is_from("2020-02")
        {
            complaints.wrong(
                rule,
                own_kind,
                &format!("; expected {} or \"CNAME\", as asked", shown(kind)),
            );
        }
    }
    if has_address && failure.is_text() && !failure.is("dns_bogon_error") {
        complaints.wrong(rule, failure, ", though `answers` has an address; expected null");
    } else if !has_address
        && failure.is_null()
        && (wants_one_family || kind.is("ANY"))
        && record.is_go()
        && record.is_from("2021")
        // Engines of 2020 wrote an empty half for the family that had no address.
        && record.engine_version.is_none_or(|version| version >= [3, 0, 0])
    {
        complaints.add(
            rule,
            failure,
            "is null, though `answers` has no address; expected a failure",
        );
    }

    let code = rcode.number().unwrap_or(0.0);
    let expected = match code {
        2.0 => "dns_servfail_error",
        3.0 => "dns_nxdomain_error",
        5.0 => "dns_refused_error",
        _ => "dns_server_misbehaving",
    };
    if code != 0.0 && failure.exists() && !failure.is(expected) {
        let rest = format!("; expected \"{expected}\", since `rcode` is {code}");
        complaints.wrong(rule!("ooni.dns.response"), failure, &rest);
    }
    if let Some(bytes) = raw.filled().and_then(|text| BASE64_STANDARD.decode(&*text).ok())
        && let Some(complaint) = against_response(query, &bytes, code)
    {
        complaints.secret(rule!("ooni.dns.response"), raw, &complaint);
    }
}

/// Checks that an answer has the fields of its type. Gives the type, and whether it has an address.
fn answer_fields<'a>(answer: View<'a>, complaints: &mut Complaints<'a>) -> (View<'a>, bool) {
    let [kind, v4, v6, misspelt, name] =
        answer.pick(["answer_type", "ipv4", "ipv6", "ivp6", "hostname"]);
    let [v4, v6, misspelt, name] = [v4, v6, misspelt, name].map(|it| it.filled().is_some());
    let v6 = v6 || misspelt;
    let expected = match kind.text().as_deref() {
        Some("A") if !v4 || v6 => "`ipv4` and no `ipv6`",
        Some("AAAA") if !v6 || v4 => "`ipv6` and no `ipv4`",
        // Measurement Kit writes a CNAME answer with an empty name if the resolver gave none.
        Some("CNAME" | "PTR") if v4 || v6 || !(name || answer.get("hostname").is_text()) => {
            "`hostname` and no address"
        }
        _ => {
            listed_type(kind, complaints);
            return (kind, v4 || v6);
        }
    };
    let complaint = format!("has the type {}; expected {expected}", shown(kind));
    complaints.add(rule!("ooni.dns.answers"), answer, complaint);
    (kind, v4 || v6)
}

fn listed_type<'a>(kind: View<'a>, complaints: &mut Complaints<'a>) -> bool {
    let Some(text) = kind.text() else { return false };
    let is_listed = matches!(&*text, "A" | "AAAA" | "ANY") || TYPES.split(' ').any(|it| it == text);
    if !is_listed {
        complaints.wrong(rule!("ooni.template.value"), kind, "; expected a DNS type such as \"A\"");
    }
    is_listed
}

fn is_reversed(name: &str) -> bool {
    let name = name.trim_end_matches('.').to_ascii_lowercase();
    name.ends_with(".in-addr.arpa") || name.ends_with(".ip6.arpa")
}

/// How the raw response differs from what the query says of it.
fn against_response(query: View<'_>, bytes: &[u8], rcode: f64) -> Option<String> {
    let [kind, name, failure] = query.pick(["query_type", "hostname", "failure"]);
    let Some(response) = Response::parse(bytes) else {
        // A probe keeps what a censor sent, so only a response that it accepted must be sound.
        return failure
            .is_null()
            .then(|| "is not a DNS response, though the query succeeded".into());
    };
    if f64::from(response.rcode) != rcode && (rcode != 0.0 || failure.is_null()) {
        return Some(format!("has the rcode {}, but `rcode` is {rcode}", response.rcode));
    }
    if !failure.is_null() {
        return None;
    }
    let asked = name.text().filter(|name| name.is_ascii() && !address::has_placeholder(name));
    if asked.zip(response.question).is_some_and(|(asked, own)| !same_host(&asked, &own)) {
        return Some(format!("answers a question about another name than {}", shown(name)));
    }
    let is_v4 = kind.is_any(&["A", "AAAA"]).then(|| kind.is("A"))?;
    let listed: BTreeSet<_> = parts::addresses_of(query).map(parts::ip).collect::<Option<_>>()?;
    let own = response.addresses.iter().filter(|address| address.is_ipv4() == is_v4);
    let own: BTreeSet<_> = own.map(|address| address.to_canonical()).collect();
    (own != listed).then(|| {
        let shared = own.intersection(&listed).count();
        format!(
            "holds {} addresses and `answers` {}, of which {shared} are in both",
            own.len(),
            listed.len()
        )
    })
}
