//! The rules for a `SessionKey` message.

use conform_sdk::{Error, Result};

use ed25519_dalek::VerifyingKey;

use super::{Content, Session};
use crate::message::{Action, Gpg, Side, VERSION};
use crate::report::{Field, quote_bytes};
use crate::{openpgp, rules};

impl Session<'_> {
    /// Judges the record at `index`, if it announces a key.
    pub(super) fn check_announcement(&mut self, index: usize) -> Result<()> {
        let record = &mut self.records[index];
        let Content::Control(action) = &mut record.content else { return Ok(()) };
        let Action::SessionKey { key, gpg, version } = &mut **action else { return Ok(()) };
        let (side, gpg) = (record.side, gpg.take());
        let Some(party) = self.parties.find(side, key) else { return Ok(()) };
        self.parties.all[party].claims_gpg |= gpg.is_some();
        if record.signer.is_none() {
            return Ok(());
        }
        if version != VERSION.as_bytes() {
            let rule = if side == Side::User { rules::VERSION } else { rules::DEVELOPER_VERSION };
            let found = quote_bytes(version);
            let message = format!("the {side} announces version {found}, expected `{VERSION}`");
            self.flag(index, Field::Content, rule, message);
        }
        if self.parties.all[party].verifier.as_ref().is_some_and(VerifyingKey::is_weak) {
            let message = "the session key has small order, so anyone can sign with it".into();
            self.flag(index, Field::Content, rules::WEAK_KEY, message);
        }
        gpg.map_or(Ok(()), |gpg| self.check_gpg(index, party, &gpg))
    }

    fn check_gpg(&mut self, index: usize, party: usize, gpg: &Gpg) -> Result<()> {
        match openpgp::verify(gpg, &self.parties.all[party].key) {
            Ok(openpgp::Verified { signer, doubt, flaw }) => {
                if let Some((part, flaw)) = flaw {
                    let message = format!("the armour of the GPG {part} has {flaw}");
                    self.flag(index, Field::Content, rules::GPG_ARMOUR, message);
                }
                if let Some(doubt) = doubt {
                    let message =
                        format!("the signature of {} holds, but {doubt}", signer.fingerprint);
                    self.flag(index, Field::Content, rules::GPG_VALIDITY, message);
                }
                let signers = &mut self.parties.all[party].signers;
                if !signers.contains(&signer) {
                    signers.push(signer);
                }
            }
            Err(Error::Invalid(message)) => self.flag(index, Field::Content, rules::GPG, message),
            Err(cause) => {
                return Err(Error::refused(format!("{}: {cause}", self.records[index].place)));
            }
        }
        Ok(())
    }
}
