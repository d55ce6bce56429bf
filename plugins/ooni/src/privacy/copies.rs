//! Searches a whole record for known addresses, in the spellings that servers and probes use.

use std::net::IpAddr;

use base64::prelude::{BASE64_STANDARD, BASE64_STANDARD_NO_PAD, Engine};
use memchr::memmem::Finder;

use super::scan;
use crate::address;
use crate::json::View;

/// One way to write an address.
struct Spelling {
    finder: Finder<'static>,
    /// What a message says of it.
    form: &'static str,
    /// The bytes that would make it part of a longer number if they stood next to it.
    extends: fn(&u8) -> bool,
}

struct Search<'s> {
    addresses: &'s [IpAddr],
    spellings: Vec<Spelling>,
}

/// Visits each value that holds one of the addresses, or has one in its name, and says in what form.
pub fn find<'a>(root: View<'a>, addresses: &[IpAddr], visit: &mut impl FnMut(View<'a>, &str)) {
    if !addresses.is_empty() {
        let spellings = addresses.iter().flat_map(|address| spellings(*address)).collect();
        Search { addresses, spellings }.value(root, visit);
    }
}

impl Search<'_> {
    fn value<'a>(&self, value: View<'a>, visit: &mut impl FnMut(View<'a>, &str)) {
        if self.in_text(value.name().as_bytes()).is_some() {
            visit(value, " in its name");
        }
        let is_wrapped = value.get("format").is("base64") && value.get("data").is_text();
        let bytes = match value.name() {
            "raw_response" => {
                value.text().and_then(|it| BASE64_STANDARD.decode(&*it).ok()).map(Into::into)
            }
            _ if is_wrapped || value.is_text() => value.bytes(),
            _ => None,
        };
        let Some(bytes) = bytes else {
            return value.members().chain(value.items()).for_each(|child| self.value(child, visit));
        };
        // Four bytes turn up by chance in a large body, so only packets are searched for them.
        if matches!(value.name(), "raw_packet" | "raw_response") && self.in_packet(&bytes) {
            visit(value, " as raw bytes");
        } else if let Some(form) = self.in_text(&bytes) {
            visit(value, if is_wrapped { " inside base64" } else { form });
        }
    }

    fn in_packet(&self, packet: &[u8]) -> bool {
        self.addresses.iter().any(|it| memchr::memmem::find(packet, &octets(*it)).is_some())
    }

    fn in_text(&self, text: &[u8]) -> Option<&'static str> {
        if text.len() < "1.1.1.1".len() {
            return None;
        }
        let found = self.spellings.iter().find(|spelling| {
            spelling.finder.find_iter(text).any(|at| {
                let (before, after) = (&text[..at], &text[at + spelling.finder.needle().len()..]);
                // `%20` and the like end in a digit, but not in one of the address.
                let follows_escape = matches!(
                    before,
                    [.., b'%', _, _] | [.., b'\\', b'x', _, _] | [.., b'\\', b'u', _, _, _, _]
                );
                (follows_escape || !before.last().is_some_and(spelling.extends))
                    && !after.first().is_some_and(spelling.extends)
            })
        });
        // An IPv6 address has too many spellings to list.
        let is_respelled = || {
            let text = String::from_utf8_lossy(text);
            scan::addresses(&address::unescape_separators(&text))
                .any(|(it, _)| self.addresses.contains(&it))
        };
        found.map(|it| it.form).or_else(|| {
            (self.addresses.iter().any(IpAddr::is_ipv6) && is_respelled()).then_some("")
        })
    }
}

fn spellings(address: IpAddr) -> Vec<Spelling> {
    let (plain, hex) = (address.to_string(), hex::encode(octets(address)));
    let extends = if address.is_ipv4() { u8::is_ascii_digit } else { u8::is_ascii_hexdigit };
    let mut spellings = Vec::new();
    let mut add = |text: &str, form, extends| {
        spellings.push(Spelling { finder: Finder::new(text).into_owned(), form, extends });
    };
    add(&plain, "", extends);
    add(&plain.replace(['.', ':'], "-"), " as a host name spells it", extends);
    for text in [hex.to_uppercase(), hex] {
        add(&text, " in hex", u8::is_ascii_alphanumeric);
    }
    if let IpAddr::V4(v4) = address {
        let reversed = Vec::from_iter(plain.rsplit('.'));
        add(&reversed.join("."), " reversed", extends);
        add(&reversed.join("-"), " reversed", extends);
        for separator in ["%2E", "%2e", "%252E", "_", "&#46;", "&#x2e;", "\\u002e", "\\x2e", "\\."]
        {
            add(&plain.replace('.', separator), " with other separators", extends);
        }
        let padded = v4.octets().map(|octet| format!("{octet:03}"));
        for separator in [".", "-"] {
            add(&padded.join(separator), " with leading zeros", extends);
        }
        add(&v4.to_bits().to_string(), " as one number", u8::is_ascii_alphanumeric);
    }
    // Inside a longer base64 text it has one of three alignments, and shares a digit at each end.
    for shift in 0..3_usize {
        let encoded = BASE64_STANDARD_NO_PAD.encode(" ".repeat(shift) + &plain);
        add(
            &encoded[(shift * 4).div_ceil(3)..(shift + plain.len()) * 4 / 3],
            " inside base64",
            |_| false,
        );
    }
    spellings
}

fn octets(address: IpAddr) -> Vec<u8> {
    match address {
        IpAddr::V4(v4) => v4.octets().into(),
        IpAddr::V6(v6) => v6.octets().into(),
    }
}
