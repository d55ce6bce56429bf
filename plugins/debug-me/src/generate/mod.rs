//! Generates sessions, as scripts: honest ones, and ones that break a single rule.

mod breach;
mod corners;
mod data;
mod honest;
mod respell;
mod simplify;
mod story;
mod wire;

use std::iter::repeat_n;

use arbitrary::Unstructured;
use conform_sdk::{Error, Result, Sample};
use serde_json::Value;

pub use self::simplify::simplify;
use self::story::Story;
use crate::script::{Script, View};

/// The rules that [`sample`] can break. The fuzzer takes them in turn, so a rule that can be
/// broken in many ways is listed as many times as it deserves turns.
pub fn breaches() -> impl Iterator<Item = &'static str> {
    let of_session = breach::ALL.iter().map(|(rule, turns, _)| (*rule, *turns));
    let of_wire = wire::BREACHES.iter().map(|(rule, turns, _)| (*rule, *turns));
    of_session.chain(of_wire).flat_map(|(rule, turns)| repeat_n(rule, turns))
}

pub fn sample(breach: Option<&str>, entropy: &mut Unstructured<'_>) -> Result<Sample> {
    let mut story = Story::new(entropy);
    let Some(rule) = breach else {
        if story.one_in(10)? {
            return wire::valid(story);
        }
        story.choose_view(&[View::Log, View::Log, View::ServerLog])?;
        respell::tell(&mut story)?;
        return story.into_sample().map(corners::note);
    };
    if let Some((.., spoil)) = wire::BREACHES.iter().find(|(id, ..)| *id == rule) {
        return wire::broken(story, *spoil);
    }
    let (.., tell) = breach::ALL.iter().find(|(id, ..)| *id == rule).ok_or(Error::Unsupported)?;
    story.choose_view(&[View::Log, View::Log, View::Log, View::ServerLog])?;
    tell(&mut story)?;
    story.into_sample()
}

fn build(script: &Value) -> Result<Vec<u8>> {
    let mut input = Vec::new();
    Script::parse(&script.to_string())?.write(&mut input)?;
    Ok(input)
}
