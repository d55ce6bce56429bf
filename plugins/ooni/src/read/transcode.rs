//! Reads text in any Unicode encoding as UTF-8, without holding all of it.

use std::io::{self, Cursor, Read};

use conform_sdk::text::Encoding;

/// Stands for a unit that is no character. UTF-8 has no such byte, so the fault is reported.
const NOT_A_CHARACTER: u8 = 0xFF;
const BLOCK: u64 = 64 << 10;

/// A stream's encoding, the length of its byte-order mark, and its text as UTF-8.
pub fn open<'a>(
    mut input: impl Read + Send + 'a,
) -> io::Result<(Encoding, usize, Box<dyn Read + Send + 'a>)> {
    let mut head = Vec::new();
    input.by_ref().take(8).read_to_end(&mut head)?;
    let (encoding, mark) = Encoding::sniff(&head);
    let source = Cursor::new(head.split_off(mark)).chain(input);
    let text: Box<dyn Read + Send> = match encoding {
        Encoding::Utf8 => Box::new(source),
        _ => Box::new(Wide {
            source,
            encoding,
            pending: Vec::new(),
            ready: Cursor::default(),
            error: None,
        }),
    };
    Ok((encoding, mark, text))
}

struct Wide<R> {
    source: R,
    encoding: Encoding,
    /// The start of a character whose rest has not been read yet.
    pending: Vec<u8>,
    ready: Cursor<Vec<u8>>,
    /// A failed read, to return once the text before it has been taken.
    error: Option<io::Error>,
}

impl<R: Read> Read for Wide<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.ready.position() == self.ready.get_ref().len() as u64 && self.error.is_none() {
            self.refill();
        }
        match self.ready.read(buffer)? {
            0 => self.error.take().map_or(Ok(0), Err),
            count => Ok(count),
        }
    }
}

impl<R: Read> Wide<R> {
    fn refill(&mut self) {
        let read = self.source.by_ref().take(BLOCK).read_to_end(&mut self.pending);
        let ended = !matches!(read, Ok(count) if count as u64 == BLOCK);
        self.error = read.err();
        let (mut text, mut at) = (Vec::with_capacity(self.pending.len()), 0);
        // No character takes more than four bytes.
        while at + if ended { 1 } else { 4 } <= self.pending.len() {
            let (character, length) = self.character(at);
            match character {
                Some(character) => text.extend(character.encode_utf8(&mut [0; 4]).as_bytes()),
                None => text.push(NOT_A_CHARACTER),
            }
            at += length;
        }
        self.pending.drain(..at.min(self.pending.len()));
        self.ready = Cursor::new(text);
    }

    /// The character at an offset of `pending`, and how many bytes it takes.
    fn character(&self, at: usize) -> (Option<char>, usize) {
        if matches!(self.encoding, Encoding::Utf32Le | Encoding::Utf32Be) {
            return (self.unit(at, 4).and_then(char::from_u32), 4);
        }
        let units = [at, at + 2].into_iter().map_while(|at| self.unit(at, 2));
        let character =
            char::decode_utf16(units.map(|unit| unit as u16)).next().and_then(Result::ok);
        (character, 2 * character.map_or(1, char::len_utf16))
    }

    fn unit(&self, at: usize, width: usize) -> Option<u32> {
        let bytes = self.pending.get(at..at + width)?.iter();
        let push = |unit, byte: &u8| unit << 8 | u32::from(*byte);
        let big_endian = matches!(self.encoding, Encoding::Utf16Be | Encoding::Utf32Be);
        Some(if big_endian { bytes.fold(0, push) } else { bytes.rev().fold(0, push) })
    }
}
