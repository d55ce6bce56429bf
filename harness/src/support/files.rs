//! Reads users' files, and writes files atomically.

use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use conform_sdk::text;
use tempfile::{NamedTempFile, TempPath};

use super::memory;

/// The most that is read of a file that must be held whole.
pub const WHOLE_FILE_LIMIT: u64 = 256 << 20;
/// How many times its size such a file may take. An option's is copied most: into base64, into a
/// request, and back by the plugin.
pub const WHOLE_FILE_COST: u64 = 8;

/// How the name of a file starts while it is being written.
pub const DRAFT_PREFIX: &str = ".conform-";

/// Reads a file, or standard input for `-`.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    let read = || read_whole(open(path)?.0);
    read().with_context(|| format!("cannot read {}", path.display()))
}

/// Reads text in any Unicode encoding.
pub fn read_text(path: &Path) -> Result<String> {
    Ok(text::decode(&read(path)?).with_context(|| path.display().to_string())?.into_owned())
}

pub fn read_whole(reader: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(WHOLE_FILE_LIMIT + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > WHOLE_FILE_LIMIT {
        bail!("it passes the limit of {} MiB", WHOLE_FILE_LIMIT >> 20);
    }
    memory::ensure_room(bytes.len() as u64 * WHOLE_FILE_COST)?;
    Ok(bytes)
}

/// Opens a file, or standard input for `-`, with its size unless it is a stream.
pub fn open(path: &Path) -> io::Result<(Box<dyn Read + Send>, Option<u64>)> {
    if path == Path::new("-") {
        return Ok((Box::new(io::stdin()), None));
    }
    let file = File::open(path)?;
    let metadata = file.metadata()?;
    // Virtual files, such as those in /proc, report a size of 0.
    let size = (metadata.is_file() && metadata.len() > 0).then_some(metadata.len());
    Ok((Box::new(file), size))
}

/// Writes a file whole or not at all.
pub fn write(path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
    write_with(path, |file| Ok(file.write_all(bytes.as_ref())?))
}

/// Like [`write`], for content that is made as it is written.
pub fn write_with(path: &Path, fill: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let write = || {
        let mut draft = Draft::replacing(path)?;
        fill(&mut draft)?;
        draft.commit()
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}

/// Whether a path is a device, a pipe or a name for an open descriptor. The last may lead to a
/// regular file, such as a log that standard output is redirected to, which must not be replaced.
pub fn is_stream(path: &Path) -> bool {
    descriptor_of(path).is_some() || fs::metadata(path).is_ok_and(|metadata| !metadata.is_file())
}

/// The descriptor that a path such as /dev/stdout or /dev/fd/3 stands for, through any links.
pub fn descriptor_of(path: &Path) -> Option<u32> {
    const MOST_LINKS: usize = 16;
    let next = |path: &PathBuf| Some(path.parent()?.join(fs::read_link(path).ok()?));
    let mut hops = std::iter::successors(std::path::absolute(path).ok(), next).take(MOST_LINKS);
    hops.find_map(|path| {
        let folder = path.parent()?.canonicalize().ok()?;
        let is_table =
            folder.ends_with("fd") && (folder.starts_with("/dev") || folder.starts_with("/proc"));
        path.file_name()?.to_str()?.parse().ok().filter(|_| is_table)
    })
}

/// A file that takes its name only when it is committed, and vanishes otherwise.
pub struct Draft {
    out: BufWriter<File>,
    /// Absent for a device or a pipe, such as /dev/stdout, which is written in place.
    rename: Option<Rename>,
}

struct Rename {
    from: TempPath,
    to: PathBuf,
    may_replace: bool,
}

impl Draft {
    pub fn replacing(path: &Path) -> Result<Self> {
        let existing = fs::metadata(path).ok();
        if is_stream(path) {
            let file = File::options().append(true).open(path)?;
            return Ok(Self { out: BufWriter::new(file), rename: None });
        }
        let to = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let (file, from) = create_beside(&to, 0o666)?.into_parts();
        if let Some(metadata) = existing {
            file.set_permissions(metadata.permissions())?;
        }
        Ok(Self { out: BufWriter::new(file), rename: Some(Rename { from, to, may_replace: true }) })
    }

    /// A new file that only its owner can read.
    pub fn secret(path: &Path) -> Result<Self> {
        if path.symlink_metadata().is_ok() {
            bail!("it exists already, and a secret is never overwritten");
        }
        let (file, from) = create_beside(path, 0o600)?.into_parts();
        let rename = Rename { from, to: path.into(), may_replace: false };
        Ok(Self { out: BufWriter::new(file), rename: Some(rename) })
    }

    pub fn commit(self) -> Result<()> {
        let file = self.out.into_inner().map_err(io::IntoInnerError::into_error)?;
        let Some(Rename { from, to, may_replace }) = self.rename else { return Ok(()) };
        // Syncing is slow, so do it only where a power cut could lose data.
        if !may_replace || to.exists() {
            file.sync_data()?;
        }
        let renamed = if may_replace { from.persist(to) } else { from.persist_noclobber(to) };
        Ok(renamed.map_err(io::Error::from)?)
    }
}

impl Write for Draft {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// Where there are no Unix modes, the file takes its folder's access rights.
#[cfg_attr(not(unix), allow(unused_variables))]
fn create_beside(target: &Path, mode: u32) -> io::Result<NamedTempFile> {
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty());
    let folder = folder.unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    let mut builder = tempfile::Builder::new();
    builder.prefix(DRAFT_PREFIX);
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(mode));
    builder.tempfile_in(folder)
}
