//! Each real and reported file gets the verdict of its index.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use conform_sdk::catalogue::Severity;
use conform_sdk::testing::Reply;
use libtest_mimic::Trial;
use serde_json::Value;

use crate::{bench, trial};

/// The index's words for a warning, and the rule that stands for them.
const WARNINGS: [(&str, &str); 28] = [
    ("duplicate member name", "syntax.repeated-member"),
    ("exit_* false", "legacy.exit-false"),
    ("experimental version", "base.version-experimental"),
    ("failure false", "legacy.failure-false"),
    ("failure unlisted", "failure.unlisted"),
    ("filename off pattern", "base.report-filename"),
    ("headers as pairs", "legacy.header-pairs"),
    ("input array", "legacy.input-array"),
    ("input empty", "base.empty-value"),
    ("input missing", "base.expected-field"),
    ("measurement_start_time missing", "base.expected-field"),
    ("null for text", "template.null-text"),
    ("probe_asn null", "report.withheld"),
    ("probe_cc null", "report.withheld"),
    ("probe_city set", "privacy.probe-city"),
    ("probe_ip disclosed", "privacy.probe-ip"),
    ("probe_ip missing", "base.expected-field"),
    ("receiver_data missing", "nettest.expected-key"),
    ("report_id disagrees with asn/cc", "cross.report-id"),
    ("response_length string", "legacy.number-as-string"),
    ("simple missing", "nettest.expected-key"),
    ("t beyond runtime", "template.time-beyond-runtime"),
    ("targets array", "legacy.targets-array"),
    ("tcp_connect single object", "legacy.single-connect"),
    ("test_helpers []", "legacy.helpers-array"),
    ("test_helpers null", "base.null-field"),
    ("ttl digit string", "legacy.number-as-string"),
    ("-", ""),
];

/// What the index does not list, since it is about form alone. The engine's simulated runs had
/// their times blanked, and the spec's examples were shortened.
const OF_MEANING: [(&str, &str); 4] = [
    ("probe-engine-simulated/", "template.zero-time"),
    ("spec-examples/bk-001-", "nettest.expected-key"),
    ("spec-examples/ts-021-", "summary.performance"),
    ("spec-examples/ts-022-", "summary.performance"),
];

pub fn trials(corpus: &Path) -> Vec<Trial> {
    let mut trials = each_row(corpus, "real", "", real);
    trials.extend(each_row(corpus, "reported", "", reported));
    trials
}

/// A trial for each file that a folder's index lists.
pub fn each_row(root: &Path, folder: &str, prefix: &str, test: fn(&[u8], &[String])) -> Vec<Trial> {
    let of_row = |row: Vec<String>| {
        let path = root.join(folder).join(&row[0]);
        trial(format!("{prefix}{folder}/{}", row[0]), move || test(&fs::read(path).unwrap(), &row))
    };
    index(&root.join(folder)).into_iter().map(of_row).collect()
}

pub fn index(folder: &Path) -> Vec<Vec<String>> {
    let index = fs::read_to_string(folder.join("index.tsv")).unwrap();
    index.lines().skip(1).map(|row| row.split('\t').map(Into::into).collect()).collect()
}

fn real(input: &[u8], row: &[String]) {
    let [file, _, records, _, errors, warnings] = row else { panic!("{row:?}") };
    let reply = bench().check(input);
    assert_eq!((&reply.result, reply.records), (&Ok(()), records.parse().unwrap()));

    let expected: Vec<_> =
        errors.split("; ").filter_map(|error| Some(error.split_once(' ')?.0)).collect();
    assert_eq!(pointers(&reply, Severity::Error), expected);
    let rule = |words| WARNINGS.iter().find(|(known, _)| *known == words).expect(words).1;
    let mut expected: BTreeSet<_> =
        warnings.split("; ").map(rule).filter(|rule| !rule.is_empty()).collect();
    // openvpn 0.0.x times its events in milliseconds, which the index takes for seconds.
    expected.retain(|rule| !(file.ends_with("/openvpn.json") && rule.ends_with("beyond-runtime")));
    expected.extend(OF_MEANING.iter().filter(|(start, _)| file.starts_with(start)).map(|it| it.1));
    let found =
        reply.rules(Severity::Warning).into_iter().map(|rule| rule.trim_start_matches("ooni."));
    assert_eq!(found.collect::<BTreeSet<_>>(), expected);

    let windows =
        format!("\u{FEFF}\r\n{}\r\n\r\n", str::from_utf8(input).unwrap().replace('\n', "\r\n"));
    assert_eq!(rules(&bench().check(windows.as_bytes())), rules(&reply));
    if errors == "-" {
        survives_a_round_trip(input);
    }
}

fn survives_a_round_trip(input: &[u8]) {
    let decoded: Value = bench().decode(input).unwrap();
    let encoded = bench().encode(&decoded).unwrap();
    assert_eq!(bench().check(&encoded).rules(Severity::Error), [""; 0]);
    assert_eq!(bench().decode(&encoded).unwrap(), decoded);
}

pub fn reported(input: &[u8], row: &[String]) {
    let [_, expected, pointer, _] = row else { panic!("{row:?}") };
    let (reply, severity) = match expected.as_str() {
        "error" => (bench().check(input), Severity::Error),
        "warning" => (bench().check(input), Severity::Warning),
        "accept" => return assert_eq!(bench().check(input).worst(), None),
        _ => {
            assert_eq!(bench().check(input).worst(), None);
            (bench().arg("role", "published").check(input), Severity::Error)
        }
    };
    assert_eq!(reply.worst(), Some(severity));
    assert!(pointers(&reply, severity).contains(&pointer.as_str()), "{:?}", reply.findings);
}

fn pointers(reply: &Reply, severity: Severity) -> Vec<&str> {
    let matching = reply.findings.iter().filter(|(found, _)| *found == severity);
    matching.map(|(_, finding)| finding.pointer.as_deref().unwrap_or("none")).collect()
}

fn rules(reply: &Reply) -> Vec<&str> {
    reply.findings.iter().map(|(_, finding)| &*finding.rule).collect()
}
