//! A script in the making, and the timeline that its user lives through.

use arbitrary::{Result, Unstructured};
use conform_sdk::{Args, Sample};
use serde_json::{Value, json};

use super::data;
use crate::script::{NOTHING, View};

/// How far back a developer usually lags.
pub const MOST_LAG: usize = 6;

pub struct Story<'a, 'b> {
    pub entropy: &'a mut Unstructured<'b>,
    /// The first two bytes of entropy, which the fuzzer spreads evenly over a rule's cases.
    turn: u16,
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

impl<'a, 'b> Story<'a, 'b> {
    pub fn new(entropy: &'a mut Unstructured<'b>) -> Self {
        let (view, steps, timeline, admitted, announced, args) = Default::default();
        let turn = u16::from_be_bytes(entropy.arbitrary().unwrap_or_default());
        Self { entropy, turn, view, steps, timeline, admitted, announced, args }
    }

    pub fn choose_view(&mut self, views: &[View]) -> Result<()> {
        self.view = self.pick(views)?;
        Ok(())
    }

    pub fn script(&self) -> Value {
        match self.view {
            View::Log => json!({"steps": self.steps}),
            view => json!({"as": view, "steps": self.steps}),
        }
    }

    pub fn into_sample(self) -> conform_sdk::Result<Sample> {
        let script = super::simplify::without_unused_ids(self.script());
        let mut sample = Sample::new(super::build(&script)?);
        sample.value = Some(script);
        sample.args = self.args;
        Ok(sample)
    }

    /// Adds a Seen, and gives its id. Here and below, `adverbs` override what is chosen.
    pub fn show(&mut self, adverbs: Value) -> Result<String> {
        let step = json!({"show": data::text(self.entropy)?});
        Ok(self.push(with(step, adverbs)))
    }

    /// Adds an Entered that the user accepts, and gives its id.
    pub fn enter(&mut self, adverbs: Value) -> Result<String> {
        let step = json!({"type": data::text(self.entropy)?, "by": self.developer()?});
        Ok(self.push(with(step, adverbs)))
    }

    /// Adds an Entered that the user does not accept, and gives its id.
    pub fn lose(&mut self, adverbs: Value) -> Result<String> {
        self.enter(with(adverbs, json!({"lost": true})))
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

    /// Gives adverbs to the step at `index`.
    pub fn amend(&mut self, index: usize, adverbs: Value) {
        self.steps[index] = with(self.steps[index].take(), adverbs);
    }

    /// The id of one of the latest items of the timeline, and how many come after it.
    pub fn recent(&mut self) -> Result<(String, usize)> {
        let lag = self.entropy.choose_index(self.timeline.len().min(MOST_LAG))?;
        Ok((self.timeline[self.timeline.len() - 1 - lag].0.clone(), lag))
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

    /// One of `count` variants. Each comes up in its turn, which is sooner than by chance, and a
    /// further call divides that variant's turns.
    pub fn variant(&mut self, count: usize) -> usize {
        let scaled = usize::from(self.turn) * count;
        self.turn = scaled as u16;
        scaled >> u16::BITS
    }

    pub fn in_turn<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.variant(choices.len())].clone()
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> Result<T> {
        self.entropy.choose(choices).cloned()
    }

    /// False once the entropy is used up.
    pub fn one_in(&mut self, odds: u8) -> Result<bool> {
        Ok(self.entropy.int_in_range(1..=odds)? == odds)
    }
}

fn with(mut step: Value, adverbs: Value) -> Value {
    if let (Value::Object(step), Value::Object(adverbs)) = (&mut step, adverbs) {
        step.extend(adverbs);
    }
    step
}
