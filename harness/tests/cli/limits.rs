//! Hostile inputs, each under a cap on memory and on processor time.
#![cfg(target_os = "linux")]

use std::fs;

use serde_json::Value;

use crate::common::manifests::{ERROR, INVALID, VALID, with_errors};
use crate::common::packing::{gzip, tar, xz, zstd};
use crate::common::{CONFORM, Ran, Scratch, sample};
use crate::scripted::{adapter, folder, outcomes};

const MIB: usize = 1 << 20;
/// Far more than any of these takes, even unoptimised, and far less than a blow-up would.
const CPU_SECONDS: u32 = 120;

pub fn capped(scratch: &Scratch, mebibytes: usize, arguments: &[&str]) -> Ran {
    let script = format!("ulimit -d {} && ulimit -t {CPU_SECONDS} && exec \"$@\"", mebibytes << 10);
    Ran::of(
        scratch.program("sh").args(["-c", &script, "sh", CONFORM, "--jobs", "2"]).args(arguments),
    )
}

/// Frames in a row that unpack to `head` and then `mebibytes` of `piece`.
pub fn bomb(head: &[u8], piece: &[u8], mebibytes: usize) -> Vec<u8> {
    [zstd(head), zstd(&piece.repeat(MIB / piece.len())).repeat(mebibytes)].concat()
}

