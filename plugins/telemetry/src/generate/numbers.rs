//! Random numbers that favour the values which implementations get wrong.

use conform_sdk::generate::Dice;

/// Any word, but often one that is easily mishandled.
pub fn any_word(dice: &mut Dice<'_>) -> u16 {
    match dice.below(4) {
        0 => dice.below(4) as u16,
        1 => dice.pick(&[10, 255, 256, 0x7FFF, 0x8000, u16::MAX]),
        2 => dice.below(2000) as u16,
        _ => dice.any(),
    }
}

pub fn any_u32(dice: &mut Dice<'_>) -> u32 {
    u32::from(any_word(dice)) | u32::from(any_word(dice)) << 16
}

/// A word less than `limit`, often the first or the last.
pub fn within(dice: &mut Dice<'_>, limit: u16) -> u16 {
    let any = dice.below(limit.into()) as u16;
    dice.pick(&[any, any, 0, limit.saturating_sub(1)])
}

/// A word of at least `limit`: often exactly that, or one whose low byte alone would be valid.
pub fn beyond(dice: &mut Dice<'_>, limit: u16) -> u16 {
    let any = limit.saturating_add(any_word(dice));
    dice.in_turn(&[limit, limit, limit, limit + 1, limit.next_multiple_of(256), any, u16::MAX])
}

/// Any word but `right`, often a neighbour.
pub fn other_than(dice: &mut Dice<'_>, right: u16) -> u16 {
    let any = any_word(dice).max(1);
    right.wrapping_add(dice.in_turn(&[1, u16::MAX, 256, any]))
}
