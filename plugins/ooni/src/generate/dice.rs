//! Choices drawn from entropy. With none left, each is the first, the smallest or no.

use arbitrary::Unstructured;

pub struct Dice<'u, 'a>(pub &'u mut Unstructured<'a>);

impl<'a> Dice<'_, 'a> {
    /// Takes three quarters of what is left, for something that could use it all.
    pub fn share(&mut self) -> Unstructured<'a> {
        Unstructured::new(self.0.bytes(self.0.len() / 4 * 3).unwrap_or_default())
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.0.int_in_range(0..=limit.saturating_sub(1)).unwrap_or(0)
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == chances - 1
    }

    /// One of `choices`, which must not be empty.
    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    pub fn bytes<const N: usize>(&mut self) -> [u8; N] {
        self.0.arbitrary().unwrap_or([0; N])
    }
}
