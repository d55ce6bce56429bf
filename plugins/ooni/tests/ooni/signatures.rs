//! A signature survives whatever keeps a record's content, and nothing else.

use conform_sdk::catalogue::Severity;
use conform_sdk::{Error, FileArg};
use proptest::prelude::*;
use proptest::sample::Index;
use serde_json::{Value, json};

use crate::{bench, pointers, record, seeded};

/// The seed of RFC 8032's first Ed25519 test, and its public key.
const SEED: &str = "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60";
const PUBLIC: &str = "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a";

fn file(bytes: impl Into<Vec<u8>>) -> FileArg {
    FileArg { name: "a.key".into(), bytes: bytes.into() }
}

fn sign(record: &Value, salted: &[&str]) -> Value {
    let reply = bench()
        .arg("key", file(SEED))
        .arg("salt", salted)
        .operate("sign", record.to_string().as_bytes());
    serde_json::from_slice(&reply.output).unwrap()
}

fn redact(record: &Value, pointer: &str) -> Value {
    bench().arg("pointer", pointer).operate("redact", record.to_string().as_bytes()).value.unwrap()
}

fn verifies(text: impl ToString) -> bool {
    let reply = bench().arg("public-key", PUBLIC).operate("verify", text.to_string().as_bytes());
    reply.result.is_ok() && reply.worst() < Some(Severity::Error)
}

/// A signed record with any JSON under `test_keys`.
fn signed() -> impl Strategy<Value = Value> {
    let scalar = prop_oneof![
        Just(Value::Null),
        any::<bool>().prop_map(Value::from),
        any::<i64>().prop_map(Value::from),
        any::<f64>().prop_map(Value::from),
        "\\PC{0,6}|[0-9e.~:# \n-]{1,4}|no|NO".prop_map(Value::from),
    ];
    let json = scalar.prop_recursive(3, 12, 4, |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..4).prop_map(Value::from),
            prop::collection::btree_map("[a-c/~]{0,2}", inner, 0..4).prop_map(Value::from_iter),
        ]
    });
    json.prop_map(|json| sign(&record(json!({"x_data": json})), &[]))
}

