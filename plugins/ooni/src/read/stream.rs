//! Tells what each YAML document is: a measurement, or the header or an entry of a 0.1.0 report.
//! A file may hold several reports, as `cat` joins them.

use std::sync::Arc;

use conform_json::JsonType;
use serde_json::Value;

use super::place;
use crate::json::Node;

/// Two of these in a later document make it a header, unless it has one of [`ENTRY_FIELDS`].
const HEADER_FIELDS: [&str; 6] =
    ["software_name", "software_version", "start_time", "probe_asn", "probe_cc", "probe_ip"];
const ENTRY_FIELDS: [&str; 4] = ["input", "test_runtime", "test_start_time", "test_started"];

/// What the documents so far mean for the next one.
#[derive(Clone, Default, PartialEq)]
pub struct Stream {
    expects: Expects,
    /// Whether a document has ended with `...`.
    pub has_end_markers: bool,
}

#[derive(Clone, Default, PartialEq)]
enum Expects {
    #[default]
    FirstDocument,
    Measurements,
    Entries(Arc<Header>),
}

#[derive(Default, PartialEq)]
pub struct Header {
    /// Null if the first document could not be read.
    pub fields: Value,
    pub producer: Option<String>,
    pub fingerprint: u64,
}

/// A document of a 0.1.0 report.
pub struct ReportPart {
    pub is_header: bool,
    pub header: Arc<Header>,
}

impl Stream {
    pub fn is_at_start(&self) -> bool {
        self.expects == Expects::FirstDocument
    }

    /// Takes the next document. Gives `None` if it is no part of a report.
    pub fn classify(&mut self, root: Node<'_>, fingerprint: u64) -> Option<ReportPart> {
        let has = |name: &&str| root.get(name).is_some();
        // Late headers also give their start as text. An entry's is a number.
        let is_of_entry = |name: &&str| {
            root.get(name).is_some_and(|it| *name != "test_start_time" || it.text().is_none())
        };
        let is_plainly_header = || {
            HEADER_FIELDS.into_iter().filter(has).count() >= 2
                && !ENTRY_FIELDS.iter().any(is_of_entry)
        };
        if may_be_header(root) && (self.is_at_start() || is_plainly_header()) {
            let (fields, producer) = (root.to_value(), place::producer(root));
            let header = Arc::new(Header { fields, producer, fingerprint });
            self.expects = Expects::Entries(header.clone());
            return Some(ReportPart { is_header: true, header });
        }
        let Expects::Entries(header) = &self.expects else {
            self.expects = Expects::Measurements;
            return None;
        };
        let is_measurement =
            has(&"test_keys") && (header.fields.is_null() || has(&"data_format_version"));
        (!is_measurement).then(|| ReportPart { is_header: false, header: header.clone() })
    }

    /// Takes a document that could not be read. The first was most likely a header.
    pub fn skip_unreadable(&mut self) {
        if self.is_at_start() {
            self.expects = Expects::Entries(Arc::default());
        }
    }
}

/// Few headers give their version, so any mapping may be one unless it is plainly a 0.2.0 record.
fn may_be_header(root: Node<'_>) -> bool {
    let has = |name: &&str| root.get(name).is_some();
    let version = root.get("data_format_version").and_then(Node::text);
    let is_record = ["test_keys", "content", "raw_measurement"].iter().any(has)
        || (!has(&"start_time") && version.is_some_and(|version| version != "0.1.0"));
    root.kind() == JsonType::Object && !is_record
}
