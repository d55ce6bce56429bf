//! Checks a stream of records: the schemas first, then the rules that a schema cannot express.

mod base;
mod cross;
mod repeats;
mod runtimes;
mod signed;

use std::cell::Cell;
use std::collections::HashSet;
use std::net::IpAddr;

use conform_sdk::{Context, Input, Result, rule};

use crate::blame::Faults;
use crate::catalogue::SEVERITIES;
use crate::complaints::Complaints;
use crate::json::Node;
use crate::json::pointer::Place;
use crate::measurement::Measurement;
use crate::privacy::{self, Secrets};
use crate::read::{self, Kind, Record};
use crate::schema::{Schemas, report};
use crate::settings::{self, Profile, Role};
use crate::signature::{self, PublicKey};
use crate::tally::Tally;
use crate::{address, meaning};
use base::Fields;
use repeats::Repeats;
use runtimes::{Runtimes, Span};

pub fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
    let checker = Checker {
        profile: Profile::of(cx),
        role: Role::of(cx),
        keys: PublicKey::given(cx)?,
        probe_addresses: settings::probe_addresses(cx)?,
    };
    let secrets = Secrets::named(&checker.probe_addresses);
    let (mut tally, mut repeats, mut runtimes) =
        (Tally::new(cx), Repeats::default(), Runtimes::default());
    let work = |record: &Record<'_>, faults: &mut Faults<'_>| {
        (record.fingerprint, checker.record(record, faults))
    };
    read::in_parallel(input, cx, work, |mut outcome| {
        if let Some((fingerprint, span)) = outcome.result.filter(|_| outcome.is_record) {
            outcome.findings.extend(repeats.check(fingerprint, outcome.line));
            outcome.findings.extend(runtimes.check(span, outcome.line));
        }
        if !checker.probe_addresses.is_empty() {
            let pointers = outcome.findings.iter_mut().filter_map(|it| it.pointer.as_mut());
            for text in pointers.chain(&mut outcome.producer) {
                *text = address::mask(text, |run| secrets.covers(run)).into();
            }
        }
        tally.add(outcome);
        Ok(())
    })
}

struct Checker {
    profile: Profile,
    role: Option<Role>,
    keys: Vec<PublicKey>,
    probe_addresses: Vec<IpAddr>,
}

impl Checker {
    fn record(&self, record: &Record<'_>, faults: &mut Faults<'_>) -> Option<Span> {
        let (schemas, root) = (Schemas::of(self.profile), record.root);
        let span = Cell::new(None);
        match record.kind {
            Kind::Header => {
                report(schemas.header.failures(root), faults);
                base::disclosure(&Fields::of(&Place::root(root)), faults);
                report_privacy(root, &self.probe_addresses, faults);
            }
            Kind::Entry(header) => {
                report(schemas.entry.failures(root), faults);
                let stated = address::listed(header["probe_ip"].as_str().unwrap_or_default());
                let mut known = self.probe_addresses.clone();
                known.extend(stated.filter(|it| address::is_public(*it)).take(1));
                report_privacy(root, &known, faults);
            }
            Kind::Measurement
                if !root.members().any(|member| schemas.is_core_field(member.name())) =>
            {
                let complaint = "has none of a measurement's fields; expected `test_name`, `test_keys` and the others";
                let record = Place::root(root);
                faults.blame(rule!("ooni.container.not-a-record"), &record, complaint);
                return None;
            }
            Kind::Measurement => {
                let role =
                    self.role.unwrap_or(if record.submitted { Role::Probe } else { Role::Any });
                if signature::proof(root).is_some() {
                    signed::check(root, schemas, faults, |root, faults| {
                        span.set(self.measurement(root, role, faults))
                    });
                } else {
                    report(schemas.failures(root), faults);
                    span.set(self.measurement(root, role, faults));
                }
            }
        }
        drop_follow_on_faults(faults);
        signature::check(record, &self.keys, faults);
        span.get()
    }

    /// The checks of a measurement that no schema makes.
    fn measurement(&self, root: Node<'_>, role: Role, faults: &mut Faults<'_>) -> Option<Span> {
        let is_well_typed = !faults.list.iter().any(|fault| {
            fault.pointer.as_ref().is_some_and(|at| at.starts_with("/test_keys"))
                && SEVERITIES.is_error(fault.rule, self.profile.name())
        });
        let place = Place::root(root);
        let fields = Fields::of(&place);
        base::check(&fields, self.profile, role, faults);
        cross::check(&fields, self.profile, faults);
        // An envelope in an archive was accepted by the collector of its day.
        if self.role == Some(Role::Probe) {
            base::for_collector(&fields, faults);
        }

        let (mut record, mut complaints) = (Measurement::of(root), Complaints::default());
        record.is_under_test = self.role == Some(Role::Probe);
        meaning::check(&record, is_well_typed, &mut complaints);
        privacy::check(&record, &self.probe_addresses, &mut complaints);
        complaints.report(root, faults);

        let (test_start, start) = (fields.test_start?.0, fields.measurement_start?.0);
        Some(Span { test_start, wait: (start - test_start) as f64, runtime: record.runtime? })
    }
}

/// Searches one document of a 0.1.0 report for leaks.
fn report_privacy(root: Node<'_>, known: &[IpAddr], faults: &mut Faults<'_>) {
    let mut complaints = Complaints::default();
    privacy::check(&Measurement::of_entry(root), known, &mut complaints);
    complaints.report(root, faults);
}

/// A value that was replaced so that the record could be read is not blamed a second time.
fn drop_follow_on_faults(faults: &mut Faults<'_>) {
    let replacing = [rule!("ooni.syntax.utf8"), rule!("ooni.syntax.number")];
    let replaced = faults.list.iter().filter(|fault| replacing.contains(&fault.rule));
    let replaced: HashSet<_> = replaced.map(|fault| fault.pointer.clone()).collect();
    faults.list.retain(|fault| fault.value.is_none() || !replaced.contains(&fault.pointer));
}
