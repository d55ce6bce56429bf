//! What a user must make of each key and each input, by the state machines that check logs.

use std::collections::{BTreeMap, HashSet};

use conform_sdk::{Error, Result, rule};

use crate::live::demand::{Ban, Demand};
use crate::live::ledger::{Entry, Ledger, UNKNOWN};
use crate::live::story::{Step, Verb};
use crate::live::transcript::CLIENT;
use crate::message::{Links, Payload, VERSION};
use crate::openpgp::{self, GpgKind};
use crate::script::SessionKeys;
use crate::session::{Developer, Id, Refusal, User};

#[derive(Default)]
pub struct Model {
    pub ledger: Ledger,
    timeline: User,
    /// The user's own output must pass a developer's check.
    chain: Developer,
    last: Option<Id>,
    keys: BTreeMap<String, Standing>,
    /// Who types, unless a step says otherwise: the last developer to announce a key.
    typist: Option<String>,
    refused: HashSet<Id>,
    /// The input whose hash a user has no way to learn.
    nameless: HashSet<Id>,
}

#[derive(Clone, Copy, PartialEq)]
enum Standing {
    /// Announced with no fault, and not answered yet.
    Waiting,
    Accepted,
    Refused,
    /// Accepted, and refused later.
    Withdrawn,
}

impl Model {
    /// What a step demands of an honest user, which accepts all that it may.
    pub fn rehearse(&mut self, verb: Verb, step: &Step) -> Result<Option<Demand>> {
        let id = match verb {
            Verb::Show([]) => return Err(Error::invalid("a terminal cannot print nothing")),
            Verb::Show(data) => {
                step.ensure_plain()?;
                let id = self.add_output(data, self.honest_links());
                return self.ledger.name(id, step.id.as_deref()).map(|()| None);
            }
            _ if self.last.is_none() => return Err(Error::invalid("a story starts with `show`")),
            Verb::Announce(name) => {
                let demand = self.announce(name, step)?;
                if !step.at_once {
                    self.answer(name, demand.ban().is_none());
                }
                return Ok(Some(demand));
            }
            Verb::Type(data) => self.compose(data, step)?,
            Verb::Again(name) => self.ledger.find_sent(name)?,
            Verb::Chat(_) | Verb::Answer(..) => return self.author(step).map(|_| None),
            _ => return Err(Error::invalid("only the client, as the user, can reject input")),
        };
        let demand = self.judge(id);
        self.settle(id, demand.ban().is_none());
        Ok(Some(demand))
    }

    pub fn judge_key(&self, name: &str, step: &Step) -> Result<Demand> {
        let rule = rule!("debug-me.live.user.key");
        let gpg = step.gpg.unwrap_or(GpgKind::Primary);
        let is_known = self.keys.contains_key(name);
        Ok(match gpg_demand(name, gpg)? {
            _ if self.was_accepted(name) => Demand::Either,
            _ if step.is_forged(name) => Demand::refuse(rule, "a key that did not sign itself"),
            // The signature itself is good, and the user may have its GPG key from before.
            _ if is_known && gpg == GpgKind::WrongExport => Demand::Either,
            Demand::Accept if is_known || step.version.as_ref().is_some_and(|it| it != VERSION) => {
                Demand::Either
            }
            demand => demand,
        })
    }

    pub fn announce(&mut self, name: &str, step: &Step) -> Result<Demand> {
        let demand = self.judge_key(name, step)?;
        if !self.was_accepted(name) {
            let is_waiting = demand.ban().is_none();
            let standing = if is_waiting { Standing::Waiting } else { Standing::Refused };
            self.keys.insert(name.into(), standing);
        }
        self.typist = Some(name.into());
        Ok(demand)
    }

    pub fn answer(&mut self, name: &str, is_accepted: bool) {
        let standing = match is_accepted {
            true => Standing::Accepted,
            false if self.was_accepted(name) => Standing::Withdrawn,
            false => Standing::Refused,
        };
        self.keys.insert(name.into(), standing);
    }

    pub fn was_accepted(&self, name: &str) -> bool {
        matches!(self.keys.get(name), Some(Standing::Accepted | Standing::Withdrawn))
    }

    /// A developer whose input the user must look at.
    pub fn accepted_key(&self) -> Option<String> {
        let found = self.keys.iter().find(|(_, standing)| **standing == Standing::Accepted);
        found.map(|(name, _)| name.clone())
    }

    /// Who sends a step's message.
    pub fn author(&self, step: &Step) -> Result<String> {
        let author = step.from.as_ref().or(step.by.as_ref()).or(self.typist.as_ref()).cloned();
        author.ok_or_else(|| Error::invalid("no key is announced yet, so `by` is needed"))
    }

