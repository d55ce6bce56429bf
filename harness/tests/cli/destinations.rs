//! Where reports go, what they leave behind, and what their readers demand of them.

use serde_json::Value;

use crate::common::manifests::{INVALID, VALID, with_errors};
use crate::common::packing::tar;
use crate::common::{Scratch, sample};
use crate::scripted::{adapter, folder};

const KINDS: [&str; 7] = ["human", "json", "junit", "sarif", "github", "markdown", "html"];

#[test]
fn a_report_replaces_nothing_that_the_job_reads() {
    let scratch = folder();
    let with_file = "version: 1\nformat: manifest\nvectors: [{id: a, input: {file: in.txt}, expect: {verdict: valid}}]";
    scratch
        .write("d/a.manifest", VALID)
        .write("c.yaml", "version: 1")
        .write("w.yaml", with_file)
        .write("in.txt", VALID);
    scratch.conform(&["check", "d", "--report=json=r.json"]).exits(0);
    scratch.shell("ln d/a.manifest hard && ln -s d/a.manifest soft", &[]).exits(0);
    for (job, file) in [
        ("check d", "d/a.manifest"),
        ("check d", "hard"),
        ("check d/a.manifest", "soft"),
        ("check - < in.txt", "in.txt"),
        ("check d -c c.yaml", "./c.yaml"),
        ("check d --set manifest=in.txt", "in.txt"),
        ("run v.yaml", "v.yaml"),
        ("run w.yaml", "in.txt"),
        ("run v.yaml --adapter 'sh adapter.sh reject'", "adapter.sh"),
        ("fuzz -f manifest --cases 1 d", "d/a.manifest"),
        ("merge r.json", "r.json"),
    ] {
        let before = scratch.read(file);
        scratch
            .shell(&format!("conform {job} --report json={file}"), &[])
            .exits(2)
            .says("name another file");
        assert_eq!(scratch.read(file), before, "{job}");
    }
}

#[test]
fn no_pass_outlives_a_job_that_was_not_done() {
    let scratch = folder();
    scratch.write("a.manifest", VALID);
    let reports = KINDS.map(|kind| format!("--report {kind}=r.{kind}")).join(" ");
    for job in [
        "check a.manifest --no-such-flag",
        "check a.manifest --plugin absent.so",
        "check a.manifest --config absent.yaml",
        "merge absent.json",
        "run v.yaml --exec 'sh -c \"kill -9 $PPID\"'",
    ] {
        scratch.shell(&format!("conform check a.manifest {reports}"), &[]).exits(0);
        assert_ne!(scratch.shell(&format!("conform {job} {reports}"), &[]).code, Some(0));
        for kind in KINDS {
            let text = scratch.read(&format!("r.{kind}"));
            assert!(
                ["not done", "not-done", "\"exit_code\": 2"]
                    .iter()
                    .any(|words| text.contains(words)),
                "{job}: {text}"
            );
        }
        scratch.conform(&["merge", "r.json"]).exits(2);
    }
}

#[test]
fn the_step_summary_and_open_descriptors_are_added_to() {
    let scratch = Scratch::default();
    scratch.write("good.manifest", VALID).write("bad.manifest", INVALID).write("log", "earlier\n");
    let script = "export GITHUB_STEP_SUMMARY=$PWD/summary
        for file in bad good; do conform check $file.manifest --report markdown=summary --report json=/dev/fd/3 3>>log; done";
    scratch.shell(script, &[]).exits(0);
    assert!(
        scratch.read("summary").starts_with("## ❌") && scratch.read("summary").contains("\n## ✅")
    );
    assert!(scratch.read("log").starts_with("earlier\n{"));
}

fn results(scratch: &Scratch, job: &[&str]) -> (Vec<Value>, Value) {
    let run = scratch.conform(&[job, &["--report=sarif"]].concat()).json()["runs"][0].take();
    (run["results"].as_array().unwrap().clone(), run)
}

#[test]
fn sarif_is_as_github_wants_it() {
    let scratch = folder();
    scratch.write("d/a.manifest", INVALID).write("d/b.dat", &sample("one-win.dat")[..20]);
    scratch.write("d/c.tar", tar(&[("m.manifest", INVALID)])).write("d/unknown", "?");
    let (found, run) = results(&scratch, &["check", "./d/../d//.", "absent.dat", "--deny=skipped"]);
    let place = |result: &Value| result["locations"][0]["physicalLocation"].clone();
    let uris =
        Vec::from_iter(found.iter().map(|result| place(result)["artifactLocation"]["uri"].take()));
    assert_eq!(uris, ["d/a.manifest", "d/b.dat", "d/c.tar", "absent.dat", "d/unknown"]);
    assert!(found.iter().all(|result| place(result)["region"]["startLine"].as_u64() >= Some(1)));
    for rule in run["tool"]["driver"]["rules"].as_array().unwrap() {
        assert!(
            rule["fullDescription"]["text"].is_string() && rule["help"]["text"].is_string(),
            "{rule}"
        );
    }

    // The fingerprint follows a finding to another line.
    scratch.write("d/a.manifest", INVALID.replacen("3\n", &format!("2\n{}3\n", &VALID[14..]), 1));
    let (moved, _) = results(&scratch, &["check", "d/a.manifest"]);
    assert_ne!(place(&moved[0]), place(&found[0]));
    assert_eq!(moved[0]["partialFingerprints"], found[0]["partialFingerprints"]);
    assert_ne!(found[0]["partialFingerprints"], found[2]["partialFingerprints"]);

    let built_in = ["run", "--filter=manifest/header/version-2", "--adapter", &adapter("accept")];
    assert_eq!(place(&results(&scratch, &built_in).0[0])["artifactLocation"]["uri"], "adapter.sh");
    let (known, run) =
        results(&scratch, &[&built_in[..], &["--baseline=b.yaml", "--update-baseline"]].concat());
    assert!(known.is_empty() && run["invocations"].to_string().contains("known failure"));
}

#[test]
fn the_first_results_and_annotations_show_every_rule() {
    let scratch = Scratch::default();
    scratch
        .write("a.manifest", with_errors(25_001))
        .write("b.manifest", VALID.replacen('1', "2", 1));
    let job = ["check", "a.manifest", "b.manifest", "--max-findings=30000"];
    let (found, run) = results(&scratch, &job);
    assert_eq!((found.len(), &found[1]["ruleId"]), (25_000, &"manifest.header.version".into()));
    assert!(run["invocations"].to_string().contains("2 results left out"));
    let annotations = scratch.conform(&[&job[..3], &["--report=github"]].concat()).stdout;
    assert!(annotations.lines().nth(1).unwrap().contains("title=manifest.header.version"));
}

#[test]
fn junit_is_as_jenkins_wants_it() {
    let xml = folder()
        .conform(&["run", "--filter=manifest/header/*", "--exec=true", "--report=junit"])
        .stdout;
    let tags = |name: &str| {
        Vec::from_iter(
            xml.lines().filter(|line| line.trim_start().starts_with(&format!("<{name} "))),
        )
    };
    assert!(!tags("testsuites")[0].contains(" skipped="));
    for name in ["testsuites", "testsuite", "testcase"] {
        assert!(
            !tags(name).is_empty() && tags(name).iter().all(|tag| tag.contains(" time=\"0")),
            "{name}"
        );
    }
    assert_eq!(xml.matches("<properties>").count(), tags("testsuite").len());
}
