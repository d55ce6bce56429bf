//! debug-me's protobuf messages. Field numbers are unique across all of them.
//! This implements the rule `debug-me.wire.encoding`.

use std::ops::Range;

use conform_sdk::rule;

use super::fault::{Fault, range_of};
use super::protobuf::{RawField, Tag};
use crate::hash::Digest;
use crate::message::{Action, Activity, Body, Gpg, Key, Links, Message, Payload, Side, Signature};
use crate::place::Field;

const SEEN_DATA: Tag = Tag::delimited(1, "seen_data");
const ENTERED_DATA: Tag = Tag::delimited(2, "entered_data");
const ECHO_DATA: Tag = Tag::delimited(3, "echo_data");
const ACTIVITY: Tag = Tag::delimited(4, "activity");
const CONTROL: Tag = Tag::delimited(5, "control");
const PAYLOAD: Tag = Tag::delimited(6, "payload");
const ELAPSED: Tag = Tag::delimited(7, "elapsed");
const ACTIVITY_SIGNATURE: Tag = Tag::delimited(8, "signature");
const ACTION: Tag = Tag::delimited(9, "action");
const CONTROL_SIGNATURE: Tag = Tag::delimited(10, "signature");
const REJECTED: Tag = Tag::delimited(11, "entered_rejected");
const LAST_ACCEPTED: Tag = Tag::delimited(12, "entered_last_accepted");
const SESSION_KEY: Tag = Tag::delimited(13, "session_key");
const VERSION: Tag = Tag::delimited(14, "version");
const KEY_ACCEPTED: Tag = Tag::delimited(15, "key_accepted");
const KEY_REJECTED: Tag = Tag::delimited(16, "key_rejected");
const CHAT_SENDER: Tag = Tag::delimited(17, "chat_sender");
const CHAT_TEXT: Tag = Tag::delimited(18, "chat_text");
const ED25519: Tag = Tag::delimited(19, "ed25519");
const OTHER_SIGNATURE: Tag = Tag::delimited(20, "other_signature");
const KEY: Tag = Tag::delimited(21, "key");
const SIGNED_KEY: Tag = Tag::delimited(22, "signed_key");
const GPG_SIG: Tag = Tag::delimited(23, "gpg_sig");
const GPG_EXPORT: Tag = Tag::delimited(24, "gpg_export");
const UNSIGNED_KEY: Tag = Tag::delimited(25, "unsigned_key");
const ARMORED_SIG: Tag = Tag::delimited(26, "armored");
const ARMORED_EXPORT: Tag = Tag::delimited(27, "armored");
const SECONDS: Tag = Tag::double(28, "seconds");
const USER: Tag = Tag::delimited(29, "user");
const DEVELOPER: Tag = Tag::delimited(30, "developer");
const HASH_METHOD: Tag = Tag::delimited(31, "method");
const HASH_VALUE: Tag = Tag::delimited(32, "value");
const SHA512: Tag = Tag::boolean(33, "sha512");

/// The places of a message's fields, found while reading it.
#[derive(Default)]
pub struct Notes {
    pub fields: Vec<(Field, Range<usize>)>,
    /// The first field that the schema does not have.
    pub unknown: Option<Fault>,
}

/// Reads the `AnyMessage` that follows the type byte of `payload`.
pub fn read(payload: &[u8], notes: &mut Notes) -> Result<Message, Fault> {
    Reader { payload, notes }.any_message(Part { bytes: &payload[1..], name: "AnyMessage" })
}

/// The content of a field.
#[derive(Clone, Copy)]
struct Part<'a> {
    bytes: &'a [u8],
    name: &'static str,
}

struct Reader<'a> {
    payload: &'a [u8],
    notes: &'a mut Notes,
}

impl<'a> Reader<'a> {
    fn any_message(&mut self, part: Part<'a>) -> Result<Message, Fault> {
        let (side, message) = match self.fields(part, [USER, DEVELOPER])? {
            [Some(message), None] => (Side::User, message),
            [None, Some(message)] => (Side::Developer, message),
            _ => return Err(self.expected(part, "either user or developer")),
        };
        let (body, content, signature) = match self.fields(message, [ACTIVITY, CONTROL])? {
            [Some(activity), None] => {
                let [payload, elapsed, signature] =
                    self.all(activity, [PAYLOAD, ELAPSED, ACTIVITY_SIGNATURE])?;
                (Body::Activity(self.activity(side, payload, elapsed)?), payload, signature)
            }
            [None, Some(control)] => {
                let [action, signature] = self.all(control, [ACTION, CONTROL_SIGNATURE])?;
                (Body::Control(self.action(action)?), action, signature)
            }
            _ => return Err(self.expected(message, "either activity or control")),
        };
        for (field, part) in [(Field::Content, content), (Field::Signature, signature)] {
            self.notes.fields.push((field, range_of(self.payload, part.bytes)));
        }
        let signature = match self.fields(signature, [ED25519, OTHER_SIGNATURE])? {
            [Some(part), None] => Signature::Ed25519(part.bytes.into()),
            [None, Some(part)] => Signature::Other(part.bytes.into()),
            _ => return Err(self.expected(signature, "ed25519 alone")),
        };
        Ok(Message { side, body, signature })
    }

