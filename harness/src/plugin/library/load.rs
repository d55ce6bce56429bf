//! Finds the formats in a shared library, and loads one.
#![allow(unsafe_code, reason = "this is the boundary")]

use std::ffi::{c_int, c_void};
use std::fs::{self, File};
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use conform_sdk::abi::{self, ENTRY_PREFIX, Table};
use libloading::Library;
use object::{Object, ReadCache};

use crate::plugin::names::GUIDE;

/// The table of one of a library's [`entry_points`].
pub fn table(path: &Path, entry: &str) -> Result<Table> {
    // SAFETY: this runs the library's initialisers. The user named it, and it exports an entry.
    let library = unsafe { Library::new(path) }?;
    // Unloading is unsound once a plugin has used a thread-local.
    let library = Box::leak(Box::new(library));
    // SAFETY: the header gives every symbol with this prefix this type and this contract.
    unsafe {
        let entry = library.get::<unsafe extern "C" fn() -> *const abi::Plugin>(entry)?;
        Ok(Table::from_raw(entry())?)
    }
}

/// Writes out what a plugin in C has printed, so that it is seen during the call that printed it.
pub fn flush_c_streams() {
    unsafe extern "C" {
        fn fflush(stream: *mut c_void) -> c_int;
    }
    // SAFETY: C defines a null stream as all of them.
    unsafe { fflush(std::ptr::null_mut()) };
}

fn no_library() -> anyhow::Error {
    anyhow!(
        "it is not a shared library or a format's folder; a JSON Schema takes --schema; {GUIDE}"
    )
}

/// Reading the exports first means that a library may have any file name, and that one which is
/// no plugin is refused before any of its code runs.
pub fn entry_points(path: &Path) -> Result<Vec<String>> {
    if !fs::metadata(path)?.is_file() {
        bail!(no_library());
    }
    let cache = ReadCache::new(File::open(path)?);
    let library = object::File::parse(&cache).map_err(|_| no_library())?;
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
