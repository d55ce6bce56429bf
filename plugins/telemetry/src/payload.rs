//! The parts of event payloads that both the checker and the decoder parse.

use crate::wire::{NEWLINE, Words};

/// How many numbers follow the controller's two strings.
pub const CONTROLLER_NUMBERS: usize = 18;

/// The size of an authentication system: its keys (K), and the values of each key (V).
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Shape {
    pub keys: usize,
    pub values: usize,
}

impl Shape {
    /// Infers the shape where no CTLRESET was logged: V is the largest value (erratum T19).
    pub fn of_challenge(words: Words<'_>) -> Option<Self> {
        let values = usize::from(words.iter().max()?);
        words.len().is_multiple_of(values).then(|| Self { keys: words.len() / values, values })
    }

    /// The number of secret codes, and of words in a challenge.
    pub fn codes(self) -> usize {
        self.keys * self.values
    }
}

/// The payload of a CTLRESET.
pub struct Parameters<'a> {
    pub shape: Shape,
    pub ui_type: Words<'a>,
    pub challenge_mode: Words<'a>,
    pub numbers: Words<'a>,
}

/// Why the payload of a CTLRESET cannot be split.
pub enum Malformed {
    /// The string of this name has no end.
    Unterminated(&'static str),
    /// This many words follow the strings.
    Numbers(usize),
}

impl<'a> Parameters<'a> {
    /// The word at which `ui_type` starts.
    pub const UI_TYPE_AT: usize = 2;

    /// Splits by position, since any of the numbers may equal a newline (erratum T11).
    pub fn split(words: Words<'a>) -> Result<Self, Malformed> {
        let (sizes, rest) = words.split(Self::UI_TYPE_AT);
        let (ui_type, rest) = line(rest).ok_or(Malformed::Unterminated("uiType"))?;
        let (challenge_mode, numbers) =
            line(rest).ok_or(Malformed::Unterminated("challengeMode"))?;
        if numbers.len() != CONTROLLER_NUMBERS {
            return Err(Malformed::Numbers(numbers.len()));
        }
        let size = |index| sizes.get(index).map_or(0, usize::from);
        let shape = Shape { keys: size(0), values: size(1) };
        Ok(Self { shape, ui_type, challenge_mode, numbers })
    }

    /// The word at which `challenge_mode` starts.
    pub fn challenge_mode_at(&self) -> usize {
        Self::UI_TYPE_AT + self.ui_type.len() + 1
    }

    /// The first word of the strings that is not ASCII, and its index in the payload.
    pub fn first_non_ascii(&self) -> Option<(usize, u16)> {
        let ui_type = (Self::UI_TYPE_AT..).zip(self.ui_type.iter());
        let challenge_mode = (self.challenge_mode_at()..).zip(self.challenge_mode.iter());
        ui_type.chain(challenge_mode).find(|(_, word)| *word > 0x7F)
    }

    /// `secretSizeMin` and `secretSizeMax`, the last two numbers.
    pub fn secret_sizes(&self) -> (usize, usize) {
        let from_end = |back| self.numbers.get(CONTROLLER_NUMBERS - back).map_or(0, usize::from);
        (from_end(2), from_end(1))
    }
}

fn line(words: Words<'_>) -> Option<(Words<'_>, Words<'_>)> {
    let (line, rest) = words.split(words.iter().position(|word| word == NEWLINE)?);
    Some((line, rest.split(1).1))
}

/// Whether a form's text is whole lines, two to a field.
pub fn is_paired(text: &str) -> bool {
    text.ends_with('\n') && text.bytes().fold(true, |is_even, byte| is_even ^ (byte == b'\n'))
}
