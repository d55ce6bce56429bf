//! Edits of a finished file that break one rule of its framing.

use conform_sdk::generate::Dice;
use conform_sdk::rule;

use super::numbers::{any_word, beyond, other_than};
use crate::encode::Encoded;
use crate::wire::{BufferHeader, BufferKind, EventHeader, HIGH_WORD, Header, VERSION, event};

/// Returns `None` if the damaged bytes could equally be explained by another fault.
pub type Damage = fn(&mut Encoded, &mut Dice<'_>) -> Option<()>;

pub const FAULTS: [(&str, Damage); 14] = [
    (rule!("telemetry.file.byte-order"), swap_bytes),
    (rule!("telemetry.file.version"), file_version),
    (rule!("telemetry.file.header"), drop_header),
    (rule!("telemetry.file.section-count"), section_count),
    (rule!("telemetry.file.truncated"), truncate),
    (rule!("telemetry.file.trailing-bytes"), append),
    (rule!("telemetry.section.version"), section_version),
    (rule!("telemetry.section.register-count"), register_count),
    (rule!("telemetry.section.buffer-count"), buffer_count),
    (rule!("telemetry.buffer.type"), buffer_type),
    (rule!("telemetry.buffer.record-size"), partial_record),
    (rule!("telemetry.buffer.length"), buffer_length),
    (rule!("telemetry.buffer.high-word"), lose_high_words),
    (rule!("telemetry.event.length"), event_length),
];

const COUNT_AT: usize = Header::COUNT_AT as usize;
const LENGTH_AT: usize = BufferHeader::LENGTH_AT as usize;

fn swap_bytes(file: &mut Encoded, _: &mut Dice<'_>) -> Option<()> {
    file.bytes.chunks_mut(2).for_each(<[u8]>::reverse);
    Some(())
}

fn file_version(file: &mut Encoded, dice: &mut Dice<'_>) -> Option<()> {
    let version = Some(other_than(dice, VERSION)).filter(|it| *it != VERSION.swap_bytes())?;
    file.set_word(0, version)
}

fn drop_header(file: &mut Encoded, _: &mut Dice<'_>) -> Option<()> {
    file.bytes.drain(..Header::SIZE);
    Some(())
}

fn section_count(file: &mut Encoded, dice: &mut Dice<'_>) -> Option<()> {
    let count = file.count(COUNT_AT)?;
    file.set_count(
        COUNT_AT,
        dice.in_turn(&[count + 1, count + 1, count + 9, count + HIGH_WORD, u32::MAX]),
    )
}

fn truncate(file: &mut Encoded, dice: &mut Dice<'_>) -> Option<()> {
    let (size, (buffer, _)) = (file.bytes.len(), dice.pick(&file.buffers));
    let any = dice.below(size);
    let length = dice.pick(&[size - 1, size - 2, size - EventHeader::SIZE, buffer, any, any]);
    file.bytes.truncate(length);
    // After a DEACTIVATION a file may end, so the checker would report a count instead.
    (!file.bytes.ends_with(&[event::DEACTIVATION as u8, 0, 0, 0])).then_some(())
}

fn append(file: &mut Encoded, dice: &mut Dice<'_>) -> Option<()> {
    match dice.below(6) {
        0 => file.bytes.push(b'\n'),
        1 | 2 => file.bytes.extend(vec![0; dice.pick(&[1, 2, 2, 12])]),
        3 => file.bytes.extend(any_word(dice).to_le_bytes()),
        4 => file.bytes.extend_from_within(..),
        _ => file.set_count(COUNT_AT, file.count(COUNT_AT)? - 1)?,
    }
    Some(())
}

fn section_version(file: &mut Encoded, dice: &mut Dice<'_>) -> Option<()> {
    file.set_word(dice.pick(&file.sections), other_than(dice, VERSION))
}

fn register_count(file: &mut Encoded, dice: &mut Dice<'_>) -> Option<()> {
    miscount(file, dice.pick(&file.sections) + COUNT_AT, dice)
}

fn buffer_count(file: &mut Encoded, dice: &mut Dice<'_>) -> Option<()> {
    miscount(file, file.any_buffer(BufferKind::Moves, dice) - size_of::<u32>(), dice)
}

fn miscount(file: &mut Encoded, at: usize, dice: &mut Dice<'_>) -> Option<()> {
    let count = file.count(at)?;
    file.set_count(
        at,
        dice.in_turn(&[count + 1, count.wrapping_sub(1), count + HIGH_WORD, u32::MAX]),
    )
}

fn buffer_type(file: &mut Encoded, dice: &mut Dice<'_>) -> Option<()> {
    let ((at, kind), high) = (dice.pick(&file.buffers), beyond(dice, 4));
    file.set_word(at, dice.pick(&[high, high, 0, kind as u16 + 256]))
}

fn partial_record(file: &mut Encoded, dice: &mut Dice<'_>) -> Option<()> {
    let kind = dice.pick(&[BufferKind::Clicks, BufferKind::Moves]);
    let at = file.any_buffer(kind, dice);
    // Five words are an action of the 10 bytes that the spec names.
    let extra = kind.record_words()? - 1;
    file.pad_buffer(at, dice.pick(&[extra, 1, 2, 3]))
}

fn buffer_length(file: &mut Encoded, dice: &mut Dice<'_>) -> Option<()> {
    let (at, kind) = dice.pick(&file.buffers);
    let (words, step) = (file.count(at + LENGTH_AT)?, kind.record_words().unwrap_or(1));
    let shorter = words.saturating_sub(step);
    let wrong =
        dice.pick(&[words + step, shorter, 2 * words, 0, words + 3 * HIGH_WORD, 0xFFFF_FFFC]);
    (wrong != words).then(|| file.set_wrong_length(at, wrong))?
}

/// Where a buffer of this many words ends, if its header is at `at`.
fn end_of(at: u64, words: u32) -> u64 {
    at + BufferHeader::SIZE as u64 + 2 * u64::from(words)
}

fn lose_high_words(file: &mut Encoded, _: &mut Dice<'_>) -> Option<()> {
    file.buffers.clone().into_iter().try_for_each(|(at, _)| {
        let words = file.count(at + LENGTH_AT)?;
        if words < HIGH_WORD { Some(()) } else { file.set_wrong_length(at, words % HIGH_WORD) }
    })
}

/// The first and last events have no payload, so any other length is too long.
fn event_length(file: &mut Encoded, dice: &mut Dice<'_>) -> Option<()> {
    let at = file.any_buffer(BufferKind::Events, dice);
    let (first, words) = (at + BufferHeader::SIZE, file.count(at + LENGTH_AT)?);
    let header_words = EventHeader::SIZE as u32 / 2;
    let first_length = first + EventHeader::LENGTH_AT as usize;
    match dice.below(3) {
        0 => file.set_word(first + 2 * words as usize - 2, beyond(dice, 1)),
        1 => {
            file.set_word(first_length, beyond(dice, u16::try_from(words - header_words + 1).ok()?))
        }
        _ => file.pad_buffer(at, 1 + dice.below(header_words as usize - 1) as u32),
    }
}

impl Encoded {
    /// The offset of a buffer of one kind. Every generated section has all three.
    fn any_buffer(&self, wanted: BufferKind, dice: &mut Dice<'_>) -> usize {
        let matching = self.buffers.iter().filter(|(_, kind)| *kind == wanted);
        dice.pick(&matching.map(|(at, _)| *at).collect::<Vec<_>>())
    }

    /// Gives the buffer at `at` another length, unless it could really end there.
    fn set_wrong_length(&mut self, at: usize, words: u32) -> Option<()> {
        let is_unambiguous = !self.may_be_header(end_of(at as u64, words));
        is_unambiguous.then(|| self.set_count(at + LENGTH_AT, words))?
    }

    /// Whether a buffer could end at `at`: what follows has a header's type, or its length.
    fn may_be_header(&self, at: u64) -> bool {
        let Ok(start) = usize::try_from(at) else { return false };
        let buffers = self.buffers.iter().map(|(offset, _)| *offset);
        let mut boundaries = buffers.chain(self.sections.iter().copied()).chain([self.bytes.len()]);
        let end = self.count(start.saturating_add(LENGTH_AT)).map(|words| end_of(at, words));
        matches!(self.bytes.get(start..), Some([] | [1..=3, 0, ..]))
            || boundaries.any(|boundary| Some(boundary as u64) == end)
    }

    /// Adds zero words to the end of the buffer at `at`, and counts them in its length.
    fn pad_buffer(&mut self, at: usize, extra: u32) -> Option<()> {
        let words = self.count(at + LENGTH_AT)?;
        let end = at + BufferHeader::SIZE + 2 * words as usize;
        self.bytes.splice(end..end, vec![0; 2 * extra as usize]);
        self.set_count(at + LENGTH_AT, words + extra)
    }

    fn count(&self, at: usize) -> Option<u32> {
        self.bytes.get(at..)?.first_chunk().copied().map(u32::from_le_bytes)
    }

    fn set_count(&mut self, at: usize, count: u32) -> Option<()> {
        *self.bytes.get_mut(at..)?.first_chunk_mut()? = count.to_le_bytes();
        Some(())
    }

    fn set_word(&mut self, at: usize, word: u16) -> Option<()> {
        *self.bytes.get_mut(at..)?.first_chunk_mut()? = word.to_le_bytes();
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::encode::encode;
    use crate::model::{Buffer, Document, Move, Section};

    #[test]
    fn no_high_word_is_lost_where_the_first_move_reads_as_a_header() {
        let is_damaged = |time| {
            let moves = vec![Move { time, x: 0, y: 0 }; HIGH_WORD as usize / 4];
            let buffers = vec![Buffer::Moves(moves)];
            let section =
                Section { version: VERSION, reserved: 0, id: 0, registers: Vec::new(), buffers };
            let sections = vec![section];
            let document = Document { version: VERSION, reserved: 0, session_id: 0, sections };
            lose_high_words(&mut encode(&document).unwrap(), &mut Dice::new(&[])).is_some()
        };
        assert!(!is_damaged(BufferKind::Moves as u32));
        assert!(is_damaged(1000));
    }
}
