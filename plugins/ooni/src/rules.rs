//! The ids of the rules that Rust code names. The schemas name the others.

pub const ENCODING: &str = "ooni.syntax.encoding";
pub const UTF8: &str = "ooni.syntax.utf8";
pub const JSON: &str = "ooni.syntax.json";
pub const TRUNCATED: &str = "ooni.syntax.truncated";
pub const NUMBER: &str = "ooni.syntax.number";
pub const EMPTY: &str = "ooni.syntax.empty";
pub const REPEATED_MEMBER: &str = "ooni.syntax.repeated-member";
pub const LONE_SURROGATE: &str = "ooni.syntax.lone-surrogate";
pub const REPEATED_RECORD: &str = "ooni.syntax.repeated-record";
pub const LAYOUT: &str = "ooni.syntax.layout";

pub const NOT_A_RECORD: &str = "ooni.container.not-a-record";
pub const ENVELOPE: &str = "ooni.container.envelope";
pub const API_REPLY: &str = "ooni.container.api-reply";

pub const YAML_SYNTAX: &str = "ooni.yaml.syntax";
pub const YAML_UNFINISHED: &str = "ooni.yaml.unfinished";
pub const YAML_TAG: &str = "ooni.yaml.tag";
pub const YAML_NOT_JSON: &str = "ooni.yaml.not-json";
pub const REPORT_HEADER: &str = "ooni.report.header";
pub const REPORT_ENTRY: &str = "ooni.report.entry";
pub const CONVERSION: &str = "ooni.report.conversion";
pub const REPORT_NO_ENTRIES: &str = "ooni.report.no-entries";

pub const PROBE_IP: &str = "ooni.base.probe-ip";
pub const INPUT: &str = "ooni.base.input";
pub const BASE_TYPE: &str = "ooni.base.type";
pub const REQUIRED: &str = "ooni.base.required";
pub const VERSION_EXPERIMENTAL: &str = "ooni.base.version-experimental";
pub const EXPECTED_FIELD: &str = "ooni.base.expected-field";
pub const UNKNOWN_FIELD: &str = "ooni.base.unknown-field";
pub const EARLY_TIME: &str = "ooni.base.early-time";
pub const REPORT_FILENAME: &str = "ooni.base.report-filename";

pub const PROBE_MEASUREMENT_TIME: &str = "ooni.role.measurement-time";
pub const PUBLISHED_REPORT_ID: &str = "ooni.role.report-id";
pub const NO_REPORT_ID: &str = "ooni.role.no-report-id";
pub const PIPELINE_FIELD: &str = "ooni.role.pipeline-field";

pub const CROSS_TIME_ORDER: &str = "ooni.cross.time-order";
pub const CROSS_REPORT_ID: &str = "ooni.cross.report-id";
pub const CROSS_FILENAME: &str = "ooni.cross.report-filename";
pub const CROSS_CLOCK: &str = "ooni.cross.clock";

pub const EVENT_ORDER: &str = "ooni.template.time-order";
pub const EVENT_LATE: &str = "ooni.template.time-beyond-runtime";
pub const TCP_CONNECT: &str = "ooni.template.tcp-connect";
pub const CONNECT_STATUS: &str = "ooni.template.connect-status";

pub const PRIVACY_PROBE_IP: &str = "ooni.privacy.probe-ip";
pub const PRIVACY_ECHO: &str = "ooni.privacy.echoed-address";

pub const SIGNATURE_UNCHECKED: &str = "ooni.signature.unchecked";
pub const SIGNATURE_MISSING: &str = "ooni.signature.missing";
pub const SIGNATURE_MISMATCH: &str = "ooni.signature.mismatch";
pub const SIGNATURE_AMBIGUOUS: &str = "ooni.signature.ambiguous";
pub const SIGNED_VIEW: &str = "ooni.signature.view";
pub const HASH_VALUES: &str = "ooni.signature.objecthash";
pub const MARKER: &str = "ooni.redaction.marker";
pub const CORE_REDACTED: &str = "ooni.redaction.core-field";
pub const SALT: &str = "ooni.redaction.salt";
pub const REDACTED: &str = "ooni.redaction.redacted";
