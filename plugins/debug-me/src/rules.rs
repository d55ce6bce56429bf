//! The ids of the rules in `specs/rules.yaml`.

pub const SYNTAX: &str = "debug-me.syntax";
pub const AMBIGUOUS: &str = "debug-me.syntax.ambiguous";
pub const HASH_METHOD: &str = "debug-me.syntax.hash-method";
pub const BLANK_LINE: &str = "debug-me.syntax.blank-line";
pub const LINE_END: &str = "debug-me.syntax.line-end";
pub const UNKNOWN_MEMBER: &str = "debug-me.syntax.unknown-member";
pub const NULL_OMITTED: &str = "debug-me.syntax.null-omitted";
pub const BASE64_BITS: &str = "debug-me.syntax.base64-bits";

pub const HASH_VALUES: &str = "debug-me.hash.values";
pub const HASH_ELAPSED: &str = "debug-me.hash.elapsed";
pub const HASH_RECOVERY: &str = "debug-me.hash.recovery";
pub const LOGGED_HASH: &str = "debug-me.logged-hash";
pub const LOGGED_HASH_RESTORED: &str = "debug-me.logged-hash.restored";
pub const SIGNATURE: &str = "debug-me.signature";
pub const WEAK_KEY: &str = "debug-me.signature.weak-key";
pub const UNCHECKED: &str = "debug-me.signature.unchecked";

pub const START: &str = "debug-me.start";
pub const VERSION: &str = "debug-me.version";
pub const DEVELOPER_VERSION: &str = "debug-me.version.developer";
pub const GPG: &str = "debug-me.gpg";
pub const GPG_ARMOUR: &str = "debug-me.gpg.armour";
pub const GPG_VALIDITY: &str = "debug-me.gpg.validity";
pub const ROLE: &str = "debug-me.role";
pub const OUTSIDER_CHAT: &str = "debug-me.role.outsider-chat";
pub const BAD_ACCEPT: &str = "debug-me.bad-accept";
pub const NOT_ACCEPTED: &str = "debug-me.not-accepted";
pub const WITHDRAWN: &str = "debug-me.not-accepted.withdrawn";
pub const SIGNER_UNTRUSTED: &str = "debug-me.signer.untrusted";
pub const SIGNER_ABSENT: &str = "debug-me.signer.absent";

pub const CHAIN: &str = "debug-me.chain";
pub const LOGGING_ORDER: &str = "debug-me.chain.logging-order";
pub const DUPLICATE: &str = "debug-me.duplicate";
pub const REPEATED_CHAT: &str = "debug-me.duplicate.chat";
pub const SEEN_CHAIN: &str = "debug-me.seen-chain";
pub const STALE_INPUT: &str = "debug-me.seen-chain.stale-input";
pub const PREV_ENTERED: &str = "debug-me.prev-entered";
pub const ECHO: &str = "debug-me.echo";
pub const REJECTION: &str = "debug-me.rejection";

pub const WIRE_HANDSHAKE: &str = "debug-me.wire.handshake";
pub const WIRE_FRAME: &str = "debug-me.wire.frame";
pub const WIRE_MASK: &str = "debug-me.wire.mask";
pub const WIRE_CUT: &str = "debug-me.wire.cut";
pub const WIRE_FRAMING: &str = "debug-me.wire.framing";
pub const WIRE_ORDER: &str = "debug-me.wire.order";
pub const WIRE_VERSION: &str = "debug-me.wire.version";
pub const WIRE_SENDER: &str = "debug-me.wire.sender";
pub const WIRE_PROTOBUF: &str = "debug-me.wire.protobuf";
pub const WIRE_UNKNOWN_FIELD: &str = "debug-me.wire.unknown-field";
pub const WIRE_ONE_WAY: &str = "debug-me.wire.one-way";
pub const WIRE_ENCODING: &str = "debug-me.wire.encoding";
