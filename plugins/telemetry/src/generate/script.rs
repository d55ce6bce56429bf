//! Simulates a user and the controller, to make a section whose records agree with each other.

use conform_sdk::generate::Dice;

use super::needs::{Needs, Page};
use super::numbers::{any_u32, any_word, within};
use crate::check::Tally;
use crate::model::{
    Body, Buffer, Click, ClickKind, Controller, Digit, Event, Form, FormField, Move, Section,
};
use crate::payload::CONTROLLER_NUMBERS;
use crate::profile::Profile;
use crate::wire::{IDENTITY_MODE, RANDOM_MODE, UI_TYPES, VERSION, event};

/// Something that happens in a section, with its own source of choices.
pub type Step = fn(&mut Script<'_, '_>, &mut Dice<'_>);

/// Sizes of a system, as keys and values: real ones, edge cases, and 10, which is also a newline.
const SHAPES: [(u16, u16); 12] = [
    (1, 2),
    (2, 3),
    (3, 9),
    (1, 9),
    (3, 8),
    (1, 10),
    (10, 2),
    (2, 2),
    (3, 2),
    (1, 1),
    (2, 17),
    (1, 300),
];

/// Form text that trips up trimming, line splitting and decoding.
const TEXTS: [&str; 15] = [
    "a",
    "",
    "42",
    "The red dog.",
    "é",
    "e\u{301}",
    "日本",
    "😀",
    " padded ",
    "cr\r",
    "\u{FEFF}x",
    "a\u{2028}b\u{85}c\u{C}",
    "nul\0",
    "\"\\",
    "\u{7F}\u{80}\u{FFFD}\u{FFFF}\u{10FFFF}",
];

/// A section so far, and the state of its system.
pub struct Script<'s, 'a> {
    pub dice: &'s mut Dice<'a>,
    pub profile: Profile,
    pub page: Page,
    pub controller: Controller,
    pub secret: Option<Vec<u16>>,
    pub challenge: Option<Vec<Vec<u16>>>,
    /// What answered the secret before the last pause.
    stale_answer: Option<Vec<u16>>,
    pub tally: Tally,
    time: u32,
    pub moves: Vec<Move>,
    pub clicks: Vec<Click>,
    events: Vec<Event>,
}

impl<'s, 'a> Script<'s, 'a> {
    pub fn new(dice: &'s mut Dice<'a>, profile: Profile) -> Self {
        let any_time = any_u32(dice);
        let time = dice.pick(&[1000, 0, any_time, any_time, u32::MAX - 20, (1 << 31) - 20, 0xFFF0]);
        Self {
            controller: controller(dice),
            dice,
            profile,
            page: Page::Form,
            secret: None,
            challenge: None,
            stale_answer: None,
            tally: Tally::default(),
            time,
            moves: Vec::new(),
            clicks: Vec::new(),
            events: Vec::new(),
        }
    }

    pub fn finish(mut self) -> Section {
        if self.profile == Profile::Spec {
            self.sync_once();
        }
        self.deactivate();
        let registers =
            if self.page == Page::Standalone { Vec::new() } else { self.tally.0.into() };
        let buffers = vec![
            Buffer::Moves(self.moves),
            Buffer::Clicks(self.clicks),
            Buffer::Events(self.events),
        ];
        Section { version: VERSION, reserved: 0, id: any_word(self.dice), registers, buffers }
    }

    pub fn open(&mut self, needs: Needs, for_study: bool) {
        self.page = self.dice.pick(match needs.pages {
            [] if for_study => &[Page::Form, Page::Grid],
            [] => &[Page::Form, Page::Grid, Page::Grid, Page::Standalone],
            pages => pages,
        });
        if for_study && self.controller.ui_type == "dial" {
            self.controller.ui_type = "grid".into();
        }
        self.controller.key_size = self.controller.key_size.max(needs.keys);
        self.controller.val_size = self.controller.val_size.max(needs.values);
        if self.page == Page::Standalone {
            self.controller.challenge_mode = RANDOM_MODE.into();
        }
        self.activate();
        if self.page == Page::Grid {
            self.reset();
            if self.dice.below(4) > 0 {
                self.prepare();
            }
        }
    }

    pub fn step(&mut self) {
        match (self.dice.below(16), self.page) {
            (0..=2, _) => {
                let at = self.stamp();
                self.moves.push(at);
            }
            (3 | 4, _) => self.any_click(),
            (5..=8, Page::Form) => self.any_form(),
            // A declined page is counted and not logged, as is an accepted one with no text.
            (roll, Page::Form) => self.tally.submit(roll == 15),
            (5 | 6, _) => self.new_secret(),
            (7 | 8, _) => self.new_challenge(),
            (9, _) => self.log(Body::ResponseClear {}),
            (10, _) => self.pause(),
            (11, Page::Grid) if self.dice.one_in(4) => self.reset(),
            (11, Page::Standalone) => self.log(Body::ActivationChange {}),
            _ => self.any_submission(),
        }
    }

    fn activate(&mut self) {
        self.log(Body::ActivationChange {});
        self.log(Body::Activation {});
    }

    fn deactivate(&mut self) {
        if self.profile == Profile::Spec || self.dice.one_in(4) {
            self.log(Body::ActivationChange {});
        }
        self.log(Body::Deactivation {});
    }

    fn pause(&mut self) {
        self.deactivate();
        self.stale_answer = self.answer();
        (self.secret, self.challenge) = (None, None);
        self.activate();
    }

    /// Readers may differ on what a second CTLRESET forgets, so what was known is logged afresh.
    pub fn reset(&mut self) {
        self.log(Body::ControllerReset(self.controller.clone().into()));
        if self.challenge.is_some() {
            self.new_challenge();
        }
        if self.secret.is_some() {
            self.new_secret();
        }
    }

    fn any_click(&mut self) {
        let limit = self.dice.pick(&[self.controller.val_size, self.codes()]);
        match self.page != Page::Form && self.dice.below(4) > 0 {
            true => {
                let digit = within(self.dice, limit);
                self.click(ClickKind::Digit, digit);
            }
            false => self.click(ClickKind::Other, 0),
        }
    }

    pub fn click(&mut self, kind: ClickKind, data: u16) {
        let at = self.stamp();
        self.clicks.push(Click { at, kind, data });
        self.sync_once();
    }

    pub fn sync_once(&mut self) {
        if !self.events.iter().any(|event| event.body.code() == event::TIME_SYNC) {
            let clock = any_u32(self.dice);
            self.log(Body::TimeSync { clock });
        }
    }

    pub fn drop_time_sync(&mut self) {
        self.events.retain(|event| event.body.code() != event::TIME_SYNC);
    }

    fn any_form(&mut self) {
        let count = 1 + self.dice.below(3);
        let mut text = || self.dice.pick(&TEXTS).into();
        let fields = (0..count).map(|_| FormField { name: text(), value: text() }).collect();
        self.log(Body::OtherData(Form::Fields(fields)));
        self.tally.submit(true);
    }

    /// Logs whichever of a challenge and a secret is missing.
    pub fn prepare(&mut self) {
        if self.challenge.is_none() {
            self.new_challenge();
        }
        if self.secret.is_none() {
            self.new_secret();
        }
    }

    pub fn new_secret(&mut self) {
        let Controller { secret_size_min: fewest, secret_size_max: most, .. } = self.controller;
        let (length, codes) = (fewest + within(self.dice, most - fewest + 1), self.codes());
        let secret: Vec<_> = (0..length).map(|_| within(self.dice, codes)).collect();
        let flag = u16::from(!self.dice.one_in(12));
        self.log_secret(flag, &secret);
        self.secret = Some(secret);
    }

    pub fn log_secret(&mut self, flag: u16, codes: &[u16]) {
        let flag = (self.profile == Profile::Deployed).then_some(flag);
        let digits = codes.iter().copied().map(Digit::Code).collect();
        self.log(Body::NewSecret { flag, val_size: None, digits });
    }

    pub fn new_challenge(&mut self) {
        let grid = self.shuffled_grid();
        self.log(Body::NewChallenge { grid: grid.clone() });
        self.challenge = Some(grid);
    }

    pub fn shuffled_grid(&mut self) -> Vec<Vec<u16>> {
        let Controller { key_size, val_size, .. } = self.controller;
        let mut grid: Vec<_> = (1..=val_size).map(|value| vec![value; key_size.into()]).collect();
        // A shuffle may leave everything in place.
        if self.controller.challenge_mode == RANDOM_MODE && !self.dice.one_in(8) {
            for key in 0..usize::from(key_size) {
                for from in 0..grid.len().min(6) {
                    let to = (from + self.dice.below(grid.len())) % grid.len();
                    (grid[from][key], grid[to][key]) = (grid[to][key], grid[from][key]);
                }
            }
        }
        grid
    }

    pub fn any_submission(&mut self) {
        let (correct, positions) = match (self.answer(), self.stale_answer.take()) {
            (Some(answer), _) => {
                let positions = match self.dice.one_in(2) {
                    true => near_miss(&answer, &self.controller, self.dice),
                    false => answer.clone(),
                };
                (!answer.is_empty() && positions == answer, positions)
            }
            // The old answer fails only if the secret changed unlogged, which it may have.
            (None, Some(stale)) => (false, stale),
            (None, None) => {
                let position = within(self.dice, self.controller.val_size);
                // No reader can call this wrong, whatever it makes of an empty secret.
                let is_empty = self.secret.as_ref().is_some_and(Vec::is_empty);
                (self.dice.one_in(2) && !is_empty, vec![position])
            }
        };
        self.submit(correct, positions);
    }

    pub fn submit(&mut self, correct: bool, positions: Vec<u16>) {
        self.tally.submit(correct);
        self.log(Body::Submit { correct, positions });
    }

    /// The positions that show the secret, if it and the challenge are known.
    pub fn answer(&self) -> Option<Vec<u16>> {
        let (grid, size) = (self.challenge.as_ref()?, self.controller.val_size);
        let shows = |row: &Vec<u16>, code: u16| row[usize::from(code / size)] == code % size + 1;
        let position = |code: &u16| Some(grid.iter().position(|row| shows(row, *code))? as u16);
        self.secret.as_ref()?.iter().map(position).collect()
    }

    pub fn codes(&self) -> u16 {
        self.controller.key_size * self.controller.val_size
    }

    pub fn log(&mut self, body: Body) {
        let at = self.stamp();
        self.events.push(Event { at, body });
    }

    fn stamp(&mut self) -> Move {
        let delay = self.dice.pick(&[0, 1, 7, 16, 16, 250, 300_000]);
        self.wait(delay);
        let (x, y) =
            if self.dice.one_in(2) { (any_word(self.dice), any_word(self.dice)) } else { (0, 0) };
        Move { time: self.time, x, y }
    }

    /// A stamp that uses no entropy, for filling a long buffer.
    pub fn filler_stamp(&mut self) -> Move {
        self.wait(8);
        Move { time: self.time, x: (self.time % 1000) as u16, y: 300 }
    }

    pub fn wait(&mut self, milliseconds: u32) {
        self.time = self.time.wrapping_add(milliseconds);
    }
}

/// A response that is usually slightly wrong: shorter, longer, reordered or off in one place.
pub fn near_miss(answer: &[u16], controller: &Controller, dice: &mut Dice<'_>) -> Vec<u16> {
    let mut response = answer.to_vec();
    let at = within(dice, answer.len() as u16);
    match (dice.below(6), response.get_mut(usize::from(at))) {
        (0, _) => response.truncate(answer.len().saturating_sub(1)),
        (1, _) => response.clear(),
        (2, _) => response.reverse(),
        (3, _) if answer.len() < controller.secret_size_max.into() => response.push(0),
        (_, Some(position)) => *position = (*position + 1) % controller.val_size,
        (_, None) => {}
    }
    response
}

fn controller(dice: &mut Dice<'_>) -> Controller {
    let shape = dice.pick(&SHAPES).into();
    let names = [dice.pick(&UI_TYPES), dice.pick(&[RANDOM_MODE, IDENTITY_MODE])];
    let is_varied = dice.one_in(2);
    let mut numbers = [0; CONTROLLER_NUMBERS].map(|_| if is_varied { any_word(dice) } else { 1 });
    let sizes = dice.pick(&[[1, 1], [4, 4], [4, 4], [2, 6], [0, 3], [10, 10]]);
    numbers[CONTROLLER_NUMBERS - 2..].copy_from_slice(&sizes);
    Controller::new(shape, names.map(Into::into), numbers)
}
