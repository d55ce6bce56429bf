//! Redaction markers, which stand for a value by its hash, and the salt that makes that safe.

use conform_sdk::rule;

use super::objecthash::{self, Hash, PREFIX, hidden_hash};
use super::view::is_signed;
use crate::blame::Faults;
use crate::json::pointer::{self, Place};
use crate::json::{Node, is_hex};
use crate::schema::Schemas;
use crate::settings::Profile;

/// A string that starts as a marker does, with the hash in it if it is well formed.
#[derive(Clone, Copy)]
pub enum Marker {
    Name(Option<Hash>),
    Value(Option<Hash>),
}

/// The marker that stands for a value.
pub fn marker_for(node: Node<'_>) -> String {
    format!("{PREFIX}{}", hex::encode(objecthash::of(node)))
}

/// The value in `[salt, value]`, if `node` is such a pair.
pub fn salted_value(node: Node<'_>) -> Option<Node<'_>> {
    let mut items = node.items();
    let (salt, value) = (items.next()?.text()?, items.next()?);
    (is_hex(&salt, 64) && !value.is_container() && items.next().is_none()).then_some(value)
}

/// Whether a top-level pointer leads to a field that no record may lack.
pub fn is_core(pointer: &str) -> bool {
    pointer.strip_prefix('/').is_some_and(|name| Schemas::of(Profile::Current).is_core_field(name))
}

/// Visits each marker in a record's signed view.
pub fn each_marker(record: &Place<'_, '_>, visit: &mut impl FnMut(&Place<'_, '_>, Marker)) {
    for member in record.members().filter(|member| is_signed(member.node)) {
        each_marker_within(&member, visit);
    }
}

/// Visits each marker in any value.
pub fn each_marker_within(place: &Place<'_, '_>, visit: &mut impl FnMut(&Place<'_, '_>, Marker)) {
    if place.name().starts_with(PREFIX) {
        visit(place, Marker::Name(hidden_hash(place.name())));
    }
    match place.node.text() {
        Some(text) if text.starts_with(PREFIX) => visit(place, Marker::Value(hidden_hash(&text))),
        Some(_) => {}
        None => place.children().for_each(|child| each_marker_within(&child, visit)),
    }
}

/// Reports a marker that holds no hash, and says whether it was one.
pub fn report_malformed(place: &Place<'_, '_>, marker: Marker, faults: &mut Faults<'_>) -> bool {
    let malformed = matches!(marker, Marker::Name(None) | Marker::Value(None));
    if malformed {
        let complaint =
            format!("starts with `{PREFIX}`; expected exactly 64 hex digits after that");
        faults.blame(rule!("ooni.redaction.marker"), place, &complaint);
    }
    malformed
}

/// Reports each redaction of a signed record, and says whether its hash can be trusted.
pub fn check(record: &Place<'_, '_>, faults: &mut Faults<'_>) -> bool {
    let mut valid = true;
    each_marker(record, &mut |place, marker| {
        let pointer = place.pointer();
        if report_malformed(place, marker, faults) {
            valid = false;
            return;
        }
        let is_top_level = pointer::parent(&pointer).is_empty();
        let core_field = rule!("ooni.redaction.core-field");
        let (rule, complaint) = match marker {
            Marker::Value(hash) if is_top_level && hash == Some(objecthash::of_null()) => {
                valid = false;
                (
                    rule!("ooni.redaction.marker"),
                    "stands for a top-level null, which is never signed",
                )
            }
            Marker::Value(_) if is_core(&pointer) => {
                (core_field, "is redacted, but no record may lack this field")
            }
            Marker::Name(Some(hash)) if is_top_level && hides_core_name(hash) => {
                (core_field, "hides the name of a field that no record may lack")
            }
            Marker::Value(_) => (rule!("ooni.redaction.redacted"), "is redacted"),
            Marker::Name(_) => (rule!("ooni.redaction.redacted"), "is a redacted name"),
        };
        faults.blame(rule, place, complaint);
    });
    valid
}

fn hides_core_name(hash: Hash) -> bool {
    Schemas::of(Profile::Current).core_fields().any(|name| objecthash::of_text(name) == hash)
}
