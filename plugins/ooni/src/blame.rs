//! Collects the faults of one record, with messages that never show the probe's address.

use conform_json::{Flaw, JsonType};
use conform_sdk::text::{escape, quote, truncate};

use crate::address;
use crate::fault::{Fault, MAX_FAULTS, MISSING};
use crate::json::Node;
use crate::json::pointer::{self, Place};

/// How many characters of a value are shown.
const SHOWN: usize = 60;
/// The members that exist to hold the probe's address. However malformed, it is never shown.
const PRIVATE: [&str; 2] = ["probe_ip", "real_address"];
/// What an excerpt has in place of a value that leaks something.
const HIDDEN: &str = "(not shown)";

/// The faults of one record.
pub struct Faults<'a> {
    /// The JSON text that the spans are in.
    pub text: &'a [u8],
    pub list: Vec<Fault>,
    /// The rules that have reached the host's cap on listed findings. Their faults get no message.
    pub unlisted: &'a [&'static str],
    /// Whether faults were dropped for passing the limit. The record must then be refused.
    pub overflowed: bool,
}

impl<'a> Faults<'a> {
    pub fn new(text: &'a [u8], list: Vec<Fault>) -> Self {
        Self { text, list, unlisted: &[], overflowed: false }
    }

    /// The faults that a reader found.
    pub fn of_flaws(text: &'a [u8], flaws: Vec<Flaw>) -> Self {
        Self::new(text, flaws.into_iter().map(Fault::from).collect())
    }

    pub fn is_listed(&self, rule: &str) -> bool {
        !self.unlisted.contains(&rule)
    }

    /// Blames a value. The message is its name, then `complaint`.
    pub fn blame(&mut self, rule: &'static str, place: &Place<'_, '_>, complaint: &str) {
        self.blame_at(rule, place.node, place.pointer(), complaint);
    }

    pub fn blame_at(&mut self, rule: &'static str, node: Node<'_>, at: String, complaint: &str) {
        let value = match self.is_listed(rule) {
            false => String::new(),
            true if is_private(&at) => address::MASK.into(),
            true => show(node),
        };
        self.push(Fault::new(rule, node.span(self.text), ""), at, value, complaint);
    }

    /// Blames a value that must not be shown in any form.
    pub fn blame_secret(
        &mut self,
        rule: &'static str,
        node: Node<'_>,
        at: String,
        complaint: &str,
    ) {
        self.push(Fault::new(rule, node.span(self.text), ""), at, HIDDEN.into(), complaint);
    }

    /// Reports that a record lacks the top-level member `name`.
    pub fn missing(&mut self, rule: &'static str, root: Node<'_>, name: &str, complaint: &str) {
        self.missing_at(rule, root, pointer::join(String::new(), name), complaint);
    }

    /// Reports that an object lacks the member that would be at the pointer `at`.
    pub fn missing_at(&mut self, rule: &'static str, node: Node<'_>, at: String, complaint: &str) {
        let start = node.span(self.text).start;
        self.push(Fault::new(rule, start..start + 1, ""), at, MISSING.into(), complaint);
    }

    fn push(&mut self, fault: Fault, at: String, value: String, complaint: &str) {
        if self.list.len() >= MAX_FAULTS {
            self.overflowed = true;
            return;
        }
        let message = match at.as_str() {
            _ if !self.is_listed(fault.rule) => String::new(),
            "" => format!("the record {complaint}"),
            at => format!("{} {complaint}", quote(&address::mask_all(&pointer::label(at)))),
        };
        self.list.push(Fault { message, pointer: Some(at), value: Some(value), ..fault });
    }

    pub fn first_of(&self, rules: &[&str]) -> Option<&Fault> {
        self.list.iter().find(|fault| rules.contains(&fault.rule))
    }
}

/// A value as a message names it after "is".
pub fn describe(node: Node<'_>, pointer: &str) -> String {
    match node.kind() {
        JsonType::Null => "null".into(),
        JsonType::Object => "an object".into(),
        JsonType::Array => "an array".into(),
        kind if is_private(pointer) => format!("a {kind} (not shown)"),
        _ => show(node),
    }
}

fn is_private(pointer: &str) -> bool {
    pointer.split('/').any(|step| PRIVATE.contains(&step))
}

/// A value as it is written, cut short and with no address in it.
fn show(node: Node<'_>) -> String {
    let (text, quote) = match node.kind() {
        JsonType::Object => return "{...}".into(),
        JsonType::Array => return "[...]".into(),
        JsonType::String => (node.text().unwrap_or_default(), "\""),
        _ => (node.raw().into(), ""),
    };
    // Masked before it is cut, since half an address would not be recognised.
    let masked = address::mask_all(truncate(&text, 4 * SHOWN));
    let shown = truncate(&masked, SHOWN);
    let more = if shown.len() < masked.len() { "..." } else { "" };
    format!("{quote}{}{more}{quote}", escape(shown))
}
