//! A section's events: their types, and the order of those that mark the recording (C9).

use super::controller::{self, Controller};
use super::form::Forms;
use super::login::Login;
use super::registers::Tally;
use super::report::{Part, Report};
use super::study::Study;
use crate::Profile;
use crate::read::{Buffer, Event};
use crate::rule::{self, counted};
use crate::wire::{EventHeader, event};

const OPENING: [u16; 2] = [event::ACTIVATION_CHANGE, event::ACTIVATION];

/// What the events of the current section have shown so far.
#[derive(Default)]
pub struct Events {
    recording: Recording,
    login: Login,
    forms: Forms,
}

#[derive(Default)]
struct Recording {
    /// The latest EVENT buffer.
    buffer: Option<Buffer>,
    count: u64,
    last: Option<Mark>,
    /// The first event that departs from [`OPENING`].
    false_start: Option<Mark>,
    time_sync: Option<Mark>,
    has_unsound: bool,
}

/// An event to come back to.
#[derive(Clone, Copy)]
struct Mark {
    offset: u64,
    index: u64,
    kind: u16,
}

impl Events {
    pub fn reset(&mut self) {
        self.recording = Recording::default();
        self.login.reset();
    }

    /// Events went unread, and any of them could have changed the secret or the challenge.
    pub fn forget(&mut self) {
        self.login.forget();
    }

    pub fn start_buffer(&mut self, buffer: Buffer) {
        self.recording.buffer = Some(buffer);
    }

    #[inline(always)]
    pub fn check(&mut self, event: &Event<'_>, study: Option<&mut Study>, report: &Report<'_>) {
        self.recording.note(event, report);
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
        self.recording.has_unsound |= !event.header.is_sound();
        match event::fixed_words(kind) {
            Some(expected) if expected == words => {}
            Some(expected) => {
                let found = counted(words, "payload word");
                let message = format!("{} has {found}, expected {expected}", name(kind));
                report.in_event(event, Part::Length, rule::EVENT_PAYLOAD_SIZE, message);
            }
            None => {
                let message = format!("the event's type is {kind}, expected 11 to 14 or 42 to 47");
                report.in_event(event, Part::Type, rule::EVENT_TYPE, message);
                self.login.forget_if_like(event);
            }
        }
        if kind == event::ERROR {
            let message = "the event's type is 0 (ERROR), which the original never writes";
            report.in_event(event, Part::Type, rule::EVENT_ERROR_TYPE, message.into());
        }
    }

    /// Whether a faulty event may stand in place of others.
    pub fn has_unsound(&self) -> bool {
        self.recording.has_unsound
    }

    pub fn replay(&self) -> Option<Tally> {
        self.login.replay()
    }

    pub fn most_codes(&self) -> Option<usize> {
        self.login.most_codes()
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
    fn note(&mut self, event: &Event<'_>, report: &Report<'_>) {
        let mark = Mark { offset: event.offset, index: event.index, kind: event.header.kind };
        if self.count < OPENING.len() as u64 && mark.kind != OPENING[self.count as usize] {
            self.false_start.get_or_insert(mark);
        }
        if mark.kind == event::TIME_SYNC && self.time_sync.replace(mark).is_some() {
            let message = "the section has had a TIMESYNC already, and only one is expected";
            report.in_event(event, Part::Type, rule::TIMESYNC_ONCE, message.into());
        }
        if report.profile == Profile::Spec
            && matches!(mark.kind, event::ACTIVATION | event::DEACTIVATION)
            && self.last.is_none_or(|last| last.kind != event::ACTIVATION_CHANGE)
        {
            let message =
                format!("{} comes without an ACTIVATIONCHANGE before it", name(mark.kind));
            report.in_event(event, Part::Type, rule::EVENT_ACTIVATION_CHANGE, message);
        }
        self.last = Some(mark);
        self.count += 1;
    }

    #[inline]
    fn check_ends(&self, buffer: Buffer, report: &Report<'_>) {
        const EXPECTED: &str = "expected ACTIVATIONCHANGE and ACTIVATION first";
        let Some(last) = self.last else {
            return report.add_with(rule::EVENT_START, |rule| {
                let message = format!("the EVENT buffer is empty, {EXPECTED}");
                buffer.length_field().breaks(rule, message).pointer(buffer.pointer())
            });
        };
        if let Some(mark) = self.false_start {
            let message = format!("event {} is {}, {EXPECTED}", mark.index + 1, name(mark.kind));
            mark.report(buffer, rule::EVENT_START, message, report);
        }
        if last.kind != event::DEACTIVATION {
            let message = format!("the last event is {}, expected DEACTIVATION", name(last.kind));
            last.report(buffer, rule::EVENT_END, message, report);
        }
    }

    fn check_time_sync(&self, buffer: Buffer, clicks: Option<&Buffer>, report: &Report<'_>) {
        let missing = |buffer: Buffer, rule, message: &str| {
            let field = buffer.length_field();
            report.add_with(rule, |rule| field.breaks(rule, message).pointer(buffer.pointer()));
        };
        match (report.profile, self.time_sync, clicks) {
            (Profile::Spec, None, _) => {
                missing(
                    buffer,
                    rule::TIMESYNC_PRESENT,
                    "the section has no TIMESYNC, expected one",
                );
            }
            (Profile::Deployed, None, Some(clicks)) => {
                let message = "the section has clicks but no TIMESYNC, which the first click logs";
                missing(*clicks, rule::TIMESYNC_CLICKS, message);
            }
            (Profile::Deployed, Some(mark), None) => {
                let message = "the section has a TIMESYNC but no click, which is what logs one";
                mark.report(buffer, rule::TIMESYNC_CLICKS, message.into(), report);
            }
            _ => {}
        }
    }
}

impl Mark {
    #[cold]
    fn report(self, buffer: Buffer, rule: &'static str, message: String, report: &Report<'_>) {
        let field = Part::Type.of(self.offset);
        // With several EVENT buffers, the event may lie in an earlier one.
        if self.offset > buffer.offset {
            let pointer = || buffer.record_pointer(self.index);
            report.add_with(rule, |rule| field.breaks(rule, message).pointer(pointer()));
        } else {
            report.in_section("/buffers", field, rule, message);
        }
    }
}

fn name(kind: u16) -> &'static str {
    event::name(kind).unwrap_or("of an unknown type")
}
