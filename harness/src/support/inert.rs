//! Keeps a user's text from being obeyed by a CI runner. GitHub, Azure Pipelines and TeamCity act on
//! `##[`, `##vso[` and `##teamcity[` anywhere in a line, so a `[` after `##` and letters is escaped.

use std::io::{self, Write};

/// Scans a text in pieces, and keeps state because a command may span two of them.
#[derive(Default)]
pub struct CommandWatch {
    hashes: u8,
    in_name: bool,
}

impl CommandWatch {
    /// `text`, with `escaped` for each bracket that would open a command.
    pub fn defuse(&mut self, text: &[u8], escaped: &str) -> Vec<u8> {
        let mut safe = Vec::with_capacity(text.len());
        for &byte in text {
            let is_armed = self.hashes >= 2;
            (self.hashes, self.in_name) = match byte {
                b'#' if self.in_name => (1, false),
                b'#' => (self.hashes.saturating_add(1), false),
                _ if is_armed && byte.is_ascii_alphabetic() => (2, true),
                _ => (0, false),
            };
            match byte {
                b'[' if is_armed => safe.extend(escaped.bytes()),
                _ => safe.push(byte),
            }
        }
        safe
    }

    pub fn defuse_text(&mut self, text: &str) -> String {
        String::from_utf8_lossy(&self.defuse(text.as_bytes(), "\\[")).into_owned()
    }
}

/// Writes JSON that reads back unchanged. A command can only stand in a string there.
pub struct InertJson<W> {
    out: W,
    watch: CommandWatch,
}

impl<W> InertJson<W> {
    pub fn new(out: W) -> Self {
        Self { out, watch: CommandWatch::default() }
    }
}

impl<W: Write> Write for InertJson<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.watch.hashes == 0 && memchr::memchr(b'#', bytes).is_none() {
            return self.out.write(bytes);
        }
        self.out.write_all(&self.watch.defuse(bytes, "\\u005b")).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
