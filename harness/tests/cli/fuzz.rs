use std::fs;

use conform::fuzzing::{self, Formats};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

use crate::common::manifests::{ERROR, INVALID, VALID, WARNING};
use crate::common::packing::{COMPRESSIONS, tar};
use crate::common::{Ran, Scratch};

const FORMATS: [&str; 4] = ["telemetry", "manifest", "ooni", "debug-me"];

fn fuzz(scratch: &Scratch, flags: &[&str]) -> Ran {
    let plan = ["fuzz", "--format", "manifest", "--seed", "7", "--report", "json"];
    scratch.conform(&[&plan, flags].concat())
}

/// A program that checks as the reference does, but for its flags.
fn checker(flags: &str) -> String {
    format!("conform check --format manifest {flags} {{}}")
}

fn failures(report: &Value) -> Vec<&Value> {
    report["cases"].as_array().unwrap().iter().filter(|case| case["outcome"] != "pass").collect()
}

#[test]
fn the_reference_keeps_its_generators_promises() {
    for format in FORMATS {
        let report = Scratch::default()
            .conform(&["fuzz", "--format", format, "--seed", "1", "--cases", "300"]);
        report.exits(0).says("300 cases, 300 pass");
    }
}

#[test]
fn every_mutant_is_caught_by_the_vectors_and_the_fuzzer() {
    let formats = Scratch::default().conform(&["coverage", "--mutants", "--json"]).exits(0).json();
    let rules =
        formats.as_array().unwrap().iter().flat_map(|format| format["rules"].as_array().unwrap());
    let mutant =
        rules.into_iter().find(|rule| rule["rule"] == ERROR).map(|rule| &rule["mutant"]).unwrap();
    assert!(mutant["vector"].is_string() && mutant["fuzz_cases"].is_u64(), "{mutant}");
}

#[test]
fn a_mutant_survives_vectors_in_which_its_rule_is_never_the_only_error() {
    let both = INVALID.replace("remote", "nowhere");
    let vectors = format!(
        "version: 1\nformat: manifest\nvectors:\n\
         - {{id: a, input: {{text: {both:?}}}, expect: {{verdict: invalid}}}}\n\
         - {{id: b, rules: [{ERROR}], input: {{text: {VALID:?}}}, expect: {{verdict: valid}}}}"
    );
    let ran = Scratch::default().write("v.yaml", vectors).conform(&[
        "coverage",
        "v.yaml",
        "-f",
        "manifest",
        "--mutants",
    ]);
    ran.exits(1).says(&format!("{ERROR}: the vectors miss its mutant"));
}

#[test]
fn a_neglected_rule_is_named_and_handed_back_as_one_vector() {
    let (scratch, lax) = (Scratch::default(), checker(&format!("--allow {ERROR}")));
    let report =
        fuzz(&scratch, &["--cases", "200", "--exec", &lax, "--out", "found"]).exits(1).json();
    let [failure] = failures(&report)[..] else { panic!("{report}") };
    assert_eq!(failure["id"], "manifest/fuzz/check/accepts/condition.unknown-token");
    assert_eq!(failure["rules"][0], ERROR);
    assert!(failure["count"].as_u64().unwrap() > 1);
    assert_eq!(report["summary"]["cases"], 200);

    let replayed =
        scratch.conform(&["run", "found", "--exec", &lax, "--report", "json"]).exits(1).json();
    assert_eq!(replayed["cases"][0]["id"], failure["id"]);
    scratch.conform(&["run", "found"]).exits(0);
}

#[test]
fn where_the_spec_leaves_a_choice_either_answer_passes() {
    fuzz(
        &Scratch::default(),
        &["--cases", "150", "--exec", &checker(&format!("--deny {WARNING}"))],
    )
    .exits(0);
}

#[test]
fn a_seed_gives_the_same_result_on_any_number_of_threads() {
    let lax = checker("--allow manifest.header.*");
    let with_jobs = |jobs| {
        fuzz(&Scratch::default(), &["--cases", "80", "--exec", &lax, "--jobs", jobs])
            .exits(1)
            .stdout
    };
    assert_eq!(with_jobs("1"), with_jobs("5"));
}

#[test]
fn shards_share_out_the_cases_of_the_whole() {
    let scratch = Scratch::default();
    for part in ["1", "2", "3"] {
        scratch.write(
            part,
            fuzz(&scratch, &["--cases", "100", "--shard", &format!("{part}/3")]).exits(0).stdout,
        );
    }
    let merged = scratch.conform(&["merge", "1", "2", "3", "--report", "json"]).exits(0).json();
    assert_eq!(merged["cases"], fuzz(&scratch, &["--cases", "100"]).json()["cases"]);
}

