//! LZ4 frames in a row. The crate's decoder stops after each, and takes a cut for an end.

use std::io::{self, BufRead, Read};

use lz4_flex::frame::FrameDecoder;

pub const MAGIC: [u8; 4] = [0x04, 0x22, 0x4D, 0x18];

pub struct Frames<R: BufRead> {
    decoder: FrameDecoder<Uncut<R>>,
    in_frame: bool,
}

impl<R: BufRead> Frames<R> {
    pub fn new(reader: R) -> Self {
        Self { decoder: FrameDecoder::new(Uncut(reader)), in_frame: false }
    }
}

impl<R: BufRead> Read for Frames<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while !buffer.is_empty() {
            let source = self.decoder.get_mut();
            if !self.in_frame {
                match source.0.fill_buf()?.first() {
                    None => break,
                    Some(0x50..=0x5F) => {
                        skip_frame(source)?;
                        continue;
                    }
                    Some(_) => {}
                }
            }
            let count = self.decoder.read(buffer)?;
            self.in_frame = count > 0;
            if self.in_frame {
                return Ok(count);
            }
        }
        Ok(0)
    }
}

/// The length of the skippable frame that `head` starts with. LZ4 and Zstandard share these.
pub fn skippable_length(head: &[u8]) -> Option<u64> {
    match *head {
        [0x50..=0x5F, 0x2A, 0x4D, 0x18, a, b, c, d, ..] => {
            Some(8 + u64::from(u32::from_le_bytes([a, b, c, d])))
        }
        _ => None,
    }
}

fn skip_frame(source: &mut impl Read) -> io::Result<()> {
    let mut header = [0; 8];
    source.read_exact(&mut header)?;
    let length = skippable_length(&header).ok_or_else(|| io::Error::other("not a frame"))?;
    io::copy(&mut source.take(length - 8), &mut io::sink()).map(drop)
}

/// Only read inside a frame, where the stream must not end.
struct Uncut<R>(R);

impl<R: Read> Read for Uncut<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // The decoder reads a frame's first bytes with a single call.
        let mut filled = 0;
        while filled < buffer.len() {
            match self.0.read(&mut buffer[filled..])? {
                0 => return Err(io::Error::other("it ends inside a frame")),
                count => filled += count,
            }
        }
        Ok(filled)
    }
}
