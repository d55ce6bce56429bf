//! What a script can do to a message after it is signed.

use curve25519_dalek::Scalar;
use serde::Deserialize;

use crate::hash::Digest;
use crate::message::{Action, Activity, Body, Links, Message, Payload, Signature};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Tamper {
    Data,
    Elapsed,
    Signature,
    ShortSignature,
    LongSignature,
    EmptySignature,
    /// The equation still holds, but RFC 8032 forbids this spelling of S.
    UnreducedSignature,
    OtherSignature,
    LoggedHash,
    NoLoggedHash,
    /// The chain hashes change places, and `loggedHash` is made to fit.
    SwapHashes,
    /// Both chain hashes are made null, and `loggedHash` is left as it was.
    StripHashes,
    /// The line is as a server logs it, which is no fault.
    AsReceived,
}

impl Tamper {
    /// Whether this is about the content or the signature, and not about how a log has them.
    pub fn shows_on_the_wire(self) -> bool {
        use Tamper::{AsReceived, LoggedHash, NoLoggedHash, StripHashes, SwapHashes};
        !matches!(self, LoggedHash | NoLoggedHash | SwapHashes | StripHashes | AsReceived)
    }

    /// Changes the content or the signature, if this is about them.
    pub fn change(self, message: &mut Message) {
        let (Signature::Ed25519(signature) | Signature::Other(signature)) = &mut message.signature;
        match (self, &mut message.body) {
            (Self::Data, Body::Activity(Activity { payload, .. })) => {
                let (Payload::Seen(data) | Payload::Entered { data, .. }) = payload;
                data.push(b'!');
            }
            (Self::Data, Body::Control(Action::Chat { text, .. })) => text.push(b'!'),
            (Self::Elapsed, Body::Activity(activity)) => {
                // NaN and infinity have no next value.
                let seconds = activity.elapsed;
                activity.elapsed = if seconds.is_finite() { seconds.next_up() } else { 0.0 };
            }
            (Self::Data | Self::Elapsed | Self::Signature, _) => signature[40] ^= 1,
            (Self::ShortSignature, _) => signature.truncate(63),
            (Self::LongSignature, _) => signature.push(0),
            (Self::EmptySignature, _) => signature.clear(),
            (Self::UnreducedSignature, _) => add_group_order(&mut signature[32..]),
            (Self::OtherSignature, _) => message.signature = Signature::Other(signature.clone()),
            _ => {}
        }
    }

    /// The chain hashes that are logged in place of those that were signed.
    pub fn of_links(self, signed: Links<Digest>) -> Links<Digest> {
        match self {
            Self::SwapHashes => Links { activity: signed.entered, entered: signed.activity },
            Self::StripHashes | Self::AsReceived => Links::NONE,
            _ => signed,
        }
    }

    pub fn of_logged_hash(self, mut hash: Option<Digest>) -> Option<Digest> {
        match self {
            Self::LoggedHash => hash.get_or_insert(Digest::of(b"")).0[63] ^= 1,
            Self::NoLoggedHash => hash = None,
            _ => {}
        }
        hash
    }
}

/// The order is one more than the largest scalar. Both are little-endian.
fn add_group_order(number: &mut [u8]) {
    let mut carry = 1;
    for (digit, addend) in number.iter_mut().zip((-Scalar::ONE).to_bytes()) {
        let sum = u16::from(*digit) + u16::from(addend) + carry;
        (*digit, carry) = (sum as u8, sum >> 8);
    }
}
