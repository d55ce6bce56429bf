//! The compression formats that conform reads, and those that it only recognises.

use std::io::{self, BufReader, Read};

use super::expansion::{Expansion, Watched};
use super::lz4;
use super::padding::Frames;
use super::windowed::{Xz, Zstd};
use crate::support::memory::Claim;

pub const READ_SIZE: usize = 128 << 10;

const ARCHIVE_ENDINGS: [&str; 7] = [".tar", ".tgz", ".tbz", ".tbz2", ".txz", ".tzst", ".zip"];
/// Formats that conform cannot unpack: the name, the magic bytes if any, and the usual extension.
const UNREADABLE: [(&str, &[u8], &str); 14] = [
    ("7-Zip", b"7z\xBC\xAF\x27\x1C", ".7z"),
    ("RAR", b"Rar!\x1A\x07", ".rar"),
    ("lzip", b"LZIP\x01", ".lz"),
    ("lzop", b"\x89LZO\0", ".lzo"),
    ("LZMA", b"\x5D\0\0\x80\0", ".lzma"),
    ("Unix compress", b"\x1F\x9D\x90", ".z"),
    ("Brotli", b"", ".br"),
    ("Snappy", b"\xFF\x06\0\0sNaPpY", ".sz"),
    ("Microsoft Cabinet", b"MSCF\0\0\0\0", ".cab"),
    ("cpio", b"070701", ".cpio"),
    ("cpio", b"070707", ".cpio"),
    ("SquashFS", b"hsqs", ".squashfs"),
    ("xar", b"xar!\0", ".xar"),
    ("zlib", b"", ".zz"),
];

#[derive(Clone, Copy)]
pub enum Compression {
    Gzip,
    Xz,
    Zstd,
    Lz4,
    Bzip2,
}

impl Compression {
    const ALL: [Self; 5] = [Self::Gzip, Self::Xz, Self::Zstd, Self::Lz4, Self::Bzip2];

    pub fn of(head: &[u8]) -> Option<Self> {
        match head {
            [0x1F, 0x8B, ..] => Some(Self::Gzip),
            [0xFD, b'7', b'z', b'X', b'Z', 0, ..] => Some(Self::Xz),
            [0x28, 0xB5, 0x2F, 0xFD, ..] => Some(Self::Zstd),
            // The first block, or the end of an empty stream.
            [b'B', b'Z', b'h', b'1'..=b'9', 0x31, 0x41, ..]
            | [b'B', b'Z', b'h', b'1'..=b'9', 0x17, 0x72, ..] => Some(Self::Bzip2),
            _ => [lz4::MAGIC, lz4::LEGACY_MAGIC]
                .iter()
                .any(|magic| head.starts_with(magic))
                .then_some(Self::Lz4),
        }
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Gzip => ("gzip", ".gz"),
            Self::Xz => ("xz", ".xz"),
            Self::Zstd => ("zstd", ".zst"),
            Self::Lz4 => ("lz4", ".lz4"),
            Self::Bzip2 => ("bzip2", ".bz2"),
        }
    }

    pub fn name_within(self, file_name: &str) -> &str {
        without_ending(file_name, self.names().1).unwrap_or(file_name)
    }

    pub fn decoder<'a>(
        self,
        packed: impl Read + Send + 'a,
        expansion: &'a Expansion,
    ) -> io::Result<impl Read + Send + 'a> {
        use bzip2::bufread::BzDecoder;
        use flate2::bufread::GzDecoder;

        let packed = BufReader::with_capacity(READ_SIZE, packed);
        let decoder: Box<dyn Read + Send> = match self {
            Self::Gzip => Box::new(Frames::new(packed, GzDecoder::new, GzDecoder::into_inner)),
            Self::Bzip2 => Box::new(Frames::new(packed, BzDecoder::new, BzDecoder::into_inner)),
            Self::Xz => Box::new(Xz::new(packed)?),
            Self::Zstd => Box::new(Zstd::new(packed)?),
            Self::Lz4 => Box::new(lz4::Frames::new(packed)),
        };
        let memory = Claim::of_input();
        memory.grow(self.block_memory())?;
        let decoder = Watched(decoder, move |result| {
            let _kept_with_the_decoder = &memory;
            result
        });
        Ok(counted(decoder, self.names().0, expansion))
    }

    /// What the decoder needs for its largest blocks, if that is much.
    fn block_memory(self) -> u64 {
        match self {
            Self::Lz4 => 12 << 20,
            Self::Bzip2 => 4 << 20,
            Self::Gzip | Self::Xz | Self::Zstd => 0,
        }
    }
}

/// A decoder whose output counts toward the limit on expansion, and whose errors name it.
pub fn counted<'a>(
    decoder: impl Read + Send + 'a,
    name: &'static str,
    expansion: &'a Expansion,
) -> impl Read + Send + 'a {
    Watched(decoder, move |result: io::Result<usize>| {
        let failed = |error| io::Error::other(format!("cannot unpack the {name} data: {error}"));
        let count = result.map_err(failed)?;
        expansion.add_unpacked(count as u64).map(|()| count)
    })
}

/// The name of the unsupported packing format that a file's first bytes indicate, if any.
pub fn unreadable_by_content(head: &[u8]) -> Option<&'static str> {
    let found =
        UNREADABLE.iter().find(|(_, magic, _)| !magic.is_empty() && head.starts_with(magic));
    found.map(|(name, ..)| *name)
}

/// The same, going by the file's name.
pub fn unreadable_by_name(file_name: &str) -> Option<&'static str> {
    let found = UNREADABLE.iter().find(|(.., ending)| without_ending(file_name, ending).is_some());
    found.map(|(name, ..)| *name)
}

/// Whether a name says that the file is packed in a way that conform reads.
pub fn is_packed_name(file_name: &str) -> bool {
    is_archive_name(file_name) || unpacked_name(file_name) != file_name
}

pub fn is_archive_name(file_name: &str) -> bool {
    let name = unpacked_name(file_name);
    ARCHIVE_ENDINGS.iter().any(|ending| without_ending(name, ending).is_some())
}

/// A file name without any compression extensions, supported or not.
pub fn unpacked_name(mut file_name: &str) -> &str {
    let readable = Compression::ALL.map(|compression| compression.names().1);
    let endings = || readable.iter().chain(UNREADABLE.iter().map(|(.., ending)| ending));
    while let Some(rest) = endings().find_map(|ending| without_ending(file_name, ending)) {
        file_name = rest;
    }
    file_name
}

/// The extension of a file's unpacked name, in lower case.
pub fn ending(path: &str) -> Option<String> {
    let extension = std::path::Path::new(unpacked_name(path)).extension()?;
    Some(extension.to_string_lossy().to_lowercase())
}

fn without_ending<'a>(name: &'a str, ending: &str) -> Option<&'a str> {
    let (rest, own) = name.split_at_checked(name.len().checked_sub(ending.len())?)?;
    own.eq_ignore_ascii_case(ending).then_some(rest)
}
