//! The times of a buffer's records. They are milliseconds modulo 2^32 (erratum T14).

use conform_sdk::rule;

use super::report::Report;
use crate::field::{Field, counted};
use crate::read::{Buffer, Event};
use crate::wire::{BACKWARDS, BufferHeader, BufferKind, Stamp};

/// For each kind of buffer, the clock of the section's latest one that is not empty.
#[derive(Default)]
pub struct Clocks([Clock; BufferKind::USUAL.len()]);

impl Clocks {
    pub fn reset(&mut self) {
        self.0.iter_mut().for_each(|clock| clock.count = 0);
    }

    #[inline]
    pub fn start(&mut self, buffer: Buffer) {
        *self.of(buffer.kind) = Clock { buffer, ..Clock::default() };
    }

    #[inline]
    pub fn of(&mut self, kind: BufferKind) -> &mut Clock {
        &mut self.0[kind as usize - 1]
    }

    /// Checks that moves and clicks lie between the first and last events. A buffer in which time
    /// fell has been reported already.
    pub fn check_span(&self, report: &Report<'_>) {
        let [moves, clicks, events] = &self.0;
        for clock in [moves, clicks] {
            if clock.is_ordered() && events.is_ordered() {
                clock.check_within(events, report);
            }
        }
    }
}

/// A summary of the times in one buffer.
#[derive(Default)]
pub struct Clock {
    buffer: Buffer,
    count: u64,
    first: u32,
    last: u32,
    /// The sum of the steps, which shows whether the clock has wrapped all the way round.
    elapsed: u64,
    falls: u64,
    first_fall: Fall,
}

#[derive(Clone, Copy, Default)]
struct Fall {
    offset: u64,
    index: u64,
    from: u32,
    to: u32,
}

impl Clock {
    /// The number of records seen.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// Its buffer, if that has had a record.
    pub fn buffer(&self) -> Option<&Buffer> {
        (self.count > 0).then_some(&self.buffer)
    }

    fn is_ordered(&self) -> bool {
        self.count > 0 && self.falls == 0
    }

    #[inline]
    pub fn event(&mut self, event: &Event<'_>) {
        self.step(event.offset, event.index, event.header.stamp.time);
    }

    /// Takes the next records. Most of a large file passes through this loop, which
    /// has no branches so that it is vectorised.
    #[inline]
    pub fn records<const N: usize>(&mut self, records: &[[u8; N]]) {
        let time = |record| Stamp::read(record).time;
        let Some((head, rest)) = records.split_first() else { return };
        self.step(record_offset(self.buffer, self.count), self.count, time(head));

        let (mut bits, mut elapsed) = (0, 0);
        for (earlier, later) in records.iter().zip(rest) {
            let step = time(later).wrapping_sub(time(earlier));
            bits |= step;
            elapsed += u64::from(step);
        }
        if bits < BACKWARDS {
            self.count += rest.len() as u64;
            self.elapsed += elapsed;
            self.last = rest.last().map_or(self.last, time);
        } else {
            for record in rest {
                self.step(record_offset(self.buffer, self.count), self.count, time(record));
            }
        }
    }

    #[inline]
    fn step(&mut self, offset: u64, index: u64, time: u32) {
        if self.count == 0 {
            (self.first, self.last) = (time, time);
        }
        let step = time.wrapping_sub(self.last);
        if step >= BACKWARDS {
            if self.falls == 0 {
                self.first_fall = Fall { offset, index, from: self.last, to: time };
            }
            self.falls += 1;
        }
        self.elapsed += u64::from(step);
        self.last = time;
        self.count += 1;
    }

    /// Reports the first fall in the current buffer, and how many follow it.
    #[inline]
    pub fn check_order(&self, report: &Report<'_>) {
        if self.falls > 0 {
            self.report_falls(report);
        }
    }

    #[cold]
    fn report_falls(&self, report: &Report<'_>) {
        let Fall { offset, index, from, to } = self.first_fall;
        let mut message =
            format!("time falls by {} ms, from {from} to {to}", from.wrapping_sub(to));
        if self.falls > 1 {
            message += &format!(", and {} in this buffer", counted(self.falls - 1, "more time"));
        }
        let field = Field::new(offset, 4, "time");
        report.in_record(index, field, rule!("telemetry.time.order"), message);
    }

    /// Reports an end of the buffer that lies outside the first and last times of `span`.
    #[inline]
    fn check_within(&self, span: &Self, report: &Report<'_>) {
        let length = span.last.wrapping_sub(span.first);
        let is_outside = |time: u32| time.wrapping_sub(span.first) > length;
        let has_wrapped = length < BACKWARDS && self.elapsed > u64::from(length);
        let (index, time) = if is_outside(self.first) {
            (0, self.first)
        } else if is_outside(self.last) || has_wrapped {
            (self.count - 1, self.last)
        } else {
            return;
        };
        let buffer = self.buffer;
        let message = format!(
            "the {} records run from time {} to {}, outside the events' {} to {}",
            buffer.kind, self.first, self.last, span.first, span.last,
        );
        let label = if is_outside(time) { "time" } else { "time, a full turn later" };
        let field = Field::new(record_offset(buffer, index), 4, label);
        report.at(|| buffer.record_pointer(index), field, rule!("telemetry.time.span"), message);
    }
}

/// Where a record lies in a buffer of moves or clicks.
pub fn record_offset(buffer: Buffer, index: u64) -> u64 {
    let size = 2 * u64::from(buffer.kind.record_words().unwrap_or(0));
    buffer.offset + BufferHeader::SIZE as u64 + index * size
}
