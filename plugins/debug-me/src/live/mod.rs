//! Tests a running client, by playing its server and the other party.
//!
//! A [`story`] says what happens. For each role, a model says what the spec demands at each step,
//! with the state machines that check logs. [`rehearsal`] runs the model alone, and a
//! [`player`] holds a client against it, over a [`connection`]. [`generate`] makes up stories.

mod cast;
mod connection;
mod demand;
mod developer;
mod generate;
mod ledger;
mod player;
mod rehearsal;
mod story;
mod transcript;
mod user;

use std::io::Write;

use conform_sdk::live::{Link, Role};
use conform_sdk::{Context, Finding, Result};

use self::connection::{Connection, SESSION};
use self::developer::DeveloperTest;
pub use self::generate::{sample, simplify};
use self::player::Player;
use self::story::Story;
use self::transcript::{End, Fault};
use self::user::UserTest;
use crate::message::Side;

const USER_OP: &str = "live-user";
const DEVELOPER_OP: &str = "live-developer";

pub fn roles() -> Vec<Role> {
    let user = "A live client that sends what it reads as output, and writes the input it accepts";
    let developer =
        "A live client that sends what it reads as input, and writes the output it accepts";
    let server = format!("http://{}/", Role::ADDRESS);
    vec![
        Role::new("user", user, USER_OP, &server).generated(),
        Role::new("developer", developer, DEVELOPER_OP, &(server.clone() + SESSION)).generated(),
    ]
}

/// The side of the client that an op tests.
pub fn side_of(op: &str) -> Option<Side> {
    match op {
        USER_OP => Some(Side::User),
        DEVELOPER_OP => Some(Side::Developer),
        _ => None,
    }
}

pub fn converse(
    side: Side,
    script: &[u8],
    link: Option<&mut dyn Link>,
    cx: &Context<'_>,
    output: &mut dyn Write,
) -> Result<()> {
    let story = Story::parse(script)?;
    let demands = rehearsal::checked_demands(side, &story)?;
    let Some(link) = link else {
        for (step, demand) in story.steps.iter().zip(demands) {
            let demand = demand.map(|demand| format!("  # {}", demand.describe()));
            writeln!(output, "{}{}", step.source, demand.unwrap_or_default())?;
        }
        return Ok(());
    };
    let connection = Connection::new(link);
    match side {
        Side::User => play(UserTest::new(connection, &story), &story, cx, output),
        Side::Developer => play(DeveloperTest::new(connection, &story), &story, cx, output),
    }
}

fn play<'a>(
    mut player: impl Player<'a>,
    story: &Story,
    cx: &Context<'_>,
    output: &mut dyn Write,
) -> Result<()> {
    let ended = player.play(story);
    player.connection().transcript.0.iter().try_for_each(|line| writeln!(output, "{line}"))?;
    match ended {
        Ok(()) | Err(End::Refusal) => Ok(()),
        Err(End::Fault(Fault { rule, message, line })) => {
            cx.report(Finding::new(rule, message).line(line as u64));
            Ok(())
        }
        Err(End::Error(error)) => Err(error),
    }
}
