//! However one file of a good folder or archive is ruined, the strict gate does not pass without
//! having checked it.

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

use crate::common::packing::{COMPRESSIONS, gzip, tar, zip};
use crate::common::{Scratch, sample, utf16};

const NAMES: [&str; 4] = ["one-win.dat", "study.manifest", "measurement.json", "session.log"];
const REPLACEMENTS: [&[u8]; 8] = [
    b"",
    b"{}",
    b"{\"error\":\"quota exceeded\"}",
    b"<html>502 Bad Gateway</html>",
    b"version https://git-lfs.github.com/spec/v1\noid sha256:0a\nsize 1\n",
    b"7z\xBC\xAF\x27\x1C",
    b"\x00\x05\x16\x07",
    b"PK\x05\x06\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
];

#[derive(Debug, Clone)]
enum Ruin {
    Truncate(Index),
    DropStart(Index),
    Overwrite(Index, Vec<u8>),
    ZeroStart(Index),
    Replace(usize),
    Random(Vec<u8>),
    Prefix(&'static str),
    Mail,
    Utf16,
}

impl Ruin {
    fn any() -> impl Strategy<Value = Self> {
        let bytes = || prop::collection::vec(any::<u8>(), 1..40);
        prop_oneof![
            any::<Index>().prop_map(Self::Truncate),
            any::<Index>().prop_map(Self::DropStart),
            (any::<Index>(), bytes()).prop_map(|(at, bytes)| Self::Overwrite(at, bytes)),
            any::<Index>().prop_map(Self::ZeroStart),
            (0..REPLACEMENTS.len()).prop_map(Self::Replace),
            bytes().prop_map(Self::Random),
            prop::sample::select(vec!["> ", ">> ", "    ", "# "]).prop_map(Self::Prefix),
            Just(Self::Mail),
            Just(Self::Utf16),
        ]
    }

    fn of(&self, good: &[u8]) -> Vec<u8> {
        let at = |index: &Index| index.index(good.len());
        match self {
            Self::Truncate(index) => good[..at(index)].into(),
            Self::DropStart(index) => good[at(index)..].into(),
            Self::Overwrite(index, bytes) => {
                let rest = good.get(at(index) + bytes.len()..).unwrap_or_default();
                [&good[..at(index)], bytes, rest].concat()
            }
            Self::ZeroStart(index) => [&vec![0; at(index)], &good[at(index)..]].concat(),
            Self::Replace(which) => REPLACEMENTS[*which].into(),
            Self::Random(bytes) => bytes.clone(),
            Self::Prefix(prefix) => {
                let lines = good.split_inclusive(|byte| *byte == b'\n');
                lines.flat_map(|line| [prefix.as_bytes(), line].concat()).collect()
            }
            Self::Mail => [b"Subject: data\n\nHello,\nhere it is:\n", good].concat(),
            Self::Utf16 => utf16(&String::from_utf8_lossy(good)),
        }
    }
}

/// How many files and members a report says were checked.
fn checked(report: &Value) -> u64 {
    let inputs = report["inputs"].as_array().unwrap().iter();
    inputs
        .filter(|input| input["verdict"] == "valid")
        .map(|input| input["members"].as_u64().unwrap_or(1))
        .sum()
}

/// Asserts that the gate fails, or has checked every file. Says whether it passed.
fn gate(scratch: &Scratch) -> bool {
    let ran = scratch.conform(&["check", "d", "--deny", "skipped", "--report", "json"]);
    assert!(matches!(ran.code, Some(0..=2)), "{}", ran.stderr);
    assert!(
        ran.code != Some(0) || checked(&ran.json()) == NAMES.len() as u64 + 1,
        "{}",
        ran.stdout
    );
    ran.code == Some(0)
}

/// The files in a folder, a tar, a compressed tar or a zip, beside one that is always good.
fn lay_out(files: &[(String, Vec<u8>)], layout: usize, ruin_archive: Option<&Ruin>) -> Scratch {
    let scratch = Scratch::default();
    scratch.write("d/other.manifest", sample("study.manifest"));
    let archive = match layout {
        0 => None,
        1 => Some(("tar", tar(files))),
        2 => Some(("tgz", gzip(&tar(files)))),
        _ => Some(("zip", zip(files))),
    };
    match archive {
        Some((ending, bytes)) => {
            _ = scratch.write(
                &format!("d/all.{ending}"),
                ruin_archive.map_or(bytes.clone(), |ruin| ruin.of(&bytes)),
            )
        }
        None => {
            files.iter().for_each(|(name, bytes)| _ = scratch.write(&format!("d/{name}"), bytes))
        }
    }
    scratch
}

fn good_files() -> Vec<(String, Vec<u8>)> {
    NAMES.map(|name| (name.into(), sample(name))).into()
}

#[test]
fn the_good_files_pass_in_every_layout() {
    assert!((0..4).all(|layout| gate(&lay_out(&good_files(), layout, None))));
}

proptest! {
    #![proptest_config(Config { cases: 120, rng_seed: RngSeed::Fixed(11), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_ruined_file_is_checked_or_fails_the_gate(
        which in 0..NAMES.len(),
        layout in 0..4_usize,
        packing in prop::option::of(0..COMPRESSIONS.len()),
        is_in_capitals: bool,
        ruin in Ruin::any(),
    ) {
        let mut files = good_files();
        let (name, bytes) = &mut files[which];
        if let Some((ending, pack)) = packing.map(|which| COMPRESSIONS[which]) {
            (*name, *bytes) = (format!("{name}.{ending}"), pack(bytes));
        }
        *name = if is_in_capitals { name.to_uppercase() } else { name.clone() };
        *bytes = ruin.of(bytes);
        gate(&lay_out(&files, layout, None));
    }

    #[test]
    fn a_ruined_archive_is_checked_or_fails_the_gate(layout in 1..4_usize, ruin in Ruin::any()) {
        gate(&lay_out(&good_files(), layout, Some(&ruin)));
    }
}
