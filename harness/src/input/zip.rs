//! The members of a zip archive, as its central directory lists them.

use std::io::{self, BufReader, Read, Seek};

use anyhow::{Context, Result, ensure};
use rawzip::{CompressionMethod, MAX_CENTRAL_DIRECTORY_RECORD_SIZE, ZipArchive};

use super::Stream;
use super::compression::{Compression, counted};
use super::expansion::Expansion;
use super::member::{Member, SYMBOLIC_LINK};

/// An archive that is not a file on disk is copied to memory up to this size, and otherwise to
/// disk.
const HELD_SIZE: usize = 4 << 20;
const CORRUPT: &str = "the zip archive is truncated or corrupt";

pub fn is_archive(head: &[u8]) -> bool {
    [b"PK\x03\x04", b"PK\x05\x06", b"PK\x07\x08"].iter().any(|magic| head.starts_with(*magic))
}

/// Visits each member. The directory is at the end, so a stream is first copied to allow seeking.
pub fn each_member(
    mut stream: Stream<'_>,
    expansion: &Expansion,
    visit: impl FnMut(String, Member<'_>),
) -> Result<()> {
    if let Some(file) = stream.reopen() {
        expansion.add_packed(stream.size.unwrap_or(0));
        return each_in(file, expansion, visit);
    }
    let mut copy = tempfile::spooled_tempfile(HELD_SIZE);
    io::copy(&mut stream, &mut copy)?;
    each_in(copy, expansion, visit)
}

fn each_in(
    file: impl Read + Seek + Send,
    expansion: &Expansion,
    mut visit: impl FnMut(String, Member<'_>),
) -> Result<()> {
    let mut buffer = vec![0; MAX_CENTRAL_DIRECTORY_RECORD_SIZE];
    let archive = ZipArchive::from_seekable(file, &mut buffer).context(CORRUPT)?;
    let (mut entries, mut listed, mut packed) = (archive.entries(&mut buffer), 0_u64, 0_u64);
    let mut first_header = archive.directory_offset();
    while let Some(entry) = entries.next_entry().context(CORRUPT)? {
        listed += 1;
        first_header = first_header.min(entry.local_header_offset());
        packed = packed.saturating_add(entry.compressed_size_hint());
        ensure!(packed <= archive.directory_offset(), "{CORRUPT}: its members overlap");
        let path = String::from_utf8_lossy(entry.file_path().as_ref()).replace('\\', "/");
        let size = entry.uncompressed_size_hint();
        if path.ends_with('/') && size == 0 {
            continue;
        }
        if entry.mode().is_symlink() {
            visit(path, Member::Special(SYMBOLIC_LINK));
            continue;
        }
        let local = archive.get_entry(entry.wayfinder()).context(CORRUPT)?;
        let decoder = if entry.flags().is_encrypted() {
            Err("it is encrypted".into())
        } else {
            decoder(entry.compression_method(), local.reader(), expansion)
        };
        match decoder.map(|decoder| local.verifying_reader(decoder)) {
            Ok(mut content) => visit(path, Member::File(&mut content, size)),
            Err(reason) => visit(path, Member::Unreadable(reason)),
        }
    }
    // Some writers let a count of 16 bits wrap around.
    let declared = archive.entries_hint();
    ensure!(
        listed % (1 << 16) == declared % (1 << 16) || declared == 0xFFFF,
        "{CORRUPT}: its directory lists {listed} of {declared} members"
    );
    // `cat` of two archives gives one whose directory lists only the second's members.
    ensure!(first_header <= 4, "{CORRUPT}: its directory leaves out its first member");
    Ok(())
}

fn decoder<'a>(
    method: CompressionMethod,
    packed: impl Read + Send + 'a,
    expansion: &'a Expansion,
) -> Result<Box<dyn Read + Send + 'a>, String> {
    let compression = match method {
        CompressionMethod::STORE => return Ok(Box::new(packed)),
        CompressionMethod::DEFLATE => {
            let decoder = flate2::bufread::DeflateDecoder::new(BufReader::new(packed));
            return Ok(Box::new(counted(decoder, "zip", expansion)));
        }
        CompressionMethod::BZIP2 => Compression::Bzip2,
        CompressionMethod::ZSTD => Compression::Zstd,
        CompressionMethod::XZ => Compression::Xz,
        other => return Err(format!("the zip method {other} is not supported")),
    };
    Ok(Box::new(compression.decoder(packed, expansion).map_err(|error| error.to_string())?))
}
