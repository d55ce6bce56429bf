//! `--deny`, `--include`, `--exclude` and `--fail-fast`, as flags and in the configuration.

use serde_json::json;

use crate::common::manifests::{INVALID, VALID};
use crate::common::packing::{gzip, tar, zip};
use crate::common::{Scratch, library, sample};
use crate::scripted::{adapter, folder, outcomes, run, vector, vectors};
use crate::stored::convert;

const KINDS: [&str; 7] = ["human", "json", "junit", "sarif", "github", "markdown", "html"];
const DECLINES: &str = r#"reply '"verdict": "unsupported"'"#;

fn with_data() -> Scratch {
    let scratch = Scratch::default();
    scratch
        .write("d/a.manifest", VALID)
        .write("d/notes.md", "words")
        .write("d/old/b.manifest", INVALID);
    scratch.write("d/all.tar", tar(&[("x/c.manifest", VALID), ("x/one", "?"), ("x/two", "?")]));
    scratch
}

#[test]
fn every_kind_of_report_counts_and_names_what_is_skipped() {
    let scratch = with_data();
    let report = |flags: &[&str]| {
        scratch.conform(&[&["check", "d", "--exclude=old", "--report=json"], flags].concat())
    };
    let (lax, strict) = (report(&[]).exits(0).json(), report(&["--deny=skipped"]).exits(1).json());
    assert_eq!((&lax["summary"]["skipped"], &lax["excluded"]), (&json!(3), &json!(1)));
    for kind in KINDS.into_iter().filter(|kind| *kind != "json") {
        let ran = convert(&lax, kind).exits(0).says("1 file and 2 members skipped; 1 excluded");
        assert!(kind == "github" || ran.stdout.contains("all.tar!x/two"), "{kind}");
        convert(&strict, kind).exits(1).says("notes.md").says("3 not allowed by --deny");
    }
    scratch.pipe(&["merge", "-", "--deny=skipped"], lax.to_string().as_bytes()).exits(1);
}

#[test]
fn globs_choose_files_and_members() {
    let scratch = with_data();
    let check =
        |flags: &[&str]| scratch.conform(&[&["check", "d", "--deny=skipped"], flags].concat());
    for old in ["old", "old/*", "d/old", "./d/old/", "**/b.manifest", "b.*"] {
        check(&["--include=*.manifest", "--exclude", old]).exits(0).says("in 2 inputs");
    }
    check(&["--exclude=*.md", "--exclude=old", "--exclude=x/{one,two}"]).exits(0);
    check(&["--include=*.MANIFEST"]).exits(1).says("old/b.manifest");
    check(&["--include=*.md"]).exits(2).says("notes.md: its format cannot be detected");
    check(&["--include=one", "--format=manifest"]).exits(1).says("all.tar!x/one");
    check(&["--include=*.tar"]).exits(1).says("2 members skipped");
    check(&["--include=absent"]).exits(2).says("nothing was checked");
    check(&["--include=["]).exits(2).says("is no glob");
    scratch.conform(&["check", "d/old/b.manifest", "--exclude=*"]).exits(1);
    scratch.write("d/z.manifest.gz", gzip(INVALID.as_bytes()));
    check(&["--include=*.manifest", "--exclude=old"]).exits(1).says("z.manifest.gz");
}

#[test]
fn the_configuration_takes_the_same_settings() {
    let scratch = with_data();
    let check = |text: &str| {
        scratch
            .write("c.yaml", format!("version: 1\n{text}"))
            .conform(&["check", "d", "-c", "c.yaml"])
    };
    check("deny: [skipped, unsupported, warnings]\nexclude: [d/old]").exits(1).says("not allowed");
    check("deny: skipped\ninclude: '*.manifest'\nexclude: [d/old]").exits(0);
    check("deny: [skiped]").exits(2).says("c.yaml:2:7");
    let scratch = folder();
    scratch.write("c.yaml", "version: 1\ndeny: [skipped, unsupported]\nfail-fast: true");
    assert_eq!(
        outcomes(&run(&scratch, &["-cc.yaml", "--adapter", &adapter(DECLINES)]).exits(1)),
        ["pass", "unsupported"]
    );
}

#[test]
fn a_deny_that_can_do_nothing_is_refused_or_stated() {
    let scratch = with_data();
    scratch.conform(&["check", "d", "--deny=unsupported"]).exits(2).says("can do nothing");
    scratch
        .conform(&["check", "d", "--deny=manifest.condition.arithmetic"])
        .exits(2)
        .says("can do nothing");
    scratch.conform(&["fuzz", "-f", "manifest", "--deny=skipped"]).exits(2).says("can do nothing");
    scratch.conform(&["run", "--deny=warnings"]).exits(2);
    scratch
        .conform(&["check", "d/a.manifest", "--deny=ooni.*"])
        .exits(0)
        .says("warning: --deny ooni.* applies to none");
}

