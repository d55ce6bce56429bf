//! Generates sessions, as scripts: honest ones, and ones that break a single rule.

mod breach;
mod corners;
mod simplify;
mod story;
mod wire;

use conform_sdk::arbitrary::Unstructured;
use conform_sdk::{Error, Result, Sample};
use serde_json::Value;

pub use self::simplify::simplify;
use self::story::Story;
use crate::script::{Script, View};

/// The rules that [`sample`] can break.
pub fn breaches() -> impl Iterator<Item = &'static str> {
    breach::ALL.iter().map(|(rule, _)| *rule).chain(wire::BREACHES.iter().map(|(rule, _)| *rule))
}

pub fn sample(breach: Option<&str>, entropy: &mut Unstructured<'_>) -> Result<Sample> {
    let mut story = Story::new(entropy);
    let Some(rule) = breach else {
        if story.one_in(10)? {
            return wire::valid(story);
        }
        story.choose_view(&[View::Log, View::Log, View::ServerLog])?;
        story.tell_honestly()?;
        return story.into_sample().map(corners::note);
    };
    if let Some((_, spoil)) = wire::BREACHES.iter().find(|(id, _)| *id == rule) {
        return wire::broken(story, *spoil);
    }
    let (_, tell) = breach::ALL.iter().find(|(id, _)| *id == rule).ok_or(Error::Unsupported)?;
    story.choose_view(&[View::Log, View::Log, View::Log, View::ServerLog])?;
    tell(&mut story)?;
    story.into_sample()
}

fn build(script: &Value) -> Result<Vec<u8>> {
    let mut input = Vec::new();
    Script::parse(&script.to_string())?.write(&mut input)?;
    Ok(input)
}
