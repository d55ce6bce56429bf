//! Reads as much of a DNS response (RFC 1035, section 4.1) as a query can be compared with.

use std::net::IpAddr;

const A: u16 = 1;
const AAAA: u16 = 28;

pub struct Response {
    pub rcode: u8,
    /// The name in the first question, unless it is compressed.
    pub question: Option<String>,
    pub addresses: Vec<IpAddr>,
}

impl Response {
    pub fn parse(mut rest: &[u8]) -> Option<Self> {
        let header = take(&mut rest, 12).filter(|header| header[2] & 0x80 != 0)?;
        let mut response = Self { rcode: header[3] & 0xF, question: None, addresses: Vec::new() };
        for _ in 0..number(&header[4..]) {
            let name = name(&mut rest)?;
            response.question = response.question.or(name);
            take(&mut rest, 4)?;
        }
        for _ in 0..number(&header[6..]) {
            // Common parsers accept a message that ends before its last records.
            if rest.is_empty() {
                break;
            }
            name(&mut rest)?;
            let fields = take(&mut rest, 10)?;
            let data = take(&mut rest, number(&fields[8..]).into())?;
            response.addresses.extend(match number(fields) {
                A => <[u8; 4]>::try_from(data).ok().map(IpAddr::from),
                AAAA => <[u8; 16]>::try_from(data).ok().map(IpAddr::from),
                _ => None,
            });
        }
        Some(response)
    }
}

/// Passes a name, and gives its text unless it ends in a pointer.
fn name(rest: &mut &[u8]) -> Option<Option<String>> {
    let mut text = String::new();
    loop {
        match take(rest, 1)?[0] {
            0 => return Some(Some(text)),
            0xC0.. => return take(rest, 1).map(|_| None),
            length @ ..0x40 => {
                text.push_str(&String::from_utf8_lossy(take(rest, length.into())?));
                text.push('.');
            }
            _ => return None,
        }
    }
}

fn take<'a>(rest: &mut &'a [u8], length: usize) -> Option<&'a [u8]> {
    rest.split_off(..length)
}

fn number(bytes: &[u8]) -> u16 {
    u16::from_be_bytes([bytes[0], bytes[1]])
}
