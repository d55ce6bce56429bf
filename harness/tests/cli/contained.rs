//! A plugin that misbehaves never gives exit code 0 or a corrupt report.

use std::fs;

use serde_json::Value;

use crate::common::Scratch;
use crate::folders::folder;
use crate::plugins::compile;

/// Each job must end with exit code 2 and a whole report that names the plugin and what it did.
/// `file` and `case` are where the fault shows.
fn assert_contained(scratch: &Scratch, plugin: &[&str], [file, case]: [&str; 2], did: &str) {
    let job = |arguments: &[&str]| {
        let ran =
            scratch.conform(&[arguments, plugin, &["--report=json=report.json"]].concat()).exits(2);
        let report =
            serde_json::from_str::<Value>(&scratch.read("report.json")).unwrap().to_string();
        assert!(report.contains(did) && report.contains(" plugin ("), "{did}: {report}");
        ran
    };
    job(&["check", file]).says(file);
    job(&["run"]).says(case);
    for (out, subject) in [("own", &[][..]), ("other", &["--exec=true"])] {
        job(&[&["fuzz", file, "--seed=1", "--cases=40", "--out", out], subject].concat())
            .says("is saved in");
        let saved = fs::read_dir(scratch.path(out)).unwrap().map(|entry| entry.unwrap().path());
        let saved =
            saved.map(|path| path.display().to_string()).find(|it| it.contains("plugin-fault"));
        job(&["run", &saved.unwrap()]);
    }
}

fn assert_library_contained(statement: &str, flags: &[&str], did: &str) {
    let (scratch, fault) = (Scratch::default(), format!("-DON_HELLO={statement}"));
    let path = compile(&scratch, "harness/tests/fixtures/bad_plugin.c", &[&fault]);
    scratch.write("hello.pas1", "PAS1\x05hello");
    let plugin = [&["--plugin", &path, "--format=pascal"], flags].concat();
    assert_contained(&scratch, &plugin, ["hello.pas1", "on pascal/"], did);
}

fn assert_reference_contained(script: &str, flags: &[&str], did: &str) {
    let plugin = [&["--plugin=f"], flags].concat();
    assert_contained(
        &folder(Some(&[script])),
        &plugin,
        ["f/invalid/b.txt", "on words/invalid/b"],
        did,
    );
}

#[test]
fn a_library_that_crashes_exits_or_prints() {
    assert_library_contained("raise(SIGKILL)", &[], "it ends with signal: 9");
    assert_library_contained("exit(0)", &[], "it ends with exit status: 0");
    assert_library_contained("printf(\"seen\")", &[], "it prints to standard output: `seen");
}

#[test]
fn a_library_that_hangs_while_it_reports() {
    let forever = "for (;;) report(host, \"pascal.length\", \"\", \"\", 0, 1)";
    assert_library_contained(forever, &["--plugin-timeout=0.5"], "it gives no answer in 0.5 s");
}

#[test]
#[cfg(target_os = "linux")]
fn a_library_that_leaks() {
    let scratch = Scratch::default();
    let leak = "-DON_HELLO=for (int n = 0; n < 3000; n++) memset(malloc(1 << 20), 1, 1 << 20)";
    let path = compile(&scratch, "harness/tests/fixtures/bad_plugin.c", &[leak]);
    scratch.write("hello.pas1", "PAS1\x01h");
    let check = ["check", "hello.pas1", "--plugin", &path, "--plugin-timeout=300"];
    scratch.conform(&check).exits(2).says("hello.pas1").says("takes more than 1024 MiB");
}

#[test]
fn a_librarys_log_is_shown_as_text_and_is_no_fault() {
    let scratch = Scratch::default();
    let log = r#"-DON_HELLO=fputs("\033[2Jseen", stderr)"#;
    let path = compile(&scratch, "harness/tests/fixtures/bad_plugin.c", &[log]);
    scratch.write("hello.pas1", "PAS1\x01h");
    let ran = scratch.conform(&["check", "hello.pas1", "--plugin", &path]).exits(0).says("seen");
    assert!(!ran.stderr.contains('\x1b'));
}

#[test]
fn a_reference_that_exits_prints_or_hangs() {
    assert_reference_contained(
        "echo oops >&2; exit 0",
        &[],
        "ends with exit status: 0, and says: oops",
    );
    assert_reference_contained("echo debugging; reject", &[], "writes no proper reply");
    assert_reference_contained(
        r#"reply '"verdict": "valid", "findings": 1'"#,
        &[],
        "malformed `findings`",
    );
    assert_reference_contained("sleep 600", &["--plugin-timeout=0.5"], "gives no answer in 0.5 s");
}

#[test]
fn other_files_are_still_checked_after_a_fault() {
    let scratch = folder(Some(&["exit 1"]));
    let ran = scratch.conform(&["check", "--plugin=f", "-j1", "f/invalid", "f/valid"]);
    ran.exits(2).says("valid f/valid/deep/a.txt");
}

#[test]
fn a_fault_fails_a_run_that_only_consults_the_reference() {
    let scratch = folder(Some(&["exit 1"]));
    let job = ["run", "--plugin=f", "--exec=true", "--baseline=known.yaml", "--update-baseline"];
    scratch.conform(&job).exits(2).says("on words/invalid/b");
    assert!(!scratch.path("known.yaml").exists());
    scratch.conform(&["explain", "--plugin=f", "words/invalid/b"]).exits(2);
}
