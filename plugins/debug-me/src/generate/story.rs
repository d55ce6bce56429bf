//! Tells an honest session, one move at a time.

use conform_sdk::arbitrary::{Result, Unstructured};
use conform_sdk::{Args, Sample};
use serde_json::{Value, json};

use crate::script::{NOTHING, USER, View};

/// Few, so that their OpenPGP signatures are made once.
const DEVELOPERS: [&str; 4] = ["ada", "bob", "cy", "di"];
/// How far back a developer lags. Any verifier must search at least this far for hashes.
const MOST_LAG: usize = 6;
const TEXTS: [&str; 12] = [
    "y",
    "$ ",
    "ls\r",
    "\r\n",
    "ok\r\n$ ",
    "\u{1b}[2J",
    "\u{0}\u{7f}",
    "\"\\/",
    "é☃𝄞",
    "\u{2028}\u{fffd}",
    " \t ",
    "",
];
/// Each is on an edge of the text that a time is hashed as.
const TIMES: [f64; 16] = [
    0.0,
    1.0,
    120.0,
    0.1,
    0.09999999999999999,
    0.01,
    1e-9,
    9999999.0,
    9999999.999999998,
    1e7,
    12345678.9,
    -1.5,
    -0.01,
    5e-324,
    1e23,
    2.9802322387695312e-8,
];
/// Edits that change how any line is spelled, and not what it says.
const RESPELLINGS: [[&str; 2]; 3] = [
    ["{\"loggedMessage\":", " { \"loggedMessage\" :\t"],
    ["\"loggedHash\"", "\"logged\\u0048ash\""],
    ["\"loggedTimestamp\":1.8", "\"loggedTimestamp\":0.0"],
];

pub struct Story<'a, 'b> {
    pub entropy: &'a mut Unstructured<'b>,
    pub view: View,
    pub steps: Vec<Value>,
    /// The user's timeline: the id of each step, and whether it types.
    pub timeline: Vec<(String, bool)>,
    /// The developers whom the user has accepted.
    pub admitted: Vec<&'static str>,
    announced: usize,
    pub args: Args,
}

impl<'a, 'b> Story<'a, 'b> {
    pub fn new(entropy: &'a mut Unstructured<'b>) -> Self {
        let (view, steps, timeline, admitted, announced, args) = Default::default();
        Self { entropy, view, steps, timeline, admitted, announced, args }
    }

    pub fn choose_view(&mut self, views: &[View]) -> Result<()> {
        self.view = self.pick(views)?;
        Ok(())
    }

