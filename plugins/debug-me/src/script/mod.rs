//! The reference encoder: builds and signs a whole session from a short script of steps.

mod damage;
mod interpreter;
mod keys;
mod output;
mod spelling;
mod step;

use std::io::Write;

use conform_sdk::{Error, Result};
use serde::Deserialize;
use serde_json::Value;

pub use self::damage::Tamper;
use self::interpreter::Interpreter;
pub use self::keys::{SessionKeys, USER, WEAK};
pub use self::output::View;
use self::output::{ReorderBuffer, Written};
pub(crate) use self::step::define_step;
pub use self::step::{Data, NOTHING, Seconds};
use self::step::{Step, Verb};
use crate::capture::Recorder;
use crate::limits;
use crate::wire::http::sample_head;
use crate::wire::{Direction, Item};

pub struct Script {
    view: View,
    steps: Vec<Node>,
}

enum Node {
    Step(Box<Step>, String),
    Repeat(u64, Vec<Node>),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Top {
    #[serde(default, rename = "as")]
    view: View,
    steps: Vec<Value>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Repeat {
    repeat: Option<u64>,
    steps: Vec<Value>,
}

impl Script {
    pub fn parse(json: &str) -> Result<Self> {
        let Top { view, steps } = serde_json::from_str(json)?;
        let steps = nodes(steps, "")?;
        let length = total(&steps, &|_| 1).try_into().unwrap_or(usize::MAX);
        limits::enforce(length, limits::MESSAGES, "steps")?;
        Ok(Self { view, steps })
    }

    /// The most bytes of memory that writing it takes.
    pub fn cost(&self) -> usize {
        // All output is kept for the echoes, and a stream's messages until its last.
        let is_held = self.view.direction().is_some();
        let cost = |step: &Step| match step.verb() {
            Ok(Verb::Show(data) | Verb::Type(data) | Verb::Chat(data)) if is_held => {
                (limits::FRAME_COST + 3 * data.len()) as u64
            }
            Ok(Verb::Show(data)) => 2 * data.len() as u64,
            _ => u64::from(is_held) * limits::FRAME_COST as u64,
        };
        // Past this, the limit on output ends it.
        let most = if is_held { u64::MAX } else { 2 * limits::TEXT as u64 };
        total(&self.steps, &cost).min(most).try_into().unwrap_or(usize::MAX)
    }

    pub fn write(&self, output: &mut dyn Write) -> Result<()> {
        if self.view == View::Capture {
            return self.write_capture(output);
        }
        if let Some(direction) = self.view.direction() {
            let frames = self.items()?.into_iter().map(|item| item.frame(self.view.mask()));
            output.write_all(sample_head(direction).as_bytes())?;
            return frames.into_iter().try_for_each(|frame| Ok(output.write_all(&frame)?));
        }
        self.play(&mut |written| Ok(output.write_all(&written.line()?)?))
    }

    /// What travels, for a script whose view is a wire stream.
    pub fn items(&self) -> Result<Vec<Item>> {
        let mut items = self.view.opening();
        self.play(&mut |written| {
            items.extend(written.item(self.view)?);
            Ok(())
        })?;
        items.push(Item::Done);
        Ok(items)
    }

    fn write_capture(&self, output: &mut dyn Write) -> Result<()> {
        let mut recorder = Recorder::open(output)?;
        let ways = [(View::FromUser, Direction::ToServer), (View::ToUser, Direction::ToClient)];
        for (_, direction) in ways {
            recorder.send(direction, sample_head(direction).as_bytes())?;
        }
        for (view, direction) in ways {
            let mut frames = view.opening().into_iter().map(|item| item.frame(view.mask()));
            frames.try_for_each(|frame| recorder.send(direction, &frame))?;
        }
        self.play(&mut |written| {
            let is_uncaptured = written.step.uncaptured;
            let Some(Item::Message(message)) = written.item(self.view)? else { return Ok(()) };
            let (view, direction) = ways[message.side as usize];
            let frame = Item::Message(message).frame(view.mask());
            if is_uncaptured {
                recorder.skip(direction, frame.len());
                return Ok(());
            }
            recorder.send(direction, &frame)
        })?;
        recorder.close()
    }

    fn play(&self, emit: &mut dyn FnMut(Written) -> Result<()>) -> Result<()> {
        let (mut interpreter, mut buffer) = (Interpreter::new(self.view), ReorderBuffer::new(emit));
        play(&self.steps, &mut interpreter, &mut buffer)?;
        buffer.finish()
    }
}

/// The bytes that a script stands for.
pub fn build(script: &Value) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    Script::parse(&script.to_string())?.write(&mut bytes)?;
    Ok(bytes)
}

fn nodes(values: Vec<Value>, parent: &str) -> Result<Vec<Node>> {
    let node = |(index, value): (usize, Value)| {
        let pointer = format!("{parent}/steps/{index}");
        let at = |cause| Error::invalid(format!("{pointer}: {cause}"));
        if value.get("steps").is_some() {
            let Repeat { repeat, steps } = Repeat::deserialize(value).map_err(at)?;
            return Ok(Node::Repeat(repeat.unwrap_or(1), nodes(steps, &pointer)?));
        }
        Ok(Node::Step(Step::deserialize(value).map_err(at)?.into(), pointer))
    };
    values.into_iter().enumerate().map(node).collect()
}

/// The sum of `measure` over the steps that are played. Repeating nothing counts too, since it takes time.
fn total(nodes: &[Node], measure: &dyn Fn(&Step) -> u64) -> u64 {
    let of = |node: &Node| match node {
        Node::Step(step, _) => measure(step),
        Node::Repeat(times, nodes) => total(nodes, measure).max(1).saturating_mul(*times).max(1),
    };
    nodes.iter().map(of).fold(0, u64::saturating_add)
}

fn play<'a>(
    nodes: &'a [Node],
    interpreter: &mut Interpreter,
    buffer: &mut ReorderBuffer<'a>,
) -> Result<()> {
    nodes.iter().try_for_each(|node| match node {
        Node::Repeat(times, nodes) => {
            (0..*times).try_for_each(|_| play(nodes, interpreter, buffer))
        }
        Node::Step(step, pointer) => {
            let played =
                interpreter.play(step).and_then(|content| buffer.add(Written { content, step }));
            played.map_err(|error| match error {
                Error::Invalid(cause) => Error::Invalid(format!("{pointer}: {cause}")),
                other => other,
            })
        }
    })
}
