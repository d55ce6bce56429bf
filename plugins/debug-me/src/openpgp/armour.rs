//! ASCII armour. The `pgp` crate refuses some that GnuPG reads, and reads some that GnuPG refuses.
//! This reads both kinds, and says what is irregular.

use base64::Engine;
use base64::engine::DecodePaddingMode;
use base64::engine::general_purpose::{GeneralPurpose, PAD, STANDARD};

const LOOSE: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::STANDARD,
    PAD.with_decode_allow_trailing_bits(true)
        .with_decode_padding_mode(DecodePaddingMode::Indifferent),
);
const BEGIN: &[u8] = b"-----BEGIN PGP ";
/// The header that `gpg --not-dash-escaped` writes, as its versions spell it.
const NOT_DASH_ESCAPED: [&str; 3] = [
    "NotDashEscaped: You need gpg to verify this message",
    "NotDashEscaped: You need GnuPG to verify this message",
    "NotDashEscaped: You need GPG to verify this message",
];
const SIGNED_MESSAGE: &str = "SIGNED MESSAGE";
const SIGNATURE: &str = "SIGNATURE";
const PUBLIC_KEY: &str = "PUBLIC KEY BLOCK";

/// The first way in which armour differs from what GnuPG writes.
pub type Flaw = Option<&'static str>;

pub struct Cleartext {
    /// What the `Hash` headers name.
    pub digests: Vec<String>,
    pub text: Vec<u8>,
    /// False after GnuPG's `--not-dash-escaped`, which signs the lines as they stand.
    pub is_escaped: bool,
    pub packets: Vec<u8>,
}

pub fn cleartext(bytes: &[u8]) -> Result<(Cleartext, Flaw), &'static str> {
    let mut lines = Lines { rest: bytes, flaw: None };
    if !lines.skip_to(SIGNED_MESSAGE) {
        return Err("it has no BEGIN PGP SIGNED MESSAGE line");
    }
    let (mut digests, mut is_escaped) = (Vec::new(), true);
    while let Some(header) = lines.next().filter(|line| !line.is_empty()) {
        if NOT_DASH_ESCAPED.iter().any(|known| header == known.as_bytes()) {
            lines.note("GnuPG's NotDashEscaped header, which other tools do not read");
            is_escaped = false;
            continue;
        }
        // Any other header would show unsigned text as if it were signed.
        let names = header.strip_prefix(b"Hash: ").ok_or("it has a header other than Hash")?;
        digests.extend(String::from_utf8_lossy(names).split(',').map(|name| name.trim().into()));
    }
    let mut text = Vec::new();
    loop {
        match lines.next().ok_or("it has no BEGIN PGP SIGNATURE line")? {
            line if is_marker(line, "BEGIN", SIGNATURE) => break,
            line => text.push(line.strip_prefix(b"- ").filter(|_| is_escaped).unwrap_or(line)),
        }
    }
    let packets = lines.block(SIGNATURE)?;
    while let Some(line) = lines.next() {
        if line.starts_with(BEGIN) {
            return Err("another block follows it");
        }
        lines.note("text outside the block");
    }
    Ok((Cleartext { digests, text: text.join(&b'\n'), is_escaped, packets }, lines.flaw))
}

/// The packets of each public key block. There is at least one.
pub fn key_blocks(bytes: &[u8]) -> Result<(Vec<Vec<u8>>, Flaw), &'static str> {
    let (mut lines, mut blocks) = (Lines { rest: bytes, flaw: None }, Vec::new());
    while lines.skip_to(PUBLIC_KEY) {
        blocks.push(lines.block(PUBLIC_KEY)?);
    }
    if blocks.is_empty() { Err("it has no PUBLIC KEY BLOCK") } else { Ok((blocks, lines.flaw)) }
}

struct Lines<'a> {
    rest: &'a [u8],
    flaw: Flaw,
}

impl<'a> Lines<'a> {
    fn note(&mut self, flaw: &'static str) {
        self.flaw.get_or_insert(flaw);
    }

    fn next(&mut self) -> Option<&'a [u8]> {
        self.next_if(|_| true)
    }

    fn next_if(&mut self, is_wanted: impl Fn(&[u8]) -> bool) -> Option<&'a [u8]> {
        let whole = self.rest.split_inclusive(|byte| *byte == b'\n').next()?;
        let line = Some(whole.trim_ascii_end()).filter(|line| is_wanted(line))?;
        if !matches!(&whole[line.len()..], b"" | b"\n") {
            self.note("a space or a carriage return at the end of a line");
        }
        self.rest = &self.rest[whole.len()..];
        Some(line)
    }

    /// Moves past the BEGIN line of the next block of this kind, and says whether there was one.
    fn skip_to(&mut self, label: &str) -> bool {
        while let Some(line) = self.next() {
            if is_marker(line, "BEGIN", label) {
                return true;
            }
            self.note("text outside the block");
        }
        false
    }

    /// Reads from the headers to the last line.
    fn block(&mut self, label: &str) -> Result<Vec<u8>, &'static str> {
        while let Some(header) = self.next_if(|line| line.contains(&b':')) {
            if !is_header(header) {
                self.note("a header that is unknown or not UTF-8");
            }
        }
        if self.next_if(<[u8]>::is_empty).is_none() {
            self.note("no empty line after the headers");
        }
        let packets = self.base64()?;
        let sum = STANDARD.encode(&crc24::hash_raw(&packets).to_be_bytes()[1..]);
        match self.next_if(is_checksum) {
            Some(line) if line[1..] == *sum.as_bytes() => {}
            Some(_) => self.note("a wrong checksum"),
            None => self.note("no checksum"),
        }
        if self.next_if(|line| is_marker(line, "END", label)).is_none() {
            self.note("no END line");
        }
        Ok(packets)
    }

    fn base64(&mut self) -> Result<Vec<u8>, &'static str> {
        let mut digits = Vec::new();
        while let Some(line) = self.next_if(|line| !line.starts_with(b"-") && !is_checksum(line)) {
            let is_digit = |byte: &&u8| byte.is_ascii_alphanumeric() || b"+/=".contains(byte);
            if line.is_empty() || !line.iter().all(|byte| is_digit(&byte)) {
                self.note("an empty line or a stray character in the base64");
            }
            digits.extend(line.iter().filter(is_digit));
        }
        if matches!(digits[..], [.., b'=', first, _, _, _] if first != b'=') {
            self.note("a checksum that is not on a line of its own");
            digits.truncate(digits.len() - 5);
        }
        STANDARD.decode(&digits).or_else(|_| {
            self.note("base64 that is wrongly padded");
            LOOSE.decode(&digits).map_err(|_| "its base64 is damaged")
        })
    }
}

fn is_marker(line: &[u8], edge: &str, label: &str) -> bool {
    line.starts_with(b"-----") && line == format!("-----{edge} PGP {label}-----").as_bytes()
}

/// Padding can have a line to itself too.
fn is_checksum(line: &[u8]) -> bool {
    line.starts_with(b"=") && line.iter().any(|byte| *byte != b'=')
}

fn is_header(line: &[u8]) -> bool {
    let keys = ["Version: ", "Comment: ", "Charset: ", "MessageID: "];
    str::from_utf8(line).is_ok_and(|line| keys.iter().any(|key| line.starts_with(key)))
}
