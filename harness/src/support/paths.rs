//! Paths as reports and baselines spell them.

use std::path::{Component, Path, PathBuf};

/// Takes out `.`, `..` and doubled separators. It follows no link, since a link's target differs
/// from machine to machine.
pub fn tidy(path: &Path) -> PathBuf {
    let mut tidy = PathBuf::new();
    for part in path.components() {
        match (part, tidy.components().next_back()) {
            (Component::CurDir, _) | (Component::ParentDir, Some(Component::RootDir)) => {}
            (Component::ParentDir, Some(Component::Normal(_))) => _ = tidy.pop(),
            _ => tidy.push(part),
        }
    }
    if tidy.as_os_str().is_empty() { ".".into() } else { tidy }
}

/// A tidy path with `/` between its parts.
pub fn portable(path: &str) -> String {
    tidy(Path::new(path)).to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}

/// The same path, with `/` where Windows would also take `\`, so that a report is the same on every
/// system.
pub fn with_slashes(path: PathBuf) -> PathBuf {
    // After this prefix, only a backslash separates.
    match path.to_str().filter(|text| cfg!(windows) && !text.starts_with(r"\\?\")) {
        Some(text) => text.replace('\\', "/").into(),
        None => path,
    }
}

/// A path from the current folder, if it leads to something in or below it.
pub fn below_current(path: &Path) -> Option<String> {
    let current = std::env::current_dir().ok()?;
    Some(portable(tidy(&current.join(path)).strip_prefix(&current).ok()?.to_str()?))
}
