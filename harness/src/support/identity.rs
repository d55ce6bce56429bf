//! Tells whether two paths, or a path and a standard stream, are one file.

use std::path::Path;

/// A regular file, under whatever name or link it is reached.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FileId(#[cfg(unix)] (u64, u64), #[cfg(not(unix))] std::path::PathBuf);

#[cfg(unix)]
impl FileId {
    pub fn of(path: &Path) -> Option<Self> {
        Self::new(&path.metadata().ok()?)
    }

    /// The file that a standard stream is redirected to or from.
    pub fn behind(stream: impl std::os::fd::AsFd) -> Option<Self> {
        Self::new(&std::fs::File::from(stream.as_fd().try_clone_to_owned().ok()?).metadata().ok()?)
    }

    fn new(metadata: &std::fs::Metadata) -> Option<Self> {
        use std::os::unix::fs::MetadataExt;
        metadata.is_file().then(|| Self((metadata.dev(), metadata.ino())))
    }
}

#[cfg(not(unix))]
impl FileId {
    pub fn of(path: &Path) -> Option<Self> {
        path.canonicalize().ok().filter(|real| real.is_file()).map(Self)
    }

    pub fn behind<S>(_stream: S) -> Option<Self> {
        None
    }
}

/// Whether two paths name one file, even if it does not exist yet.
pub fn is_same(one: &Path, other: &Path) -> bool {
    let place = |path: &Path| {
        let path = std::path::absolute(path).ok()?;
        let folder = path.parent()?.canonicalize().ok();
        Some(
            folder
                .zip(path.file_name())
                .map_or(super::paths::tidy(&path), |(at, name)| at.join(name)),
        )
    };
    match (FileId::of(one), FileId::of(other)) {
        (None, None) => place(one).is_some_and(|one| Some(one) == place(other)),
        (one, other) => one == other,
    }
}
