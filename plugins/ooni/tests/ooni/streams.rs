//! Long inputs, damaged inputs and limits.

use conform_sdk::Error;
use conform_sdk::catalogue::Severity;
use conform_sdk::testing::Reply;
use serde_json::{Value, json};

use crate::{bench, record};

const TEMPLATES: &str = include_str!("../../../../vectors/ooni/files/templates.json");

fn lines(reply: &Reply) -> Vec<u64> {
    reply.findings.iter().map(|(_, finding)| finding.line.unwrap()).collect()
}

fn refusal(reply: Reply) -> String {
    let Err(Error::Refused(reason)) = reply.result else { panic!("{reply:?}") };
    reason
}

#[test]
fn records_that_span_chunks_keep_their_places() {
    let faulty =
        |number: usize| record(json!({"x_padding": vec!["😀".repeat(500); 40], "failure": number}));
    for pretty in [false, true] {
        let spell = |number| {
            if pretty { format!("{:#}\n", faulty(number)) } else { format!("{}\n", faulty(number)) }
        };
        let text: String = (0..12).map(spell).collect();
        let expected: Vec<_> = text
            .lines()
            .zip(1..)
            .filter(|(line, _)| line.contains("\"failure\""))
            .map(|(_, at)| at)
            .collect();
        let reply = bench().check(text.as_bytes());
        assert_eq!((reply.records, lines(&reply)), (12, expected.clone()));
        for (number, (_, finding)) in reply.findings.iter().enumerate() {
            assert!(text[finding.offset.unwrap() as usize..].starts_with(&number.to_string()));
        }
        assert_eq!(bench().threads(1).check(text.as_bytes()).findings, reply.findings);

        let wide: Vec<_> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        assert_eq!(lines(&bench().check(&wide))[1..], expected);
    }
}

#[test]
fn a_line_cut_anywhere_hides_neither_neighbour() {
    let line = serde_json::from_str::<Value>(TEMPLATES).unwrap().to_string();
    let [before, after] = [1, 2].map(|failure| record(json!({"failure": failure})));
    let bench = bench();
    for end in 1..line.len() {
        let reply = bench.check(format!("{before}\n{}\n{after}\n", &line[..end]).as_bytes());
        assert_eq!(
            reply.rules(Severity::Error),
            ["ooni.failure.type", "ooni.syntax.truncated", "ooni.failure.type"]
        );
        assert_eq!(lines(&reply), [1, 2, 3]);
    }
}

#[test]
fn a_pretty_record_cut_anywhere_is_one_fault() {
    let bench = bench();
    for end in 1..TEMPLATES.trim_end().len() {
        assert_eq!(
            bench.check(&TEMPLATES.as_bytes()[..end]).rules(Severity::Error),
            ["ooni.syntax.truncated"],
            "{end}"
        );
    }
}

#[test]
fn no_corruption_panics() {
    let yaml = "---\nstart_time: 1.5\ntest_name: a\n...\n---\na: &a !!set {[1]: &b x}\n? {b: *a}\n: [*b, !!binary /w==]\n<<: [&c {d: 1:2.5}, {<<: *c}]\n";
    let (json, bench) = (record(json!({"é": ["\u{1F600}\n", 1.5e3]})).to_string(), bench());
    for sample in [yaml.as_bytes(), json.as_bytes()] {
        for (at, byte) in (0..sample.len()).flat_map(|at| b"\"\\{[:\n\xFF".map(|byte| (at, byte))) {
            let input = [&sample[..at], &[byte], &sample[at + 1..]].concat();
            assert_eq!(bench.check(&input).result, Ok(()));
            assert!(!matches!(bench.decode(&input), Err(Error::Refused(_))));
        }
    }
}

