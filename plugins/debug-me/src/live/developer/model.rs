//! What a developer must make of each message, and what it may send, by the state machines that
//! check logs.

use std::collections::HashSet;

use conform_sdk::{Error, Result, rule};

use crate::live::demand::{Ban, Demand};
use crate::live::ledger::{Entry, Ledger, UNKNOWN};
use crate::live::story::{Step, Story, Verb};
use crate::live::transcript::CLIENT;
use crate::message::{Links, Payload, VERSION};
use crate::openpgp::GpgKind;
use crate::script::USER;
use crate::session::{Developer, Id, Refusal, User};

const BAD_START: Ban =
    Ban::new(rule!("debug-me.live.developer.start"), "output in a session that opens wrongly");

#[derive(Default)]
pub struct Model {
    pub ledger: Ledger,
    pub opening: Opening,
    pub admission: Admission,
    pub last_output: Option<Id>,
    /// The output that was sent, with the input that it shows the user to have accepted.
    timeline: Vec<Id>,
    last_input: Option<Id>,
    /// The input that no output has followed yet, in order.
    pending: Vec<Id>,
    /// The input that was rejected, or that no honest user would have accepted.
    doubtful: HashSet<Id>,
    rejected: HashSet<Id>,
    announced: HashSet<String>,
    accepted: HashSet<String>,
    /// Whether output has had a prevEntered that no honest user would give it.
    is_muddled: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Opening {
    #[default]
    KeyDue,
    OutputDue,
    Done,
    /// Nothing may be accepted any more, for this reason.
    Broken(Ban),
}

/// What the user has said of the client's key.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Admission {
    #[default]
    Unanswered,
    Accepted,
    Refused,
    /// Both answers were given, and the spec does not say which holds.
    Disputed,
}

impl Model {
    pub fn of(story: &Story) -> Self {
        let what = "output from a server that has no version in common";
        let opening = match story.server.shares_version() {
            true => Opening::KeyDue,
            false => Opening::Broken(Ban::new(rule!("debug-me.live.connect"), what)),
        };
        Self { opening, ..Self::default() }
    }

    /// What a step demands of an honest developer, whose typing predicts its own echo.
    pub fn rehearse(&mut self, verb: Verb, step: &Step) -> Result<Option<Demand>> {
        let id = match verb {
            Verb::Show(data) => self.compose_output(data, step)?,
            Verb::Again(name) => self.ledger.find_sent(name)?,
            Verb::Type(data) if step.by.is_none() => {
                return self.rehearse_typing(data, step).map(|()| None);
            }
            Verb::Type(data) => {
                let id = self.compose_input(data, step)?;
                return Ok(Some(self.take_input(id)));
            }
            _ => return self.take_control(verb, step).map(Some),
        };
        Ok(Some(self.take_activity(id)))
    }

    fn rehearse_typing(&mut self, data: &[u8], step: &Step) -> Result<()> {
        step.ensure_plain()?;
        if data.is_empty() || self.opening != Opening::Done {
            return Err(Error::invalid("the client types at least one key, after some output"));
        }
        if self.admission != Admission::Accepted {
            return Ok(());
        }
        let echo = self.pending.last().map(|id| self.ledger[*id].data().into()).unwrap_or_default();
        let payload = Payload::Entered { data: data.into(), echo };
        let id = self.ledger.add(Entry::new(payload, self.input_links(), CLIENT));
        self.take_input(id);
        self.ledger.name(id, step.id.as_deref())
    }

    pub fn take_control(&mut self, verb: Verb, step: &Step) -> Result<Demand> {
        let author = Self::author(verb, step);
        let is_sound = !step.is_forged(author);
        if let (Verb::Announce(USER), Opening::KeyDue, true) = (verb, self.opening, is_sound) {
            self.opening = Opening::OutputDue;
            let is_plain = matches!(step.gpg, None | Some(GpgKind::None | GpgKind::Primary))
                && step.version.as_ref().is_none_or(|version| version == VERSION);
            return Ok(if is_plain { Demand::Accept } else { Demand::Either });
        }
        if self.opening != Opening::Done {
            if matches!(verb, Verb::Answer(CLIENT, _)) {
                return Err(Error::invalid(
                    "a client has no key to answer before the first output",
                ));
            }
            return Ok(self.break_opening());
        }
        let rule = rule!("debug-me.live.developer.signature");
        match verb {
            Verb::Announce(USER) => return Ok(Demand::refuse(rule, "a second key of the user's")),
            _ if !is_sound && author == USER => {
                return Ok(Demand::refuse(rule, "a Control that the user did not sign"));
            }
            _ if !is_sound => return Ok(Demand::Either),
            Verb::Announce(name) => _ = self.announced.insert(name.into()),
            Verb::Answer(..) | Verb::Reject(_) if author != USER => {
                let what = "a developer's word in place of the user's";
                return Ok(Demand::refuse(rule!("debug-me.live.developer.wait"), what));
            }
            Verb::Answer(CLIENT, is_accepted) => return Ok(self.answer_client(is_accepted)),
            Verb::Answer(name, _) if !self.announced.contains(name) => return Ok(Demand::Either),
            Verb::Answer(name, true) => _ = self.accepted.insert(name.into()),
            Verb::Answer(name, false) => _ = self.accepted.remove(name),
            Verb::Reject(name) => return self.reject(name),
            _ if author != USER && !self.accepted.contains(author) => return Ok(Demand::Either),
            _ => {}
        }
        Ok(Demand::Accept)
    }

