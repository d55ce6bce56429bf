//! Goes through a story with no client, to see that it can be played and what each step demands.

use conform_sdk::text::quote_bytes;
use conform_sdk::{Error, Result};
use memchr::memmem;

use super::demand::Demand;
use super::story::{Step, Story, Verb, at_step};
use super::{developer, user};
use crate::message::Side;

/// Banned text is looked for on a terminal that may hold a client's own words too.
const SHORTEST_BANNED_TEXT: usize = 4;

/// The demand of each step, where it makes one of a client on this side.
pub fn demands(side: Side, story: &Story) -> Result<Vec<Option<Demand>>> {
    let (mut user, mut developer) = (user::Model::default(), developer::Model::of(story));
    let mut demands = Vec::new();
    for (index, step) in story.steps.iter().enumerate() {
        let verb = step.verb()?;
        let demand = match (verb, side) {
            (Verb::Ping(_), _) => Ok(None),
            (Verb::Send(_) | Verb::Disconnect, _) => Ok(Some(Demand::Either)),
            (_, Side::User) => user.rehearse(verb, step),
            (_, Side::Developer) => developer.rehearse(verb, step),
        };
        let demand = demand.map_err(at_step(index))?;
        let ends_story = match verb {
            Verb::Send(_) | Verb::Disconnect => true,
            Verb::Show(_) | Verb::Again(_) => {
                side == Side::Developer && demand == Some(Demand::Either)
            }
            _ => false,
        };
        if ends_story && index + 1 < story.steps.len() {
            let cause = "the spec leaves open what follows this, so it must be the last step";
            return Err(at_step(index)(Error::invalid(cause)));
        }
        demands.push(demand);
    }
    match (side, story.steps.first().map(Step::verb).transpose()?) {
        (Side::User, Some(Verb::Show(_))) => {}
        (Side::Developer, Some(_)) => ensure_distinct_texts(story, &demands)?,
        _ => return Err(Error::invalid("a story has steps, and a user's starts with `show`")),
    }
    Ok(demands)
}

/// The same, held against what the story says that it expects.
pub fn checked_demands(side: Side, story: &Story) -> Result<Vec<Option<Demand>>> {
    let demands = demands(side, story)?;
    for (index, (step, demand)) in story.steps.iter().zip(&demands).enumerate() {
        if step.expect.is_some() && step.expect != demand.map(Demand::expectation) {
            let found = demand.map_or("makes no demand".into(), Demand::describe);
            let cause =
                format!("`expect` is {}, but by the rules this {found}", step.source["expect"]);
            return Err(at_step(index)(Error::Invalid(cause)));
        }
    }
    Ok(demands)
}

/// What a developer must not show has to be told apart from all that it may show.
fn ensure_distinct_texts(story: &Story, demands: &[Option<Demand>]) -> Result<()> {
    fn own_text(step: &Step) -> Option<&[u8]> {
        match step.verb() {
            Ok(Verb::Show(text) | Verb::Chat(text) | Verb::Type(text)) => Some(text),
            _ => None,
        }
    }
    for (index, (step, demand)) in story.steps.iter().zip(demands).enumerate() {
        let is_original = |it: &&Step| match step.verb() {
            Ok(Verb::Again(id)) => it.id.as_deref() == Some(id),
            _ => std::ptr::eq(*it, step),
        };
        let original = story.steps.iter().find(is_original);
        let Some(text) =
            original.and_then(own_text).filter(|_| demand.and_then(Demand::ban).is_some())
        else {
            continue;
        };
        let later = story.steps.iter().zip(demands).skip(index + 1);
        let lawful = later.filter(|(_, demand)| demand.is_some_and(|it| it.ban().is_none()));
        let shown = lawful.filter_map(|(step, _)| own_text(step)).chain([developer::LAST_OUTPUT]);
        if text.len() < SHORTEST_BANNED_TEXT
            || memmem::find(&Vec::from_iter(shown).concat(), text).is_some()
        {
            let cause = format!(
                "{} must not show, so it needs {SHORTEST_BANNED_TEXT} bytes or more that no later \
                 output has",
                quote_bytes(text)
            );
            return Err(at_step(index)(Error::Invalid(cause)));
        }
    }
    Ok(())
}
