//! Steps that take a valid file past limits that an implementation may wrongly assume.

use conform_sdk::generate::Dice;

use super::needs::Needs;
use super::numbers::any_word;
use super::script::{Script, Step};
use crate::model::{Body, Buffer, Click, ClickKind, Document, Form, FormField};
use crate::wire::{BufferKind, CLICK_CAPACITY, FORM_CAPACITY, HIGH_WORD, REGISTERS};

pub const STEPS: [(Needs, Step); 5] = [
    (Needs::FORM, many_forms),
    (Needs::NOTHING, |script, _| add_clicks(script, CLICK_CAPACITY as usize + 1)),
    // Twelve days.
    (Needs::NOTHING, |script, _| script.wait(1 << 30)),
    (Needs::FORM, |script, _| log_longest_form(script, "日")),
    (Needs::STANDALONE, long_secret),
];

/// Takes the registers past 8 or 15 bits. A form is counted whether or not it is logged.
fn many_forms(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    let is_accepted = dice.one_in(2);
    (0..dice.pick(&[0x8000, 0x8000, 256])).for_each(|_| script.tally.submit(is_accepted));
}

/// With no CTLRESET, only the event's 16-bit length limits a secret.
fn long_secret(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    let secret = vec![0; dice.pick(&[0x8000, 256])];
    script.log_secret(1, &secret);
    script.new_secret();
}

/// Fills a buffer, or two, to just about a multiple of 65,536 words.
pub fn add_long_buffer(script: &mut Script<'_, '_>) {
    use BufferKind::{Clicks, Events, Moves};
    let words = HIGH_WORD as usize * script.dice.pick(&[1, 1, 1, 2]);
    let choices: [&[BufferKind]; 5] = [&[Moves], &[Moves], &[Events], &[Moves, Events], &[Clicks]];
    for kind in script.dice.pick(&choices) {
        let records = |size: u32| words.div_ceil(size as usize);
        let count = kind.record_words().map_or(words / FORM_CAPACITY, records);
        let extra = script.dice.pick(&[0, 1, 146]);
        match kind {
            Moves => add_moves(script, count + extra),
            Clicks => add_clicks(script, count + extra),
            Events => (0..count).for_each(|_| log_longest_form(script, "v")),
        }
    }
}

fn add_moves(script: &mut Script<'_, '_>, total: usize) {
    while script.moves.len() < total {
        let at = script.filler_stamp();
        script.moves.push(at);
    }
}

fn add_clicks(script: &mut Script<'_, '_>, total: usize) {
    while script.clicks.len() < total {
        let at = script.filler_stamp();
        script.clicks.push(Click { at, kind: ClickKind::Other, data: 0 });
    }
    script.sync_once();
}

fn log_longest_form(script: &mut Script<'_, '_>, character: &str) {
    let value = character.repeat((FORM_CAPACITY - "n\n\n".len()) / character.len());
    let name = "n".repeat(FORM_CAPACITY - "\n\n".len() - value.len());
    script.log(Body::OtherData(Form::Fields(vec![FormField { name, value }])));
}

/// Departs from the original's habits in a way that is only a warning. An implementation may
/// reject the file, but must not misread it.
pub fn make_unusual(document: &mut Document, dice: &mut Dice<'_>) {
    let at = dice.below(document.sections.len());
    let Some(section) = document.sections.get_mut(at) else { return };
    match dice.below(5) {
        0 => (document.reserved, section.reserved) = (any_word(dice), any_word(dice)),
        1 => section.registers = vec![any_word(dice); dice.pick(&[1, REGISTERS + 1, 256])],
        2 => section.buffers.rotate_left(1 + dice.below(2)),
        3 => section.buffers.truncate(dice.below(BufferKind::USUAL.len())),
        _ => section.buffers.push(Buffer::Moves(Vec::new())),
    }
}