    pub fn tell_honestly(&mut self) -> Result<()> {
        self.open()?;
        if !self.one_in(8)? && !self.entropy.is_empty() {
            self.admit()?;
        }
        let most = if self.one_in(16)? { 30 } else { 7 };
        self.go_on(most)?;
        if self.view == View::Log && self.one_in(8)? {
            self.show(json!({"tamper": "as-received"}))?;
        }
        if self.view.direction().is_none() && self.one_in(8)? {
            let (index, edit) =
                (self.entropy.choose_index(self.steps.len())?, self.pick(&RESPELLINGS)?);
            self.steps[index]["edit"] = json!(edit);
        }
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

    /// The user's key and the first Seen.
    pub fn open(&mut self) -> Result<()> {
        let is_signed = self.one_in(12)?;
        self.push(
            json!({"announce": USER}),
            if is_signed { json!({"gpg": "primary"}) } else { json!({}) },
        );
        self.show(json!({})).map(drop)
    }

    /// Up to `most` honest moves.
    pub fn go_on(&mut self, most: u8) -> Result<()> {
        for _ in 0..self.entropy.int_in_range(0..=most)? {
            match self.entropy.int_in_range(0..=13)? {
                0..=2 => self.output()?,
                3 => self.visit()?,
                4 => self.chat()?,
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

    fn admit(&mut self) -> Result<()> {
        let name = DEVELOPERS[self.announced % DEVELOPERS.len()];
        let has_subkey = self.one_in(4)?;
        self.push(
            json!({"announce": name}),
            if has_subkey { json!({"gpg": "subkey"}) } else { json!({}) },
        );
        self.steps.push(json!({"accept": name}));
        self.announced += 1;
        self.admitted.push(name);
        Ok(())
    }

    /// Another developer joins, and is accepted, refused or ignored.
    fn visit(&mut self) -> Result<()> {
        let Some(&name) = DEVELOPERS.get(self.announced) else { return self.output() };
        let gpg = match self.entropy.int_in_range(0..=3)? {
            0 | 1 => return self.admit(),
            2 => "primary",
            _ => "none",
        };
        self.announced += 1;
        self.steps.push(json!({"announce": name, "gpg": gpg}));
        if !self.one_in(3)? {
            self.steps.push(json!({"refuse": name}));
        }
        Ok(())
    }

    fn chat(&mut self) -> Result<()> {
        let is_users = self.admitted.is_empty() || self.one_in(2)?;
        let (by, text) = (if is_users { USER } else { self.developer()? }, self.text()?);
        for _ in 0..if self.one_in(4)? { 2 } else { 1 } {
            self.steps.push(json!({"chat": text, "by": by}));
        }
        Ok(())
    }

    fn output(&mut self) -> Result<()> {
        let mut adverbs = self.time()?;
        let last_seen = self.timeline.iter().rposition(|(_, types)| !types).unwrap_or_default();
        if (2..=MOST_LAG).contains(&(self.timeline.len() - last_seen)) && self.one_in(8)? {
            adverbs["after"] = json!(self.timeline[last_seen].0);
        }
        self.show(adverbs).map(drop)
    }

    /// Input that follows the last Activity, so that its echoData does not matter.
    fn type_in_step(&mut self) -> Result<()> {
        let mut adverbs = self.time()?;
        if self.one_in(3)? {
            adverbs["echo"] = self.text()?;
        }
        if self.view == View::Log && self.last_step_shows() && self.one_in(6)? {
            adverbs["early"] = json!(1);
        }
        self.enter(adverbs)?;
        self.perhaps_answer()
    }

    /// Input from a developer who has not seen the latest output yet, and foretells it.
    fn type_ahead(&mut self) -> Result<()> {
        let (after, lag) = self.recent()?;
        let overtakes = lag > 0 && self.last_step_shows() && self.one_in(2)?;
        self.enter(if overtakes {
            json!({"after": after, "early": 1})
        } else {
            json!({"after": after})
        })?;
        self.perhaps_answer()
    }

    /// Input that loses a race. The user rejects it, or drops it without a word.
    fn race(&mut self) -> Result<()> {
        let adverbs = match self.entropy.int_in_range(0..=2)? {
            0 => json!({"after": self.recent()?.0, "echo": self.text()?}),
            1 => json!({"after-input": NOTHING}),
            _ => json!({"after": NOTHING}),
        };
        let lost = self.lose(adverbs)?;
        if self.one_in(3)? {
            self.lose(json!({"after": lost, "after-input": lost}))?;
        }
        if !self.one_in(4)? {
            self.steps.push(json!({"reject": lost}));
        }
        Ok(())
    }

    fn perhaps_answer(&mut self) -> Result<()> {
        if self.one_in(4)? { Ok(()) } else { self.output() }
    }

    /// Adds a Seen, and gives its id.
    pub fn show(&mut self, adverbs: Value) -> Result<String> {
        let step = json!({"show": self.text()?});
        let id = self.push(step, adverbs);
        self.timeline.push((id.clone(), false));
        Ok(id)
    }

    /// Adds an Entered that the user accepts, and gives its id.
    pub fn enter(&mut self, adverbs: Value) -> Result<String> {
        let step = json!({"type": self.text()?, "by": self.developer()?});
        let id = self.push(step, adverbs);
        self.timeline.push((id.clone(), true));
        Ok(id)
    }

    /// Adds an Entered that the user does not accept, and gives its id.
    pub fn lose(&mut self, adverbs: Value) -> Result<String> {
        let step = json!({"type": self.text()?, "by": self.developer()?, "lost": true});
        Ok(self.push(step, adverbs))
    }

    /// Adds a step with an id, which it gives. `adverbs` override the step's own members.
    pub fn push(&mut self, mut step: Value, adverbs: Value) -> String {
        let id = format!("m{}", self.steps.len() + 1);
        for (name, value) in adverbs.as_object().into_iter().flatten() {
            step[name] = value.clone();
        }
        step["id"] = json!(id);
        self.steps.push(step);
        id
    }

    /// The id of one of the latest items of the timeline, and how many come after it.
    pub fn recent(&mut self) -> Result<(String, usize)> {
        let lag = self.entropy.choose_index(self.timeline.len().min(MOST_LAG))?;
        Ok((self.timeline[self.timeline.len() - 1 - lag].0.clone(), lag))
    }

    fn last_step_shows(&self) -> bool {
        self.steps.len() > 2 && self.steps.last().is_some_and(|step| step.get("show").is_some())
    }

    fn text(&mut self) -> Result<Value> {
        if !self.one_in(5)? {
            return Ok(json!(self.pick(&TEXTS)?));
        }
        let length = self.pick(&[1, 2, 3, 8, 130])?;
        let mut bytes = vec![0; length];
        self.entropy.fill_buffer(&mut bytes)?;
        Ok(json!({"hex": base16ct::lower::encode_string(&bytes)}))
    }

    fn time(&mut self) -> Result<Value> {
        let seconds = match self.entropy.int_in_range(0..=15)? {
            0..=11 => return Ok(json!({})),
            12 | 13 => json!(self.pick(&TIMES)?),
            14 => json!(self.entropy.int_in_range(0..=u64::MAX >> 20)? as f64 / 1e9),
            _ => match f64::from_bits(self.entropy.arbitrary()?) {
                seconds if seconds.is_finite() => json!(seconds),
                _ => json!("Infinity"),
            },
        };
        Ok(json!({"elapsed": seconds}))
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> Result<T> {
        self.entropy.choose(choices).cloned()
    }

    /// False once the entropy is used up.
    pub fn one_in(&mut self, odds: u8) -> Result<bool> {
        Ok(self.entropy.int_in_range(1..=odds)? == odds)
    }
}
