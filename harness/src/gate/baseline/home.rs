//! Paths as a baseline stores them: relative to its folder, with `/`. They then mean the same
//! wherever conform is started, and however the user names a file.

use std::env;
use std::iter;
use std::path::{Component, Path, PathBuf};

use anyhow::{Context, Result};

use crate::support::paths::{portable, tidy, with_slashes};

const STANDARD_INPUT: &str = "-";

pub struct Home {
    current: PathBuf,
    folder: PathBuf,
}

impl Home {
    pub fn of(baseline: &Path) -> Result<Self> {
        let current = env::current_dir().context("cannot tell the current folder")?;
        Ok(Self { folder: tidy(&current.join(baseline).join("..")), current })
    }

    /// The stored form of a path as the user typed it.
    pub fn store(&self, typed: &str) -> String {
        if typed == STANDARD_INPUT {
            return typed.into();
        }
        let path = tidy(&self.current.join(typed));
        let shared = iter::zip(&path, &self.folder).take_while(|(a, b)| a == b).count();
        let is_folder = |part| matches!(part, Component::Normal(_));
        let is_near =
            path.starts_with(&self.folder) || path.components().take(shared).any(is_folder);
        if !is_near {
            return with_slashes(path).display().to_string();
        }
        let up = self.folder.iter().skip(shared).map(|_| "..".into());
        let down = path.iter().skip(shared).map(|part| part.to_string_lossy());
        Vec::from_iter(up.chain(down)).join("/")
    }

    /// Normalises a path from the baseline, which a person may have edited, to the form of `store`.
    pub fn normal(&self, stored: &str) -> String {
        match self.resolve(stored).to_str() {
            Some(path) if stored != STANDARD_INPUT => self.store(path),
            _ => portable(stored),
        }
    }

    pub fn is_gone(&self, stored: &str) -> bool {
        stored != STANDARD_INPUT && self.resolve(stored).try_exists().is_ok_and(|exists| !exists)
    }

    /// Whether a stored path is the typed one, or in it.
    pub fn is_within(&self, stored: &str, typed: &Path) -> bool {
        self.resolve(stored).starts_with(tidy(&self.current.join(typed)))
    }

    fn resolve(&self, stored: &str) -> PathBuf {
        tidy(&self.folder.join(stored))
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_path_is_stored_from_the_baselines_folder() {
        let home = Home { current: "/repo/src".into(), folder: "/repo/ci".into() };
        for (typed, stored) in [
            ("./a.dat", "../src/a.dat"),
            ("/repo/src/a.dat", "../src/a.dat"),
            ("../ci/data//b.dat", "data/b.dat"),
            ("/archive/c.dat", "/archive/c.dat"),
            ("-", "-"),
        ] {
            assert_eq!(home.store(typed), stored);
        }
    }
}
