//! Expands folders into the files below them.

use std::collections::HashSet;
use std::fs::Metadata;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::scope::{Choice, Scope};
use crate::support::paths::with_slashes;

pub struct Found {
    pub path: PathBuf,
    /// Named by the user, and not just met in a folder.
    pub named: bool,
    pub choice: Choice,
    pub size: Option<u64>,
    pub state: State,
}

pub enum State {
    Readable,
    /// Skipping it leaves no data unchecked. The text says why.
    Harmless(&'static str),
    /// A pipe, a socket or a device. Reading it might never end.
    Special,
    Unreadable(String),
}

/// The files, in an order that is the same on every machine. Links are followed. An excluded
/// folder is listed, and what it holds is not.
pub fn files(paths: &[PathBuf], scope: &Scope) -> Vec<Found> {
    let mut found = Vec::new();
    for path in paths {
        let metadata = path.metadata().ok();
        if path == Path::new("-") || !metadata.as_ref().is_some_and(Metadata::is_dir) {
            let size = metadata.filter(|file| file.is_file()).map(|file| file.len());
            let (path, choice, state) = (path.clone(), Choice::Open, State::Readable);
            found.push(Found { path, named: true, choice, size, state });
        } else {
            walk(path, scope, &mut found);
        }
    }
    found.into_iter().map(|file| Found { path: with_slashes(file.path), ..file }).collect()
}

fn walk(folder: &Path, scope: &Scope, found: &mut Vec<Found>) {
    let mut entered = HashSet::new();
    let mut entries = WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter();
    while let Some(entry) = entries.next() {
        let (path, size, state) = match entry {
            Ok(entry) if entry.file_type().is_dir() => {
                let is_excluded = entry.depth() > 0 && scope.excludes_folder(entry.path(), folder);
                // Even without a loop, links could make the walk visit the same folders
                // exponentially often.
                let state = match entry.path().canonicalize() {
                    _ if is_excluded => State::Harmless("excluded"),
                    _ if is_repository_data(&entry) => State::Harmless("version control data"),
                    Ok(real) if !entered.contains(&real) => {
                        entered.insert(real);
                        continue;
                    }
                    Ok(_) => State::Harmless("a folder met before"),
                    Err(error) => State::Unreadable(error.to_string()),
                };
                entries.skip_current_dir();
                let choice = if is_excluded { Choice::Excluded } else { Choice::Open };
                found.push(Found {
                    path: entry.into_path(),
                    named: false,
                    choice,
                    size: None,
                    state,
                });
                continue;
            }
            Ok(entry) if entry.file_type().is_file() => {
                let size = entry.metadata().ok().map(|file| file.len());
                (entry.into_path(), size, State::Readable)
            }
            Ok(entry) => (entry.into_path(), None, State::Special),
            Err(error) => (error.path().unwrap_or(folder).into(), None, fault(&error)),
        };
        // An unreadable entry may be a folder that holds included files.
        let may_be_folder = matches!(state, State::Unreadable(_)) && !path.is_symlink();
        let choice = match scope.of_file(&path, folder) {
            Choice::Excluded if may_be_folder && !scope.excludes_folder(&path, folder) => {
                Choice::Open
            }
            choice => choice,
        };
        found.push(Found { path, named: false, choice, size, state });
    }
}

fn is_repository_data(entry: &DirEntry) -> bool {
    entry.depth() > 0 && [".git", ".hg", ".svn"].iter().any(|name| entry.file_name() == *name)
}

fn fault(error: &walkdir::Error) -> State {
    match error.io_error() {
        None => State::Harmless("a link that loops"),
        Some(error) => State::Unreadable(error.to_string()),
    }
}
