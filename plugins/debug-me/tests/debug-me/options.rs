//! `signer`, `keyring` and `peer`, as people really give them.

use base64::prelude::{BASE64_STANDARD, Engine};
use conform_sdk::testing::Reply;
use conform_sdk::{Error, FileArg};
use serde_json::json;

use crate::{BENCH, errors, session};

/// As GnuPG 2.2 shows it for the key that scripts give Ada.
const ADA: &str = "7528B87CBA9DE558DCE984D6A3D5BA359EC719F6";

fn export(name: &str, gpg: &str) -> String {
    let log = BENCH.encode(&json!({"steps": [{"announce": name, "gpg": gpg}]})).unwrap();
    let pointer =
        "/lines/0/loggedMessage/Developer/ControlMessage/control/SessionKey/0/GpgSigned/2/v";
    BENCH.decode(&log).unwrap().pointer(pointer).unwrap().as_str().unwrap().into()
}

fn with_file(option: &str, bytes: impl Into<Vec<u8>>, input: &[u8]) -> Reply {
    BENCH.clone().arg(option, FileArg { name: "file".into(), bytes: bytes.into() }).check(input)
}

#[test]
fn fingerprints_and_what_is_not_proved_are_always_stated() {
    let facts = BENCH.check(&session("log", json!([]))).facts;
    assert!(facts.iter().any(|(name, text)| name == "signer" && text.contains(ADA)));
    assert!(facts.iter().any(|(name, text)| name == "not proved" && text.contains("cut")));
}

#[test]
fn a_keyring_is_read_however_it_was_saved() {
    let armoured = export("ada", "primary");
    let base64: String = armoured.lines().filter(|line| !line.starts_with(['-', '='])).collect();
    let spellings = [
        BASE64_STANDARD.decode(base64).unwrap(),
        format!("\n{}\n\n{armoured}\n", export("bob", "subkey")).into(),
        format!("\u{FEFF}{}", armoured.replace('\n', "\r\n")).into(),
        armoured.replace('\n', " \t\n  ").into(),
        armoured.replace('\n', "\r").into(),
        format!("\u{FEFF}{armoured}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for keyring in spellings {
        assert!(errors(&with_file("keyring", keyring, &session("log", json!([])))).is_empty());
    }
}

#[test]
fn a_key_that_the_keyring_holds_as_revoked_is_not_trusted() {
    let reply = with_file("keyring", export("ada", "revoked"), &session("log", json!([])));
    assert_eq!(errors(&reply), ["debug-me.signer.untrusted"]);
}

#[test]
fn a_demanded_key_that_did_not_sign_does_not_count() {
    let script = json!({"steps": [
        {"announce": "user"}, {"show": "$ "}, {"announce": "ada", "gpg": "unbound-subkey"}, {"accept": "ada"},
    ]});
    let reply = BENCH.clone().arg("signer", ADA).check(&BENCH.encode(&script).unwrap());
    assert_eq!(errors(&reply), ["debug-me.gpg", "debug-me.signer.untrusted"]);
}

#[test]
fn one_direction_cannot_meet_a_demand_for_a_key_that_it_lacks() {
    let reply = BENCH.clone().arg("signer", ADA).check(&session("from-user", json!([])));
    assert_eq!(errors(&reply), ["debug-me.signer.untrusted"]);
}

#[test]
fn unusable_options_are_refused_and_never_ignored() {
    let (log, stream) = (session("log", json!([])), session("from-user", json!([])));
    let replies = [
        BENCH.clone().arg("signer", &ADA[24..]).check(&log),
        BENCH.clone().arg("signer", "").check(&log),
        BENCH.clone().arg("signer", json!([])).check(&log),
        BENCH.clone().arg("keyring", json!([])).check(&log),
        with_file("keyring", "", &log),
        with_file("keyring", "# No keys yet.\n", &log),
        with_file("keyring", "-----BEGIN PGP PUBLIC KEY BLOCK-----\n\nAAAA", &log),
        with_file("peer", stream.clone(), &log),
        with_file("peer", log.clone(), &stream),
        with_file("peer", stream.clone(), &stream),
    ];
    for reply in replies {
        assert!(matches!(reply.result, Err(Error::Refused(_))), "{reply:?}");
    }
}
