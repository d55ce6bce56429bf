//! Checks a stream of records: the schemas first, then the rules that a schema cannot express.

mod base;
mod cross;
mod repeats;
mod signed;
mod templates;

use std::collections::HashSet;

use conform_sdk::{Context, Input, Result, rule};

use crate::blame::Faults;
use crate::json::Node;
use crate::json::pointer::Place;
use crate::read::{self, Kind, Record};
use crate::schema::{Schemas, report};
use crate::settings::{Profile, Role};
use crate::signature::{self, PublicKey};
use crate::tally::Tally;
use base::Fields;
use repeats::Repeats;

pub fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
    let checker =
        Checker { profile: Profile::of(cx), role: Role::of(cx), keys: PublicKey::given(cx)? };
    let (mut tally, mut repeats) = (Tally::new(cx), Repeats::default());
    let work = |record: &Record<'_>, faults: &mut Faults<'_>| {
        checker.record(record, faults);
        record.fingerprint
    };
    read::in_parallel(input, cx, work, |mut outcome| {
        if let Some(fingerprint) = outcome.result.filter(|_| outcome.is_record) {
            outcome.findings.extend(repeats.check(fingerprint, outcome.line));
        }
        tally.add(outcome);
        Ok(())
    })
}

struct Checker {
    profile: Profile,
    role: Option<Role>,
    keys: Vec<PublicKey>,
}

impl Checker {
    fn record(&self, record: &Record<'_>, faults: &mut Faults<'_>) {
        let (schemas, root) = (Schemas::of(self.profile), record.root);
        match record.kind {
            Kind::Header => {
                report(schemas.header.failures(root), faults);
                base::disclosure(&Fields::of(&Place::root(root)), faults);
            }
            Kind::Entry(_) => report(schemas.entry.failures(root), faults),
            Kind::Measurement
                if !root.members().any(|member| schemas.is_core_field(member.name())) =>
            {
                let complaint = "has none of a measurement's fields; expected `test_name`, `test_keys` and the others";
                let record = Place::root(root);
                return faults.blame(rule!("ooni.container.not-a-record"), &record, complaint);
            }
            Kind::Measurement => {
                let role =
                    self.role.unwrap_or(if record.submitted { Role::Probe } else { Role::Any });
                if signature::proof(root).is_some() {
                    signed::check(root, schemas, faults, |root, faults| {
                        self.measurement(root, role, faults)
                    });
                } else {
                    report(schemas.failures(root), faults);
                    self.measurement(root, role, faults);
                }
            }
        }
        drop_follow_on_faults(faults);
        signature::check(record, &self.keys, faults);
    }

    /// The checks of a measurement that no schema makes.
    fn measurement(&self, root: Node<'_>, role: Role, faults: &mut Faults<'_>) {
        let record = Place::root(root);
        let fields = Fields::of(&record);
        base::check(&fields, self.profile, role, faults);
        cross::check(&fields, self.profile, faults);
        let runtime = fields.get("test_runtime").and_then(|runtime| runtime.node.number());
        templates::check(&record, runtime, faults);
    }
}

/// A value that was replaced so that the record could be read is not blamed a second time.
fn drop_follow_on_faults(faults: &mut Faults<'_>) {
    let replacing = [rule!("ooni.syntax.utf8"), rule!("ooni.syntax.number")];
    let replaced = faults.list.iter().filter(|fault| replacing.contains(&fault.rule));
    let replaced: HashSet<_> = replaced.map(|fault| fault.pointer.clone()).collect();
    faults.list.retain(|fault| fault.value.is_none() || !replaced.contains(&fault.pointer));
}
