//! IP addresses: recognising them, and keeping them out of reports.

use std::borrow::Cow;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::sync::LazyLock;

use memchr::memmem::Finder;

/// What a report shows in place of an address.
pub const MASK: &str = "[address]";
/// What `probe_ip` holds when the address is withheld.
pub const WITHHELD: &str = "127.0.0.1";
/// What probes write wherever their own address appeared.
pub const PLACEHOLDERS: [&str; 2] = ["[scrubbed]", "[REDACTED]"];

/// Reads an address. An IPv6 address may name its zone, as in `fe80::1%eth0`.
pub fn parse(text: &str) -> Option<IpAddr> {
    parse_v4(text).map(IpAddr::V4).or_else(|| {
        let zoned = text.split_once('%').filter(|(_, zone)| !zone.is_empty());
        zoned.map_or(text, |(address, _)| address).parse::<Ipv6Addr>().ok().map(Into::into)
    })
}

/// The same as the standard parser, which is several times slower. A record has hundreds of these.
pub fn parse_v4(text: &str) -> Option<Ipv4Addr> {
    let (mut done, mut dots, mut octet, mut digits) = (0_u32, 0, 0, 0);
    for byte in text.bytes() {
        match byte {
            b'0'..=b'9' if digits < 3 && (digits == 0 || octet > 0) => {
                (octet, digits) = (octet * 10 + u32::from(byte - b'0'), digits + 1);
            }
            b'.' if digits > 0 && octet < 256 && dots < 3 => {
                (done, dots, octet, digits) = (done << 8 | octet, dots + 1, 0, 0);
            }
            _ => return None,
        }
    }
    (dots == 3 && digits > 0 && octet < 256).then(|| (done << 8 | octet).into())
}

pub fn has_placeholder(text: &str) -> bool {
    static FINDERS: LazyLock<[Finder<'static>; 2]> =
        LazyLock::new(|| PLACEHOLDERS.map(Finder::new));
    let Some(start) = memchr::memchr(b'[', text.as_bytes()) else { return false };
    FINDERS.iter().any(|finder| finder.find(&text.as_bytes()[start..]).is_some())
}

/// Whether an address can be reached from the internet. Those kept for documentation count.
pub fn is_public(address: IpAddr) -> bool {
    match address.to_canonical() {
        IpAddr::V4(v4) => {
            let is_reserved = matches!(v4.octets(), [0 | 127 | 224.., ..] | [100, 64..128, ..]);
            !(is_reserved || v4.is_private() || v4.is_link_local())
        }
        IpAddr::V6(v6) => (0x2000..0x4000).contains(&v6.segments()[0]),
    }
}

/// The address and port of `192.0.2.1:443` or `[2001:db8::1]:443`.
pub fn endpoint(text: &str) -> Option<(IpAddr, u16)> {
    let (host, port) = text.rsplit_once(':')?;
    let address = match host.strip_prefix('[') {
        Some(inside) => parse(inside.strip_suffix(']')?)?,
        None => IpAddr::V4(parse_v4(host)?),
    };
    Some((address.to_canonical(), port.parse().ok()?))
}

/// Whether it is an endpoint, in which a name may stand for the address.
pub fn is_host_and_port(text: &str) -> bool {
    let has_name = |(host, port): (&str, &str)| {
        !host.is_empty() && !host.contains([':', '/', ' ']) && port.parse::<u16>().is_ok()
    };
    text.rsplit_once(':').is_some_and(has_name) || endpoint(text).is_some() || has_placeholder(text)
}

/// The addresses in a list such as a proxy writes: `192.0.2.1:443, for="[2001:db8::1]"`.
pub fn listed(text: &str) -> impl Iterator<Item = IpAddr> {
    let address = |run: &str| parse(run).or_else(|| run.parse().ok().as_ref().map(SocketAddr::ip));
    text.split(|character| !in_address(character)).filter_map(address).map(|ip| ip.to_canonical())
}

/// Masks whatever looks like an address, however malformed.
pub fn mask_all(text: &str) -> Cow<'_, str> {
    mask(text, |_| true)
}

/// Masks each part that looks like an address, if `is_secret` accepts it.
pub fn mask(text: &str, mut is_secret: impl FnMut(&str) -> bool) -> Cow<'_, str> {
    let (mut masked, mut copied) = (String::new(), 0);
    for run in candidates(text).filter(|run| is_secret(run)) {
        let start = run.as_ptr().addr() - text.as_ptr().addr();
        masked.extend([&text[copied..start], MASK]);
        copied = start + run.len();
    }
    if copied == 0 { text.into() } else { (masked + &text[copied..]).into() }
}

/// The parts of a text that could give an address away, also as host names spell it: `192-0-2-1`.
pub fn candidates(text: &str) -> impl Iterator<Item = &str> {
    let text = if has_no_address(text) { "" } else { text };
    let runs = text.split(|character| !in_address(character) && !matches!(character, '-' | '%'));
    runs.filter(|run| {
        let run = unescape_separators(run);
        run.len() > 2 && (has_four_octets(&run) || is_like_ipv6(&run))
    })
}

/// Undoes the escapes that URLs and cookies have for the dots and colons of an address.
pub fn unescape_separators(text: &str) -> Cow<'_, str> {
    if !text.contains('%') {
        return text.into();
    }
    text.replace("%3A", ":").replace("%3a", ":").replace("%2E", ".").replace("%2e", ".").into()
}

/// A fast test that rules out most texts: they have too few separators to hold an address.
fn has_no_address(text: &str) -> bool {
    let (mut colons, mut after_digits, mut previous) = (0, 0, 0_u8);
    for byte in text.bytes() {
        colons += usize::from(matches!(byte, b':' | b'%'));
        after_digits += usize::from(previous.is_ascii_digit() & matches!(byte, b'.' | b'-'));
        previous = byte;
    }
    colons < 2 && after_digits < 3
}

fn in_address(character: char) -> bool {
    character.is_ascii_hexdigit() || matches!(character, '.' | ':')
}

fn has_four_octets(run: &str) -> bool {
    ['.', '-'].into_iter().any(|separator| {
        let numbers =
            run.split(|character: char| !character.is_ascii_digit() && character != separator);
        numbers
            .map(|number| number.split(separator).filter(|octet| !octet.is_empty()))
            .any(|octets| octets.count() > 3)
    })
}

fn is_like_ipv6(run: &str) -> bool {
    run.contains("::") || run.matches(':').count() > 3
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_ipv4_as_the_standard_parser_does() {
        let octets =
            ["", "0", "00", "01", "9", "10", "100", "255", "256", "1000", "+1", "a", "1.1"];
        for (first, last) in octets.iter().flat_map(|first| octets.map(|last| (first, last))) {
            for text in [format!("{first}.2.3.{last}"), format!("1.{first}.{last}")] {
                assert_eq!(parse_v4(&text), text.parse().ok(), "{text}");
            }
        }
    }
}
