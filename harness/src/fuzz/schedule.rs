//! Which input each case of a campaign gets.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use conform_sdk::Sample;
use fastrand::Rng;

use super::learning::Learnt;
use super::mutate::{LARGEST_PARSED, Material, mutate};
use super::seeds::Seeds;
use super::{Draw, Goal, Target, Trial};
use crate::plugin::{CHECK, DECODE, ENCODE};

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
    /// The generator's plan, which comes before the first cycle, and the op that it is tried with.
    planned: Option<(&'a [Sample], &'a str)>,
    slots: Vec<Slot<'a>>,
    pub seeds: Seeds<'a>,
}

impl<'a> Schedule<'a> {
    pub fn new(target: &'a Target<'a>, ops: &[&'a str], seed: u64) -> Result<Self> {
        let breaches = &target.breaches;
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
            let mutations = match op {
                // With no generator, its one slot is for its seeds as they are.
                _ if !target.may_damage(op) => usize::from(own.is_empty()),
                _ if !own.is_empty() => (own.len() / 5).max(1),
                ENCODE => 1,
                CHECK => 4,
                _ => 2,
            };
            let mutations = vec![Goal::Mutation; mutations];
            let mut counts = BTreeMap::new();
            own.into_iter().chain(mutations).for_each(|goal| *counts.entry(goal).or_insert(0) += 1);
            for (goal, alike) in counts {
                slots.extend((0..alike).map(|nth| Slot { op, goal, nth, alike }));
            }
        }
        Rng::with_seed(seed).shuffle(&mut slots);
        let op = [CHECK, DECODE].into_iter().find(|op| ops.contains(op));
        let planned = Some(&target.plan()?.samples[..]).zip(op);
        Ok(Self { target, seed, planned, slots, seeds: Seeds::new(target) })
    }

    pub fn cycle(&self) -> u64 {
        self.slots.len() as u64
    }

