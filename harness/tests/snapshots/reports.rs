//! Each kind of report, for `check` and for `run`, on the small job in `job/`.

use std::fs;

use regex::Regex;

use crate::assert_snapshot;
use crate::common::{Scratch, repository};

/// Each kind of report, and the extension of its snapshot.
const KINDS: [(&str, &str); 7] = [
    ("human", "txt"),
    ("json", "json"),
    ("junit", "xml"),
    ("sarif", "sarif"),
    ("github", "github.txt"),
    ("markdown", "md"),
    ("html", "html"),
];

#[test]
fn check() {
    assert_reports(&["check", "studies"]);
}

#[test]
#[cfg(unix)]
fn run() {
    assert_reports(&["run", "vectors.yaml", "--exec", "sh lenient.sh"]);
}

fn assert_reports(job: &[&str]) {
    let (scratch, folder) = (Scratch::default(), repository("harness/tests/snapshots/job"));
    for file in walkdir::WalkDir::new(&folder).into_iter().map(Result::unwrap) {
        if file.file_type().is_file() {
            let name = file.path().strip_prefix(&folder).unwrap().to_str().unwrap();
            scratch.write(name, fs::read(file.path()).unwrap());
        }
    }
    for (kind, extension) in KINDS {
        let report = scratch.conform(&[job, &["--report", kind]].concat()).exits(1).stdout;
        assert_snapshot(&format!("reports/{}.{extension}", job[0]), &redact(&report));
    }
}

/// Hides what changes with every release or new rule, and what is copied from a file as it is.
fn redact(report: &str) -> String {
    let version = regex::escape(env!("CARGO_PKG_VERSION"));
    let replacements = [
        (version.as_str(), "VERSION"),
        (r#"(suite(?: |": "|" value="))[0-9a-f]{16}"#, "${1}DIGEST"),
        (r"(?s)<(style|script)>.*?</(?:style|script)>", "<$1/>"),
        ("'sha256-[^']*'", "HASH"),
        // JSON, HTML and SARIF list the whole catalogue.
        (r#"(?s)("catalogues": \{).*?\n  \}"#, "$1...}"),
        (r#"(?s) *<tr data-rule="[^"]*" data-state="(?:kept|uncovered)">.*?</tr>\n"#, ""),
        (r#"(?s)("rules": \[\n {12}\{.*?\n {12}\}).*?(\n {10}\])"#, "$1, ...$2"),
        (r#""ruleIndex": \d+"#, r#""ruleIndex": N"#),
    ];
    replacements.iter().fold(report.to_owned(), |report, (pattern, replacement)| {
        Regex::new(pattern).unwrap().replace_all(&report, *replacement).into_owned()
    })
}
