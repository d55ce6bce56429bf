//! What a record gives away: the probe's address, a private bridge's, and secret options.
//!
//! [`echoes`] finds the places that show whose address they hold. [`copies`] then searches the whole
//! record for those addresses, and for any that the user names.

mod bridges;
mod copies;
mod echoes;
mod options;
mod scan;
mod twins;

use std::net::IpAddr;

use conform_sdk::rule;

use crate::address;
use crate::complaints::Complaints;
use crate::json::{Node, View};
use crate::measurement::Measurement;
use echoes::Kind;

/// With more addresses than this, a search for each is too slow.
const FEW: usize = 16;

/// `known` holds addresses of the probe from outside the record.
pub fn check<'a>(record: &Measurement<'a>, known: &[IpAddr], complaints: &mut Complaints<'a>) {
    let should_scrub_all =
        record.is_under_test || (record.is_go() && record.engine_version >= Some([3, 19, 0]));
    let stated = record.root.get("probe_ip");
    let mut own = known.to_vec();
    own.extend(
        address::listed(&stated.text().unwrap_or_default()).filter(|it| address::is_public(*it)),
    );
    let (mut blamed, mut unowned) = (vec![stated], Vec::new());
    for leak in echoes::find(record) {
        let (rule, complaint) = match leak.kind {
            Kind::Echo => (
                rule!("ooni.privacy.echoed-address"),
                "holds an address that may be the probe's; expected `[scrubbed]`",
            ),
            Kind::Twin => (
                rule!("ooni.privacy.scrubbed-twin"),
                "holds an address that another copy of this value has as `[scrubbed]`",
            ),
            Kind::Unowned => {
                unowned.extend(should_scrub_all.then_some(leak.value));
                continue;
            }
        };
        complaints.secret(rule, leak.value, complaint);
        blamed.push(leak.value);
        if leak.is_certain && own.len() < known.len() + FEW && !own.contains(&leak.address) {
            own.push(leak.address);
        }
    }
    let place = |value: &View<'_>| value.raw().as_ptr();
    let mut blamed: foldhash::HashSet<_> = match own.is_empty() && unowned.is_empty() {
        true => Default::default(),
        false => blamed.iter().map(place).collect(),
    };
    copies::find(record.root, &own, &mut |value, form| {
        if blamed.insert(place(&value)) {
            let complaint = format!("holds the probe's address{form}; expected `[scrubbed]`");
            complaints.secret(rule!("ooni.privacy.address-copy"), value, &complaint);
        }
    });
    for value in unowned.into_iter().filter(|value| !blamed.contains(&place(value))) {
        let complaint = "holds a public IP address, which today's engine would have scrubbed";
        complaints.secret(rule!("ooni.privacy.unscrubbed"), value, complaint);
    }
    for value in bridges::disclosed(record) {
        let complaint = "gives a private bridge away, since the target has a `target_source`; expected `[scrubbed]`";
        complaints.secret(rule!("ooni.privacy.private-bridge"), value, complaint);
    }
    options::check(record, complaints);
}

/// The addresses that no report may show.
pub struct Secrets(Vec<String>);

impl Secrets {
    pub fn named(addresses: &[IpAddr]) -> Self {
        Self(addresses.iter().map(IpAddr::to_string).collect())
    }

    /// Those that the record itself shows to be the probe's or a private bridge's.
    pub fn of(root: Node<'_>) -> Self {
        let record = Measurement::of(root);
        let stated = root.get("probe_ip").map_or("", Node::raw).replace(address::WITHHELD, "");
        let mut secrets: Vec<_> =
            address::candidates(&stated).map(str::to_ascii_lowercase).collect();
        secrets.extend(address::listed(&stated).map(|ip| ip.to_string()));
        let leaks = echoes::find(&record).into_iter().filter(|leak| leak.kind != Kind::Unowned);
        secrets.extend(leaks.map(|leak| leak.address.to_string()));
        for value in bridges::disclosed(&record) {
            secrets.extend(
                address::listed(value.name())
                    .chain(address::listed(value.raw()))
                    .map(|ip| ip.to_string()),
            );
        }
        secrets.sort();
        secrets.dedup();
        Self(secrets)
    }

    /// Whether a run of text that looks like an address holds one of them.
    pub fn covers(&self, run: &str) -> bool {
        let run = address::unescape_separators(run);
        let dotted = run.to_ascii_lowercase().replace('-', ".");
        let mut spellings = vec![Vec::from_iter(dotted.rsplit('.')).join("."), dotted];
        spellings.extend(address::listed(&run).map(|ip| ip.to_string()));
        self.0.len() > FEW
            || self.0.iter().any(|secret| spellings.iter().any(|run| run.contains(secret)))
    }
}
