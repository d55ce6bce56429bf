//! The text of a submitted form: UTF-8 with a byte in each word, and two lines for each field.

use conform_sdk::rule;

use super::report::{Part, Report};
use crate::field::counted;
use crate::payload::is_paired;
use crate::read::Event;
use crate::wire::FORM_CAPACITY;

/// Checks OTHERDATA events, reusing one buffer for their text.
#[derive(Default)]
pub struct Forms {
    bytes: Vec<u8>,
}

impl Forms {
    pub fn check(&mut self, event: &Event<'_>, report: &Report<'_>) {
        let count = event.payload.len();
        if !(1..=FORM_CAPACITY).contains(&count) {
            let message =
                format_args!("the form's text is {count} bytes, expected 1 to {FORM_CAPACITY}");
            report.in_event(event, Part::Length, rule!("telemetry.form.size"), message);
        }
        let Some(text) = self.text(event, report) else { return };
        if count > 0 && !is_paired(text) {
            let message = if text.ends_with('\n') {
                let lines = counted(text.matches('\n').count(), "line");
                format!("the form has {lines}, expected two a field: a value may hold a newline")
            } else {
                "the form's last line has no newline, expected one after each name and value".into()
            };
            let part = Part::Words(0, count, "form text");
            report.in_event(event, part, rule!("telemetry.form.pairs"), message);
        }
    }

    fn text(&mut self, event: &Event<'_>, report: &Report<'_>) -> Option<&str> {
        let words = event.payload.iter();
        // The first test has no branches, so that it is vectorised.
        if words.clone().fold(0, |bits, word| bits | word) > 0xFF
            && let Some((at, word)) = words.clone().enumerate().find(|(_, word)| *word > 0xFF)
        {
            let message =
                format_args!("the form's text holds {word:#06x}, expected one byte in each word");
            let part = Part::Word(at, "form text");
            report.in_event(event, part, rule!("telemetry.form.byte"), message);
            return None;
        }
        self.bytes.clear();
        self.bytes.extend(words.map(|word| word as u8));
        let report_invalid = |error: std::str::Utf8Error| {
            let at = error.valid_up_to();
            let message =
                format_args!("the form's text is not UTF-8 from the byte {:#04x}", self.bytes[at]);
            let part = Part::Word(at, "form text");
            report.in_event(event, part, rule!("telemetry.form.utf8"), message);
        };
        str::from_utf8(&self.bytes).map_err(report_invalid).ok()
    }
}
