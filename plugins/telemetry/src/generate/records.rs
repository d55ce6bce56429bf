//! Steps that put one faulty record in a section.
//!
//! A faulty secret, challenge or CTLRESET is replaced by a valid one before anything depends on
//! it, so that an implementation which misses the fault finds nothing else to reject.

use conform_sdk::generate::Dice;
use conform_sdk::rule;

use super::needs::{Needs, Page};
use super::numbers::{any_u32, any_word, beyond, within};
use super::script::{Script, Step, near_miss};
use crate::model::{Body, ClickKind, Digit, Form};
use crate::payload::{CONTROLLER_NUMBERS, Parameters};
use crate::profile::Profile;
use crate::wire::{IDENTITY_MODE, NEWLINE, RANDOM_MODE, event};

pub const FAULTS: [(&str, Needs, Step); 23] = [
    (rule!("telemetry.action.type"), Needs::NOTHING, action_type),
    (rule!("telemetry.action.digit"), Needs::LOGIN, action_digit),
    (rule!("telemetry.action.unused-data"), Needs::NOTHING, action_unused_data),
    (rule!("telemetry.event.type"), Needs::NOTHING, event_type),
    (rule!("telemetry.event.payload-size"), Needs::NOTHING, event_payload_size),
    (rule!("telemetry.timesync.once"), Needs::NOTHING, timesync_once),
    (rule!("telemetry.secret.flag"), Needs::LOGIN, secret_flag),
    (rule!("telemetry.secret.digits-only"), Needs::GRID, secret_digits_only),
    (rule!("telemetry.secret.code"), Needs::LOGIN, secret_code),
    (rule!("telemetry.challenge.size"), Needs::GRID.two_keys(), challenge_size),
    (rule!("telemetry.challenge.positions"), Needs::LOGIN.two_values(), challenge_positions),
    (rule!("telemetry.challenge.value"), Needs::LOGIN.two_values(), challenge_value),
    (rule!("telemetry.challenge.permutation"), Needs::LOGIN.two_values(), challenge_permutation),
    (rule!("telemetry.challenge.identity"), Needs::GRID.two_values(), challenge_identity),
    (rule!("telemetry.submit.flag"), Needs::LOGIN, submit_flag),
    (rule!("telemetry.submit.position"), Needs::LOGIN, submit_position),
    (rule!("telemetry.submit.verdict"), Needs::LOGIN, submit_verdict),
    (rule!("telemetry.form.byte"), Needs::FORM, form_byte),
    (rule!("telemetry.form.utf8"), Needs::FORM, form_utf8),
    (rule!("telemetry.form.pairs"), Needs::FORM, form_pairs),
    (rule!("telemetry.controller.layout"), Needs::GRID, controller_layout),
    (rule!("telemetry.controller.ascii"), Needs::GRID, controller_ascii),
    (rule!("telemetry.controller.sizes"), Needs::GRID, controller_sizes),
];

fn action_type(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    script.click(ClickKind::Unknown(beyond(dice, 3)), 0);
}

fn action_digit(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    if dice.one_in(2) {
        script.click(ClickKind::Digit, within(dice, script.codes()));
    }
    script.click(ClickKind::Digit, beyond(dice, script.codes()));
    if script.page == Page::Standalone {
        script.new_challenge();
    }
}

fn action_unused_data(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    script.click(ClickKind::Other, beyond(dice, 1));
}

fn event_type(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    let high = any_word(dice).max(48);
    let code = dice.in_turn(&[1, 10, 15, 41, 48, high, event::RESPONSE_CLEAR + 256]);
    script.log(Body::Raw { code, words: vec![1; dice.below(3)] });
}

fn event_payload_size(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    use event::{ACTIVATION, ACTIVATION_CHANGE, DEACTIVATION, ERROR, RESPONSE_CLEAR, TIME_SYNC};
    let bare = dice.in_turn(&[RESPONSE_CLEAR, ACTIVATION, DEACTIVATION, ACTIVATION_CHANGE, ERROR]);
    let code = dice.pick(&[bare, bare, TIME_SYNC]);
    let count =
        if code == TIME_SYNC { dice.in_turn(&[1, 3, 0, 4]) } else { dice.pick(&[1, 1, 2, 6]) };
    if code == TIME_SYNC {
        script.drop_time_sync();
    }
    script.log(Body::ActivationChange {});
    script.log(Body::Raw { code, words: vec![0; count] });
    script.click(ClickKind::Other, 0);
    // Readers may differ on whether a faulty DEACTIVATION paused the recording.
    if script.page != Page::Form {
        script.new_challenge();
        script.new_secret();
    }
}

