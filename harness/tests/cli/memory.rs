//! Memory that grows neither with the threads nor with a file's records, and input with no end.
#![cfg(target_os = "linux")]

use std::fs;

use serde_json::{Value, json};

use crate::common::manifests::{INVALID, VALID};
use crate::common::packing::{gzip, tar, xz, zstd};
use crate::common::{Ran, Scratch, repository, sample};
use crate::limits::{bomb, capped};

const MIB: usize = 1 << 20;

/// Runs a script in which `peak conform` is measured, and gives that peak in MiB.
fn measured(scratch: &Scratch, script: &str) -> (Ran, usize) {
    let program = scratch.path("bin/peak");
    if !program.exists() {
        fs::create_dir(scratch.path("bin")).unwrap();
        scratch.compile(&repository("harness/tests/cli/peak.c"), "bin/peak", &[]);
    }
    let ran = scratch.shell(&format!("({script}) 2>errors"), &[program.display().to_string()]);
    let ran = Ran { stderr: scratch.read("errors"), ..ran };
    (ran, scratch.read("peak").parse::<usize>().unwrap() >> 10)
}

#[track_caller]
fn within(mebibytes: usize, scratch: &Scratch, script: &str) -> Ran {
    let (ran, peak) = measured(scratch, script);
    assert!(peak < mebibytes, "{script}: {peak} MiB\n{}", ran.stdout);
    ran
}

/// A Zstandard stream of `mebibytes` of zeros, which fill a window of 128 MiB.
fn wide_window(head: &[u8], mebibytes: usize) -> Vec<u8> {
    let block = |kind: u32, size: usize| (kind | (size as u32) << 3).to_le_bytes()[..3].to_vec();
    let (raw, run, last) = (0, 2, 1);
    let zeros = [block(run, 128 << 10), vec![0]].concat().repeat(8 * mebibytes);
    [b"\x28\xb5\x2f\xfd\x00\x88", &block(raw, head.len())[..], head, &zeros, &block(last, 0)]
        .concat()
}

#[test]
fn the_windows_of_many_files_share_one_budget() {
    let scratch = Scratch::default();
    let packed = wide_window(&sample("one-win.dat"), 256);
    (0..8).for_each(|number| _ = scratch.write(&format!("in/{number}.dat.zst"), &packed));
    let (ran, peak) = measured(&scratch, "peak conform check in -j64");
    ran.exits(1).says("8 errors");
    assert!((128..400).contains(&peak), "{peak} MiB");
}

#[test]
fn the_findings_of_many_members_do_not_pile_up() {
    let event = json!({"time": 1, "type": "raw", "code": 99, "words": []});
    let section =
        json!({"id": 1, "reserved": 1, "registers": [], "buffers": [{"events": [event]}]});
    let file = json!({"session_id": 1, "sections": vec![section; 100]}).to_string();
    let scratch = Scratch::default();
    let file = scratch.pipe(&["encode", "-", "--format=telemetry"], file.as_bytes()).exits(0).bytes;
    let mut archive = tar::Builder::new(Vec::new());
    for number in 0..200 {
        let mut header = tar::Header::new_gnu();
        header.set_size(file.len() as u64);
        archive.append_data(&mut header, format!("{number}.dat"), &file[..]).unwrap();
    }
    scratch.write("a.tar", archive.into_inner().unwrap());
    let report = within(70, &scratch, "peak conform check a.tar -j8 --report json").exits(1).json();
    assert_eq!(report["inputs"][0]["members"], 200);
}

#[test]
fn findings_in_flight_do_not_grow_with_the_threads() {
    let scratch = Scratch::default();
    scratch.write("many.jsonl", format!("{{\"probe_cc\":1}}{}\n", " ".repeat(16)).repeat(40_000));
    within(70, &scratch, "peak conform check many.jsonl -f ooni -j64")
        .exits(1)
        .says("400,000 errors");

    // Each record fills a chunk, and has 30,000 faults.
    let mut record: Value = serde_json::from_slice(&sample("measurement.json")).unwrap();
    record["test_keys"]["network_events"] = vec![1_000_000; 30_000].into();
    scratch.write("heavy.jsonl", format!("{record}\n").repeat(8));
    let (one, peak) = measured(&scratch, "peak conform check heavy.jsonl -j1 --report json");
    let many = within(peak + 60, &scratch, "peak conform check heavy.jsonl -j64 --report json");
    assert_eq!(one.exits(1).says("240000").stdout, many.stdout);

    let schema = json!({"properties": {"test_keys": {"additionalProperties": {"items": {"type": "object"}}}}});
    scratch.write("schema.json", schema.to_string());
    let job = "peak conform check heavy.jsonl --schema schema.json --report json";
    let (one, peak) = measured(&scratch, &format!("{job} -j1"));
    let many = within(peak + 40, &scratch, &format!("{job} -j64"));
    assert_eq!(one.exits(1).says("240000").stdout, many.stdout);
}

