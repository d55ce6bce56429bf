//! `conform manifest simulate`: what a study does for a participant's answers and pauses.

mod player;
mod steps;
mod study;
mod transcript;

use std::io::Write;

use conform_sdk::{Context, Error, Operand, Operation, Param, ParamKind, Result};

use self::player::Player;
use self::steps::Script;
use crate::check::check;
use crate::report::{Profile, Report};

pub const NAME: &str = "simulate";

pub fn operation() -> Operation {
    let about = "Simulate a participant going through a study\n\n\
                 Shows which conditions fire, and when each section ends.";
    let steps = "What the participant does, such as \"right*3,wrong,wait 300\". A wait is in \
                 seconds, or ends in m or h [default: a right answer every 10 seconds]";
    let section = "Start at the section with this id [default: the first]";
    Operation::new(NAME, about, Operand::File)
        .param(Param::new("steps", ParamKind::Text, steps))
        .param(Param::new("section", ParamKind::Integer, section))
}

pub fn run(input: &[u8], cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
    let script = cx.args().text("steps").map(Script::parse).transpose()?;
    let (profile, mut report) = (Profile::of(cx), Report::to_host(cx));
    let sections = check(input, &mut report, |document| study::sections(document, profile))?;
    let Some(sections) = sections.filter(|_| report.first_error().is_none()) else { return Ok(()) };

    let start = match cx.args().integer("section") {
        None => 0,
        Some(id) => sections
            .iter()
            .position(|section| section.id == Some(id))
            .ok_or_else(|| Error::refused(format!("--section: no section has the id {id}")))?,
    };
    let outcome = Player::new(script).play(&sections[start..])?;
    cx.value(&transcript::to_json(&outcome));
    Ok(transcript::write(&outcome, output)?)
}
