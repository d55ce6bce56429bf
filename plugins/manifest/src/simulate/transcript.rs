//! The outcome of a simulation, for people and as JSON.

use std::io::{self, Write};

use conform_sdk::text::escape;
use serde_json::{Value, json};

use super::player::{Event, Outcome, Run};
use super::study::Trigger;
use crate::field::Field;

pub fn write(outcome: &Outcome<'_>, output: &mut dyn Write) -> io::Result<()> {
    let mut output = io::BufWriter::new(output);
    for run in &outcome.runs {
        write_run(run, &mut output)?;
    }
    let stop = clock(outcome.runs.last().map_or(0, |run| run.stop));
    if outcome.runs.last().is_none_or(|run| run.ended) {
        let rest = count(outcome.steps_not_played, "step", "not played");
        writeln!(output, "The study ends at {stop}{rest}.")?;
    } else {
        let rest = count(outcome.sections_not_reached, "section", "not reached");
        writeln!(output, "The steps run out at {stop}{rest}.")?;
    }
    output.flush()
}

pub fn to_json(outcome: &Outcome<'_>) -> Value {
    json!({"sections": outcome.runs.iter().map(run_to_json).collect::<Vec<_>>()})
}

fn write_run(run: &Run<'_>, output: &mut impl Write) -> io::Result<()> {
    let section = run.section;
    let name = section.id.map_or("The section".into(), |id| format!("Section {id}"));
    let kind = section.system_type.as_ref().map(|kind| format!("{kind}, ")).unwrap_or_default();
    writeln!(output, "{name} ({kind}{}) starts at {}", escape(&section.html), clock(run.start))?;
    if !run.events.is_empty() {
        writeln!(output, "{}", row("time", "event", ["_0", "_1", "_2", "_3", "_4"], "fires"))?;
    }
    for event in &run.events {
        writeln!(output, "{}", event_row(event))?;
    }
    if run.ended {
        writeln!(output, "{name} ends at {}\n", clock(run.stop))
    } else {
        writeln!(output, "{name} is still running\n")
    }
}

fn event_row(event: &Event<'_>) -> String {
    let name = event.right.map_or("timer", |right| if right { "right" } else { "wrong" });
    let fired: Vec<String> = event.fired.iter().map(|trigger| effect(trigger)).collect();
    row(&clock(event.time), name, event.registers, &fired.join(", "))
}

fn row(time: &str, event: &str, registers: [impl std::fmt::Display; 5], fired: &str) -> String {
    let registers = registers.map(|register| format!(" {register:>3}")).concat();
    format!("{time:>8}  {event}{registers}  {fired}").trim_end().into()
}

fn effect(trigger: &Trigger) -> String {
    let name = match trigger.field {
        Field::NewChallenge => "new challenge",
        Field::NewSecret => "new secret",
        _ => "end",
    };
    trigger.flaw.map_or(name.into(), |flaw| format!("{name} ({flaw})"))
}

fn clock(milliseconds: u64) -> String {
    let seconds = milliseconds / 1000;
    match (seconds / 3600, seconds / 60 % 60, seconds % 60) {
        (0, minutes, seconds) => format!("{minutes}:{seconds:02}"),
        (hours, minutes, seconds) => format!("{hours}:{minutes:02}:{seconds:02}"),
    }
}

fn count(number: usize, noun: &str, state: &str) -> String {
    match number {
        0 => String::new(),
        1 => format!(", with 1 {noun} {state}"),
        _ => format!(", with {number} {noun}s {state}"),
    }
}

fn run_to_json(run: &Run<'_>) -> Value {
    let fired = run.events.iter().flat_map(|event| {
        event.fired.iter().map(|trigger| {
            json!({
                "condition": trigger.field.key(),
                "time": seconds(event.time),
                "submissions": event.registers[0],
            })
        })
    });
    json!({
        "id": run.section.id,
        "start": seconds(run.start),
        "end": run.ended.then(|| seconds(run.stop)),
        "registers": run.registers,
        "fired": fired.collect::<Vec<_>>(),
    })
}

fn seconds(milliseconds: u64) -> Value {
    match milliseconds % 1000 {
        0 => (milliseconds / 1000).into(),
        _ => (milliseconds as f64 / 1000.0).into(),
    }
}
