//! Says who signed a session, and compares that with the keys that the caller trusts.

use conform_sdk::{Context, Finding, rule};

use super::excuse::Scope;
use super::parties::Party;
use super::state::Session;
use crate::message::{Action, Side};
use crate::openpgp::Trust;
use crate::place::Field;

impl Session<'_> {
    /// Every accepted developer must be trusted, and someone trusted must have taken part.
    pub fn check_trust(&mut self, trust: &Trust) {
        let is_trusted = |party: &Party| party.signers.iter().any(|signer| trust.covers(signer));
        let untrusted: Vec<_> =
            self.admissions().filter(|(_, party)| !party.is_some_and(is_trusted)).collect();
        let explain = |(index, party): (usize, Option<&Party>)| match party {
            Some(party) => {
                (index, format!("{party} is {}, not by a demanded key", describe_signers(party)))
            }
            None => (index, "the input does not show who signed this accepted key".into()),
        };
        let faults: Vec<_> = untrusted.into_iter().map(explain).collect();
        if faults.is_empty() && !self.parties.all.iter().any(is_trusted) {
            let message =
                "no session key is signed by a demanded key, so anyone could have made this";
            self.reporter.add(Finding::new(rule!("debug-me.signer.absent"), message));
        }
        for (index, message) in faults {
            self.flag(index, Field::Content, rule!("debug-me.signer.untrusted"), message);
        }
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

    pub fn state_facts(&self, cx: &Context<'_>, has_demand: bool) {
        for party in &self.parties.all {
            cx.fact("signer", &self.introduce(party));
        }
        let unproved = "that nothing was cut from the end, the timestamps, or that the chat is \
                        whole and in order";
        cx.fact("not proved", unproved);
        if !has_demand {
            let unproved = "who holds these keys: anyone can make a key of any name, so compare \
                            the fingerprints, or set `signer` or `keyring`";
            cx.fact("not proved", unproved);
        }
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
        (true, true) => "signed by no GPG key that verifies".into(),
        (false, _) => format!("signed by {}", signers.join(" and ")),
    }
}
