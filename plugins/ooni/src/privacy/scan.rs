//! Finds the IP addresses in a text. Every body is searched, so a fast test comes first.

use std::net::IpAddr;
use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, u8x64};

use crate::address;
use crate::json::block;

/// Each block is read with this many new bytes. The rest complete what starts near its end.
const STEP: usize = 48;

/// Each IPv4 or public IPv6 address in JSON text as it is written, and where it starts.
pub fn in_json(text: &str) -> impl Iterator<Item = (IpAddr, usize)> {
    let mut done = 0;
    std::iter::from_fn(move || {
        let (address, place) = dispatch!(Level::new(), simd => next_address(simd, text, done))?;
        done = place.end;
        Some((address, place.start))
    })
}

#[inline(always)]
fn next_address<S: Simd>(simd: S, text: &str, from: usize) -> Option<(IpAddr, Range<usize>)> {
    for start in (from..text.len()).step_by(STEP) {
        let bytes = u8x64::load_array(simd, block::first(&text.as_bytes()[start..]));
        let digits = (bytes ^ b'0').simd_lt(10).to_bitmask();
        if digits == 0 {
            continue;
        }
        // A bit for each digit that a dot and another digit follow.
        let dots = digits & bytes.simd_eq(b'.').to_bitmask() >> 1 & digits >> 2;
        let then =
            |next: u64| dots & (next >> 2 | digits >> 3 & (next >> 3 | digits >> 4 & next >> 4));
        let mut found = if dots == 0 { 0 } else { then(then(dots)) };
        // The first group of a public IPv6 address is `2x0x`, or nearly so. A URL escapes colons.
        let groups = bytes.simd_eq(b'2').to_bitmask() & digits >> 2;
        if groups != 0 {
            let escapes = bytes.simd_eq(b'%').to_bitmask() & bytes.simd_eq(b'3').to_bitmask() >> 1;
            found |= groups & (bytes.simd_eq(b':').to_bitmask() | escapes) >> 4;
        }
        found &= (1 << STEP) - 1;
        while found != 0 {
            if let Some(address) = around(text, start + found.trailing_zeros() as usize) {
                return Some(address);
            }
            found &= found - 1;
        }
    }
    None
}

/// The address that has the digit at `at` in its first number.
#[inline(never)]
fn around(text: &str, at: usize) -> Option<(IpAddr, Range<usize>)> {
    let (before, after) = text.as_bytes().split_at(at);
    let word = at - before.iter().rev().take(8).take_while(|it| it.is_ascii_alphanumeric()).count();
    // The word may start with the rest of an escape, such as `\u0022` or `%20`.
    let start = match (&before[..word], text.as_bytes()[word]) {
        ([.., b'\\'], b'u') => word + 5,
        ([.., b'\\'], b'n' | b'r' | b't') => word + 1,
        ([.., b'%'], _) => word + 2,
        ([.., digit, b'.'], _) if digit.is_ascii_digit() => return None,
        _ => word,
    };
    if start > at || at - start > 2 {
        return None;
    }
    let inside = |byte: &&u8| byte.is_ascii_alphanumeric() || b".:%".contains(byte);
    let run = &text[start..at + after.iter().take(64).take_while(inside).count()];
    if after.get(1) == Some(&b'.') {
        // Drawings are full of such runs, so they take no detour.
        let length = run.bytes().take_while(|it| it.is_ascii_digit() || *it == b'.').count();
        let digits = run[..length].trim_end_matches('.');
        let is_alone = !run.as_bytes().get(digits.len()).is_some_and(u8::is_ascii_alphanumeric);
        let address = address::parse_v4(digits).filter(|_| is_alone)?;
        return Some((address.into(), start..start + digits.len()));
    }
    let (address, place) = addresses(&address::unescape_separators(run)).next()?;
    let end = start + if run.contains('%') { run.len() } else { place.end };
    (place.start == 0).then_some((address, start..end))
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

    fn found(text: &str) -> [Vec<IpAddr>; 2] {
        [in_json(text).map(|it| it.0).collect(), addresses(text).map(|it| it.0).collect()]
    }

    #[test]
    fn finds_an_address_at_any_alignment_and_no_other_number() {
        for padding in (0..130).map(|length| " ".repeat(length)) {
            for address in ["1.2.3.4", "203.100.113.177", "2001:db8::7", "2a02:1:2001:3:4:5:6:7"] {
                let expected = vec![address.parse::<IpAddr>().unwrap()];
                let text = format!("{padding}ip:{address}, port 1");
                assert_eq!(found(&text), [expected.clone(), expected.clone()]);
                for escape in ["\\u0022", "\\n", "%20", "é"] {
                    let text = format!("{padding}{escape}{}{escape}", address.replace(':', "%3A"));
                    assert_eq!(found(&text)[0], expected, "{text}");
                }
            }
            for other in ["1.2.3", "1.2.3.4.5", "1.2.3.256", "2020:30:45", "M1.5.25.75.5.1"] {
                assert!(found(&format!("{padding}{other}")).iter().all(Vec::is_empty), "{other}");
            }
        }
    }
}
