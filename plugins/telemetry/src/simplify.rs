//! Shrinks a file by its structure.
//!
//! A file with a wrong count or length does not decode to the same bytes, so it is left to the
//! fuzzer, which shrinks its entropy and its bytes.

use std::ops::Range;

use conform_sdk::{Sample, shrink};

use crate::encode::encode;
use crate::exercised::exercised_rules;
use crate::model::{Body, Buffer, Document, Form, Move, Section};
use crate::profile::Profile;
use crate::sample::{exact_value, sample_of};

/// The most pieces that a list is cut into, to drop one at a time.
const MOST_PIECES: usize = 64;

pub fn simplify(sample: &Sample, step: usize, profile: Profile) -> Option<Sample> {
    let (_, mut document) = exact_value(&sample.input, profile)?;
    edits(&document).get(step)?.apply(&mut document);
    let mut simpler = sample_of(encode(&document).ok()?.bytes, profile);
    (simpler.args, simpler.rules) = (sample.args.clone(), exercised_rules(&document));
    Some(simpler)
}

enum Edit {
    DropSections(Range<usize>),
    /// A change to a section, by its index.
    Section(usize, fn(&mut Section)),
    /// By the indices of the section and the buffer.
    DropRecords(usize, usize, Range<usize>),
    ZeroSessionId,
}

/// Changes to a whole section. Registers go first, since dropping a submission would leave them
/// wrong; for the same reason, the TIMESYNC is dropped with the clicks.
const SECTION_EDITS: [fn(&mut Section); 6] = [
    |section| section.registers.clear(),
    drop_clicks,
    shorten_payloads,
    |section| each_stamp(section, |stamp| (stamp.x, stamp.y) = (0, 0)),
    |section| each_stamp(section, |stamp| stamp.time = 0),
    |section| section.id = 0,
];

/// Every edit that changes `document`, largest first.
fn edits(document: &Document) -> Vec<Edit> {
    let mut edits: Vec<_> = pieces(document.sections.len()).map(Edit::DropSections).collect();
    for (index, section) in document.sections.iter().enumerate().take(MOST_PIECES) {
        let changes = |edit: &fn(&mut Section)| {
            let mut edited = section.clone();
            edit(&mut edited);
            edited != *section
        };
        edits.extend(
            SECTION_EDITS.into_iter().filter(changes).map(|edit| Edit::Section(index, edit)),
        );
        for (at, buffer) in section.buffers.iter().enumerate().take(MOST_PIECES) {
            let count = match buffer {
                Buffer::Moves(moves) => moves.len(),
                Buffer::Clicks(clicks) => clicks.len(),
                Buffer::Events(events) => events.len(),
            };
            edits.extend(pieces(count).map(|range| Edit::DropRecords(index, at, range)));
        }
    }
    edits.extend((document.session_id != 0).then_some(Edit::ZeroSessionId));
    edits
}

/// The ranges of a list to try dropping. A long list gets few, since its length may be what fails.
fn pieces(count: usize) -> impl Iterator<Item = Range<usize>> {
    shrink::halves(count, if count > 16 * MOST_PIECES { 1 } else { MOST_PIECES })
}

impl Edit {
    fn apply(&self, document: &mut Document) {
        match self {
            Self::DropSections(range) => drop(document.sections.drain(range.clone())),
            Self::Section(index, edit) => edit(&mut document.sections[*index]),
            Self::DropRecords(section, buffer, range) => {
                match &mut document.sections[*section].buffers[*buffer] {
                    Buffer::Moves(moves) => drop(moves.drain(range.clone())),
                    Buffer::Clicks(clicks) => drop(clicks.drain(range.clone())),
                    Buffer::Events(events) => drop(events.drain(range.clone())),
                }
            }
            Self::ZeroSessionId => document.session_id = 0,
        }
    }
}

fn drop_clicks(section: &mut Section) {
    for buffer in &mut section.buffers {
        match buffer {
            Buffer::Moves(_) => {}
            Buffer::Clicks(clicks) => clicks.clear(),
            Buffer::Events(events) => events.retain(|it| !matches!(it.body, Body::TimeSync { .. })),
        }
    }
}

/// Drops the last item of each form, secret and response that has several, or half of a long one.
fn shorten_payloads(section: &mut Section) {
    fn shorten<T>(items: &mut Vec<T>) {
        let count = items.len();
        items.truncate(if count > MOST_PIECES { count / 2 } else { count.max(2) - 1 });
    }
    for buffer in &mut section.buffers {
        let Buffer::Events(events) = buffer else { continue };
        for event in events {
            match &mut event.body {
                Body::OtherData(Form::Fields(fields)) => shorten(fields),
                Body::NewSecret { digits, .. } => shorten(digits),
                Body::Submit { positions, .. } => shorten(positions),
                _ => {}
            }
        }
    }
}

fn each_stamp(section: &mut Section, edit: fn(&mut Move)) {
    for buffer in &mut section.buffers {
        match buffer {
            Buffer::Moves(moves) => moves.iter_mut().for_each(edit),
            Buffer::Clicks(clicks) => clicks.iter_mut().for_each(|click| edit(&mut click.at)),
            Buffer::Events(events) => events.iter_mut().for_each(|event| edit(&mut event.at)),
        }
    }
}
