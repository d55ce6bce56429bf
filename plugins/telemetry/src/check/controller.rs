//! The parameters that a CTLRESET logs.

use conform_sdk::rule;
use conform_sdk::text::quote;

use super::report::{Part, Report};
use crate::field::counted;
use crate::payload::{CONTROLLER_NUMBERS, Malformed, Parameters, Shape};
use crate::read::Event;
use crate::wire::{IDENTITY_MODE, RANDOM_MODE, UI_TYPES};

/// What the parameters require of later events.
#[derive(Clone, Copy)]
pub struct Controller {
    pub shape: Shape,
    pub is_identity: bool,
    pub fewest_digits: usize,
    pub most_digits: usize,
}

impl Controller {
    pub fn new(parameters: &Parameters<'_>) -> Self {
        let (fewest_digits, most_digits) = parameters.secret_sizes();
        let is_identity = parameters.challenge_mode.equals(IDENTITY_MODE);
        Self { shape: parameters.shape, is_identity, fewest_digits, most_digits }
    }
}

/// Checks a CTLRESET, and returns its parameters if later checks can use them.
pub fn check<'a>(event: &Event<'a>, report: &Report<'_>) -> Option<Parameters<'a>> {
    let split = Parameters::split(event.payload);
    let parameters = split.map_err(|why| report_malformed(event, &why, report)).ok()?;
    let Shape { keys, values } = parameters.shape;
    if keys == 0 || values == 0 {
        let (at, name) = if keys == 0 { (0, "keySize") } else { (1, "valSize") };
        let message = format_args!("{name} is 0, expected at least 1");
        report.in_event(event, Part::Word(at, name), rule!("telemetry.controller.sizes"), message);
        return None;
    }
    let knows_ui = UI_TYPES.iter().any(|name| parameters.ui_type.equals(name));
    let mode = parameters.challenge_mode;
    let knows_mode = mode.equals(RANDOM_MODE) || mode.equals(IDENTITY_MODE);
    if knows_ui && knows_mode {
        return Some(parameters);
    }
    if let Some((at, word)) = parameters.first_non_ascii() {
        let message = format!("the string holds the word {word:#06x}, expected an ASCII character");
        let part = Part::Word(at, "character");
        report.in_event(event, part, rule!("telemetry.controller.ascii"), message);
        return None;
    }
    if !knows_ui {
        let found = quote(&parameters.ui_type.text());
        let message = format_args!("uiType is {found}, expected `grid`, `grid-numeric` or `dial`");
        let part = ui_type_part(&parameters);
        report.in_event(event, part, rule!("telemetry.controller.names"), message);
    }
    if !knows_mode {
        let found = quote(&mode.text());
        let message =
            format_args!("challengeMode is {found}, expected `{IDENTITY_MODE}` or `{RANDOM_MODE}`");
        let part = challenge_mode_part(&parameters);
        report.in_event(event, part, rule!("telemetry.controller.names"), message);
    }
    Some(parameters)
}

pub fn ui_type_part(parameters: &Parameters<'_>) -> Part {
    Part::Words(Parameters::UI_TYPE_AT, parameters.ui_type.len(), "uiType")
}

pub fn challenge_mode_part(parameters: &Parameters<'_>) -> Part {
    Part::Words(parameters.challenge_mode_at(), parameters.challenge_mode.len(), "challengeMode")
}

#[cold]
fn report_malformed(event: &Event<'_>, why: &Malformed, report: &Report<'_>) {
    let message = match why {
        Malformed::Unterminated(name) => format!("CTLRESET has no newline to end its {name}"),
        Malformed::Numbers(count) => format!(
            "CTLRESET has {} after its two strings, expected {CONTROLLER_NUMBERS}",
            counted(*count, "word")
        ),
    };
    report.in_event(event, Part::Length, rule!("telemetry.controller.layout"), message);
}