    /// Whose Control a step is: the user's, unless it is a key or says who it is `from`.
    pub fn author<'a>(verb: Verb<'a>, step: &'a Step) -> &'a str {
        match (verb, step.from.as_deref()) {
            (_, Some(author)) | (Verb::Announce(author), None) => author,
            _ => USER,
        }
    }

    fn break_opening(&mut self) -> Demand {
        let ban = if let Opening::Broken(ban) = self.opening { ban } else { BAD_START };
        self.opening = Opening::Broken(ban);
        Demand::Refuse(ban)
    }

    fn answer_client(&mut self, is_accepted: bool) -> Demand {
        let answer = if is_accepted { Admission::Accepted } else { Admission::Refused };
        let is_first = self.admission == Admission::Unanswered;
        self.admission =
            if is_first || self.admission == answer { answer } else { Admission::Disputed };
        // A client that is refused may well leave.
        if is_first && is_accepted { Demand::Accept } else { Demand::Either }
    }

    fn reject(&mut self, name: &str) -> Result<Demand> {
        let id = self.ledger.find_sent(name)?;
        let position = self.pending.iter().position(|pending| *pending == id);
        let position =
            position.ok_or_else(|| Error::invalid("only pending input can be rejected"))?;
        // A user accepts or rejects in order, and what builds on rejected input falls with it.
        self.doubtful.extend(&self.pending[position..]);
        self.rejected.insert(id);
        Ok(Demand::Accept)
    }

    /// The input that an honest user would name as the last accepted, when it rejects `id`.
    pub fn accepted_before(&self, id: Id) -> Option<Id> {
        self.hopeful().take_while(|earlier| *earlier != id).last().or(self.last_input)
    }

    fn hopeful(&self) -> impl Iterator<Item = Id> {
        self.pending.iter().copied().filter(|id| !self.doubtful.contains(id))
    }

    /// The links of new input from a developer who has seen everything.
    pub fn input_links(&self) -> Links<Id> {
        let last = self.hopeful().last();
        let activity = last.filter(|id| self.is_fresh(*id)).or(self.last_output);
        Links { activity, entered: last.or(self.last_input) }
    }

    /// Whether input was made after the last output. The ledger is in the order of time.
    fn is_fresh(&self, input: Id) -> bool {
        self.last_output.is_none_or(|output| input.0 > output.0)
    }

    /// Adds output to the ledger. What the step leaves out is as an honest user sends it.
    pub fn compose_output(&mut self, data: &[u8], step: &Step) -> Result<Id> {
        let activity = self.ledger.link(step.after.as_deref(), self.input_links().activity)?;
        let usual = activity.filter(|id| self.ledger[*id].is_input()).or(self.last_input);
        let links =
            Links { activity, entered: self.ledger.link(step.after_input.as_deref(), usual)? };
        self.add(Payload::Seen(data.into()), links, step)
    }

    /// Adds the input of another developer to the ledger.
    pub fn compose_input(&mut self, data: &[u8], step: &Step) -> Result<Id> {
        let usual = self.input_links();
        let links = Links {
            activity: self.ledger.link(step.after.as_deref(), usual.activity)?,
            entered: self.ledger.link(step.after_input.as_deref(), usual.entered)?,
        };
        let echo = step.echo.as_ref().map(|echo| echo.0.clone()).unwrap_or_default();
        self.add(Payload::Entered { data: data.into(), echo }, links, step)
    }

    fn add(&mut self, payload: Payload, links: Links<Id>, step: &Step) -> Result<Id> {
        let entry = Entry::new(payload, links, step.by.as_deref().unwrap_or(USER));
        let id = self.ledger.add(Entry { is_forged: step.tamper.is_some(), ..entry });
        self.ledger.name(id, step.id.as_deref())?;
        Ok(id)
    }

    /// Takes note of new input. The demand is for another developer's, which the server relays.
    pub fn take_input(&mut self, id: Id) -> Demand {
        let entry = &self.ledger[id];
        let is_sound = entry.by == CLIENT
            || (self.accepted.contains(&entry.by)
                && !entry.is_forged
                && entry.links.entered == self.input_links().entered
                && self.input_fault(id).is_none());
        self.pending.push(id);
        if is_sound {
            return Demand::Accept;
        }
        self.doubtful.insert(id);
        Demand::Either
    }

