//! Embeds a plugin's rules and vectors from its build script, for the SDK's macros `resources!`,
//! `rule!` and `severities!`.
//!
//! This is a separate crate so that a build script does not have to compile the whole SDK.

mod rule_ids;

use std::fmt::Write as _;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Embeds every file below the named folders of the crate being built. If `specs/rules.yaml` is
/// one of them, its ids become the ones that `conform_sdk::rule!` accepts.
pub fn folders(names: &[&str]) -> io::Result<()> {
    let crate_root = cargo_path("CARGO_MANIFEST_DIR")?;
    let mut table = String::from("&[\n");
    let mut catalogue = String::new();
    for name in names {
        let folder = follow_link(&crate_root, name)?;
        println!("cargo::rerun-if-changed={}", folder.display());
        list_files(&folder, name, &mut table)?;
        let rules = folder.join("rules.yaml");
        if *name == "specs" && rules.is_file() {
            catalogue = fs::read_to_string(rules)?;
        }
    }
    table.push(']');
    let out = cargo_path("OUT_DIR")?;
    fs::write(out.join("conform_rule_ids.rs"), rule_ids::checking_macro(&catalogue))?;
    fs::write(out.join("conform_rules.yaml"), catalogue)?;
    fs::write(out.join("conform_resources.rs"), table)
}

fn cargo_path(variable: &str) -> io::Result<PathBuf> {
    env::var_os(variable)
        .map(PathBuf::from)
        .ok_or_else(|| io::Error::other(format!("{variable} is not set: call this from build.rs")))
}

/// Where a system has no symbolic links, git checks one out as a file that holds the target.
fn follow_link(crate_root: &Path, name: &str) -> io::Result<PathBuf> {
    let path = crate_root.join(name);
    if path.is_file() {
        return Ok(crate_root.join(fs::read_to_string(path)?.trim()));
    }
    Ok(path)
}

fn list_files(folder: &Path, prefix: &str, table: &mut String) -> io::Result<()> {
    let mut entries = fs::read_dir(folder)?.collect::<io::Result<Vec<_>>>()?;
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let path = entry.path();
        let name = format!("{prefix}/{}", entry.file_name().to_string_lossy());
        if path.is_dir() {
            list_files(&path, &name, table)?;
        } else {
            writeln!(table, "({name:?}, include_bytes!({path:?})),").map_err(io::Error::other)?;
        }
    }
    Ok(())
}
