//! Manifests are recognised however they were saved, and other files are left alone.

use conform_sdk::Detection;
use conform_sdk::abi::Table;

use crate::{STUDY, utf16};

fn detect(head: impl AsRef<[u8]>, name: &str) -> Detection {
    let table = Table::linked(conform_manifest::conform_plugin_manifest).unwrap();
    table.detect(head.as_ref(), name).unwrap()
}

#[test]
fn a_manifest_is_known_by_its_content() {
    let manifests: [Vec<u8>; 9] = [
        STUDY.into(),
        STUDY.replace('\n', "\r\n").into(),
        STUDY.replace('\n', "\r").into(),
        format!("\u{FEFF}\n{STUDY}").into(),
        STUDY.replace("remote", "ftp").into(),
        utf16(STUDY, u16::to_le_bytes),
        utf16(&format!("\u{FEFF}{STUDY}"), u16::to_be_bytes),
        "1\n42\nremote\n".into(),
        "1\nremote\n42\non\nrandom\na.htm\nT0S1\nT0S0\nT0S1".into(),
    ];
    for manifest in manifests {
        assert_eq!(detect(&manifest, "study.txt"), Detection::Content, "{manifest:?}");
    }
}

#[test]
fn a_ruined_manifest_is_known_by_its_name() {
    assert_eq!(detect("", "study.manifest"), Detection::Name);
    assert_eq!(detect([0xFF; 40], "STUDY.MANIFEST"), Detection::Name);
}

#[test]
fn other_files_are_not_claimed() {
    let others = [
        ("1\n2\n3\n4\n", "numbers.txt"),
        ("1\n2\nnone\nof these\nis a study\n", "notes.txt"),
        (&format!("version: 1\ntext: |\n{STUDY}"), "vectors.yaml"),
        ("\u{1}\0\0\0*\0\u{1}\0\0\0", "session.dat"),
        ("<?xml version=\"1.0\"?>\n<assembly/>", "app.manifest"),
        ("CACHE MANIFEST\nindex.html\n", "offline.manifest"),
        ("a.txt\n", "MANIFEST"),
    ];
    for (head, name) in others {
        assert_eq!(detect(head, name), Detection::No, "{name}");
    }
}
