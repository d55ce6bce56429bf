//! Formats that are folders.

use std::fs;
use std::os::unix::fs::symlink;

use serde_json::Value;

use crate::common::{Ran, Scratch, repository, utf16};

const HEAD: &str = "version: 1\nname: words\nextensions: [txt]\n";
const CASES: &str = "cases:
  - {files: 'valid/**/*.txt', verdict: valid, value: '{stem}.json'}
  - {files: 'invalid/*.txt', verdict: invalid}
";
/// A decoder that is right, though it spells the value as `"X"`.
const DECODER: &str = r#"--exec=sh -c 'test "$(cat)" != bad && echo \"X\"'"#;

/// The folder `f`, with one valid and one invalid file. `arguments` are those of its reference.
pub fn folder(arguments: Option<&[&str]>) -> Scratch {
    let scratch = Scratch::default();
    let script = repository("harness/tests/fixtures/reference.sh").display().to_string();
    let reference = arguments.map(|arguments| {
        let command = shlex::try_join(["sh", &script].into_iter().chain(arguments.iter().copied()));
        format!("reference: {{adapter: {}}}\n", Value::from(command.unwrap()))
    });
    scratch.write("f/format.yaml", format!("{HEAD}{}{CASES}", reference.unwrap_or_default()));
    scratch.write("f/valid/deep/a.txt", "good").write("f/valid/deep/a.json", "\"x\"");
    scratch.write("f/invalid/b.txt", "bad");
    scratch
}

fn run(scratch: &Scratch, arguments: &[&str]) -> Ran {
    scratch.conform(&[&["run", "--plugin=f", "--report=json"], arguments].concat())
}

/// Each case as its id, profile, op and outcome.
fn outcomes(ran: &Ran) -> Vec<String> {
    let line = |case: &Value| {
        ["id", "profile", "op", "outcome"].map(|key| case[key].as_str().unwrap()).join(" ")
    };
    ran.json()["cases"].as_array().unwrap().iter().map(line).collect()
}

#[test]
fn a_suite_runs_with_no_reference() {
    let scratch = folder(None);
    assert_eq!(
        outcomes(&run(&scratch, &["--exec=grep -q good"]).exits(0)),
        [
            "words/invalid/b default check pass",
            "words/valid/deep/a default check pass",
            "words/valid/deep/a#decode default decode unsupported",
            "words/valid/deep/a#encode default encode unsupported",
        ]
    );
    let failed = run(&scratch, &["--exec=true"]).exits(1).json();
    assert_eq!(failed["cases"][0]["failure"]["source"]["file"], "f/invalid/b.txt");
    for job in [&["run"][..], &["fuzz", "--exec=true"], &["check", "f/invalid/b.txt"]] {
        scratch.conform(&[job, &["--plugin=f"]].concat()).exits(2).says("has no reference");
    }
    scratch.conform(&["explain", "words/invalid/b", "--plugin=f"]).exits(0).says("| bad");
    scratch.conform(&["export", "out", "--plugin=f"]).exits(0).says("4 cases");
}

