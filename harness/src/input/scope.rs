//! `--include` and `--exclude`: which files of a folder or an archive are to be checked.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use globset::{GlobBuilder, GlobMatcher};

use super::compression::{is_archive_name, unpacked_name};

/// The default takes everything.
#[derive(Default)]
pub struct Scope {
    include: Vec<Glob>,
    exclude: Vec<Glob>,
    /// Another folder that globs may be relative to.
    home: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Choice {
    /// It is treated as if the user had named it.
    Included,
    /// It is checked if its format is known.
    Open,
    /// An archive that is only searched for included files.
    Searched,
    Excluded,
}

struct Glob {
    matcher: GlobMatcher,
    is_path: bool,
}

impl Scope {
    /// Where there is doubt, a file is checked: `include` ignores case and `exclude` does not.
    pub fn new(include: &[String], exclude: &[String], home: Option<&Path>) -> Result<Self> {
        let compile = |globs: &[String], any_case| {
            globs.iter().map(|glob| Glob::new(glob, any_case)).collect::<Result<_>>()
        };
        let home = home.map(PathBuf::from);
        Ok(Self { include: compile(include, true)?, exclude: compile(exclude, false)?, home })
    }

    /// For a file that was met below the named folder `root`.
    pub fn of_file(&self, path: &Path, root: &Path) -> Choice {
        self.choose(&self.spellings(path, root), false)
    }

    pub fn excludes_folder(&self, path: &Path, root: &Path) -> bool {
        self.excludes(&self.spellings(path, root))
    }

    /// For a member. In an archive that is itself included, `include` leaves nothing out.
    pub fn of_member(&self, path: &str, in_included: bool) -> Choice {
        self.choose(&[path.trim_start_matches("./").into()], in_included)
    }

    /// The forms of a path that a glob may match. The first is relative to the folder that the user
    /// named.
    fn spellings(&self, path: &Path, root: &Path) -> Vec<String> {
        if self.include.is_empty() && self.exclude.is_empty() {
            return Vec::new();
        }
        let absolute = std::path::absolute(path).unwrap_or_default();
        let from_home = self.home.as_ref().and_then(|home| absolute.strip_prefix(home).ok());
        let paths =
            [path.strip_prefix(root).ok(), path.strip_prefix(".").ok().or(Some(path)), from_home];
        let text = |path: &Path| path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
        paths.into_iter().flatten().map(text).collect()
    }

    fn excludes(&self, spellings: &[String]) -> bool {
        let names = spellings.iter().take(1).flat_map(|path| path.split('/'));
        self.exclude.iter().any(|glob| match glob.is_path {
            true => spellings.iter().any(|path| glob.covers(path)),
            false => names.clone().any(|name| glob.matcher.is_match(name)),
        })
    }

    fn choose(&self, spellings: &[String], in_included: bool) -> Choice {
        let name = spellings.first().and_then(|path| path.rsplit('/').next()).unwrap_or_default();
        let includes = |glob: &Glob| match glob.is_path {
            true => {
                spellings.iter().any(|path| glob.covers(path) || glob.covers(unpacked_name(path)))
            }
            false => glob.matcher.is_match(name) || glob.matcher.is_match(unpacked_name(name)),
        };
        if self.excludes(spellings) {
            Choice::Excluded
        } else if self.include.iter().any(includes) {
            Choice::Included
        } else if self.include.is_empty() || in_included {
            Choice::Open
        } else if is_archive_name(name) {
            Choice::Searched
        } else {
            Choice::Excluded
        }
    }
}

impl Glob {
    fn new(text: &str, any_case: bool) -> Result<Self> {
        let pattern = text.trim_start_matches("./").trim_end_matches('/');
        let glob =
            GlobBuilder::new(pattern).literal_separator(true).case_insensitive(any_case).build();
        let matcher = glob.with_context(|| format!("`{text}` is no glob"))?.compile_matcher();
        Ok(Self { matcher, is_path: text.contains('/') })
    }

    /// Whether it matches a path, or a folder above it.
    fn covers(&self, path: &str) -> bool {
        let folders = path.match_indices('/').map(|(end, _)| &path[..end]);
        folders.chain([path]).any(|path| self.matcher.is_match(path))
    }
}
