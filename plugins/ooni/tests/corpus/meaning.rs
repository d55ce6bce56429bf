//! Each fault of meaning is found where its index says, and what the engine wrote is left alone.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use conform_sdk::catalogue::Severity;
use conform_sdk::testing::{Bench, Reply};
use libtest_mimic::Trial;
use serde_json::Value;

use crate::records::index;
use crate::{bench, trial};

/// Each file of `field`, and the rule that names its fault. The others are sound.
const FIELD: [(&str, &str); 24] = [
    ("private-bridge-address.json", "privacy.private-bridge"),
    ("address-in-redirect-url.json", "privacy.echoed-address"),
    ("safe-option-published.json", "privacy.secret-option"),
    ("accessible-without-response.json", "web.verdict"),
    ("truncated-body-compared.json", "web.comparison"),
    ("dns-failure-without-verdict.json", "web.verdict"),
    ("no-dns-queries.json", "steps.missing"),
    ("handshake-without-address.json", "template.expected-field"),
    ("helper-used-but-not-named.json", "base.helper"),
    ("helper-fields-swapped.json", "base.helper"),
    ("dash-without-results.json", "nettest.expected-key"),
    ("runtime-always-zero.json", "template.zero-time"),
    ("event-after-runtime.json", "template.time-beyond-runtime"),
    ("runtime-of-the-whole-run.jsonl", "cross.runtime"),
    ("events-saved-twice.json", "steps.saved-twice"),
    ("servfail-as-unknown.json", "failure.unmapped"),
    ("unknown-error-prefix.json", "failure.unlisted"),
    ("asn-leading-zero.json", "role.collector"),
    ("asn-zero-submitted.json", "role.collector"),
    ("asn-withheld-but-in-report-id.json", "cross.report-id"),
    ("record-served-as-string.json", "container.not-a-record"),
    ("percent-mangled-by-show.json", "syntax.json"),
    ("half-written-file.json", "syntax.truncated"),
    ("blank-file.json", "syntax.empty"),
];
/// Each file of `forms` but the archive, its number of records, and all of its findings.
const FORMS: [(&str, u64, &[&str]); 18] = [
    ("upload-with-string.json", 1, &[]),
    ("upload-with-string-faulty.json", 1, &["base.probe-cc", "privacy.probe-ip"]),
    ("array.json", 2, &["container.array"]),
    ("array-from-decode.json", 2, &["container.array"]),
    ("ooniprobe-show-batch.json", 1, &[]),
    ("app-event.json", 1, &[]),
    ("api-meta-without-record.json", 1, &["container.api-reply"]),
    ("api-search-results.json", 1, &["container.api-reply"]),
    ("engine-errno-failure.json", 1, &[]),
    ("engine-openbsd.json", 1, &[]),
    ("engine-tunnel-torsf.json", 1, &[]),
    ("sni-cached-control.json", 1, &[]),
    ("tcpping-0.1.0.json", 1, &["legacy.ping-list"]),
    ("own-address-in-body.json", 1, &["privacy.probe-ip", "privacy.address-copy"]),
    ("own-address-in-body-withheld.json", 1, &[]),
    ("address-echoed-by-cdn.json", 1, &["privacy.echoed-address"]),
    ("empty-test-keys.json", 1, &["nettest.expected-key"]),
    ("all-times-zero.json", 1, &["template.zero-time"]),
];
/// The lines of `requirements` that real probes break too: errata O18 and O23 give the reasons.
const EXCUSED: [u64; 11] = [1, 2, 3, 4, 6, 7, 8, 9, 21, 76, 83];
/// The twins are minimal, so a sound one may lack observations.
const LACKING: [&str; 2] = ["ooni.steps.missing", "ooni.base.helper"];

