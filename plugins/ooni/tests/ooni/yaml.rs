//! YAML reports as they are met: with any line end, joined, cut off, and as PyYAML means them.

use serde_json::{Value, json};

use crate::{bench, places, record};

const HEADER: &str = "---\nprobe_asn: AS64500\nprobe_cc: NL\nsoftware_name: demo\n\
    software_version: 1.0.0\nstart_time: 1400000000.0\ntest_name: demo\n...\n";

/// An entry of a little over 20 kB, so that a few dozen take several chunks.
fn long_entry(runtime: i32) -> String {
    format!("---\nbody: |\n  {}\ntest_runtime: {runtime}\n...\n", "a".repeat(20_000))
}

#[test]
fn any_line_end_gives_the_same_findings() {
    let report = HEADER.to_owned() + &(-40..0).map(long_entry).collect::<String>();
    let expected = bench().check(report.as_bytes());
    assert_eq!(places(&expected).last(), Some(&("ooni.report.entry", 8 + 40 * 5 - 1)));
    let mixed = report.replace("|\n", "|\r").replace("...\n", "...\r");
    for text in [report.replace('\n', "\r"), report.replace('\n', "\r\n"), mixed] {
        let reply = bench().check(text.as_bytes());
        assert_eq!((reply.records, &reply.findings), (40, &expected.findings));
    }
}

#[test]
fn each_entry_is_read_with_its_own_header_across_chunks() {
    let entries = |count| (0..count).map(long_entry).collect::<String>();
    let counts = [30, 1, 14, 2, 27];
    let report = |(number, count)| HEADER.replace("64500", &format!("{number}")) + &entries(count);
    let text: String = counts.into_iter().enumerate().map(report).collect();
    let networks = |(number, count)| vec![json!(format!("AS{number}")); count as usize];
    let expected: Vec<_> = counts.into_iter().enumerate().flat_map(networks).collect();
    for threads in [1, 4] {
        let bench = bench().threads(threads);
        let reply = bench.check(text.as_bytes());
        assert_eq!((reply.records, places(&reply)), (74, vec![]));
        let records = bench.decode(text.as_bytes()).unwrap();
        let found = records.as_array().unwrap().iter().map(|record| record["probe_asn"].clone());
        assert_eq!(Vec::from_iter(found), expected);
    }
}

#[test]
fn joined_files_get_the_findings_of_each() {
    let entry = "---\ninput: a\n...\n";
    let leaky = HEADER.replace("probe_cc: NL", "probe_ip: 203.0.113.7\nprobe_cc: 5");
    let files = [
        format!("{HEADER}{entry}"),
        format!("\u{FEFF}# Report\n{leaky}{entry}"),
        format!("{}{entry}", HEADER.replace("start_time", "started")),
        format!("--- {}\n...\n", record(json!({"failure": 1}))),
    ];
    let rules = |text: &str| {
        let reply = bench().check(text.as_bytes());
        Vec::from_iter(places(&reply).into_iter().map(|(rule, _)| rule.to_owned()))
    };
    for (first, second) in files.iter().flat_map(|a| files.iter().map(move |b| (a, b))) {
        let mut expected = [rules(first), rules(second)].concat();
        expected.extend((first == second).then(|| "ooni.syntax.repeated-record".into()));
        assert_eq!(rules(&format!("{first}{second}")), expected, "{first}{second}");
    }
}

#[test]
fn a_report_cut_within_any_line_of_an_entry_gets_one_finding() {
    let start = HEADER.to_owned() + &(0..20).map(long_entry).collect::<String>();
    let entry = "---\ninput: 'a b'\nsent:\n  - [1, 2]\nconnection: success\n..";
    for start in [&start[..HEADER.len() + long_entry(0).len()], &start] {
        for end in (1..=entry.len()).filter(|end| !entry[..*end].ends_with('\n')) {
            let reply = bench().check(format!("{start}{}", &entry[..end]).as_bytes());
            let blamed = places(&reply).into_iter().filter(|(rule, _)| rule.contains(".yaml."));
            assert_eq!(blamed.count(), 1, "{:?}", &entry[..end]);
        }
    }
}

fn decoded(yaml: &str) -> Value {
    let record = bench().decode(format!("{HEADER}---\na: {yaml}\n").as_bytes()).expect(yaml);
    record["test_keys"]["a"].clone()
}

#[test]
fn values_mean_what_they_do_to_pyyaml() {
    for row in include_str!("pyyaml.tsv").lines().skip(1) {
        let (yaml, json) = row.split_once('\t').unwrap();
        assert_eq!(decoded(yaml), serde_json::from_str::<Value>(json).unwrap(), "{yaml}");
    }
    assert_eq!(decoded(r#""\ud83d\ude00""#), "\u{1F600}");
    assert_eq!(decoded("!!binary MQ=="), "1");
}

#[test]
fn a_record_that_pyyaml_did_not_write_has_the_scalars_of_yaml_1_2() {
    let expected = json!([1e-7, "1:30", "yes", "017"]);
    for time in ["2023-06-14 08:15:40", r#""2023-06-14 08:15:40""#] {
        let text = format!("test_keys: [1e-7, 1:30, yes, 017]\ntest_start_time: {time}\n");
        assert_eq!(bench().decode(text.as_bytes()).unwrap()["test_keys"], expected);
    }
}

#[test]
fn what_cannot_be_read_as_it_was_meant_is_named() {
    for (yaml, rule, name) in [
        ("!!int 1.5", "syntax", "!!int"),
        ("!!float a", "syntax", "!!float"),
        ("!!bool 1", "syntax", "!!bool"),
        ("!!null a", "syntax", "!!null"),
        ("!!binary [1]", "syntax", "!!binary"),
        ("!!binary '*'", "syntax", "!!binary"),
        ("!!set [a]", "syntax", "!!set"),
        ("!!map a", "syntax", "!!map"),
        ("{<<: [[{a: 1}]]}", "syntax", "<<"),
        (r#""\ud83d""#, "syntax", "surrogate"),
        ("!!python/long 1", "tag", "!!python/long"),
        ("{!!python/tuple [1]: a}", "tag", "!!python/tuple"),
        ("{<<: {a: !own 1}}", "tag", "!own"),
    ] {
        let reply = bench().check(format!("{HEADER}---\na: {yaml}\n").as_bytes());
        assert_eq!(places(&reply), [(&*format!("ooni.yaml.{rule}"), 10)], "{yaml}");
        assert!(reply.findings[0].1.message.contains(name), "{reply:?}");
    }
}