#[test]
fn a_record_may_reach_the_size_limit_but_not_pass_it() {
    let (small, large) = (
        record(json!({"failure": 1})),
        record(json!({"x_body": ["a".repeat(99), "b".repeat(99)]})),
    );
    for text in [large.to_string(), format!("{large:#}")] {
        let input = format!("{small}\n{text}\n");
        assert_eq!(
            bench().arg("max-record-size", text.len()).check(input.as_bytes()).result,
            Ok(())
        );
        let reply = bench().arg("max-record-size", text.len() - 1).check(input.as_bytes());
        assert_eq!(lines(&reply), [1]);
        assert!(refusal(reply).contains("line 2"));
    }
    let endless = format!("{small}\n{{\"a\": [\n{}", "1,\n".repeat(1000));
    let reply = bench().arg("max-record-size", 500).check(endless.as_bytes());
    assert_eq!(lines(&reply), [1]);
    assert!(refusal(reply).contains("line 2"));
}

#[test]
fn bad_lines_do_not_add_up_to_one_large_record() {
    for line in ["x\n", "{\"a\":1},\n"] {
        let reply = bench().arg("max-record-size", 1000).check(line.repeat(3000).as_bytes());
        assert_eq!((reply.result, reply.findings.len()), (Ok(()), 3000));
    }
}

#[test]
fn a_long_pretty_record_with_one_fault_gets_one_finding() {
    let text = format!("{:#}", record(json!({"x_lines": vec!["a".repeat(99); 7000]})));
    assert_eq!(lines(&bench().check(text.replacen(',', "", 1).as_bytes())), [3]);
}

#[test]
fn nesting_is_limited() {
    let nested = |depth: usize| format!("{}{}", "[".repeat(depth), "]".repeat(depth));
    for start in ["", "--- "] {
        assert_eq!(bench().check(format!("{start}{}", nested(127)).as_bytes()).result, Ok(()));
        assert!(
            refusal(bench().check(format!("{start}{}", nested(128)).as_bytes()))
                .contains("nesting")
        );
        assert!(
            refusal(bench().check(format!("{start}{}", nested(100_000)).as_bytes()))
                .contains("nesting")
        );
    }
}

#[test]
fn what_multiplies_findings_is_limited() {
    assert!(
        refusal(bench().check(format!("[{}0]", "0,".repeat(2_000_001)).as_bytes()))
            .contains("values")
    );
    assert!(
        refusal(bench().check(json!({"a".repeat(3000): []}).to_string().as_bytes()))
            .contains("names")
    );
}

/// An error that lies past the limit is never seen, so such a record must not get a verdict.
#[test]
fn a_record_may_reach_the_limit_on_faults_but_not_pass_it() {
    let check = |keys: &str| {
        bench().check(record(json!("@")).to_string().replace(r#""@""#, keys).as_bytes())
    };
    let events = |event: &str, count| {
        format!(r#"{{"network_events":[{}1]}}"#, format!("{event},").repeat(count))
    };
    let reply = check(&events("{}", 99_999));
    assert_eq!((reply.result, reply.findings.len()), (Ok(()), 100_000));
    for keys in [
        events("{}", 100_000),
        events("{}", 150_000),
        events(r#"{"operation":"","t0":1,"t":0}"#, 100_000),
        format!(r#"{{{}"a":0}}"#, r#""a":0,"#.repeat(100_001)),
    ] {
        assert!(refusal(check(&keys)).contains("100000 faults"));
    }
}

#[test]
fn alias_bombs_are_refused() {
    let level = |at: usize| format!("a{at}: &a{at} [{}]\n", format!("*a{}, ", at - 1).repeat(9));
    let deep = format!("a0: &a0 lol\n{}", (1..12).map(level).collect::<String>());
    let wide = format!("a: &a [{}]\nb: [{}]\n", "1, ".repeat(1500), "*a, ".repeat(1500));
    let keys = format!("--- {}a{}", "{".repeat(60), ": 1}".repeat(60));
    for bomb in [deep, wide, keys] {
        assert!(refusal(bench().check(bomb.as_bytes())).contains("expand"));
    }
}

#[test]
fn an_array_may_hold_more_values_than_one_record() {
    let item = |number: usize| record(serde_json::json!({"a": vec![number; 700_000]}));
    let reply = bench().check(format!("[{},{},{}]", item(0), item(1), item(2)).as_bytes());
    assert_eq!((&reply.result, reply.records), (&Ok(()), 3));
    assert_eq!(crate::places(&reply), [("ooni.container.array", 1)]);
}
