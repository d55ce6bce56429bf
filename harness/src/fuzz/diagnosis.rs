//! What a failure has in common with others of the same bug, whatever rule or field they are about.

use std::collections::BTreeSet;

use super::shrink::FailingCase;
use super::tokens;
use crate::case::Wrong;
use crate::support::digest::Digest;

/// The smallest difference that is taken for an integer of the wrong width or sign.
const LEAST_WRAP: u128 = 1 << 8;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Diagnosis {
    /// Any junk is accepted after a valid start.
    UnreadRest,
    /// The fault is accepted at this index of a list, and rejected in its first item.
    LaterItem(usize),
    /// The fault is accepted this many levels down, and rejected nearer the top.
    Nested(usize),
    /// This word or number is accepted where other wrong ones are rejected.
    Word(String),
    /// The same for a text that would be right without these bytes.
    Stray(Vec<u8>),
    /// The same for a text that lacks only a zero.
    Unpadded,
    /// Only so many bytes of a binary number are read.
    Narrow(usize),
    /// Empty lines are to blame.
    BlankLines,
    /// A number is off by this power of two.
    Wrapped(u128),
    /// A text is wrong only outside ASCII.
    Recoded,
    /// A short text, such as an expression, gets the wrong value as a whole.
    Construct(Construct),
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Construct {
    /// The signs that are to blame, and those that only build their operands.
    pub outer: BTreeSet<u8>,
    pub inner: BTreeSet<u8>,
    /// Its operands that are a [`Diagnosis::Word`], and so were not left by shrinking.
    pub odd_operands: Vec<Diagnosis>,
    /// Whether it gets the value that is right for its operands in the other order.
    pub is_swapped: bool,
    /// The wrong field, if the value has fields with fixed names.
    pub field: String,
    /// The rules that the reference warns of.
    pub warnings: BTreeSet<String>,
    pub corner: Option<String>,
}

impl Diagnosis {
    /// What the first wrong value shows by itself.
    pub fn of_value(wrong: &Wrong) -> Option<Self> {
        let difference = wrong.failure.differences.first()?;
        let (expected, actual) = (difference.expected.as_ref()?, difference.actual.as_ref()?);
        if let (Ok(expected), Ok(actual)) = (expected.parse::<i128>(), actual.parse()) {
            let gap = expected.abs_diff(actual);
            return (gap >= LEAST_WRAP && gap.is_power_of_two()).then_some(Self::Wrapped(gap));
        }
        let is_same_in_ascii =
            expected.bytes().filter(u8::is_ascii).eq(actual.bytes().filter(u8::is_ascii));
        (is_same_in_ascii && expected != actual).then_some(Self::Recoded)
    }

    /// A marked text as a [`Self::Word`], if it is one. Shrinking ends at 0 and 1 whatever the bug.
    pub fn of_word(marked: &[u8]) -> Option<Self> {
        let text = str::from_utf8(marked).ok()?;
        let is_word = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphabetic());
        let is_telling = text.parse::<i128>().map_or(is_word, |number| number.unsigned_abs() > 1);
        is_telling.then(|| Self::Word(if text == "false" { "true" } else { text }.into()))
    }

    pub fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::LaterItem(_), Self::LaterItem(_)) | (Self::Nested(_), Self::Nested(_)) => true,
            (Self::Construct(own), Self::Construct(other)) => {
                // One odd operand, such as NaN, may trip several operators of a family.
                let has_same_operand = (!own.inner.is_empty()
                    && (&own.inner, &own.warnings) == (&other.inner, &other.warnings))
                    || (own.inner.is_empty()
                        && own.odd_operands.iter().any(|it| other.odd_operands.contains(it)));
                let has_same_signs = own.outer.is_empty() == other.outer.is_empty()
                    && (own.outer.is_subset(&other.outer) || other.outer.is_subset(&own.outer));
                let is_same_family = own.corner.is_some() && own.corner == other.corner;
                let is_alike = match (own.is_swapped, other.is_swapped) {
                    (false, false) => has_same_signs || (has_same_operand && is_same_family),
                    (own, other) => own == other,
                };
                own.field == other.field && is_alike
            }
            _ => self == other,
        }
    }

    /// Whether a failure that is not yet shrunk looks as if it had this diagnosis. Only its
    /// parts can tell of a construct.
    pub fn fits(&self, FailingCase { trial, wrong }: &FailingCase<'_>) -> bool {
        let (path, marked) = (trial.fault_path(), trial.marked().map(|at| &trial.case.input[at]));
        match self {
            Self::UnreadRest => trial.fault().is_none_or(|fault| fault.line > Some(1)),
            Self::LaterItem(least) => {
                path.iter().any(|step| step.parse().is_ok_and(|index: usize| index >= *least))
            }
            Self::Nested(depth) => path.len() >= *depth,
            Self::Word(_) => marked.and_then(Self::of_word).as_ref() == Some(self),
            Self::Stray(bytes) => {
                marked.is_some_and(|marked| memchr::memmem::find(marked, bytes).is_some())
            }
            Self::Unpadded | Self::Narrow(_) => true,
            Self::BlankLines => tokens::lines(&trial.case.input).any(|line| line.len() == 1),
            Self::Wrapped(_) | Self::Recoded => Self::of_value(wrong).as_ref() == Some(self),
            Self::Construct(_) => false,
        }
    }

    /// Six hex digits, the same in every run.
    pub fn name(&self) -> String {
        let mut digest = Digest::default();
        match self {
            Self::UnreadRest => digest.add("unread rest"),
            Self::LaterItem(_) => digest.add("later item"),
            Self::Nested(_) => digest.add("nested"),
            Self::Word(word) => digest.add("word").add(word),
            Self::Stray(bytes) => digest.add("stray").add(bytes),
            Self::Unpadded => digest.add("unpadded"),
            Self::Narrow(width) => digest.add("narrow").add(width.to_string()),
            Self::BlankLines => digest.add("blank lines"),
            Self::Wrapped(gap) => digest.add("wrapped").add(gap.to_le_bytes()),
            Self::Recoded => digest.add("recoded"),
            Self::Construct(own) => {
                digest.add(Vec::from_iter(own.outer.iter().copied())).add(&own.field)
            }
        };
        digest.short()[..6].into()
    }
}
