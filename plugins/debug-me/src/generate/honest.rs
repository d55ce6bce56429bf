//! The moves of an honest session.

use arbitrary::Result;
use serde_json::json;

use super::data;
use super::story::{MOST_LAG, Story};
use crate::script::{NOTHING, USER, View};

/// Few, so that their OpenPGP signatures are made once.
pub const DEVELOPERS: [&str; 4] = ["ada", "bob", "cy", "di"];
/// Lost input stands between a message and what it builds on. With this much, and with the longest
/// run of output, a search of the last 24 Activities still restores every hash.
const MOST_LOST: usize = 10;
const RUNS: [usize; 4] = [3, 5, 10, 20];
/// More than a line reader's usual buffer, and than a WebSocket frame's 16-bit length.
const FLOOD: usize = 66_000;
/// The bytes of entropy that moves leave for what a story does after them.
const RESERVE: usize = 12;

impl Story<'_, '_> {
    pub fn tell_honestly(&mut self) -> Result<()> {
        let most = self.pick(&[7, 7, 7, 7, 7, 7, 12, 24])?;
        let ending = self.entropy.int_in_range(0..=31)?;
        self.open()?;
        if !self.one_in(8)? && !self.entropy.is_empty() {
            self.admit()?;
        }
        self.go_on(most)?;
        match ending {
            16..=18 if self.view == View::Log => _ = self.show(json!({"tamper": "as-received"}))?,
            19..=24 => self.fall_behind()?,
            25 => _ = self.show(json!({"show": "x".repeat(FLOOD)}))?,
            26 if self.view.direction().is_none() => self.steps.truncate(1),
            _ => {}
        }
        Ok(())
    }

    /// The user's key and the first Seen.
    pub fn open(&mut self) -> Result<()> {
        let (announcement, time) = match self.entropy.int_in_range(0..=11)? {
            0..=8 => (json!({"announce": USER}), json!({})),
            9 | 10 => (json!({"announce": USER}), data::time(self.entropy)?),
            _ => (json!({"announce": USER, "gpg": "primary"}), json!({})),
        };
        self.push(announcement);
        self.show(time).map(drop)
    }

    /// Up to `most` honest moves.
    pub fn go_on(&mut self, most: u8) -> Result<()> {
        for _ in 0..self.entropy.int_in_range(0..=most)? {
            if self.entropy.len() < RESERVE {
                break;
            }
            match self.entropy.int_in_range(0..=14)? {
                0 | 1 => self.output()?,
                2 | 3 => self.visit()?,
                4 if self.admitted.is_empty() || self.one_in(2)? => self.chat(USER)?,
                4 => self.developer().and_then(|by| self.chat(by))?,
                _ if self.admitted.is_empty() => self.output()?,
                5..=7 => self.type_in_step()?,
                8..=11 => self.type_ahead()?,
                _ => self.race()?,
            }
        }
        Ok(())
    }

