//! Unpacks compressed files and archives, which it recognises by their content.

use std::io::{self, BufReader};
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};

use super::compression::{self, Compression, READ_SIZE};
use super::expansion::{DEFAULT_EXPANSION, Expansion, Watched};
use super::member::Member;
use super::scope::{Choice, Scope};
use super::{Stream, lz4, tar, zip};
use crate::support::files;
use crate::support::words::count;

/// How many layers of compression and archives may lie around an input.
const DEPTH_LIMIT: usize = 8;
pub const NO_MEMBERS: &str = "an archive with no members";

/// What a file turns out to hold. Every member of an archive is one of these, or an error.
pub enum Content<'a> {
    /// Bytes that are neither compressed nor an archive.
    Stream(Stream<'a>),
    /// A member that the scope leaves out.
    Excluded {
        member: String,
    },
    HardLink {
        member: String,
        target: String,
    },
    /// A member with no content, and what it is instead.
    Special {
        member: String,
        what: &'static str,
    },
}

pub type Visit<'a> = dyn FnMut(Content<'_>) -> Result<()> + 'a;

pub struct Unpacker<'a> {
    pub scope: &'a Scope,
    pub expansion: Expansion,
}

/// Gives `visit` each stream in a file.
pub fn each_stream(
    path: &Path,
    max_expansion: u64,
    visit: &mut dyn FnMut(Stream<'_>) -> Result<()>,
) -> Result<()> {
    let unpacker = Unpacker { scope: &Scope::default(), expansion: Expansion::new(max_expansion) };
    unpacker.file(path, Choice::Open, |_| (), &mut |content| match content {
        Content::Stream(stream) if stream.is_mac_metadata() && stream.member.is_some() => Ok(()),
        Content::Stream(stream) => visit(stream),
        _ => Ok(()),
    })
}

/// Runs `job` on a file's one unpacked stream.
pub fn only_stream<T>(path: &Path, job: impl FnOnce(&mut Stream<'_>) -> Result<T>) -> Result<T> {
    let (mut job, mut result) = (Some(job), None);
    let read = each_stream(path, DEFAULT_EXPANSION, &mut |mut stream| {
        let Some(job) = job.take() else {
            bail!("this command takes one file, not an archive of several")
        };
        result = Some(job(&mut stream)?);
        Ok(())
    });
    read.and_then(|()| result.context("the archive is empty"))
        .with_context(|| path.display().to_string())
}

impl Unpacker<'_> {
    /// `on_read` is told how many of the file's own bytes are read.
    pub fn file(
        &self,
        path: &Path,
        choice: Choice,
        on_read: impl Fn(u64) + Send,
        visit: &mut Visit<'_>,
    ) -> Result<()> {
        let (file, size) = files::open(path)?;
        let counted = Watched(file, move |result: io::Result<usize>| {
            result.inspect(|count| {
                self.expansion.add_packed(*count as u64);
                on_read(*count as u64);
            })
        });
        let name = path.file_name().filter(|name| *name != "-").unwrap_or_default();
        let mut stream = Stream::new(counted, name.to_string_lossy().into(), size);
        (stream.choice, stream.path) = (choice, size.map(|_| path.into()));
        self.stream(stream, visit)
    }

    pub fn stream(&self, stream: Stream<'_>, visit: &mut Visit<'_>) -> Result<()> {
        self.unpack(stream, 0, visit)
    }

    fn unpack(&self, stream: Stream<'_>, depth: usize, visit: &mut Visit<'_>) -> Result<()> {
        let head = stream.head();
        let (compression, is_skippable) = (Compression::of(head), lz4::is_skippable(head));
        if compression.is_none()
            && !is_skippable
            && !tar::is_archive(head)
            && !zip::is_archive(head)
        {
            if let Some(packing) = compression::unreadable_by_content(head) {
                return Err(unreadable(packing));
            }
            return visit(Content::Stream(stream));
        }
        if depth == DEPTH_LIMIT {
            bail!("it passes the limit of {DEPTH_LIMIT} layers of archives and compression");
        }
        let (name, member, choice) =
            (stream.file_name.clone(), stream.member.clone(), stream.choice);
        let mut inner = match compression {
            Some(compression) => {
                let decoder = compression.decoder(stream, &self.expansion)?;
                Stream::new(decoder, compression.name_within(&name).into(), None)
            }
            None if is_skippable => {
                let rest = lz4::past_skippable(BufReader::with_capacity(READ_SIZE, stream))?;
                Stream::new(rest, name, None)
            }
            None => return self.archive(stream, depth, visit),
        };
        (inner.member, inner.choice, inner.unpacked) = (member, choice, true);
        self.unpack(inner, depth + 1, visit)
    }

    /// One unreadable member does not stop the others.
    fn archive(&self, stream: Stream<'_>, depth: usize, visit: &mut Visit<'_>) -> Result<()> {
        let outer = stream.member.as_ref().map(|outer| format!("{outer}!")).unwrap_or_default();
        let in_included = stream.choice == Choice::Included
            || (stream.choice == Choice::Open && stream.member.is_some());
        let (mut first_failure, mut failures, mut is_empty) = (None, 0, true);
        let (itself, is_included) = (stream.member.clone(), stream.choice == Choice::Included);
        let on_member = |path: String, content: Member<'_>| {
            is_empty = false;
            let (member, choice) =
                (format!("{outer}{path}"), self.scope.of_member(&path, in_included));
            let result = match content {
                _ if choice == Choice::Excluded => visit(Content::Excluded { member }),
                Member::File(content, size) => {
                    let name = path.rsplit('/').next().unwrap_or_default().into();
                    let mut inner = Stream::new(content, name, Some(size));
                    (inner.member, inner.choice, inner.unpacked) = (Some(member), choice, true);
                    self.unpack(inner, depth + 1, visit)
                }
                Member::HardLink(target) => {
                    visit(Content::HardLink { member, target: format!("{outer}{target}") })
                }
                Member::Special(what) if choice == Choice::Included => Err(anyhow!("it is {what}")),
                Member::Special(what) => visit(Content::Special { member, what }),
                Member::Unreadable(reason) => Err(anyhow!(reason)),
            };
            if let Err(error) = result {
                first_failure.get_or_insert(error.context(path));
                failures += 1;
            }
        };
        let walked = match tar::is_archive(stream.head()) {
            true => tar::each_member(stream, on_member),
            false => zip::each_member(stream, &self.expansion, on_member),
        };
        // An empty archive inside another has no members to report, so it is listed itself.
        if let Some(member) = itself.filter(|_| is_empty && walked.is_ok()) {
            ensure!(!is_included, "it is {NO_MEMBERS}");
            return visit(Content::Special { member, what: NO_MEMBERS });
        }
        match (first_failure, failures) {
            (None, _) => walked,
            (Some(first), 1) => Err(first),
            (Some(first), _) => {
                bail!("{first:#}; and {}", count(failures - 1, "more unreadable member"))
            }
        }
    }
}

/// Fails if the name of a stream of no known format says that it is packed.
pub fn verify_not_packed(stream: &Stream<'_>) -> Result<()> {
    if let Some(packing) = compression::unreadable_by_name(&stream.file_name) {
        return Err(unreadable(packing));
    }
    if compression::is_packed_name(&stream.file_name) {
        let what = stream.placeholder().map(|placeholder| format!("it is {placeholder}"));
        bail!(
            "its name says that it is packed, but {}",
            what.as_deref().unwrap_or("its start is corrupt")
        );
    }
    Ok(())
}

fn unreadable(packing: &str) -> anyhow::Error {
    anyhow!("it is packed with {packing}, which conform does not read; unpack it first")
}
