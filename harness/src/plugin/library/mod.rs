//! A plugin in a shared library. A copy of this program loads it, and the two pass each call's
//! reads and reports back and forth.

mod child;
mod load;
mod messages;
mod parent;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

pub use child::host;
pub use messages::HOST_FLAG;
pub use parent::Library;

/// The libraries that a path names: itself, or those directly in it.
pub fn find(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let mut libraries = Vec::new();
    for entry in fs::read_dir(path)? {
        let path = entry?.path();
        if path.extension().is_some_and(|ending| ending == std::env::consts::DLL_EXTENSION) {
            libraries.push(path);
        }
    }
    libraries.sort();
    Ok(libraries)
}
