//! Changes text by the line and by the token.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use fastrand::Rng;

use super::{Material, edge_length, edge_number, pick};
use crate::fuzz::tokens::{self, Class, is_text};

const LONGEST_WORD: usize = 40;
const MOST_WORDS: usize = 4096;
/// No change makes a token or a run of lines longer than this.
const MOST_GROWTH: usize = 16 << 10;

/// What some languages take for white space, a digit or nothing at all, and others do not.
pub const ODD_TEXT: [&str; 22] = [
    " ",
    "\t",
    "\n",
    "\r",
    "\r\n",
    "\0",
    "\x0b",
    "\x0c",
    "\x1f",
    "\x7f",
    "\u{85}",
    "\u{a0}",
    "\u{2028}",
    "\u{feff}",
    "\u{661}",
    "\u{ff11}",
    "\u{e9}",
    "e\u{301}",
    "\u{1f600}",
    "\\",
    "\"",
    "'",
];
/// Spellings that a lenient parser takes for a number. `#` is the number that was there.
const ODD_NUMBERS: [&str; 16] = [
    "0#", "+#", "-#", "#.", ".#", "#.0", "#.5", "#e1", "#e999", "#_0", "0x#", "-0", "NaN",
    "Infinity", "nan", "inf",
];

/// The tokens of a format's known inputs, by class.
#[derive(Default)]
pub struct Dictionary(BTreeMap<Class, Vec<Vec<u8>>>);

impl Dictionary {
    pub fn learn<'a>(inputs: impl Iterator<Item = &'a [u8]>) -> Self {
        let mut words = BTreeMap::<Class, BTreeSet<&[u8]>>::new();
        for input in inputs.filter(|input| is_text(input)) {
            for word in tokens::split(input).map(|range| &input[range]) {
                let known = words.entry(Class::of(word[0])).or_default();
                if word.len() <= LONGEST_WORD && known.len() < MOST_WORDS {
                    known.insert(word);
                }
            }
        }
        let owned = |(class, words): (_, BTreeSet<&[u8]>)| {
            (class, words.into_iter().map(Vec::from).collect())
        };
        Self(words.into_iter().map(owned).collect())
    }

    /// Empty if there is no token of the class.
    pub fn word(&self, class: Class, rng: &mut Rng) -> &[u8] {
        self.0.get(&class).and_then(|words| rng.choice(words)).map_or(&[], Vec::as_slice)
    }
}

pub fn change(text: &mut Vec<u8>, material: &Material<'_>, rng: &mut Rng) {
    let (range, new) = match rng.u8(..8) {
        0 | 1 => move_pieces(text, material.donor, |text| tokens::lines(text).collect(), rng),
        2 => move_pieces(text, material.donor, |text| tokens::split(text).collect(), rng),
        _ => edit_token(text, material.dictionary, rng),
    };
    text.splice(range, new);
}

/// Changes one token of `text`, which may itself be a string inside a value.
pub fn edit_token(text: &[u8], dictionary: &Dictionary, rng: &mut Rng) -> (Range<usize>, Vec<u8>) {
    let range = rng.choice(Vec::from_iter(tokens::split(text))).unwrap_or(0..0);
    let old = &text[range.clone()];
    let class = old.first().map_or(Class::Word, |byte| Class::of(*byte));
    let beside =
        |new: &[u8], rng: &mut Rng| if rng.bool() { [old, new] } else { [new, old] }.concat();
    let digits = String::from_utf8_lossy(old);
    let new = match (rng.u8(..12), class) {
        (0, _) => Vec::new(),
        (1, _) => beside(pick(&ODD_TEXT, rng).as_bytes(), rng),
        (2, _) => beside(dictionary.word(pick(&Class::ALL, rng), rng), rng),
        (3, _) => dictionary.word(pick(&Class::ALL, rng), rng).into(),
        (4, _) => old.repeat(2),
        (5, _) => old.iter().cycle().take(edge_length(old.len(), rng)).copied().collect(),
        (6 | 7, Class::Number) => edge_number(digits.parse().unwrap_or(0), rng).to_string().into(),
        (8, Class::Number) => pick(&ODD_NUMBERS, rng).replace('#', &digits).into(),
        (6, Class::Word) if old.iter().any(u8::is_ascii_lowercase) => old.to_ascii_uppercase(),
        (6, Class::Word) => old.to_ascii_lowercase(),
        (6 | 7, Class::Space) => pick(&ODD_TEXT, rng).into(),
        _ => dictionary.word(class, rng).into(),
    };
    (range, new)
}

/// Drops, repeats or swaps a run of lines or tokens, or brings one in from the donor.
fn move_pieces(
    text: &[u8],
    donor: &[u8],
    split: fn(&[u8]) -> Vec<Range<usize>>,
    rng: &mut Rng,
) -> (Range<usize>, Vec<u8>) {
    let pieces = split(text);
    let (range, other) = (run_of(&pieces, rng), run_of(&pieces, rng));
    let old = &text[range.clone()];
    match rng.u8(..8) {
        0 | 1 => (range, Vec::new()),
        2 => (range, old.repeat(2)),
        3 => (range, old.repeat(edge_length(1, rng).min(MOST_GROWTH / old.len().max(1)))),
        4 if range.end <= other.start => {
            let swapped = [&text[other.clone()], &text[range.end..other.start], old].concat();
            (range.start..other.end, swapped)
        }
        4 => (range.start..range.start, text[other].into()),
        way => {
            let end = if way == 5 { range.start } else { range.end };
            (range.start..end, donor[run_of(&split(donor), rng)].into())
        }
    }
}

fn run_of(pieces: &[Range<usize>], rng: &mut Rng) -> Range<usize> {
    let Some(first) = rng.choice(0..pieces.len()) else { return 0..0 };
    let last = (first + pick(&[0, 0, 0, 1, 2, 3, 8], rng)).min(pieces.len() - 1);
    pieces[first].start..pieces[last].end
}
