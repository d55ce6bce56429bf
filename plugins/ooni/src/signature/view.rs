//! The signed view: the part of a record that its signature covers.

use super::objecthash::{self, Hash};
use crate::json::Node;

/// The members that are not signed: the proof itself, and what OONI's servers add or change.
pub const UNSIGNED: [&str; 7] = [
    "signature",
    "backend_version",
    "bucket_date",
    "id",
    "measurement_uid",
    "report_filename",
    "report_id",
];

/// Whether a top-level member is signed. Null is not, since the pipeline pads records with it.
pub fn is_signed(member: Node<'_>) -> bool {
    !UNSIGNED.contains(&member.name()) && !member.is_null()
}

/// The hash of a record's signed view, which is what the proof is over.
pub fn signed_hash(root: Node<'_>) -> Hash {
    objecthash::of_members(root.members().filter(|member| is_signed(*member)))
}
