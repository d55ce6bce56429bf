//! Reads the outline and the names of an X.509 certificate (RFC 5280, section 4.1).
//!
//! Certificates are a fifth of real records' bytes, so only the bytes that are needed are decoded.

use std::net::IpAddr;
use std::ops::Range;

use crate::address;

const SEQUENCE: u8 = 0x30;
const BIT_STRING: u8 = 0x03;
const EXTENSIONS: u8 = 0xA3;
const DNS_NAME: u8 = 0x82;
const IP_ADDRESS: u8 = 0x87;
const SUBJECT_ALT_NAME: [u8; 3] = [0x55, 0x1D, 0x11];

/// A certificate as base64 with its padding.
#[derive(Clone, Copy)]
pub struct Certificate<'a>(pub &'a str);

/// The tag of a DER value, and where its content lies.
type Element = (u8, Range<usize>);

impl Certificate<'_> {
    /// Whether it is one SEQUENCE of the signed part, the algorithm and the signature.
    pub fn has_outline(self) -> bool {
        let length = self.0.trim_end_matches('=').len() * 3 / 4;
        let Some((SEQUENCE, whole)) = self.element(0..length) else { return false };
        let mut inside = self.elements(whole.clone());
        matches!(
            [inside.next(), inside.next(), inside.next()],
            [Some((SEQUENCE, _)), Some((SEQUENCE, _)), Some((BIT_STRING, last))]
                if last.end == length && whole.end == length
        )
    }

    /// Whether its subjectAltName covers a host. Gives `None` if it has none.
    pub fn covers(self, host: &str) -> Option<bool> {
        let (_, whole) = self.element(0..usize::MAX)?;
        let (_, signed) = self.element(whole)?;
        let (_, wrapper) = self.elements(signed).find(|(tag, _)| *tag == EXTENSIONS)?;
        let (_, extension) = self.elements(self.element(wrapper)?.1).find(|(_, extension)| {
            self.element(extension.clone())
                .is_some_and(|(_, id)| self.bytes(id).eq(SUBJECT_ALT_NAME))
        })?;
        let (_, value) = self.elements(extension).last()?;
        let mut names = self.elements(self.element(value)?.1);

        let host = host.trim_end_matches('.').trim_matches(['[', ']']).to_ascii_lowercase();
        let wildcard = host.split_once('.').map(|(_, parent)| format!("*.{parent}"));
        let (tag, wanted) = match address::parse(&host).map(|it| it.to_canonical()) {
            Some(IpAddr::V4(v4)) => {
                (IP_ADDRESS, [Some(v4.octets().into()), Some(v4.to_ipv6_mapped().octets().into())])
            }
            Some(IpAddr::V6(v6)) => (IP_ADDRESS, [Some(v6.octets().into()), None]),
            None => (DNS_NAME, [Some(host.into_bytes()), wildcard.map(String::into_bytes)]),
        };
        let fold = |byte: u8| if tag == DNS_NAME { byte.to_ascii_lowercase() } else { byte };
        Some(names.any(|(own_tag, name)| {
            let is_same = |wanted: &Vec<u8>| {
                name.len() == wanted.len()
                    && self.bytes(name.clone()).map(fold).eq(wanted.iter().copied())
            };
            own_tag == tag && wanted.iter().flatten().any(is_same)
        }))
    }

    fn elements(self, mut within: Range<usize>) -> impl Iterator<Item = Element> {
        std::iter::from_fn(move || {
            let element = self.element(within.clone())?;
            within.start = element.1.end;
            Some(element)
        })
    }

    /// The first value in a range, if it fits.
    fn element(self, within: Range<usize>) -> Option<Element> {
        let (tag, mut start) = (self.byte(within.start)?, within.start + 2);
        let mut length = usize::from(self.byte(start - 1)?);
        if length >= 0x80 {
            let digits = start..start + Some(length - 0x80).filter(|it| (1..4).contains(it))?;
            start = digits.end;
            length = self.bytes(digits).fold(0, |length, byte| length << 8 | usize::from(byte));
        }
        (start + length <= within.end).then_some((tag, start..start + length))
    }

    fn bytes(self, range: Range<usize>) -> impl Iterator<Item = u8> {
        range.map_while(move |at| self.byte(at))
    }

    fn byte(self, at: usize) -> Option<u8> {
        let (first, shift) = (at / 3 * 4 + at % 3, 4 - 2 * (at % 3));
        let [high, low] = *self.0.as_bytes().get(first..)?.first_chunk()?;
        let [high, low] = [high, low].map(|digit| u16::from(DIGITS[usize::from(digit)]));
        Some(((high << 6 | low) >> shift) as u8)
    }
}

/// The value of each base64 digit.
const DIGITS: [u8; 256] = {
    let alphabet = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let (mut values, mut value) = ([0; 256], 0);
    while value < alphabet.len() {
        values[alphabet[value] as usize] = value as u8;
        value += 1;
    }
    values
};