#[test]
fn an_endless_line_is_refused() {
    let scratch = Scratch::default();
    for (format, head) in [
        ("ooni", r#"{"test_name": ""#),
        ("debug-me", r#"{"loggedMessage": ""#),
        ("manifest", "1\n"),
    ] {
        scratch.write("line", bomb(head.as_bytes(), b"a", 2000));
        capped(&scratch, 700, &["check", "line", "--format", format]).exits(2).says("limit");
    }
}

#[test]
fn deep_nesting_is_no_pass_and_no_crash() {
    let scratch = Scratch::default();
    for (name, start, opening) in [
        ("a.json", r#"{"test_name": "a", "test_keys": "#, "["),
        ("b.json", r#"{"test_name": "a", "test_keys": "#, r#"{"a":"#),
        ("c.yaml", "---\nsoftware_name: a\ntest_name: a\nstart_time: 1\noptions: ", "["),
        ("d.log", r#"{"loggedMessage": "#, "["),
    ] {
        scratch.write(name, format!("{start}{}\n", opening.repeat(500_000)));
        let format = if name == "d.log" { "debug-me" } else { "ooni" };
        for command in ["check", "decode", "encode"] {
            let ran = capped(&scratch, 128, &[command, name, "--format", format]);
            assert!(
                matches!(ran.code, Some(1 | 2)),
                "{command} {name}: {:?} {}",
                ran.code,
                ran.stderr
            );
        }
    }
}

#[test]
fn a_compression_bomb_is_refused() {
    let scratch = Scratch::default();
    let mut header = tar::Header::new_gnu();
    header.set_path("padding").unwrap();
    header.set_size(1 << 40);
    header.set_cksum();
    let start = [&tar(&[("a.manifest", VALID)])[..1024], header.as_bytes()].concat();
    scratch.write("bomb.tar.zst", bomb(&start, b"\0", 5000));
    capped(&scratch, 64, &["check", "bomb.tar.zst", "--max-expansion", "20"])
        .exits(2)
        .says("over 20 times its size");
}

#[test]
fn a_huge_tar_header_is_refused() {
    let scratch = Scratch::default();
    let mut header = tar::Header::new_gnu();
    header.set_entry_type(tar::EntryType::GNULongName);
    header.set_size(1 << 32);
    header.set_cksum();
    scratch.write("name.tar.zst", bomb(header.as_bytes(), b"a", 2000));
    capped(&scratch, 128, &["check", "name.tar.zst"]).exits(2).says("a header passes the limit");
}

#[test]
fn a_sparse_member_or_a_long_run_of_zeros_is_refused() {
    let scratch = Scratch::default();
    scratch.write("zeros.tar.zst", bomb(&tar(&[("a.manifest", VALID)]), b"\0", 2000));
    capped(&scratch, 64, &["check", "zeros.tar.zst"]).exits(2).says("limit of 16 MiB");
    let mut header = tar::Header::new_gnu();
    header.set_entry_type(tar::EntryType::GNUSparse);
    header.set_size(0);
    header.as_gnu_mut().unwrap().set_real_size(0);
    header.set_cksum();
    scratch.write("sparse.tar", [&header.as_bytes()[..], &[0; 1024]].concat());
    capped(&scratch, 64, &["check", "sparse.tar"]).exits(2).says("sparse tar members");
}

#[test]
fn layers_past_the_limit_are_refused() {
    let scratch = Scratch::default();
    let layered = |layers| (0..layers).fold(VALID.as_bytes().to_vec(), |bytes, _| gzip(&bytes));
    capped(scratch.write("a", layered(8)), 64, &["check", "a"]).exits(0);
    capped(scratch.write("a", layered(9)), 64, &["check", "a"]).exits(2).says("limit of 8 layers");
}

#[test]
fn a_file_that_is_held_whole_has_a_limit() {
    for job in [
        &["encode", "--format=telemetry", "/dev/zero"][..],
        &["fuzz", "--format=telemetry", "/dev/zero"],
        &["check", "--set=manifest=/dev/zero", "-"],
        &["check", "--baseline=/dev/zero", "-"],
        &["merge", "/dev/zero"],
    ] {
        capped(&Scratch::default(), 700, job).exits(2).says("limit of 256 MiB");
    }
}

#[test]
fn yaml_that_would_cost_far_more_than_its_size_is_refused() {
    let scratch = Scratch::default();
    let level = |n: usize| format!("&a{n} [{}]", format!("*a{},", n - 1).repeat(9));
    for (value, reason) in [
        (format!("[&a0 [x], {}]", Vec::from_iter((1..12).map(level)).join(", ")), "alias bomb"),
        (format!("[&a [{}], {}]", "1,".repeat(1500), "*a,".repeat(1500)), "alias bomb"),
        (format!("[&a {}, {}]", "x".repeat(100_000), "*a,".repeat(10_000)), "alias bomb"),
        ("[".repeat(100_000), "limit on nesting"),
        ("[']', ".repeat(100_000), "limit on nesting"),
        ("['a'']', ".repeat(100_000), "limit on nesting"),
        (r#"["\\", "]", "#.repeat(100_000), "limit on nesting"),
        (format!("[a \"b, {}", "[".repeat(100_000)), "limit on nesting"),
        ("[".repeat(200) + &"]".repeat(200), "limit on nesting"),
        (format!("[{}]", "1,".repeat(4_000_000)), "4,000,000 keys and items"),
    ] {
        scratch.write("c.yaml", format!("version: 1\noptions: {{role: {value}}}"));
        capped(&scratch, 64, &["run", "--config=c.yaml"]).exits(2).says(reason);
    }
}

#[test]
fn a_vector_file_and_its_inputs_have_limits() {
    let scratch = Scratch::default();
    fs::File::create(scratch.path("v.yaml")).unwrap().set_len(65 << 20).unwrap();
    capped(&scratch, 1024, &["run", "v.yaml"]).exits(2).says("limit of 64 MiB");
    let doubling = |n| format!("b{n}: {{concat: [{{base: b{0}}}, {{base: b{0}}}]}}", n - 1);
    let bases = Vec::from_iter((1..14).map(doubling)).join(", ");
    for first in ["{text: x, repeat: 1000000000000}", "{text: x, repeat: 1000000}"] {
        let vector = "{id: a, input: {base: b13}, expect: {verdict: invalid}}";
        scratch.write("v.yaml", format!("{{version: 1, format: manifest, bases: {{b0: {first}, {bases}}}, vectors: [{vector}]}}"));
        capped(&scratch, 700, &["run", "v.yaml"]).exits(2).says("limit of 256 MiB");
    }
}

#[test]
fn an_implementations_endless_answer_is_cut_off() {
    let job =
        ["run", "v.yaml", "--report=json", "--timeout=60", "--adapter", &adapter("cat /dev/zero")];
    let ran = capped(&folder(), 200, &job).exits(1).says("limit of 32 MiB");
    assert_eq!(outcomes(&ran), ["pass", "protocol-error", "pass"]);
    let job = ["run", "--filter=manifest/eval/spec-sum", "--exec=cat /dev/zero", "--exec-op=eval"];
    capped(&folder(), 200, &job).exits(1).says("limit of 32 MiB");
}

#[test]
fn groups_past_the_limit_are_counted_together() {
    let mut record: Value = serde_json::from_slice(&sample("measurement.json")).unwrap();
    let line = |version| {
        record["software_version"] = format!("1.0.{version}").into();
        format!("{record}\n")
    };
    let scratch = Scratch::default();
    scratch.write("a.jsonl", String::from_iter((0..1100).map(line)));
    let report = capped(&scratch, 128, &["check", "a.jsonl", "--report=json"]).exits(0).json();
    let groups = report["inputs"][0]["groups"].as_array().unwrap();
    assert!(groups.len() <= 1001 && groups.iter().any(|group| group["name"] == "(others)"));
    assert_eq!(groups.iter().flat_map(|group| group["records"].as_u64()).sum::<u64>(), 1100);
}

#[test]
fn a_decompressors_window_is_bounded() {
    let scratch = Scratch::default();
    // A Zstandard frame header that asks for a window of 2 GiB.
    scratch.write("a.manifest.zst", b"\x28\xb5\x2f\xfd\x00\xa8\x01\x00\x00");
    capped(&scratch, 64, &["check", "a.manifest.zst"]).exits(2).says("too much memory");
    // An xz block header has its window in its fifth byte, and then a checksum.
    let mut packed = xz(VALID.as_bytes());
    packed[16] = 38;
    let mut checksum = flate2::Crc::new();
    checksum.update(&packed[12..20]);
    packed[20..24].copy_from_slice(&checksum.sum().to_le_bytes());
    capped(scratch.write("a.xz", packed), 64, &["check", "a.xz"]).exits(2).says("memory limit");
}

#[test]
fn an_absurd_count_is_a_finding() {
    let scratch = Scratch::default();
    // The counts of sections, registers, buffers and a buffer's words.
    for offset in [6, 16, 30, 36] {
        let mut bytes = sample("one-win.dat");
        bytes[offset..offset + 4].copy_from_slice(&0xFFFF_FFFC_u32.to_le_bytes());
        scratch.write("a.dat", &bytes).write("a.dat.gz", gzip(&bytes));
        for job in [["check", "a.dat"], ["check", "a.dat.gz"], ["decode", "a.dat"]] {
            capped(&scratch, 64, &job).exits(1);
        }
    }
}

#[test]
fn millions_of_findings_are_counted_exactly() {
    const EVENTS: u32 = 2_000_000;
    let scratch = Scratch::default();
    let words = |words: &[u16]| Vec::from_iter(words.iter().flat_map(|word| word.to_le_bytes()));
    let start = words(&[1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 3, 0, 1, 0, 0, 2, 0, 0, 3]);
    let events = words(&[0, 0, 0, 0, 99, 0]).repeat(EVENTS as usize);
    scratch.write("a.dat", [&start[..], &(6 * EVENTS).to_le_bytes(), &events].concat());
    let report = capped(&scratch, 64, &["check", "a.dat", "--report", "json"]).exits(1);
    assert_eq!(report.json()["summary"]["errors"], EVENTS);
    assert!(report.stdout.len() < MIB);
}

#[test]
fn a_finding_deep_in_a_packed_file_has_its_place_but_no_excerpt() {
    let text = with_errors(2).replace("Hello", &"a".repeat(3 * MIB));
    let scratch = Scratch::default();
    scratch.write("plain", &text).write("packed", zstd(text.as_bytes()));
    for (name, excerpts) in [("plain", [true, true]), ("packed", [true, false])] {
        let arguments = ["check", name, "--format=manifest", "--report=json"];
        let report = capped(&scratch, 128, &arguments).exits(1).json();
        let findings = report["inputs"][0]["findings"].as_array().unwrap().iter();
        let found = findings.filter(|finding| finding["rule"] == ERROR).map(|finding| {
            (finding["offset"].as_u64().unwrap() as usize, finding["excerpt"]["marked"] == "%")
        });
        let offsets = text.match_indices('%').map(|(offset, _)| offset);
        assert_eq!(Vec::from_iter(found), Vec::from_iter(offsets.zip(excerpts)), "{name}");
    }
}

#[test]
fn a_hundred_thousand_files_fit() {
    let scratch = Scratch::default();
    for folder in 0..100 {
        let original = format!("in/{folder}/0.manifest");
        scratch.write(&original, INVALID);
        for file in 1..1000 {
            fs::hard_link(
                scratch.path(&original),
                scratch.path(&format!("in/{folder}/{file}.manifest")),
            )
            .unwrap();
        }
    }
    let ran = capped(&scratch, 200, &["check", "in"]).exits(1).says("100,000 errors");
    assert!(ran.stdout.lines().count() < 100);
}

#[test]
fn links_that_multiply_a_tree_are_followed_once() {
    let scratch = Scratch::default();
    scratch.write("40/a.manifest", VALID);
    for level in 0..40 {
        fs::create_dir(scratch.path(&level.to_string())).unwrap();
        for name in ["left", "right"] {
            let next = scratch.path(&(level + 1).to_string());
            std::os::unix::fs::symlink(next, scratch.path(&format!("{level}/{name}"))).unwrap();
        }
    }
    capped(&scratch, 64, &["check", "5"]).exits(0).says("in 1 input");
}

#[test]
fn a_write_that_fails_or_is_killed_leaves_the_old_file() {
    let scratch = Scratch::default();
    (0..20).for_each(|number| _ = scratch.write(&format!("in/{number}.manifest"), INVALID));
    scratch.write("old", "version: 1");
    // A limit on file size stands for a full disk if its signal is ignored, and else for a kill.
    for (prefix, code) in [("trap '' XFSZ;", Some(2)), ("", None)] {
        for flags in ["--report json=old", "--baseline old --update-baseline"] {
            let script = format!("{prefix} ulimit -f 1; exec conform check in {flags}");
            assert_eq!(Ran::of(scratch.program("sh").args(["-c", &script])).code, code);
            assert_eq!(scratch.read("old"), "version: 1");
        }
    }
    let full = Ran::of(scratch.program("sh").args(["-c", "exec conform check in >/dev/full"]));
    full.exits(2).says("cannot write to standard output: No space left");
}