    /// A case by its number, or `None` if there is nothing to make one from. It does not depend on
    /// any answer, so a baseline can record it.
    pub fn trial(&self, number: u64) -> Result<Option<Trial<'a>>> {
        self.trial_after(number, &Learnt::default())
    }

    /// The same, but a mutation may start from what a campaign has learnt.
    pub(super) fn trial_after(
        &self,
        number: u64,
        learnt: &Learnt<'_>,
    ) -> Result<Option<Trial<'a>>> {
        if let Some(trial) = self.planned(number)? {
            return Ok(Some(trial));
        }
        let Slot { op, goal, nth, alike } = self.slots[(number % self.cycle()) as usize];
        let nth = number / self.cycle() * alike + nth;
        if let Some(trial) = self.seed_in_turn(op, nth)? {
            return Ok(Some(trial));
        }
        // Seeds that may not be mutated are soon used up, and then give way to another op.
        let is_used_up = goal == Goal::Mutation && !self.target.may_damage(op);
        let mut others = self.slots.iter().map(|slot| slot.op).filter(|_| is_used_up);
        let op = others.find(|op| self.target.may_damage(op)).unwrap_or(op);
        let mut turn = Some(self.spread(nth));
        // Neighbouring seeds must not give the same cases under other numbers.
        let mixed = Rng::with_seed(self.seed).u64(..) ^ Rng::with_seed(number).u64(..);
        let rng = &mut Rng::with_seed(mixed);
        // Few mutations are documents that an encoder can be asked for.
        for goal in [goal; ATTEMPTS].into_iter().chain([Goal::Valid; 4 * ATTEMPTS]) {
            let draw = match goal {
                Goal::Mutation if self.target.may_damage(op) => self.mutation(op, learnt, rng)?,
                _ if self.target.can_generate(op) => self.generate(op, goal, turn.take(), rng)?,
                _ => self.original(op, rng)?.map(|sample| Draw::unknown(op, sample)),
            };
            let Some(draw) = draw else { continue };
            if let Some(trial) = self.target.prepare(draw)? {
                return Ok(Some(trial));
            }
        }
        Ok(None)
    }

    fn planned(&self, number: u64) -> Result<Option<Trial<'a>>> {
        let Some((samples, op)) = self.planned else { return Ok(None) };
        let Some(sample) = usize::try_from(number).ok().and_then(|at| samples.get(at)) else {
            return Ok(None);
        };
        let mut trial = self.target.prepare(Draw::unknown(op, sample.clone()))?;
        if let Some(Trial { draw, errors, .. }) = &mut trial {
            let breaches = &self.target.plugin.descriptor.breaches;
            draw.goal = match breaches.iter().find(|rule| errors[..] == [rule.as_str()]) {
                Some(rule) => Goal::Breach(rule),
                None if errors.is_empty() => Goal::Valid,
                None => Goal::Mutation,
            };
        }
        Ok(trial)
    }

    /// With no generator, only the seeds cover a format's corner cases, and a mutation may spoil
    /// one. So every other case of an op is a seed as it is, until each has been tried.
    fn seed_in_turn(&self, op: &'a str, nth: u64) -> Result<Option<Trial<'a>>> {
        let pace = if self.target.may_damage(op) { 2 } else { 1 };
        if self.target.can_generate(op)
            || matches!(op, DECODE | ENCODE)
            || !nth.is_multiple_of(pace)
        {
            return Ok(None);
        }
        let Some(pool) = self.seeds.pool(op) else { return Ok(None) };
        let Some(sample) = pool.nth(usize::try_from(nth / pace)?)? else { return Ok(None) };
        self.target.prepare(Draw::unknown(op, sample))
    }

    /// The first two bytes of entropy for a goal's `nth` case. Stepping by the golden ratio spreads
    /// them evenly, so a generator that bases its main choice on them tries every option early.
    fn spread(&self, nth: u64) -> u16 {
        const GOLDEN: u16 = 40_503;
        Rng::with_seed(self.seed).u16(..).wrapping_add((nth as u16).wrapping_mul(GOLDEN))
    }

    fn mutation(
        &self,
        op: &'a str,
        learnt: &Learnt<'_>,
        rng: &mut Rng,
    ) -> Result<Option<Draw<'a>>> {
        let kind = Target::input_kind(op);
        let Some(pool) = self.seeds.pool(kind) else { return Ok(None) };
        let original = match learnt.inputs(kind).filter(|_| op != ENCODE && rng.u8(..3) == 0) {
            Some(inputs) => rng.choice(inputs).cloned(),
            None => self.original(op, rng)?,
        };
        let Some(mut sample) = original else { return Ok(None) };
        let own = rng.choice(&pool.own).filter(|_| rng.bool());
        let vector = if own.is_none() { pool.vector(rng)? } else { None };
        let donor = own.or(vector.as_ref()).filter(|donor| donor.input.len() <= LARGEST_PARSED);
        if let Some(donor) = donor.filter(|_| kind != CHECK && rng.u8(..4) == 0) {
            sample.args.clone_from(&donor.args);
        }
        let donor = donor.map_or(&[][..], |donor| &donor.input);
        let material = Material { donor, dictionary: pool.dictionary() };
        mutate(self.target, kind, &mut sample, &material, rng)?;
        Ok(Some(Draw::unknown(op, sample)))
    }

    /// Turns a coverage-guided fuzzer's bytes into an input. The first byte chooses the goal, the
    /// second the op, and the rest are the generator's entropy.
    pub fn draw_from(target: &'a Target<'a>, bytes: &[u8]) -> Result<Option<Draw<'a>>> {
        let (choice, entropy) = bytes.split_first_chunk().unwrap_or((&[0; 2], &[]));
        let nth = usize::from(choice[0]) % (VALID_SLOTS + target.breaches.len());
        let goal = nth.checked_sub(VALID_SLOTS).map_or(Goal::Valid, |nth| target.breaches[nth]);
        let ops = &target.plugin.descriptor.generates;
        let Some(op) = ops.iter().cycle().nth(choice[1].into()) else { return Ok(None) };
        target.generate(op, goal, entropy.into())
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
        let Some(pool) = self.seeds.pool(Target::input_kind(op)) else { return Ok(None) };
        if let Some(own) = rng.choice(&pool.own).filter(|_| rng.u8(..4) > 0) {
            return Ok(Some(own.clone()));
        }
        let can_generate = self.target.can_generate(op);
        let vector = if can_generate && rng.bool() { None } else { pool.vector(rng)? };
        match vector {
            None if can_generate => {
                Ok(self.generate(op, Goal::Valid, None, rng)?.map(|draw| draw.sample))
            }
            None => Ok(rng.choice(&pool.own).cloned()),
            vector => Ok(vector),
        }
    }
}
