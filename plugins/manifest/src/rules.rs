//! The ids of `specs/rules.yaml`.

pub const ENCODING: &str = "manifest.file.encoding";
pub const LINE_ENDING: &str = "manifest.file.line-ending";
pub const CARRIAGE_RETURN: &str = "manifest.file.carriage-return";
pub const BLANK_LINE: &str = "manifest.file.blank-line";
pub const MISSING_LINE: &str = "manifest.file.missing-line";
pub const EXTRA_LINE: &str = "manifest.file.extra-line";
pub const FINAL_NEWLINE: &str = "manifest.file.final-newline";
pub const BYTE_ORDER_MARK: &str = "manifest.file.byte-order-mark";
pub const TRAILING_SPACE: &str = "manifest.file.trailing-space";

pub const FLAT_LAYOUT: &str = "manifest.layout.flat";
pub const SECTIONS_LAYOUT: &str = "manifest.layout.sections";
pub const FIELDS: &str = "manifest.layout.fields";

pub const HEADER_ORDER: &str = "manifest.header.order";
pub const VERSION: &str = "manifest.header.version";
pub const SESSION_ID: &str = "manifest.header.session-id";
pub const OUTPUT_TYPE: &str = "manifest.header.output-type";
pub const OUTPUT_LOCAL: &str = "manifest.header.output-local";

pub const NO_SECTIONS: &str = "manifest.section.none";
pub const SECTION_ID: &str = "manifest.section.id";
pub const DUPLICATE_ID: &str = "manifest.section.duplicate-id";
pub const SYSTEM_TYPE: &str = "manifest.section.system-type";
pub const TELEMETRY: &str = "manifest.section.telemetry";
pub const CHALLENGE_MODE: &str = "manifest.section.challenge-mode";
pub const PRELUDE: &str = "manifest.section.prelude";
pub const HTML: &str = "manifest.section.html";
pub const NEVER_ENDS: &str = "manifest.section.never-ends";
pub const PAGE_CONDITION: &str = "manifest.section.page-condition";

pub const PREFIX: &str = "manifest.condition.prefix";
pub const TIMER_RANGE: &str = "manifest.condition.timer-range";
pub const TIMED_SECRET: &str = "manifest.condition.timed-secret";
pub const EMPTY_TOKEN: &str = "manifest.condition.empty-token";
pub const UNKNOWN_TOKEN: &str = "manifest.condition.unknown-token";
pub const LITERAL_SYNTAX: &str = "manifest.condition.literal-syntax";
pub const OPERATOR_SYNTAX: &str = "manifest.condition.operator-syntax";
pub const REGISTER_SYNTAX: &str = "manifest.condition.register-syntax";
pub const UNKNOWN_REGISTER: &str = "manifest.condition.unknown-register";
pub const STACK_UNDERFLOW: &str = "manifest.condition.stack-underflow";
pub const STACK_DEPTH: &str = "manifest.condition.stack-depth";
pub const UNUSED_VALUE: &str = "manifest.condition.unused-value";
pub const LITERAL_RANGE: &str = "manifest.condition.literal-range";
pub const ZERO_DIVISOR: &str = "manifest.condition.zero-divisor";
pub const LITERAL: &str = "manifest.condition.literal";
pub const REGISTER: &str = "manifest.condition.register";
pub const ARITHMETIC: &str = "manifest.condition.arithmetic";
pub const DIVISION: &str = "manifest.condition.division";
pub const COMPARISON: &str = "manifest.condition.comparison";
pub const LOGIC: &str = "manifest.condition.logic";
