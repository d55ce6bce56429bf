//! Files that are judged together: the halves of a pair, and an operation's further operands.

use std::fs;

use serde_json::{Value, json};

use crate::common::packing::{gzip, xz};
use crate::common::{Scratch, repository, sample};

/// The recorded directions of one connection: from the client, and to it.
fn directions() -> [Vec<u8>; 2] {
    let path =
        |name| repository(&format!("vectors/debug-me/files/entered-rejected.user.{name}.bin"));
    ["c2s", "s2c"].map(|name| fs::read(path(name)).unwrap())
}

/// A session in which `ls` is typed and then these steps happen, as one party records it.
fn recorded(view: &str, steps: Value) -> Vec<u8> {
    let script = json!({"as": view, "steps": [
        {"announce": "user"}, {"show": "$ "}, {"announce": "ada"}, {"accept": "ada"},
        {"type": "ls"}, {"steps": steps},
    ]});
    let arguments = ["encode", "-", "--format", "debug-me"];
    Scratch::default().pipe(&arguments, script.to_string().as_bytes()).exits(0).bytes
}

/// The partner of each input, which must have been checked in full exactly if it has one.
fn partners(scratch: &Scratch, arguments: &[&str]) -> Value {
    let arguments = [&["check", "--report", "json"], arguments].concat();
    let report = scratch.conform(&arguments).exits(0).json();
    let partner = |input: &Value| {
        let fact = input["facts"].as_array().unwrap().iter().find(|fact| fact["name"] == "peer");
        assert_eq!(fact.is_none(), input.to_string().contains("debug-me.wire.one-way"), "{input}");
        json!(fact.map(|fact| fact["text"].as_str().unwrap().replace('\\', "/")))
    };
    report["inputs"].as_array().unwrap().iter().map(partner).collect()
}

#[test]
fn two_directions_are_paired_whatever_their_names_and_compression() {
    let (scratch, [sent, received]) = (Scratch::default(), directions());
    scratch.write("sent.gz", gzip(&sent)).write("in/received", received);
    assert_eq!(partners(&scratch, &["sent.gz", "in"]), json!(["in/received", "sent.gz"]));
    assert_eq!(
        partners(&scratch, &["sent.gz", "in", "--shard", "1/2"]).as_array().unwrap().len(),
        1
    );
    assert!(partners(&scratch, &["sent.gz", "in", "--shard", "2/2"])[0].is_string());
    assert_eq!(partners(&scratch, &["sent.gz", "./sent.gz", "in"])[1], "in/received");
}

#[test]
fn names_tell_apart_connections_with_one_handshake() {
    let (scratch, [sent, received]) = (Scratch::default(), directions());
    scratch.write("in/a.c2s.bin", &sent).write("in/a.s2c.bin.xz", xz(&received));
    scratch.write("in/10.1-10.2", &sent).write("in/10.2-10.1", &received).write("in/other", &sent);
    assert_eq!(
        partners(&scratch, &["in"]),
        json!(["in/10.2-10.1", "in/10.1-10.2", "in/a.s2c.bin.xz", "in/a.c2s.bin", null])
    );
}

#[test]
fn a_file_is_not_paired_with_a_stranger_a_log_or_one_that_was_not_given() {
    let (scratch, [sent, received]) = (Scratch::default(), directions());
    scratch.write("a.c2s.bin", &sent).write("a.s2c.bin", received).write("copy", &sent);
    scratch.write("stranger", recorded("to-user", json!([])));
    assert_eq!(partners(&scratch, &["a.c2s.bin", "stranger"]), json!([null, null]));
    assert_eq!(partners(&scratch, &["a.c2s.bin", "copy"]), json!([null, null]));

    scratch.write("a-b", sample("session.log")).write("b-a", sample("session.log"));
    scratch.conform(&["check", "a-b", "b-a"]).exits(0);
}

#[test]
fn a_changed_direction_fails_once_the_other_is_given() {
    let scratch = Scratch::default();
    let steps = json!([{"show": "ls", "tamper": "data"}]);
    scratch.write("sent", recorded("from-user", steps.clone()));
    scratch.write("received", recorded("to-user", steps));
    scratch.conform(&["check", "sent"]).exits(0).says("not checked: 1 signature");
    scratch.conform(&["check", "sent", "received"]).exits(1).says("error[debug-me.signature]");
}

