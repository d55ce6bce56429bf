//! Wildcards in the paths of a command line, which no shell expands on Windows.

use std::path::{Component, Path, PathBuf};

use wildmatch::WildMatch;

/// Only the paths are expanded, since a flag such as `--include` takes a glob of its own.
pub fn expand(paths: &mut Vec<PathBuf>) {
    if cfg!(windows) {
        *paths = paths.iter().flat_map(|path| matches(path)).collect();
    }
}

/// As in a Unix shell, they are sorted, a name that starts with a dot needs a dot in the pattern,
/// and a pattern that matches nothing is kept, so that it is reported as missing.
fn matches(pattern: &Path) -> Vec<PathBuf> {
    let mut found = vec![PathBuf::new()];
    for part in pattern.components() {
        let glob = part.as_os_str().to_str().filter(|name| name.contains(['*', '?']));
        found = match (part, glob) {
            (Component::Normal(_), Some(glob)) => {
                found.iter().flat_map(|folder| entries(folder, glob)).collect()
            }
            _ => found.iter().map(|folder| folder.join(part)).collect(),
        };
    }
    found.retain(|path| path.symlink_metadata().is_ok());
    found.sort();
    if found.is_empty() { vec![pattern.into()] } else { found }
}

fn entries(folder: &Path, glob: &str) -> Vec<PathBuf> {
    let pattern = WildMatch::new_case_insensitive(glob);
    let is_match =
        |name: &str| pattern.matches(name) && (glob.starts_with('.') || !name.starts_with('.'));
    match Path::new(".").join(folder).read_dir() {
        Ok(entries) => {
            let names = entries.flatten().map(|entry| entry.file_name());
            let names = names.filter(|name| is_match(&name.to_string_lossy()));
            names.map(|name| folder.join(name)).collect()
        }
        Err(_) => Vec::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::files;

    #[test]
    fn a_pattern_gives_what_a_shell_would_but_ignores_case() {
        let root = tempfile::tempdir().unwrap();
        for name in ["a/1.json", "a/.2.json", "a/3.JSON", "b/1.json", "b/x.txt", "c/x.txt"] {
            files::write(&root.path().join(name), "").unwrap();
        }
        for (pattern, names) in [
            ("a/*.json", &["a/1.json", "a/3.JSON"][..]),
            ("a/.*", &["a/.2.json"]),
            ("?/1.json", &["a/1.json", "b/1.json"]),
            ("*/*.dat", &["*/*.dat"]),
            ("absent", &["absent"]),
        ] {
            let expected = Vec::from_iter(names.iter().map(|name| root.path().join(name)));
            assert_eq!(matches(&root.path().join(pattern)), expected);
        }
        assert_eq!(matches(Path::new("Cargo.t*")), [Path::new("Cargo.toml")]);
        assert_eq!(matches(Path::new("-")), [Path::new("-")]);
    }
}
