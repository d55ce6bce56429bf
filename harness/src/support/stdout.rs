//! Standard output whose reader may leave early.

use std::io::{self, BufWriter, Write};

use anstream::{AutoStream, ColorChoice};
use anyhow::Result;

/// Drops what is written after the pipe has closed, so that the exit code is still the verdict.
pub struct Stdout;

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        unless_closed(io::stdout().write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        unless_closed(io::stdout().flush())
    }
}

/// Whether to colour: on a terminal, unless `NO_COLOR` or `--color` says otherwise.
pub fn is_coloured() -> bool {
    AutoStream::choice(&io::stdout()) != ColorChoice::Never
}

pub fn print_with(print: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let mut out = BufWriter::new(Stdout);
    print(&mut out)?;
    Ok(out.flush()?)
}

pub fn print(text: impl AsRef<[u8]>) -> Result<()> {
    print_with(|out| Ok(out.write_all(text.as_ref())?))
}

fn unless_closed(result: io::Result<()>) -> io::Result<()> {
    result.or_else(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Ok(()),
        _ => Err(io::Error::other(format!("cannot write to standard output: {error}"))),
    })
}
