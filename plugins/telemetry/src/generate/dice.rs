//! Choices drawn from entropy. With zeros or none left, each is the first or the smallest.

use arbitrary::Unstructured;

pub struct Dice<'a> {
    entropy: Unstructured<'a>,
    /// The fuzzer spreads this evenly over the cases of one rule.
    turn: u16,
}

impl<'a> Dice<'a> {
    pub fn new(entropy: &'a [u8]) -> Self {
        let (turn, rest) = entropy.split_first_chunk().unwrap_or((&[0; 2], &[]));
        Self { entropy: Unstructured::new(rest), turn: u16::from_be_bytes(*turn) }
    }

    /// A number from 0 that is less than `count`, or 0.
    pub fn below(&mut self, count: usize) -> usize {
        self.entropy.choose_index(count).unwrap_or(0)
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == count - 1
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Like [`Self::pick`] for the main choice of a fault, but successive cases take turns.
    pub fn in_turn<T: Copy>(&self, choices: &[T]) -> T {
        choices[(usize::from(self.turn) * choices.len()) >> u16::BITS]
    }

    /// Any word, but often one that is easily mishandled.
    pub fn word(&mut self) -> u16 {
        match self.below(4) {
            0 => self.below(4) as u16,
            1 => self.pick(&[10, 255, 256, 0x7FFF, 0x8000, u16::MAX]),
            2 => self.below(2000) as u16,
            _ => self.entropy.arbitrary().unwrap_or(0),
        }
    }

    /// Any 32-bit number, but often one that is easily mishandled.
    pub fn number(&mut self) -> u32 {
        u32::from(self.word()) | u32::from(self.word()) << 16
    }

    /// A word less than `limit`, often the first or the last.
    pub fn within(&mut self, limit: u16) -> u16 {
        let any = self.below(limit.into()) as u16;
        self.pick(&[any, any, 0, limit.saturating_sub(1)])
    }

    /// A word of at least `limit`: often just that, or one that passes if cut to a byte.
    pub fn beyond(&mut self, limit: u16) -> u16 {
        let any = limit.saturating_add(self.word());
        self.in_turn(&[limit, limit, limit, limit + 1, limit.next_multiple_of(256), any, u16::MAX])
    }

    /// Any word but `right`, often a neighbour.
    pub fn other_than(&mut self, right: u16) -> u16 {
        let any = self.word().max(1);
        right.wrapping_add(self.in_turn(&[1, u16::MAX, 256, any]))
    }
}
