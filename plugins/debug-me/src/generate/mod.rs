//! Generates sessions as scripts: honest ones, and ones that break a single rule.

mod breach;
mod data;
mod draft;
mod exercised;
mod honest;
mod respell;
mod simplify;
mod wire;

use conform_sdk::generate::{Dice, weighted};
use conform_sdk::{Error, Result, Sample};

use self::draft::Draft;
pub use self::simplify::simplify;
use crate::script::View;

/// The rules that [`sample`] can break, each as often as its weight says.
pub fn breaches() -> Vec<String> {
    let of_session = breach::all().map(|(rule, weight, _)| (rule, weight));
    weighted(of_session.chain(wire::BREACHES.map(|(rule, weight, _)| (rule, weight))))
}

pub fn sample(breach: Option<&str>, dice: Dice) -> Result<Sample> {
    let mut draft = Draft::new(dice);
    let Some(rule) = breach else {
        if draft.dice.one_in(10) {
            return wire::valid(draft);
        }
        draft.view = draft.dice.pick(&[View::Log, View::Log, View::ServerLog]);
        respell::add_honest_log(&mut draft);
        return draft.into_sample().map(exercised::name_rules);
    };
    if let Some((.., mutate)) = wire::BREACHES.iter().find(|(id, ..)| *id == rule) {
        return wire::broken(draft, *mutate);
    }
    let (.., mutate) = breach::all().find(|(id, ..)| *id == rule).ok_or(Error::Unsupported)?;
    draft.view = draft.dice.pick(&[View::Log, View::Log, View::Log, View::ServerLog]);
    mutate(&mut draft);
    draft.into_sample()
}
