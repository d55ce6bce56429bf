//! LZ4 frames in a row: current, legacy and skippable ones. The crate's decoder stops after each,
//! and takes a truncated frame for a whole one.

use std::io::{self, BufRead, Cursor, Read};

use lz4_flex::frame::FrameDecoder;

use super::padding::skip_zeros;

pub const MAGIC: [u8; 4] = [0x04, 0x22, 0x4D, 0x18];
/// What `lz4 -l` writes.
pub const LEGACY_MAGIC: [u8; 4] = [0x02, 0x21, 0x4C, 0x18];
const LEGACY_BLOCK: usize = 8 << 20;

pub struct Frames<R: BufRead> {
    decoder: FrameDecoder<InsideFrame<R>>,
    state: State,
}

enum State {
    BetweenFrames,
    InFrame,
    /// With the rest of the last block.
    InLegacyFrame(Cursor<Vec<u8>>),
}

impl<R: BufRead> Frames<R> {
    pub fn new(source: R) -> Self {
        let source = InsideFrame { returned: &[], source };
        Self { decoder: FrameDecoder::new(source), state: State::BetweenFrames }
    }

    /// Reads the header of the next frame or legacy block, and returns whether there is one.
    fn advance(&mut self) -> io::Result<bool> {
        let (whole, in_legacy) =
            (self.decoder.get_mut(), matches!(self.state, State::InLegacyFrame(_)));
        // A legacy frame has no end mark, and a block's length may start with a zero.
        let mut word = Vec::new();
        if in_legacy || skip_zeros(&mut whole.source)? {
            (&mut whole.source).take(4).read_to_end(&mut word)?;
        }
        self.state = match <[u8; 4]>::try_from(word) {
            Err(rest) if rest.iter().all(|byte| *byte == 0) => {
                // A further read must not ask the decoder for another frame.
                self.state = State::BetweenFrames;
                return Ok(false);
            }
            Err(_) => return Err(truncated()),
            Ok(MAGIC) => {
                whole.returned = &MAGIC;
                State::InFrame
            }
            Ok(LEGACY_MAGIC) => State::InLegacyFrame(Cursor::default()),
            Ok([0, 0, 0, 0]) => State::BetweenFrames,
            Ok(word) if is_skippable(&word) => {
                skip_frame_body(&mut whole.source)?;
                State::BetweenFrames
            }
            Ok(word) if in_legacy => State::InLegacyFrame(legacy_block(whole, word)?),
            Ok(_) => return Err(io::Error::other("what follows a frame is not a frame")),
        };
        Ok(true)
    }
}

impl<R: BufRead> Read for Frames<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while !buffer.is_empty() {
            let count = match &mut self.state {
                State::BetweenFrames => 0,
                State::InFrame => self.decoder.read(buffer)?,
                State::InLegacyFrame(block) => block.read(buffer)?,
            };
            if count > 0 || !self.advance()? {
                return Ok(count);
            }
        }
        Ok(0)
    }
}

fn legacy_block(source: &mut impl Read, length: [u8; 4]) -> io::Result<Cursor<Vec<u8>>> {
    let length = u32::from_le_bytes(length) as usize;
    if length > lz4_flex::block::get_maximum_output_size(LEGACY_BLOCK) {
        return Err(io::Error::other("a block of a legacy frame is too long"));
    }
    let mut packed = vec![0; length];
    source.read_exact(&mut packed)?;
    // No byte unpacks to over 255, so a short block needs little room.
    let room = LEGACY_BLOCK.min(length * 255);
    lz4_flex::block::decompress(&packed, room).map(Cursor::new).map_err(io::Error::other)
}

/// LZ4 and Zstandard share skippable frames.
pub fn is_skippable(head: &[u8]) -> bool {
    matches!(head, [0x50..=0x5F, 0x2A, 0x4D, 0x18, ..])
}

/// The rest of a stream, from the first frame that is not skippable.
pub fn past_skippable(mut source: impl BufRead) -> io::Result<impl Read> {
    loop {
        let mut word = Vec::new();
        (&mut source).take(4).read_to_end(&mut word)?;
        if !is_skippable(&word) {
            return Ok(Cursor::new(word).chain(source));
        }
        skip_frame_body(&mut source)?;
    }
}

fn skip_frame_body(source: &mut impl Read) -> io::Result<()> {
    let mut length = [0; 4];
    source.read_exact(&mut length).map_err(|_| truncated())?;
    let length = u32::from_le_bytes(length).into();
    let skipped = io::copy(&mut source.take(length), &mut io::sink())?;
    if skipped == length { Ok(()) } else { Err(truncated()) }
}

fn truncated() -> io::Error {
    io::Error::other("it ends inside a frame")
}

/// A reader for the inside of a frame, where the end of the stream is an error.
struct InsideFrame<R> {
    /// Bytes that were looked at, and are to be read again.
    returned: &'static [u8],
    source: R,
}

impl<R: Read> Read for InsideFrame<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // The decoder reads a frame's first bytes with a single call.
        let mut filled = self.returned.read(buffer)?;
        while filled < buffer.len() {
            match self.source.read(&mut buffer[filled..])? {
                0 => return Err(truncated()),
                count => filled += count,
            }
        }
        Ok(filled)
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn reading_past_the_end_is_no_error() {
        let mut encoder = lz4_flex::frame::FrameEncoder::new(Vec::new());
        encoder.write_all(b"abc").unwrap();
        let packed = encoder.finish().unwrap();
        let mut frames = Frames::new(&packed[..]);
        assert_eq!(frames.read_to_end(&mut Vec::new()).unwrap(), 3);
        assert_eq!(frames.read(&mut [0; 8]).unwrap(), 0);
    }
}