    fn activity(
        &mut self,
        side: Side,
        part: Part<'a>,
        elapsed: Part<'a>,
    ) -> Result<Activity, Fault> {
        let payload = match (side, self.fields(part, [SEEN_DATA, ENTERED_DATA, ECHO_DATA])?) {
            (Side::User, [Some(data), None, None]) => Payload::Seen(data.bytes.into()),
            (Side::User, _) => return Err(self.expected(part, "seen_data alone, from the user")),
            (Side::Developer, [None, Some(data), Some(echo)]) => {
                Payload::Entered { data: data.bytes.into(), echo: echo.bytes.into() }
            }
            _ => return Err(self.expected(part, "entered_data and echo_data, from a developer")),
        };
        let [seconds] = self.all(elapsed, [SECONDS])?;
        let seconds = seconds.bytes.try_into().map_err(|_| self.expected(seconds, "8 bytes"))?;
        Ok(Activity { payload, links: Links::NONE, elapsed: f64::from_le_bytes(seconds) })
    }

    fn action(&mut self, part: Part<'a>) -> Result<Action, Fault> {
        let tags = [
            REJECTED,
            LAST_ACCEPTED,
            SESSION_KEY,
            VERSION,
            KEY_ACCEPTED,
            KEY_REJECTED,
            CHAT_SENDER,
            CHAT_TEXT,
        ];
        Ok(match self.fields(part, tags)? {
            [Some(entered), last, None, None, None, None, None, None] => Action::EnteredRejected {
                entered: self.hash(entered)?,
                last_accepted: last.map(|last| self.hash(last)).transpose()?,
            },
            [None, None, Some(announced), Some(version), None, None, None, None] => {
                let (key, gpg) = self.announced_key(announced)?;
                Action::SessionKey { key, gpg, version: version.bytes.into() }
            }
            [None, None, None, None, Some(key), None, None, None] => {
                Action::KeyAccepted(self.key(key)?)
            }
            [None, None, None, None, None, Some(key), None, None] => {
                Action::KeyRejected(self.key(key)?)
            }
            [None, None, None, None, None, None, Some(sender), Some(text)] => {
                Action::Chat { sender: sender.bytes.into(), text: text.bytes.into() }
            }
            _ => return Err(self.expected(part, "the fields of exactly one kind of Control")),
        })
    }

    fn announced_key(&mut self, part: Part<'a>) -> Result<(Key, Option<Gpg>), Fault> {
        match self.fields(part, [SIGNED_KEY, GPG_SIG, GPG_EXPORT, UNSIGNED_KEY])? {
            [None, None, None, Some(key)] => Ok((self.key(key)?, None)),
            [Some(key), Some(signature), Some(export), None] => {
                let [signature] = self.all(signature, [ARMORED_SIG])?;
                let [export] = self.all(export, [ARMORED_EXPORT])?;
                let gpg = Gpg { signature: signature.bytes.into(), export: export.bytes.into() };
                Ok((self.key(key)?, Some(gpg)))
            }
            _ => Err(self.expected(part, "unsigned_key, or signed_key, gpg_sig and gpg_export")),
        }
    }

    fn key(&mut self, part: Part<'a>) -> Result<Key, Fault> {
        let [key] = self.all(part, [KEY])?;
        key.bytes.try_into().map_err(|_| self.expected(key, "32 bytes"))
    }

    fn hash(&mut self, part: Part<'a>) -> Result<Digest, Fault> {
        let [method, value] = self.all(part, [HASH_METHOD, HASH_VALUE])?;
        let [sha512] = self.all(method, [SHA512])?;
        if sha512.bytes != [1] {
            return Err(self.expected(sha512, "the value true"));
        }
        Digest::from_hex(value.bytes)
            .ok_or_else(|| self.expected(value, "128 lower-case hex digits"))
    }

