//! A script that is being generated, with its user's timeline so far.

use conform_sdk::generate::Dice;
use conform_sdk::{Args, Result, Sample};
use serde_json::{Value, json};

use super::data;
use crate::script::{self, NOTHING, View};

/// How far back a developer usually lags.
pub const MOST_LAG: usize = 6;

pub struct Draft<'a> {
    pub dice: Dice<'a>,
    pub view: View,
    pub steps: Vec<Value>,
    /// The user's timeline: the id of each step, and whether it types.
    timeline: Vec<(String, bool)>,
    /// The developers whom the user has accepted.
    pub admitted: Vec<&'static str>,
    /// How many honest developers have announced a key.
    pub announced: usize,
    pub args: Args,
}

impl<'a> Draft<'a> {
    pub fn new(dice: Dice<'a>) -> Self {
        let (view, steps, timeline, admitted, announced, args) = Default::default();
        Self { dice, view, steps, timeline, admitted, announced, args }
    }

    pub fn script(&self) -> Value {
        match self.view {
            View::Log => json!({"steps": self.steps}),
            view => json!({"as": view, "steps": self.steps}),
        }
    }

    pub fn into_sample(self) -> Result<Sample> {
        let script = super::simplify::without_unused_ids(self.script());
        let mut sample = Sample::new(script::build(&script)?);
        sample.value = Some(script);
        sample.args = self.args;
        Ok(sample)
    }

    /// Adds a Seen, and gives its id. Here and below, `overrides` replace the random choices.
    pub fn show(&mut self, overrides: Value) -> String {
        let step = json!({"show": data::text(&mut self.dice)});
        self.push(with(step, overrides))
    }

    /// Adds an Entered that the user accepts, and gives its id.
    pub fn enter(&mut self, overrides: Value) -> String {
        let step = json!({"type": data::text(&mut self.dice), "by": self.developer()});
        self.push(with(step, overrides))
    }

    /// Adds an Entered that the user does not accept, and gives its id.
    pub fn enter_lost(&mut self, overrides: Value) -> String {
        self.enter(with(overrides, json!({"lost": true})))
    }

    /// Adds a step with an id, which it gives.
    pub fn push(&mut self, mut step: Value) -> String {
        let id = format!("m{}", self.steps.len() + 1);
        let types = step.get("type").is_some();
        if (types || step.get("show").is_some()) && step["lost"] != true {
            self.timeline.push((id.clone(), types));
        }
        step["id"] = json!(id);
        self.steps.push(step);
        id
    }

    /// Adds overrides to the step at `index`.
    pub fn amend(&mut self, index: usize, overrides: Value) {
        self.steps[index] = with(self.steps[index].take(), overrides);
    }

    /// The id of one of the latest items of the timeline, and how many come after it.
    pub fn recent(&mut self) -> (String, usize) {
        let lag = self.dice.below(self.timeline.len().min(MOST_LAG));
        (self.timeline[self.timeline.len() - 1 - lag].0.clone(), lag)
    }

    /// The id of the last Seen, and how many items of the timeline come after it.
    pub fn last_seen(&self) -> (String, usize) {
        let mut newest_first = self.timeline.iter().rev().zip(0..);
        let found = newest_first.find(|((_, types), _)| !types);
        found.map_or((NOTHING.into(), 0), |((id, _), lag)| (id.clone(), lag))
    }

    /// The id of the last Entered that the user accepted.
    pub fn last_entered(&self) -> String {
        let found = self.timeline.iter().rfind(|(_, types)| *types);
        found.map_or(NOTHING.into(), |(id, _)| id.clone())
    }

    /// The choice whose turn it is. A further call divides up that choice's turns.
    pub fn in_turn<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.dice.divide_turn(choices.len())].clone()
    }
}

fn with(mut step: Value, overrides: Value) -> Value {
    if let (Value::Object(step), Value::Object(overrides)) = (&mut step, overrides) {
        step.extend(overrides);
    }
    step
}
