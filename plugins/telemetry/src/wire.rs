//! The fixed shapes of the format: headers, records and type codes.

use std::fmt;

/// The only version of a file or a section.
pub const VERSION: u16 = 1;
/// The registers of a study's section. A stand-alone page writes none.
pub const REGISTERS: usize = 5;
/// The most clicks that the original records in a section.
pub const CLICK_CAPACITY: u32 = 256;
/// The most moves that the original records in a section.
pub const MOVE_CAPACITY: u32 = 131_072;
/// The longest form text that the original records, in bytes.
pub const FORM_CAPACITY: usize = 16_384;
/// The value of one unit in a length's high word.
pub const HIGH_WORD: u32 = 1 << 16;
/// A step in time of at least this, modulo 2^32, is a step back.
pub const BACKWARDS: u32 = 1 << 31;
/// What ends each of the two strings among the controller's parameters.
pub const NEWLINE: u16 = 10;

/// The user interfaces that a controller can name.
pub const UI_TYPES: [&str; 3] = ["grid", "grid-numeric", "dial"];
/// The challenge mode that never shuffles.
pub const IDENTITY_MODE: &str = "challengeModeIdentity";
/// The challenge mode that shuffles.
pub const RANDOM_MODE: &str = "challengeModeRandom";

/// The types of a click.
pub mod click {
    pub const ERROR: u16 = 0;
    pub const DIGIT: u16 = 1;
    pub const OTHER: u16 = 2;
}

/// The types of an event.
pub mod event {
    pub const ERROR: u16 = 0;
    pub const NEW_SECRET: u16 = 11;
    pub const NEW_CHALLENGE: u16 = 12;
    pub const SUBMIT: u16 = 13;
    pub const RESPONSE_CLEAR: u16 = 14;
    pub const ACTIVATION: u16 = 42;
    pub const DEACTIVATION: u16 = 43;
    pub const ACTIVATION_CHANGE: u16 = 44;
    pub const OTHER_DATA: u16 = 45;
    pub const TIME_SYNC: u16 = 46;
    pub const CONTROLLER_RESET: u16 = 47;

    /// The spec's name for a type that it lists.
    pub fn name(kind: u16) -> Option<&'static str> {
        Some(match kind {
            ERROR => "ERROR",
            NEW_SECRET => "NEWSECRET",
            NEW_CHALLENGE => "NEWCHALLENGE",
            SUBMIT => "SUBMIT",
            RESPONSE_CLEAR => "RESPONSECLEAR",
            ACTIVATION => "ACTIVATION",
            DEACTIVATION => "DEACTIVATION",
            ACTIVATION_CHANGE => "ACTIVATIONCHANGE",
            OTHER_DATA => "OTHERDATA",
            TIME_SYNC => "TIMESYNC",
            CONTROLLER_RESET => "CTLRESET",
            _ => return None,
        })
    }

    /// The number of payload words, for a type that fixes it.
    pub fn fixed_words(kind: u16) -> Option<u16> {
        match kind {
            ERROR | RESPONSE_CLEAR | ACTIVATION | DEACTIVATION | ACTIVATION_CHANGE => Some(0),
            TIME_SYNC => Some(2),
            _ => None,
        }
    }
}

/// The header of a file, and of a section, which has the same shape.
#[derive(Clone, Copy)]
pub struct Header {
    pub version: u16,
    pub reserved: u16,
    pub id: u16,
    /// A file's sections, or a section's registers.
    pub count: u32,
}

impl Header {
    pub const SIZE: usize = 10;
    pub const RESERVED_AT: u64 = 2;
    pub const ID_AT: u64 = 4;
    pub const COUNT_AT: u64 = 6;

    pub fn read(bytes: &[u8; Self::SIZE]) -> Self {
        let count = u32_at(bytes, 6);
        Self { version: u16_at(bytes, 0), reserved: u16_at(bytes, 2), id: u16_at(bytes, 4), count }
    }
}

/// Whether `bytes` start as every section of the original writers does, up to its TELE type.
pub fn starts_usual_section(bytes: &[u8]) -> bool {
    let [1, 0, 0, 0, _, _, registers @ (0 | 5), 0, 0, 0, rest @ ..] = bytes else { return false };
    rest.get(2 * usize::from(*registers)..)
        .is_some_and(|rest| rest.starts_with(&[3, 0, 0, 0, 1, 0]))
}

/// The header of a buffer.
#[derive(Clone, Copy)]
pub struct BufferHeader {
    pub code: u16,
    pub words: u32,
}

impl BufferHeader {
    pub const SIZE: usize = 6;
    pub const LENGTH_AT: u64 = 2;

    pub fn read(bytes: &[u8; Self::SIZE]) -> Self {
        Self { code: u16_at(bytes, 0), words: u32_at(bytes, 2) }
    }
}

/// What a buffer holds. The discriminant is its type code.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
// As wide as its neighbours in a struct, so that copying one for each buffer does not stall.
#[repr(u32)]
pub enum BufferKind {
    #[default]
    Moves = 1,
    Clicks = 2,
    Events = 3,
}

impl BufferKind {
    /// The buffers of every section that the original writes, in order.
    pub const USUAL: [Self; 3] = [Self::Moves, Self::Clicks, Self::Events];

