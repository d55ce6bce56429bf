//! One fault gives one finding at its place, and no damage gives a panic.

use conform_sdk::Finding;

use crate::{STUDY, bench, errors, utf16};

fn only_finding(input: &[u8]) -> Finding {
    let mut findings = bench().check(input).findings;
    assert_eq!(findings.len(), 1, "{}\n{findings:#?}", String::from_utf8_lossy(input));
    findings.remove(0).1
}

fn edited(edit: impl FnOnce(&mut Vec<&str>)) -> Vec<u8> {
    let mut lines: Vec<&str> = STUDY.lines().collect();
    edit(&mut lines);
    lines.join("\n").into_bytes()
}

#[test]
fn a_missing_line_is_one_finding_in_its_section() {
    for index in 0..STUDY.lines().count() {
        let finding = only_finding(&edited(|lines| _ = lines.remove(index)));
        assert_eq!(finding.rule, "manifest.file.missing-line", "line {}", index + 1);
        let distance = finding.line.unwrap().abs_diff(index as u64 + 1);
        // Conditions look alike, and a file that stops short is marked at its last section.
        let allowed = if index >= 27 { 8 } else { 2 };
        assert!(distance <= allowed, "line {}: {finding:?}", index + 1);
    }
}

#[test]
fn stray_lines_are_one_finding_at_the_first() {
    let strays = [
        ("", "manifest.file.blank-line"),
        ("\n\n", "manifest.file.blank-line"),
        ("# a comment", "manifest.file.extra-line"),
        ("Three lines\nof stray\ntext", "manifest.file.extra-line"),
    ];
    for (stray, rule) in strays {
        for index in 0..STUDY.lines().count() {
            let finding = only_finding(&edited(|lines| lines.insert(index, stray)));
            assert_eq!(finding.rule, rule, "line {}", index + 1);
            // Either side of a prelude, text could be the prelude itself.
            let slack = u64::from(index % 9 == 7 && rule.ends_with("extra-line"));
            assert_eq!(finding.line, Some(index as u64 + 1 + slack), "{finding:?}");
        }
    }
}

#[test]
fn a_fault_after_a_slip_is_still_found() {
    let reply = bench().check(&edited(|lines| {
        lines[23] = "yes";
        lines.remove(5);
    }));
    assert_eq!(errors(&reply), ["manifest.file.missing-line", "manifest.section.telemetry"]);
}

#[test]
fn a_wrong_way_of_saving_is_one_finding_that_names_it() {
    let crlf = STUDY.replace('\n', "\r\n");
    let legacy = |text: &str| -> Vec<u8> {
        text.chars().map(|c| if c == '\u{2014}' { 0x97 } else { c as u8 }).collect()
    };
    let variants = [
        (crlf.clone().into_bytes(), "CRLF"),
        (format!("\u{FEFF}{crlf}").into_bytes(), "CRLF"),
        (STUDY.replace('\n', "\r\r\n").into_bytes(), "CRLF"),
        (STUDY.replace('\n', "\r").into_bytes(), "bare CR"),
        (STUDY.replacen('\n', "\r", 5).into_bytes(), "bare CR"),
        (utf16(STUDY, u16::to_le_bytes), "UTF-16LE"),
        (utf16(&format!("\u{FEFF}{crlf}"), u16::to_be_bytes), "UTF-16BE"),
        (legacy(STUDY), "legacy"),
        (legacy(&crlf), "legacy"),
    ];
    for (input, cause) in variants {
        let finding = only_finding(&input);
        assert!(finding.message.contains(cause), "{finding:?}");
    }
}

#[test]
fn a_cut_inside_a_section_is_one_missing_line() {
    let bench = bench();
    for length in 0..STUDY.len() {
        let cut = &STUDY.as_bytes()[..length];
        let Ok(text) = str::from_utf8(cut) else { continue };
        if text.trim_end().lines().count() % 9 != 3 {
            assert_eq!(errors(&bench.check(cut)), ["manifest.file.missing-line"], "{text}");
        }
    }
}

#[test]
fn every_corruption_gets_placed_findings_and_is_written_back_only_if_valid() {
    let bench = bench();
    for at in 0..STUDY.len() {
        for byte in [0, b'\n', b'\r', b',', b'9', 0xFF] {
            let mut input = STUDY.as_bytes().to_vec();
            input[at] = byte;
            let reply = bench.check(&input);
            for (_, finding) in &reply.findings {
                let before = &input[..finding.offset.unwrap() as usize];
                let line = before.iter().filter(|&&byte| byte == b'\n').count() + 1;
                assert_eq!(finding.line, Some(line as u64), "{finding:?}");
                assert!(before.len() + finding.length.unwrap() as usize <= input.len());
            }
            let written = bench.decode(&input).and_then(|value| bench.encode(&value));
            assert!(written.is_ok() || !errors(&reply).is_empty(), "{written:?}");
            assert!(written.is_err() || errors(&bench.check(&written.unwrap())).is_empty());
        }
    }
}