    /// The fields of a message in which every field is required.
    fn all<const N: usize>(
        &mut self,
        part: Part<'a>,
        tags: [Tag; N],
    ) -> Result<[Part<'a>; N], Fault> {
        let found = self.fields(part, tags)?;
        match found.iter().position(Option::is_none) {
            Some(missing) => Err(self.expected(part, tags[missing].name)),
            None => Ok(found.map(|field| field.unwrap_or(part))),
        }
    }

    fn fields<const N: usize>(
        &mut self,
        part: Part<'a>,
        tags: [Tag; N],
    ) -> Result<[Option<Part<'a>>; N], Fault> {
        let (mut rest, mut found) = (part.bytes, [None; N]);
        while !rest.is_empty() {
            let from_here = Part { bytes: rest, ..part };
            let field =
                RawField::take(&mut rest).map_err(|cause| self.fault(from_here, cause.into()))?;
            let Some(index) = tags.iter().position(|tag| tag.number == field.number) else {
                self.note_unknown(field, part.name);
                continue;
            };
            let Tag { name, kind, .. } = tags[index];
            let whole = Part { bytes: field.whole, name };
            if field.kind != kind {
                let message = format!("{name} has wire type {}, expected {kind}", field.kind);
                return Err(self.fault(whole, message));
            }
            if found[index].replace(Part { bytes: field.content, name }).is_some() {
                return Err(self.fault(whole, format!("{name} is given twice")));
            }
        }
        Ok(found)
    }

    fn note_unknown(&mut self, field: RawField, owner: &'static str) {
        self.notes.unknown.get_or_insert_with(|| {
            let message = format!("field {} is no part of {owner}, and not signed", field.number);
            let bytes = range_of(self.payload, field.whole);
            Fault::new(rule!("debug-me.wire.unknown-field"), bytes, owner, message)
        });
    }

    fn expected(&self, part: Part, expected: &str) -> Fault {
        self.fault(part, format!("{} does not hold {expected}", part.name))
    }

    fn fault(&self, part: Part, message: String) -> Fault {
        let bytes = range_of(self.payload, part.bytes);
        Fault::new(rule!("debug-me.wire.protobuf"), bytes, part.name, message)
    }
}

/// An `AnyMessage`. The chain hashes do not travel.
pub fn write(message: &Message) -> Vec<u8> {
    let signature = match &message.signature {
        Signature::Ed25519(bytes) => ED25519.write(bytes),
        Signature::Other(bytes) => OTHER_SIGNATURE.write(bytes),
    };
    let body = match &message.body {
        Body::Activity(activity) => {
            let payload = PAYLOAD.write(&match &activity.payload {
                Payload::Seen(data) => SEEN_DATA.write(data),
                Payload::Entered { data, echo } => {
                    [ENTERED_DATA.write(data), ECHO_DATA.write(echo)].concat()
                }
            });
            let elapsed = ELAPSED.write(&SECONDS.write(&activity.elapsed.to_le_bytes()));
            ACTIVITY.write(&[payload, elapsed, ACTIVITY_SIGNATURE.write(&signature)].concat())
        }
        Body::Control(action) => {
            let action = ACTION.write(&write_action(action).concat());
            CONTROL.write(&[action, CONTROL_SIGNATURE.write(&signature)].concat())
        }
    };
    if message.side == Side::User { USER.write(&body) } else { DEVELOPER.write(&body) }
}

fn write_action(action: &Action) -> Vec<Vec<u8>> {
    let hash = |tag: Tag, hash: &Digest| {
        tag.write(&[HASH_METHOD.write(&SHA512.write(&[1])), HASH_VALUE.write(&hash.hex())].concat())
    };
    match action {
        Action::SessionKey { key, gpg, version } => {
            let announced = match gpg {
                None => UNSIGNED_KEY.write(&KEY.write(key)),
                Some(gpg) => [
                    SIGNED_KEY.write(&KEY.write(key)),
                    GPG_SIG.write(&ARMORED_SIG.write(&gpg.signature)),
                    GPG_EXPORT.write(&ARMORED_EXPORT.write(&gpg.export)),
                ]
                .concat(),
            };
            vec![SESSION_KEY.write(&announced), VERSION.write(version)]
        }
        Action::KeyAccepted(key) => vec![KEY_ACCEPTED.write(&KEY.write(key))],
        Action::KeyRejected(key) => vec![KEY_REJECTED.write(&KEY.write(key))],
        Action::Chat { sender, text } => vec![CHAT_SENDER.write(sender), CHAT_TEXT.write(text)],
        Action::EnteredRejected { entered, last_accepted } => {
            let last = last_accepted.iter().map(|last| hash(LAST_ACCEPTED, last));
            [hash(REJECTED, entered)].into_iter().chain(last).collect()
        }
    }
}
