//! Checks the records that the [reader](crate::read) finds.
//!
//! Memory does not grow with the input. A check that needs the EVENT buffer, which comes last,
//! keeps a summary of the moves and clicks and runs when the section ends.

mod challenge;
mod clicks;
mod clock;
mod controller;
mod events;
mod form;
mod login;
mod registers;
mod report;
mod study;

use conform_sdk::{Context, Finding, Result, rule};

use self::clicks::Clicks;
use self::clock::Clocks;
use self::events::Events;
use self::registers::Registers;
pub use self::registers::Tally;
use self::report::Report;
pub use self::study::MANIFEST_OPTION;
use self::study::Study;
use crate::field::{Field, counted};
use crate::read::{self, Buffer, Event, LostHighWord, Stream, Visitor};
use crate::wire::{BufferKind, CLICK_CAPACITY, Click, Header, MOVE_CAPACITY, Stamp, Words};

/// Reports every deviation in `stream`, but leaves each lost high word to `on_lost_high_word`.
pub fn check(
    stream: Stream<'_>,
    cx: &Context<'_>,
    on_lost_high_word: &mut dyn FnMut(LostHighWord),
) -> Result<()> {
    let mut checker = Checker {
        report: Report::new(cx),
        on_lost_high_word,
        study: Study::from_args(cx.args())?,
        section: Section::default(),
        clocks: Clocks::default(),
        clicks: Clicks::default(),
        events: Events::default(),
    };
    read::read(stream, &mut checker)?;
    cx.records(1, None);
    Ok(())
}

struct Checker<'a> {
    report: Report<'a>,
    on_lost_high_word: &'a mut dyn FnMut(LostHighWord),
    study: Option<Study>,
    section: Section,
    clocks: Clocks,
    clicks: Clicks,
    events: Events,
}

#[derive(Default)]
struct Section {
    registers: Registers,
    has_unusual_buffers: bool,
    /// Part of it was skipped, so a check of the whole section would only repeat that fault.
    has_gap: bool,
}

impl Visitor for Checker<'_> {
    fn file(&mut self, header: Header) {
        if header.reserved != 0 {
            self.reserved(rule!("telemetry.file.reserved"), 0, header, || "/reserved".into());
        }
        if let Some(study) = &mut self.study {
            study.file(header, &self.report);
        }
    }

    fn section(&mut self, offset: u64, index: u32, header: Header) {
        self.report.section = index;
        if header.reserved != 0 {
            let pointer = || format!("/sections/{index}/reserved");
            self.reserved(rule!("telemetry.section.reserved"), offset, header, pointer);
        }
        let registers = Registers::start(offset, header.count, &self.report);
        self.section = Section { registers, ..Section::default() };
        self.clocks.reset();
        self.clicks.reset();
        self.events.reset();
        if let Some(study) = &mut self.study {
            study.section(offset, header.id, &self.report);
        }
    }

    fn registers(&mut self, registers: Words<'_>) {
        self.section.registers.extend(registers);
    }

    fn buffer_count(&mut self, offset: u64, count: u32) {
        if count as usize != BufferKind::USUAL.len() {
            let found = format!("the section has {}", counted(count, "buffer"));
            self.unusual_buffers(Field::new(offset, 4, "buffer count"), &found);
        }
    }

    #[inline]
    fn buffer(&mut self, buffer: Buffer) {
        let Buffer { index, kind, words, .. } = buffer;
        self.report.buffer = buffer;
        if words > 0 {
            self.clocks.start(buffer);
        }
        if !self.section.has_unusual_buffers && kind as u32 != index + 1 {
            self.misplaced_buffer();
        }
        let capacity = match kind {
            BufferKind::Moves => MOVE_CAPACITY,
            BufferKind::Clicks => CLICK_CAPACITY,
            BufferKind::Events => return self.events.start_buffer(buffer),
        };
        if kind.record_words().is_some_and(|record| record * capacity == words) {
            self.full_buffer(capacity);
        }
    }

    fn moves(&mut self, moves: &[[u8; Stamp::SIZE]]) {
        self.clocks.of(BufferKind::Moves).records(moves);
    }

    fn clicks(&mut self, clicks: &[[u8; Click::SIZE]]) {
        let clock = self.clocks.of(BufferKind::Clicks);
        self.clicks.check(clock.count(), clicks, &self.report);
        clock.records(clicks);
    }

    #[inline(always)]
    fn event(&mut self, event: &Event<'_>) {
        self.clocks.of(BufferKind::Events).event(event);
        self.events.check(event, self.study.as_mut(), &self.report);
    }

    #[inline]
    fn end_buffer(&mut self) {
        if self.report.buffer.words > 0 {
            self.clocks.of(self.report.buffer.kind).check_order(&self.report);
        }
    }

    fn end_section(&mut self) {
        let Self { report, section, clocks, clicks, events, .. } = self;
        if let Some(codes) = events.login.most_codes() {
            clicks.check_digits(codes, report);
        }
        if section.has_gap || events.has_invalid() {
            return section.registers.check(None, report);
        }
        section.registers.check(events.login.replay(), report);
        events.check_whole(clocks.of(BufferKind::Clicks).buffer(), report);
        clocks.check_span(report);
        if let Some(study) = &self.study {
            study.end_section(report);
        }
    }

    fn lost_high_word(&mut self, lost: LostHighWord) {
        (self.on_lost_high_word)(lost);
    }

    fn fault(&mut self, finding: Finding) {
        self.report.findings.add(finding);
    }

    fn gap(&mut self, finding: Finding) {
        self.report.findings.add(finding);
        self.section.has_gap = true;
        // A skipped event may have changed the secret or the challenge.
        self.events.login.forget();
    }
}

impl Checker<'_> {
    #[cold]
    fn misplaced_buffer(&mut self) {
        let Buffer { offset, index, kind, .. } = self.report.buffer;
        let found = format!("buffer {} of the section is {kind}", index + 1);
        self.unusual_buffers(Field::new(offset, 2, "buffer type"), &found);
    }

    #[cold]
    fn unusual_buffers(&mut self, field: Field, found: &str) {
        self.section.has_unusual_buffers = true;
        let message = format!("{found}, expected TELE, ACTION and EVENT in that order");
        self.report.in_section("/buffers", field, rule!("telemetry.section.buffers"), message);
    }

    #[cold]
    fn reserved(&self, rule: &'static str, at: u64, header: Header, pointer: impl Fn() -> String) {
        let message = format!("the reserved word is {}, expected 0", header.reserved);
        self.report.at(pointer, Field::new(at + Header::RESERVED_AT, 2, "reserved"), rule, message);
    }

    #[cold]
    fn full_buffer(&self, capacity: u32) {
        let holds = format!("the {} buffer holds {capacity} records", self.report.buffer.kind);
        let message = format!("{holds}, all that the original keeps: later ones may be lost");
        self.report.in_buffer(self.report.buffer, rule!("telemetry.buffer.full"), message);
    }
}
