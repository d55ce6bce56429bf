//! Says who signed a session, and compares that with the keys that the caller trusts.

use std::collections::HashMap;

use conform_sdk::{Finding, rule};

use super::excuse::Scope;
use super::parties::Party;
use super::record::Id;
use super::state::Session;
use crate::message::{Action, Side};
use crate::openpgp::Trust;
use crate::place::Field;

impl Session<'_> {
    /// Every accepted developer must be trusted, and someone trusted must have taken part.
    pub fn check_trust(&mut self, trust: &Trust) {
        let signers = self.parties.all.iter_mut().flat_map(|party| &mut party.signers);
        signers.for_each(|signer| trust.forget_revoked_name(signer));
        if self.check_admissions(trust)
            && self.unsupported_key.is_none()
            && !self.parties.all.iter().any(|it| it.is_trusted(trust))
        {
            let message =
                "no session key is signed by a demanded key, so anyone could have made this";
            self.reporter.add(Finding::new(rule!("debug-me.signer.absent"), message));
        }
        self.check_vouching(trust);
    }

    /// Reports the accepted developers who are not trusted, and says whether there are none.
    pub fn check_admissions(&mut self, trust: &Trust) -> bool {
        // A key that cannot be verified is not called a stranger's: the input is refused instead.
        let is_undecided =
            |party: &Party| self.unsupported_key.is_some() && party.has_unsupported_gpg;
        let is_trusted = |party: &Party| party.is_trusted(trust) || is_undecided(party);
        let untrusted: Vec<_> =
            self.admissions().filter(|(_, party)| !party.is_some_and(is_trusted)).collect();
        let explain = |(index, party): (usize, Option<&Party>)| match party {
            Some(party) => {
                (index, format!("{party} is {}, not by a demanded key", describe_signers(party)))
            }
            None => (index, "the input does not show who signed this accepted key".into()),
        };
        let faults: Vec<_> = untrusted.into_iter().map(explain).collect();
        let is_clear = faults.is_empty();
        for (index, message) in faults {
            self.flag(index, Field::Content, rule!("debug-me.signer.untrusted"), message);
        }
        is_clear
    }

    /// A developer's key and chat name no session. Only input ties its signer to this one.
    fn check_vouching(&self, trust: &Trust) {
        for (party, vouched) in self.parties.all.iter().zip(self.vouched_output()) {
            if party.side == Side::Developer && party.is_trusted(trust) && vouched.is_none() {
                let message = format!(
                    "this session is not vouched for by {party}, who signed no input that builds on \
                     it: the key and any chat may have been copied from another log"
                );
                let (record, rule) =
                    (&self.records[party.announced_at], rule!("debug-me.signer.unbound"));
                self.reporter.add(record.finding(Field::Content, rule, message));
            }
        }
    }

    /// For each party, the record of the latest Seen that their input builds on.
    pub(super) fn vouched_output(&self) -> Vec<Option<usize>> {
        let mut vouched = vec![None; self.parties.all.len()];
        let mut built_on = HashMap::<Id, usize>::new();
        for record in &self.records {
            let (Some(entered), Ok(signer)) = (record.entered(), record.signer) else { continue };
            let seen = entered.links.activity.and_then(|id| {
                let named = self.find(id).filter(|&at| self.records[at].side == Side::User);
                named.or(built_on.get(&id).copied())
            });
            built_on.extend(seen.map(|seen| (entered.id, seen)));
            vouched[usize::from(signer)] = vouched[usize::from(signer)].max(seen);
        }
        vouched
    }

    /// The developers who may have typed, each with the record to report them at.
    fn admissions(&self) -> impl Iterator<Item = (usize, Option<&Party>)> {
        let answers_unknown = self.scope == Scope::DevelopersOnly;
        let known =
            self.parties.all.iter().filter(move |it| answers_unknown || it.answer.was_accepted());
        let strangers = self.records.iter().enumerate().filter(|(_, record)| {
            matches!(record.action(), Some(Action::KeyAccepted(key))
                if self.parties.find(Side::Developer, key).is_none())
        });
        let known = known.map(|party| (party.announced_at, Some(party)));
        known.chain(strangers.map(|(index, _)| (index, None)))
    }

    /// One line on who a party is.
    pub fn introduce(&self, party: &Party) -> String {
        match self.answer(party) {
            Some(answer) => format!("{party} ({answer}), {}", describe_signers(party)),
            None => format!("{party}, {}", describe_signers(party)),
        }
    }

    /// The user's answer to a developer's key, where the input can show it.
    pub fn answer(&self, party: &Party) -> Option<&'static str> {
        let is_known = party.side == Side::Developer && self.scope != Scope::DevelopersOnly;
        is_known.then(|| party.answer.word())
    }
}

fn describe_signers(party: &Party) -> String {
    let signers: Vec<_> = party.signers.iter().map(ToString::to_string).collect();
    match (signers.is_empty(), party.claims_gpg) {
        (true, false) => "signed by no GPG key".into(),
        (true, true) if party.has_unsupported_gpg => {
            "signed by a GPG key of an unsupported kind".into()
        }
        (true, true) => "signed by no GPG key that verifies".into(),
        (false, _) => format!("signed by {}", signers.join(" and ")),
    }
}