#[test]
fn threads_that_take_turns_at_large_work_keep_no_memory() {
    let scratch = Scratch::default();
    // Names with escapes are copied, so each record takes 30 MB in small pieces.
    let member = format!(r#"{{"\n{}":1}}"#, "a".repeat(600));
    let packed = zstd(format!("{{\"a\":[{}]}}\n", vec![member; 50_000].join(",")).as_bytes());
    (0..12).for_each(|number| _ = scratch.write(&format!("in/{number}.jsonl.zst"), &packed));
    scratch.write("schema.json", "{}");
    within(330, &scratch, "peak conform check in --schema schema.json -j64").exits(0);
}

#[test]
fn a_run_takes_a_few_hundred_bytes_for_a_case() {
    let scratch = Scratch::default();
    let vector = |id| {
        format!(
            "- {{id: c{id}, op: eval, input: {{text: '7,2,-'}}, expect: {{verdict: valid, value: 5}}}}\n"
        )
    };
    let [few, many] = [1, 20_000].map(|count| {
        let vectors = String::from_iter((0..count).map(vector));
        scratch.write("v.yaml", format!("version: 1\nformat: manifest\nvectors:\n{vectors}"));
        let (ran, peak) = measured(&scratch, "peak conform run v.yaml -j2");
        ran.exits(0);
        peak
    });
    // Ten times as many cases must fit 150 MB.
    assert!(many - few <= 13, "{few} MiB, then {many}");
}

#[test]
fn many_threads_fit_a_cap_on_address_space() {
    let scratch = Scratch::default();
    let archive = tar(&[("a.manifest", VALID), ("b.manifest", INVALID)]);
    for number in 0..100 {
        scratch.write(&format!("in/{number}.tar.xz"), xz(&archive));
    }
    for cap in ["-v", "-d"] {
        let script = format!("ulimit {cap} 1048576; conform check in -j1024");
        scratch.shell(&script, &[]).exits(1).says("100 errors");
    }
}

#[test]
fn what_cannot_fit_the_cap_is_refused() {
    let scratch = Scratch::default();
    fs::File::create(scratch.path("large")).unwrap().set_len(255 << 20).unwrap();
    scratch.write("a.log", sample("session.log")).write("a.zst", wide_window(b"1\n", 1));
    scratch.write("keys.yaml", String::from_iter((0..300_000).map(|key| format!("k{key}: 1\n"))));
    fs::File::create(scratch.path("part")).unwrap().set_len(6 << 20).unwrap();
    let steps =
        json!([{"announce": "user"}, {"repeat": 2000, "steps": [{"show": "x".repeat(MIB)}]}]);
    scratch.write("script.json", json!({"steps": steps}).to_string());
    let vector = "{id: a, op: decode, input: {file: moves.dat}, expect: {verdict: valid}}";
    scratch.write("moves.yaml", format!("{{version: 1, format: telemetry, vectors: [{vector}]}}"));
    // One section, whose one buffer has 60,000 moves.
    let start = [1, 0, 0, 1, 0, 1, 0, 0, 5, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0xA980, 3];
    scratch.write("moves.dat", [&start.map(u16::to_le_bytes).concat()[..], &[0; 480_000]].concat());
    for (mebibytes, job) in [
        (1024, &["check", "a.log", "--set=keyring=large"][..]),
        (1024, &["check", "a.log", "--set=with=large"]),
        (1024, &["fuzz", "--format=telemetry", "large"]),
        (1024, &["merge", "large"]),
        (1024, &["encode", "script.json", "--format=debug-me"]),
        (128, &["check", "a.log", "--set=with=part", "--set=with=part"]),
        (128, &["run", "moves.yaml"]),
        (200, &["check", "a.zst", "--format=manifest"]),
        (128, &["encode", "keys.yaml", "--format=ooni"]),
    ] {
        capped(&scratch, mebibytes, job)
            .exits(2)
            .says(&format!("system's limit of {mebibytes} MiB"));
    }
}

#[test]
fn endless_junk_is_given_up_on() {
    let scratch = Scratch::default();
    for (name, format, piece, limit) in [
        ("session.log", "debug-me", "x\n", "limit of 250000 lines"),
        ("measurement.json", "ooni", "x\n", "limit of 250000 lines"),
        ("one-win.dat", "telemetry", "x", "limit of 1 GiB"),
        ("study.manifest", "manifest", "x\n", "limit of 8388608 bytes"),
    ] {
        scratch.write("junk", bomb(&sample(name), piece.as_bytes(), 2000));
        capped(&scratch, 1024, &["check", "junk", "--format", format]).exits(2).says(limit);
    }
}

#[test]
fn a_flood_of_findings_is_given_up_on() {
    let scratch = Scratch::default();
    // A file of endless sections, each with a reserved word set, and no registers or buffers.
    let section = [1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    scratch.write("flood", bomb(&[1, 0, 0, 0, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF], &section, 2000));
    let job = ["check", "flood", "--format=telemetry", "--report=json"];
    let report = capped(&scratch, 1024, &job).exits(2).says("5000000 findings in 80 MiB").json();
    let counts = report["inputs"][0]["counts"].as_array().unwrap();
    assert_eq!(counts.iter().flat_map(|it| it["count"].as_u64()).sum::<u64>(), 5_000_000);
}

/// Encodes JSON that is `start`, many times `item` with much white space, and `end`. It is 50 MiB
/// long, and may take half of that more than one item does. The program's own pages take as much.
#[track_caller]
fn encode_padded(scratch: &Scratch, format: &str, [start, item, end]: [&str; 3]) {
    let piece = gzip(format!("{item},{}", " ".repeat(MIB)).as_bytes());
    let (start, end) = (gzip(start.as_bytes()), gzip(format!("{item}{end}").as_bytes()));
    let script = format!("gzip -dc a.json.gz | peak conform encode - -f {format} -o out");
    scratch.write("a.json.gz", [&start[..], &end].concat());
    let (_, of_one) = measured(scratch, &script);
    scratch.write("a.json.gz", [start, piece.repeat(50), end].concat());
    within(of_one + 25, scratch, &script).exits(0);
}

#[test]
fn encode_holds_one_record_at_a_time() {
    let scratch = Scratch::default();
    let log = String::from_utf8(sample("session.log")).unwrap();
    let line = log.lines().nth(1).unwrap();
    encode_padded(&scratch, "debug-me", [r#"{"lines": ["#, line, "]}"]);
    let parse = |line: &str| serde_json::from_str::<Value>(line).unwrap();
    assert_eq!(Vec::from_iter(scratch.read("out").lines().map(parse)), vec![parse(line); 51]);

    encode_padded(&scratch, "ooni", ["[", r#"{"a": 1}"#, "]"]);
    assert_eq!(scratch.read("out"), "{\"a\":1}\n".repeat(51));

    let start =
        r#"{"session_id": 1, "sections": [{"id": 1, "registers": [], "buffers": [{"moves": ["#;
    encode_padded(&scratch, "telemetry", [start, r#"{"time": 7}"#, "]}]}]}"]);
    let moves = [7, 0, 0, 0, 0, 0, 0, 0].repeat(51);
    assert!(
        fs::read(scratch.path("out")).unwrap().ends_with(&[&[204, 0, 0, 0], &moves[..]].concat())
    );
}

#[test]
fn a_telemetry_file_is_encoded_whatever_the_order_of_its_members() {
    let scratch = Scratch::default();
    let mut value: Value = scratch.pipe(&["decode", "-"], &sample("one-win.dat")).exits(0).json();
    value.sort_all_objects();
    let ran = scratch.pipe(&["encode", "-", "-f", "telemetry"], value.to_string().as_bytes());
    assert_eq!(ran.exits(0).bytes, sample("one-win.dat"));
}

#[test]
fn decode_takes_any_number_of_records() {
    let scratch = Scratch::default();
    let record = format!("{{\"test_name\":\"{}\"}}", "a".repeat(MIB));
    let (line, script) = (format!("{record}\n"), "peak conform decode a.zst -f ooni -o out");
    let (_, of_one) = measured(scratch.write("a.zst", zstd(line.as_bytes())), script);
    scratch.write("a.zst", zstd(line.as_bytes()).repeat(60));
    within(of_one + 40, &scratch, script).exits(1);
    assert!(scratch.read("out") == format!("[{}]\n", vec![record; 60].join(",")));
}

#[test]
fn decode_holds_no_whole_file() {
    let scratch = Scratch::default();
    let log = String::from_utf8(sample("session.log")).unwrap();
    let spaced = |line| format!("{line}{}\n", " ".repeat(4 * MIB));
    scratch.write("a.log", String::from_iter(log.lines().map(spaced)));
    let expected = scratch.pipe(&["decode", "-"], log.as_bytes()).exits(0).json();
    for script in ["peak conform decode a.log", "cat a.log | peak conform decode -"] {
        assert_eq!(within(80, &scratch, script).exits(0).json(), expected);
    }
}
