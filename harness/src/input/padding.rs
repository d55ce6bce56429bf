//! Reads consecutive compressed frames with zeros between them. Tools that write whole blocks, as
//! bsdtar does to a pipe, add such zeros, and the crates' own multi-frame readers refuse them.

use std::io::{self, BufRead, Read};

use zstd::stream::raw::{DParameter, Decoder, Operation};

/// Skips zeros, and says whether anything follows them.
pub fn skip_zeros(source: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let ahead = source.fill_buf()?;
        let (length, zeros) = (ahead.len(), ahead.iter().take_while(|byte| **byte == 0).count());
        source.consume(zeros);
        if zeros < length || length == 0 {
            return Ok(length > 0);
        }
    }
}

/// Reads each frame with a new decoder.
pub struct Frames<D, R> {
    decoder: Option<D>,
    open: fn(R) -> D,
    close: fn(D) -> R,
}

impl<D, R> Frames<D, R> {
    pub fn new(source: R, open: fn(R) -> D, close: fn(D) -> R) -> Self {
        Self { decoder: Some(open(source)), open, close }
    }
}

impl<D: Read, R: BufRead> Read for Frames<D, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(decoder) = self.decoder.as_mut().filter(|_| !buffer.is_empty()) {
            let count = decoder.read(buffer)?;
            if count > 0 {
                return Ok(count);
            }
            if let Some(mut source) = self.decoder.take().map(self.close)
                && skip_zeros(&mut source)?
            {
                self.decoder = Some((self.open)(source));
            }
        }
        Ok(0)
    }
}

/// One decoder serves every Zstandard frame, since a new one is costly.
pub struct ZstdFrames<R> {
    source: R,
    decoder: Decoder<'static>,
    in_frame: bool,
}

impl<R> ZstdFrames<R> {
    pub fn new(source: R, window_log_limit: u32) -> io::Result<Self> {
        let mut decoder = Decoder::new()?;
        decoder.set_parameter(DParameter::WindowLogMax(window_log_limit))?;
        Ok(Self { source, decoder, in_frame: false })
    }
}

impl<R: BufRead> Read for ZstdFrames<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while !buffer.is_empty() && (self.in_frame || skip_zeros(&mut self.source)?) {
            let ahead = self.source.fill_buf()?;
            let (has_ended, step) = (ahead.is_empty(), self.decoder.run_on_buffers(ahead, buffer)?);
            self.source.consume(step.bytes_read);
            self.in_frame = step.remaining > 0;
            if step.bytes_written > 0 {
                return Ok(step.bytes_written);
            }
            if has_ended && self.in_frame {
                return Err(io::Error::other("it ends inside a frame"));
            }
        }
        Ok(0)
    }
}
