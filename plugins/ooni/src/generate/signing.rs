//! Signed records, valid and tampered with, and inputs for the operations on them.

use conform_sdk::{FileArg, Sample, rule};
use serde_json::{Value, json};

use super::generator::Generator;
use super::spelling::plain;
use crate::json::Document;
use crate::signature::{self, SecretKey, redaction};

pub const RULES: [&str; 5] = [
    rule!("ooni.signature.missing"),
    rule!("ooni.signature.mismatch"),
    rule!("ooni.signature.ambiguous"),
    rule!("ooni.redaction.marker"),
    rule!("ooni.redaction.core-field"),
];

/// The order of edwards25519's group, little-endian.
const ORDER: [u128; 2] = [0x14de_f9de_a2f7_9cd6_5812_631a_5cf5_d3ed, 1 << 124];
/// The member that every record of this module has, to be salted, redacted or changed.
const NOTE: &str = "/test_keys/x_note";

impl Generator<'_> {
    pub fn for_hash(&mut self) -> Sample {
        let mut value = self.anything(3);
        match self.dice.below(16) {
            12 => value = json!([marker(&value), self.anything(1)]),
            13 => value = json!({"a": marker(&value).to_uppercase()}),
            14 => value = json!({marker(&json!("name")): value}),
            15 => value = json!([self.number()]),
            _ => {}
        }
        let mut sample = Sample::new(self.respell(&value));
        sample.rules = vec![rule!("ooni.signature.objecthash").into()];
        sample
    }

    pub fn for_sign(&mut self) -> Sample {
        let mut record = self.unsigned();
        if self.dice.one_in(2) {
            self.publish(&mut record);
        }
        let mut sample = self.about_signing(record, rule!("ooni.signature.view"));
        let key = FileArg {
            name: "probe.key".into(),
            bytes: hex::encode(self.dice.bytes::<32>()).into(),
        };
        sample.args.set("key", key);
        sample
    }

    pub fn for_redact(&mut self) -> Option<Sample> {
        let (record, _) = self.signed()?;
        let mut sample = self.about_signing(record, rule!("ooni.redaction.redacted"));
        sample.args.set("pointer", json!([NOTE]));
        Some(sample)
    }

    /// A signed record with its key: as it may be changed, or with `breach` as its only error.
    pub fn for_verify(&mut self, breach: Option<&str>) -> Option<Sample> {
        let (mut record, key) = self.signed()?;
        let mut keys = vec![key.public_bytes()];
        match breach {
            None => self.change_harmlessly(&mut record)?,
            Some(rule!("ooni.signature.mismatch")) if self.dice.one_in(6) => {
                keys[0] = SecretKey(keys[0]).public_bytes()
            }
            Some(rule) => self.tamper(rule, &mut record)?,
        }
        if self.dice.one_in(3) {
            keys.insert(self.dice.below(2), SecretKey(keys[0]).public_bytes());
        }
        let rule = if record.pointer(NOTE).is_some_and(Value::is_array) {
            rule!("ooni.redaction.salt")
        } else {
            rule!("ooni.signature.view")
        };
        let mut sample = self.about_signing(record, rule);
        if breach == Some(rule!("ooni.signature.ambiguous")) {
            let repeated =
                self.dice.pick(&["{\"probe_cc\":\"AQ\",", "{\"x_a\":null,\"x_a\":null,"]);
            sample.input.splice(..1, repeated.bytes());
            sample.value = None;
        }
        sample.args.set("public-key", keys.iter().map(hex::encode).collect::<Value>());
        Some(sample)
    }

    fn about_signing(&self, record: Value, rule: &str) -> Sample {
        let mut sample = plain(record);
        sample.rules = vec![rule.into()];
        sample
    }

    fn unsigned(&mut self) -> Value {
        let mut record = self.any_stock_measurement();
        record["test_keys"]["x_note"] = match self.dice.below(3) {
            0 => json!("note"),
            1 => json!([hex::encode(self.dice.bytes::<32>()), "note"]),
            _ => json!({"a": self.anything(2)}),
        };
        record
    }

    fn signed(&mut self) -> Option<(Value, SecretKey)> {
        let (key, mut record) = (SecretKey(self.dice.bytes()), self.unsigned());
        let json = record.to_string();
        let alpha = signature::signed_hash(Document::of(&json).ok()?.root());
        record["signature"] = hex::encode(key.prove(&alpha).ok()?).into();
        Some((record, key))
    }

    fn change_harmlessly(&mut self, record: &mut Value) -> Option<()> {
        match self.dice.below(5) {
            0 => {}
            1 => self.publish(record),
            2 => record.as_object_mut()?.sort_keys(),
            3 => record["x_padding"] = Value::Null,
            _ => redact(record, NOTE)?,
        }
        Some(())
    }

    fn tamper(&mut self, rule: &str, record: &mut Value) -> Option<()> {
        match rule {
            rule!("ooni.signature.missing") if self.dice.one_in(2) => {
                record["signature"] = Value::Null
            }
            rule!("ooni.signature.missing") => {
                drop(record.as_object_mut()?.shift_remove("signature"))
            }
            rule!("ooni.redaction.core-field") => {
                redact(record, self.dice.pick(&["/probe_asn", "/test_keys", "/test_start_time"]))?
            }
            rule!("ooni.redaction.marker") => {
                let valid = marker(record.pointer(NOTE)?);
                let faulty = [
                    &valid[..12],
                    &valid[..valid.len() - 2],
                    &format!("{valid}00"),
                    &format!("{}g", &valid[..75]),
                ];
                *record.pointer_mut(NOTE)? = self.dice.pick(&faulty).into();
            }
            rule!("ooni.signature.mismatch") => match self.dice.below(5) {
                0 => *record.pointer_mut(NOTE)? = json!("changed"),
                1 => record["x_added"] = json!(false),
                2 => record["test_keys"]["x_added"] = Value::Null,
                way => {
                    record["signature"] =
                        self.forge(record["signature"].as_str()?, way == 3)?.into()
                }
            },
            _ => {}
        }
        Some(())
    }

    /// A proof with one bit flipped, or with the group's order added to `s`.
    fn forge(&mut self, proof: &str, add_order: bool) -> Option<String> {
        let mut proof = hex::decode(proof).ok()?;
        if add_order {
            let half = |at: usize| Some(u128::from_le_bytes(*proof[at..].first_chunk()?));
            let (low, carry) = half(48)?.overflowing_add(ORDER[0]);
            let high = half(64)? + ORDER[1] + u128::from(carry);
            proof.splice(48.., [low, high].into_iter().flat_map(u128::to_le_bytes));
        } else {
            proof[self.dice.below(80)] ^= 1 << self.dice.below(8);
        }
        Some(hex::encode(proof))
    }
}

fn redact(record: &mut Value, pointer: &str) -> Option<()> {
    let value = record.pointer_mut(pointer)?;
    *value = marker(value).into();
    Some(())
}

fn marker(value: &Value) -> String {
    let json = value.to_string();
    Document::of(&json).map(|document| redaction::marker_for(document.root())).unwrap_or_default()
}