fn reversed(value: &Value) -> Value {
    match value {
        Value::Object(members) => {
            members.iter().rev().map(|(name, member)| (name, reversed(member))).collect()
        }
        Value::Array(items) => items.iter().map(reversed).collect(),
        scalar => scalar.clone(),
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn survives_indenting_reordering_and_yaml(record in signed()) {
        let (indented, yaml) = (format!("{record:#}"), serde_yaml::to_string(&record).unwrap());
        prop_assert!(verifies(indented) && verifies(reversed(&record)));
        prop_assert!(verifies(&yaml), "{}", yaml);
    }

    #[test]
    fn survives_redaction(record in signed(), choice in any::<Index>()) {
        let places = pointers(&record["test_keys"], "/test_keys");
        let place = choice.get(&places);
        let redacted = redact(&record, place);
        prop_assert!(redacted.pointer(place).unwrap().as_str().unwrap().starts_with("**REDACTED**"));
        prop_assert!(verifies(redacted));
    }

    #[test]
    fn fails_after_any_change(mut record in signed(), choice in any::<Index>()) {
        let place = choice.get(&pointers(&record, "")).clone();
        let value = record.pointer_mut(&place).unwrap();
        *value = match value.take() {
            Value::String(text) => json!(text + " "),
            Value::Number(number) => json!(number.as_f64().unwrap().next_up()),
            Value::Bool(flag) => json!(!flag),
            other => json!([other]),
        };
        prop_assert!(!verifies(record), "{}", place);
    }
}

#[test]
fn salt_is_fresh_and_leaves_a_valid_record() {
    let unsigned = record(
        json!({"tcp_connect": [{"ip": "192.0.2.1", "port": 1, "status": {"success": true}}]}),
    );
    let salted = ["/test_keys/tcp_connect/0/ip", "/test_keys/tcp_connect/0/port", "/test_name"];
    let [first, second] = [(); 2].map(|()| sign(&unsigned, &salted));
    assert_eq!(first.pointer(salted[0]).unwrap()[1], "192.0.2.1");
    assert_ne!(
        redact(&first, salted[0]).pointer(salted[0]),
        redact(&second, salted[0]).pointer(salted[0])
    );
    let reply =
        bench().profile("draft-2018").arg("public-key", PUBLIC).check(first.to_string().as_bytes());
    assert_eq!(reply.findings, []);
}

#[test]
fn a_new_key_verifies_its_own_records_and_ephemeral_keys_differ() {
    let keys = bench().operate("keygen", b"");
    let input = record(json!({})).to_string();
    let signed = bench().arg("key", file(keys.output)).operate("sign", input.as_bytes()).output;
    assert_eq!(
        bench().arg("public-key", keys.facts[0].1.as_str()).operate("verify", &signed).result,
        Ok(())
    );
    let ephemeral = || bench().arg("ephemeral", true).operate("sign", input.as_bytes()).output;
    assert_ne!(ephemeral(), ephemeral());
}

#[test]
fn key_files_may_be_saved_as_on_windows() {
    let windows = |key: &str| {
        file(
            format!("\u{FEFF}\r\n{key} # probe\r\n")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect::<Vec<_>>(),
        )
    };
    let signed = bench()
        .arg("key", windows(SEED))
        .operate("sign", record(json!({})).to_string().as_bytes())
        .output;
    assert_eq!(
        bench().arg("public-key", windows(PUBLIC)).operate("verify", &signed).result,
        Ok(())
    );
}

#[test]
fn bad_keys_and_pointers_are_refused() {
    let input = record(json!({})).to_string();
    let identity = format!("01{}", "0".repeat(62));
    for (op, flag, value) in [
        ("sign", "key", file(&SEED[1..]).into()),
        ("sign", "ephemeral", json!(false)),
        ("verify", "public-key", json!(identity)),
        ("verify", "public-key", file("# none\n").into()),
        ("redact", "pointer", json!("/nowhere")),
        ("redact", "pointer", json!("/probe_asn")),
        ("redact", "pointer", json!("/input")),
    ] {
        let reply = bench().arg(flag, value).operate(op, input.as_bytes());
        assert!(
            matches!(&reply.result, Err(Error::Refused(why)) if !why.contains(&SEED[1..])),
            "{op}: {reply:?}"
        );
    }
}

#[test]
fn every_record_must_verify() {
    let (signed, unsigned) = (sign(&record(json!({})), &[]), record(json!({})));
    assert!(verifies(format!("{signed}\n{signed}\n")));
    assert!(
        !verifies(format!("{signed}\n{unsigned}\n"))
            && !verifies(format!("{signed}\n{{"))
            && !verifies("")
    );
}

#[test]
fn each_line_of_values_gets_its_hash() {
    let hashes = |text: &str| bench().operate("hash", text.as_bytes()).output;
    let values = [r#""a""#, r#""b""#, "[1]", "{}", "2"];
    assert_eq!(hashes(&values.join("\n")), values.map(hashes).concat());
}

#[test]
fn the_line_that_keygen_printed_is_a_public_key() {
    let keys = bench().operate("keygen", b"");
    let line = format!("{}: {}\n", keys.facts[0].0, keys.facts[0].1);
    let input = record(json!({})).to_string();
    let signed = bench().arg("key", file(keys.output)).operate("sign", input.as_bytes()).output;
    for given in [json!(line), file(line.clone()).into(), file(format!("{PUBLIC}\n{line}")).into()]
    {
        let bench = bench().profile("draft-2018").arg("public-key", given);
        for reply in [bench.operate("verify", &signed), bench.check(&signed)] {
            assert_eq!((reply.worst(), reply.result), (None, Ok(())));
        }
    }
    // The label keeps a public key from being taken for a secret one.
    let reply = bench().arg("key", file(line)).operate("sign", input.as_bytes());
    assert!(matches!(reply.result, Err(Error::Refused(_))));
}

#[test]
fn a_check_with_no_key_in_its_list_is_refused() {
    let files = ["", "\n", "\u{FEFF}", "# none\n", "public key:\n"].map(|text| file(text).into());
    for given in
        files.into_iter().chain([json!([]), json!(""), json!([PUBLIC, Value::from(file(""))])])
    {
        let reply =
            bench().arg("public-key", given).check(record(json!({})).to_string().as_bytes());
        assert!(matches!(reply.result, Err(Error::Refused(_))), "{reply:?}");
    }
}
