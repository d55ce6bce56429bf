//! The ids of the catalogue's rules, and the field that a finding marks.

use conform_sdk::Finding;

/// A named stretch of the input.
#[derive(Clone, Copy)]
pub struct Field {
    pub offset: u64,
    pub length: u64,
    pub label: &'static str,
}

impl Field {
    pub fn new(offset: u64, length: u64, label: &'static str) -> Self {
        Self { offset, length, label }
    }

    pub fn breaks(self, rule: &'static str, message: impl Into<String>) -> Finding {
        Finding::new(rule, message).bytes(self.offset, self.length).label(self.label)
    }
}

/// A number with its noun, for a message: `1 word`, `2 words`.
pub fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    let count = count.try_into().unwrap_or(u64::MAX);
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub const FILE_BYTE_ORDER: &str = "telemetry.file.byte-order";
pub const FILE_VERSION: &str = "telemetry.file.version";
pub const FILE_HEADER: &str = "telemetry.file.header";
pub const FILE_RESERVED: &str = "telemetry.file.reserved";
pub const FILE_SECTION_COUNT: &str = "telemetry.file.section-count";
pub const FILE_TRUNCATED: &str = "telemetry.file.truncated";
pub const FILE_TRAILING_BYTES: &str = "telemetry.file.trailing-bytes";
pub const FILE_OTHER_CAUSE: &str = "telemetry.file.other-cause";

pub const SECTION_VERSION: &str = "telemetry.section.version";
pub const SECTION_RESERVED: &str = "telemetry.section.reserved";
pub const SECTION_REGISTER_COUNT: &str = "telemetry.section.register-count";
pub const SECTION_BUFFER_COUNT: &str = "telemetry.section.buffer-count";
pub const SECTION_BUFFERS: &str = "telemetry.section.buffers";

pub const REGISTERS_NUMBER: &str = "telemetry.registers.number";
pub const REGISTERS_CONSISTENT: &str = "telemetry.registers.consistent";
pub const REGISTERS_REPLAY: &str = "telemetry.registers.replay";

pub const BUFFER_TYPE: &str = "telemetry.buffer.type";
pub const BUFFER_RECORD_SIZE: &str = "telemetry.buffer.record-size";
pub const BUFFER_LENGTH: &str = "telemetry.buffer.length";
pub const BUFFER_HIGH_WORD: &str = "telemetry.buffer.high-word";
pub const BUFFER_FULL: &str = "telemetry.buffer.full";

pub const TIME_ORDER: &str = "telemetry.time.order";
pub const TIME_SPAN: &str = "telemetry.time.span";

pub const ACTION_TYPE: &str = "telemetry.action.type";
pub const ACTION_ERROR_TYPE: &str = "telemetry.action.error-type";
pub const ACTION_DIGIT: &str = "telemetry.action.digit";
pub const ACTION_UNUSED_DATA: &str = "telemetry.action.unused-data";

pub const EVENT_TYPE: &str = "telemetry.event.type";
pub const EVENT_ERROR_TYPE: &str = "telemetry.event.error-type";
pub const EVENT_LENGTH: &str = "telemetry.event.length";
pub const EVENT_PAYLOAD_SIZE: &str = "telemetry.event.payload-size";
pub const EVENT_START: &str = "telemetry.event.start";
pub const EVENT_END: &str = "telemetry.event.end";
pub const EVENT_ACTIVATION_CHANGE: &str = "telemetry.event.activation-change";

pub const TIMESYNC_ONCE: &str = "telemetry.timesync.once";
pub const TIMESYNC_CLICKS: &str = "telemetry.timesync.clicks";
pub const TIMESYNC_PRESENT: &str = "telemetry.timesync.present";

pub const SECRET_FLAG: &str = "telemetry.secret.flag";
pub const SECRET_DIGITS_ONLY: &str = "telemetry.secret.digits-only";
pub const SECRET_CODE: &str = "telemetry.secret.code";
pub const SECRET_LENGTH: &str = "telemetry.secret.length";

pub const CHALLENGE_SIZE: &str = "telemetry.challenge.size";
pub const CHALLENGE_POSITIONS: &str = "telemetry.challenge.positions";
pub const CHALLENGE_VALUE: &str = "telemetry.challenge.value";
pub const CHALLENGE_PERMUTATION: &str = "telemetry.challenge.permutation";
pub const CHALLENGE_IDENTITY: &str = "telemetry.challenge.identity";

pub const SUBMIT_FLAG: &str = "telemetry.submit.flag";
pub const SUBMIT_POSITION: &str = "telemetry.submit.position";
pub const SUBMIT_VERDICT: &str = "telemetry.submit.verdict";
pub const SUBMIT_LENGTH: &str = "telemetry.submit.length";

pub const FORM_BYTE: &str = "telemetry.form.byte";
pub const FORM_UTF8: &str = "telemetry.form.utf8";
pub const FORM_SIZE: &str = "telemetry.form.size";
pub const FORM_PAIRS: &str = "telemetry.form.pairs";

pub const CONTROLLER_LAYOUT: &str = "telemetry.controller.layout";
pub const CONTROLLER_ASCII: &str = "telemetry.controller.ascii";
pub const CONTROLLER_SIZES: &str = "telemetry.controller.sizes";
pub const CONTROLLER_NAMES: &str = "telemetry.controller.names";

pub const STUDY_SESSION_ID: &str = "telemetry.study.session-id";
pub const STUDY_OUTPUT: &str = "telemetry.study.output";
pub const STUDY_SECTION_COUNT: &str = "telemetry.study.section-count";
pub const STUDY_SECTION_ID: &str = "telemetry.study.section-id";
pub const STUDY_SYSTEM_TYPE: &str = "telemetry.study.system-type";
pub const STUDY_CHALLENGE_MODE: &str = "telemetry.study.challenge-mode";

// Only an implementation can break these. The generator names them as what a sample tests.
pub const FILE_STRUCTURE: &str = "telemetry.file.structure";
pub const BUFFER_LONG: &str = "telemetry.buffer.long";
pub const RECORD_FIELDS: &str = "telemetry.record.fields";
pub const TIME_WRAP: &str = "telemetry.time.wrap";
pub const SECRET_ENCODING: &str = "telemetry.secret.encoding";
pub const CHALLENGE_GRID: &str = "telemetry.challenge.grid";
pub const SUBMIT_RESPONSE: &str = "telemetry.submit.response";
pub const FORM_TEXT: &str = "telemetry.form.text";
pub const CONTROLLER_PARAMETERS: &str = "telemetry.controller.parameters";
pub const EVENT_PAUSE: &str = "telemetry.event.pause";
