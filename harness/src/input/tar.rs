//! The members of a tar stream.

use std::cell::{Cell, RefCell};
use std::io::{self, Read};

use anyhow::{Context, Result, bail};
use tar::{Archive, EntryType, Header};

use super::Stream;
use super::expansion::Watched;
use super::member::{Member, SYMBOLIC_LINK};

const BLOCK: u64 = 512;
/// The crate holds a member's long name and attributes in memory, however large.
const HEADER_LIMIT: u64 = 16 << 20;
const MEMBER_LIMIT: u64 = 1 << 56;
/// Types of header that GNU tar adds.
const LABEL: u8 = b'V';
const CONTINUATION: u8 = b'M';
const FOLDER_LISTING: u8 = b'D';

/// Old archives have no magic number, so this goes by the first header's checksum.
pub fn is_archive(head: &[u8]) -> bool {
    let Some(block) = head.get(..BLOCK as usize) else { return false };
    let header = Header::from_byte_slice(block);
    header.as_ustar().is_some() || header.as_gnu().is_some() || has_right_checksum(block)
}

fn has_right_checksum(block: &[u8]) -> bool {
    let header = Header::from_byte_slice(block);
    let mut recomputed = header.clone();
    recomputed.set_cksum();
    header.cksum().is_ok_and(|sum| recomputed.cksum().is_ok_and(|again| again == sum))
}

/// Gives each member to `visit`, with its path.
pub fn each_member(stream: Stream<'_>, mut visit: impl FnMut(String, Member<'_>)) -> Result<()> {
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
        let mut entry = entry.context("the tar archive is cut or corrupt")?;
        let (path, size) =
            (String::from_utf8_lossy(&entry.path_bytes()).into_owned(), entry.size());
        if size > MEMBER_LIMIT {
            bail!("the tar archive is corrupt: {path} claims {size} bytes");
        }
        let is_sparse = |key: &[u8]| key.starts_with(b"GNU.sparse.");
        let kind = entry.header().entry_type();
        // Asking a global header for its attributes would read it.
        let attributes = kind.is_file().then(|| entry.pax_extensions()).transpose()?.flatten();
        let has_holes =
            attributes.into_iter().flatten().flatten().any(|pair| is_sparse(pair.key_bytes()));
        match kind {
            _ if has_holes || kind.is_gnu_sparse() => {
                bail!("{path}: sparse tar members are not supported")
            }
            _ if kind.as_byte() == CONTINUATION => bail!("{path}: it starts in another volume"),
            _ if kind.as_byte() == FOLDER_LISTING || kind.is_pax_global_extensions() => {}
            _ if size == 0 && (kind.is_dir() || path.ends_with('/')) => {}
            EntryType::Link if size == 0 => {
                let target = entry.link_name_bytes().unwrap_or_default();
                visit(path, Member::HardLink(String::from_utf8_lossy(&target).into()));
            }
            EntryType::Symlink => visit(path, Member::Special(SYMBOLIC_LINK)),
            EntryType::Char | EntryType::Block | EntryType::Fifo => {
                visit(path, Member::Special("not a regular file"));
            }
            // POSIX reads a member of an unknown type as a file.
            _ => source.lend_member(size, |content| visit(path, Member::File(content, size)))?,
        }
        end_of_members = source.position.get() + size.next_multiple_of(BLOCK);
    }
    if source.position.get() < end_of_members + BLOCK {
        bail!("the tar archive is cut: it has no end mark");
    }
    Ok(())
}

/// The stream under the tar crate. The crate's entries cannot cross threads, and a plugin's input
/// must. So a member is read directly from the stream, and the crate's later skip over it reads
/// nothing.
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

    /// A volume's label has blank fields, which the crate refuses. It is given zeros instead.
    fn read_block(&self, block: &mut [u8]) -> io::Result<usize> {
        let mut stream = self.stream.borrow_mut();
        let count = io::copy(&mut (&mut *stream).take(BLOCK), &mut &mut *block)?;
        if count == BLOCK
            && Header::from_byte_slice(block).entry_type().as_byte() == LABEL
            && has_right_checksum(block)
        {
            block.fill(0);
        }
        Ok(count as usize)
    }
}

impl Read for &Source<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.position.get() > self.limit.get() {
            let limit = HEADER_LIMIT >> 20;
            return Err(io::Error::other(format!("a header passes the limit of {limit} MiB")));
        }
        let count = match self.lent.get() {
            0 if buffer.len() as u64 == BLOCK => self.read_block(buffer)?,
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
