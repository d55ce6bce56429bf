//! Finds the vector files in a folder, and names those that look like vectors and are not run.

use std::fs::File;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use conform_sdk::text;

use crate::input::walk::{self, State};
use crate::input::{Scope, Stream, unpacked_name};
use crate::outcome::{Skipped, SkippedKind};
use crate::plugin::{Folder, GUIDE};

/// A folder of this name holds inputs, which may themselves be YAML.
const INPUTS: &str = "files";

pub fn is_embedded(path: &str) -> bool {
    path.starts_with("vectors/") && is_yaml(path) && !path.split('/').any(|part| part == INPUTS)
}

/// `root` itself, if it is a file.
pub fn below(root: &Path, skipped: &mut Vec<Skipped>) -> Result<Vec<PathBuf>> {
    if let Some(folder) = Folder::named_by(root) {
        bail!(
            "{} is a format; load it with `--plugin {0}`, which runs its reference",
            folder.display()
        );
    }
    let mut files = Vec::new();
    for found in walk::files(&[root.into()], &Scope::default()) {
        let name = found.path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let is_input =
            found.path.strip_prefix(root).is_ok_and(|path| path.iter().any(|part| part == INPUTS));
        let skip = |reason: &str| {
            Skipped::new(SkippedKind::VectorFile, found.path.display().to_string(), reason)
        };
        match &found.state {
            State::Readable if found.named => files.push(found.path),
            State::Readable => {
                let start = File::open(&found.path)
                    .ok()
                    .map(|file| Stream::new(file, name.clone(), found.size));
                let is_vectors =
                    || start.as_ref().is_some_and(|start| looks_like_vectors(start.head()));
                if start.as_ref().is_some_and(Stream::is_mac_metadata) {
                    skipped.push(skip("metadata of macOS").exempt());
                } else if is_input {
                    skipped.extend(
                        is_vectors().then(|| skip("a folder named `files` holds only inputs")),
                    );
                } else if is_yaml(&name) {
                    files.push(found.path);
                } else if is_vectors() || is_yaml(unpacked_name(&name)) {
                    skipped.push(skip("in a folder, only .yaml and .yml files are run"));
                }
            }
            State::Special => skipped.extend(is_yaml(&name).then(|| skip("not a regular file"))),
            State::Harmless(_) => {}
            State::Unreadable(reason) => bail!("cannot read {}: {reason}", found.path.display()),
        }
    }
    ensure!(
        !files.is_empty(),
        "{} holds no vector files (.yaml); to run a suite of plain files, {GUIDE}",
        root.display()
    );
    Ok(files)
}

/// For a command that takes both vector files and inputs, which may be YAML too.
pub fn is_vector_file(stream: &Stream<'_>) -> bool {
    let is_key = |line: &str| line.trim_start_matches(['{', '"']).starts_with("vectors");
    is_yaml(&stream.file_name)
        && looks_like_vectors(stream.head())
        && text::decode_lossy(stream.head())
            .split(['\n', ','])
            .any(|line| is_key(line.trim_start()))
}

pub fn is_yaml(name: &str) -> bool {
    let ending = name.rsplit_once('.').map_or("", |(_, ending)| ending);
    ending.eq_ignore_ascii_case("yaml") || ending.eq_ignore_ascii_case("yml")
}

fn looks_like_vectors(head: &[u8]) -> bool {
    let text = text::decode_lossy(head);
    let has_key =
        |key: &&str| text.contains(&format!("{key}:")) || text.contains(&format!("\"{key}\""));
    // A manual may show a vector.
    ["format", "vectors"].iter().all(has_key) && !text.contains("```")
}
