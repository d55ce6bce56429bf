//! Tools for [`Format::generate`](crate::Format::generate).
//!
//! A generator turns a string of random bytes, its *entropy*, into a sample. The fuzzer shrinks a
//! failing sample by truncating and zeroing those bytes, so [`Dice`] takes the first option
//! whenever it reads zeros or has nothing left to read. List the simplest option first.
//!
//! ```
//! use conform_sdk::generate::Dice;
//!
//! fn setting(dice: &mut Dice<'_>) -> String {
//!     let separator = dice.in_turn(&["=", " = "]);
//!     format!("{}{separator}{}", dice.pick(&["a", "colour"]), dice.below(100))
//! }
//!
//! assert_eq!(setting(&mut Dice::new(&[])), "a=0");
//! assert_eq!(setting(&mut Dice::new(&[0x80, 0, 1, 42])), "colour = 42");
//! ```

use std::iter::repeat_n;
use std::ops::RangeInclusive;

use arbitrary::unstructured::Int;
use arbitrary::{Arbitrary, Unstructured};

/// The list for [`Descriptor::breaches`](crate::Descriptor::breaches), from rules and their
/// weights. The fuzzer breaks a rule of weight 3 three times as often as one of weight 1, so give
/// more weight to a rule that can be broken in many ways.
pub fn weighted<'a>(rules: impl IntoIterator<Item = (&'a str, usize)>) -> Vec<String> {
    rules.into_iter().flat_map(|(rule, weight)| repeat_n(rule.to_owned(), weight)).collect()
}

/// Random choices drawn from entropy. No choice fails, and the same entropy gives the same
/// choices on every platform.
///
/// The first two bytes are the *turn*: a fraction that the fuzzer spreads evenly over the cases of
/// one rule. A choice made [in turn](Self::in_turn) therefore reaches all of its options sooner
/// than a random one would. Use it for the main choice of a sample.
pub struct Dice<'a> {
    entropy: Unstructured<'a>,
    turn: u16,
}

impl<'a> Dice<'a> {
    /// Dice that draw from these bytes.
    pub fn new(entropy: &'a [u8]) -> Self {
        let mut dice = Self { entropy: Unstructured::new(entropy), turn: 0 };
        dice.turn = u16::from_be_bytes(dice.bytes());
        dice
    }

    /// Dice that take all that is left of `entropy`.
    pub fn take(entropy: &mut Unstructured<'a>) -> Self {
        Self::new(entropy.bytes(entropy.len()).unwrap_or_default())
    }

    /// Moves up to `count` bytes to separate dice with the same turn. This keeps one part of a
    /// sample from using up the entropy that another part needs.
    pub fn split_off(&mut self, count: usize) -> Self {
        let bytes = self.entropy.bytes(count.min(self.remaining())).unwrap_or_default();
        Self { entropy: Unstructured::new(bytes), turn: self.turn }
    }

    /// How many bytes of entropy are left.
    pub fn remaining(&self) -> usize {
        self.entropy.len()
    }

    /// Whether no entropy is left.
    pub fn is_spent(&self) -> bool {
        self.entropy.is_empty()
    }

    /// A number in `range`.
    ///
    /// # Panics
    /// If the range is empty.
    pub fn between<T: Int>(&mut self, range: RangeInclusive<T>) -> T {
        let least = *range.start();
        self.entropy.int_in_range(range).unwrap_or(least)
    }

    /// A number from 0 to `most`, both included.
    pub fn up_to(&mut self, most: usize) -> usize {
        self.between(0..=most)
    }

    /// A number less than `count`, or 0 if `count` is 0.
    pub fn below(&mut self, count: usize) -> usize {
        self.up_to(count.saturating_sub(1))
    }

    /// True once in `odds` times. Spent dice say false, unless `odds` is 1.
    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) + 1 == odds
    }

    /// One of `options`, or `None` if there are none.
    pub fn choose<'o, T>(&mut self, options: &'o [T]) -> Option<&'o T> {
        options.get(self.below(options.len()))
    }

    /// One of `options`.
    ///
    /// # Panics
    /// If there are none.
    pub fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    /// The next `N` bytes, padded with zeros.
    pub fn bytes<const N: usize>(&mut self) -> [u8; N] {
        self.entropy.arbitrary().unwrap_or([0; N])
    }

    /// Any value of a type, such as `u32` or `bool`.
    pub fn any<T: Arbitrary<'a> + Default>(&mut self) -> T {
        self.entropy.arbitrary().unwrap_or_default()
    }

    /// The number less than `count` whose turn it is, or 0 if `count` is 0. This uses no entropy.
    pub fn turn_below(&self, count: usize) -> usize {
        ((u128::from(self.turn) * count as u128) >> u16::BITS) as usize
    }

    /// The option whose turn it is. This uses no entropy.
    ///
    /// # Panics
    /// If there are no options.
    pub fn in_turn<T: Clone>(&self, options: &[T]) -> T {
        options[self.turn_below(options.len())].clone()
    }

    /// Like [`Self::turn_below`], for nested choices: the next choice in turn divides up the turns
    /// of the number that this one returns, so that every combination comes up.
    pub fn divide_turn(&mut self, count: usize) -> usize {
        let chosen = self.turn_below(count);
        self.turn = self.turn.wrapping_mul(count as u16);
        chosen
    }
}