fn timesync_once(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    script.sync_once();
    script.log(Body::TimeSync { clock: any_u32(dice) });
}

fn secret_flag(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    if dice.one_in(4) {
        script.log(Body::Raw { code: event::NEW_SECRET, words: Vec::new() });
    } else {
        script.log_secret(beyond(dice, 2), &longest_secret(script));
    }
    script.new_secret();
}

fn secret_digits_only(script: &mut Script<'_, '_>, _: &mut Dice<'_>) {
    let digits = longest_secret(script).into_iter().map(Digit::Code).collect();
    script.log(Body::NewSecret { flag: Some(1), val_size: None, digits });
    script.new_secret();
}

fn secret_code(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    script.prepare();
    let mut secret = longest_secret(script);
    let at = dice.below(secret.len());
    secret[at] = beyond(dice, script.codes());
    script.log_secret(dice.pick(&[1, 1, 1, 0]), &secret);
    script.new_secret();
}

fn longest_secret(script: &Script<'_, '_>) -> Vec<u16> {
    vec![0; script.controller.secret_size_max.into()]
}

fn challenge_size(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    faulty_challenge(script, |words| match dice.one_in(2) {
        true => words.push(1),
        false => words.truncate(words.len() - 1),
    });
}

fn challenge_positions(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    let (keys, codes) = (usize::from(script.controller.key_size), usize::from(script.codes()));
    let count = match script.page {
        // Its sizes are read from the challenge, so whole positions would only change those.
        Page::Standalone => codes + 1,
        _ => dice.pick(&[codes - keys, codes + keys, 0, 2 * codes]),
    };
    faulty_challenge(script, |words| *words = words.iter().copied().cycle().take(count).collect());
}

fn challenge_value(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    let (largest, is_standalone) = (script.controller.val_size, script.page == Page::Standalone);
    let too_large = if is_standalone { u16::MAX } else { beyond(dice, largest + 1) };
    let allows_zero = script.profile == Profile::Spec;
    faulty_challenge(script, |words| {
        let (any, lower) = (dice.below(words.len()), below_largest(words, 0, 1, dice));
        match if allows_zero { 0 } else { dice.below(4) } {
            0 | 1 => words[any] = too_large,
            2 if !is_standalone => words.iter_mut().for_each(|value| *value -= 1),
            _ => words[lower] = 0,
        }
    });
}

fn challenge_permutation(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    let (keys, largest) = (usize::from(script.controller.key_size), script.controller.val_size);
    faulty_challenge(script, |words| {
        let key = usize::from(within(dice, keys as u16));
        let at = below_largest(words, key, keys, dice);
        let mut next_key = ((key + 1) % keys..words.len()).step_by(keys);
        match (dice.below(3), next_key.find(|at| words[*at] == largest)) {
            // The whole still holds each value as often as it should.
            (1, Some(other)) if keys > 1 => words.swap(at, other),
            // The key's values still have the right sum.
            (2, _) if largest > 3 => {
                let values = words.iter_mut().skip(key).step_by(keys);
                values.filter(|value| **value <= 3).for_each(|value| *value = 2);
            }
            _ => words[at] += 1 + within(dice, largest - words[at]),
        }
    });
}

/// One of every `step`th word from `first`. The largest value is spared, since a stand-alone
/// page's sizes are read from it.
fn below_largest(words: &[u16], first: usize, step: usize, dice: &mut Dice<'_>) -> usize {
    let largest = words.iter().max();
    let lower = (first..words.len()).step_by(step).filter(|at| words.get(*at) != largest);
    dice.pick(&lower.collect::<Vec<_>>())
}

fn challenge_identity(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    if script.controller.challenge_mode == RANDOM_MODE {
        script.controller.challenge_mode = IDENTITY_MODE.into();
        script.reset();
    }
    let keys = usize::from(script.controller.key_size);
    faulty_challenge(script, |words| {
        let at = dice.below(words.len());
        let other = (at + keys) % words.len();
        words.swap(at, other);
    });
}

fn faulty_challenge(script: &mut Script<'_, '_>, damage: impl FnOnce(&mut Vec<u16>)) {
    let mut words = script.shuffled_grid().concat();
    damage(&mut words);
    script.log(Body::Raw { code: event::NEW_CHALLENGE, words });
    script.new_challenge();
}

