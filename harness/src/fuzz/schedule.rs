//! Which input each case of a campaign gets.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use anyhow::{Result, anyhow, bail, ensure};
use conform_sdk::Sample;
use fastrand::Rng;

use super::{Draw, Goal, Target, Trial, mutate};
use crate::input::walk::{self, State};
use crate::input::{DEFAULT_EXPANSION, Scope, Stream, unpack};
use crate::plugin::{CHECK, DECODE, ENCODE};
use crate::support::files;
use crate::vectors::Entry;

/// How many attempts at a goal may give no input before the case falls back to a valid one.
const ATTEMPTS: usize = 4;
const ENTROPY_SIZES: [usize; 6] = [24, 96, 256, 512, 1024, 4096];
/// A cycle of the schedule has at least this many valid inputs for each op.
const VALID_SLOTS: usize = 16;

/// One position in the cycle. `alike` slots share its op and goal, and this is the `nth` of them.
struct Slot<'a> {
    op: &'a str,
    goal: Goal<'a>,
    nth: u64,
    alike: u64,
}

/// A cycle of ops and goals. Going through it in turn reaches every rule sooner than chance would.
pub struct Schedule<'a> {
    target: &'a Target<'a>,
    seed: u64,
    slots: Vec<Slot<'a>>,
    vectors: Vec<Entry<'a>>,
    files: Vec<Vec<u8>>,
}

impl<'a> Schedule<'a> {
    pub fn new(target: &'a Target<'a>, ops: &[&'a str], seed: u64) -> Result<Self> {
        let breaches = target.breaches()?;
        let distinct = BTreeSet::from_iter(breaches.iter().copied());
        let valid = distinct.len().max(VALID_SLOTS);
        let mut slots = Vec::new();
        for &op in ops {
            // A script is no input to be broken or mutated. It holds its own forbidden moves.
            if target.plugin.role_of(op).is_some() {
                let alike = VALID_SLOTS as u64;
                slots.extend((0..alike).map(|nth| Slot { op, goal: Goal::Valid, nth, alike }));
                continue;
            }
            let own: Vec<Goal<'_>> = match op {
                _ if !target.can_generate(op) => Vec::new(),
                ENCODE => vec![Goal::Valid; valid / 3],
                DECODE if ops.contains(&CHECK) => vec![Goal::Valid; valid / 2],
                // A rule can be broken in many ways, and an implementation may miss only one.
                CHECK | DECODE => [vec![Goal::Valid; valid], breaches.repeat(2)].concat(),
                _ => {
                    let mut own = vec![Goal::Valid; valid / 2];
                    for &goal in &distinct {
                        // Most rules have no bearing on an operation's input.
                        own.extend(target.generate(op, goal, Vec::new())?.map(|_| goal));
                    }
                    own
                }
            };
            let mutations = vec![Goal::Mutation; (own.len() / 5).max(1)];
            let mut counts = BTreeMap::new();
            own.into_iter().chain(mutations).for_each(|goal| *counts.entry(goal).or_insert(0) += 1);
            for (goal, alike) in counts {
                slots.extend((0..alike).map(|nth| Slot { op, goal, nth, alike }));
            }
        }
        Rng::with_seed(seed).shuffle(&mut slots);
        Ok(Self { target, seed, slots, vectors: Vec::new(), files: Vec::new() })
    }

    /// Adds vectors to be mutated.
    pub fn add_vectors(&mut self, entries: impl Iterator<Item = Entry<'a>>) {
        self.vectors.extend(entries.filter(|entry| entry.profile() == self.target.profile));
    }

