//! The inputs that mutations start from: the format's vectors, and the user's own files and vectors.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::OnceLock;

use anyhow::{Result, anyhow, ensure};
use conform_sdk::Sample;
use conform_sdk::catalogue::Verdict;
use fastrand::Rng;

use super::Target;
use super::mutate::Dictionary;
use crate::input::walk::{self, State};
use crate::input::{DEFAULT_EXPANSION, Scope, Stream, unpack};
use crate::plugin::{CHECK, ENCODE};
use crate::support::files;
use crate::vectors::{Entry, VectorFile, is_vector_file};

/// A vector with a larger input is slow to try, so it is seldom picked, and is not kept in memory.
const LARGEST_CACHED: usize = 32 << 10;
/// How many seeds a dictionary is learnt from, and how much of each.
const DICTIONARY_SEEDS: usize = 128;
const DICTIONARY_BYTES: usize = 16 << 10;

/// The seeds of one kind of input: documents, or the inputs of one operation.
#[derive(Default)]
pub struct Pool<'a> {
    pub own: Vec<Sample>,
    valid: Vec<VectorSeed<'a>>,
    invalid: Vec<VectorSeed<'a>>,
    dictionary: OnceLock<Dictionary>,
}

struct VectorSeed<'a> {
    entry: Entry<'a>,
    /// `None` if it is large.
    built: OnceLock<Option<Sample>>,
}

pub struct Seeds<'a> {
    target: &'a Target<'a>,
    pools: BTreeMap<&'a str, Pool<'a>>,
    /// The size of the user's seeds, in bytes.
    held: u64,
}

impl<'a> Seeds<'a> {
    pub fn new(target: &'a Target<'a>) -> Self {
        let pools = target.plugin.ops().into_iter().map(|op| (op, Pool::default())).collect();
        Self { target, pools, held: 0 }
    }

    pub fn pool(&self, kind: &str) -> Option<&Pool<'a>> {
        self.pools.get(kind)
    }

    pub fn add_vectors(&mut self, entries: impl Iterator<Item = Entry<'a>>) {
        for entry in entries {
            let Some(pool) = self.pool_for(entry) else { continue };
            let is_valid = entry.vector().expect.verdict == Verdict::Valid;
            let list = if is_valid { &mut pool.valid } else { &mut pool.invalid };
            list.push(VectorSeed { entry, built: OnceLock::new() });
        }
    }

    /// Adds a user's own files. In a folder or an archive, only this format's count.
    pub fn add_files(&mut self, paths: &[PathBuf]) -> Result<()> {
        for found in walk::files(paths, &Scope::default()) {
            let added = match &found.state {
                State::Readable => {
                    unpack::each_stream(&found.path, DEFAULT_EXPANSION, &mut |stream| {
                        self.add_stream(&found, stream)
                    })
                }
                State::Unreadable(reason) => Err(anyhow!("{reason}")),
                State::Harmless(_) | State::Special => Ok(()),
            };
            added.map_err(|error| error.context(found.path.display().to_string()))?;
        }
        ensure!(
            paths.is_empty() || self.pools.values().any(|pool| !pool.own.is_empty()),
            "there is no {} file or vector of the profile `{}` to mutate among those named",
            self.target.plugin.name(),
            self.target.profile
        );
        Ok(())
    }

    fn add_stream(&mut self, found: &walk::Found, stream: Stream<'_>) -> Result<()> {
        let Target { registry, plugin, .. } = *self.target;
        let is_named = found.named && stream.member.is_none();
        if stream.member.is_none() && is_vector_file(&stream) {
            let file = VectorFile::from_bytes(registry, &found.path, &files::read_whole(stream)?)?;
            let (theirs, ours) = (file.plugin.name(), plugin.name());
            ensure!(theirs == ours || !is_named, "its vectors are for {theirs}, not {ours}");
            for entry in file.entries().filter(|_| theirs == ours) {
                if self.pool_for(entry).is_some() {
                    self.hold(Target::input_kind(entry.vector().op()), sample_of(entry)?)?;
                }
            }
            return Ok(());
        }
        let detected = registry.detect(stream.head(), &stream.file_name)?;
        let is_ours = detected.is_some_and(|other| other.name() == plugin.name());
        if is_named || (is_ours && !stream.is_mac_metadata()) {
            self.hold(CHECK, Sample::new(files::read_whole(stream)?))?;
        }
        Ok(())
    }

    fn hold(&mut self, kind: &str, sample: Sample) -> Result<()> {
        self.held += sample.input.len() as u64;
        ensure!(
            self.held <= files::WHOLE_FILE_LIMIT,
            "the files to mutate pass the limit of {} MiB",
            files::WHOLE_FILE_LIMIT >> 20
        );
        if let Some(pool) = self.pools.get_mut(kind) {
            pool.own.push(sample);
        }
        Ok(())
    }

    /// `None` if the vector's input is of no use: of another profile, a script, or JSON to encode.
    /// Where not every input has one right value, a vector must state the whole of it.
    fn pool_for(&mut self, entry: Entry<'_>) -> Option<&mut Pool<'a>> {
        let op = entry.vector().op();
        let is_binding = self.target.may_damage(op) || entry.vector().expect.value.is_some();
        let is_usable =
            entry.under(|own| own == self.target.profile).is_some() && op != ENCODE && is_binding;
        self.pools.get_mut(Target::input_kind(op)).filter(|_| is_usable)
    }
}

