//! Checks the fields of a signed record, where a salted pair may stand for a scalar and a
//! redaction marker for anything.

use std::collections::HashSet;

use conform_sdk::rule;

use crate::blame::Faults;
use crate::json::pointer::{self, Place};
use crate::json::{Document, Node};
use crate::schema::{self, Schemas};
use crate::signature::redaction::{self, Marker};

/// Runs the schemas, then `rest`, on the record with its salted pairs opened.
pub fn check(
    root: Node<'_>,
    schemas: &'static Schemas,
    faults: &mut Faults<'_>,
    rest: impl Fn(Node<'_>, &mut Faults<'_>),
) {
    let opened = open_salted_pairs(root, faults.text, schemas);
    let Ok(document) = Document::of(&opened) else { return };
    let mut inner = Faults::new(document.text, Vec::new());
    schema::report(schemas.failures(document.root()), &mut inner);
    rest(document.root(), &mut inner);
    faults.overflowed |= inner.overflowed;

    let (mut hidden, mut lacking) = (HashSet::new(), HashSet::new());
    redaction::each_marker(&Place::root(root), &mut |place, marker| {
        let pointer = place.pointer();
        if matches!(marker, Marker::Name(_)) {
            lacking.insert(pointer::parent(&pointer).to_owned());
        }
        hidden.insert(pointer);
    });
    faults.list.extend(inner.list.into_iter().filter(|fault| {
        let pointer = fault.pointer.as_deref().unwrap_or_default();
        let may_be_renamed = fault.is_missing_member()
            && fault.rule != rule!("ooni.base.required")
            && lacking.contains(pointer::parent(pointer));
        !hidden.contains(pointer) && !may_be_renamed
    }));
}

/// A copy of the text in which each `[salt, value]` that fails the schemas is just its value. The
/// rest of the pair, and all before the record, become spaces, so that every offset stays the same.
fn open_salted_pairs(root: Node<'_>, text: &[u8], schemas: &'static Schemas) -> String {
    let mut opened = " ".repeat(root.span(text).start) + root.raw();
    // The first round may open `test_name`, which chooses the schema of the second.
    for _ in 0..2 {
        let before = opened.clone();
        let Ok(document) = Document::of(&before) else { break };
        for pair in schemas.failures(document.root()).iter().flatten().map(|failure| failure.node) {
            if let Some(value) = redaction::salted_value(pair) {
                let (outer, inner) = (pair.span(document.text), value.span(document.text));
                for blank in [outer.start..inner.start, inner.end..outer.end] {
                    opened.replace_range(blank.clone(), &" ".repeat(blank.len()));
                }
            }
        }
        if opened == before {
            break;
        }
    }
    opened
}
