//! The GPG keys that the `signer` and `keyring` options name as trusted.

use std::collections::HashSet;

use conform_sdk::text::{self, quote};
use conform_sdk::{Args, Error, FileArg, Result};
use pgp::packet::Signature;

use super::certificate::{self, Signer, fingerprint};
use super::export::{self, Export};

#[derive(Default)]
pub struct Trust {
    trusted: HashSet<String>,
    /// A keyring's revocations count, whatever a log's own copy of the key says.
    revocations: Vec<Signature>,
    revoked_subkeys: HashSet<String>,
    /// Each is a key's fingerprint and a user id.
    revoked_names: HashSet<(String, String)>,
    /// The kind of a key in a keyring that could not be read.
    unreadable: Option<String>,
}

impl Trust {
    /// `None` if neither option is set.
    pub fn from_args(args: &Args) -> Result<Option<Self>> {
        let mut trust = Self::default();
        for text in args.texts("signer") {
            trust.trusted.insert(parse_fingerprint(text)?);
        }
        for file in args.files("keyring") {
            trust.add_keyring(&file).map_err(|cause| {
                let name = quote(&file.name);
                Error::refused(format!(
                    "the keyring {name} is not what `gpg --export` writes: {cause}"
                ))
            })?;
        }
        if !trust.trusted.is_empty() {
            return Ok(Some(trust));
        }
        if let Some(kind) = trust.unreadable {
            return Err(Error::refused(format!(
                "the keyring's key uses {kind}, which is not supported"
            )));
        }
        // Ignoring an empty list would let every signer pass.
        match ["signer", "keyring"].into_iter().find(|name| args.get(name).is_some()) {
            Some(name) => Err(Error::refused(format!("`{name}` is set, but names no key"))),
            None => Ok(None),
        }
    }

    pub fn covers(&self, signer: &Signer) -> bool {
        let mut keys = [&signer.fingerprint].into_iter().chain(&signer.subkey);
        keys.clone().any(|key| self.trusted.contains(key))
            && !keys.any(|key| self.revoked_subkeys.contains(key))
            && !certificate::is_revoked(&signer.key, &self.revocations)
    }

    /// A log may hold a copy of the key from before it revoked a user id.
    pub fn forget_revoked_name(&self, signer: &mut Signer) {
        let key = &signer.fingerprint;
        signer.name.take_if(|name| self.revoked_names.contains(&(key.clone(), name.clone())));
    }

    fn add_keyring(&mut self, file: &FileArg) -> std::result::Result<(), String> {
        let export = if export::is_binary(&file.bytes) {
            Export::read(&file.bytes)?
        } else {
            Export::read(tidy(&text::decode_lossy(&file.bytes)).as_bytes())?
        };
        for key in &export.keys {
            self.trusted.insert(fingerprint(key));
            let subkeys = key.public_subkeys.iter();
            let revoked = subkeys.filter(|subkey| certificate::is_subkey_revoked(key, subkey));
            self.revoked_subkeys.extend(revoked.map(fingerprint));
            for user in key.details.users.iter().filter(|it| certificate::is_name_revoked(key, it))
            {
                let name = String::from_utf8_lossy(user.id.id());
                self.revoked_names.insert((fingerprint(key), name.into()));
            }
        }
        self.revocations.extend(export.revocations);
        self.unreadable = self.unreadable.take().or(export.unreadable);
        Ok(())
    }
}

/// Armour as it was before a mail or an editor indented it, joined it or changed its line ends.
fn tidy(armour: &str) -> String {
    let armour = armour.replace("\r\n", "\n").replace("-----BEGIN", "\n-----BEGIN");
    Vec::from_iter(armour.split(['\r', '\n']).map(str::trim)).join("\n")
}

/// Takes a fingerprint as `gpg` shows it. A key id is refused, since those can be forged.
fn parse_fingerprint(text: &str) -> Result<String> {
    let digits = text.split_whitespace().collect::<String>().to_ascii_uppercase();
    let digits = digits.strip_prefix("0X").unwrap_or(&digits);
    if matches!(digits.len(), 40 | 64) && digits.bytes().all(|digit| digit.is_ascii_hexdigit()) {
        return Ok(digits.into());
    }
    Err(Error::refused(format!(
        "`signer` is {}, expected a whole fingerprint of 40 or 64 hex digits",
        quote(text)
    )))
}
