//! Random stories, and smaller versions of one. The models say what each step demands.

use conform_sdk::generate::Dice;
use conform_sdk::{Result, Sample, shrink};
use serde_json::{Value, json};

use super::demand::Demand;
use super::ledger::UNKNOWN_NAME;
use super::rehearsal;
use super::story::Story;
use crate::message::Side;
use crate::script::NOTHING;

/// The real user's search for hashes is quadratic in the length of a session.
const MOST_MOVES: usize = 10;
/// The members that a step can do without.
const OVERRIDES: [&str; 8] =
    ["frame", "elapsed", "echo", "after-input", "after", "tamper", "gpg", "by"];
const BAD_GPG: [&str; 6] =
    ["none", "other-session-key", "replaced-text", "forged", "wrong-export", "garbage"];
const DAMAGE: [&str; 5] = ["signature", "data", "elapsed", "short-signature", "other-signature"];

struct Draft<'a> {
    dice: Dice<'a>,
    side: Side,
    steps: Vec<Value>,
}

pub fn sample(side: Side, dice: Dice) -> Result<Sample> {
    let prompt = json!({"show": "prompt$ ", "id": "prompt"});
    let steps = match side {
        Side::User => vec![prompt, json!({"announce": "ada"})],
        Side::Developer => vec![json!({"announce": "user"}), prompt],
    };
    let is_strict = side == Side::User && dice.turn_below(4) == 3;
    let mut draft = Draft { dice, side, steps };
    let moves = match side {
        Side::Developer if !draft.admit_client() => 0,
        _ => draft.dice.between(3..=MOST_MOVES),
    };
    for number in 1..=moves {
        let steps = match side {
            Side::User => draft.move_against_user(number),
            Side::Developer => draft.move_against_developer(number, number == moves),
        };
        draft.add(steps, number == moves);
    }
    annotated(side, json!({"strict": is_strict, "steps": draft.steps}))
}

impl Draft<'_> {
    /// Ends a developer's opening, most often with its acceptance. Gives whether more can follow.
    fn admit_client(&mut self) -> bool {
        let (accept, keys) = (json!({"accept": "client"}), json!({"type": "<early>"}));
        let damage = json!(self.dice.pick(&DAMAGE));
        let (steps, goes_on) = match self.dice.turn_below(16) {
            11 => (vec![keys, json!({"show": "<output>"}), accept], true),
            12 => (vec![json!({"refuse": "client"}), keys], false),
            13 => (vec![json!({"accept": "client", "tamper": damage}), keys], false),
            14 => {
                let index = self.dice.below(2);
                self.steps[index]["tamper"] = damage;
                (Vec::new(), false)
            }
            15 => {
                self.steps.insert(self.dice.below(2), json!({"chat": "<chat>"}));
                (Vec::new(), false)
            }
            _ => (vec![accept], true),
        };
        self.steps.extend(steps);
        goes_on
    }

    /// Keeps steps only if the story can still be played.
    fn add(&mut self, steps: Vec<Value>, is_last: bool) {
        let longer = [&self.steps[..], &steps].concat();
        let demands = parse(&json!({"steps": longer}))
            .and_then(|story| rehearsal::demands(self.side, &story));
        // A developer that refuses mostly hangs up, which would leave later steps unplayed.
        let may_end = |demand: &Option<Demand>| demand.is_some_and(|it| it != Demand::Accept);
        let ends_early = |demands: &[Option<Demand>]| {
            self.side == Side::Developer && !is_last && demands.iter().any(may_end)
        };
        if demands.is_ok_and(|demands| !ends_early(&demands)) {
            self.steps = longer;
        }
    }

    fn move_against_user(&mut self, number: usize) -> Vec<Value> {
        let step = match self.dice.below(12) {
            0..=3 => self.input_for_user(number),
            4 | 5 => return self.crossing(number),
            6..=8 => {
                let text = self.dice.pick(&["a", "b", "ab", "\r\n$ ", "Erase? "]);
                json!({"show": text, "id": format!("out{number}")})
            }
            9 => json!({"again": self.earlier(&["type", "show"])}),
            10 => {
                let mut key = json!({"announce": self.dice.pick(&["bob", "eve"])});
                if self.dice.one_in(2) {
                    key["gpg"] = json!(self.dice.pick(&BAD_GPG));
                }
                let input = json!({"type": format!("<key{number}>"), "by": key["announce"]});
                return vec![key, input];
            }
            _ => match self.dice.below(3) {
                0 => {
                    let from = self.dice.pick(&["eve", "ada"]);
                    let input = json!({"type": format!("<key{number}>"), "by": "eve"});
                    return vec![json!({"accept": "eve", "from": from}), input];
                }
                1 => json!({"ping": "<ping>"}),
                _ => json!({"chat": "hello", "from": "ada"}),
            },
        };
        vec![step]
    }

    /// Output, and input that was typed before it came. Its prediction is right, or nearly so.
    fn crossing(&mut self, number: usize) -> Vec<Value> {
        let after = self.earlier(&["show", "type"]);
        let mut input = json!({"type": format!("<key{number}>"), "id": format!("in{number}")});
        (input["by"], input["after"]) = (json!("ada"), after);
        if let Some(echo) =
            self.dice.pick(&[None, None, Some(""), Some("a"), Some("b"), Some("abc")])
        {
            input["echo"] = json!(echo);
        }
        vec![json!({"show": "ab", "id": format!("out{number}")}), input]
    }

    fn input_for_user(&mut self, number: usize) -> Value {
        let mut step = json!({"type": format!("<key{number}>"), "id": format!("in{number}")});
        step["by"] = json!(self.dice.pick(&["ada", "ada", "ada", "ada", "bob", "eve"]));
        if self.dice.one_in(2) {
            step["after"] = self.link(&["show", "type"]);
            if self.dice.one_in(2) {
                step["echo"] = json!(self.dice.pick(&["", "a", "b", "ab", "aab", "x"]));
            }
        }
        if self.dice.one_in(5) {
            step["after-input"] = self.link(&["type"]);
        }
        self.vary(&mut step, Some(10));
        step
    }

    fn move_against_developer(&mut self, number: usize, is_last: bool) -> Vec<Value> {
        let (keys, id) = (format!("<key{number}>"), format!("in{number}"));
        let has_bob = self.steps.iter().any(|step| step["accept"] == "bob");
        let step = match if is_last { self.dice.below(6) } else { self.dice.below(13) } {
            0..=4 => self.output(number, is_last),
            5 => json!({"again": self.earlier(&["show"])}),
            6..=9 => json!({"type": keys, "id": id}),
            10 if has_bob => json!({"type": keys, "id": id, "by": "bob"}),
            10 => return vec![json!({"announce": "bob"}), json!({"accept": "bob"})],
            11 => json!({"ping": "<ping>"}),
            _ => json!({"reject": self.earlier(&["type"])}),
        };
        vec![step]
    }

    fn output(&mut self, number: usize, is_last: bool) -> Value {
        let mut step = json!({"show": format!("<output{number}>"), "id": format!("out{number}")});
        if self.dice.one_in(2) {
            step["after"] = self.link(&["show", "type"]);
            let named = self.steps.iter().find(|earlier| earlier["id"] == step["after"]);
            if let Some(keys) = named.and_then(|earlier| earlier.get("type")) {
                step["show"] = keys.clone();
            }
        }
        if self.dice.one_in(8) {
            step["after-input"] = self.link(&["type"]);
        }
        if is_last && self.dice.one_in(4) {
            step["by"] = json!("bob");
        }
        self.vary(&mut step, is_last.then_some(5));
        step
    }

    fn vary(&mut self, step: &mut Value, odds_of_damage: Option<usize>) {
        if odds_of_damage.is_some_and(|odds| self.dice.one_in(odds)) {
            step["tamper"] = json!(self.dice.pick(&DAMAGE));
        }
        if self.dice.one_in(10) {
            step["frame"] = json!(self.dice.pick(&["fragmented", "unknown-field"]));
        }
        if self.dice.one_in(10) {
            step["elapsed"] = json!(self.dice.pick(&[0.0, 0.05, 1.0, 1e7, 2.713258e-3]));
        }
    }

    fn link(&mut self, verbs: &[&str]) -> Value {
        match self.dice.below(10) {
            8 => json!(NOTHING),
            9 => json!(UNKNOWN_NAME),
            _ => self.earlier(verbs),
        }
    }

    /// The id of an earlier step with one of these verbs, most often a recent one.
    fn earlier(&mut self, verbs: &[&str]) -> Value {
        let steps =
            self.steps.iter().rev().filter(|step| verbs.iter().any(|verb| !step[verb].is_null()));
        let ids = Vec::from_iter(steps.filter_map(|step| step.get("id")));
        let back = self.dice.below(ids.len()).min(self.dice.below(2 * ids.len()));
        ids.get(back).map_or(json!(NOTHING), |id| (*id).clone())
    }
}

