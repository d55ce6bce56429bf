//! Reads consecutive compressed frames with zeros between them. Tools that write whole blocks, as
//! bsdtar does to a pipe, add such zeros, and the crates' own multi-frame readers refuse them.

use std::io::{self, BufRead, Read};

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
