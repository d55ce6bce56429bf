//! Sees through compression and archives, by content, without writing anything to disk.

use std::io::{self, BufReader, Read};
use std::path::Path;

use anyhow::{Result, bail};

use super::expansion::{Expansion, Watched};
use super::{Stream, lz4, tar};
use crate::support::files;

/// How many layers of compression and archives may lie around an input.
const DEPTH_LIMIT: usize = 8;
/// Decompressors take as much memory as the stream's header asks for.
const WINDOW_LOG_LIMIT: u32 = 28;
const READ_SIZE: usize = 128 << 10;

pub type Visit<'a> = dyn FnMut(Stream<'_>) -> Result<()> + 'a;

/// Gives `visit` each stream in a file that is neither compressed nor an archive.
/// `on_read` is told how many of the file's own bytes are read.
pub fn each_stream(
    path: &Path,
    max_expansion: u64,
    on_read: impl Fn(u64) + Send,
    visit: &mut Visit<'_>,
) -> Result<()> {
    let (file, size) = files::open(path)?;
    let expansion = &Expansion::new(max_expansion);
    let counted = Watched(file, move |result: io::Result<usize>| {
        result.inspect(|count| {
            expansion.add_packed(*count as u64);
            on_read(*count as u64);
        })
    });
    let name = path.file_name().filter(|name| *name != "-").unwrap_or_default();
    each_within(Stream::new(counted, name.to_string_lossy().into(), size), expansion, visit)
}

pub fn each_within(stream: Stream<'_>, expansion: &Expansion, visit: &mut Visit<'_>) -> Result<()> {
    unpack(stream, 0, expansion, visit)
}

fn unpack(
    stream: Stream<'_>,
    depth: usize,
    expansion: &Expansion,
    visit: &mut Visit<'_>,
) -> Result<()> {
    let compression = Compression::of(stream.head());
    if compression.is_none() && !tar::is_archive(stream.head()) {
        return visit(stream);
    }
    if depth == DEPTH_LIMIT {
        bail!("it passes the limit of {DEPTH_LIMIT} layers of archives and compression");
    }
    let outer = stream.member.clone();
    let mut descend = |mut inner: Stream<'_>, member| {
        (inner.member, inner.unpacked) = (member, true);
        unpack(inner, depth + 1, expansion, visit)
    };
    if let Some(compression) = compression {
        let name = compression.name_within(&stream.file_name);
        return descend(Stream::new(compression.decoder(stream, expansion)?, name, None), outer);
    }
    // One unreadable member does not stop the others.
    let mut first_failure = None;
    let walked = tar::each_member(stream, |path, size, content| {
        let name = path.rsplit('/').next().unwrap_or_default().into();
        let member = outer.as_ref().map_or_else(|| path.clone(), |outer| format!("{outer}!{path}"));
        if let Err(error) = descend(Stream::new(content, name, Some(size)), Some(member)) {
            first_failure.get_or_insert(error.context(path));
        }
    });
    first_failure.map_or(walked, Err)
}

#[derive(Clone, Copy)]
enum Compression {
    Gzip,
    Xz,
    Zstd,
    Lz4,
}

impl Compression {
    fn of(head: &[u8]) -> Option<Self> {
        if let Some(length) = lz4::skippable_length(head) {
            let next = head.get(usize::try_from(length).ok()?..).unwrap_or_default();
            return Some(if next.starts_with(&lz4::MAGIC) { Self::Lz4 } else { Self::Zstd });
        }
        match head {
            [0x1F, 0x8B, ..] => Some(Self::Gzip),
            [0xFD, b'7', b'z', b'X', b'Z', 0, ..] => Some(Self::Xz),
            [0x28, 0xB5, 0x2F, 0xFD, ..] => Some(Self::Zstd),
            _ => head.starts_with(&lz4::MAGIC).then_some(Self::Lz4),
        }
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Gzip => ("gzip", ".gz"),
            Self::Xz => ("xz", ".xz"),
            Self::Zstd => ("zstd", ".zst"),
            Self::Lz4 => ("lz4", ".lz4"),
        }
    }

    fn name_within(self, file_name: &str) -> String {
        file_name.strip_suffix(self.names().1).unwrap_or(file_name).into()
    }

    fn decoder<'a>(
        self,
        packed: Stream<'a>,
        expansion: &'a Expansion,
    ) -> Result<impl Read + Send + 'a> {
        let packed = BufReader::with_capacity(READ_SIZE, packed);
        let decoder: Box<dyn Read + Send> = match self {
            Self::Gzip => Box::new(flate2::bufread::MultiGzDecoder::new(packed)),
            Self::Xz => {
                use liblzma::stream::{CONCATENATED, Stream};
                let xz = Stream::new_stream_decoder(1 << WINDOW_LOG_LIMIT, CONCATENATED)?;
                Box::new(liblzma::bufread::XzDecoder::new_stream(packed, xz))
            }
            Self::Zstd => {
                let mut zstd = zstd::Decoder::with_buffer(packed)?;
                zstd.window_log_max(WINDOW_LOG_LIMIT)?;
                Box::new(zstd)
            }
            Self::Lz4 => Box::new(lz4::Frames::new(packed)),
        };
        Ok(Watched(decoder, move |result: io::Result<usize>| {
            let failed = |error| format!("cannot unpack the {} data: {error}", self.names().0);
            let count = result.map_err(|error| io::Error::other(failed(error)))?;
            expansion.add_unpacked(count as u64).map(|()| count)
        }))
    }
}

/// Whether a name says that the file is packed. If its content does not, it is corrupt.
pub fn is_packed_name(file_name: &str) -> bool {
    [".gz", ".xz", ".zst", ".lz4", ".tar", ".tgz"].iter().any(|suffix| file_name.ends_with(suffix))
}
