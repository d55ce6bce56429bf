//! The decompressors that take as much memory as a stream's header asks for. They claim it from
//! the budget, so that many such streams at once wait for each other.

use std::io::{self, BufRead, Read};

use liblzma::stream::{self as xz, Action, CONCATENATED, Status};
use zstd::zstd_safe::{DCtx, DParameter, InBuffer, OutBuffer, get_error_name};

use super::padding::skip_zeros;
use crate::support::memory::Claim;

const WINDOW_LOG_LIMIT: u32 = 28;
/// What an xz decoder needs beside its window.
const XZ_OVERHEAD: u64 = 2 << 20;

/// One decoder serves every frame, since a new one is costly.
pub struct Zstd<R> {
    source: R,
    decoder: DCtx<'static>,
    memory: Claim,
    in_frame: bool,
}

impl<R> Zstd<R> {
    pub fn new(source: R) -> io::Result<Self> {
        let mut decoder = DCtx::try_create().ok_or(io::ErrorKind::OutOfMemory)?;
        decoder.set_parameter(DParameter::WindowLogMax(WINDOW_LOG_LIMIT)).map_err(zstd_error)?;
        Ok(Self { source, decoder, memory: Claim::of_input(), in_frame: false })
    }
}

impl<R: BufRead> Read for Zstd<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while !buffer.is_empty() && (self.in_frame || skip_zeros(&mut self.source)?) {
            let mut packed = InBuffer::around(self.source.fill_buf()?);
            let mut unpacked = OutBuffer::around(&mut *buffer);
            let remaining = self.decoder.decompress_stream(&mut unpacked, &mut packed);
            self.in_frame = remaining.map_err(zstd_error)? > 0;
            let (has_ended, consumed) = (packed.src.is_empty(), packed.pos);
            self.source.consume(consumed);
            // A new window is allocated by now, but hardly touched.
            self.memory.grow_to(self.decoder.sizeof() as u64)?;
            if unpacked.pos() > 0 {
                return Ok(unpacked.pos());
            }
            if has_ended && self.in_frame {
                return Err(io::Error::other("it ends inside a frame"));
            }
        }
        Ok(0)
    }
}

fn zstd_error(code: usize) -> io::Error {
    io::Error::other(get_error_name(code))
}

pub struct Xz<R> {
    source: R,
    decoder: xz::Stream,
    memory: Claim,
}

impl<R> Xz<R> {
    pub fn new(source: R) -> io::Result<Self> {
        let decoder = xz::Stream::new_stream_decoder(XZ_OVERHEAD, CONCATENATED)?;
        Ok(Self { source, decoder, memory: Claim::of_input() })
    }

    /// The decoder has stopped at a window that passes its limit, and accepts only one that fits.
    fn widen(&mut self) -> io::Result<()> {
        let mut limits = (20..=WINDOW_LOG_LIMIT).map(|log| (1 << log) + XZ_OVERHEAD);
        let limit = limits.find(|limit| self.decoder.set_memlimit(*limit).is_ok());
        self.memory.grow_to(limit.ok_or(xz::Error::MemLimit)?)
    }
}

impl<R: BufRead> Read for Xz<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while !buffer.is_empty() {
            let packed = self.source.fill_buf()?;
            let action = if packed.is_empty() { Action::Finish } else { Action::Run };
            let (read, written) = (self.decoder.total_in(), self.decoder.total_out());
            let status = self.decoder.process(packed, buffer, action);
            self.source.consume((self.decoder.total_in() - read) as usize);
            let written = (self.decoder.total_out() - written) as usize;
            match status {
                Err(xz::Error::MemLimit) => self.widen()?,
                Err(error) => return Err(error.into()),
                Ok(Status::StreamEnd) => return Ok(written),
                // It was called twice and could do nothing.
                Ok(Status::MemNeeded) => return Err(io::Error::other("premature eof")),
                Ok(_) => {}
            }
            if written > 0 {
                return Ok(written);
            }
        }
        Ok(0)
    }
}