impl Pool<'_> {
    /// Mostly a valid one, since one change to that breaks at most one rule.
    pub fn vector(&self, rng: &mut Rng) -> Result<Option<Sample>> {
        let takes_valid = self.invalid.is_empty() || (!self.valid.is_empty() && rng.u8(..3) > 0);
        let list = if takes_valid { &self.valid } else { &self.invalid };
        loop {
            let Some(seed) = rng.choice(list) else { return Ok(None) };
            match seed.small()? {
                Some(sample) => return Ok(Some(sample.clone())),
                None if rng.u8(..16) == 0 => return sample_of(seed.entry).map(Some),
                None => {}
            }
        }
    }

    /// The seeds in a fixed order, the user's first. `None` past the last.
    pub fn nth(&self, index: usize) -> Result<Option<Sample>> {
        let Some(index) = index.checked_sub(self.own.len()) else {
            return Ok(Some(self.own[index].clone()));
        };
        self.valid
            .iter()
            .chain(&self.invalid)
            .nth(index)
            .map(|seed| sample_of(seed.entry))
            .transpose()
    }

    pub fn dictionary(&self) -> &Dictionary {
        self.dictionary.get_or_init(|| {
            let vectors = Vec::from_iter(self.valid.iter().chain(&self.invalid));
            // A vector that cannot be built is reported when it is picked as a seed.
            let built = spread(&vectors).filter_map(|seed| seed.small().ok()?);
            let inputs = spread(&self.own).chain(built).map(|sample| &sample.input[..]);
            Dictionary::learn(inputs.map(|input| &input[..input.len().min(DICTIONARY_BYTES)]))
        })
    }
}

impl VectorSeed<'_> {
    fn small(&self) -> Result<Option<&Sample>> {
        if self.built.get().is_none() {
            let sample = sample_of(self.entry)?;
            _ = self.built.set((sample.input.len() <= LARGEST_CACHED).then_some(sample));
        }
        Ok(self.built.get().and_then(Option::as_ref))
    }
}

fn sample_of(entry: Entry<'_>) -> Result<Sample> {
    let case = entry.case()?;
    let mut sample = Sample::new(case.input);
    sample.args = case.args;
    Ok(sample)
}

/// At most [`DICTIONARY_SEEDS`], evenly spaced.
fn spread<T>(all: &[T]) -> impl Iterator<Item = &T> {
    all.iter().step_by(all.len().div_ceil(DICTIONARY_SEEDS).max(1))
}