/// The `step`th smaller story that can be played: with fewer steps, or with a plainer one.
pub fn simplify(side: Side, sample: &Sample, step: usize) -> Option<Sample> {
    let story: Value = serde_json::from_slice(&sample.input).ok()?;
    let steps = story["steps"].as_array()?;
    let cuts = shrink::from_the_end(steps.len()).map(|run| without_steps(steps, run));
    let places = (0..steps.len()).flat_map(|index| OVERRIDES.map(|key| (index, key)));
    let plainer = places.filter_map(|(index, key)| {
        let mut steps = steps.clone();
        steps[index].as_object_mut()?.shift_remove(key).map(|_| steps)
    });
    let with_steps = |steps: Vec<Value>| json!({"strict": story["strict"], "steps": steps});
    let lenient = (story["strict"] == true).then(|| json!({"steps": steps}));
    let candidates = lenient.into_iter().chain(cuts.chain(plainer).map(with_steps));
    candidates.filter_map(|story| annotated(side, story).ok()).nth(step)
}

/// A link to a step that is cut becomes the usual one.
fn without_steps(steps: &[Value], run: std::ops::Range<usize>) -> Vec<Value> {
    let cut = Vec::from_iter(steps[run.clone()].iter().filter_map(|step| step.get("id")));
    let mut kept = shrink::without(steps, run);
    for members in kept.iter_mut().filter_map(Value::as_object_mut) {
        members.retain(|key, value| !(key.starts_with("after") && cut.contains(&&*value)));
    }
    kept
}

/// A sample in which each step that may be refused says so, for the reader of a saved vector.
fn annotated(side: Side, mut story: Value) -> Result<Sample> {
    if story["strict"] != true {
        story.as_object_mut().map(|members| members.shift_remove("strict"));
    }
    let demands = rehearsal::demands(side, &parse(&story)?)?;
    let steps = story["steps"].as_array_mut().into_iter().flatten();
    for (members, demand) in steps.filter_map(Value::as_object_mut).zip(demands) {
        members.shift_remove("expect");
        if let Some(demand) = demand.filter(|demand| *demand != Demand::Accept) {
            members.insert("expect".into(), json!(demand.expectation()));
        }
    }
    let mut sample = Sample::new(story.to_string());
    sample.value = Some(story);
    Ok(sample)
}

fn parse(story: &Value) -> Result<Story> {
    Story::parse(story.to_string().as_bytes())
}