    /// An accepted developer, who joins now if there is none.
    pub fn developer(&mut self) -> Result<&'static str> {
        if self.admitted.is_empty() {
            self.admit()?;
        }
        self.entropy.choose(&self.admitted).copied()
    }

    /// The next developer joins. The user may take a while to accept them.
    pub fn admit(&mut self) -> Result<()> {
        let name = DEVELOPERS[self.announced % DEVELOPERS.len()];
        let announcement = match self.entropy.int_in_range(0..=5)? {
            3 => json!({"announce": name, "gpg": "commented"}),
            4 => json!({"announce": name, "gpg": "subkey"}),
            5 if name == DEVELOPERS[0] => json!({"announce": name, "gpg": "rsa"}),
            // The first developer connects again, which makes a new session key.
            5 => json!({"announce": name, "voucher": DEVELOPERS[0]}),
            _ => json!({"announce": name}),
        };
        self.push(announcement);
        self.announced += 1;
        match self.entropy.int_in_range(0..=11)? {
            8 => self.output()?,
            9 => self.chat(name)?,
            // Room is left for a developer whom a fault needs.
            10 if self.announced + 1 < DEVELOPERS.len() => self.visit()?,
            _ => {}
        }
        self.push(json!({"accept": name}));
        self.admitted.push(name);
        Ok(())
    }

    /// Another developer joins, and is accepted, refused or ignored.
    fn visit(&mut self) -> Result<()> {
        let Some(&name) = DEVELOPERS.get(self.announced) else { return self.output() };
        let gpg = match self.entropy.int_in_range(0..=4)? {
            0..=2 => return self.admit(),
            3 => "primary",
            _ => "none",
        };
        self.announced += 1;
        self.push(json!({"announce": name, "gpg": gpg}));
        if !self.one_in(3)? {
            self.push(json!({"refuse": name}));
        }
        Ok(())
    }

    /// Saying a thing twice would leave the verdict open.
    fn chat(&mut self, by: &str) -> Result<()> {
        let text = if self.one_in(4)? { json!("") } else { data::text(self.entropy)? };
        if !self.steps.iter().any(|step| step["by"] == by && step["chat"] == text) {
            self.push(json!({"chat": text, "by": by}));
        }
        Ok(())
    }

    fn output(&mut self) -> Result<()> {
        let (mut adverbs, (last_seen, lag)) = (data::time(self.entropy)?, self.last_seen());
        if (1..MOST_LAG).contains(&lag) && self.one_in(8)? {
            adverbs["after"] = json!(last_seen);
        }
        self.show(adverbs).map(drop)
    }

    /// Input that follows the last Activity, so that its echoData does not matter.
    fn type_in_step(&mut self) -> Result<()> {
        let mut adverbs = data::time(self.entropy)?;
        if self.one_in(3)? {
            adverbs["echo"] = data::text(self.entropy)?;
        }
        let can_overtake = self.view == View::Log && self.last_steps_with("show") > 0
            || self.view.direction().is_none() && self.last_steps_with("accept") > 0;
        if can_overtake && self.one_in(4)? {
            adverbs["early"] = json!(1);
        }
        self.enter(adverbs)?;
        self.perhaps_answer()
    }

    /// Input from a developer who has not seen the latest output yet, and foretells it.
    fn type_ahead(&mut self) -> Result<()> {
        let (after, lag) = self.recent()?;
        let mut adverbs = json!({"after": after});
        let overtaken = lag.min(self.last_steps_with("show"));
        if overtaken > 0 && self.one_in(2)? {
            adverbs["early"] = json!(overtaken);
        }
        self.enter(adverbs)?;
        self.perhaps_answer()
    }

    /// The same over a long run of output, in which a character is split between two Seen.
    fn fall_behind(&mut self) -> Result<()> {
        let run = self.pick(&RUNS)?;
        self.developer()?;
        let after = self.show(json!({}))?;
        self.push(json!({"show": {"hex": "e298"}}));
        self.push(json!({"show": {"hex": "83"}}));
        for _ in 2..run {
            self.show(json!({}))?;
        }
        self.enter(json!({"after": after}))?;
        self.show(json!({})).map(drop)
    }

    /// Input that loses a race, with more on top. The user rejects it, or drops it without a word.
    fn race(&mut self) -> Result<()> {
        let more = self.pick(&[0, 0, 0, 1, 1, 4])?;
        if self.steps.iter().filter(|step| step["lost"] == true).count() + more >= MOST_LOST {
            return self.output();
        }
        let adverbs = match self.entropy.int_in_range(0..=3)? {
            0 | 1 => json!({"after": self.recent()?.0, "echo": data::text(self.entropy)?}),
            2 => json!({"after-input": NOTHING}),
            _ => json!({"after": NOTHING}),
        };
        let first = self.lose(adverbs)?;
        let mut last = first.clone();
        for _ in 0..more {
            last = self.lose(json!({"after": last, "after-input": last}))?;
        }
        if self.one_in(4)? {
            self.output()?;
        }
        if !self.one_in(4)? {
            self.push(json!({"reject": first}));
        }
        Ok(())
    }

    fn perhaps_answer(&mut self) -> Result<()> {
        if self.one_in(4)? { Ok(()) } else { self.output() }
    }

    /// How many of the last steps have this verb. The opening does not count.
    fn last_steps_with(&self, verb: &str) -> usize {
        self.steps[2..].iter().rev().take_while(|step| step.get(verb).is_some()).count()
    }
}
