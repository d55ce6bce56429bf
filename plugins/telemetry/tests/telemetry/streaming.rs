//! Long inputs: lost high words (erratum T4), and inputs that arrive in pieces with no size.

use std::io::{self, Read};
use std::sync::Mutex;

use conform_sdk::abi::{Method, Table};
use conform_sdk::host::Host;
use conform_sdk::{Error, Finding, Request};
use conform_telemetry::conform_plugin_telemetry;
use serde_json::json;

use crate::{STUDY, bench, errors, file_of, section_of};

const HIGH_WORD: &str = "telemetry.buffer.high-word";

/// The file of these sections as it should be, as the original writes it, and the offsets of the
/// high words that differ.
fn overflowing(sizes: &[(u32, usize)]) -> (Vec<u8>, Vec<u8>, Vec<u64>) {
    let sections: Vec<_> =
        sizes.iter().map(|(moves, clears)| section_of(*moves, *clears)).collect();
    let whole = file_of(&sections);
    let (mut written, mut lost, mut start) = (whole.clone(), Vec::new(), 10);
    for (section, (moves, _)) in sections.iter().zip(sizes) {
        for at in [start + 18, start + 30 + 8 * *moves as usize] {
            if std::mem::take(&mut written[at]) != 0 {
                lost.push(at as u64);
            }
        }
        start += section.len();
    }
    (whole, written, lost)
}

#[test]
fn each_lost_high_word_is_named_and_mended() {
    let bench = bench();
    let cases: [&[(u32, usize)]; 5] = [
        &[(16_384, 0)],
        &[(131_072, 0), (3, 0)],
        &[(3, 0), (20_000, 0), (40_000, 0), (16_383, 0), (16_385, 0)],
        &[(3, 11_000), (3, 0), (0, 174_759)],
        &[(17_000, 11_000), (17_000, 11_000)],
    ];
    for sizes in cases {
        let (whole, written, lost) = overflowing(sizes);
        assert_eq!(errors(&bench.check(&whole)), []);
        let expected: Vec<_> = lost.iter().map(|at| (HIGH_WORD, *at)).collect();
        assert_eq!(errors(&bench.check(&written)), expected);
        let repair = bench.operate("repair", &written);
        assert_eq!((errors(&repair), repair.facts.len()), (vec![], lost.len()));
        assert!(repair.output == whole, "{sizes:?}");
    }
}

#[test]
fn moves_that_look_like_a_header_do_not_hide_a_lost_high_word() {
    let (_, mut written, lost) = overflowing(&[(16_386, 0), (3, 0)]);
    // Where the declared length ends: an empty ACTION buffer and an empty EVENT buffer.
    written[46..58].copy_from_slice(&[2, 0, 0, 0, 0, 0, 3, 0, 0, 0, 0, 0]);
    assert_eq!(errors(&bench().check(&written)), [(HIGH_WORD, lost[0])]);
}

#[test]
fn another_section_65536_words_on_is_no_lost_high_word() {
    // Sections of this size put an ACTION header at every multiple of 65,536 words.
    let section = section_of(54, 1);
    assert_eq!(section.len(), 512);
    let mut file = file_of(&vec![section; 600]);
    file[462] = 4;
    assert_eq!(errors(&bench().check(&file)), [("telemetry.buffer.type", 462)]);
}

#[test]
fn repair_fails_on_a_file_that_is_also_cut() {
    let (_, written, _) = overflowing(&[(17_000, 0)]);
    let repair = bench().operate("repair", &written[..written.len() - 1]);
    assert_eq!(errors(&repair), [("telemetry.file.truncated", written.len() as u64 - 1)]);
}

#[test]
fn repair_copies_a_sound_file() {
    let repair = bench().operate("repair", STUDY);
    assert_eq!((&repair.output[..], repair.value), (STUDY, Some(json!({"mended": []}))));
}

#[test]
fn findings_do_not_depend_on_how_the_input_arrives() {
    let (_, mut file, _) = overflowing(&[(5, 2), (17_000, 0), (40, 11_000), (9, 9)]);
    // A time that falls in the long TELE buffer, and a cut.
    file[100_001] = 0;
    file.truncate(file.len() - 5);
    let whole: Vec<_> = bench().check(&file).findings.into_iter().map(|(_, it)| it).collect();
    assert!(whole.len() >= 3, "{whole:#?}");
    for piece in [1, 7, 4096] {
        assert_eq!(Pipe::check(&mut &file[..], piece), Ok(whole.clone()));
    }
}

#[test]
fn findings_past_the_cap_are_counted_and_not_described() {
    let mut section = section_of(0, 1);
    // The RESPONSECLEAR's type.
    section[64] = 15;
    let mut request = Request::new("deployed");
    request.listed = Some(2);
    let findings = Pipe::answer(&request, &mut &file_of(&vec![section; 3])[..], 4096).unwrap();
    let places: Vec<_> = findings.iter().map(|it| (&*it.rule, it.offset)).collect();
    assert_eq!(places, [Some(74), Some(154), None].map(|at| ("telemetry.event.type", at)));
}

#[test]
fn a_failed_read_is_not_a_cut_file() {
    let mut input = STUDY[..500].chain(Failing);
    assert!(matches!(Pipe::check(&mut input, 64), Err(Error::Refused(_))));
}

struct Failing;

impl Read for Failing {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::ErrorKind::ConnectionReset.into())
    }
}

/// A host whose input has no size, and comes a few bytes at a time.
struct Pipe<'a> {
    input: Mutex<&'a mut (dyn Read + Send)>,
    piece: usize,
    findings: Mutex<Vec<Finding>>,
}

impl<'a> Pipe<'a> {
    fn check(input: &'a mut (dyn Read + Send), piece: usize) -> Result<Vec<Finding>, Error> {
        Self::answer(&Request::new("deployed"), input, piece)
    }

    fn answer(
        request: &Request,
        input: &'a mut (dyn Read + Send),
        piece: usize,
    ) -> Result<Vec<Finding>, Error> {
        let pipe = Self { input: input.into(), piece, findings: Mutex::default() };
        let request = serde_json::to_vec(request)?;
        Table::linked(conform_plugin_telemetry)?.call(Method::Check, &request, &pipe)?;
        Ok(pipe.findings.into_inner().unwrap())
    }
}

impl Host for Pipe<'_> {
    fn input_size(&self) -> Option<u64> {
        None
    }

    fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        let size = buffer.len().min(self.piece);
        self.input.lock().unwrap().read(&mut buffer[..size])
    }

    fn finding(&self, finding: Finding) {
        self.findings.lock().unwrap().push(finding);
    }

    fn write(&self, _: &[u8]) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }

    fn records(&self, _: u64, _: Option<&str>) {}

    fn fact(&self, _: &str, _: &str) {}

    fn value(&self, _: &[u8]) {}
}
