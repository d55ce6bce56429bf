use crate::common::Scratch;
use crate::common::manifests::{ERROR, INVALID, VALID, with_errors};
use crate::common::packing::{COMPRESSIONS, gzip, lz4, tar, zstd};

fn check(name: &str, bytes: &[u8]) -> crate::common::Ran {
    Scratch::default().write(name, bytes).conform(&["check", name, "--report", "json"])
}

#[test]
fn compression_is_told_by_content_and_every_frame_is_read() {
    let (start, end) = INVALID.as_bytes().split_at(20);
    for (suffix, pack) in COMPRESSIONS {
        let report =
            check("no-hint", &[pack(start), pack(b""), pack(end)].concat()).exits(1).json();
        let finding = &report["inputs"][0]["findings"][0];
        assert_eq!(finding["offset"], INVALID.find('%').unwrap(), "{suffix}");
        assert_eq!(finding["excerpt"]["marked"], "%", "{suffix}");
    }
}

#[test]
fn zeros_may_follow_a_frame_and_nothing_else_may() {
    let (start, end) = INVALID.as_bytes().split_at(20);
    for (suffix, pack) in COMPRESSIONS {
        check("a", &[pack(start), vec![0; 512], pack(end), vec![0; 1024]].concat())
            .exits(1)
            .says(ERROR);
        let followed = [pack(VALID.as_bytes()), vec![0; 8], b"more".to_vec()].concat();
        check(&format!("a.manifest.{suffix}"), &followed).exits(2);
    }
}

#[test]
fn skippable_frames_are_skipped() {
    let skippable = b"\x50\x2A\x4D\x18\x02\0\0\0hi".to_vec();
    for pack in [lz4, zstd] {
        check("a", &[skippable.clone(), pack(VALID.as_bytes()), skippable.clone()].concat())
            .exits(0);
    }
}

#[test]
fn no_cut_of_a_compressed_file_passes() {
    let scratch = Scratch::default();
    for (suffix, pack) in COMPRESSIONS {
        let packed = pack(VALID.as_bytes());
        for length in 0..packed.len() {
            scratch.write(&format!("{length}.manifest.{suffix}"), &packed[..length]);
        }
    }
    let report = scratch.conform(&["check", ".", "--report", "json"]).exits(2).json();
    assert_eq!(report["summary"]["skipped"], 0);
    assert_eq!(report["summary"]["unchecked"], report["summary"]["inputs"]);
}

#[test]
fn a_wrong_checksum_fails() {
    let mut packed = gzip(VALID.as_bytes());
    let checksum = packed.len() - 8;
    packed[checksum] ^= 1;
    check("a.manifest.gz", &packed).exits(2).says("cannot unpack the gzip data");
}

#[test]
fn a_finding_names_its_member_through_nested_archives() {
    let long_name = format!("{}/b.manifest.gz", "folder".repeat(30));
    let inner = tar(&[(&long_name, gzip(INVALID.as_bytes()))]);
    let outer = tar(&[("a.manifest", VALID.into()), ("readme", "hello".into()), ("in.tar", inner)]);
    let report = check("all.tar.lz4", &lz4(&outer)).exits(1).json();
    assert_eq!(report["inputs"][0]["members"], 2);
    assert_eq!(report["inputs"][0]["findings"][0]["member"], format!("in.tar!{long_name}"));
    assert_eq!(report["skipped"][0]["reason"], "1 member of no known format");
}

#[test]
fn a_plain_tar_may_be_named_tar_gz_and_may_follow_another() {
    let archives = [tar(&[("a.manifest", VALID)]), tar(&[("b.manifest", INVALID)])];
    check("all.tar.gz", &archives.concat()).exits(1).says(ERROR);
}

#[test]
fn a_cut_archive_reports_what_was_read_and_then_fails() {
    let archive = tar(&[("a.manifest", INVALID), ("b.manifest", VALID)]);
    // Between members, in a header, in a member, and before the end mark.
    for length in [1024, 1100, 1560, 2048] {
        let ran = check("cut.tar", &archive[..length]).exits(2).says("cut");
        assert_eq!(ran.json()["summary"]["errors"], 1, "{length}");
    }
}

#[test]
fn a_corrupt_member_does_not_hide_the_next() {
    let cut = gzip(VALID.as_bytes())[..30].to_vec();
    let archive = tar(&[("a.manifest.gz", cut), ("b.manifest", INVALID.into())]);
    check("all.tar", &archive).exits(2).says("a.manifest.gz").says(ERROR);
}

#[test]
fn an_archive_of_nothing_known_is_no_pass() {
    check("all.tar", &tar(&[("readme", "hello")]))
        .exits(2)
        .says("only 1 member of no known format");
}

#[test]
fn members_keep_their_order_on_any_number_of_threads() {
    let members = Vec::from_iter(
        (0..1500).map(|index| (format!("{index}.manifest"), with_errors(index % 3))),
    );
    let scratch = Scratch::default();
    scratch.write("all.tar", tar(&members));
    let with_jobs =
        |jobs| scratch.conform(&["check", "all.tar", "--report", "json", "--jobs", jobs]).json();
    assert_eq!(with_jobs("1"), with_jobs("5"));
    assert_eq!(with_jobs("2")["summary"]["errors"], 1500);
}
