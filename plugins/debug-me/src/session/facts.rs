//! What every report says beside its findings: who signed, and what the input does not prove.

use conform_sdk::Context;
use conform_sdk::text::count;

use super::record::{Fate, Record};
use super::state::Session;
use crate::message::Side;
use crate::openpgp::Trust;

impl Session<'_> {
    pub fn state_facts(&self, cx: &Context<'_>, trust: Option<&Trust>) {
        for party in &self.parties.all {
            cx.fact("signer", &self.introduce(party));
        }
        if self.unchecked > 0 {
            let number = count(self.unchecked, "signature");
            cx.fact("not checked", &format!("{number}, so those messages may have been changed"));
        }
        let is_open =
            |it: &&Record| it.side == Side::Developer && it.fate() == Some(Fate::Unanswered);
        let mut open = self.records.iter().filter(is_open);
        if let Some(first) = open.next() {
            let (number, place) = (count(1 + open.count(), "input"), first.place);
            cx.fact(
                "may have run",
                &format!("{number} that the user did not answer, from {place}"),
            );
        }
        let unproved = "that nothing was cut from the end, the timestamps, or that the chat is \
                        whole and in order";
        cx.fact("not proved", unproved);
        if let Some((first, number)) = self.ignored_echoes {
            let (number, place) = (count(number, "input"), self.records[first].place);
            let unproved = format!(
                "that no echo was removed: {number} predicted one that does not come first, from {place}"
            );
            cx.fact("not proved", &unproved);
        }
        if let Some(trust) = trust {
            for (party, vouched) in self.parties.all.iter().zip(self.vouched_output()) {
                if let Some(index) = vouched.filter(|_| party.is_trusted(trust)) {
                    let place = self.records[index].place;
                    let unproved = format!(
                        "that {party} saw any output after {place}, or what their chat answers"
                    );
                    cx.fact("not proved", &unproved);
                }
            }
        } else {
            let unproved = "who holds these keys: anyone can make a key of any name, so compare \
                            the fingerprints, or set `signer` or `keyring`";
            cx.fact("not proved", unproved);
        }
    }
}
