//! The nettests that conform knows: their latest versions, and the inputs that they take.

use conform_sdk::rule;

use super::web::Algorithm;
use crate::complaints::Complaints;
use crate::measurement::{Engine, Measurement, Version};
use crate::schema::Schemas;
use crate::settings::Profile;
use crate::url::Url;

/// The latest version of each nettest of which records were seen.
const LATEST: [(&str, Version); 22] = [
    ("dash", [0, 14, 1]),
    ("dnscheck", [0, 9, 3]),
    ("dnsping", [0, 4, 0]),
    ("facebook_messenger", [0, 2, 1]),
    ("http_header_field_manipulation", [0, 2, 1]),
    ("http_host_header", [0, 3, 0]),
    ("http_invalid_request_line", [0, 2, 1]),
    ("ndt", [0, 10, 2]),
    ("openvpn", [0, 1, 7]),
    ("riseupvpn", [0, 3, 0]),
    ("signal", [0, 2, 5]),
    ("sni_blocking", [0, 3, 0]),
    ("stunreachability", [0, 4, 0]),
    ("tcpping", [0, 2, 1]),
    ("telegram", [0, 3, 1]),
    ("tlsping", [0, 2, 2]),
    ("tor", [0, 4, 0]),
    ("torsf", [0, 5, 1]),
    ("urlgetter", [0, 2, 0]),
    ("vanilla_tor", [0, 3, 1]),
    ("web_connectivity", [0, 5, 28]),
    ("whatsapp", [0, 11, 0]),
];

/// The same as [`is_go_from`], for a check that the spec's text also asks of any other engine.
pub fn is_bound_from(record: &Measurement<'_>, first: Version) -> bool {
    record.is_independent() || is_go_from(record, first)
}

/// Whether the Go engine wrote the record, in a known version of the nettest from `first` on.
pub fn is_go_from(record: &Measurement<'_>, first: Version) -> bool {
    latest(record).is_some_and(|last| record.is_go_between(first, last))
}

fn latest(record: &Measurement<'_>) -> Option<Version> {
    LATEST.iter().find(|(name, _)| *name == record.name).map(|(_, version)| *version)
}

pub fn check<'a>(record: &Measurement<'a>, complaints: &mut Complaints<'a>) {
    let rule = rule!("ooni.nettest.unknown");
    if !Schemas::of(Profile::Current).nettests().contains_key(&*record.name) {
        let name = record.root.get("test_name");
        if name.filled().is_some() {
            complaints.wrong(
                rule,
                name,
                ", which conform does not know; its own keys are not checked",
            );
        }
    } else if let Some(last @ [major, minor, patch]) = latest(record)
        // The older engines numbered their versions apart.
        && matches!(record.engine, Engine::Go | Engine::Other)
        && record.version.is_none_or(|version| version > last)
    {
        let rest = format!(
            ", and conform knows this nettest up to {major}.{minor}.{patch}; keys that depend on the version are not recomputed"
        );
        complaints.wrong(rule, record.root.get("test_version"), &rest);
    } else if record.name == "web_connectivity"
        && Algorithm::of(record).is_none()
        // Published records of the older engines are too many to each get a note.
        && (record.is_under_test || (record.is_go() && record.version >= Some([0, 4, 0])))
    {
        let rest = ", and conform recomputes the verdict only for the Go engine's 0.4.0 to 0.4.3 and 0.5.28; here the keys are checked against each other";
        complaints.wrong(rule, record.root.get("test_version"), rest);
    }
}

pub fn input<'a>(record: &Measurement<'a>, complaints: &mut Complaints<'a>) -> Option<()> {
    let schemes: &[&str] = match &*record.name {
        "web_connectivity" => &["http", "https"],
        "urlgetter" => &["http", "https", "dnslookup", "tcpconnect", "tlshandshake"],
        "dnscheck" => &["https", "dot", "udp", "tcp"],
        "stunreachability" if record.version >= Some([0, 3, 0]) => &["stun"],
        _ => return None,
    };
    let input = record.input.filled()?;
    if !Url::parse(&input).is_some_and(|url| schemes.iter().any(|it| url.has_scheme(it))) {
        let rest = format!("; expected a URL that starts with {}://", schemes.join(":// or "));
        complaints.wrong(rule!("ooni.nettest.input"), record.input, &rest);
    }
    Some(())
}