fn submit_flag(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    let mut words = vec![beyond(dice, 2)];
    words.extend(script.answer().filter(|_| dice.one_in(2)).unwrap_or_default());
    let words = if dice.one_in(4) { Vec::new() } else { words };
    script.log(Body::Raw { code: event::SUBMIT, words });
}

fn submit_position(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    if script.page == Page::Standalone && script.challenge.is_none() {
        script.new_challenge();
    }
    let mut response = vec![0; 1 + dice.below(script.controller.secret_size_max.into())];
    let at = dice.below(response.len());
    response[at] = beyond(dice, script.controller.val_size);
    script.submit(script.secret.is_none() && dice.one_in(2), response);
}

fn submit_verdict(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    script.prepare();
    // None of these may make a reader forget the secret or the challenge.
    for _ in 0..dice.below(4) {
        match dice.below(5) {
            0 => script.any_submission(),
            1 => script.log(Body::ResponseClear {}),
            2 => script.log(Body::ActivationChange {}),
            3 => script.new_challenge(),
            _ => script.new_secret(),
        }
    }
    let answer = script.answer().unwrap_or_default();
    let response = match dice.below(3) {
        0 => answer.clone(),
        _ => near_miss(&answer, &script.controller, dice),
    };
    script.submit(answer.is_empty() || response != answer, response);
}

fn form_byte(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    let any = beyond(dice, 256);
    log_form_value(script, &[dice.pick(&[0x100, 0x141, 0x65E5, any])], dice);
}

fn form_utf8(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    // Besides plain junk: Latin-1, a truncated sequence, overlong ones, a surrogate, past U+10FFFF.
    const ILL_FORMED: [&[u16]; 8] = [
        &[0xFF],
        &[0x80],
        &[0xE9],
        &[0xE6, 0x97],
        &[0xC0, 0x80],
        &[0xE0, 0x9F, 0xBF],
        &[0xED, 0xA0, 0x80],
        &[0xF4, 0x90, 0x80, 0x80],
    ];
    log_form_value(script, dice.in_turn(&ILL_FORMED), dice);
}

fn log_form_value(script: &mut Script<'_, '_>, value: &[u16], dice: &mut Dice<'_>) {
    let lead = "a\nb\n".repeat(dice.pick(&[0, 0, 0, 300]));
    let text = lead + dice.pick(&["a\n?\n", "?\n\n", "a\nb\nc\nd?e\n", "a\nb\n?"]);
    let word = |byte| if byte == b'?' { value.to_vec() } else { vec![u16::from(byte)] };
    script.log(Body::Raw { code: event::OTHER_DATA, words: text.bytes().flat_map(word).collect() });
}

fn form_pairs(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    let text = dice.pick(&["a\n", "a\nb", "a\nb\nc\n", "a\nb\nc"]);
    script.log(Body::OtherData(Form::Text(text.into())));
}

fn controller_layout(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    let ui_type_end = Parameters::UI_TYPE_AT + script.controller.ui_type.len();
    faulty_controller(script, |words| match dice.below(6) {
        0 => words.truncate(words.len() - 1),
        1 => words.push(NEWLINE),
        2 => words.retain(|word| *word != NEWLINE),
        3 => words.truncate(words.len() - CONTROLLER_NUMBERS - 1),
        4 => words.insert(Parameters::UI_TYPE_AT, NEWLINE),
        _ => words.truncate(dice.below(ui_type_end)),
    });
}

fn controller_ascii(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    let mode_at = Parameters::UI_TYPE_AT + script.controller.ui_type.len() + 1;
    let (start, name) = dice.pick(&[
        (Parameters::UI_TYPE_AT, &script.controller.ui_type),
        (mode_at, &script.controller.challenge_mode),
    ]);
    let at = start + usize::from(within(dice, name.len() as u16));
    faulty_controller(script, |words| words[at] = beyond(dice, 0x80));
}

fn controller_sizes(script: &mut Script<'_, '_>, dice: &mut Dice<'_>) {
    faulty_controller(script, |words| words[dice.below(2)] = 0);
}

fn faulty_controller(script: &mut Script<'_, '_>, damage: impl FnOnce(&mut Vec<u16>)) {
    let valid = Body::ControllerReset(script.controller.clone().into());
    let mut words = valid.payload().unwrap_or_default();
    damage(&mut words);
    script.log(Body::Raw { code: event::CONTROLLER_RESET, words });
    script.reset();
}
