//! A stream whose start can be looked at before it is read.

use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;

use super::{Choice, Placeholder};

/// How much of an input its format is detected from.
const HEAD_SIZE: u64 = 64 << 10;
/// How much of an input that cannot be read again is held for excerpts.
const QUOTABLE_START: u64 = 4 << 20;

pub struct Stream<'a> {
    /// Without folders or compression suffixes; empty for standard input.
    pub file_name: String,
    /// Where it lies in the archives that hold it, if any: `outer/inner.tar!file`.
    pub member: Option<String>,
    pub size: Option<u64>,
    /// Whether it came through a decompressor or an archive.
    pub unpacked: bool,
    pub choice: Choice,
    /// Its path, if it is a file that can be opened again.
    pub(super) path: Option<PathBuf>,
    head: Vec<u8>,
    /// How much of `head` has been read.
    position: usize,
    /// A failure while the head was read, held back until the bytes before it have been.
    failure: Option<io::Error>,
    rest: Box<dyn Read + Send + 'a>,
    ended: bool,
}

impl<'a> Stream<'a> {
    pub fn new(reader: impl Read + Send + 'a, file_name: String, size: Option<u64>) -> Self {
        let mut stream = Self {
            file_name,
            member: None,
            size,
            unpacked: false,
            choice: Choice::Open,
            path: None,
            head: Vec::new(),
            position: 0,
            failure: None,
            rest: Box::new(reader),
            ended: false,
        };
        stream.hold(HEAD_SIZE);
        stream
    }

    pub fn head(&self) -> &[u8] {
        Self::head_of(&self.head)
    }

    pub fn head_of(bytes: &[u8]) -> &[u8] {
        &bytes[..bytes.len().min(HEAD_SIZE as usize)]
    }

    pub fn can_reopen(&self) -> bool {
        self.path.is_some()
    }

    /// The same bytes from their start, if they are a file of their own.
    pub fn reopen(&self) -> Option<File> {
        File::open(self.path.as_ref()?).ok()
    }

    pub fn placeholder(&self) -> Option<Placeholder> {
        Placeholder::of(self.head(), &self.file_name).filter(|_| self.failure.is_none())
    }

    /// Whether it is an AppleDouble file (RFC 1740), which macOS writes beside the real one.
    pub fn is_mac_metadata(&self) -> bool {
        self.file_name.starts_with("._") && self.head.starts_with(&[0x00, 0x05, 0x16, 0x07])
    }

    /// Why the head is shorter than it should be.
    pub fn failure(&self) -> Option<&io::Error> {
        self.failure.as_ref()
    }

    /// The whole stream, if it reads without error and is shorter than `limit`. Call it before any
    /// read.
    pub fn take_whole(&mut self, limit: u64) -> Option<Vec<u8>> {
        self.hold(limit);
        (self.ended && self.failure.is_none()).then(|| std::mem::take(&mut self.head))
    }

    /// The buffered start of the stream, whether or not it has been read.
    pub fn held(&self) -> &[u8] {
        &self.head
    }

    pub fn hold_for_excerpts(&mut self) {
        self.hold(QUOTABLE_START);
    }

    /// Holds up to `limit` bytes of the start.
    fn hold(&mut self, limit: u64) {
        let wanted = limit.saturating_sub(self.head.len() as u64);
        if self.ended || wanted == 0 {
            return;
        }
        let left = self
            .size
            .map_or(0, |size| size.saturating_sub(self.head.len() as u64).saturating_add(1));
        self.head.reserve(wanted.min(left) as usize);
        match (&mut self.rest).take(wanted).read_to_end(&mut self.head) {
            Ok(count) => self.ended = (count as u64) < wanted,
            Err(error) => (self.ended, self.failure) = (true, Some(error)),
        }
    }
}

impl Read for Stream<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.position < self.head.len() {
            let count = (&self.head[self.position..]).read(buffer)?;
            self.position += count;
            return Ok(count);
        }
        if !self.ended {
            match self.rest.read(buffer) {
                // A decoder that has failed once may answer the next read with a clean end.
                Err(error) if error.kind() != io::ErrorKind::Interrupted => {
                    (self.ended, self.failure) = (true, Some(error));
                }
                result => return result,
            }
        }
        match &self.failure {
            Some(failure) => Err(io::Error::other(failure.to_string())),
            None => Ok(0),
        }
    }
}