#[test]
fn a_changed_handshake_does_not_part_files_whose_names_match() {
    let (scratch, [sent, _]) = (Scratch::default(), directions());
    scratch.write("a.c2s.bin", sent).write("a.s2c.bin", recorded("to-user", json!([])));
    scratch.conform(&["check", "."]).exits(1).says("error[debug-me.wire.handshake]");
}

#[test]
fn a_peer_that_is_set_is_used() {
    let (scratch, [sent, received]) = (Scratch::default(), directions());
    scratch.write("a.c2s.bin", sent).write("a.s2c.bin.gz", gzip(&received));
    scratch.conform(&["check", "a.c2s.bin", "--set", "peer=a.s2c.bin.gz"]).exits(0);
    let both = ["check", "a.c2s.bin", "a.s2c.bin.gz", "--set", "peer=a.s2c.bin.gz"];
    scratch.conform(&both).exits(2).says("runs the same way");
}

fn three_records() -> Scratch {
    let scratch = Scratch::default();
    let whole = json!([{"show": "one"}, {"show": "$ "}]);
    scratch.write("user.log", recorded("log", whole.clone()));
    scratch.write("server.log.xz", xz(&recorded("server-log", whole)));
    scratch.write("short.log", recorded("log", json!([{"show": "one"}])));
    scratch
}

#[test]
fn compare_takes_several_files_and_says_what_each_lacks() {
    let scratch = three_records();
    let compare = ["debug-me", "compare", "user.log", "server.log.xz", "short.log"];
    let ran = scratch.conform(&compare).exits(0).says("the 3 records agree");
    let ran = ran.says("`short.log` has 6 messages, and lacks 1");
    let flagged = [&compare[..4], &["--with", "short.log"]].concat();
    assert_eq!(scratch.conform(&flagged).exits(0).stdout, ran.stdout);

    let value = scratch.conform(&[&compare[..], &["--json"]].concat()).exits(0).json();
    let lacks = value["records"].as_array().unwrap().iter().map(|record| record["lacks"].clone());
    assert_eq!(Value::from_iter(lacks), json!([0, 0, 1]));
}

#[test]
fn compare_fails_on_two_histories_wherever_they_stand() {
    let scratch = three_records();
    scratch.write("other.log", recorded("log", json!([{"show": "one"}, {"show": "# "}])));
    scratch.conform(&["check", "other.log"]).exits(0);
    for files in [["user.log", "short.log", "other.log"], ["short.log", "other.log", "user.log"]] {
        let compare = [&["debug-me", "compare"], &files[..]].concat();
        scratch.conform(&compare).exits(1).says("error[debug-me.compare.conflict]");
    }
}

#[test]
fn compare_verifies_a_last_line_only_if_another_file_has_it() {
    let scratch = three_records();
    let whole = json!([{"show": "a"}, {"type": "x"}, {"show": "x"}]);
    let aborted = |last| json!([{"show": "a"}, {"type": "x", "omit": true}, {"show": last, "tamper": "as-received"}]);
    scratch.write("whole.log", recorded("server-log", whole));
    scratch.write("honest.log", recorded("log", aborted("x")));
    scratch.write("other.log", recorded("log", aborted("y")));
    scratch.conform(&["check", "honest.log"]).exits(2);
    for (name, code) in [("honest.log", 0), ("other.log", 2)] {
        scratch.conform(&["debug-me", "compare", "whole.log", name]).exits(code);
        scratch.conform(&["debug-me", "compare", name, "whole.log"]).exits(code);
    }
    scratch
        .conform(&["debug-me", "compare", "whole.log", "other.log"])
        .says("as far as they can be");
}

#[test]
fn compare_refuses_what_it_cannot_do() {
    let scratch = three_records();
    scratch.write("unrelated.log", sample("session.log"));
    let compare =
        |rest: &[&str]| scratch.conform(&[&["debug-me", "compare", "user.log"], rest].concat());
    compare(&[]).exits(2).says("two files or more");
    compare(&["absent.log"]).exits(2).says("absent.log");
    compare(&["unrelated.log"]).exits(2).says("another session");
    let before = scratch.read("short.log");
    compare(&["short.log", "--out", "short.log"]).exits(2).says("is the input");
    assert_eq!(scratch.read("short.log"), before);
}
