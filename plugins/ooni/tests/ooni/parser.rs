//! The plugin's own JSON parser, with serde_json as the judge of what is JSON and what it says.

use conform_sdk::catalogue::Severity;
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::{bench, record, seeded};

fn agrees(json: &str) -> Result<(), TestCaseError> {
    let text = format!(r#"{{"test_keys":{json}}}"#);
    prop_assert_eq!(
        bench().decode(text.as_bytes()).ok(),
        serde_json::from_str::<Value>(&text).ok()
    );
    Ok(())
}

/// The warnings of records that have these texts as their test keys.
fn warnings(test_keys: &[&str]) -> Vec<String> {
    let line = |keys: &&str| record(json!("@")).to_string().replace(r#""@""#, keys) + "\n";
    let reply = bench().check(test_keys.iter().map(line).collect::<String>().as_bytes());
    assert!(reply.worst() < Some(Severity::Error), "{reply:?}");
    reply.rules(Severity::Warning).into_iter().map(String::from).collect()
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn on_tokens_in_any_order(
        json in r#"(\[|\]|\{"a":|,"[ab]":|\}|,| |-?[0-9]{1,2}(\.[0-9]?)?([eE][+-]?[0-9]{0,3})?|null|true|fals|"(é{0,20}|\\["\\/bnx]|\\u(00e9|d83d\\ude00|12)|\t){0,4}"){1,4}"#
    ) {
        agrees(&json)?;
    }

    /// Strings are searched 32 and 64 bytes at a time, and an escape may lie across any border.
    #[test]
    fn on_long_strings_and_names(
        start in "a{0,70}",
        pieces in r#"(a{0,30}|é|(\\\\){1,40}|\\["/bfnrt]|\\u(00e9|D83D\\ude00)){0,12}"#,
        flaw in r#"(||||"|\\|\\x|\\u12|\t|\\\t)"#,
        end in "a{0,70}",
    ) {
        let string = format!(r#""{start}{pieces}{flaw}{end}""#);
        agrees(&string)?;
        agrees(&format!("{{{string} :1}}"))?;
    }

    #[test]
    fn on_long_numbers(json in r"-?(0|[1-9][0-9]{0,40})(\.[0-9]{0,40})?([eE][+-]?0{0,20}[0-9]{0,3})?") {
        agrees(&json)?;
    }
}

#[test]
fn a_repeated_member_is_noticed_among_any_number_and_in_any_spelling() {
    for count in [0, 1, 20, 127, 128, 129, 900] {
        let others: String = (0..count).map(|number| format!(r#""n{number}":0,"#)).collect();
        for length in [0, 14, 15, 16, 31, 80] {
            let name = "a".repeat(length);
            let keys = |again| format!(r#"{{"{name}b":1,{others}"{name}{again}":2}}"#);
            assert_eq!(warnings(&[&keys("b")]), ["ooni.syntax.repeated-member"]);
            assert_eq!(warnings(&[&keys(r"\u0062")]), ["ooni.syntax.repeated-member"]);
            assert!(warnings(&[&keys("c")]).is_empty());
        }
    }
}

#[test]
fn records_that_differ_in_one_byte_are_not_repeats() {
    let mut keys = Vec::new();
    for (length, at) in (1..40).flat_map(|length| (0..length).map(move |at| (length, at))) {
        let text = format!("{}b{}", "a".repeat(at), "a".repeat(length - at - 1));
        keys.extend([format!(r#"{{"x":"{text}"}}"#), format!(r#"{{"{text}":"x"}}"#)]);
    }
    assert!(warnings(&Vec::from_iter(keys.iter().map(String::as_str))).is_empty());
    let twins = [r#"{"a":[1,2],"b":"c"}"#, r#"{ "b" : "c", "a" : [ 1, 2 ] }"#];
    assert_eq!(warnings(&twins), ["ooni.syntax.repeated-record"]);
}
