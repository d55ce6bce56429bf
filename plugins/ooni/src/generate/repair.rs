//! Makes a record that fits the schemas mean nothing wrong, by taking out what a check objects to.
//!
//! Values are drawn one by one, so they often contradict each other. Such a record is valid, but an
//! implementation that refused it could not be blamed.

use conform_sdk::rule;
use serde_json::{Value, json};

use crate::blame::Faults;
use crate::complaints::Complaints;
use crate::fault::Fault;
use crate::json::{Document, pointer};
use crate::measurement::Measurement;
use crate::schema::{self, Schemas};
use crate::settings::Profile;
use crate::{meaning, privacy};

/// Each round removes something or fills a gap, so far fewer are ever needed.
const ROUNDS: usize = 64;

pub fn repair(record: &mut Value, profile: Profile) {
    for _ in 0..ROUNDS {
        let faults = faults_of(record, profile);
        if faults.is_empty() {
            return;
        }
        // From the end, so that removing an item does not move those still to come.
        for fault in faults.iter().rev() {
            mend(record, fault);
        }
    }
}

fn faults_of(record: &Value, profile: Profile) -> Vec<Fault> {
    let text = record.to_string();
    let Ok(document) = Document::of(&text) else { return Vec::new() };
    let (root, mut faults) = (document.root(), Faults::new(document.text, Vec::new()));
    schema::report(Schemas::of(profile).failures(root), &mut faults);
    let (measurement, mut complaints) = (Measurement::of(root), Complaints::default());
    meaning::check(&measurement, true, &mut complaints);
    privacy::check(&measurement, &[], &mut complaints);
    complaints.report(root, &mut faults);
    faults.list.sort_by_key(|fault| fault.span.start);
    faults.list
}

fn mend(record: &mut Value, fault: &Fault) -> Option<()> {
    let mut at = fault.pointer.as_deref()?;
    match at {
        "/test_version" => record["test_version"] = json!("0.1.0"),
        "/test_runtime" => record["test_runtime"] = json!(1.5),
        "/input" => record["input"] = Value::Null,
        "/test_helpers" => {
            record["test_helpers"] = json!({"backend": "https://helper.example.org"})
        }
        // An empty list is removed below. One that is missed even so takes the result with it.
        _ if fault.rule == rule!("ooni.steps.missing") && fault.is_missing_member() => {
            if record.as_object_mut()?.shift_remove("extensions").is_none() {
                record["test_keys"] = json!({"failure": "generic_timeout_error"});
            }
        }
        _ if fault.rule == rule!("ooni.nettest.expected-key") => {
            record["test_keys"][&*pointer::steps(at).next_back()?] = Value::Null;
            record["test_keys"]["failure"] = json!("generic_timeout_error");
        }
        _ => {
            // What lacks a member that it needs goes as a whole.
            if fault.is_missing_member() {
                at = pointer::parent(at);
            }
            let last = pointer::steps(at).next_back()?;
            match record.pointer_mut(pointer::parent(at))? {
                Value::Array(items) => {
                    let index = last.parse().ok().filter(|index| *index < items.len())?;
                    items.remove(index);
                }
                owner => _ = owner.as_object_mut()?.shift_remove(&*last),
            }
        }
    }
    Some(())
}