    /// Adds input to the ledger. What the step leaves out is as an honest developer sends it.
    pub fn compose(&mut self, data: &[u8], step: &Step) -> Result<Id> {
        let usual = self.honest_links();
        let links = Links {
            activity: self.ledger.link(step.after.as_deref(), usual.activity)?,
            entered: self.ledger.link(step.after_input.as_deref(), usual.entered)?,
        };
        let echo = step.echo.as_ref().map_or(self.output_since(links.activity), |echo| &echo.0);
        let payload = Payload::Entered { data: data.into(), echo: echo.into() };
        let entry = Entry::new(payload, links, &self.author(step)?);
        let id = self.ledger.add(Entry { is_forged: step.tamper.is_some(), ..entry });
        self.ledger.name(id, step.id.as_deref())?;
        Ok(id)
    }

    pub fn output_since(&self, id: Option<Id>) -> &[u8] {
        match self.timeline.check_prev_activity(id, &[]) {
            Err(Refusal::Unechoed(output)) => output,
            _ => &[],
        }
    }

    pub fn judge(&self, id: Id) -> Demand {
        let entry = &self.ledger[id];
        let standing = self.keys.get(&entry.by).copied();
        let Links { activity, entered } = entry.links;
        let (rule, what) = match self.timeline.check_prev_activity(activity, entry.echo()) {
            _ if !entry.is_input() => (rule!("debug-me.live.user.terminal"), "its own output"),
            _ if entry.is_forged => {
                (rule!("debug-me.live.user.signature"), "input with a bad signature")
            }
            _ if matches!(standing, None | Some(Standing::Refused)) => {
                (rule!("debug-me.live.user.outsider"), "input from a key that is not accepted")
            }
            _ if self.timeline.turn_of(id).is_some() => {
                (rule!("debug-me.live.user.prev-entered"), "the same input a second time")
            }
            _ if entered != self.timeline.last_entered() => (
                rule!("debug-me.live.user.prev-entered"),
                "input whose prevEntered is not the input last accepted",
            ),
            Err(Refusal::NotOnTimeline) => (
                rule!("debug-me.live.user.echo"),
                "input whose prevActivity is no accepted Activity",
            ),
            Err(Refusal::Unechoed(_)) => (
                rule!("debug-me.live.user.echo"),
                "input whose echoData is not the output since its prevActivity",
            ),
            // A user may remember what it has refused, and may take a key back.
            Ok(()) if standing != Some(Standing::Accepted) || self.refused.contains(&id) => {
                return Demand::Either;
            }
            Ok(()) => return Demand::Accept,
        };
        Demand::Refuse(Ban::new(rule, what).answerable(self.can_be_named(id)))
    }

    /// The hashes do not travel, so only input that verifies under known ones has a name.
    fn can_be_named(&self, id: Id) -> bool {
        let entry = &self.ledger[id];
        let is_known = |link: Id| link != UNKNOWN && !self.nameless.contains(&link);
        entry.is_input()
            && !entry.is_forged
            && self.keys.get(&entry.by) == Some(&Standing::Accepted)
            && entry.links.activity.is_none_or(is_known)
            && entry.links.entered.is_none_or(|link| is_known(link) && self.ledger[link].is_input())
    }

    /// Records what became of input.
    pub fn settle(&mut self, id: Id, is_accepted: bool) {
        if is_accepted {
            self.timeline.accept_entered(id);
            self.chain.entered_accepted(id);
            self.last = Some(id);
            self.nameless.remove(&id);
        } else if self.timeline.turn_of(id).is_none() {
            self.refused.insert(id);
            if !self.can_be_named(id) {
                self.nameless.insert(id);
            }
        }
    }

    /// The last Activity, and the last input that was accepted.
    pub fn honest_links(&self) -> Links<Id> {
        Links { activity: self.last, entered: self.timeline.last_entered() }
    }

    pub fn continues_chain(&self, prev_activity: Option<Id>) -> bool {
        self.chain.allows(prev_activity)
    }

    pub fn add_output(&mut self, data: &[u8], links: Links<Id>) -> Id {
        let id = self.ledger.add(Entry::new(Payload::Seen(data.into()), links, CLIENT));
        self.timeline.send_seen(id, data);
        self.chain.accept_seen(id);
        self.last = Some(id);
        id
    }
}

/// A user under test trusts every GPG key, so only the signature decides.
fn gpg_demand(name: &str, kind: GpgKind) -> Result<Demand> {
    let refusal = |what| Ban::new(rule!("debug-me.live.user.key"), what).answerable(true);
    if kind == GpgKind::Primary {
        return Ok(Demand::Accept);
    }
    let key = SessionKeys::default().key(name);
    let Some(gpg) = openpgp::sign_session_key(name, &key, kind)? else {
        return Ok(Demand::Refuse(refusal("a key with no GPG signature")));
    };
    Ok(match openpgp::verify(&gpg, &key, None) {
        Ok(verified) if verified.problem.is_none() && verified.flaw.is_none() => Demand::Accept,
        Err(Error::Invalid(_)) => Demand::Refuse(refusal("a key with a bad GPG signature")),
        _ => Demand::Either,
    })
}
