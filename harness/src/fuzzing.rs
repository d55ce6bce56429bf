//! The bodies of the project's cargo-fuzz targets, so that a test can replay any of their inputs.
//! Each panics if it finds a fault. Not part of the public API.

use std::path::Path;

use anyhow::{Result, bail};
use conform_sdk::abi::Entry;

use crate::case::Judgement;
use crate::case::Subject;
use crate::fuzz::{Draw, Schedule, Target};
use crate::input::unpack::{Content, Unpacker};
use crate::input::{Expansion, Scope, Stream};
use crate::plugin::{CHECK, DECODE, ENCODE, Registry};
use crate::support::protocol::{self, Hello, Response};
use crate::vectors::VectorFile;

/// Low enough that a compression bomb does not look like a hang.
const MAX_EXPANSION: u64 = 2;

/// Some formats, loaded once for many inputs.
pub struct Formats(Registry);

impl Formats {
    /// Loads the formats.
    pub fn new(entries: &[Entry]) -> Self {
        Self(sound(Registry::load(entries, &[])))
    }

    /// Any bytes get findings or a refusal, and valid ones survive a round trip.
    pub fn raw(&self, format: &str, bytes: &[u8]) {
        sound(self.0.detect(bytes, ""));
        self.hold(format, |_| Ok(Some(Draw::of_bytes(bytes))));
    }

    /// The sample generated from the bytes is valid, or breaks exactly the intended rule.
    pub fn structured(&self, format: &str, bytes: &[u8]) {
        self.hold(format, |target| Schedule::draw_from(target, bytes));
    }

    /// Any bytes are vectors that can be run, or get an error.
    pub fn vector_file(&self, bytes: &[u8]) {
        let Ok(file) = VectorFile::from_bytes(&self.0, Path::new("none/fuzzed.yaml"), bytes) else {
            return;
        };
        for case in file.entries().filter_map(|entry| entry.case().ok()) {
            let judgement = sound(case.try_on(Subject::Reference));
            sound(case.report(judgement, "reference"));
        }
    }

    fn hold(
        &self,
        format: &str,
        draw: impl for<'a> Fn(&'a Target<'a>) -> Result<Option<Draw<'a>>>,
    ) {
        let hold_under = |profile| {
            let target = Target::new(&self.0, format, Some(profile))?;
            let Some(mut trial) = draw(&target)?.map_or(Ok(None), |draw| target.prepare(draw))?
            else {
                return Ok(());
            };
            match trial.judge(Subject::Reference)? {
                Judgement::Wrong(wrong) => {
                    bail!("under {profile}, the reference {}: {:?}", wrong.message, wrong.failure)
                }
                _ => Ok(()),
            }
        };
        sound(sound(sound(self.0.get(format)).rules()).profiles().try_for_each(hold_under));
    }
}

/// Any bytes unpack to members whose sizes are as announced, or get an error.
pub fn archive(bytes: &[u8]) {
    let file = Stream::new(bytes, String::new(), Some(bytes.len() as u64));
    let unpacker = Unpacker { scope: &Scope::default(), expansion: Expansion::new(MAX_EXPANSION) };
    _ = unpacker.stream(file, &mut |content| {
        let Content::Stream(mut stream) = content else { return Ok(()) };
        let read = std::io::copy(&mut stream, &mut std::io::sink())?;
        assert!(
            stream.size.is_none_or(|size| size == read),
            "a member is cut, and no error says so"
        );
        Ok(())
    });
}

/// Any line is an adapter's hello or reply, or gets an error.
pub fn adapter_reply(line: &[u8]) {
    _ = protocol::from_line::<Hello>(line);
    for op in [CHECK, DECODE, ENCODE] {
        _ = Response::read(line, 1).and_then(|response| response.answer(op));
    }
}

fn sound<T>(result: Result<T>) -> T {
    result.unwrap_or_else(|error| panic!("{error:#}"))
}
