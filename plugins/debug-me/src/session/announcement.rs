//! The rules for a `SessionKey` message.

use conform_sdk::text::quote_bytes;
use conform_sdk::{Error, Result, rule};
use ed25519_dalek::VerifyingKey;

use super::record::Content;
use super::state::Session;
use crate::message::{Action, Gpg, Side, VERSION};
use crate::openpgp;
use crate::place::Field;

impl Session<'_> {
    /// Judges the record at `index`, if it announces a key.
    pub(super) fn check_announcement(&mut self, index: usize) -> Result<()> {
        let record = &mut self.records[index];
        let Content::Control(action) = &mut record.content else { return Ok(()) };
        let Action::SessionKey { key, gpg, version } = &mut **action else { return Ok(()) };
        let (side, gpg) = (record.side, gpg.take());
        let Some(party) = self.parties.find(side, key) else { return Ok(()) };
        self.parties.all[party].claims_gpg |= gpg.is_some();
        if record.signer.is_err() {
            return Ok(());
        }
        if version != VERSION.as_bytes() {
            let rule = if side == Side::User {
                rule!("debug-me.version")
            } else {
                rule!("debug-me.version.developer")
            };
            let found = quote_bytes(version);
            let message = format!("the {side} announces version {found}, expected `{VERSION}`");
            self.flag(index, Field::Content, rule, message);
        }
        if self.parties.all[party].verifier.as_ref().is_some_and(VerifyingKey::is_weak) {
            let message = "the session key has small order, so anyone can sign with it".into();
            self.flag(index, Field::Content, rule!("debug-me.signature.weak-key"), message);
        }
        gpg.map_or(Ok(()), |gpg| self.check_gpg(index, party, &gpg))
    }

    fn check_gpg(&mut self, index: usize, party: usize, gpg: &Gpg) -> Result<()> {
        match openpgp::verify(gpg, &self.parties.all[party].key) {
            Ok(openpgp::Verified { signer, problem, flaw }) => {
                if let Some((part, flaw)) = flaw {
                    let message = format!("the armour of the GPG {part} has {flaw}");
                    self.flag(index, Field::Content, rule!("debug-me.gpg.armour"), message);
                }
                if let Some(problem) = problem {
                    let message =
                        format!("the signature of {} holds, but {problem}", signer.fingerprint);
                    self.flag(index, Field::Content, rule!("debug-me.gpg.validity"), message);
                }
                let signers = &mut self.parties.all[party].signers;
                if !signers.contains(&signer) {
                    signers.push(signer);
                }
            }
            Err(Error::Invalid(message)) => {
                self.flag(index, Field::Content, rule!("debug-me.gpg"), message)
            }
            Err(cause) => {
                return Err(Error::refused(format!("{}: {cause}", self.records[index].place)));
            }
        }
        Ok(())
    }
}
