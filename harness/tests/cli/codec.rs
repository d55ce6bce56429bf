use crate::common::manifests::{ERROR, INVALID, VALID};
use crate::common::{Scratch, utf16};

#[test]
fn what_decode_prints_encodes_back_however_it_was_saved() {
    let scratch = Scratch::default();
    let decoded = scratch.pipe(&["decode", "-"], VALID.as_bytes()).exits(0);
    assert_eq!(decoded.json()["session_id"], 42);
    let (json, yaml) = (&decoded.stdout, serde_yaml::to_string(&decoded.json()).unwrap());
    let saved = [
        json.clone().into_bytes(),
        format!("\u{FEFF}\n{json}\n\n").into(),
        utf16(&json.replace('\n', "\r\n")),
        yaml.into(),
    ];
    for bytes in saved {
        let encoded = scratch.pipe(&["encode", "-", "--format", "manifest"], &bytes).exits(0);
        assert_eq!(encoded.stdout.trim_end(), VALID.trim_end());
    }
}

#[test]
fn decoding_an_invalid_file_is_exit_1_with_its_errors() {
    let ran = Scratch::default().pipe(&["decode", "-"], INVALID.as_bytes()).exits(1);
    assert!(ran.stderr.contains(ERROR), "{}", ran.stderr);
}

#[test]
fn a_failed_encode_leaves_the_old_file() {
    let scratch = Scratch::default();
    scratch.write("out.manifest", "old").write("bad.json", "{\n\"layout\": nonsense}");
    scratch
        .conform(&["encode", "bad.json", "--format", "manifest", "--out", "out.manifest"])
        .exits(1)
        .says("line 2");
    assert_eq!(scratch.read("out.manifest"), "old");
}

#[test]
fn an_operation_has_the_flags_and_help_that_its_plugin_declares() {
    let scratch = Scratch::default();
    let eval = |arguments: &[&str]| scratch.conform(&[&["manifest", "eval"], arguments].concat());
    assert_eq!(eval(&["_0,_1,-", "--registers", "7,3,0,4,2"]).exits(0).stdout, "4\n");
    assert_eq!(eval(&["1,0,/", "--json"]).exits(0).json(), "Infinity");
    assert_eq!(eval(&["1,+"]).exits(1).says("1 | 1,+\n  |   ^").stdout, "");
    eval(&["1", "--registers", "7,x"]).exits(2).says("whole numbers separated by commas");
    eval(&["--help"]).exits(0).says("--registers");
}

#[test]
fn a_secret_is_for_its_owner_and_is_never_overwritten() {
    let scratch = Scratch::default();
    scratch.conform(&["ooni", "keygen", "probe.key"]).exits(0);
    let secret = scratch.read("probe.key");
    scratch.conform(&["ooni", "keygen", "--out", "probe.key"]).exits(2).says("never overwritten");
    scratch.conform(&["ooni", "keygen"]).exits(2);
    assert_eq!(scratch.read("probe.key"), secret);
    #[cfg(unix)]
    assert_eq!(
        std::os::unix::fs::MetadataExt::mode(&scratch.path("probe.key").metadata().unwrap())
            & 0o777,
        0o600
    );
}

#[test]
fn an_operation_never_overwrites_its_input() {
    let scratch = Scratch::default();
    scratch
        .write("a.dat", "data")
        .conform(&["telemetry", "repair", "a.dat", "./a.dat"])
        .exits(2)
        .says("is the input");
}

#[test]
fn the_catalogue_can_be_listed_and_explained() {
    let scratch = Scratch::default();
    scratch
        .conform(&["formats"])
        .exits(0)
        .says("--profile deployed (default)")
        .says("conform manifest eval");
    scratch.conform(&["rules", "--format", "manifest"]).exits(0).says(ERROR);
    scratch.conform(&["explain", ERROR]).exits(0).says("fix").says("erratum M15").says("manifest/");
    scratch.conform(&["explain", "T4"]).exits(0).says("erratum T4");
    scratch
        .conform(&["explain", "telemetry.buffer.typo"])
        .exits(2)
        .says("did you mean `telemetry.buffer.type`");
}
