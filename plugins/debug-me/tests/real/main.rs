//! Holds the plugin against the real debug-me, which `CONFORM_DEBUG_ME` names.

use std::path::Path;
use std::process::{Command, Output};
use std::{env, fs};

use conform_debug_me::conform_plugin_debug_me;
use conform_sdk::FileArg;
use conform_sdk::testing::Bench;
use libtest_mimic::{Arguments, Trial};
use serde_json::{Value, json};

const CRATE: &str = env!("CARGO_MANIFEST_DIR");

fn main() {
    let trial = |name: &str, needs: &[&str], test: fn()| {
        let is_missing = needs.iter().any(|variable| env::var_os(variable).is_none());
        let run = move || {
            test();
            Ok(())
        };
        Trial::test(name, run).with_ignored_flag(is_missing)
    };
    let trials = vec![
        trial("it_verifies_our_logs", &["CONFORM_DEBUG_ME"], it_verifies_our_logs),
        trial("it_fails_our_forgeries", &["CONFORM_DEBUG_ME"], it_fails_our_forgeries),
        trial("we_verify_its_logs", &["CONFORM_DEBUG_ME", "CONFORM_PYTHON"], we_verify_its_logs),
    ];
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn it_verifies_our_logs() {
    let steps = json!([
        {"announce": "user", "gpg": "primary"},
        {"show": "$ ", "id": "prompt"},
        {"announce": "eve", "gpg": "none"},
        {"refuse": "eve"},
        {"announce": "ada", "gpg": "rsa", "spelling": "base64"},
        {"accept": "ada", "spelling": "reversed"},
        {"announce": "bob", "gpg": "subkey"},
        {"accept": "bob"},
        {"chat": "/é𝄞", "by": "ada", "spelling": "escaped"},
        {"type": "l", "id": "l", "by": "ada", "elapsed": 1e23},
        {"show": {"hex": "6cff00"}, "elapsed": 2.9802322387695312e-8},
        {"type": "s", "after": "l", "by": "bob", "elapsed": "NaN"},
        {"show": "s", "elapsed": "Infinity"},
        {"type": "y", "id": "y", "after": "prompt", "echo": "", "lost": true},
        {"reject": "y"},
    ]);
    for view in ["log", "server-log"] {
        let output = verify(&json!({"as": view, "steps": steps}));
        assert_eq!(output.status.code(), Some(0), "{view}: {output:?}");
    }
}

fn it_fails_our_forgeries() {
    let forgeries = [
        (json!({"show": "a", "tamper": "elapsed"}), "Failed to verify message signature"),
        (json!({"announce": "ada", "gpg": "replaced-text"}), "Bad GnuPG signature"),
        (json!({"announce": "ada", "gpg": "forged"}), "Bad GnuPG signature"),
        (json!({"announce": "ada", "gpg": "forged-rsa"}), "Bad GnuPG signature"),
    ];
    for (step, complaint) in forgeries {
        let output = verify(&json!({"steps": [{"announce": "user"}, {"show": "$ "}, step]}));
        assert_eq!(output.status.code(), Some(1), "{output:?}");
        assert!(String::from_utf8_lossy(&output.stderr).contains(complaint), "{output:?}");
    }
}

fn we_verify_its_logs() {
    let folder = tempfile::tempdir().unwrap();
    let recording = Command::new(env::var_os("CONFORM_PYTHON").expect("CONFORM_PYTHON"))
        .arg(Path::new(CRATE).join("tests/real/record_session.py"))
        .arg(env::var_os("CONFORM_DEBUG_ME").expect("CONFORM_DEBUG_ME"))
        .arg(folder.path())
        .output()
        .unwrap();
    assert!(recording.status.success(), "{}", String::from_utf8_lossy(&recording.stderr));

    let read = |name: &str| fs::read(folder.path().join(name)).unwrap();
    let keyring = FileArg { name: "keyring".into(), bytes: read("keyring.gpg") };
    let bench = Bench::new(conform_plugin_debug_me).arg("keyring", keyring);
    for log in ["user.log", "developer.log", "server.log", "ended.log"] {
        let reply = bench.check(&read(log));
        assert_eq!((reply.result, reply.findings), (Ok(()), Vec::new()), "{log}");
        let transcript = bench.operate("transcript", &read(log)).value.unwrap();
        let command = json!({"who": "developer 1", "event": "typed", "text": "echo $((6*7))\r"});
        assert!(transcript.as_array().unwrap().contains(&command), "{log}: {transcript}");
    }
}

fn verify(script: &Value) -> Output {
    let log = tempfile::NamedTempFile::new().unwrap();
    fs::write(&log, Bench::new(conform_plugin_debug_me).encode(script).unwrap()).unwrap();
    let wrapper = Path::new(CRATE).join("../../examples/peers/debug-me-verify.sh");
    Command::new(wrapper).arg(log.path()).output().unwrap()
}
