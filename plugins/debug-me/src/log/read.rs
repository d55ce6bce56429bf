//! Reads the JSON form of a message.

use std::borrow::Cow;

use base64::Engine;
use base64::engine::general_purpose::{GeneralPurpose, PAD, STANDARD};
use conform_sdk::rule;
use conform_sdk::text::quote;

use super::json::{Dialect, Flaw, Node, Parsed};
use crate::hash::Digest;
use crate::message::{
    Action, Activity, Body, Gpg, Key, Links, Logged, Message, Payload, Side, Signature,
};
use crate::place::Field;

const LAX_BASE64: GeneralPurpose =
    GeneralPurpose::new(&base64::alphabet::STANDARD, PAD.with_decode_allow_trailing_bits(true));

/// A flaw that makes the message unreadable is returned as `Err`. The others collect in `flaws`.
pub struct Reader<'a> {
    dialect: Dialect,
    pub flaws: Vec<Flaw<'a>>,
    /// The text of each field that later findings may mark.
    pub fields: Vec<(Field, &'a str)>,
}

impl<'a> Reader<'a> {
    pub fn new(dialect: Dialect) -> Self {
        Self { dialect, flaws: Vec::new(), fields: Vec::new() }
    }

    pub fn line(&mut self, node: Node<'a>) -> Parsed<'a, Logged> {
        let [message, timestamp, hash] =
            self.record(node, ["loggedMessage", "loggedTimestamp", "loggedHash"])?;
        Ok(Logged {
            message: self.message(message.required()?)?,
            timestamp: self.number(timestamp.required()?)?,
            hash: self.chain_hash(Field::LoggedHash, hash)?,
        })
    }

    pub fn message(&mut self, node: Node<'a>) -> Parsed<'a, Message> {
        let wrapper = node.variant([Side::User, Side::Developer].map(Side::wrapper))?;
        let side = if wrapper.name == Side::User.wrapper() { Side::User } else { Side::Developer };
        let inner = wrapper.variant(["ActivityMessage", "ControlMessage"])?;
        if inner.name == "ActivityMessage" {
            return self.activity(side, inner);
        }
        let [action, signature] = self.record(inner, ["control", "controlSignature"])?;
        let body = Body::Control(self.action(action.required()?)?);
        Ok(Message { side, body, signature: self.signature(signature.required()?)? })
    }

    fn activity(&mut self, side: Side, node: Node<'a>) -> Parsed<'a, Message> {
        let names = ["activity", "prevActivity", "prevEntered", "elapsedTime", "activitySignature"];
        let [payload, activity, entered, elapsed, signature] = self.record(node, names)?;
        let payload = self.payload(side, payload.required()?)?;
        let links = Links {
            activity: self.chain_hash(Field::PrevActivity, activity)?,
            entered: self.chain_hash(Field::PrevEntered, entered)?,
        };
        let elapsed = elapsed.required()?;
        let elapsed = if elapsed.is_null() { f64::NAN } else { self.number(elapsed)? };
        let body = Body::Activity(Activity { payload, links, elapsed });
        Ok(Message { side, body, signature: self.signature(signature.required()?)? })
    }

    fn payload(&mut self, side: Side, node: Node<'a>) -> Parsed<'a, Payload> {
        self.fields.push((Field::Content, node.text));
        if side == Side::User {
            let [data] = self.record(node, ["seenData"])?;
            return Ok(Payload::Seen(self.bytes(data.required()?)?));
        }
        let [data, echo] = self.record(node, ["enteredData", "echoData"])?;
        let (data, echo) = (self.bytes(data.required()?)?, self.bytes(echo.required()?)?);
        Ok(Payload::Entered { data, echo })
    }

    fn action(&mut self, node: Node<'a>) -> Parsed<'a, Action> {
        self.fields.push((Field::Content, node.text));
        let action = node.variant([
            "SessionKey",
            "SessionKeyAccepted",
            "SessionKeyRejected",
            "ChatMessage",
            "EnteredRejected",
        ])?;
        Ok(match action.name {
            "SessionKey" => self.session_key(action)?,
            "SessionKeyAccepted" => Action::KeyAccepted(self.key(action)?),
            "SessionKeyRejected" => Action::KeyRejected(self.key(action)?),
            "ChatMessage" => {
                let [sender, text] = action.items()?;
                Action::Chat { sender: self.bytes(sender)?, text: self.bytes(text)? }
            }
            _ => {
                let [entered, last] =
                    self.record(action, ["enteredRejected", "enteredLastAccepted"])?;
                let entered = self.hash(entered.required()?)?;
                Action::EnteredRejected { entered, last_accepted: self.nullable_hash(last)? }
            }
        })
    }

    fn session_key(&mut self, node: Node<'a>) -> Parsed<'a, Action> {
        let [announced, version] = node.items()?;
        let announced = announced.variant(["UnSigned", "GpgSigned"])?;
        let (key, gpg) = if announced.name == "UnSigned" {
            (announced, None)
        } else {
            let [key, signature, export] = announced.items()?;
            (key, Some(Gpg { signature: self.bytes(signature)?, export: self.bytes(export)? }))
        };
        Ok(Action::SessionKey { key: self.key(key)?, gpg, version: self.bytes(version)? })
    }

    fn key(&mut self, node: Node<'a>) -> Parsed<'a, Key> {
        self.bytes(node)?.try_into().map_err(|bytes: Vec<u8>| {
            let message = format!("a key of {} bytes, expected 32", bytes.len());
            node.flaw(rule!("debug-me.syntax"), message)
        })
    }

    fn signature(&mut self, node: Node<'a>) -> Parsed<'a, Signature> {
        self.fields.push((Field::Signature, node.text));
        let kind = node.variant(["Ed25519Signature", "OtherSignature"])?;
        let wrap =
            if kind.name == "OtherSignature" { Signature::Other } else { Signature::Ed25519 };
        self.bytes(kind).map(wrap)
    }

    fn chain_hash(&mut self, field: Field, member: Member<'a>) -> Parsed<'a, Option<Digest>> {
        self.fields.extend(member.value.map(|node| (field, node.text)));
        self.nullable_hash(member)
    }

    fn nullable_hash(&mut self, member: Member<'a>) -> Parsed<'a, Option<Digest>> {
        match member.value {
            Some(node) if node.is_null() => Ok(None),
            Some(node) => self.hash(node).map(Some),
            None => {
                let message = format!("`{}` is left out, and taken as null", member.name);
                self.flaws.push(member.owner.flaw(rule!("debug-me.syntax.null-omitted"), message));
                Ok(None)
            }
        }
    }

    fn hash(&mut self, node: Node<'a>) -> Parsed<'a, Digest> {
        let [method, value] = self.record(node, ["hashMethod", "hashValue"])?;
        let (method, value) = (method.required()?, value.required()?);
        match &*method.string()? {
            "SHA512" => {}
            "SHA3" => {
                let message = "a hash is labelled SHA3, but version 1 hashes with SHA512".into();
                self.flaws.push(method.flaw(rule!("debug-me.syntax.hash-method"), message));
            }
            _ => return Err(method.unexpected("\"SHA512\"")),
        }
        Digest::from_hex(&self.borrowed_bytes(value)?)
            .ok_or_else(|| value.unexpected("128 lower-case hex digits"))
    }

    pub fn bytes(&mut self, node: Node<'a>) -> Parsed<'a, Vec<u8>> {
        self.borrowed_bytes(node).map(Cow::into_owned)
    }

    fn borrowed_bytes(&mut self, node: Node<'a>) -> Parsed<'a, Cow<'a, [u8]>> {
        let [text, base64] = self.record(node, ["v", "b64"])?.map(|member| member.value);
        if text.is_some() && base64.is_some() {
            let message = format!("`{}` has both `v` and `b64`, expected one", node.name);
            self.flaws.push(node.flaw(rule!("debug-me.syntax.ambiguous"), message));
        }
        match (text, base64) {
            (Some(text), _) => Ok(match text.string()? {
                Cow::Borrowed(text) => text.as_bytes().into(),
                Cow::Owned(text) => text.into_bytes().into(),
            }),
            (None, Some(base64)) => self.base64(base64).map(Cow::Owned),
            (None, None) => Err(node.unexpected("an object with `v` or `b64`")),
        }
    }

    fn base64(&mut self, node: Node<'a>) -> Parsed<'a, Vec<u8>> {
        let text = node.string()?;
        STANDARD.decode(&*text).or_else(|_| {
            let bytes = LAX_BASE64.decode(&*text).map_err(|_| node.unexpected("padded base64"))?;
            let message = "the last base64 digit has spare bits set, expected zeros".into();
            self.flaws.push(node.flaw(rule!("debug-me.syntax.base64-bits"), message));
            Ok(bytes)
        })
    }

    fn number(&self, node: Node<'a>) -> Parsed<'a, f64> {
        match (self.dialect, node.text) {
            (Dialect::Decoded, "\"NaN\"") => Ok(f64::NAN),
            (Dialect::Decoded, "\"Infinity\"") => Ok(f64::INFINITY),
            (Dialect::Decoded, "\"-Infinity\"") => Ok(f64::NEG_INFINITY),
            (Dialect::Decoded, _) => node.number(),
            // Adding zero drops the sign of -0, as debug-me's JSON parser does.
            (Dialect::Log, _) => Ok(node.number()? + 0.0),
        }
    }

    fn record<const N: usize>(
        &mut self,
        owner: Node<'a>,
        names: [&'static str; N],
    ) -> Parsed<'a, [Member<'a>; N]> {
        let members = owner.members(names)?;
        if let Some((name, node)) = members.unknown {
            let message =
                format!("{} is no member of `{}`, and not signed", quote(&name), owner.name);
            self.flaws.push(node.flaw(rule!("debug-me.syntax.unknown-member"), message));
        }
        if let Some(node) = members.repeated {
            let message = format!("`{}` is given twice; readers differ on which counts", node.name);
            self.flaws.push(node.flaw(rule!("debug-me.syntax.ambiguous"), message));
        }
        Ok(std::array::from_fn(|at| Member { owner, name: names[at], value: members.known[at] }))
    }
}

/// A member that an object may or may not have.
#[derive(Clone, Copy)]
struct Member<'a> {
    owner: Node<'a>,
    name: &'static str,
    value: Option<Node<'a>>,
}

impl<'a> Member<'a> {
    fn required(self) -> Parsed<'a, Node<'a>> {
        let Self { owner, name, value } = self;
        value.ok_or_else(|| {
            owner.flaw(rule!("debug-me.syntax"), format!("`{}` lacks `{name}`", owner.name))
        })
    }
}