#[test]
fn a_known_failure_passes_and_is_not_saved_again() {
    let (scratch, lax) = (Scratch::default(), checker(&format!("--allow {ERROR}")));
    let plan = ["--cases", "80", "--exec", &lax, "--baseline", "known.yaml"];
    fuzz(&scratch, &[&plan[..], &["--update-baseline"]].concat()).exits(0);
    fuzz(&scratch, &[&plan[..], &["--out", "found"]].concat()).exits(0).says("known-failure");
    assert!(!scratch.path("found").exists());
}

#[cfg(unix)]
#[test]
fn failures_that_do_not_repeat_are_flaky_and_are_one_group() {
    let scratch = Scratch::default();
    let crash = "for n in 1 2 3; do mkdir $n 2>/dev/null && exit 3; done";
    scratch.write("thrice.sh", format!("{crash}\nexec {}", checker("").replace("{}", "-")));
    // The first round has a case for each thread, and ends before any is asked again.
    let plan = ["--cases", "20", "--exec", "sh thrice.sh", "--jobs=4"];
    let report = fuzz(&scratch, &plan).exits(1).json();
    let [failure] = failures(&report)[..] else { panic!("{report}") };
    assert_eq!(
        (&failure["id"], &failure["count"]),
        (&"manifest/fuzz/check/crash/any/flaky".into(), &3.into())
    );
    assert_eq!(
        (&failure["outcome"], &failure["failure"]["flaky"]),
        (&"crash".into(), &true.into())
    );
}

#[cfg(unix)]
#[test]
fn a_users_own_files_are_mutated_and_shrunk() {
    let scratch = Scratch::default();
    scratch.write("mine.manifest", VALID.replace("Hello", "Hello from Zanzibar"));
    scratch.write(
        "picky.sh",
        format!("grep -q Zanzibar \"$1\" && exit 3\nexec {}", checker("").replace("{}", "\"$1\"")),
    );
    let plan = ["--cases", "40", "--exec", "sh picky.sh {}", "--out", "found"];
    fuzz(&scratch, &plan).exits(0);
    fuzz(&scratch, &[&plan[..], &["mine.manifest"]].concat()).exits(1);
    for saved in fs::read_dir(scratch.path("found")).unwrap() {
        let vector = fs::read_to_string(saved.unwrap().path()).unwrap();
        assert!(!vector.contains("Hello from"), "{vector}");
    }
}

#[cfg(unix)]
#[test]
fn an_interrupt_keeps_what_was_found() {
    let scratch = Scratch::default();
    scratch.write("accept.sh", "ls found/*.yaml && kill -INT $PPID\nexit 0");
    let report = fuzz(&scratch, &["--time", "600", "--exec", "sh accept.sh", "--out", "found"])
        .exits(1)
        .json();
    assert_eq!(failures(&report).len(), fs::read_dir(scratch.path("found")).unwrap().count());
}

#[cfg(unix)]
#[test]
fn an_interrupt_is_no_pass_though_only_known_failures_were_found() {
    let scratch = Scratch::default();
    scratch.write(
        "stop.sh",
        "[ -e armed ] && echo >>asked && [ $(wc -l <asked) = 210 ] && kill $PPID\nexit 0",
    );
    let plan = ["--exec", "sh stop.sh", "--jobs=1", "--baseline", "known.yaml"];
    fuzz(&scratch, &[&plan[..], &["--cases=60", "--update-baseline"]].concat()).exits(0);
    scratch.write("armed", "");
    fuzz(&scratch, &[&plan[..], &["--cases=60"]].concat())
        .exits(2)
        .says("interrupted")
        .says("known-failure");
}

#[cfg(unix)]
#[test]
fn an_interrupt_ends_even_work_that_is_stuck() {
    let scratch = Scratch::default();
    // Opening the pipe returns once conform reads it, and nothing is ever written.
    let script = "mkfifo pipe; conform fuzz -f manifest pipe & exec 3>pipe; kill $!; wait $!";
    Ran::of(scratch.program("sh").args(["-c", script])).exits(2).says("interrupted");
}

#[cfg(unix)]
#[test]
fn under_nohup_a_hang_up_is_no_interrupt() {
    let scratch = Scratch::default();
    scratch.write("hup.sh", "kill -HUP $PPID\nexec conform check --format manifest -");
    let plan =
        ["conform", "fuzz", "--format=manifest", "--cases=10", "--seed=1", "--exec=sh hup.sh"];
    Ran::of(scratch.program("nohup").args(plan)).exits(0).says("10 pass");
}

#[test]
fn a_failure_that_cannot_be_saved_is_still_reported() {
    let (scratch, lax) = (Scratch::default(), checker(&format!("--allow {ERROR}")));
    scratch.write("file", "");
    let ran = fuzz(&scratch, &["--cases", "200", "--exec", &lax, "--out", "file/found"]);
    assert_eq!(failures(&ran.exits(2).says("cannot write").json())[0]["rules"][0], ERROR);
}

