//! YAML reports as they are met: with any line end, joined, cut off, and as PyYAML means them.

use crate::{bench, places};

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
