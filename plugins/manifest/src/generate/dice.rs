//! Choices that never fail: once the entropy is spent, each takes its first option.

use arbitrary::Unstructured;

use crate::report::Profile;

pub struct Dice<'a> {
    entropy: Unstructured<'a>,
    /// The fuzzer spreads this evenly over the cases of one rule.
    turn: u16,
    pub profile: Profile,
    /// Whether this input may get warnings. Few do, since an implementation may reject those.
    lax: bool,
}

impl<'a> Dice<'a> {
    pub fn new(entropy: &'a [u8], profile: Profile, may_warn: bool) -> Self {
        let (turn, rest) = entropy.split_first_chunk().unwrap_or((&[0; 2], &[]));
        let (entropy, turn) = (Unstructured::new(rest), u16::from_be_bytes(*turn));
        let mut dice = Self { entropy, turn, profile, lax: false };
        dice.lax = dice.one_in(6) && may_warn;
        dice
    }

    /// Sets the next few bytes aside, for choices that must not find the entropy spent.
    pub fn reserve(&mut self, count: usize) -> Self {
        let bytes = self.entropy.bytes(count.min(self.entropy.len())).unwrap_or_default();
        Self { entropy: Unstructured::new(bytes), ..*self }
    }

    pub fn is_spent(&self) -> bool {
        self.entropy.is_empty()
    }

    pub fn up_to(&mut self, most: usize) -> usize {
        // As `u32`, so that the same entropy means the same on every platform.
        self.entropy.int_in_range(0..=most as u32).unwrap_or(0) as usize
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.up_to(odds - 1) == odds - 1
    }

    /// Like [`Self::one_in`], for a choice that brings a warning.
    pub fn dares(&mut self, odds: usize) -> bool {
        self.lax && self.one_in(odds)
    }

    /// Like [`Self::pick`] for the main choice of an input, but successive cases take turns.
    pub fn in_turn<T: Copy>(&self, options: &[T]) -> T {
        options[(usize::from(self.turn) * options.len()) >> u16::BITS]
    }

    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.up_to(options.len() - 1)]
    }
}