    /// Takes note of output, or of any Activity that is sent again.
    pub fn take_activity(&mut self, id: Id) -> Demand {
        let entry = &self.ledger[id];
        let is_forged = entry.is_forged || entry.by != USER;
        let demand = match self.opening {
            _ if entry.is_input() => {
                Demand::refuse(rule!("debug-me.live.developer.chain"), "input as output")
            }
            Opening::OutputDue if !is_forged && entry.links.is_none() => Demand::Accept,
            Opening::Done if is_forged => Demand::refuse(
                rule!("debug-me.live.developer.signature"),
                "output that the user did not sign",
            ),
            Opening::Done => self.judge_links(entry.links),
            _ => self.break_opening(),
        };
        if demand == Demand::Accept {
            self.accept_output(id);
        }
        demand
    }

    fn judge_links(&self, Links { activity, entered }: Links<Id>) -> Demand {
        let mut chain = Developer::default();
        self.last_output.into_iter().for_each(|id| chain.accept_seen(id));
        if let Some(input) = activity.filter(|id| self.pending.contains(id)) {
            if self.doubtful.contains(&input) {
                return Demand::Either;
            }
            // Read to the letter, the spec forbids output after input that was typed ahead of the
            // last output. An honest user sends just that, once the echo has matched.
            if self.is_fresh(input) || self.user_accepts_up_to(input) {
                chain.entered_accepted(input);
            }
        }
        if !chain.allows(activity) {
            let what = "output that does not continue the chain";
            return Demand::refuse(rule!("debug-me.live.developer.chain"), what);
        }
        // prevEntered is not checked, but a client can restore only a hash that it has kept.
        let is_kept = |id: Id| self.ledger[id].is_input() && !self.doubtful.contains(&id);
        if entered.is_none_or(|id| id != UNKNOWN && is_kept(id)) {
            Demand::Accept
        } else {
            Demand::Either
        }
    }

    fn accept_output(&mut self, id: Id) {
        let Links { activity, entered } = self.ledger[id].links;
        if let Some(position) = self.pending.iter().position(|input| Some(*input) == activity) {
            let accepted = self.pending.drain(..=position);
            self.timeline.extend(accepted.filter(|input| !self.doubtful.contains(input)));
            self.last_input = activity;
        }
        self.is_muddled |= entered != self.last_input;
        self.timeline.push(id);
        (self.opening, self.last_output) = (Opening::Done, Some(id));
    }

    pub fn is_on_timeline(&self, id: Id) -> bool {
        self.timeline.contains(&id)
    }

    fn user(&self) -> User {
        let mut user = User::default();
        for &id in &self.timeline {
            match self.ledger[id].is_input() {
                true => user.accept_entered(id),
                false => user.send_seen(id, self.ledger[id].data()),
            }
        }
        user
    }

    /// Whether an honest user would now accept the pending input, as far as `last`.
    fn user_accepts_up_to(&self, last: Id) -> bool {
        let mut user = self.user();
        self.hopeful().take_while(|id| id.0 <= last.0).all(|id| {
            let entry = &self.ledger[id];
            let is_lawful = entry.links.entered == user.last_entered()
                && user.check_prev_activity(entry.links.activity, entry.echo()).is_ok();
            user.accept_entered(id);
            is_lawful
        })
    }

    /// What is wrong with the links of new input. It need not be accepted in the end, since more
    /// output may be on its way, but it must have a chance.
    pub fn input_fault(&self, id: Id) -> Option<&'static str> {
        let entry = &self.ledger[id];
        let Links { activity, entered } = entry.links;
        if [activity, entered].iter().flatten().any(|id| self.rejected.contains(id)) {
            return Some("builds on input that the user has rejected");
        }
        let is_pending = |link: Option<Id>| link.is_some_and(|id| self.pending.contains(&id));
        let is_placed = match self.user().check_prev_activity(activity, entry.echo()) {
            Ok(()) => true,
            Err(Refusal::Unechoed(output)) => entry.echo().starts_with(output),
            Err(Refusal::NotOnTimeline) => is_pending(activity),
        };
        if !is_placed {
            return Some("sends input that neither follows the last output nor predicts it");
        }
        // Unless all that is pending is its own and sound, a client can only guess what is accepted.
        let is_sure = self.pending.iter().all(|id| self.ledger[*id].by == CLIENT)
            && self
                .pending
                .iter()
                .all(|id| self.rejected.contains(id) || !self.doubtful.contains(id))
            && self.hopeful().last().is_none_or(|last| self.user_accepts_up_to(last));
        let is_right = match is_sure {
            true => entered == self.input_links().entered,
            false => entered == self.last_input || is_pending(entered),
        };
        (!is_right && !self.is_muddled)
            .then_some("sends input whose prevEntered is not the last input")
    }
}