pub fn trials(corpus: &Path) -> Vec<Trial> {
    let read = |folder: &str, name: &str| fs::read(corpus.join(folder).join(name)).unwrap();
    let mut trials = Vec::new();
    for row in index(&corpus.join("contradictions")) {
        let [bad, ok] =
            ["bad", "ok"].map(|it| read("contradictions", &format!("{}.{it}.json", row[0])));
        trials.push(trial(format!("contradictions/{}", row[0]), move || {
            let added = added_by(&bench(), &bad, &ok);
            assert!(added.iter().any(|(_, pointer)| *pointer == row[2]), "{added:?}");
        }));
    }
    for row in index(&corpus.join("field")) {
        let (bad, twin) = (read("field", &row[0]), read("field", &row[1]));
        trials.push(trial(format!("field/{}", row[0]), move || field(&bad, &twin, &row)));
    }
    for (name, records, rules) in FORMS {
        let input = read("forms", name);
        trials.push(trial(format!("forms/{name}"), move || {
            let reply = bench().check(&input);
            let found = reply.findings.iter().map(|(_, it)| it.rule.trim_start_matches("ooni."));
            assert_eq!((reply.records, &Vec::from_iter(found)[..]), (records, rules));
        }));
    }
    let breaches = read("requirements", "breaches.jsonl");
    trials.push(trial("requirements".into(), move || {
        let reply = bench().check(&breaches);
        let own = reply.findings.iter().filter(|(_, it)| it.rule != LACKING[0]).map(|(_, it)| it);
        let own = own.filter(|it| it.pointer.as_deref() != Some("/test_helpers"));
        let noticed: BTreeSet<_> = own.filter_map(|it| it.line).collect();
        let silent = (1..=reply.records).filter(|line| !noticed.contains(line));
        assert_eq!(Vec::from_iter(silent), EXCUSED);
    }));
    let packed = read("", "engine-runs.jsonl.xz");
    trials.push(trial("engine-runs".into(), move || engine_runs(&packed, 1077)));
    trials
}

fn field(bad: &[u8], twin: &[u8], row: &[String]) {
    let added = added_by(&bench().arg("role", "probe"), bad, twin);
    match FIELD.iter().find(|(file, _)| *file == row[0]) {
        Some((_, rule)) => assert!(added.iter().any(|it| it.0.ends_with(rule)), "{added:?}"),
        None => {
            assert!(row[3].starts_with("accept") && added.is_empty(), "{added:?}");
            assert!(bench().check(bad).worst() < Some(Severity::Warning));
        }
    }
}

/// The rule and the pointer of each warning or error that `bad` has and its sound twin has not.
fn added_by(bench: &Bench, bad: &[u8], twin: &[u8]) -> Vec<(String, String)> {
    let places = |reply: Reply| -> BTreeSet<_> {
        let grave = reply.findings.into_iter().filter(|(it, _)| *it >= Severity::Warning);
        grave.map(|(_, it)| (it.rule.to_string(), it.pointer.unwrap_or_default())).collect()
    };
    let of_twin = places(bench.check(twin));
    assert!(of_twin.iter().all(|(rule, _)| LACKING.contains(&&**rule)), "{of_twin:?}");
    places(bench.check(bad)).difference(&of_twin).cloned().collect()
}

/// Only dash's raw Go errors get a finding, and `analyze` arrives at the engine's own keys.
pub fn engine_runs(packed: &[u8], count: u64) {
    let input = liblzma::decode_all(packed).unwrap();
    let lines = str::from_utf8(&input).unwrap().lines();
    let records: Vec<Value> = lines.map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(bench().decode(&input).unwrap().as_array(), Some(&records));
    let has_raw_error = |line: &u64| {
        let record = &records[*line as usize - 1];
        record["test_name"] == "dash" && record["test_keys"]["failure"].is_string()
    };
    let expected = (1..=count).filter(has_raw_error).map(|line| ("ooni.failure.unlisted", line));
    let reply = bench().check(&input);
    let found = reply.findings.iter().map(|(_, it)| (&*it.rule, it.line.unwrap()));
    assert_eq!((reply.records, Vec::from_iter(found)), (count, Vec::from_iter(expected)));

    let mut verdicts = 0;
    for record in records.iter().filter(|it| it["test_name"] == "web_connectivity") {
        let mut blank = record.clone();
        let keys = blank["test_keys"].as_object_mut().unwrap();
        keys.retain(|name, _| !["blocking", "accessible"].contains(&&**name));
        let derived = bench().operate("analyze", blank.to_string().as_bytes()).value.unwrap();
        for (name, value) in derived.as_object().unwrap() {
            let own = &record["test_keys"][name];
            assert!(own == value || own.as_f64().is_some_and(|it| Some(it) == value.as_f64()));
            verdicts += u64::from(name == "blocking");
        }
    }
    assert!(verdicts > count / 10, "{verdicts}");
}
