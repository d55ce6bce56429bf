//! Choices that never fail: once the entropy is spent, each takes its first option.

use arbitrary::Unstructured;

use crate::report::Profile;

pub struct Dice<'a, 'data> {
    entropy: &'a mut Unstructured<'data>,
    pub profile: Profile,
    /// Whether this input may get warnings. Few do, since an implementation may reject those.
    lax: bool,
}

impl<'a, 'data> Dice<'a, 'data> {
    pub fn new(entropy: &'a mut Unstructured<'data>, profile: Profile, may_warn: bool) -> Self {
        let mut dice = Self { entropy, profile, lax: false };
        dice.lax = dice.one_in(6) && may_warn;
        dice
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

    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.up_to(options.len() - 1)]
    }
}
