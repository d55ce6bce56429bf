//! The records of an ACTION buffer.

use conform_sdk::rule;

use super::clock::record_offset;
use super::report::Report;
use crate::field::Field;
use crate::read::Buffer;
use crate::wire::{CLICK_CAPACITY, Click, click};

/// The DIGIT clicks of a section, kept until its events give the number of codes.
///
/// After the 256 that the original can write, a digit is kept only if it is the largest so far.
/// That bounds the list, and the first digit that is too large is always in it.
#[derive(Default)]
pub struct Clicks {
    digits: Vec<Digit>,
    largest: u16,
}

struct Digit {
    buffer: Buffer,
    index: u64,
    data: u16,
}

impl Clicks {
    pub fn reset(&mut self) {
        self.digits.clear();
        self.largest = 0;
    }

    /// Checks a run of records that starts at index `first` of the current buffer.
    pub fn check(&mut self, first: u64, records: &[[u8; Click::SIZE]], report: &Report<'_>) {
        for (index, record) in (first..).zip(records) {
            let Click { kind, data, .. } = Click::read(record);
            if kind == click::DIGIT {
                if data > self.largest || self.digits.len() < CLICK_CAPACITY as usize {
                    self.largest = self.largest.max(data);
                    self.digits.push(Digit { buffer: report.buffer, index, data });
                }
            } else if kind != click::OTHER || data != 0 {
                report_unusual(index, kind, data, report);
            }
        }
    }

    /// A digit is a position, or a secret code if the click was on the displayed secret.
    pub fn check_digits(&self, codes: usize, report: &Report<'_>) {
        if usize::from(self.largest) < codes {
            return;
        }
        for &Digit { buffer, index, data } in &self.digits {
            if usize::from(data) >= codes {
                let message = format_args!(
                    "the clicked digit is {data}, expected less than {codes} (keySize x valSize)"
                );
                let (pointer, field) = (|| buffer.record_pointer(index), data_field(buffer, index));
                report.at(pointer, field, rule!("telemetry.action.digit"), message);
            }
        }
    }
}

#[cold]
fn report_unusual(index: u64, kind: u16, data: u16, report: &Report<'_>) {
    let kind_field =
        Field::new(record_offset(report.buffer, index) + Click::KIND_AT, 2, "action type");
    if kind > click::OTHER {
        let message = format_args!("the action's type is {kind}, expected 1 (DIGIT) or 2 (OTHER)");
        return report.in_record(index, kind_field, rule!("telemetry.action.type"), message);
    }
    if kind == click::ERROR {
        let message = "the action's type is 0 (ERROR), which the original never writes";
        report.in_record(index, kind_field, rule!("telemetry.action.error-type"), message);
    }
    if data != 0 {
        let message = format_args!("the data of an action that is no DIGIT is {data}, expected 0");
        let field = data_field(report.buffer, index);
        report.in_record(index, field, rule!("telemetry.action.unused-data"), message);
    }
}

fn data_field(buffer: Buffer, index: u64) -> Field {
    Field::new(record_offset(buffer, index) + Click::DATA_AT, 2, "action data")
}
