//! Implementations that misbehave on demand, and vectors to try them on.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::process::Stdio;

use serde_json::{Value, json};

use crate::common::manifests::VALID;
use crate::common::{CONFORM, Ran, Scratch};

/// Shell code that starts a grandchild, which writes to the pipe `watch` as it starts and again
/// if it is left to live.
pub const GRANDCHILD: &str = "exec 3>watch; (sleep 30; echo survived >&3) & echo started >&3";

/// A folder with `adapter.sh`, and a `v.yaml` that has the invalid input `bad` between two valid ones.
pub fn folder() -> Scratch {
    let scratch = Scratch::default();
    scratch.write("adapter.sh", include_str!("../fixtures/adapter.sh"));
    let three = [
        vector("before", VALID, "valid"),
        vector("bad", "bad", "invalid"),
        vector("after", VALID, "valid"),
    ];
    scratch.write("v.yaml", vectors(&three));
    scratch
}

pub fn vector(id: &str, text: &str, verdict: &str) -> Value {
    json!({"id": id, "input": {"text": text}, "expect": {"verdict": verdict}})
}

pub fn vectors(vectors: &[Value]) -> String {
    json!({"version": 1, "format": "manifest", "vectors": vectors}).to_string()
}

/// The command of an adapter that runs `action` on the input `bad`.
pub fn adapter(action: &str) -> String {
    shlex::try_join(["sh", "adapter.sh", action]).unwrap()
}

/// The command of a program that runs `script`, with the input's file as `$0`.
pub fn shell(script: &str) -> String {
    shlex::try_join(["sh", "-c", script, "{}"]).unwrap()
}

/// Runs `v.yaml`, with the report in JSON.
pub fn run(scratch: &Scratch, arguments: &[&str]) -> Ran {
    scratch.conform(&[&["run", "v.yaml", "--report", "json"], arguments].concat())
}

pub fn outcomes(ran: &Ran) -> Vec<String> {
    let cases = ran.json()["cases"].as_array().unwrap().clone();
    cases.iter().map(|case| case["outcome"].as_str().unwrap().into()).collect()
}

/// Runs an implementation that starts [`GRANDCHILD`] once, sends conform a signal then if one is
/// named, and asserts that no process or temporary file is left.
pub fn run_watched(scratch: &Scratch, arguments: &[&str], signal: Option<&str>) -> Ran {
    Ran::of(scratch.program("mkfifo").arg("watch")).exits(0);
    std::fs::create_dir(scratch.path("tmp")).unwrap();
    let mut command = scratch.program(CONFORM);
    command.args(["run", "v.yaml", "--report", "json"]).args(arguments);
    command.env("TMPDIR", scratch.path("tmp")).stdout(Stdio::piped()).stderr(Stdio::piped());
    let conform = command.spawn().unwrap();
    let (mut watch, mut seen) =
        (BufReader::new(File::open(scratch.path("watch")).unwrap()), String::new());
    watch.read_line(&mut seen).unwrap();
    if let Some(signal) = signal {
        let kill = format!("kill -s {signal} {}", conform.id());
        Ran::of(scratch.program("sh").args(["-c", &kill])).exits(0);
    }
    watch.read_to_string(&mut seen).unwrap();
    assert_eq!(seen, "started\n");
    let ran = conform.wait_with_output().unwrap().into();
    assert_eq!(std::fs::read_dir(scratch.path("tmp")).unwrap().count(), 0);
    ran
}
