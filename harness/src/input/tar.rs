//! The members of a tar stream.

use std::cell::{Cell, RefCell};
use std::io::{self, Read};

use anyhow::{Context, Result, bail};
use tar::{Archive, EntryType, Header};

use super::Stream;
use super::expansion::Watched;

const BLOCK: u64 = 512;
/// The crate holds a member's long name and attributes in memory, however large.
const HEADER_LIMIT: u64 = 16 << 20;
const MEMBER_LIMIT: u64 = 1 << 56;

/// Old archives have no magic number, so this goes by the first header's checksum.
pub fn is_archive(head: &[u8]) -> bool {
    let Some(block) = head.get(..BLOCK as usize) else { return false };
    let header = Header::from_byte_slice(block);
    let mut recomputed = header.clone();
    recomputed.set_cksum();
    let has_magic = header.as_ustar().is_some() || header.as_gnu().is_some();
    has_magic || header.cksum().is_ok_and(|sum| recomputed.cksum().is_ok_and(|again| again == sum))
}

/// Gives each regular file to `visit`, with its path and size.
pub fn each_member(
    stream: Stream<'_>,
    mut visit: impl FnMut(String, u64, &mut (dyn Read + Send)),
) -> Result<()> {
    let (position, limit, lent) = Default::default();
    let source = Source { stream: RefCell::new(stream), position, limit, lent };
    let mut archive = Archive::new(&source);
    // Otherwise whatever follows an end mark, such as a second archive, would pass unchecked.
    archive.set_ignore_zeros(true);
    let mut entries = archive.entries()?;
    let mut end_of_members = 0;
    loop {
        source.limit.set(end_of_members + HEADER_LIMIT);
        let Some(entry) = entries.next() else { break };
        let entry = entry.context("the tar archive is cut or corrupt")?;
        let (path, size) =
            (String::from_utf8_lossy(&entry.path_bytes()).into_owned(), entry.size());
        if size > MEMBER_LIMIT {
            bail!("the tar archive is corrupt: {path} claims {size} bytes");
        }
        match entry.header().entry_type() {
            EntryType::GNUSparse => bail!("{path}: sparse tar members are not supported"),
            EntryType::Regular | EntryType::Continuous if !path.ends_with('/') => {
                source.lend_member(size, |member| visit(path, size, member))?;
            }
            _ => {}
        }
        end_of_members = source.position.get() + size.next_multiple_of(BLOCK);
    }
    if source.position.get() < end_of_members + BLOCK {
        bail!("the tar archive is cut: it has no end mark");
    }
    Ok(())
}

/// The crate's entries cannot cross threads, as a plugin's input must. So members are read
/// straight from the stream, and the crate then skips them without any being read again.
struct Source<'a> {
    stream: RefCell<Stream<'a>>,
    /// How much the crate has read.
    position: Cell<u64>,
    limit: Cell<u64>,
    /// How much of the last member the crate has yet to skip.
    lent: Cell<u64>,
}

impl Source<'_> {
    fn lend_member(&self, size: u64, visit: impl FnOnce(&mut (dyn Read + Send))) -> Result<()> {
        let (mut stream, mut left) = (self.stream.borrow_mut(), size);
        let mut member = Watched((&mut *stream).take(size), |result| match result? {
            0 if left > 0 => Err(io::Error::other("the tar archive is cut inside a member")),
            count => {
                left -= count as u64;
                Ok(count)
            }
        });
        visit(&mut member);
        io::copy(&mut member, &mut io::sink())?;
        self.lent.set(size);
        Ok(())
    }
}

impl Read for &Source<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.position.get() > self.limit.get() {
            let limit = HEADER_LIMIT >> 20;
            return Err(io::Error::other(format!("a header passes the limit of {limit} MiB")));
        }
        let count = match self.lent.get() {
            0 => self.stream.borrow_mut().read(buffer)?,
            lent => {
                let count = lent.min(buffer.len() as u64);
                self.lent.set(lent - count);
                count as usize
            }
        };
        self.position.set(self.position.get() + count as u64);
        Ok(count)
    }
}
