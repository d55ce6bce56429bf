//! The bodies of the project's cargo-fuzz targets, so that a test can replay any of their inputs.
//! Each panics if it finds a fault. Not part of the public API.

use std::path::Path;

use anyhow::Result;
use conform_sdk::Error;
use conform_sdk::abi::Entry;
use conform_sdk::live::{Channel, Event, Link, Wait};

use crate::case::{Judgement, Subject, Wrong};
use crate::fuzz::{Draw, Goal, Schedule, Target};
use crate::input::unpack::{Content, Unpacker};
use crate::input::{Expansion, Scope, Stream};
use crate::plugin::{CHECK, DECODE, ENCODE, Folder, FormatFile, Registry};
use crate::support::files;
use crate::support::protocol::{self, Hello, Response};
use crate::support::yaml::Document;
use crate::vectors::VectorFile;

/// Low enough that a compression bomb does not look like a hang.
const MAX_EXPANSION: u64 = 2;

/// What the `format.yaml` under test may find beside it.
const CASE_FILES: [&str; 4] = ["valid/a.toml", "valid/a.json", "invalid/deep/b.toml", "list"];
/// So many bytes at the end of a live program's output also choose the script.
const SCRIPT_ENTROPY: usize = 32;

/// Some formats, loaded once for many inputs.
pub struct Formats {
    registry: &'static Registry,
    /// One for each format and profile.
    targets: Vec<Target<'static>>,
}

impl Formats {
    /// Loads the formats, for the rest of the process.
    pub fn new(entries: &[Entry]) -> Self {
        let registry: &Registry = Box::leak(Box::new(sound(Registry::load(entries, &[]))));
        let mut targets = Vec::new();
        for plugin in registry.all() {
            let target = |profile| sound(Target::new(registry, plugin.name(), Some(profile)));
            targets.extend(sound(plugin.rules()).profiles().map(target));
        }
        Self { registry, targets }
    }

    /// Any bytes get findings or a refusal, and valid ones survive a round trip.
    pub fn raw(&self, format: &str, bytes: &[u8]) {
        sound(self.registry.detect(bytes, ""));
        self.hold(format, |_| Ok(Some(Draw::of_bytes(bytes))));
    }

    /// The sample generated from the bytes is valid, or breaks exactly the intended rule.
    pub fn structured(&self, format: &str, bytes: &[u8]) {
        self.hold(format, |target| Schedule::draw_from(target, bytes));
    }

    /// Any bytes are vectors that can be run, or get an error.
    pub fn vector_file(&self, bytes: &[u8]) {
        let Ok(file) = VectorFile::from_bytes(self.registry, Path::new("none/fuzzed.yaml"), bytes)
        else {
            return;
        };
        for case in file.entries().filter_map(|entry| entry.case().ok()) {
            let judgement = sound(case.try_on(Subject::Reference));
            sound(case.report(judgement, "reference"));
        }
    }

    /// Whatever a live program sends, in any role, the conversation ends without a panic.
    pub fn live(&self, format: &str, bytes: &[u8]) {
        let entropy = &bytes[bytes.len().saturating_sub(SCRIPT_ENTROPY)..];
        for target in self.targets_of(format).take(1) {
            for op in target.plugin.live_ops() {
                let Some(script) = sound(target.generate(op, Goal::Valid, entropy.into())) else {
                    continue;
                };
                let terminal = Event::Data(Channel::Terminal, entropy.into());
                let said =
                    vec![Event::Closed, terminal, Event::Data(Channel::Socket, bytes.into())];
                let link = &mut Canned(said);
                let seen = target.plugin.converse(op, target.profile, &script.sample.input, link);
                assert_eq!(sound(seen).error.filter(Error::is_bug).map(|it| it.to_string()), None);
            }
        }
    }

    fn targets_of(&self, format: &str) -> impl Iterator<Item = &Target<'static>> {
        let plugin = sound(self.registry.get(format));
        self.targets.iter().filter(move |target| std::ptr::eq(target.plugin, plugin))
    }

    fn hold(
        &self,
        format: &str,
        draw: impl for<'a> Fn(&'a Target<'a>) -> Result<Option<Draw<'a>>>,
    ) {
        for target in self.targets_of(format) {
            let trial = sound(draw(target)).and_then(|draw| sound(target.prepare(draw)));
            let judgement = trial.map(|mut trial| sound(trial.judge(Subject::Reference)));
            if let Some(Judgement::Wrong(wrong)) = judgement {
                let (profile, Wrong { message, failure, .. }) = (target.profile, *wrong);
                panic!("under {profile}, the reference {message}: {failure:?}");
            }
        }
    }
}

/// A program that says the same whatever it is told, last event first, and then ends.
struct Canned(Vec<Event>);

impl Link for Canned {
    fn send(&mut self, _: Channel, _: &[u8]) {}

    fn close(&mut self, _: Channel) {}

    fn receive(&mut self, _: Wait) -> conform_sdk::Result<Event> {
        Ok(self.0.pop().unwrap_or(Event::Exited))
    }
}

/// Any bytes are a `format.yaml` whose cases can be listed, or get an error.
pub fn format_file(bytes: &[u8]) {
    let parse = |document: Document| document.parse::<FormatFile>();
    // A reference is a command, which must never be run from fuzzed bytes.
    if !Document::decode(Folder::FILE, bytes).and_then(parse).is_ok_and(|it| it.reference.is_none())
    {
        return;
    }
    let folder = sound(tempfile::tempdir().map_err(Into::into));
    for name in CASE_FILES {
        sound(files::write(&folder.path().join(name), CASE_FILES[0]));
    }
    sound(files::write(&folder.path().join(Folder::FILE), bytes));
    _ = Folder::open(folder.path()).and_then(|folder| folder.cases());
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
