//! Expands folders into the files below them.

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

pub struct Found {
    pub path: PathBuf,
    /// Named by the user, and not just met in a folder.
    pub named: bool,
    pub size: Option<u64>,
    pub state: State,
}

pub enum State {
    Readable,
    /// Not an input, for this reason.
    Skipped(&'static str),
    Unreadable(String),
}

/// The files, in an order that is the same on every machine. Links are followed.
pub fn files(paths: &[PathBuf]) -> Vec<Found> {
    let mut found = Vec::new();
    for path in paths {
        if path == Path::new("-") || !path.is_dir() {
            let size = path.metadata().ok().filter(|file| file.is_file()).map(|file| file.len());
            found.push(Found { path: path.clone(), named: true, size, state: State::Readable });
        } else {
            walk(path, &mut found);
        }
    }
    found
}

fn walk(folder: &Path, found: &mut Vec<Found>) {
    let mut entered = std::collections::HashSet::new();
    let mut entries = WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter();
    while let Some(entry) = entries.next() {
        let (path, size, state) = match entry {
            Ok(entry) if entry.file_type().is_dir() => {
                // Links that cross without a loop could still multiply a tree without end.
                let is_new = entry.path().canonicalize().is_ok_and(|real| entered.insert(real));
                if is_new && !is_repository_data(&entry) {
                    continue;
                }
                entries.skip_current_dir();
                let reason = if is_new { "version control data" } else { "a folder met before" };
                (entry.into_path(), None, State::Skipped(reason))
            }
            Ok(entry) if entry.file_type().is_file() => {
                let size = entry.metadata().ok().map(|file| file.len());
                (entry.into_path(), size, State::Readable)
            }
            // Reading a pipe or a device might never end.
            Ok(entry) => (entry.into_path(), None, State::Skipped("not a regular file")),
            Err(error) => (error.path().unwrap_or(folder).into(), None, fault(&error)),
        };
        found.push(Found { path, named: false, size, state });
    }
}

fn is_repository_data(entry: &DirEntry) -> bool {
    entry.depth() > 0 && [".git", ".hg", ".svn"].iter().any(|name| entry.file_name() == *name)
}

fn fault(error: &walkdir::Error) -> State {
    match error.io_error() {
        None => State::Skipped("a link that loops"),
        Some(error) => State::Unreadable(error.to_string()),
    }
}