#[test]
fn a_program_that_only_decodes_must_still_reject_invalid_files() {
    let lax = run(&folder(None), &[r#"--exec=echo '"x"'"#, "--exec-op=decode"]).exits(1);
    assert_eq!(outcomes(&lax)[0], "words/invalid/b default decode fail");
    let strict = [DECODER, "--exec-op=decode", "--op=decode", "--deny=unsupported"];
    assert_eq!(
        outcomes(&run(&folder(Some(&[])), &strict).exits(0)),
        ["words/invalid/b default decode pass", "words/valid/deep/a#decode default decode pass"]
    );
}

#[test]
fn the_format_says_which_values_are_equal() {
    run(&folder(None), &[DECODER, "--exec-op=decode"]).exits(1);
    let scratch = folder(Some(&["", "\"normalize\""]));
    run(&scratch, &[DECODER, "--exec-op=decode"]).exits(0);
    run(&scratch, &[&DECODER.replace('X', "Y"), "--exec-op=decode"]).exits(1);
}

#[test]
fn integers_of_64_bits_are_compared_exactly() {
    let scratch = folder(None);
    scratch.write("f/valid/deep/a.json", "9007199254740993");
    for (printed, code) in [("9007199254740993", 0), ("9007199254740992", 1)] {
        run(
            &scratch,
            &[&format!("--exec=echo {printed}"), "--exec-op=decode", "--filter=*#decode"],
        )
        .exits(code);
    }
}

#[test]
fn an_encoder_is_judged_by_the_references_decoder_or_by_its_bytes() {
    let encoding = |scratch: &Scratch, output: &str| {
        let program = format!("--exec=printf {output}");
        let ran = run(scratch, &[&program, "--exec-op=encode", "--op=encode"]);
        ran.json()["cases"][0]["outcome"].as_str().unwrap().to_owned()
    };
    let (with, without) = (folder(Some(&[])), folder(None));
    assert_eq!(["good", "other", "bad"].map(|it| encoding(&with, it)), ["pass", "pass", "fail"]);
    assert_eq!(["good", "other"].map(|it| encoding(&without, it)), ["pass", "unsupported"]);
}

#[test]
fn a_file_is_asked_in_the_profiles_that_list_it() {
    let scratch = folder(None);
    scratch.write("f/t/both.txt", "good").write("f/t/new.txt", "good").write("f/t/none.txt", "");
    scratch.write("f/t/old.list", utf16("# comment\r\nboth.txt\r\n"));
    scratch.write("f/new.list", "t/both.txt\n./t/new.txt\nt/new.json\n");
    let cases = "cases:
  - {files: t/*.txt, verdict: valid, profiles: [1.0], list: t/old.list}
  - {files: t/*.txt, verdict: valid, profiles: [1.10], list: new.list}
  - {files: t/new.txt, verdict: invalid, profiles: [1.0]}\n";
    scratch.write("f/format.yaml", format!("{HEAD}{cases}"));
    let old = run(&scratch, &["--exec=true"]).exits(1);
    assert_eq!(
        outcomes(&old),
        [
            "words/t/both 1.0 check pass",
            "words/t/new 1.10 check unsupported",
            "words/t/new@1.0 1.0 check fail"
        ]
    );
    assert_eq!(old.json()["skipped"][0]["path"], "t/none.txt");
    let new = run(&scratch, &["--exec=true", "--profile=1.10", "--deny=unsupported"]).exits(0);
    assert_eq!(outcomes(&new), ["words/t/both 1.10 check pass", "words/t/new 1.10 check pass"]);

    scratch.write("f/new.list", "t/both.txt\nt/gone.txt\n");
    run(&scratch, &["--exec=true"]).exits(2).says("line 2 of new.list names t/gone.txt");
}

#[test]
fn files_that_differ_only_in_extension_keep_it() {
    let scratch = folder(None);
    scratch.write("f/invalid/b.text", "bad");
    scratch.write("f/format.yaml", format!("{HEAD}cases: [{{files: invalid/*, verdict: either}}]"));
    assert_eq!(
        outcomes(&run(&scratch, &["--exec=true"]).exits(0)),
        ["words/invalid/b.text default check pass", "words/invalid/b.txt default check pass"]
    );
}

#[test]
fn with_no_catalogue_each_rule_that_the_reference_names_is_an_error() {
    let findings = r#"reply '"verdict": "valid", "findings": [
        {"rule": "no such word", "message": "odd", "line": 1, "column": 2},
        {"rule": "words.short", "message": "too short", "offset": 0, "length": 3}]'"#;
    let scratch = folder(Some(&[&findings.replace('\n', "")]));
    let check =
        |flags: &[&str]| scratch.conform(&[&["check", "--plugin=f", "f/invalid"], flags].concat());
    check(&[]).exits(1).says("error[words.no-such-word]: odd").says("b.txt:1:2").says("2 errors");
    check(&["--allow=words.short"]).exits(1).says("1 error");
    check(&["--allow=words.short", "--allow=words.no-*"]).exits(0);
    check(&["--allow=words.*"]).exits(2).says("nothing was checked");
    check(&["--baseline=known.yaml", "--update-baseline"]).exits(0);
    check(&["--baseline=known.yaml"]).exits(0);
    let sarif = check(&["--report=sarif"]).json();
    assert_eq!(sarif["runs"][0]["tool"]["driver"]["rules"][1]["id"], "words.short");
}

#[test]
fn a_catalogue_gives_severities_and_a_rejection_is_always_an_error() {
    let rules = "{version: 1, format: words, spec: Words, profiles: [{name: v1, about: One.}],
        rules: [{id: words.short, severity: warning, summary: Long., section: A, basis: stated, fix: Add.}]}";
    for (verdict, rule, code, said) in [
        ("valid", "short", 0, "warning[words.short]"),
        ("invalid", "short", 1, "error[words.invalid]"),
        ("valid", "other", 2, "`words.other`, which is not in its catalogue"),
    ] {
        let reply =
            format!(r#"reply '"verdict": "{verdict}", "findings": [{{"rule": "{rule}"}}]'"#);
        let scratch = folder(Some(&[&reply]));
        scratch.write("f/specs/rules.yaml", rules);
        scratch.conform(&["check", "--plugin=f", "f/invalid/b.txt"]).exits(code).says(said);
    }
}

#[test]
fn a_reference_that_only_decodes_also_checks_and_is_fuzzed_against() {
    let scratch = folder(Some(&["", "\"decode\""]));
    scratch.conform(&["check", "--plugin=f", "f/invalid"]).exits(1).says("no good");
    scratch.conform(&["decode", "--plugin=f", "f/valid/deep/a.txt"]).exits(0).says("\"x\"");
    assert_eq!(
        outcomes(&run(&scratch, &[]).exits(0))[3],
        "words/valid/deep/a#encode default encode unsupported"
    );
    scratch.conform(&["fuzz", "--plugin=f", "--exec=true", "--seed=1", "--cases=60"]).exits(1);
    scratch.conform(&["coverage", "--plugin=f"]).exits(0).says("words.invalid");
}

#[test]
fn a_mistake_in_the_file_gives_its_line() {
    for (lines, said) in [
        ("extentions: [a]", ":3:1: unknown field `extentions`"),
        ("extensions: ['*.txt']", ":3:14: expected the end of a file's name"),
        ("reference: {}", ":3:12: a reference has either"),
        ("reference:\n  adapter: no-such-program", ":4:12: cannot start the reference"),
        ("reference:\n  adapter: cat\n  timeout: 0", ":5:12: a time limit must be"),
        ("cases:\n- files: nothing/*\n  verdict: valid", ":4:10: `nothing/*` matches no file"),
        ("cases:\n- files: '[a'\n  verdict: valid", ":4:10: error parsing glob"),
        (
            "cases:\n- files: invalid/*\n  verdict: wrong",
            ":5:12: cases[0].verdict: unknown variant",
        ),
        (
            "cases:\n- files: invalid/*\n  verdict: valid\n  value: '{stem}.json'",
            ":6:10: the value of invalid/b.txt",
        ),
        (
            "cases:\n- {files: invalid/*, verdict: valid}\n- {files: '**/b.*', verdict: invalid}",
            ":5:11: an earlier entry",
        ),
    ] {
        let scratch = folder(None);
        scratch.write("f/format.yaml", format!("version: 1\nname: words\n{lines}\n"));
        run(&scratch, &["--exec=true"]).exits(2).says(&format!("f/format.yaml{said}"));
    }
    let scratch = folder(None);
    scratch.write("f/valid/deep/a.json", "{");
    run(&scratch, &["--exec=true"]).exits(2).says("f/valid/deep/a.json is no JSON value");
    scratch.write("f/format.yaml", "version: 2\nnew-key: 1\n");
    run(&scratch, &[]).exits(2).says("f/format.yaml:1:10: version 2 is unknown");
}

#[test]
fn no_path_or_link_leads_out_of_the_folder() {
    let outside = |scratch: &Scratch| scratch.path("outside/secret.txt").display().to_string();
    for entry in [
        "files: ../outside/*",
        "files: 'OUTSIDE'",
        "files: invalid/*, value: ../outside/secret.txt",
        "files: invalid/*, list: ../outside/secret.txt",
    ] {
        let scratch = folder(None);
        scratch.write("outside/secret.txt", "1");
        let entry = entry.replace("OUTSIDE", &outside(&scratch));
        scratch.write("f/format.yaml", format!("{HEAD}cases: [{{{entry}, verdict: valid}}]"));
        run(&scratch, &["--exec=true"]).exits(2).says("leads out of the format's folder");
    }
    for (link, target) in [
        ("f/invalid/c.txt", "outside/secret.txt"),
        ("f/valid/more", "outside"),
        ("f/vectors", "outside"),
    ] {
        let scratch = folder(None);
        scratch.write("outside/secret.txt", "1");
        symlink(scratch.path(target), scratch.path(link)).unwrap();
        run(&scratch, &["--exec=true"]).exits(2).says("leads out of the format's folder");
    }
}

#[test]
fn nothing_is_run_unless_the_folder_is_named() {
    let scratch = folder(None);
    let format = format!("{HEAD}reference: {{adapter: touch ran}}\n");
    scratch.write("f/format.yaml", &format).write("format.yaml", &format);
    scratch.write("all/f/format.yaml", &format);
    scratch.conform(&["check", "."]).exits(2);
    scratch.conform(&["run", "f"]).exits(2).says("load it with `--plugin f`");
    scratch.conform(&["run", "--format=f"]).exits(2).says("docs/formats-as-folders.md");
    for path in ["f/valid", "f/valid/deep/a.json"] {
        scratch.conform(&["run", path]).exits(2).says("docs/formats-as-folders.md");
    }
    for path in ["all", "f/valid/deep/a.json", "gone"] {
        scratch.conform(&["run", "--plugin", path]).exits(2).says("docs/formats-as-folders.md");
    }
    assert!(["ran", "f/ran", "all/f/ran"].iter().all(|mark| !scratch.path(mark).exists()));
    scratch.conform(&["run", "--plugin=f/format.yaml"]).exits(2);
    assert!(scratch.path("f/ran").exists());
}

#[test]
fn a_configuration_names_plugins_and_vectors() {
    let scratch = folder(None);
    let config = "version: 1\nplugins: [../f]\nimplementations: {mine: {exec: grep -q good}}\n";
    scratch.write("ci/conform.yaml", config);
    scratch.conform(&["run", "-c", "ci/conform.yaml"]).exits(0).says("4 cases, 2 pass");
    let vector = "{id: v, input: {text: good}, expect: {verdict: valid}}";
    scratch.write("ci/own.yaml", format!("{{version: 1, format: words, vectors: [{vector}]}}"));
    scratch.write("ci/conform.yaml", format!("{config}vectors: [own.yaml]\n"));
    scratch.conform(&["run", "--config=ci/conform.yaml"]).exits(0).says("1 case, 1 pass");
    scratch.write("ci/conform.yaml", format!("{config}vectors: [own.yaml, ../f]\n"));
    scratch.conform(&["run", "-cci/conform.yaml"]).exits(0).says("5 cases, 3 pass");
}

#[test]
fn baselines_and_shards_work_on_a_suite() {
    let scratch = folder(None);
    run(&scratch, &["--exec=true", "--baseline=known.yaml", "--update-baseline"]).exits(0);
    for shard in ["1", "2"] {
        let part =
            run(&scratch, &["--exec=true", "--baseline=known.yaml", &format!("--shard={shard}/2")]);
        scratch.write(&format!("{shard}.json"), part.exits(0).stdout);
    }
    scratch.conform(&["merge", "1.json", "2.json"]).exits(0).says("4 cases");

    let digest = || run(&scratch, &["--exec=true"]).json()["suite"].clone();
    let before = digest();
    scratch.write("f/invalid/b.txt", "worse");
    assert_ne!(digest(), before);
    scratch.write("f/invalid/c.txt", "bad");
    run(&scratch, &["--exec=true", "--baseline=known.yaml"]).exits(1);
    run(&scratch, &["--exec=true", "--report=html=f/invalid/c.txt"]).exits(2);
    assert_eq!(scratch.read("f/invalid/c.txt"), "bad");
}

#[test]
fn new_writes_a_schema_format_that_passes_and_overwrites_nothing() {
    let scratch = Scratch::default();
    scratch.conform(&["new", "specs/null", "--reference=schema"]).exits(0);
    scratch.conform(&["run", "--plugin=specs/null"]).exits(0).says("2 pass");
    scratch
        .conform(&["check", "--plugin=specs/null", "specs/null/cases"])
        .exits(1)
        .says("null.minimum");
    scratch.conform(&["new", "specs/null"]).exits(2).says("exists");
    scratch.conform(&["new", "My Format"]).exits(2).says("lower-case");
    scratch.conform(&["new", "ooni"]).exits(2).says("bundled");
    assert_eq!(fs::read_dir(scratch.path("")).unwrap().count(), 1);
}

#[test]
fn a_folder_of_version_1_still_loads() {
    let plugin = repository("harness/tests/stored/format-v1");
    let ran = Scratch::default().conform(&["run", "--plugin", plugin.to_str().unwrap()]);
    ran.exits(0).says("4 cases, 4 pass");
}

#[test]
fn a_case_keeps_its_files_extension() {
    let scratch = Scratch::default();
    scratch.conform(&["new", "f", "--reference=schema"]).exits(0);
    scratch
        .write("f/cases/valid/other.yaml", "name: a\n")
        .write("f/cases/invalid/yaml.json", "name: a\n");
    for subject in
        [&[][..], &["--exec=conform check --plugin=f {}"], &["--adapter=conform serve --plugin=f"]]
    {
        run(&scratch, subject).exits(0);
    }
}

#[test]
fn a_schemas_references_stay_in_the_folder() {
    let scratch = Scratch::default();
    scratch.conform(&["new", "f", "--reference=schema"]).exits(0);
    scratch.write("secret.json", "{}").write("f/schema.json", r#"{"$ref": "../secret.json"}"#);
    run(&scratch, &[]).exits(2).says("f/format.yaml:6:").says("secret.json");
}
