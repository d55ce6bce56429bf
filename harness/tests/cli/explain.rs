//! Citations, `explain`, help, and what the end of a run tells its reader.

use crate::common::manifests::INVALID;
use crate::common::{Scratch, repository, sample};
use crate::scripted::shell;

#[test]
fn every_report_cites_the_clause_of_the_catalogue() {
    let scratch = Scratch::default();
    let rules = scratch.conform(&["rules", "--format=manifest", "--report=json"]).json();
    let rule = rules
        .as_array()
        .unwrap()
        .iter()
        .find(|rule| rule["id"] == crate::common::manifests::ERROR)
        .unwrap();
    let [clause, source] = ["clause", "source"].map(|key| rule[key].as_str().unwrap());
    for kind in ["human", "junit", "sarif", "github", "markdown", "html"] {
        scratch
            .write("a.manifest", INVALID)
            .conform(&["check", "a.manifest", "--report", kind])
            .says(clause)
            .says(source);
    }
}

#[test]
fn explain_shows_examples_and_takes_a_case() {
    let explain = |id| Scratch::default().conform(&["explain", id]);
    explain("manifest.header.version")
        .exits(0)
        .says("bad example")
        .says("error[manifest.header.version]: the version is `2`")
        .says("good example");
    explain("manifest/eval/spec-sum")
        .exits(0)
        .says("32,44,+")
        .says("76")
        .says("manifest.condition.arithmetic");
    explain("manifest/eval/spec-sun").exits(2).says("did you mean `manifest/eval/spec-sum`");
}

#[test]
fn coverage_fails_on_a_missing_citation_or_a_wrong_example() {
    let source = std::fs::read_to_string(repository("examples/c-plugin/pascal.c")).unwrap();
    let coverage = |keys: &str| {
        let scratch = Scratch::default();
        scratch
            .write("p.c", source.replace("section: Header,", &format!("section: Header, {keys}")));
        let plugin = scratch.compile(&scratch.path("p.c"), "libpascal.so", &["-shared", "-fPIC"]);
        scratch.conform(&["coverage", "--plugin", &plugin, "--format=pascal"])
    };
    coverage("").exits(0);
    coverage("clause: Header,")
        .exits(1)
        .says("pascal.magic: it has no `source`")
        .says("pascal.length: it has no `clause`");
    coverage("example: {bad: cut, good: whole},")
        .exits(1)
        .says("its example `cut` does not break it");
}

#[test]
fn help_lists_every_command_once_and_offers_only_what_works() {
    let scratch = Scratch::default();
    let help = scratch.conform(&["--help"]).exits(0).stdout;
    let commands = help
        .split("\nOptions:")
        .next()
        .unwrap()
        .lines()
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    let commands = Vec::from_iter(commands);
    assert!(
        ["check", "merge", "completions", "ooni"].iter().all(|name| commands
            .iter()
            .filter(|listed| *listed == name)
            .count()
            == 1)
    );
    for command in ["check", "run", "fuzz"] {
        scratch.conform(&[command, "--help"]).says(&format!("Examples:\n  conform {command}"));
    }
    for command in ["formats", "explain", "coverage", "rules"] {
        assert_eq!(
            scratch.conform(&[command, "--help"]).stdout.contains("markdown"),
            command == "rules"
        );
    }
}

#[test]
fn a_run_ends_with_its_failed_ids_and_folds_tracebacks() {
    let crashing = shell("printf 'Traceback\\n  line 1\\nError\\n' >&2; exit 3");
    let ran = Scratch::default()
        .conform(&["run", "--filter=manifest/header/version-?", "--exec", &crashing])
        .exits(1);
    assert_eq!(ran.stdout.matches("stderr: Traceback").count(), 1);
    assert_eq!(ran.stdout.matches("stderr: the same as for").count(), 1);
    assert!(!ran.stdout.contains("vectors/manifest"));
    ran.says("failed cases\n  manifest/header/version-2\n  manifest/header/version-0\n\n");
}

#[test]
fn a_probes_address_is_never_shown() {
    const ADDRESS: &str = "203.0.113.77";
    let mut record: serde_json::Value =
        serde_json::from_slice(&sample("measurement.json")).unwrap();
    record["probe_ip"] = ADDRESS.into();
    record.as_object_mut().unwrap().shift_insert(0, "a".into(), ADDRESS.into());
    let vector = serde_json::json!({"id": "a", "op": "decode", "input": {"json": record}, "expect": {"verdict": "valid", "at": {"/probe_ip": ADDRESS}}});
    let scratch = Scratch::default();
    scratch.write("a.json", record.to_string());
    scratch.write(
        "v.yaml",
        serde_json::json!({"version": 1, "format": "ooni", "vectors": [vector]}).to_string(),
    );
    let wrong = shell(r#"cat "$0" >&2; echo '{"probe_ip": "203.0.113.77:1"}'"#);
    for job in [
        &["check", "a.json", "--format=manifest", "--report=json"][..],
        &["check", "a.json", "--format=debug-me"],
        &["decode", "a.json", "--format=telemetry"],
        &["run", "v.yaml", "--exec", &wrong, "--exec-op=decode"],
    ] {
        let ran = scratch.conform(job).exits(1);
        let shown =
            ran.stdout.lines().filter(|line| !line.starts_with("sh -c")).collect::<String>()
                + &ran.stderr;
        assert!(!shown.contains("203.0.113"), "{shown}");
    }
    scratch
        .conform(&["to-vector", "a.json", "--format=ooni", "--out=w.yaml"])
        .exits(0)
        .says("private data");
}