    pub fn from_code(code: u16) -> Option<Self> {
        Self::USUAL.into_iter().find(|kind| *kind as u16 == code)
    }

    /// The words in a record, where all are alike.
    pub fn record_words(self) -> Option<u32> {
        match self {
            Self::Moves => Some(Stamp::SIZE as u32 / 2),
            Self::Clicks => Some(Click::SIZE as u32 / 2),
            Self::Events => None,
        }
    }

    /// Whether `words` is a whole number of records.
    #[inline]
    pub fn divides(self, words: u32) -> bool {
        // Dividing by constants, with no branch between them, needs no division instruction.
        let is_broken = |kind: Self| {
            (self == kind) & kind.record_words().is_some_and(|size| !words.is_multiple_of(size))
        };
        !(is_broken(Self::Moves) | is_broken(Self::Clicks))
    }

    /// The member of the decoded buffer that holds the records.
    pub fn member(self) -> &'static str {
        match self {
            Self::Moves => "moves",
            Self::Clicks => "clicks",
            Self::Events => "events",
        }
    }
}

impl fmt::Display for BufferKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Moves => "TELE",
            Self::Clicks => "ACTION",
            Self::Events => "EVENT",
        })
    }
}

/// When and where: the whole of a move, and the start of every other record.
#[derive(Clone, Copy)]
pub struct Stamp {
    pub time: u32,
    pub x: u16,
    pub y: u16,
}

impl Stamp {
    pub const SIZE: usize = 8;

    pub fn read<const N: usize>(record: &[u8; N]) -> Self {
        Self { time: u32_at(record, 0), x: u16_at(record, 4), y: u16_at(record, 6) }
    }
}

/// A record of an ACTION buffer.
#[derive(Clone, Copy)]
pub struct Click {
    pub stamp: Stamp,
    pub kind: u16,
    pub data: u16,
}

impl Click {
    pub const SIZE: usize = 12;
    pub const KIND_AT: u64 = 8;
    pub const DATA_AT: u64 = 10;

    pub fn read(bytes: &[u8; Self::SIZE]) -> Self {
        Self { stamp: Stamp::read(bytes), kind: u16_at(bytes, 8), data: u16_at(bytes, 10) }
    }
}

/// What precedes an event's payload.
#[derive(Clone, Copy)]
pub struct EventHeader {
    pub stamp: Stamp,
    pub kind: u16,
    pub words: u16,
}

impl EventHeader {
    pub const SIZE: usize = 12;
    pub const KIND_AT: u64 = 8;
    pub const LENGTH_AT: u64 = 10;

    pub fn read(bytes: &[u8; Self::SIZE]) -> Self {
        Self { stamp: Stamp::read(bytes), kind: u16_at(bytes, 8), words: u16_at(bytes, 10) }
    }

    /// The bytes of the whole event.
    pub fn event_size(self) -> u64 {
        Self::SIZE as u64 + 2 * u64::from(self.words)
    }

    /// Whether its type is known and allows its length.
    #[inline]
    pub fn is_valid(self) -> bool {
        use event::{ACTIVATION, CONTROLLER_RESET, ERROR, NEW_SECRET, RESPONSE_CLEAR};
        matches!(self.kind, ERROR | NEW_SECRET..=RESPONSE_CLEAR | ACTIVATION..=CONTROLLER_RESET)
            && event::fixed_words(self.kind).is_none_or(|words| words == self.words)
    }

    /// Whether the original could have written it. Not ERROR, which any run of zeros reads as.
    #[inline]
    pub fn is_usual(self) -> bool {
        self.kind != event::ERROR && self.is_valid()
    }
}

/// Little-endian words, read in place.
#[derive(Clone, Copy)]
pub struct Words<'a>(&'a [[u8; 2]]);

impl<'a> Words<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(bytes.as_chunks().0)
    }

    pub fn len(self) -> usize {
        self.0.len()
    }

    pub fn get(self, index: usize) -> Option<u16> {
        self.0.get(index).copied().map(u16::from_le_bytes)
    }

    pub fn iter(self) -> impl ExactSizeIterator<Item = u16> + Clone + use<'a> {
        self.0.iter().copied().map(u16::from_le_bytes)
    }

    /// The first `count` words and the rest; either may be short.
    pub fn split(self, count: usize) -> (Self, Self) {
        let (head, rest) = self.0.split_at(count.min(self.len()));
        (Self(head), Self(rest))
    }

    /// Whether these are the characters of `text`, one a word.
    pub fn equals(self, text: &str) -> bool {
        let differences = |any, (word, byte)| any | (word ^ u16::from(byte));
        self.len() == text.len() && self.iter().zip(text.bytes()).fold(0, differences) == 0
    }

    /// The words as characters.
    pub fn text(self) -> String {
        String::from_utf16_lossy(&self.iter().collect::<Vec<_>>())
    }
}

fn u16_at<const N: usize>(bytes: &[u8; N], at: usize) -> u16 {
    u16::from_le_bytes([bytes[at], bytes[at + 1]])
}

fn u32_at<const N: usize>(bytes: &[u8; N], at: usize) -> u32 {
    u32::from_le_bytes([bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]])
}
