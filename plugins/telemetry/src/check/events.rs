//! A section's events: their types, and the order of those that start and stop the recording.

use std::fmt::Display;

use conform_sdk::rule;

use super::controller::{self, Controller};
use super::form::Forms;
use super::login::Login;
use super::report::{Part, Report};
use super::study::Study;
use crate::field::counted;
use crate::profile::Profile;
use crate::read::{Buffer, Event};
use crate::wire::{EventHeader, event};

const OPENING: [u16; 2] = [event::ACTIVATION_CHANGE, event::ACTIVATION];

/// What the events of the current section have shown so far.
#[derive(Default)]
pub struct Events {
    recording: Recording,
    pub login: Login,
    forms: Forms,
}

#[derive(Default)]
struct Recording {
    /// The latest EVENT buffer.
    buffer: Option<Buffer>,
    count: u64,
    last: Option<SeenEvent>,
    /// The first event that departs from [`OPENING`].
    wrong_opening: Option<SeenEvent>,
    time_sync: Option<SeenEvent>,
    has_invalid: bool,
}

/// An event that may be reported when the section ends.
#[derive(Clone, Copy)]
struct SeenEvent {
    offset: u64,
    index: u64,
    kind: u16,
}

impl Events {
    pub fn reset(&mut self) {
        self.recording = Recording::default();
        self.login.reset();
    }

    pub fn start_buffer(&mut self, buffer: Buffer) {
        self.recording.buffer = Some(buffer);
    }

    #[inline(always)]
    pub fn check(&mut self, event: &Event<'_>, study: Option<&mut Study>, report: &Report<'_>) {
        self.recording.add(event, report);
        if !event.header.is_usual() {
            self.unusual(event, report);
        }
        match event.header.kind {
            event::NEW_SECRET..=event::SUBMIT => self.login.check(event, report),
            // Both can change unlogged while recording is paused.
            event::DEACTIVATION => self.login.forget(),
            event::OTHER_DATA => self.forms.check(event, report),
            event::CONTROLLER_RESET => self.controller(event, study, report),
            _ => {}
        }
    }

    fn controller(&mut self, event: &Event<'_>, study: Option<&mut Study>, report: &Report<'_>) {
        let parameters = controller::check(event, report);
        self.login.configure(parameters.as_ref().map(Controller::new));
        if let Some(study) = study {
            study.controller(event, parameters.as_ref(), report);
        }
    }

    #[cold]
    fn unusual(&mut self, event: &Event<'_>, report: &Report<'_>) {
        let EventHeader { kind, words, .. } = event.header;
        self.recording.has_invalid |= !event.header.is_valid();
        match event::fixed_words(kind) {
            Some(expected) if expected == words => {}
            Some(expected) => {
                let found = counted(words, "payload word");
                let message = format_args!("{} has {found}, expected {expected}", name(kind));
                report.in_event(
                    event,
                    Part::Length,
                    rule!("telemetry.event.payload-size"),
                    message,
                );
            }
            None => {
                let message = format!("the event's type is {kind}, expected 11 to 14 or 42 to 47");
                report.in_event(event, Part::Type, rule!("telemetry.event.type"), message);
                self.login.forget_if_same_size(event);
            }
        }
        if kind == event::ERROR {
            let message = "the event's type is 0 (ERROR), which the original never writes";
            report.in_event(event, Part::Type, rule!("telemetry.event.error-type"), message);
        }
    }

    /// Whether an event had an invalid type or length, and so may hide an expected event.
    pub fn has_invalid(&self) -> bool {
        self.recording.has_invalid
    }

    /// The checks that need every event. `clicks` is an ACTION buffer that is not empty.
    pub fn check_whole(&self, clicks: Option<&Buffer>, report: &Report<'_>) {
        if let Some(buffer) = self.recording.buffer {
            self.recording.check_ends(buffer, report);
            if self.recording.count > 0 {
                self.recording.check_time_sync(buffer, clicks, report);
            }
        }
    }
}

impl Recording {
    #[inline(always)]
    fn add(&mut self, event: &Event<'_>, report: &Report<'_>) {
        let seen = SeenEvent { offset: event.offset, index: event.index, kind: event.header.kind };
        if self.count < OPENING.len() as u64 && seen.kind != OPENING[self.count as usize] {
            self.wrong_opening.get_or_insert(seen);
        }
        if seen.kind == event::TIME_SYNC && self.time_sync.replace(seen).is_some() {
            let message = "the section has had a TIMESYNC already, and only one is expected";
            report.in_event(event, Part::Type, rule!("telemetry.timesync.once"), message);
        }
        if report.profile == Profile::Spec
            && matches!(seen.kind, event::ACTIVATION | event::DEACTIVATION)
            && self.last.is_none_or(|last| last.kind != event::ACTIVATION_CHANGE)
        {
            let name = name(seen.kind);
            let message = format_args!("{name} comes without an ACTIVATIONCHANGE before it");
            report.in_event(event, Part::Type, rule!("telemetry.event.activation-change"), message);
        }
        self.last = Some(seen);
        self.count += 1;
    }

    #[inline]
    fn check_ends(&self, buffer: Buffer, report: &Report<'_>) {
        const EXPECTED: &str = "expected ACTIVATIONCHANGE and ACTIVATION first";
        let Some(last) = self.last else {
            let message = format_args!("the EVENT buffer is empty, {EXPECTED}");
            return report.in_buffer(buffer, rule!("telemetry.event.start"), message);
        };
        if let Some(seen) = self.wrong_opening {
            let message = format!("event {} is {}, {EXPECTED}", seen.index + 1, name(seen.kind));
            seen.report(buffer, rule!("telemetry.event.start"), message, report);
        }
        if last.kind != event::DEACTIVATION {
            let message = format!("the last event is {}, expected DEACTIVATION", name(last.kind));
            last.report(buffer, rule!("telemetry.event.end"), message, report);
        }
    }

    fn check_time_sync(&self, buffer: Buffer, clicks: Option<&Buffer>, report: &Report<'_>) {
        match (report.profile, self.time_sync, clicks) {
            (Profile::Spec, None, _) => {
                let message = "the section has no TIMESYNC, expected one";
                report.in_buffer(buffer, rule!("telemetry.timesync.present"), message);
            }
            (Profile::Deployed, None, Some(clicks)) => {
                let message = "the section has clicks but no TIMESYNC, which the first click logs";
                report.in_buffer(*clicks, rule!("telemetry.timesync.clicks"), message);
            }
            (Profile::Deployed, Some(seen), None) => {
                let message = "the section has a TIMESYNC but no click, which is what logs one";
                seen.report(buffer, rule!("telemetry.timesync.clicks"), message, report);
            }
            _ => {}
        }
    }
}

impl SeenEvent {
    #[cold]
    fn report(
        self,
        buffer: Buffer,
        rule: &'static str,
        message: impl Display,
        report: &Report<'_>,
    ) {
        let field = Part::Type.of(self.offset);
        // With several EVENT buffers, the event may lie in an earlier one.
        if self.offset > buffer.offset {
            report.at(|| buffer.record_pointer(self.index), field, rule, message);
        } else {
            report.in_section("/buffers", field, rule, message);
        }
    }
}

fn name(kind: u16) -> &'static str {
    event::name(kind).unwrap_or("of an unknown type")
}
