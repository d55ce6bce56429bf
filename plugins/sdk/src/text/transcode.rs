use std::io::{self, Cursor, Read};

use super::encoding::Encoding;

/// Stands for a code unit that is not a character. UTF-8 has no such byte.
const NOT_A_CHARACTER: u8 = 0xFF;
/// A multiple of every encoding's unit, so that only the last block can end inside one.
const BLOCK: u64 = 64 << 10;

/// Reads a stream in any Unicode encoding as UTF-8, without holding all of it.
///
/// Gives the stream's encoding, the length of its byte-order mark, and the text after the mark.
/// UTF-8 passes through unchecked. In the other encodings, a code unit that is not a character
/// becomes the byte `0xFF`, so the caller's own check for UTF-8 finds it in the right place.
pub fn transcode<'a>(
    mut input: impl Read + Send + 'a,
) -> io::Result<(Encoding, usize, Box<dyn Read + Send + 'a>)> {
    let mut head = Vec::new();
    input.by_ref().take(8).read_to_end(&mut head)?;
    let (encoding, mark) = Encoding::sniff(&head);
    let source = Cursor::new(head.split_off(mark)).chain(input);
    if encoding == Encoding::Utf8 {
        return Ok((encoding, mark, Box::new(source)));
    }
    let (pending, ready, error) = Default::default();
    Ok((encoding, mark, Box::new(Transcoder { source, encoding, pending, ready, error })))
}

struct Transcoder<R> {
    source: R,
    encoding: Encoding,
    /// The first half of a surrogate pair whose second half has not been read yet.
    pending: Vec<u8>,
    ready: Cursor<Vec<u8>>,
    /// A failed read, to return once the text before it has been taken.
    error: Option<io::Error>,
}

impl<R: Read> Read for Transcoder<R> {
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

impl<R: Read> Transcoder<R> {
    fn refill(&mut self) {
        let read = self.source.by_ref().take(BLOCK).read_to_end(&mut self.pending);
        let has_more = matches!(read, Ok(count) if count as u64 == BLOCK);
        self.error = read.err();
        let ends_in_half_a_pair = matches!(
            (self.encoding, self.pending.as_slice()),
            (Encoding::Utf16Le, [.., 0xD8..=0xDB]) | (Encoding::Utf16Be, [.., 0xD8..=0xDB, _])
        );
        let whole = self.pending.len() - if has_more && ends_in_half_a_pair { 2 } else { 0 };
        let mut text = Vec::with_capacity(whole);
        self.encoding.chars(&self.pending[..whole]).for_each(|character| match character {
            Some(character) => text.extend(character.encode_utf8(&mut [0; 4]).as_bytes()),
            None => text.push(NOT_A_CHARACTER),
        });
        self.pending.drain(..whole);
        self.ready = Cursor::new(text);
    }
}