#[test]
fn a_plugin_that_replaces_a_bundled_one_is_stated() {
    let plugin = library("manifest").display().to_string();
    for kind in KINDS {
        let check = ["check", "d/a.manifest", "--plugin", &plugin, "--report", kind];
        with_data().conform(&check).exits(0).says("replaces the manifest plugin (bundled)");
    }
}

#[test]
fn only_selected_cases_must_get_a_verdict() {
    let scratch = folder();
    let mut other_profile = vector("strict", "bad", "invalid");
    other_profile["profile"] = "spec".into();
    scratch.write("w.yaml", vectors(&[other_profile]));
    let strict = |action, flags: &[&str]| {
        run(
            &scratch,
            &[&["w.yaml", "--deny=unsupported", "--adapter", &adapter(action)], flags].concat(),
        )
    };
    assert_eq!(outcomes(&strict("reject", &[]).exits(0)), ["pass", "pass", "pass", "unsupported"]);
    let report = strict(DECLINES, &[]).exits(1).json();
    KINDS.into_iter().for_each(|kind| _ = convert(&report, kind).exits(1).says("manifest/bad"));
    assert_eq!(
        strict(DECLINES, &["--skip=bad"]).exits(0).json()["skipped"][0]["path"],
        "manifest/bad"
    );
}

#[test]
fn fail_fast_stops_at_the_first_new_failure_on_any_number_of_threads() {
    let scratch = folder();
    let harsh = |flags: &[&str]| {
        run(&scratch, &[&["--exec=false", "--fail-fast"], flags].concat()).exits(1)
    };
    assert_eq!(outcomes(&harsh(&["-j1"])), ["fail"]);
    assert_eq!(harsh(&["-j1"]).stdout, harsh(&["-j8"]).stdout);
    assert_eq!(harsh(&[]).json()["summary"]["skipped"], 2);
    scratch.write("b.yaml", "version: 1\nrun: [{id: manifest/before, reason: r}]");
    assert_eq!(outcomes(&harsh(&["--baseline=b.yaml"])), ["known-failure", "pass", "fail"]);

    let fuzz = [
        "fuzz",
        "-fmanifest",
        "--exec=true",
        "--seed=1",
        "--cases=500",
        "--fail-fast",
        "--report=json",
    ];
    assert_eq!(scratch.conform(&fuzz).exits(1).json()["summary"]["errors"], 1);
}

#[test]
fn wrapped_data_of_any_format_gets_one_finding_and_examples_get_none() {
    let prefixed = |prefix: &str, name| {
        String::from_iter(
            String::from_utf8(sample(name))
                .unwrap()
                .lines()
                .map(|line| format!("{prefix}{line}\n")),
        )
    };
    for name in ["study.manifest", "measurement.json", "session.log"] {
        for (text, cause) in [
            (prefixed("> ", name), "quoted"),
            (
                format!(
                    "From: a\nTo: b\n\nOn Monday you wrote:\n{}\nThanks\n",
                    prefixed("> > ", name)
                ),
                "before line 5",
            ),
        ] {
            for file in [name, "mail.eml", "MAIL.TXT"] {
                let scratch = Scratch::default();
                scratch.write(&format!("d/{file}"), &text);
                scratch.conform(&["check", "d"]).exits(1).says(cause).says("1 error,");
            }
        }
        let scratch = Scratch::default();
        let example = format!("Title\n\nSome words.\n\nAn example:\n\n{}", prefixed("    ", name));
        scratch
            .write("d/a.manifest", VALID)
            .write("d/README.md", &example)
            .write("d/test.py", &example);
        scratch.conform(&["check", "d"]).exits(0).says("2 files skipped");
    }
}

#[test]
fn a_part_of_another_document_is_not_wrapped_data() {
    let scratch = Scratch::default();
    let schema = json!({"properties": {"probe_cc": {"type": "string"}, "test_keys": {}}});
    scratch.write("d/schema.json", format!("{schema:#}")).write("d/a.manifest", VALID);
    scratch.write("d/settings.txt", "defaults:\n  probe_cc: ZZ\n  probe_asn: AS0\n");
    scratch.conform(&["check", "d"]).exits(0).says("2 files skipped");
}

#[test]
fn a_zip_hides_no_member() {
    let check =
        |bytes: &[u8]| Scratch::default().write("a.zip", bytes).conform(&["check", "a.zip"]);
    let (good, bad) = (zip(&[("a.manifest", VALID)]), zip(&[("a.manifest", INVALID)]));
    check(&zip(&[("a.manifest", INVALID), ("a.manifest", VALID)])).exits(1);
    check(&tar(&[("inner.zip", gzip(&bad))])).exits(1).says("inner.zip!a.manifest");
    Scratch::default().pipe(&["check", "-"], &good).exits(0);
    check(&[bad, good].concat()).exits(2).says("corrupt");
}
