//! A format's folder on disk. Its files are sent to implementations and quoted in reports, so no
//! path or link may lead out of it.

use std::path::{Component, Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use walkdir::WalkDir;

use crate::support::{files, paths};

/// Links can make a small folder look endless.
const ENTRY_LIMIT: usize = 2_000_000;

pub struct Root {
    /// As the user named it.
    pub path: PathBuf,
    /// With links followed.
    pub real: PathBuf,
}

impl Root {
    pub fn new(path: &Path) -> Result<Self> {
        Ok(Self { path: path.into(), real: path.canonicalize()? })
    }

    /// A path or glob of `format.yaml` in its plainest spelling.
    pub fn relative(text: &str) -> Result<String> {
        let is_below = |part| matches!(part, Component::Normal(_) | Component::CurDir);
        ensure!(
            paths::tidy(Path::new(text)).components().all(is_below),
            "`{text}` leads out of the format's folder; put format.yaml in or above the files"
        );
        Ok(paths::portable(text))
    }

    /// The place on disk of something that exists.
    pub fn locate(&self, relative: &str) -> Result<PathBuf> {
        let path = paths::tidy(&self.path.join(Self::relative(relative)?));
        self.verify_inside(&path).map(|()| path)
    }

    pub fn read(&self, relative: &str) -> Result<Vec<u8>> {
        let path = self.locate(relative)?;
        ensure!(path.is_file(), "{} is not a regular file", path.display());
        // Joined anew, so that a file named `-` is not taken for standard input.
        files::read(&Path::new(".").join(path))
    }

    /// The files at most `depth` folders below `start` that are `wanted`, sorted. Hidden folders
    /// are not entered.
    pub fn files_below(
        &self,
        start: &str,
        depth: usize,
        is_wanted: impl Fn(&str) -> bool,
    ) -> Result<Vec<String>> {
        let mut found = Vec::new();
        if self.path.join(start).symlink_metadata().is_err() {
            return Ok(found);
        }
        self.locate(start)?;
        let is_shown = |entry: &walkdir::DirEntry| {
            let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
            entry.depth() == 0 || !is_hidden || !entry.file_type().is_dir()
        };
        let walk = WalkDir::new(self.real.join(start)).follow_links(true).max_depth(depth);
        for (count, entry) in
            walk.sort_by_file_name().into_iter().filter_entry(is_shown).enumerate()
        {
            ensure!(count < ENTRY_LIMIT, "`{start}` holds more than {ENTRY_LIMIT} files");
            let entry = entry?;
            let relative = entry.path().strip_prefix(&self.real)?;
            let Some(relative) = relative.to_str().map(paths::portable) else {
                ensure!(!is_wanted(&relative.to_string_lossy()), "{relative:?} is not Unicode");
                continue;
            };
            let is_folder = entry.file_type().is_dir();
            let is_taken = !is_folder && is_wanted(&relative);
            if entry.path_is_symlink() && (is_folder || is_taken) {
                self.locate(&relative)?;
            }
            found.extend(is_taken.then_some(relative));
        }
        Ok(found)
    }

    fn verify_inside(&self, path: &Path) -> Result<()> {
        let real =
            path.canonicalize().with_context(|| format!("cannot find {}", path.display()))?;
        if !real.starts_with(&self.real) {
            bail!("{} leads out of the format's folder, to {}", path.display(), real.display());
        }
        Ok(())
    }
}
