//! Lists the rules that a valid file exercises, to explain why an implementation failed on it.

use conform_sdk::rule;

use crate::model::{Body, Buffer, Document, Event};
use crate::wire::{CLICK_CAPACITY, EventHeader, FORM_CAPACITY, HIGH_WORD, Stamp, event};

/// If a shrunk file still has this many sections, their number is probably the cause.
const MANY_SECTIONS: usize = 8;

type Test = fn(&Buffer) -> bool;

/// The rarest feature is the likeliest cause, so it comes first.
const FEATURES: [(&str, Test); 9] = [
    (rule!("telemetry.buffer.long"), is_long),
    (rule!("telemetry.time.wrap"), |buffer| !times(buffer).is_sorted()),
    (rule!("telemetry.event.pause"), |buffer| {
        let mut paused = bodies(buffer).skip_while(|body| !matches!(body, Body::Deactivation {}));
        paused.any(|body| matches!(body, Body::Submit { .. }))
    }),
    (rule!("telemetry.form.text"), |buffer| has_event(buffer, event::OTHER_DATA)),
    (rule!("telemetry.submit.response"), |buffer| has_event(buffer, event::SUBMIT)),
    (rule!("telemetry.secret.encoding"), |buffer| has_event(buffer, event::NEW_SECRET)),
    (rule!("telemetry.challenge.grid"), |buffer| has_event(buffer, event::NEW_CHALLENGE)),
    (rule!("telemetry.controller.parameters"), |buffer| has_event(buffer, event::CONTROLLER_RESET)),
    (rule!("telemetry.record.fields"), |buffer| !times(buffer).is_empty()),
];

pub fn exercised_rules(document: &Document) -> Vec<String> {
    let buffers = document.sections.iter().flat_map(|section| &section.buffers);
    let reached = FEATURES.into_iter().filter(|(_, test)| buffers.clone().any(test));
    let mut rules: Vec<_> = reached.map(|(rule, _)| rule.into()).collect();
    let at = if document.sections.len() >= MANY_SECTIONS { 0 } else { rules.len() };
    rules.insert(at, rule!("telemetry.file.structure").into());
    rules
}

/// Whether it needs a high word, or holds more clicks or a longer event than the original writes.
fn is_long(buffer: &Buffer) -> bool {
    match buffer {
        Buffer::Moves(moves) => moves.len() * Stamp::SIZE / 2 >= HIGH_WORD as usize,
        Buffer::Clicks(clicks) => clicks.len() > CLICK_CAPACITY as usize,
        Buffer::Events(events) => {
            let payloads = bodies(buffer).flat_map(Body::payload).map(|words| words.len());
            let payloads: Vec<_> = payloads.collect();
            let words = events.len() * EventHeader::SIZE / 2 + payloads.iter().sum::<usize>();
            words >= HIGH_WORD as usize || payloads.iter().any(|words| *words > FORM_CAPACITY)
        }
    }
}

fn has_event(buffer: &Buffer, code: u16) -> bool {
    bodies(buffer).any(|body| body.code() == code && !matches!(body, Body::Raw { .. }))
}

fn times(buffer: &Buffer) -> Vec<u32> {
    match buffer {
        Buffer::Moves(moves) => moves.iter().map(|at| at.time).collect(),
        Buffer::Clicks(clicks) => clicks.iter().map(|click| click.at.time).collect(),
        Buffer::Events(events) => events.iter().map(|event| event.at.time).collect(),
    }
}

fn bodies(buffer: &Buffer) -> impl Iterator<Item = &Body> {
    let events: &[Event] = if let Buffer::Events(events) = buffer { events } else { &[] };
    events.iter().map(|event| &event.body)
}