#[test]
fn the_format_may_come_from_the_configuration() {
    let scratch = Scratch::default();
    let plan = ["fuzz", "--config=c.yaml", "--cases=5", "--adapter=conform serve"];
    scratch.write("c.yaml", "version: 1").conform(&plan).exits(2).says("no `format`");
    scratch.write("c.yaml", "version: 1\nformat: manifest").conform(&plan).exits(0).says("5 pass");
}

#[test]
fn a_plan_that_tests_nothing_is_exit_2() {
    let scratch = Scratch::default();
    fuzz(&scratch, &["--op=check", "--op=eval", "--exec", &checker("")]).exits(2).says("--op eval");
    fuzz(&scratch, &["--op", "evil"]).exits(2).says("unknown manifest op");
    fuzz(&scratch, &["--op", "eval", "--exec", &checker("")]).exits(2).says("nothing was tested");
    fuzz(&scratch, &["gone.manifest"]).exits(2).says("gone.manifest");
}

#[test]
fn a_crash_file_becomes_a_vector() {
    let scratch = Scratch::default();
    scratch.write("crash", INVALID);
    scratch
        .conform(&["to-vector", "crash", "--format", "manifest", "--out", "v/raw.yaml"])
        .exits(0);
    scratch
        .conform(&[
            "to-vector",
            "crash",
            "--format",
            "telemetry",
            "--structured",
            "-o",
            "v/made.yaml",
        ])
        .exits(0);
    assert!(scratch.read("v/raw.yaml").contains(ERROR));
    scratch.conform(&["run", "v"]).exits(0).says("2 pass");
}

fn formats() -> &'static Formats {
    static FORMATS: std::sync::LazyLock<Formats> = std::sync::LazyLock::new(|| {
        Formats::new(&[
            conform_telemetry::conform_plugin_telemetry,
            conform_manifest::conform_plugin_manifest,
            conform_ooni::conform_plugin_ooni,
            conform_debug_me::conform_plugin_debug_me,
        ])
    });
    &FORMATS
}

#[test]
fn a_report_with_no_entries_need_not_survive_a_round_trip() {
    let header = "---\nsoftware_name: ooniprobe\nsoftware_version: 1.0.0\ntest_name: a\ntest_version: '1.0'\nprobe_asn: AS0\nprobe_cc: ZZ\nprobe_ip: 127.0.0.1\nstart_time: 1400000000.0\n...\n";
    let decoded = Scratch::default().pipe(&["decode", "--format=ooni", "-"], header.as_bytes());
    decoded.exits(1).says("no measurement");
    formats().raw("ooni", header.as_bytes());
}

#[test]
fn an_input_that_is_checked_but_not_decoded_need_not_survive_a_round_trip() {
    let scratch = Scratch::default();
    scratch.conform(&["export", "plain", "--format", "debug-me"]).exits(0);
    let files = walkdir::WalkDir::new(scratch.path("plain")).into_iter();
    let inputs = files.filter_map(|file| fs::read(file.unwrap().path()).ok());
    let captures = Vec::from_iter(inputs.filter(|bytes| bytes.starts_with(b"\xd4\xc3\xb2\xa1")));
    assert!(!captures.is_empty());
    captures.iter().for_each(|capture| formats().raw("debug-me", capture));
}

#[cfg(unix)]
#[test]
fn a_fuzzed_format_file_starts_no_reference() {
    let scratch = Scratch::default();
    let reference = format!("reference: {{adapter: touch {}}}", scratch.path("ran").display());
    fuzzing::format_file(format!("version: 1\nname: a\n{reference}").as_bytes());
    assert!(!scratch.path("ran").exists());
}

proptest! { #![proptest_config(Config { cases: 48, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_fuzz_targets_hold_on_any_bytes(bytes in prop::collection::vec(any::<u8>(), 0..600)) {
        for format in FORMATS {
            formats().structured(format, &bytes);
            formats().raw(format, &bytes);
        }
        formats().live("debug-me", &bytes);
        formats().vector_file(&bytes);
        fuzzing::format_file(&bytes);
        fuzzing::adapter_reply(&bytes);
    }

    #[test]
    fn a_corrupt_archive_never_hides_a_cut(at in any::<prop::sample::Index>(), byte in any::<u8>()) {
        let archive = tar(&[("a.manifest", VALID), ("b.manifest", INVALID)]);
        for mut packed in COMPRESSIONS.map(|(_, pack)| pack(&archive)).into_iter().chain([archive.clone()]) {
            let at = at.index(packed.len());
            fuzzing::archive(&packed[..at]);
            packed[at] = byte;
            fuzzing::archive(&packed);
        }
    }
}
