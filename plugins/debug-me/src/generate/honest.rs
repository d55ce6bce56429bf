//! The events of an honest session.

use serde_json::json;

use super::data;
use super::draft::{Draft, MOST_LAG};
use crate::script::{NOTHING, USER, View};

/// Few, so that their OpenPGP signatures are made once.
pub const DEVELOPERS: [&str; 4] = ["ada", "bob", "cy", "di"];
/// Lost input pushes back the message that later ones build on. With this much, and the longest
/// run of output, a search of the last 24 Activities still restores every hash.
const MOST_LOST: usize = 10;
const RUNS: [usize; 4] = [3, 5, 10, 20];
/// More than a line reader's usual buffer, and than a WebSocket frame's 16-bit length.
const LONG_OUTPUT: usize = 66_000;
/// The bytes of entropy that honest events leave for the fault or ending after them.
const RESERVE: usize = 12;

impl Draft<'_> {
    pub fn add_honest_session(&mut self) {
        let most = self.dice.pick(&[7, 7, 7, 7, 7, 7, 12, 24]);
        let ending = self.dice.between(0..=31);
        self.open();
        if !self.dice.one_in(8) && !self.dice.is_spent() {
            self.admit();
        }
        self.add_honest_events(most);
        match ending {
            19..=24 => self.fall_behind(),
            25 => _ = self.show(json!({"show": "x".repeat(LONG_OUTPUT)})),
            26 if self.view.direction().is_none() => self.steps.truncate(1),
            _ => {}
        }
    }

    /// The user's key and the first Seen.
    pub fn open(&mut self) {
        let (announcement, time) = match self.dice.between(0..=11) {
            0..=8 => (json!({"announce": USER}), json!({})),
            9 | 10 => (json!({"announce": USER}), data::time(&mut self.dice)),
            _ => (json!({"announce": USER, "gpg": "primary"}), json!({})),
        };
        self.push(announcement);
        self.show(time);
    }

    /// Up to `most` honest events.
    pub fn add_honest_events(&mut self, most: u8) {
        for _ in 0..self.dice.between(0..=most) {
            if self.dice.remaining() < RESERVE {
                break;
            }
            match self.dice.between(0..=14) {
                0 | 1 => self.output(),
                2 | 3 => self.add_visitor(),
                4 if self.admitted.is_empty() || self.dice.one_in(2) => self.chat(USER),
                4 => {
                    let by = self.developer();
                    self.chat(by)
                }
                _ if self.admitted.is_empty() => self.output(),
                5..=7 => self.type_in_step(),
                8..=11 => self.type_ahead(),
                _ => self.race(),
            }
        }
    }

    /// An accepted developer, who joins now if there is none.
    pub fn developer(&mut self) -> &'static str {
        if self.admitted.is_empty() {
            self.admit();
        }
        self.dice.pick(&self.admitted)
    }

    /// The next developer joins. The user may take a while to accept them.
    pub fn admit(&mut self) {
        let name = DEVELOPERS[self.announced % DEVELOPERS.len()];
        let announcement = match self.dice.between(0..=5) {
            3 => json!({"announce": name, "gpg": "commented"}),
            4 => json!({"announce": name, "gpg": "subkey"}),
            5 if name == DEVELOPERS[0] => json!({"announce": name, "gpg": "rsa"}),
            // The first developer connects again, which makes a new session key.
            5 => json!({"announce": name, "voucher": DEVELOPERS[0]}),
            _ => json!({"announce": name}),
        };
        self.push(announcement);
        self.announced += 1;
        match self.dice.between(0..=11) {
            8 => self.output(),
            9 => self.chat(name),
            // Room is left for a developer whom a fault needs.
            10 if self.announced + 1 < DEVELOPERS.len() => self.add_visitor(),
            _ => {}
        }
        self.push(json!({"accept": name}));
        self.admitted.push(name);
    }

    /// Another developer joins, and is accepted, refused or ignored.
    fn add_visitor(&mut self) {
        let Some(&name) = DEVELOPERS.get(self.announced) else { return self.output() };
        let gpg = match self.dice.between(0..=4) {
            0..=2 => return self.admit(),
            3 => "primary",
            _ => "none",
        };
        self.announced += 1;
        self.push(json!({"announce": name, "gpg": gpg}));
        if !self.dice.one_in(3) {
            self.push(json!({"refuse": name}));
        }
    }

    /// Never repeats a chat line, since implementations may answer either way on that.
    fn chat(&mut self, by: &str) {
        let text = if self.dice.one_in(4) { json!("") } else { data::text(&mut self.dice) };
        if !self.steps.iter().any(|step| step["by"] == by && step["chat"] == text) {
            self.push(json!({"chat": text, "by": by}));
        }
    }

    fn output(&mut self) {
        let (mut overrides, (last_seen, lag)) = (data::time(&mut self.dice), self.last_seen());
        if (1..MOST_LAG).contains(&lag) && self.dice.one_in(8) {
            overrides["after"] = json!(last_seen);
        }
        self.show(overrides);
    }

    /// Input that follows the last Activity, so that its echoData does not matter.
    fn type_in_step(&mut self) {
        let mut overrides = data::time(&mut self.dice);
        if self.dice.one_in(3) {
            overrides["echo"] = data::text(&mut self.dice);
        }
        let can_overtake = self.view == View::Log && self.last_steps_with("show") > 0
            || matches!(self.view, View::Log | View::ServerLog)
                && self.last_steps_with("accept") > 0;
        if can_overtake && self.dice.one_in(4) {
            overrides["early"] = json!(1);
        }
        self.enter(overrides);
        self.perhaps_output()
    }

    /// Input from a developer who has not seen the latest output yet, and predicts it.
    fn type_ahead(&mut self) {
        let (after, lag) = self.recent();
        let mut overrides = json!({"after": after});
        let overtaken = lag.min(self.last_steps_with("show"));
        if overtaken > 0 && self.dice.one_in(2) {
            overrides["early"] = json!(overtaken);
        }
        self.enter(overrides);
        self.perhaps_output()
    }

    /// The same over a long run of output, in which a character is split between two Seen.
    fn fall_behind(&mut self) {
        let run = self.dice.pick(&RUNS);
        self.developer();
        let after = self.show(json!({}));
        self.push(json!({"show": {"hex": "e298"}}));
        self.push(json!({"show": {"hex": "83"}}));
        for _ in 2..run {
            self.show(json!({}));
        }
        self.enter(json!({"after": after}));
        self.show(json!({}));
    }

    /// Input that loses a race, with more on top. The user rejects it, or drops it silently.
    fn race(&mut self) {
        let more = self.dice.pick(&[0, 0, 0, 1, 1, 4]);
        if self.steps.iter().filter(|step| step["lost"] == true).count() + more >= MOST_LOST {
            return self.output();
        }
        let overrides = match self.dice.between(0..=3) {
            0 | 1 => json!({"after": self.recent().0, "echo": data::text(&mut self.dice)}),
            2 => json!({"after-input": NOTHING}),
            _ => json!({"after": NOTHING}),
        };
        let first = self.enter_lost(overrides);
        let mut last = first.clone();
        for _ in 0..more {
            last = self.enter_lost(json!({"after": last, "after-input": last}));
        }
        if self.dice.one_in(4) {
            self.output();
        }
        if !self.dice.one_in(4) {
            self.push(json!({"reject": first}));
        }
    }

    fn perhaps_output(&mut self) {
        if !self.dice.one_in(4) {
            self.output()
        }
    }

    /// How many of the last steps have this verb. The opening does not count.
    fn last_steps_with(&self, verb: &str) -> usize {
        self.steps[2..].iter().rev().take_while(|step| step.get(verb).is_some()).count()
    }
}
