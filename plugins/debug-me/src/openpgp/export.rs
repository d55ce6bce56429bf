//! Reads the packets of exported keys. A part that cannot be read is left out, as GnuPG does, so
//! that an unusable subkey does not spoil the key beside it.

use pgp::composed::{SignedKeyDetails, SignedPublicKey, SignedPublicSubKey};
use pgp::packet::{Packet, PacketHeader, PacketParser, Signature, SignatureType};
use pgp::types::{SignedUser, Tag};

use super::armour::{self, Flaw};
use super::certificate::is_too_long;

/// The algorithms that only encrypt: RSA's own number for that, Kyber, Elgamal, ECDH, X25519, X448.
const ENCRYPTING: [u8; 6] = [2, 8, 16, 18, 25, 26];
/// The object identifier of Ed448.
const ED448: [u8; 4] = [3, 0x2B, 0x65, 0x71];

#[derive(Default)]
pub struct Export {
    pub keys: Vec<SignedPublicKey>,
    /// Every revocation of a primary key. A revocation certificate stands apart from its key.
    pub revocations: Vec<Signature>,
    /// The kind of the first signing key or subkey that could not be read.
    pub unreadable: Option<String>,
    pub flaw: Flaw,
    owner: Owner,
}

/// What the next signature belongs to.
#[derive(Default, Clone, Copy, PartialEq, Eq)]
enum Owner {
    /// No primary key, or an unreadable one. Nothing counts until the next.
    #[default]
    NoKey,
    UnusedPart,
    UserId,
    Subkey,
}

impl Export {
    /// Reads binary OpenPGP data, or any number of armoured blocks.
    pub fn read(bytes: &[u8]) -> Result<Self, &'static str> {
        let (blocks, flaw) = match is_binary(bytes) {
            true => (vec![bytes.to_vec()], Some("been left off")),
            false => armour::key_blocks(bytes)?,
        };
        let mut export = Self { flaw, ..Self::default() };
        for block in &blocks {
            let mut rest = &block[..];
            while let Some((tag, body, whole)) = take_packet(&mut rest) {
                export.add(tag, body, PacketParser::new(whole).next().and_then(Result::ok));
            }
            export.owner = Owner::NoKey;
        }
        let is_empty =
            export.keys.is_empty() && export.revocations.is_empty() && export.unreadable.is_none();
        if is_empty { Err("it holds no readable key") } else { Ok(export) }
    }

    fn add(&mut self, tag: Tag, body: &[u8], packet: Option<Packet>) {
        let key = self.keys.last_mut().filter(|_| self.owner != Owner::NoKey);
        match (packet, key) {
            (Some(Packet::PublicKey(primary_key)), _) => {
                let details = SignedKeyDetails::new(Vec::new(), Vec::new(), Vec::new(), Vec::new());
                self.keys.push(SignedPublicKey {
                    primary_key,
                    details,
                    public_subkeys: Vec::new(),
                });
                self.owner = Owner::UnusedPart;
            }
            (Some(Packet::Signature(it)), _) if it.typ() == Some(SignatureType::KeyRevocation) => {
                self.revocations.push(it)
            }
            (Some(Packet::Signature(signature)), Some(key)) if !is_too_long(&signature) => {
                let signatures = match self.owner {
                    Owner::UserId => key.details.users.last_mut().map(|it| &mut it.signatures),
                    Owner::Subkey => key.public_subkeys.last_mut().map(|it| &mut it.signatures),
                    _ => None,
                };
                if let Some(signatures) = signatures {
                    signatures.push(signature);
                }
            }
            (Some(Packet::UserId(id)), Some(key)) => {
                key.details.users.push(SignedUser { id, signatures: Vec::new() });
                self.owner = Owner::UserId;
            }
            (Some(Packet::PublicSubkey(subkey)), Some(key)) => {
                key.public_subkeys.push(SignedPublicSubKey { key: subkey, signatures: Vec::new() });
                self.owner = Owner::Subkey;
            }
            (packet, key) => {
                self.owner = match tag {
                    Tag::PublicKey => Owner::NoKey,
                    Tag::PublicSubkey | Tag::UserId | Tag::UserAttribute if key.is_some() => {
                        Owner::UnusedPart
                    }
                    _ => self.owner,
                };
                if packet.is_none() && matches!(tag, Tag::PublicKey | Tag::PublicSubkey) {
                    self.unreadable = self.unreadable.take().or_else(|| describe_signing_key(body));
                }
            }
        }
    }
}

/// Whether data starts as a key or a revocation does, in the old or the new packet format.
pub fn is_binary(bytes: &[u8]) -> bool {
    matches!(bytes.first(), Some(0x88..=0x8A | 0x98..=0x9A | 0xC2 | 0xC6))
}

/// The tag, the body and all the bytes of the next packet.
fn take_packet<'a>(rest: &mut &'a [u8]) -> Option<(Tag, &'a [u8], &'a [u8])> {
    let start = *rest;
    let header = PacketHeader::try_from_reader(&mut *rest).ok()?;
    let body = rest.split_off(..header.packet_length().maybe_len()? as usize)?;
    Some((header.tag(), body, &start[..start.len() - rest.len()]))
}

fn describe_signing_key(body: &[u8]) -> Option<String> {
    let [version, _, _, _, _, algorithm, material @ ..] = body else { return None };
    let is_ed448 = material.windows(ED448.len()).take(5).any(|window| window == ED448);
    let name = if is_ed448 { "Ed448".into() } else { format!("algorithm {algorithm}") };
    (!ENCRYPTING.contains(algorithm)).then(|| format!("{name} in a version {version} key"))
}
