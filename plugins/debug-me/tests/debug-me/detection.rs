//! The plugin claims its own files, damaged ones too, and nobody else's.

use conform_debug_me::conform_plugin_debug_me;
use conform_sdk::Detection;
use conform_sdk::abi::Table;
use serde_json::json;

use crate::{BENCH, errors, session};

pub fn detect(head: &[u8], name: &str) -> Detection {
    Table::linked(conform_plugin_debug_me).unwrap().detect(head, name).unwrap()
}

#[test]
fn logs_and_streams_are_known_by_content() {
    for view in ["log", "server-log", "from-user", "to-watcher", "capture"] {
        assert_eq!(detect(&session(view, json!([])), ""), Detection::Content, "{view}");
    }
    assert_eq!(detect(&session("log", json!([]))[9..], ""), Detection::Content);
}

#[test]
fn a_log_saved_as_utf_16_is_claimed_and_told_why_it_fails() {
    let log = String::from_utf8(session("log", json!([]))).unwrap();
    let wide: Vec<_> = format!("\u{FEFF}{log}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(detect(&wide, ""), Detection::Content);
    let reply = BENCH.check(&wide);
    assert_eq!(errors(&reply), ["debug-me.syntax"]);
    assert!(reply.findings[0].1.message.contains("UTF-16LE"));
}

#[test]
fn ruined_files_are_known_by_name() {
    for (head, name) in [("x", "debug-me.1234.log"), ("", "debug-me.1234.log"), ("x", "a.c2s.bin")]
    {
        assert_eq!(detect(head.as_bytes(), name), Detection::Name, "{name}");
        assert_eq!(detect(head.as_bytes(), &name.to_uppercase()), Detection::Name, "{name}");
    }
}

#[test]
fn other_files_are_left_alone() {
    let decoded = BENCH.decode(&session("log", json!([]))).unwrap().to_string();
    let others = [
        (&*decoded, "decoded.json"),
        ("", "stderr.log"),
        ("GET /index.html HTTP/1.1\r\nHost: a\r\n\r\n", "access.log"),
        ("{\"level\":\"info\",\"text\":\"loggedMessage\"}\n", "app.log"),
        ("# debug-me\n\nEach line has a \"loggedMessage\".\n", "README.md"),
    ];
    for (head, name) in others {
        assert_eq!(detect(head.as_bytes(), name), Detection::No, "{name}");
    }
}

#[test]
fn an_emptied_log_is_claimed_unless_it_is_named_like_a_programs_output() {
    for name in ["session.log", "A.LOG", "my-debug-me.log", "debug-me.server.log", "outage.log"] {
        assert_eq!(detect(b"", name), Detection::Name, "{name}");
    }
    for name in ["stdout.log", "npm-debug.log", "Build_2.LOG", "unit.tests.log", "err1.log"] {
        assert_eq!(detect(b"", name), Detection::No, "{name}");
    }
}
