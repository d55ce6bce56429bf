//! Finds the IP addresses in a text. Every body is searched, so a fast test comes first.

use std::net::IpAddr;
use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, u8x64};

use crate::json::block;

/// Each block is read with this many new bytes. The rest complete what starts near its end.
const STEP: usize = 48;

/// Whether JSON text may hold an IPv4 address, or a public IPv6 one.
pub fn may_hold_address(text: &str) -> bool {
    text.len() >= 7 && dispatch!(Level::new(), simd => has_pattern(simd, text.as_bytes()))
}

#[inline(always)]
fn has_pattern<S: Simd>(simd: S, text: &[u8]) -> bool {
    for start in (0..text.len()).step_by(STEP) {
        let bytes = u8x64::load_array(simd, block::first(&text[start..]));
        let digits = (bytes ^ b'0').simd_lt(10).to_bitmask();
        // A bit for each digit that a dot and another digit follow.
        let dots = digits & bytes.simd_eq(b'.').to_bitmask() >> 1 & digits >> 2;
        let then =
            |next: u64| dots & (next >> 2 | digits >> 3 & (next >> 3 | digits >> 4 & next >> 4));
        let mut v4 = then(then(dots)) & ((1 << STEP) - 1);
        while v4 != 0 {
            // Drawings are full of such runs, but few have just four small numbers.
            if around(text, start + v4.trailing_zeros() as usize).is_some() {
                return true;
            }
            v4 &= v4 - 1;
        }
        // The first group of a public IPv6 address is 2 or 3, and nearly always starts `2x0`.
        let colons = (bytes.simd_eq(b':') | bytes.simd_eq(b'%')).to_bitmask();
        let groups = bytes.simd_eq(b'2').to_bitmask() & digits >> 2 & colons >> 4;
        if groups
            & (colons >> 5
                | colons >> 6
                | colons >> 7
                | colons >> 8
                | colons >> 9
                | colons >> 10
                | colons >> 11)
            != 0
        {
            return true;
        }
    }
    false
}

/// The four octets around a digit. Digits before them may belong to an escape such as `\u0022`.
fn around(text: &[u8], at: usize) -> Option<()> {
    let in_run = |byte: &&u8| byte.is_ascii_digit() || **byte == b'.';
    let before = text[..at].iter().rev().take(8).take_while(in_run);
    let after = text[at..].iter().take(16).take_while(in_run).count();
    let run = str::from_utf8(&text[at..at + after]).ok()?.trim_end_matches('.');
    let is_inside = before.skip_while(|byte| **byte != b'.').nth(1).is_some_and(u8::is_ascii_digit);
    run.parse::<std::net::Ipv4Addr>().ok().filter(|_| !is_inside).map(drop)
}

/// Each address that is not part of a longer word or number, and where it lies.
pub fn addresses(text: &str) -> impl Iterator<Item = (IpAddr, Range<usize>)> {
    let bytes = text.as_bytes();
    let (mut separators, mut done) = (memchr::memchr2_iter(b'.', b':', bytes), 0);
    std::iter::from_fn(move || {
        loop {
            let at = separators.find(|at| *at >= done)?;
            let is_v6 = bytes[at] == b':';
            let inside = |byte: &&u8| match is_v6 {
                true => byte.is_ascii_hexdigit() || **byte == b':',
                false => byte.is_ascii_digit() || **byte == b'.',
            };
            let start = at
                - bytes[..at]
                    .iter()
                    .rev()
                    .take(4)
                    .take_while(|it| inside(it) && it.is_ascii_alphanumeric())
                    .count();
            if start == at || bytes[..start].last().is_some_and(u8::is_ascii_alphanumeric) {
                continue;
            }
            let end = at + bytes[at..].iter().take_while(inside).count();
            let run = text[start..end].trim_end_matches('.');
            let is_alone = !bytes.get(start + run.len()).is_some_and(u8::is_ascii_alphanumeric);
            let address = run.parse::<IpAddr>().ok().filter(|it| is_alone && it.is_ipv6() == is_v6);
            // A short run with a colon may be the label or the port next to an IPv4 address.
            done = if is_v6 && address.is_none() {
                text[..end].rfind(':').map_or(end, |it| it + 1)
            } else {
                end
            };
            if let Some(address) = address {
                return Some((address, start..start + run.len()));
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_an_address_at_any_alignment_and_no_other_number() {
        for padding in (0..130).map(|length| " ".repeat(length)) {
            for address in ["1.2.3.4", "203.100.113.177", "2001:db8::7", "2a02:1:2:3:4:5:6:7"] {
                let text = format!("{padding}ip:{address}, port 1");
                let found: Vec<_> = addresses(&text).map(|(_, at)| &text[at]).collect();
                assert_eq!((may_hold_address(&text), found), (true, vec![address]));
            }
            for other in ["1.2.3", "1.2.3.4.5", "1.2.3.256", "12:30:45", "M1.5.25.75.5.1"] {
                let text = format!("{padding}{other}");
                assert_eq!(
                    (may_hold_address(&text), addresses(&text).count()),
                    (false, 0),
                    "{other}"
                );
            }
        }
    }
}
