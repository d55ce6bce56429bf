//! Loads plugins from shared libraries.
#![allow(unsafe_code, reason = "this is the boundary")]

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};
use conform_sdk::abi::{self, ENTRY_PREFIX, Table};
use libloading::Library;
use object::{Object, ReadCache};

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

/// The table of each format in a library.
pub fn load(path: &Path) -> Result<Vec<Table>> {
    // Given a bare file name, the system would search its own folders.
    let path = std::path::absolute(path)?;
    let entries = entry_points(&path)?;
    // SAFETY: this runs the library's initialisers. The user named it, and it exports an entry.
    let library = unsafe { Library::new(&path) }?;
    // Unloading is unsound once a plugin has used a thread-local.
    let library = Box::leak(Box::new(library));
    let table = |name: &String| {
        // SAFETY: the header gives every symbol with this prefix this type and this contract.
        unsafe {
            let entry =
                library.get::<unsafe extern "C" fn() -> *const abi::Plugin>(name.as_str())?;
            Ok(Table::from_raw(entry())?)
        }
    };
    entries.iter().map(table).collect()
}

/// Reading the exports first means that a library may have any file name, and that one which is
/// no plugin is refused before any of its code runs.
fn entry_points(path: &Path) -> Result<Vec<String>> {
    if !fs::metadata(path)?.is_file() {
        bail!("it is not a shared library");
    }
    let cache = ReadCache::new(File::open(path)?);
    let library = object::File::parse(&cache).map_err(|_| anyhow!("it is not a shared library"))?;
    let exports = library.exports().context("its exports cannot be read")?;
    let names = exports.iter().filter_map(|export| str::from_utf8(export.name()).ok());
    // Mach-O puts an underscore before each name.
    let names = names.map(|name| name.strip_prefix('_').unwrap_or(name));
    let mut entries: Vec<_> =
        names.filter(|name| name.starts_with(ENTRY_PREFIX)).map(String::from).collect();
    if entries.is_empty() {
        bail!("it is not a conform plugin: it exports no `{ENTRY_PREFIX}*` function");
    }
    entries.sort();
    Ok(entries)
}