    /// Adds a user's own files to be mutated. In a folder or an archive, only this format's count.
    pub fn add_files(&mut self, paths: &[PathBuf]) -> Result<()> {
        let (plugin, mut held) = (self.target.plugin, 0);
        for found in walk::files(paths, &Scope::default()) {
            let mut add = |stream: Stream<'_>| {
                let detected = self.target.registry.detect(stream.head(), &stream.file_name)?;
                if (found.named && stream.member.is_none())
                    || (detected.is_some_and(|other| other.name() == plugin.name())
                        && !stream.is_mac_metadata())
                {
                    let bytes = files::read_whole(stream)?;
                    held += bytes.len() as u64;
                    ensure!(
                        held <= files::WHOLE_FILE_LIMIT,
                        "the files to mutate pass the limit of {} MiB",
                        files::WHOLE_FILE_LIMIT >> 20
                    );
                    self.files.push(bytes);
                }
                Ok(())
            };
            let added = match &found.state {
                State::Readable => unpack::each_stream(&found.path, DEFAULT_EXPANSION, &mut add),
                State::Unreadable(reason) => Err(anyhow!("{reason}")),
                State::Harmless(_) | State::Special => Ok(()),
            };
            added.map_err(|error| error.context(found.path.display().to_string()))?;
        }
        if self.files.is_empty() && !paths.is_empty() {
            bail!("there is no {} file to mutate among those named", plugin.name());
        }
        Ok(())
    }

    pub fn cycle(&self) -> u64 {
        self.slots.len() as u64
    }

    /// A case by its number, or `None` if there is nothing to make one from.
    pub fn trial(&self, number: u64) -> Result<Option<Trial<'a>>> {
        let Slot { op, goal, nth, alike } = self.slots[(number % self.cycle()) as usize];
        let mut turn = Some(self.spread(number / self.cycle() * alike + nth));
        // Neighbouring seeds must not give the same cases under other numbers.
        let mixed = Rng::with_seed(self.seed).u64(..) ^ Rng::with_seed(number).u64(..);
        let rng = &mut Rng::with_seed(mixed);
        // Few mutations are documents that an encoder can be asked for.
        for goal in [goal; ATTEMPTS].into_iter().chain([Goal::Valid; 4 * ATTEMPTS]) {
            let Some(draw) = self.draw(op, goal, turn.take(), rng)? else { continue };
            if let Some(trial) = self.target.prepare(draw)? {
                return Ok(Some(trial));
            }
        }
        Ok(None)
    }

    /// The first two bytes of entropy for a goal's `nth` case. Stepping by the golden ratio spreads
    /// them evenly, so a generator that bases its main choice on them tries every option early.
    fn spread(&self, nth: u64) -> u16 {
        const GOLDEN: u16 = 40_503;
        Rng::with_seed(self.seed).u16(..).wrapping_add((nth as u16).wrapping_mul(GOLDEN))
    }

    fn draw(
        &self,
        op: &'a str,
        goal: Goal<'a>,
        turn: Option<u16>,
        rng: &mut Rng,
    ) -> Result<Option<Draw<'a>>> {
        if goal != Goal::Mutation {
            return self.generate(op, goal, turn, rng);
        }
        let Some(mut sample) = self.original(op, rng)? else { return Ok(None) };
        mutate::mutate(&mut sample.input, rng);
        sample.value = None;
        Ok(Some(Draw { op, goal, entropy: Vec::new(), sample }))
    }

    /// Turns a coverage-guided fuzzer's bytes into an input. The first byte chooses the goal, the
    /// second the op, and the rest are the generator's entropy.
    pub fn draw_from(target: &'a Target<'a>, bytes: &[u8]) -> Result<Option<Draw<'a>>> {
        let (choice, entropy) = bytes.split_first_chunk().unwrap_or((&[0; 2], &[]));
        let goals = [vec![Goal::Valid; VALID_SLOTS], target.breaches()?].concat();
        let ops = &target.plugin.descriptor.generates;
        let Some(op) = ops.iter().cycle().nth(choice[1].into()) else { return Ok(None) };
        target.generate(op, goals[usize::from(choice[0]) % goals.len()], entropy.into())
    }

    fn generate(
        &self,
        op: &'a str,
        goal: Goal<'a>,
        turn: Option<u16>,
        rng: &mut Rng,
    ) -> Result<Option<Draw<'a>>> {
        let mut entropy = vec![0; ENTROPY_SIZES[rng.usize(..ENTROPY_SIZES.len())]];
        rng.fill(&mut entropy);
        entropy
            .iter_mut()
            .zip(turn.into_iter().flat_map(u16::to_be_bytes))
            .for_each(|(byte, spread)| *byte = spread);
        self.target.generate(op, goal, entropy)
    }

    /// Something to mutate: a user's file most often, else a vector or a generated input.
    fn original(&self, op: &'a str, rng: &mut Rng) -> Result<Option<Sample>> {
        let kind = Target::input_kind(op);
        let vectors = Vec::from_iter(self.vectors.iter().filter(|entry| {
            let own = entry.vector().op();
            own != ENCODE && Target::input_kind(own) == kind
        }));
        let can_generate = self.target.can_generate(op);
        if kind == CHECK
            && !self.files.is_empty()
            && (rng.u8(..4) > 0 || (vectors.is_empty() && !can_generate))
        {
            return Ok(Some(Sample::new(self.files[rng.usize(..self.files.len())].clone())));
        }
        match rng.choice(vectors).filter(|_| !can_generate || rng.bool()) {
            Some(entry) => {
                let case = entry.case()?;
                let mut sample = Sample::new(case.input);
                sample.args = case.args;
                Ok(Some(sample))
            }
            None if can_generate => {
                Ok(self.generate(op, Goal::Valid, None, rng)?.map(|draw| draw.sample))
            }
            None => Ok(None),
        }
    }
}
