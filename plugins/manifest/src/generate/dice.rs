//! The SDK's dice, together with the settings of the input that is being generated.

use std::ops::{Deref, DerefMut};

use conform_sdk::generate;

use crate::report::Profile;

pub struct Dice<'a> {
    dice: generate::Dice<'a>,
    pub profile: Profile,
    /// Whether this input may have warnings. Few do, since an implementation may reject those.
    may_warn: bool,
}

impl<'a> Dice<'a> {
    pub fn new(entropy: &'a [u8], profile: Profile, is_valid: bool) -> Self {
        // A single byte is too short to be the turn, and is ignored.
        let mut dice = generate::Dice::new(if entropy.len() < 2 { &[] } else { entropy });
        Self { may_warn: dice.one_in(6) && is_valid, dice, profile }
    }

    pub fn split_off(&mut self, count: usize) -> Self {
        Self { dice: self.dice.split_off(count), ..*self }
    }

    /// Like `one_in`, for a choice that causes a warning.
    pub fn warns_one_in(&mut self, odds: usize) -> bool {
        self.may_warn && self.one_in(odds)
    }
}

impl<'a> Deref for Dice<'a> {
    type Target = generate::Dice<'a>;

    fn deref(&self) -> &Self::Target {
        &self.dice
    }
}

impl DerefMut for Dice<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.dice
    }
}
